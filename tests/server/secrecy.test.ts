import { describe, expect, test } from 'vitest';
import { setGroupNote } from '../../lib/server/answer-groups';
import { releaseGrades } from '../../lib/server/assignments';
import { db } from '../../lib/server/database';
import { recordFirstGrade } from '../../lib/server/first-grades';
import { getProblem } from '../../lib/server/problems';
import { getSolution, hintsFor } from '../../lib/server/solutions';
import { getSubmission, listSubmissions } from '../../lib/server/submissions';
import { receive } from '../../lib/server/submit';
import { after, DUE, HOUR, setClock } from './clock';
import {
  addProblem,
  addGrade,
  definition,
  handIn,
  newCourse,
  newMember,
  progressOf,
  refusal,
  RIGHT,
  setExercise,
  UNREADABLE,
  WRONG,
} from './fixtures';

/** With a problem whose exercise has hints and a solution. */
async function newHelpfulCourse(terms) {
  const world = await newCourse(terms);
  const id = await setExercise(
    world,
    definition({ hints: ['First', 'Second'], solution: 'Because' }),
  );
  return { ...world, other: world.problem, problem: await getProblem(world.student, id) };
}

describe('an exam', () => {
  const EXAM = { holdsFeedback: true, attemptLimit: 2 };

  test('looks the same after a right, a wrong and an undecided answer, until its release', async () => {
    const { course, instructor, assignment, problem } = await newCourse(EXAM);
    const students = await Promise.all([1, 2, 3].map(() => newMember(course.id, 'student')));
    await handIn(students[0], problem.id, { answer: RIGHT });
    const wrong = await handIn(students[1], problem.id, { answer: WRONG });
    const { id: undecided } = await receive(students[2], problem, { answer: WRONG });
    await recordFirstGrade({ id: undecided, problemId: problem.id }, problem.versionId, {
      grade: { verdict: 'undecided', score: 0, feedback: [] },
    });
    expect(wrong).toMatchObject({ status: 'held', grade: null });
    expect(await getSubmission(instructor, wrong.id)).toMatchObject({ status: 'graded' });
    for (const student of students) {
      expect((await listSubmissions(student, problem)).submissions).toMatchObject([
        { status: 'held', grade: null },
      ]);
      expect(await progressOf(student, problem)).toEqual({
        isOpen: true,
        isLate: false,
        attempts: 1,
        allowance: { limit: 2, left: 1, nextAt: null },
        score: null,
      });
    }

    await releaseGrades(instructor, assignment.id);
    expect((await getSubmission(students[1], wrong.id)).grade?.verdict).toBe('incorrect');
    expect(await progressOf(students[0], problem)).toMatchObject({ score: 1 });
    expect(await progressOf(students[2], problem)).toMatchObject({ allowance: { left: 2 } });
  });

  test('tells at once that an answer is unreadable, but not what staff make of it', async () => {
    const { student, problem } = await newCourse(EXAM);
    const sent = await handIn(student, problem.id, { answer: UNREADABLE });
    expect(sent).toMatchObject({ status: 'graded', grade: { verdict: 'invalid' } });
    await addGrade(sent.id, problem, { score: 0.5, comment: 'Nearly' });
    expect(await getSubmission(student, sent.id)).toEqual(sent);
    expect((await progressOf(student, problem)).allowance?.left).toBe(2);
  });

  test("holds back the staff's comments and hints, which then reach the student", async () => {
    const { instructor, student, assignment, problem } = await newCourse(EXAM);
    const { id } = await handIn(student, problem.id, { answer: WRONG });
    await addGrade(id, problem, { score: 0.5, comment: 'Nearly' });
    const { hash } = await db().submissionLanguage.upsert({
      where: { submissionId: id },
      create: { submissionId: id, hash: 'ends in aba' },
      update: {},
    });
    await db().groupNote.create({
      data: { problemId: problem.id, languageHash: hash, hint: 'And after aba?' },
    });
    expect(await getSubmission(student, id)).toMatchObject({ comment: null, staffHint: null });
    await releaseGrades(instructor, assignment.id);
    expect(await getSubmission(student, id)).toMatchObject({
      comment: 'Nearly',
      staffHint: 'And after aba?',
    });
  });
});

