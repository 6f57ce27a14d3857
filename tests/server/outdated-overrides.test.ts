import { expect, test } from 'vitest';
import { listGroups } from '../../lib/server/answer-groups';
import { db } from '../../lib/server/database';
import { definitionOf } from '../../lib/server/exercise-versions';
import { attemptToReview } from '../../lib/server/gradebook/attempts';
import { overrideGrade, takeBackOverride } from '../../lib/server/gradebook/overrides';
import { undoRegrade } from '../../lib/server/regrades/control';
import { listOutdatedOverrides } from '../../lib/server/regrades/overrides';
import { getSubmission } from '../../lib/server/submissions';
import { setClock, MINUTE } from './clock';
import { handIn, newCourse, refusal, WRONG } from './fixtures';
import { edit, ENDS_IN_ABA, mend, workOff } from './regrade-fixtures';

/** The mended reference makes the student's answer right. The classmate's accepts nothing. */
async function overridden() {
  const course = await newCourse();
  const { instructor, student, classmate, problem } = course;
  const { id } = await handIn(student, problem.id, { answer: WRONG });
  const other = await handIn(classmate, problem.id, { answer: { regex: '∅' } });
  for (const each of [id, other.id]) {
    await overrideGrade(instructor, each, { revision: 1, points: 7.5, comment: 'Nearly.' });
  }
  const said = async () => ({
    student: (await getSubmission(student, id)).grade.feedback.length > 0,
    staff: (await attemptToReview(instructor, id)).current.grade.feedback.length > 0,
    group: (await listGroups(instructor, problem.id)).groups.some(
      (group) => group.exampleId === id,
    ),
  });
  return { ...course, id, said, outdated: () => listOutdatedOverrides(instructor, problem.id) };
}

test('an override keeps its points through a regrade, but no counterexample of the old reference', async () => {
  const course = await overridden();
  const { instructor, student, id, said } = course;
  expect(await said()).toEqual({ student: true, staff: true, group: true });
  const regradeId = await mend(course, ENDS_IN_ABA);
  expect(await said()).toEqual({ student: false, staff: false, group: false });
  expect(await getSubmission(student, id)).toMatchObject({
    grade: { score: 0.75 },
    comment: 'Nearly.',
  });
  await undoRegrade(instructor, regradeId);
  await workOff(regradeId);
  expect(await said()).toEqual({ student: true, staff: true, group: true });
});

test('instructors are shown those that the new version grades otherwise, until they are taken back', async () => {
  const course = await overridden();
  const { instructor, student, problem, id, outdated } = course;
  expect(await outdated()).toEqual([]);
  await mend(course, ENDS_IN_ABA);
  expect(await outdated()).toMatchObject([{ id, given: 0.75, grade: { verdict: 'correct' } }]);
  await expect(listOutdatedOverrides(student, problem.id)).rejects.toMatchObject(
    refusal('forbidden'),
  );
  await takeBackOverride(instructor, id, { revision: 2 });
  expect(await outdated()).toEqual([]);
});

test('one that is set again after the regrade has been looked at', async () => {
  const course = await overridden();
  await mend(course, ENDS_IN_ABA);
  setClock(new Date(), MINUTE);
  await overrideGrade(course.instructor, course.id, { revision: 2, points: 9, comment: 'Right.' });
  expect(await course.outdated()).toEqual([]);
});

test('a version with other texts outdates nothing', async () => {
  const { problem, said, outdated } = await overridden();
  const { examples } = await definitionOf(problem.versionId);
  const versionId = await edit(problem, { title: 'Reworded', examples });
  await db().problem.update({ where: { id: problem.id }, data: { versionId } });
  expect(await said()).toEqual({ student: true, staff: true, group: true });
  expect(await outdated()).toEqual([]);
});
