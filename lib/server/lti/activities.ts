// Which assignment each of a platform's activities and columns stands for.
import { z } from 'zod';
import { changeAssignment } from '../assignments';
import { db, lock, type Transaction } from '../database';
import type { LtiLink } from '../generated/client';
import { parseInput, rowId } from '../input';
import type { Viewer } from '../permissions';
import { found, Refusal } from '../refusal';
import { authorizeLauncher, findContext } from './contexts';
import type { Launch } from './launches';
import { queueScoresOfLink } from './score-queue';

type Link = Omit<LtiLink, 'id'>;

const sameAs = ({ courseId, resourceLinkId, lineItemUrl }: Omit<Link, 'assignmentId'>) => ({
  courseId,
  OR: [...(resourceLinkId ? [{ resourceLinkId }] : []), ...(lineItemUrl ? [{ lineItemUrl }] : [])],
});

/** A column keeps its row, and with it the timestamps and scores that it has had. */
export async function storeLink(transaction: Transaction, link: Link): Promise<void> {
  await lock(transaction, `lti links ${link.courseId}`);
  const known = await transaction.ltiLink.findMany({ where: sameAs(link) });
  const kept = known.find(({ lineItemUrl }) => lineItemUrl === link.lineItemUrl);
  const outdated = known.filter((each) => each !== kept).map(({ id }) => id);
  await transaction.ltiLink.deleteMany({ where: { id: { in: outdated } } });
  const { id } = kept
    ? await transaction.ltiLink.update({ where: { id: kept.id }, data: link })
    : await transaction.ltiLink.create({ data: link });
  await transaction.$executeRaw(queueScoresOfLink(id));
}

type Activity = NonNullable<Launch['activity']>;

/**
 * The one that was picked, or else the one that an instructor has chosen here. A copied course of
 * the platform still names the assignments of the former term, and those are passed over.
 */
export async function assignmentOf(courseId: string, activity: Activity) {
  const { id: resourceLinkId, assignmentId: id } = activity;
  const known = await db().ltiLink.findFirst({ where: { courseId, resourceLinkId } });
  const picked = id ? await db().assignment.findFirst({ where: { id, courseId } }) : null;
  const assignmentId = picked?.id ?? known?.assignmentId;
  // Some platforms name the column only to students.
  const lineItemUrl = activity.lineItemUrl ?? known?.lineItemUrl ?? null;
  if (!assignmentId) return null;
  if (known?.assignmentId !== assignmentId || known.lineItemUrl !== lineItemUrl) {
    const link = { courseId, assignmentId, resourceLinkId, lineItemUrl };
    await db().$transaction((transaction) => storeLink(transaction, link));
  }
  return picked ?? db().assignment.findUnique({ where: { id: assignmentId } });
}

export async function chooseAssignment(viewer: Viewer, launch: Launch, input: unknown) {
  await authorizeLauncher(viewer, launch);
  const { assignmentId } = parseInput(z.object({ assignmentId: z.uuid() }), input);
  const { courseId } = found(await findContext(launch));
  const { id: resourceLinkId, lineItemUrl, title } = found(launch.activity);
  await changeAssignment(viewer, assignmentId, 'edit', async (transaction, assignment, log) => {
    if (assignment.courseId !== courseId) throw new Refusal('not-found');
    await storeLink(transaction, { courseId, assignmentId, resourceLinkId, lineItemUrl });
    await log('lti.audit.linked', { activity: title || resourceLinkId });
  });
}

/** Its activity asks for an assignment again, unless it was picked in the platform. */
export async function forgetLink(viewer: Viewer, linkId: string): Promise<void> {
  const where = { id: rowId(linkId) };
  const { assignmentId } = found(await db().ltiLink.findUnique({ where }));
  await changeAssignment(viewer, assignmentId, 'edit', async (transaction, _, log) => {
    await transaction.ltiLink.deleteMany({ where });
    await log('lti.audit.unlinked');
  });
}
