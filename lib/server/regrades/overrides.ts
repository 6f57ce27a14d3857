// Regrades pass overridden answers by, so what was said of them may no longer hold.
import { db } from '../database';
import { computedOf } from '../grades';
import type { Viewer } from '../permissions';
import { found } from '../refusal';
import { listStudents } from '../students';
import { getStanding } from './control';
import { historiesOf } from './histories';
import { markAgain } from './markings';

/**
 * The overridden answers that the exercise's newest version grades otherwise than theirs did, unless
 * staff have set their points again since the problem was regraded by it.
 */
export async function listOutdatedOverrides(viewer: Viewer, problemId: string) {
  const { problem, newest, latest } = await getStanding(viewer, problemId);
  const regradedAt = problem.versionId === newest.id && latest?.createdAt;
  const candidates = await db().submission.findMany({
    where: { problemId: problem.id, grades: { some: { cause: 'override' } } },
    select: { id: true },
  });
  const histories = (await historiesOf(candidates)).filter(({ grades }) => {
    const { cause, versionId, createdAt } = found(grades.at(-1));
    return (
      cause === 'override' && versionId !== newest.id && !(regradedAt && createdAt > regradedAt)
    );
  });
  if (histories.length === 0) return [];
  const markings = await markAgain(histories, newest.id);
  const outdated = histories.flatMap(({ id, userId, grades }) => {
    const grade = markings.get(id)?.grade;
    const before = computedOf(grades);
    if (!grade || (grade.verdict === before.verdict && grade.score === before.score)) return [];
    return { id, userId, given: found(grades.at(-1)).score, grade };
  });
  const students = await listStudents(viewer, problem.assignment.courseId);
  return students.flatMap(({ id, name }) =>
    outdated.filter(({ userId }) => userId === id).map((override) => ({ ...override, name })),
  );
}
