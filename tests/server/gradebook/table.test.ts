import { expect, test } from 'vitest';
import { EVENTS_SHOWN, readLog } from '../../../lib/server/audit-log';
import { db } from '../../../lib/server/database';
import {
  ATTEMPTS_SHOWN,
  attemptsBy,
  attemptToReview,
} from '../../../lib/server/gradebook/attempts';
import { exportGradebook, previewExport } from '../../../lib/server/gradebook/export';
import {
  leaveAsGraded,
  overrideGrade,
  takeBackOverride,
} from '../../../lib/server/gradebook/overrides';
import { attemptsAt } from '../../../lib/server/gradebook/problem-attempts';
import { countWaiting, readQueue } from '../../../lib/server/gradebook/queue';
import { readGradebook, readRecord, STUDENTS_SHOWN } from '../../../lib/server/gradebook/table';
import { library } from '../../../lib/server/library';
import { getProblem } from '../../../lib/server/problems';
import { handIn, newCourse, newMember, refusal } from '../fixtures';
import { addSheet, cellsOf, enrol, fileOf, graded, rename, totalOf, UNDECIDED } from './support';

const idsOf = ({ attempts }) => attempts.map(({ id }) => id);

test('the gradebook sums what counts, by assignment or by problem', async () => {
  const scene = await newCourse();
  const { course, instructor, student, classmate, problem } = scene;
  const [first, second] = await addSheet(scene, 'Late', 3, { dueAt: new Date(0), latePenalty: 50 });
  const [draft] = await addSheet(scene, 'Draft', 5, { isDraft: true });
  await rename(student, 'Student 2');
  await rename(classmate, 'Student 10');
  await graded(student, problem, 0.29);
  await graded(student, problem, 0.1);
  await graded(student, first, 1);
  await graded(student, second, 0.999);
  await graded(student, draft, 1);
  await graded(classmate, first, 0);
  await graded(classmate, second, 0, UNDECIDED);
  await graded(instructor, problem, 1);

  const table = async (show?: string) => {
    const { columns, rows } = await readGradebook(instructor, course.id, { show });
    return [
      columns.map(({ points }) => points),
      ...rows.map((row) => [row.student.name, ...row.cells.map(({ points }) => points), row.total]),
    ];
  };
  expect(await table()).toEqual([
    [10, 6],
    ['Student 2', 2.9, 2.99, 5.89],
    ['Student 10', null, 0, 0],
  ]);
  expect(await table('problem')).toEqual([
    [10, 3, 3],
    ['Student 2', 2.9, 1.5, 1.49, 5.89],
    ['Student 10', null, 0, null, 0],
  ]);
  expect((await table(first.assignmentId))[1]).toEqual(['Student 2', 1.5, 1.49, 2.99]);
  expect(await table('nonsense')).toEqual(await table());
  expect(await readRecord(instructor, course.id, student.id)).toMatchObject({
    total: 5.89,
    assignments: [
      { cell: { points: 2.9 } },
      { cell: { points: 2.99 }, parts: [{ cell: { points: 1.5 } }, { cell: { points: 1.49 } }] },
    ],
  });
});

test('a large class is paged, searched, and exported whole', async () => {
  const scene = await newCourse();
  const { course, instructor, student, problem } = scene;
  for (let n = 1; n < 2 * STUDENTS_SHOWN; n++) await newMember(course.id, 'student');
  await enrol(course, student, { lastName: 'Zürich', studentNumber: '4711', section: 'Evening' });
  await graded(student, problem, 1);
  const read = (wanted) => readGradebook(instructor, course.id, wanted);

  const pages = await Promise.all([1, 2, 3].map((page) => read({ page })));
  expect(new Set(pages.flatMap(({ rows }) => rows.map((row) => row.student.id))).size).toBe(101);
  expect(pages[2].rows).toMatchObject([{ student: { id: student.id }, total: 10 }]);
  for (const [wanted, page] of [
    ['99', 3],
    ['-1', 1],
    ['x', 1],
    ['Infinity', 3],
    [['1', '2'], 1],
  ]) {
    expect((await read({ page: wanted })).paging).toEqual({ page, pages: 3, count: 101 });
  }
  for (const query of ['zurich', 'EVENING, 4711', student.email]) {
    expect((await read({ query })).rows).toMatchObject([{ total: 10 }]);
  }
  const zero = pages[1].rows[7].student;
  await graded(zero, problem, 0);
  const totals = async (wanted) => (await read(wanted)).rows.map(({ total }) => total);
  expect(await totals({ order: 'highest' })).toEqual([10, 0, ...Array(48).fill(null)]);
  expect((await totals({ order: 'lowest', page: 2 })).slice(-2)).toEqual([null, 0]);
  expect(await totals({ order: 'lowest', page: 3 })).toEqual([10]);
  expect((await read({ order: 'other' })).rows).toEqual(pages[0].rows);
  expect((await read({ query: '%\0' })).rows).toEqual([]);
  const rows = cellsOf(await fileOf(scene));
  expect(rows).toHaveLength(102);
  expect(rows[101].slice(-2)).toEqual(['10', '10']);
});

