import { formOf, parseSettings, type SettingsForm } from './assignment-settings';
import { recordEvent } from './audit';
import { db, lock, type Transaction } from './database';
import type { Prisma } from './generated/client';
import { rowId } from './input';
import { queueScoresOfAssignment } from './lti/score-queue';
import { authorize, type CourseAction, type Viewer } from './permissions';
import { deleteProblems } from './problem-removal';
import { found, Refusal } from './refusal';
import type { SentenceKey } from './sentences';
import { hasClosed, hasOpened, lastClosing } from './terms';
import { checkVisible, whereVisible } from './visibility';

/** Includes an assignment's course, and of its extensions only the viewer's own. */
export const ownContext = (viewer: Viewer) =>
  ({
    course: true,
    extensions: { where: { userId: viewer.id } },
  }) satisfies Prisma.AssignmentInclude;

/** Includes what `lastClosing` needs. */
export const WHOLE_SCHEDULE = {
  extensions: { select: { dueAt: true } },
  problems: { select: { reopenedAt: true, reopenedUntil: true } },
} satisfies Prisma.AssignmentInclude;

export type Assignment = Awaited<ReturnType<typeof getAssignment>>;

/** Those that the viewer may see, oldest first. */
export async function listAssignments(viewer: Viewer, courseId: string): Promise<Assignment[]> {
  authorize(viewer, 'view', courseId);
  return db().assignment.findMany({
    where: { courseId, ...whereVisible(viewer) },
    include: ownContext(viewer),
    orderBy: { id: 'asc' },
  });
}

export async function getAssignment(viewer: Viewer, assignmentId: string, action: CourseAction) {
  const where = { id: rowId(assignmentId) };
  const assignment = found(
    await db().assignment.findUnique({ where, include: ownContext(viewer) }),
  );
  checkVisible(viewer, assignment);
  authorize(viewer, action, assignment.courseId);
  return assignment;
}

/** The last moment at which anyone may answer; null is never. */
export async function lastClosingOf({ id }: Assignment): Promise<Date | null> {
  const where = { id };
  return lastClosing(found(await db().assignment.findUnique({ where, include: WHOLE_SCHEDULE })));
}

/** It starts as a draft. */
export async function createAssignment(viewer: Viewer, courseId: string, input: unknown) {
  authorize(viewer, 'edit', courseId);
  const { timeZone } = await db().course.findUniqueOrThrow({ where: { id: courseId } });
  const data = { ...parseSettings(input, timeZone), courseId, isDraft: true };
  return db().$transaction(async (transaction) => {
    const values = { title: data.title };
    await recordEvent(transaction, viewer, courseId, { key: 'assignments.audit.created', values });
    return transaction.assignment.create({ data });
  });
}

type Log = (
  key: SentenceKey<'audit'>,
  values?: Record<string, string | number>,
  subjectId?: string,
) => Promise<void>;

/**
 * Runs a change by staff. Changes to one assignment take turns, and each sees it as the last left
 * it. `log` adds the assignment's title to the values of its sentence.
 */
export async function changeAssignment<Result>(
  viewer: Viewer,
  assignmentId: string,
  action: 'edit' | 'grade',
  change: (transaction: Transaction, assignment: Assignment, log: Log) => Promise<Result>,
): Promise<Result> {
  const { id, courseId } = await getAssignment(viewer, assignmentId, action);
  return db().$transaction(async (transaction) => {
    await lock(transaction, `assignment ${id}`);
    const include = ownContext(viewer);
    const assignment = found(await transaction.assignment.findUnique({ where: { id }, include }));
    const result = await change(transaction, assignment, (key, values, subjectId) =>
      recordEvent(transaction, viewer, courseId, {
        key,
        values: { title: assignment.title, ...values },
        subjectId,
      }),
    );
    // Points, dates, extensions and the release of an exam all bear on them.
    await transaction.$executeRaw(queueScoresOfAssignment(id));
    return result;
  });
}

const logged = (value: SettingsForm[keyof SettingsForm] | undefined) =>
  String(value ?? '').replace(/^(\d{4}-\d\d-\d\d)T/, '$1 ') || 'none';