test.each([
  ['counterexamples', null, 'And after aba?'],
  ['verdict', null, null],
  ['verdict', 40, 'And after aba?'],
])(
  "at the level %s and %j percent, a group's hint is %j",
  async (feedbackLevel, percent, shown) => {
    const { instructor, student, problem } = await newCourse({ feedbackLevel });
    const { id } = await handIn(student, problem.id, { answer: WRONG });
    const { hash } = await db().submissionLanguage.findUniqueOrThrow({
      where: { submissionId: id },
    });
    const hint = 'And after aba?';
    await setGroupNote(instructor, problem.id, { languageHash: hash, hint, percent });
    expect((await getSubmission(student, id)).staffHint).toBe(shown);
    expect((await getSubmission(instructor, id)).staffHint).toBe(hint);
  },
);

test.each([
  [{}, ['First', 'Second']],
  [{ feedbackLevel: 'counterexamples' }, []],
  [{ holdsFeedback: true }, []],
])("under %j the author's hints are %j", async (terms, hints) => {
  const { student, problem } = await newHelpfulCourse(terms);
  expect(await hintsFor(student, problem)).toEqual(hints);
  expect(JSON.stringify(problem)).not.toMatch(/First|Because/);
});

describe('a solution', () => {
  const SHOWN = { showsSolutions: true, dueAt: DUE, closesAt: after(DUE, HOUR) };
  const SOLUTION = { text: 'Because', answer: { regex: 'a*' } };

  test('waits for another assignment that sets the same exercise', async () => {
    const { course, instructor, student, problem } = await newHelpfulCourse(SHOWN);
    const closesAt = after(DUE, 3 * HOUR);
    const retake = await db().assignment.create({
      data: { courseId: course.id, title: 'Retake', feedbackLevel: 'verdict', closesAt },
    });
    await addProblem(instructor, retake.id, { exercise: problem.slug, points: 1 });
    setClock(closesAt);
    await expect(getSolution(student, problem.id)).rejects.toMatchObject(refusal('not-found'));
    setClock(closesAt, 1);
    expect(await getSolution(student, problem.id)).toMatchObject(SOLUTION);
  });

  test('appears a millisecond after the last extension and reopening end', async () => {
    const { student, classmate, assignment, problem, other } = await newHelpfulCourse(SHOWN);
    async function expectFrom(hours: number) {
      setClock(DUE, hours * HOUR);
      await expect(getSolution(student, problem.id)).rejects.toMatchObject(refusal('not-found'));
      setClock(DUE, hours * HOUR + 1);
      expect(await getSolution(student, problem.id)).toMatchObject(SOLUTION);
    }
    await expectFrom(1);
    await db().extension.create({
      data: { assignmentId: assignment.id, userId: classmate.id, dueAt: after(DUE, 5 * HOUR) },
    });
    await expectFrom(6);
    await db().problem.update({
      where: { id: other.id },
      data: { reopenedAt: DUE, reopenedUntil: after(DUE, 9 * HOUR) },
    });
    await expectFrom(9);
  });

  test.each([{ showsSolutions: false }, { closesAt: null }, { holdsFeedback: true }])(
    'is only for staff under %j',
    async (terms) => {
      const { course, student, problem } = await newHelpfulCourse({ ...SHOWN, ...terms });
      setClock(DUE, 1000 * HOUR);
      await expect(getSolution(student, problem.id)).rejects.toMatchObject(refusal('not-found'));
      expect(await getSolution(await newMember(course.id, 'assistant'), problem.id)).toMatchObject(
        SOLUTION,
      );
    },
  );
});
