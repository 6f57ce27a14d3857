import { describe, expect, test } from 'vitest';
import {
  closeAssignment,
  createAssignment,
  getAssignment,
  listAssignments,
  publishAssignment,
  updateAssignment,
} from '../../lib/server/assignments';
import { formOf } from '../../lib/server/assignment-settings';
import { db } from '../../lib/server/database';
import { grantExtension, revokeExtension } from '../../lib/server/extensions';
import { getProblem, listProblems } from '../../lib/server/problems';
import { scoresOn } from '../../lib/server/scores';
import { getSubmission } from '../../lib/server/submissions';
import { occurrenceOf } from '../../lib/server/wall-clock';
import { after, DUE, HOUR, setClock } from './clock';
import { addProblem, handIn, newCourse, newMember, progressOf, refusal, RIGHT } from './fixtures';

const LATE_WINDOW = { dueAt: DUE, closesAt: after(DUE, 24 * HOUR), latePenalty: 25 };

/** What becomes of a right answer at that time, as its author and as the scores tell it. */
async function fateAt(time: Date, student, problem) {
  setClock(time);
  const submission = await handIn(student, problem.id, { answer: RIGHT }).catch((error) => error);
  if (submission instanceof Error) return submission.code;
  const [counted] = await scoresOn([problem.id], student.id);
  expect(submission.receivedAt).toEqual(time);
  expect(counted).toMatchObject({ submissionId: submission.id, isLate: submission.isLate });
  return `${submission.isLate ? 'late' : 'on time'}, ${counted.score}`;
}

async function fatesAt(times: Date[], student, problem) {
  const fates = [];
  for (const time of times) fates.push(await fateAt(time, student, problem));
  return fates;
}

const edges = (...times: Date[]) => times.flatMap((time) => [time, after(time, 1)]);

describe('to the millisecond', () => {
  test('an assignment opens, falls due and closes', async () => {
    const opensAt = after(DUE, -HOUR);
    const { student, problem } = await newCourse({ opensAt, ...LATE_WINDOW, counts: 'last' });
    const times = edges(after(opensAt, -1), DUE, LATE_WINDOW.closesAt);
    expect(await fatesAt(times, student, problem)).toEqual([
      'not-found',
      'on time, 1',
      'on time, 1',
      'late, 0.75',
      'late, 0.75',
      'closed',
    ]);
  });

  test('an extension moves the deadline and the late window of one student', async () => {
    const { instructor, student, classmate, assignment, problem } = await newCourse({
      ...LATE_WINDOW,
      counts: 'last',
    });
    await grantExtension(instructor, assignment.id, {
      userId: student.id,
      dueAt: '2031-05-05T21:59',
    });
    const times = edges(after(DUE, 72 * HOUR), after(DUE, 96 * HOUR));
    expect(await fatesAt(times, student, problem)).toEqual([
      'on time, 1',
      'late, 0.75',
      'late, 0.75',
      'closed',
    ]);
    expect(await fateAt(times[0], classmate, problem)).toBe('closed');
  });

  test('a reopening takes answers that are not late', async () => {
    const { student, problem } = await newCourse({ ...LATE_WINDOW, counts: 'last' });
    const [reopenedAt, reopenedUntil] = [after(DUE, HOUR), after(DUE, 48 * HOUR)];
    await db().problem.update({ where: { id: problem.id }, data: { reopenedAt, reopenedUntil } });
    const times = edges(after(reopenedAt, -1), reopenedUntil);
    expect(await fatesAt(times, student, problem)).toEqual([
      'late, 0.75',
      'on time, 1',
      'on time, 1',
      'closed',
    ]);
  });

  test('closing ends it at once, but for an extension', async () => {
    const { instructor, student, classmate, assignment, problem } = await newCourse(LATE_WINDOW);
    await grantExtension(instructor, assignment.id, {
      userId: student.id,
      dueAt: '2031-05-05T21:59',
    });
    const now = after(DUE, -HOUR);
    setClock(now);
    await closeAssignment(instructor, assignment.id);
    expect(await fateAt(now, classmate, problem)).toBe('closed');
    expect(await fateAt(after(DUE, 72 * HOUR), student, problem)).toBe('on time, 1');
  });
});

test('an extension after the fact lifts the penalty, and taking it back restores it', async () => {
  const { course, student, assignment, problem } = await newCourse(LATE_WINDOW);
  const assistant = await newMember(course.id, 'assistant');
  expect(await fateAt(after(DUE, HOUR), student, problem)).toBe('late, 0.75');
  await grantExtension(assistant, assignment.id, { userId: student.id, dueAt: '2031-05-03T12:00' });
  expect((await progressOf(student, problem)).score).toBe(1);
  await revokeExtension(assistant, assignment.id, student.id);
  expect((await progressOf(student, problem)).score).toBe(0.75);
});