/** Grades cannot be unseen, so only `releaseGrades`, which asks first, shows them. */
async function checkNothingHeld(transaction: Transaction, { id, courseId }: Assignment) {
  const user = { memberships: { some: { courseId, role: 'student' } } } as const;
  const where = { problem: { assignmentId: id }, user };
  if (!(await transaction.submission.findFirst({ where, select: { id: true } }))) return;
  throw new Refusal('conflict', 'holdsFeedback', { key: 'assignments.refusals.wouldRelease' });
}

export async function updateAssignment(viewer: Viewer, assignmentId: string, input: unknown) {
  await changeAssignment(viewer, assignmentId, 'edit', async (transaction, former, log) => {
    const { timeZone } = former.course;
    const data = parseSettings(input, timeZone, former);
    if (former.holdsFeedback && !data.holdsFeedback) await checkNothingHeld(transaction, former);
    await transaction.assignment.update({ where: { id: former.id }, data });
    const before = new Map(Object.entries(formOf(former, timeZone)));
    for (const [setting, value] of Object.entries(formOf(data, timeZone))) {
      const [from, to] = [before.get(setting), value].map(logged);
      if (from !== to) await log('assignments.audit.changed', { setting, from, to });
    }
  });
}

export async function publishAssignment(viewer: Viewer, assignmentId: string, isPublic: boolean) {
  await changeAssignment(
    viewer,
    assignmentId,
    'edit',
    async (transaction, { id, isDraft }, log) => {
      if (isDraft === !isPublic) return;
      await transaction.assignment.update({ where: { id }, data: { isDraft: !isPublic } });
      await log(isPublic ? 'assignments.audit.published' : 'assignments.audit.withdrawn');
    },
  );
}

/** Ends the time for answers now. Extensions and reopenings that end later still hold. */
export async function closeAssignment(viewer: Viewer, assignmentId: string) {
  await changeAssignment(viewer, assignmentId, 'edit', async (transaction, assignment, log) => {
    const now = new Date();
    if (!hasOpened(assignment, now) || hasClosed(assignment, null, now)) {
      throw new Refusal('conflict');
    }
    const closesAt = new Date(now.getTime() - 1);
    const keepsDeadline = assignment.dueAt !== null && assignment.dueAt < closesAt;
    const data = keepsDeadline ? { closesAt } : { closesAt, dueAt: closesAt, latePenalty: 0 };
    await transaction.assignment.update({ where: { id: assignment.id }, data });
    await log('assignments.audit.closed');
  });
}

/** Ends an exam's secrecy. */
export async function releaseGrades(viewer: Viewer, assignmentId: string) {
  await changeAssignment(viewer, assignmentId, 'edit', async (transaction, assignment, log) => {
    if (!assignment.holdsFeedback) return;
    await transaction.assignment.update({
      where: { id: assignment.id },
      data: { holdsFeedback: false, releasedAt: new Date() },
    });
    await log('assignments.audit.released');
  });
}

/** Its exercises stay in the course, whose id this gives. Refused once a student has answered. */
export function deleteAssignment(viewer: Viewer, assignmentId: string): Promise<string> {
  return changeAssignment(viewer, assignmentId, 'edit', async (transaction, assignment, log) => {
    const { id, courseId } = assignment;
    const problems = await transaction.problem.findMany({ where: { assignmentId: id } });
    await deleteProblems(
      transaction,
      courseId,
      problems,
      'assignments.refusals.assignmentAnswered',
    );
    await transaction.assignment.delete({ where: { id } });
    await log('assignments.audit.deleted');
    return courseId;
  });
}

/** Whether anyone is there to answer: a student who has joined, or one on the roster. */
export async function expectsStudents(viewer: Viewer, courseId: string): Promise<boolean> {
  authorize(viewer, 'review', courseId);
  const students = { some: { role: 'student' } } as const;
  const where = { id: courseId, OR: [{ memberships: students }, { places: students }] };
  return (await db().course.count({ where })) > 0;
}
