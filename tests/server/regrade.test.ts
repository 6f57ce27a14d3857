import { describe, expect, test, vi } from 'vitest';
import { db } from '../../lib/server/database';
import { ensureGraded } from '../../lib/server/grader/queue';
import { recordFirstGrade } from '../../lib/server/first-grades';
import { startJobs } from '../../lib/server/jobs';
import { regradeBatch } from '../../lib/server/regrades/batch';
import { startRegrade, undoRegrade } from '../../lib/server/regrades/control';
import { dismissNotice, listNotices } from '../../lib/server/regrades/notices';
import { previewRegrade } from '../../lib/server/regrades/preview';
import { restoreComputedGrade } from '../../lib/server/regrades/restore';
import { getSubmission } from '../../lib/server/submissions';
import { receive } from '../../lib/server/submit';
import { addGrade, handIn, newCourse, progressOf, refusal, RIGHT, WRONG } from './fixtures';
import {
  answered,
  edit,
  ENDS_IN_ABA,
  mend,
  REOPEN,
  seedClass,
  stateOf,
  workOff,
} from './regrade-fixtures';

test('the preview shows a differing word and the very scores that follow, and changes nothing', async () => {
  const course = await answered();
  const { instructor, student, classmate, problem, wrong, scores } = course;
  const versionId = await edit(problem, ENDS_IN_ABA);
  const rows = await db().grade.count();
  const { changedFields, contrast, moves, submissions } = await previewRegrade(
    instructor,
    problem.id,
  );
  expect(changedFields).toContain('reference');
  expect(changedFields).not.toContain('alphabet');
  expect(contrast).toMatchObject([
    { key: 'contrast.dropped', values: { word: { values: { word: 'abaa' } } } },
  ]);
  expect(submissions).toBe(2);
  expect(moves).toMatchObject([
    { id: student.id, now: 1, neverLower: 1 },
    { id: classmate.id, now: wrong.grade.score, neverLower: 1, reopen: 1 },
  ]);
  expect(await db().grade.count()).toBe(rows);

  await workOff((await startRegrade(instructor, problem.id, { versionId, ...REOPEN })).id);
  expect(await scores()).toEqual(moves.map(({ reopen }) => reopen));
  expect(moves[0].reopen).toBeLessThan(1);
});

test('reopening restores the attempts, and takes answers after the closing without a penalty', async () => {
  const course = await answered({ attemptLimit: 1, latePenalty: 50 });
  const { student, problem, assignment } = course;
  const now = new Date();
  await db().assignment.update({
    where: { id: assignment.id },
    data: { dueAt: now, closesAt: now },
  });
  await mend(course, ENDS_IN_ABA, REOPEN);
  expect((await progressOf(student, problem)).allowance.left).toBe(1);
  await handIn(student, problem.id, { answer: WRONG });
  await expect(handIn(student, problem.id, { answer: WRONG })).rejects.toMatchObject(
    refusal('no-attempts'),
  );
  await mend(course, { ...ENDS_IN_ABA, scoring: 'all-or-nothing' }, REOPEN);
  expect(await progressOf(student, problem)).toMatchObject({ score: 1, allowance: { left: 1 } });
});

test('an override stays, and its withdrawal brings the grade up to date', async () => {
  const course = await answered();
  await addGrade(course.wrong.id, course.problem, { score: 0.25 });
  await mend(course, ENDS_IN_ABA);
  expect(await course.scores()).toEqual([1, 0.25]);
  await restoreComputedGrade(course.wrong.id, async () => {});
  expect(await course.scores()).toEqual([1, 1]);
  await expect(restoreComputedGrade(course.wrong.id, async () => {})).rejects.toMatchObject(
    refusal('conflict'),
  );
});

describe('undoing', () => {
  test('brings back the version, the grades and the terms, and can be followed by a new regrade', async () => {
    const course = await answered({ attemptLimit: 1 });
    const { instructor, student, problem, right, scores } = course;
    const before = await scores();
    const regradeId = await mend(course, ENDS_IN_ABA, REOPEN);
    await handIn(instructor, problem.id, { answer: WRONG });
    await undoRegrade(instructor, regradeId);
    await workOff(regradeId);
    expect(await scores()).toEqual(before);
    expect((await getSubmission(student, right.id)).grade).toEqual(right.grade);
    expect((await progressOf(student, problem)).allowance.left).toBe(0);
    expect(await listNotices(student, course.course.id)).toMatchObject([{ what: 'undone' }]);
    await expect(undoRegrade(instructor, regradeId)).rejects.toMatchObject(refusal('conflict'));
    const againId = await mend(course, ENDS_IN_ABA);
    expect(await scores()).toEqual([1, 1]);
    expect(await listNotices(student, course.course.id)).toMatchObject([{ what: 'neverLower' }]);
    await dismissNotice(student, againId);
    expect(await listNotices(student, course.course.id)).toEqual([]);
  });

  test('grades what was sent since by the old version, but never lower', async () => {
    const course = await newCourse();
    const { instructor, student, classmate, problem } = course;
    const regradeId = await mend(course, ENDS_IN_ABA);
    await handIn(student, problem.id, { answer: RIGHT });
    await handIn(classmate, problem.id, { answer: WRONG });
    await undoRegrade(instructor, regradeId);
    await workOff(regradeId);
    for (const each of [student, classmate])
      expect((await progressOf(each, problem)).score).toBe(1);
  });
});

