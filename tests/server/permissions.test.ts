import { expect, test } from 'vitest';
import {
  createAssignment,
  getAssignment,
  listAssignments,
  closeAssignment,
  deleteAssignment,
  publishAssignment,
  releaseGrades,
  updateAssignment,
} from '../../lib/server/assignments';
import { createCourse, getCourse, listCourses } from '../../lib/server/courses';
import { copyCourse } from '../../lib/server/course-copy';
import { addExercise } from '../../lib/server/exercise-editing';
import { listCourseExercises } from '../../lib/server/exercises';
import { grantExtension, listExtensions, revokeExtension } from '../../lib/server/extensions';
import { moveProblem, removeProblem, setPoints } from '../../lib/server/problem-edits';
import type { Viewer } from '../../lib/server/permissions';
import { getProblem, listProblems } from '../../lib/server/problems';
import { countSubmissions, getSubmission, listSubmissions } from '../../lib/server/submissions';
import { addProblem, definition, handIn, newCourse, newMember, refusal, RIGHT } from './fixtures';

type World = Awaited<ReturnType<typeof newCourse>>;
type Deed = (viewer: Viewer, world: World) => Promise<unknown>;

const FOR_MEMBERS: Record<string, Deed> = {
  'see the course': (viewer, { course }) => getCourse(viewer, course.id),
  'list assignments': (viewer, { course }) => listAssignments(viewer, course.id),
  'see an assignment': (viewer, { assignment }) => getAssignment(viewer, assignment.id, 'view'),
  'see a problem': (viewer, { problem }) => getProblem(viewer, problem.id),
  submit: (viewer, { problem }) => handIn(viewer, problem.id, { answer: RIGHT }),
};

const FOR_STAFF: Record<string, Deed> = {
  'create an assignment': (viewer, { course }) =>
    createAssignment(viewer, course.id, { title: 'A', feedbackLevel: 'hints', attemptLimit: null }),
  'close an assignment': (viewer, { assignment }) => closeAssignment(viewer, assignment.id),
  'change an assignment': (viewer, { assignment }) =>
    updateAssignment(viewer, assignment.id, { title: 'B' }),
  'withdraw an assignment': (viewer, { assignment }) =>
    publishAssignment(viewer, assignment.id, false),
  'release grades': (viewer, { assignment }) => releaseGrades(viewer, assignment.id),
  'delete an assignment': (viewer, { assignment }) => deleteAssignment(viewer, assignment.id),
  'list extensions': (viewer, { assignment }) => listExtensions(viewer, assignment.id),
  'grant an extension': (viewer, { assignment, student }) =>
    grantExtension(viewer, assignment.id, { userId: student.id, extraAttempts: 1 }),
  'revoke an extension': (viewer, { assignment, student }) =>
    revokeExtension(viewer, assignment.id, student.id),
  'change points': (viewer, { problem }) => setPoints(viewer, problem.id, { points: 1 }),
  'move a problem': (viewer, { problem }) => moveProblem(viewer, problem.id, 'up'),
  'remove a problem': (viewer, { problem }) => removeProblem(viewer, problem.id),
  'copy the course': (viewer, { course }) =>
    copyCourse({ ...viewer, mayCreateCourses: true }, course.id, { title: 'B', days: 7 }),
  'list exercises': (viewer, { course }) => listCourseExercises(viewer, course.id),
  'write an exercise': (viewer, { course, assignment }) =>
    addExercise(viewer, course.id, { fields: definition() }, assignment.id),
  'add a problem': (viewer, { assignment }) =>
    addProblem(viewer, assignment.id, { exercise: 'even-ones', points: 1 }),
};

/** As the instructor, a student, and the instructor of another course. */
async function outcomesOf(deed: Deed) {
  const [world, other] = [await newCourse({ attemptLimit: 5 }), await newCourse()];
  const outcomes = [];
  // The instructor comes last, since some deeds leave nothing for the others to ask for.
  for (const viewer of [other.instructor, world.student, world.instructor]) {
    outcomes.unshift(
      await deed(viewer, world).then(
        () => 'done',
        (error) => error.code,
      ),
    );
  }
  return outcomes;
}

test.each(Object.entries(FOR_MEMBERS))('only members may %s', async (_, deed) => {
  expect(await outcomesOf(deed)).toEqual(['done', 'done', 'not-found']);
});

test.each(Object.entries(FOR_STAFF))('only staff may %s', async (_, deed) => {
  expect(await outcomesOf(deed)).toEqual(['done', 'forbidden', 'not-found']);
});

test('a submission is for its author and the staff', async () => {
  const { student, classmate, instructor, problem } = await newCourse();
  const stranger = (await newCourse()).instructor;
  const { id } = await handIn(student, problem.id, { answer: RIGHT });
  for (const viewer of [student, instructor]) {
    expect(await getSubmission(viewer, id)).toMatchObject({ id });
  }
  expect((await listSubmissions(student, problem)).submissions).toMatchObject([{ id }]);
  for (const viewer of [classmate, stranger]) {
    await expect(getSubmission(viewer, id)).rejects.toMatchObject(refusal('not-found'));
    expect((await listSubmissions(viewer, problem)).submissions).toEqual([]);
    expect((await countSubmissions(viewer, [problem])).size).toBe(0);
  }
  expect((await countSubmissions(instructor, [problem])).get(problem.id)).toBe(1);
});

test('lists hold nothing of other courses', async () => {
  const [{ student, course, problem }, other] = [await newCourse(), await newCourse()];
  expect(await listCourses(student)).toEqual([course]);
  expect(await listProblems(student)).toEqual([problem]);
  expect(await listProblems(student, { courseId: other.course.id })).toEqual([]);
});

test('only an administrator creates courses', async () => {
  const { course, instructor } = await newCourse();
  const administrator = await newMember(course.id, 'student', { isAdmin: true });
  await expect(createCourse(instructor, { title: 'Logic' })).rejects.toMatchObject(
    refusal('forbidden'),
  );
  expect(await createCourse(administrator, { title: 'Logic' })).toMatchObject({ title: 'Logic' });
});

test('an id that is none is not found', async () => {
  const { student } = await newCourse();
  for (const get of [getCourse, getProblem, getSubmission]) {
    await expect(get(student, "1' or '1")).rejects.toMatchObject(refusal('not-found'));
  }
});
