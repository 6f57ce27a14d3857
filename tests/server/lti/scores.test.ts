import { describe, expect, test } from 'vitest';
import { setGroupNote } from '../../../lib/server/answer-groups';
import { createAssignment, releaseGrades } from '../../../lib/server/assignments';
import { db } from '../../../lib/server/database';
import { grantExtension } from '../../../lib/server/extensions';
import { overrideGrade, takeBackOverride } from '../../../lib/server/gradebook/overrides';
import { appendGrade } from '../../../lib/server/grades';
import { storeLink } from '../../../lib/server/lti/activities';
import { connectAccount } from '../../../lib/server/lti/arrival';
import { rotateKeys } from '../../../lib/server/lti/keys';
import { MOST_FAILURES, sendScores } from '../../../lib/server/lti/score-sender';
import { countFailedScores, readConnection, resendScores } from '../../../lib/server/lti/status';
import { changeRole } from '../../../lib/server/members';
import { setPoints } from '../../../lib/server/problem-edits';
import { undoRegrade } from '../../../lib/server/regrades/control';
import { HOUR, MINUTE, setClock } from '../clock';
import { addProblem, handIn, RIGHT, UNREADABLE, WRONG } from '../fixtures';
import { ENDS_IN_ABA, mend, workOff } from '../regrade-fixtures';
import { justSignedIn, launchAs, newConnectedCourse, withSite } from './support';

withSite();

const ALL_OR_NOTHING = { regex: 'b' };
const isScore = ({ path }) => path.endsWith('/scores');

/** Its clock stands still, so that no two scores have different times of their own. */
async function newSheet(terms = {}) {
  const start = new Date();
  setClock(start);
  const connected = await newConnectedCourse(terms);
  const { platform, problem, instructor, course } = connected;
  const { member, viewer } = await connected.newStudent();
  return {
    ...connected,
    member,
    viewer,
    answer: (answer) => handIn(viewer, problem.id, { answer }),
    status: () => readConnection(instructor, course.id),
    tries: () => platform.requests.filter((path) => isScore({ path })).length,
    /** What the platform has after the jobs that are due so long after the start. */
    async points(afterMs = 0) {
      setClock(start, afterMs);
      await sendScores();
      const score = platform.scoreOf(member);
      return score && `${score.scoreGiven}/${score.scoreMaximum}`;
    },
  };
}

test('the points of the whole assignment are sent when they change, and only then', async () => {
  const { platform, member, instructor, assignment, problem, answer, points, tries } =
    await newSheet();
  await answer(UNREADABLE);
  await handIn(instructor, problem.id, { answer: RIGHT });
  expect(await points()).toBeUndefined();
  await answer(ALL_OR_NOTHING);
  expect(await points()).toBe('0/10');
  await answer(RIGHT);
  expect(await points()).toBe('10/10');
  expect(platform.scoreOf(member)).toMatchObject({
    gradingProgress: 'FullyGraded',
    submission: { submittedAt: new Date().toISOString() },
  });
  await answer(WRONG);
  expect([await points(), tries()]).toEqual(['10/10', 2]);
  await addProblem(instructor, assignment.id, { exercise: 'even-ones', points: 5 });
  expect(await points()).toBe('10/15');
  await setPoints(instructor, problem.id, { points: 3 });
  expect(await points()).toBe('3/8');
  expect(platform.requests.filter((path) => path === '/token')).toHaveLength(1);
});

test('a job is committed with its grade, or not at all', async () => {
  const { answer, points, status } = await newSheet();
  const { id: submissionId } = await answer(RIGHT);
  expect((await status()).unsent).toMatchObject([{ state: 'pending' }]);
  await points();
  const grade = await db().grade.findFirst({ where: { submissionId } });
  const undone = db().$transaction(async (transaction) => {
    await appendGrade(transaction, grade, { cause: 'override', score: 0 });
    expect(await transaction.ltiScore.count({ where: { state: 'pending' } })).toBe(1);
    throw new Error('Undone');
  });
  await expect(undone).rejects.toThrow('Undone');
  expect((await status()).unsent).toEqual([]);
});

