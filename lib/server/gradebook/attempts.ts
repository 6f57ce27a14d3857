// Submissions as the staff see them: with their authors, their standing and their grades' history.
import { studentView } from '../../grading/exercise';
import { db } from '../database';
import { rowId } from '../input';
import { exerciseFor } from '../instances';
import { withoutOutdatedRemarks } from '../outdated-remarks';
import { pageOf } from '../paging';
import { may, type Viewer } from '../permissions';
import { found } from '../refusal';
import { scoresOn } from '../scores';
import { isLate, ownDates } from '../terms';
import { courseProblems } from './course-problems';
import { stepsOf } from './history';

export const ATTEMPTS_SHOWN = 20;

/** In the order of `ids`. */
export async function attemptsWith(viewer: Viewer, courseId: string, ids: string[]) {
  const problems = await courseProblems(viewer, courseId);
  const own = { where: { courseId } };
  const rows = await db().submission.findMany({
    where: { id: { in: ids } },
    include: {
      grades: { orderBy: { revision: 'asc' } },
      user: {
        select: { id: true, name: true, email: true, memberships: own, extensions: true },
      },
    },
  });
  const scores = await scoresOn(
    rows.map(({ problemId }) => problemId),
    rows.map(({ userId }) => userId),
  );
  rows.sort((first, second) => ids.indexOf(first.id) - ids.indexOf(second.id));
  return Promise.all(
    rows.map(async ({ user: { memberships, extensions, ...author }, grades, ...row }) => {
      const problem = found(problems.find(({ id }) => id === row.problemId));
      const extension = extensions.find((one) => one.assignmentId === problem.assignmentId);
      const answer: unknown = JSON.parse(row.answerJson);
      const history = stepsOf(await withoutOutdatedRemarks(grades, problem.versionId));
      return {
        id: row.id,
        problem,
        /** As its author saw it: their own instance, under the version that first graded it. */
        statement: studentView(await exerciseFor(row, (grades.at(0) ?? problem).versionId)),
        /** The role is undefined for someone who has left the course. */
        author: { ...author, role: memberships.at(0)?.role },
        receivedAt: row.receivedAt,
        isLate: isLate(ownDates(problem.assignment, extension), problem, row.receivedAt),
        answer,
        history,
        /** Undefined while it is being graded. */
        current: history.at(-1),
        /** What counts for its author on this problem, which may be another attempt. */
        counted: scores.find((one) => one.userId === author.id && one.problemId === problem.id),
      };
    }),
  );
}

export type Attempt = Awaited<ReturnType<typeof attemptsWith>>[number];

/** Undefined for whoever isn't on its course's staff. */
export async function attemptToReview(viewer: Viewer, submissionId: string) {
  const where = { id: rowId(submissionId) };
  const select = { problem: { select: { assignment: true } } } as const;
  const { problem } = found(await db().submission.findUnique({ where, select }));
  const { courseId } = problem.assignment;
  if (!may(viewer, 'review', courseId)) return undefined;
  return (await attemptsWith(viewer, courseId, [where.id])).at(0);
}

/** One person's in a course, newest first. `of` narrows them to an assignment or a problem. */
export async function attemptsBy(
  viewer: Viewer,
  courseId: string,
  userId: string,
  { of, page }: { of?: unknown; page?: unknown } = {},
) {
  const all = await courseProblems(viewer, courseId);
  const chosen = all.filter(({ id, assignmentId }) => id === of || assignmentId === of);
  const problems = chosen.length > 0 ? chosen : all;
  const where = { userId: rowId(userId), problemId: { in: problems.map(({ id }) => id) } };
  const count = await db().submission.count({ where });
  const { paging, ...range } = pageOf(page, count, ATTEMPTS_SHOWN);
  const rows = await db().submission.findMany({
    where,
    select: { id: true },
    orderBy: [{ receivedAt: 'desc' }, { id: 'desc' }],
    ...range,
  });
  const ids = rows.map(({ id }) => id);
  return { attempts: await attemptsWith(viewer, courseId, ids), paging };
}
