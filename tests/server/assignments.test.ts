import { describe, expect, test } from 'vitest';
import { createTranslator } from 'next-intl';
import {
  createAssignment,
  deleteAssignment,
  listAssignments,
  publishAssignment,
  releaseGrades,
  updateAssignment,
} from '../../lib/server/assignments';
import { copyCourse } from '../../lib/server/course-copy';
import { db } from '../../lib/server/database';
import { grantExtension } from '../../lib/server/extensions';
import {
  findOutdated,
  moveProblem,
  removeProblem,
  setPoints,
} from '../../lib/server/problem-edits';
import { addProblems, listProblems } from '../../lib/server/problems';
import { shiftDates } from '../../lib/server/wall-clock';
import { en } from '../../messages/en';
import { definition, handIn, newCourse, refusal, RIGHT } from './fixtures';

const slugsFor = async (viewer) => (await listProblems(viewer)).map(({ slug }) => slug);

async function addVersion({ versionId }) {
  const { exerciseId } = await db().exerciseVersion.findUniqueOrThrow({ where: { id: versionId } });
  await db().exerciseVersion.create({
    data: { exerciseId, number: 2, definitionJson: JSON.stringify(definition()) },
  });
}

test.each([
  [{ title: ' ' }, 'title'],
  [{ title: 'a\0' }, 'title'],
  [{ attemptLimit: 0 }, 'attemptLimit'],
  [{ latePenalty: 101 }, 'latePenalty'],
  [{ dueAt: 'tomorrow' }, 'time'],
  [{ dueAt: '0031-05-02T10:00' }, 'time'],
  [{ opensAt: '2031-05-02T10:01', dueAt: '2031-05-02T10:00' }, 'dueFirst'],
  [{ lateUntil: '2031-05-02T10:00' }, 'lateFirst'],
  [{ dueAt: '2031-05-02T10:00', lateUntil: '2031-05-02T10:00' }, 'lateFirst'],
  [{ dueAt: '2031-05-02T10:00', latePenalty: 10 }, 'noLateWindow'],
  [{ refillMinutes: 5 }, 'bankWithoutSize'],
])('the settings %j are refused with their reason', async (form, reason) => {
  const { instructor, course } = await newCourse();
  await expect(
    createAssignment(instructor, course.id, { title: 'A', ...form }),
  ).rejects.toMatchObject({ reason: { key: `assignments.refusals.${reason}` } });
});

test('the settings end an exam only while no student has answered', async () => {
  const { instructor, student, assignment, problem } = await newCourse({ holdsFeedback: true });
  const set = (holdsFeedback) =>
    updateAssignment(instructor, assignment.id, { title: 'Exam', holdsFeedback });
  await handIn(instructor, problem.id, { answer: RIGHT });
  await set(false);
  await set(true);
  await handIn(student, problem.id, { answer: RIGHT });
  await expect(set(false)).rejects.toMatchObject(refusal('conflict', 'holdsFeedback'));
  await releaseGrades(instructor, assignment.id);
  await set(false);
});

test('each change is logged as a sentence', async () => {
  const { instructor, student, course, assignment, problem } = await newCourse();
  const { id } = assignment;
  await updateAssignment(instructor, id, {
    title: 'Sheet',
    dueAt: '2031-05-02T10:00',
    holdsFeedback: true,
  });
  await grantExtension(instructor, id, { userId: student.id, dueAt: '2031-05-03T10:00' });
  await setPoints(instructor, problem.id, { points: 4 });
  await releaseGrades(instructor, id);
  await publishAssignment(instructor, id, false);
  await deleteAssignment(instructor, id);
  const t = createTranslator({ locale: 'en', messages: en });
  const events = await db().auditEvent.findMany({
    where: { courseId: course.id },
    orderBy: { id: 'asc' },
  });
  expect(events.map(({ key, valuesJson }) => t(key, JSON.parse(valuesJson)))).toEqual([
    'Added contains-aba to “Sheet”, for 10 points.',
    'Changed the deadline of “Sheet” from none to 2031-05-02 10:00.',
    'Changed exam mode of “Sheet” from off to on.',
    'Gave student until 2031-05-03 10:00 for “Sheet”.',
    'Changed the points of contains-aba in “Sheet” from 10 to 4.',
    'Released the grades of “Sheet”.',
    'Made “Sheet” a draft again.',
    'Deleted the assignment “Sheet”.',
  ]);
});

test('problems are added all or none, and moved', async () => {
  const { instructor, student, assignment, problem } = await newCourse();
  const add = (...exercises) => addProblems(instructor, assignment.id, { exercises, points: 1 });
  await expect(add('even-ones', 'unknown')).rejects.toMatchObject(refusal('not-found'));
  const [, last] = await add('even-ones', 'ends-in-ab');
  await moveProblem(instructor, problem.id, 'up');
  await moveProblem(instructor, last.id, 'down');
  expect(await slugsFor(student)).toEqual(['contains-aba', 'even-ones', 'ends-in-ab']);
  await moveProblem(instructor, problem.id, 'down');
  await moveProblem(instructor, last.id, 'up');
  expect(await slugsFor(student)).toEqual(['even-ones', 'ends-in-ab', 'contains-aba']);
});