describe('points are sent again after', () => {
  test('an override, and cleared when it is taken back from an unreadable answer', async () => {
    const { platform, member, instructor, answer, points } = await newSheet();
    const { id } = await answer(UNREADABLE);
    await overrideGrade(instructor, id, { revision: 1, points: 7.25, comment: 'A slip.' });
    expect(await points()).toBe('7.25/10');
    await takeBackOverride(instructor, id, { revision: 2 });
    await points();
    expect(platform.scoreOf(member)).not.toHaveProperty('scoreGiven');
  });

  test('a group’s score, a regrade and its undoing', async () => {
    const sheet = await newSheet();
    const { instructor, problem, answer, points } = sheet;
    const { id: submissionId } = await answer(WRONG);
    const { hash } = await db().submissionLanguage.findUnique({ where: { submissionId } });
    await points();
    await setGroupNote(instructor, problem.id, { languageHash: hash, hint: 'Close.', percent: 80 });
    expect(await points()).toBe('8/10');
    const regradeId = await mend(sheet, ENDS_IN_ABA);
    expect(await points()).toBe('10/10');
    await undoRegrade(instructor, regradeId);
    await workOff(regradeId);
    expect(await points()).toBe('8/10');
  });

  test('an extension that lifts a penalty', async () => {
    const sheet = await newSheet({ dueAt: new Date('2020-01-01'), latePenalty: 25 });
    await sheet.answer(RIGHT);
    expect(await sheet.points()).toBe('7.5/10');
    const extension = { userId: sheet.viewer.id, dueAt: '2999-01-01T12:00', extraAttempts: 0 };
    await grantExtension(sheet.instructor, sheet.assignment.id, extension);
    expect(await sheet.points()).toBe('10/10');
  });

  test('a change that came while they were on their way', async () => {
    const { platform, answer, points } = await newSheet();
    await answer(ALL_OR_NOTHING);
    platform.interfere = async (request) => {
      if (!isScore(request)) return;
      platform.interfere = undefined;
      await answer(RIGHT);
    };
    expect(await points()).toBe('10/10');
    expect(platform.scores).toHaveLength(2);
  });
});

test('an exam’s points are held back until its release, whatever staff press', async () => {
  const { instructor, course, assignment, answer, points, status, tries } = await newSheet({
    holdsFeedback: true,
  });
  const { id } = await answer(WRONG);
  await overrideGrade(instructor, id, { revision: 1, points: 9, comment: 'Nearly.' });
  await resendScores(instructor, course.id, 'all');
  await points();
  expect([tries(), (await status()).columns[0].counts]).toEqual([0, new Map([['held', 1]])]);
  await releaseGrades(instructor, assignment.id);
  expect(await points()).toBe('9/10');
});

test('a student whom the platform does not know is listed, and sent once it does', async () => {
  const { platform, activity, student, problem, points, status } = await newSheet();
  await handIn(student, problem.id, { answer: RIGHT });
  await points();
  expect((await status()).unsent).toMatchObject([{ userId: student.id, state: 'unlisted' }]);
  const member = platform.addMember('Learner');
  await connectAccount(justSignedIn(student), await launchAs(platform, member, activity), {});
  await points();
  expect(platform.scoreOf(member).scoreGiven).toBe(10);
});

test('an access token that has expired early is replaced, also after our keys have rotated', async () => {
  const { platform, admin, answer, points, status } = await newSheet();
  await answer(ALL_OR_NOTHING);
  await points();
  platform.accessTokens.clear();
  await rotateKeys(admin);
  await answer(RIGHT);
  expect([await points(), (await status()).unsent]).toEqual(['10/10', []]);
});

