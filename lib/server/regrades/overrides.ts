// Regrades pass overridden answers by, so what was said of them may no longer hold.
import { db } from '../database';
import { computedOf } from '../grades';
import type { Viewer } from '../permissions';
import { found } from '../refusal';
import { listStudents } from '../students';
import { getStanding } from './control';
import { historiesOf } from './histories';
import { markAgain } from './markings';

/** The overridden answers that the exercise's newest version grades otherwise than theirs did. */
export async function listOutdatedOverrides(viewer: Viewer, problemId: string) {
  const { problem, newest } = await getStanding(viewer, problemId);
  const candidates = await db().submission.findMany({
    where: { problemId: problem.id, grades: { some: { cause: 'override' } } },
    select: { id: true },
  });
  const histories = (await historiesOf(candidates)).filter(({ grades }) => {
    const { cause, versionId } = found(grades.at(-1));
    return cause === 'override' && versionId !== newest.id;
  });
  if (histories.length === 0) return [];
  const markings = await markAgain(histories, newest.id);
  return (await listStudents(viewer, problem.assignment.courseId)).flatMap(({ id: userId, name }) =>
    histories.flatMap(({ id, grades, ...history }) => {
      const grade = markings.get(id)?.grade;
      const before = computedOf(grades);
      const isSame = grade?.verdict === before.verdict && grade.score === before.score;
      if (history.userId !== userId || !grade || isSame) return [];
      return { id, name, given: found(grades.at(-1)).score, grade };
    }),
  );
}