test('a problem whose exercise has moved on is outdated, and cannot be added again', async () => {
  const { instructor, assignment, problem } = await newCourse();
  expect([...(await findOutdated(instructor, [problem]))]).toEqual([]);
  await addVersion(problem);
  expect([...(await findOutdated(instructor, [problem]))]).toEqual([problem.id]);
  await expect(
    addProblems(instructor, assignment.id, { exercises: ['contains-aba'], points: 1 }),
  ).rejects.toMatchObject(refusal('already-added'));
});

describe.each([
  ['removing a problem', ({ instructor, problem }) => removeProblem(instructor, problem.id)],
  [
    'deleting an assignment',
    ({ instructor, assignment }) => deleteAssignment(instructor, assignment.id),
  ],
])('%s', (_, remove) => {
  test("is not kept from happening by the staff's trials, and leaves the exercise", async () => {
    const world = await newCourse();
    await handIn(world.instructor, world.problem.id, { answer: RIGHT });
    await remove(world);
    expect(await slugsFor(world.instructor)).toEqual([]);
    expect(await db().exercise.count({ where: { courseId: world.course.id } })).toBe(1);
  });

  test('is refused once a student has answered, even one who has left', async () => {
    const world = await newCourse();
    await handIn(world.student, world.problem.id, { answer: RIGHT });
    const refused = { code: 'conflict', reason: { values: { count: 1 } } };
    await expect(remove(world)).rejects.toMatchObject(refused);
    await db().membership.deleteMany({ where: { userId: world.student.id } });
    await expect(remove(world)).rejects.toMatchObject(refused);
  });
});

describe('a copy of a course', () => {
  const timeZone = 'America/New_York';

  test('has the newest exercises and the assignments as drafts, on the same clock times', async () => {
    const { course, student, assignment, problem, ...world } = await newCourse();
    const instructor = { ...world.instructor, mayCreateCourses: true };
    await db().course.update({ where: { id: course.id }, data: { timeZone, joinCode: 'old' } });
    await handIn(student, problem.id, { answer: RIGHT });
    const rules = { title: 'Exam', attemptLimit: 2, latePenalty: 10, holdsFeedback: true };
    await updateAssignment(instructor, assignment.id, {
      ...rules,
      opensAt: '2031-01-10T09:00',
      dueAt: '2031-01-17T23:59',
      lateUntil: '2031-01-18T23:59',
    });
    await grantExtension(instructor, assignment.id, { userId: student.id, extraAttempts: 1 });
    await releaseGrades(instructor, assignment.id);
    await createAssignment(instructor, course.id, { title: 'Undated' });
    await addVersion(problem);

    const copy = await copyCourse(instructor, course.id, { title: 'Summer', days: 182 });
    expect(copy).toMatchObject({
      title: 'Summer',
      timeZone,
      joinCode: expect.stringMatching(/^\w{5}-\w{5}$/),
    });
    const owner = { ...instructor, roles: new Map([[copy.id, 'instructor']]) };
    expect(await listAssignments(owner, copy.id)).toMatchObject([
      {
        ...rules,
        isDraft: true,
        opensAt: new Date('2031-07-11T09:00-04:00'),
        dueAt: new Date('2031-07-18T23:59:59.999-04:00'),
        closesAt: new Date('2031-07-19T23:59:59.999-04:00'),
      },
      { title: 'Undated', dueAt: null },
    ]);
    expect(await listProblems(owner)).toMatchObject([
      { slug: 'contains-aba', points: 10, statement: { title: 'Only a' } },
    ]);
    const inCopy = { assignment: { courseId: copy.id } };
    expect(await db().membership.findMany({ where: { courseId: copy.id } })).toMatchObject([
      { userId: instructor.id, role: 'instructor' },
    ]);
    expect(await db().extension.count({ where: inCopy })).toBe(0);
    expect(await db().submission.count({ where: { problem: inCopy } })).toBe(0);
  });

  test('keeps the hints for wrong answers, unless the exercise has changed since', async () => {
    const { course, instructor, problem } = await newCourse();
    const note = { languageHash: 'ends in aba', hint: 'And after aba?', score: 0.5 };
    await db().groupNote.create({ data: { problemId: problem.id, ...note } });
    async function copiedNotes() {
      const creator = { ...instructor, mayCreateCourses: true };
      const { id: courseId } = await copyCourse(creator, course.id, { title: 'Next', days: 0 });
      return db().groupNote.findMany({ where: { problem: { assignment: { courseId } } } });
    }
    expect(await copiedNotes()).toMatchObject([note]);
    await addVersion(problem);
    expect(await copiedNotes()).toEqual([]);
  });

  test('is only for those who may create courses', async () => {
    const { course, instructor } = await newCourse();
    await expect(copyCourse(instructor, course.id, { title: 'A', days: 0 })).rejects.toMatchObject(
      refusal('forbidden'),
    );
  });

  test('moves a skipped time on, and keeps the dates in order', () => {
    const dates = {
      opensAt: new Date('2031-03-02T02:30-05:00'),
      dueAt: new Date('2031-03-02T03:15-05:00'),
      closesAt: new Date('2031-03-02T09:00-05:00'),
    };
    expect(shiftDates(dates, 7, timeZone)).toEqual({
      opensAt: new Date('2031-03-09T03:30-04:00'),
      dueAt: new Date('2031-03-09T04:15-04:00'),
      closesAt: new Date('2031-03-09T09:00-04:00'),
    });
  });
});