test.each([
  ['status', { status: 503 }],
  ['unreachable', 'hang up'],
])('an outage (%s) is waited out, ever more patiently', async (kind, outage) => {
  const { platform, answer, points, status, tries } = await newSheet();
  platform.interfere = (request) => (isScore(request) ? outage : undefined);
  await answer(ALL_OR_NOTHING);
  const counts = [];
  for (const seconds of [0, 4, 5, 14, 15, 34])
    counts.push(await points(seconds * 1000).then(tries));
  expect(counts).toEqual([1, 1, 2, 2, 3, 3]);
  expect((await status()).unsent).toMatchObject([
    { state: 'pending', fault: { key: `lti.refusals.service.${kind}` } },
  ]);
  await answer(RIGHT);
  platform.interfere = undefined;
  expect([await points(34_000), await points(35_000)]).toEqual([undefined, '10/10']);
});

test('429 rests the whole platform for as long as it asks', async () => {
  const { platform, problem, answer, points, newStudent } = await newSheet();
  const { viewer: other } = await newStudent();
  platform.interfere = () => ({ status: 429, headers: { 'retry-after': '120' } });
  await answer(RIGHT);
  await points();
  platform.interfere = undefined;
  await handIn(other, problem.id, { answer: RIGHT });
  await points(119_000);
  expect(platform.scores).toEqual([]);
  await points(120_000);
  expect(platform.scores).toHaveLength(2);
});

test.each([
  [404, 1],
  [500, MOST_FAILURES],
])('status %i fails after %i tries, until staff try again', async (code, count) => {
  const { platform, instructor, course, answer, points, status, tries } = await newSheet();
  platform.interfere = (request) => (isScore(request) ? { status: code } : undefined);
  await answer(RIGHT);
  for (let hours = 0; hours <= count; hours++) await points(hours * HOUR);
  expect([tries(), await countFailedScores(instructor, course.id)]).toEqual([count, 1]);
  expect((await status()).unsent).toMatchObject([
    { state: 'failed', fault: { values: { status: code } } },
  ]);
  platform.interfere = undefined;
  await resendScores(instructor, course.id, 'unsent');
  expect(await points(count * HOUR)).toBe('10/10');
  await resendScores(instructor, course.id, 'all');
  await points(count * HOUR);
  expect(platform.scores).toHaveLength(2);
});

test('several senders send each score once, and take over from one that died', async () => {
  const { platform, viewer, problem, answer, points, newStudent } = await newSheet();
  for (let n = 0; n < 9; n++)
    await handIn((await newStudent()).viewer, problem.id, { answer: RIGHT });
  await answer(RIGHT);
  const leasedUntil = new Date(Date.now() + MINUTE);
  await db().ltiScore.updateMany({ where: { userId: viewer.id }, data: { leasedUntil } });
  await Promise.all([sendScores(), sendScores(), sendScores()]);
  expect(platform.scores).toHaveLength(9);
  expect([await points(MINUTE), platform.scores.length]).toEqual(['10/10', 10]);
});

test('a column that is given another assignment loses the points of the former', async () => {
  const { platform, member, course, instructor, answer, points } = await newSheet();
  await answer(RIGHT);
  expect(await points()).toBe('10/10');
  const { id: assignmentId } = await createAssignment(instructor, course.id, { title: 'Other' });
  await db().assignment.update({ where: { id: assignmentId }, data: { isDraft: false } });
  const { resourceLinkId, lineItemUrl } = await db().ltiLink.findFirst({
    where: { courseId: course.id },
  });
  const link = { courseId: course.id, assignmentId, resourceLinkId, lineItemUrl };
  await db().$transaction((transaction) => storeLink(transaction, link));
  await points(MINUTE);
  expect(platform.scoreOf(member).gradingProgress).toBe('NotReady');
});

test('an assistant who is made a student again has their points sent', async () => {
  const { course, instructor, viewer, answer, points } = await newSheet();
  await answer(RIGHT);
  await changeRole(instructor, course.id, viewer.id, { role: 'assistant' });
  expect(await points()).toBeUndefined();
  await changeRole(instructor, course.id, viewer.id, { role: 'student' });
  expect(await points()).toBe('10/10');
});