test.each([
  [{}, 'emptyExtension'],
  [{ dueAt: '2031-05-02T21:59' }, 'notLater'],
  [{ dueAt: '2031-02-30T10:00' }, 'time'],
  [{ extraAttempts: 1 }, 'noLimit'],
  [{ extraAttempts: -1 }, 'extraAttempts'],
])('the extension %j is refused', async (input, reason) => {
  const { instructor, student, assignment } = await newCourse(LATE_WINDOW);
  await expect(
    grantExtension(instructor, assignment.id, { userId: student.id, ...input }),
  ).rejects.toMatchObject({ reason: { key: `assignments.refusals.${reason}` } });
});

test('only a student of the course gets an extension', async () => {
  const [{ instructor, assignment }, other] = [await newCourse(LATE_WINDOW), await newCourse()];
  const input = { userId: other.student.id, dueAt: '2031-06-01T10:00' };
  await expect(grantExtension(instructor, assignment.id, input)).rejects.toMatchObject({
    reason: { key: 'assignments.refusals.student' },
  });
});

test.each([{ isDraft: true }, { opensAt: DUE }])('students find nothing of %j', async (data) => {
  const { course, instructor, student, assignment, problem } = await newCourse();
  setClock(DUE, -1);
  const { id } = await handIn(student, problem.id, { answer: RIGHT });
  await db().assignment.update({ where: { id: assignment.id }, data });
  const requests = (viewer) => [
    () => getAssignment(viewer, assignment.id, 'view'),
    () => getAssignment(viewer, assignment.id, 'edit'),
    () => getProblem(viewer, problem.id),
    () => getSubmission(viewer, id),
    () => handIn(viewer, problem.id, { answer: RIGHT }),
  ];
  for (const request of requests(student))
    await expect(request()).rejects.toMatchObject(refusal('not-found'));
  expect([await listAssignments(student, course.id), await listProblems(student)]).toEqual([
    [],
    [],
  ]);
  for (const request of requests(instructor)) expect(await request()).toHaveProperty('id');
  expect(await listProblems(instructor)).toHaveLength(1);
});

describe('in Berlin', () => {
  const timeZone = 'Europe/Berlin';

  async function create(form) {
    const world = await newCourse();
    await db().course.update({ where: { id: world.course.id }, data: { timeZone } });
    const assignment = await createAssignment(world.instructor, world.course.id, {
      title: 'A',
      ...form,
    });
    return { ...world, assignment };
  }

  test('a late window across the change to summer time ends on the clocks', async () => {
    const form = { dueAt: '2031-03-29T23:59', lateUntil: '2031-03-30T23:59', counts: 'last' };
    const { instructor, student, assignment } = await create({ ...form, latePenalty: 50 });
    const problem = await addProblem(instructor, assignment.id, {
      exercise: 'contains-aba',
      points: 1,
    });
    const times = edges(new Date('2031-03-29T22:59:59.999Z'), new Date('2031-03-30T21:59:59.999Z'));
    expect(await fateAt(times[0], student, problem)).toBe('not-found');
    await publishAssignment(instructor, assignment.id, true);
    expect(await fatesAt(times, student, problem)).toEqual([
      'on time, 1',
      'late, 0.5',
      'late, 0.5',
      'closed',
    ]);
    expect(formOf(assignment, timeZone)).toMatchObject(form);
  });

  test.each(['opensAt', 'dueAt'])('a skipped %s is refused by name', async (field) => {
    await expect(create({ [field]: '2031-03-30T02:30' })).rejects.toMatchObject({
      reason: { key: 'assignments.refusals.skipped', values: { clock: '02:30', timeZone } },
    });
  });

  test('a repeated time opens at its first occurrence and is due at its second', async () => {
    const { assignment } = await create({ opensAt: '2031-10-26T02:30', dueAt: '2031-10-26T02:30' });
    const times = [assignment.opensAt!, assignment.dueAt!];
    expect(times).toEqual([new Date('2031-10-26T00:30Z'), new Date('2031-10-26T01:30:59.999Z')]);
    expect([...times, DUE].map((time) => occurrenceOf(time, timeZone))).toEqual([
      'first',
      'second',
      'only',
    ]);
  });

  test('saving the form does not move a time that it shows unchanged', async () => {
    const { instructor, assignment } = await create({});
    await publishAssignment(instructor, assignment.id, true);
    setClock(new Date('2031-10-26T00:30:10Z'));
    await closeAssignment(instructor, assignment.id);
    const closed = await getAssignment(instructor, assignment.id, 'edit');
    await updateAssignment(instructor, assignment.id, { ...formOf(closed, timeZone), title: 'B' });
    expect(await getAssignment(instructor, assignment.id, 'edit')).toEqual({
      ...closed,
      title: 'B',
    });
  });
});
