// From a checked launch to an account, a course and an assignment.
import { confirmOwner, whileConfirmed } from '../confirmation';
import { db, type Transaction } from '../database';
import { attachIdentity, createAccountFor, findOwner } from '../identities';
import type { Viewer } from '../permissions';
import { changePeople } from '../places';
import { hasOpened } from '../terms';
import { assignmentOf } from './activities';
import { findContext } from './contexts';
import { enrolAccount } from './enrolment';
import { refusedLaunch } from './faults';
import type { Launch } from './launches';

const STOPS = ['noCourse', 'notOpen', 'instructorsOnly'] as const;

interface Stop {
  step: (typeof STOPS)[number];
}

/** What stands between a launch and its end. */
export type Step =
  | { step: 'account'; mustConnect: boolean }
  | Stop
  | { step: 'course' }
  | { step: 'assignment' | 'pick'; courseId: string }
  | { step: 'done'; path: string };

/** Nothing that its person can do would help. */
export const isStop = (next: Step): next is Stop => STOPS.some((step) => step === next.step);

export function createAccount(launch: Launch) {
  const { identity, member } = launch;
  return changePeople(async (transaction) => {
    const courseId = (await findContext(launch, transaction))?.courseId;
    const owner = await findOwner(identity, transaction);
    if (!owner && (await isMemberAlready(launch, courseId, transaction))) {
      throw refusedLaunch('otherAccount');
    }
    const account = owner ?? (await createAccountFor(transaction, identity, member));
    if (courseId) await enrolAccount(transaction, courseId, member, account.id);
    return account;
  });
}

/** An address never joins a launch to an account, since platforms don't say who has proved theirs. */
export async function connectAccount(viewer: Viewer, launch: Launch, input: unknown) {
  const confirmed = await confirmOwner(viewer, input, { recentWillDo: true });
  await whileConfirmed(confirmed, async (transaction) => {
    await attachIdentity(transaction, viewer.id, launch.identity);
    const context = await findContext(launch, transaction);
    if (context) await enrolAccount(transaction, context.courseId, launch.member, viewer.id);
  });
}

/** A second account would have fresh attempts. An address counts if it is proved, or on the roster. */
async function isMemberAlready(
  { member }: Launch,
  courseId: string | undefined,
  client: Transaction = db(),
): Promise<boolean> {
  if (!courseId) return false;
  const { subject, email } = member;
  const byAddress = email && {
    memberships: { some: { courseId } },
    places: { none: { courseId, ltiSubject: { not: null } } },
    OR: [{ email, isVerified: true }, { places: { some: { courseId, email } } }],
  };
  const bySubject = { places: { some: { courseId, ltiSubject: subject } } };
  const where = { OR: byAddress ? [bySubject, byAddress] : [bySubject] };
  return (await client.user.count({ where })) > 0;
}

/** A student gets a new account unasked, unless something suggests that they have one. */
export async function accountFor(launch: Launch, viewer: Viewer | null) {
  const owner = await findOwner(launch.identity);
  const { role, email } = launch.member;
  if (owner || viewer || role !== 'student') return owner;
  const context = await findContext(launch);
  if (!context || (await isMemberAlready(launch, context.courseId))) return null;
  return email && (await db().user.count({ where: { email } })) ? null : createAccount(launch);
}

/** Most launches change nothing, and those take no lock. */
async function keepCurrent(launch: Launch, courseId: string, userId: string) {
  const { member, context } = launch;
  const where = { courseId, userId, ltiSubject: member.subject, launchRole: member.role };
  if ((await db().rosterPlace.count({ where })) === 0) {
    await changePeople((transaction) => enrolAccount(transaction, courseId, member, userId));
  }
  const data = { ...context, launchedAt: new Date() };
  await db().ltiContext.updateMany({ where: { courseId }, data });
  return (await db().membership.findFirstOrThrow({ where: { courseId, userId } })).role;
}

/** Takes over what the launch says of its person and its activity, as far as both are known. */
export async function nextStep(launch: Launch): Promise<Step> {
  const { member, activity } = launch;
  const courseId = (await findContext(launch))?.courseId;
  const owner = await findOwner(launch.identity);
  const teaches = member.role === 'instructor';
  if (!activity && !teaches) return { step: 'instructorsOnly' };
  if (!courseId && !teaches) return { step: 'noCourse' };
  if (!owner) return { step: 'account', mustConnect: await isMemberAlready(launch, courseId) };
  if (!courseId) return { step: 'course' };
  const role = await keepCurrent(launch, courseId, owner.id);
  const mayEdit = teaches && role === 'instructor';
  if (!activity) return mayEdit ? { step: 'pick', courseId } : { step: 'instructorsOnly' };
  const assignment = await assignmentOf(courseId, activity);
  if (assignment) {
    if (role === 'student' && !hasOpened(assignment, new Date())) return { step: 'notOpen' };
    return { step: 'done', path: `/assignments/${assignment.id}` };
  }
  const wantsOne = activity.lineItemUrl ?? activity.assignmentId;
  if (wantsOne && mayEdit) return { step: 'assignment', courseId };
  return { step: 'done', path: `/courses/${courseId}` };
}