test('it refuses a stale version, a second regrade at once, an end in the past, and a student', async () => {
  const { instructor, student, problem } = await answered();
  const [stale, versionId] = [await edit(problem, ENDS_IN_ABA), await edit(problem, ENDS_IN_ABA)];
  const start = (viewer, choice) =>
    startRegrade(viewer, problem.id, { versionId, policy: 'neverLower', ...choice });
  await expect(start(instructor, { versionId: stale })).rejects.toMatchObject(refusal('conflict'));
  await expect(
    start(instructor, { ...REOPEN, reopenedUntil: '2001-01-01T12:00' }),
  ).rejects.toMatchObject(refusal('bad-request', 'reopenedUntil'));
  await expect(start(student)).rejects.toMatchObject(refusal('forbidden'));
  const { id } = await start(instructor);
  const newer = await edit(problem, ENDS_IN_ABA);
  await expect(start(instructor, { versionId: newer })).rejects.toMatchObject(refusal('conflict'));
  await workOff(id);
});

test('an answer is never graded against a question that its author did not see', async () => {
  const course = await answered();
  const { instructor, student, problem, right, scores } = course;
  const before = await scores();
  const versionId = await edit(problem, { ...ENDS_IN_ABA, given: WRONG });
  expect(await previewRegrade(instructor, problem.id)).toMatchObject({
    submissions: 0,
    toOtherQuestions: 2,
    moves: [],
  });
  await workOff((await startRegrade(instructor, problem.id, { versionId, ...REOPEN })).id);
  expect(await scores()).toEqual(before);
  const { grade } = await getSubmission(student, right.id);
  expect(grade.feedback[0].text.key).toBe('credit.otherQuestion');
  await mend(course, ENDS_IN_ABA);
  expect(await scores()).toEqual([1, 1]);
});

test('an answer on which the grader fails does not stop the others', async () => {
  const course = await answered();
  const { student, problem, scores } = course;
  const { id } = await db().submission.create({
    data: {
      userId: student.id,
      problemId: problem.id,
      answerJson: 'no JSON',
      receivedAt: new Date(),
    },
  });
  await addGrade(id, problem, { revision: 1, cause: 'submission', verdict: 'undecided', score: 0 });
  await mend(course, ENDS_IN_ABA);
  expect(await scores()).toEqual([1, 1]);
  const where = { submissionId: id, revision: 2 };
  expect(await db().grade.findFirst({ where })).toMatchObject({ needsReview: true });
});

test('an answer that was being graded as the problem moved is graded by the new version', async () => {
  const course = await newCourse();
  const { student, problem } = course;
  const { id } = await receive(student, problem, { answer: WRONG });
  await mend(course, ENDS_IN_ABA);
  const stale = { grade: { verdict: 'incorrect', score: 0, feedback: [] } };
  expect(
    await recordFirstGrade({ id, problemId: problem.id }, problem.versionId, stale),
  ).toBeNull();
  await ensureGraded(id);
  expect((await getSubmission(student, id)).grade.verdict).toBe('correct');
});

test('a job that died half way is finished at the next start, with one new grade for each answer', async () => {
  const { instructor, problem } = await newCourse();
  await seedClass(problem, Array(400).fill([WRONG, WRONG, WRONG]));
  const versionId = await edit(problem, ENDS_IN_ABA);
  const { id } = await startRegrade(instructor, problem.id, { versionId, policy: 'neverLower' });
  // Two processes take the first part at once, and the one with the next job dies holding it.
  await Promise.all([regradeBatch(id), regradeBatch(id)]);
  await db()
    .$executeRaw`UPDATE graphile_worker._private_jobs SET locked_at = now(), locked_by = 'dead'`;
  expect(await stateOf(id)).toBe('running');

  const stop = startJobs();
  await vi
    .waitFor(async () => expect(await stateOf(id)).toBe('done'), { timeout: 100_000 })
    .finally(stop);
  const rows = await db().grade.groupBy({
    by: ['revision', 'verdict'],
    where: { regradeId: id },
    _count: true,
  });
  expect(rows).toEqual([{ revision: 2, verdict: 'correct', _count: 1200 }]);
  expect(await db().regrade.findUnique({ where: { id } })).toMatchObject({
    done: 1200,
    total: 1200,
  });
});