test("a student's attempts are paged and narrowed, and stay within the course", async () => {
  const scene = await newCourse();
  const { course, instructor, student, classmate, problem } = scene;
  const [other] = await addSheet(scene, 'Late', 3, { dueAt: new Date(0) });
  const late = await graded(student, other, 1);
  const ids: string[] = [];
  while (ids.length < ATTEMPTS_SHOWN) ids.unshift(await graded(student, problem, 0));
  await graded(classmate, problem, 1);
  await graded(student, (await newCourse()).problem, 1);
  const read = (wanted = {}) => attemptsBy(instructor, course.id, student.id, wanted);

  expect(idsOf(await read())).toEqual(ids);
  for (const wanted of [{ page: 2 }, { of: other.id }, { of: other.assignmentId }]) {
    expect((await read(wanted)).attempts).toMatchObject([
      { id: late, isLate: true, counted: { submissionId: late } },
    ]);
  }
  for (const id of [instructor.id, (await newCourse()).student.id, 'x']) {
    await expect(readRecord(instructor, course.id, id)).rejects.toMatchObject(refusal('not-found'));
  }
});

test('an attempt at a generated problem comes with its own instance', async () => {
  const [exercise] = [...library()].find(([, entry]) => entry.definition.generate)!;
  const { instructor, student, classmate, problem } = await newCourse({ exercise });
  for (const author of [student, classmate]) {
    const { statement } = await getProblem(author, problem.id);
    const { id } = await handIn(author, problem.id, { answer: {} });
    expect((await attemptToReview(instructor, id))!.statement).toEqual(statement);
  }
});

test("a problem's submissions are filtered by their current grade and their author", async () => {
  const { instructor, student, classmate, problem } = await newCourse();
  await rename(classmate, 'Student Ä');
  const wrong = await graded(student, problem, 0.5);
  const right = await graded(student, problem, 1);
  const raised = await graded(classmate, problem, 0);
  const invalid = await graded(classmate, problem, 0, { verdict: 'invalid' });
  const undecided = await graded(classmate, problem, 0, UNDECIDED);
  const pending = await graded(instructor, problem, null);
  await overrideGrade(instructor, raised, { revision: 1, points: 10, comment: 'Fine.' });

  for (const [wanted, ids] of [
    [{ show: 'nonsense', page: 7 }, [pending, undecided, invalid, raised, right, wrong]],
    [{ show: 'counted' }, [raised, right]],
    [{ show: 'correct' }, [raised, right]],
    [{ show: 'incorrect' }, [wrong]],
    [{ show: 'invalid' }, [invalid]],
    [{ show: 'undecided' }, [undecided]],
    [{ show: 'overridden' }, [raised]],
    [{ show: 'correct', query: student.email }, [right]],
    [{ query: 'nobody' }, []],
  ] as const) {
    const list = await attemptsAt(instructor, problem.id, wanted);
    expect(idsOf(list), JSON.stringify(wanted)).toEqual(ids);
    expect(list.paging.count).toBe(ids.length);
  }
});

test("the log is the course's own, newest first, by page and by person", async () => {
  const { course, instructor, student, problem } = await newCourse();
  const assistant = await newMember(course.id, 'assistant');
  await newCourse();
  const id = await graded(student, problem, 0);
  for (let revision = 1; revision <= EVENTS_SHOWN; revision++) {
    await overrideGrade(assistant, id, { revision, points: 1, comment: `Note ${revision}` });
  }
  const before = await db().auditEvent.count({ where: { actorId: instructor.id } });

  const { events, paging } = await readLog(instructor, course.id, { actorId: 'x' });
  expect(paging).toEqual({ page: 1, pages: 2, count: EVENTS_SHOWN + before });
  expect(events[0]).toMatchObject({
    actor: { id: assistant.id },
    sentence: { key: 'gradebook.audit.overridden', values: { comment: `Note ${EVENTS_SHOWN}` } },
  });
  for (const wanted of [{ page: 2 }, { actorId: instructor.id }]) {
    const { events } = await readLog(instructor, course.id, wanted);
    expect(events.map(({ actor }) => actor.id)).toEqual(Array(before).fill(instructor.id));
  }
  await expect(readLog(assistant, course.id)).rejects.toMatchObject(refusal('forbidden'));
});

test("only the course's staff read or change grades", async () => {
  const scene = await newCourse();
  const { course, student, problem } = scene;
  const assistant = await newMember(course.id, 'assistant');
  const outsider = (await newCourse()).instructor;
  const id = await graded(student, problem, 0, UNDECIDED);
  for (const work of [
    (viewer) => readGradebook(viewer, course.id),
    (viewer) => readRecord(viewer, course.id, student.id),
    (viewer) => attemptsBy(viewer, course.id, student.id),
    (viewer) => attemptsAt(viewer, problem.id),
    (viewer) => readQueue(viewer, course.id),
    (viewer) => countWaiting(viewer, course.id),
    (viewer) => exportGradebook(viewer, course.id),
    (viewer) => previewExport(viewer, course.id, 'csv'),
    (viewer) => leaveAsGraded(viewer, id, { revision: 1 }),
    (viewer) => overrideGrade(viewer, id, { revision: 2, points: 10, comment: 'Fine.' }),
    (viewer) => takeBackOverride(viewer, id, { revision: 3 }),
  ]) {
    await expect(work(student)).rejects.toMatchObject(refusal('forbidden'));
    await expect(work(outsider)).rejects.toMatchObject(refusal('not-found'));
    await work(assistant);
  }
  for (const viewer of [student, outsider]) {
    expect(await attemptToReview(viewer, id)).toBeUndefined();
  }
  expect(await totalOf(scene, student)).toBeNull();
});
