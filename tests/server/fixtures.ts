import { randomUUID } from 'node:crypto';
import { findViewer } from '../../lib/server/accounts';
import { db } from '../../lib/server/database';
import { addExercise } from '../../lib/server/exercise-editing';
import type { Role } from '../../lib/server/generated/enums';
import { ensureGraded } from '../../lib/server/grader/queue';
import type { Viewer } from '../../lib/server/permissions';
import { addProblems, getProblem } from '../../lib/server/problems';
import { progressOn } from '../../lib/server/progress';
import { getSubmission } from '../../lib/server/submissions';
import { submit } from '../../lib/server/submit';

export const RIGHT = { regex: '(a+b)*aba(a+b)*' };
export const WRONG = { regex: '(a+b)*aba' };
export const UNREADABLE = { regex: '(a+b' };

export const refusal = (code: string, field?: string) => ({ name: 'Refusal', code, field });

/** Waits for the grade however slow the machine is, which `submit` alone does not. */
export async function handIn(...[viewer, problemId, sent]: Parameters<typeof submit>) {
  const { id } = await submit(viewer, problemId, sent);
  await ensureGraded(id);
  return getSubmission(viewer, id);
}

export async function newMember(courseId: string, role: Role, { isAdmin = false } = {}) {
  const email = `${randomUUID()}@example.org`;
  const { id } = await db().user.create({
    data: {
      email,
      name: role,
      passwordHash: '',
      isAdmin,
      memberships: { create: { courseId, role } },
    },
  });
  return { ...(await findViewer({ id }))!, email };
}

export const addProblem = async (viewer, assignmentId, { exercise, points }) =>
  (await addProblems(viewer, assignmentId, { exercises: [exercise], points }))[0];

/** A course with an instructor, two students, and one published assignment with one problem. */
export async function newCourse({
  exercise = 'contains-aba',
  ...terms
}: Record<string, unknown> = {}) {
  const course = await db().course.create({ data: { title: 'Automata' } });
  const instructor = await newMember(course.id, 'instructor');
  const student = await newMember(course.id, 'student');
  const classmate = await newMember(course.id, 'student');
  const assignment = await db().assignment.create({
    data: { courseId: course.id, title: 'Sheet', feedbackLevel: 'hints', ...terms },
  });
  const { id } = await addProblem(instructor, assignment.id, { exercise, points: 10 });
  const problem = await getProblem(instructor, id);
  return { course, instructor, student, classmate, assignment, problem };
}

export const definition = (changes = {}) => ({
  format: 1,
  kind: 'language',
  title: 'Only a',
  prompt: 'Words of $a$ alone.',
  alphabet: ['a', 'b'],
  reference: { regex: 'a*' },
  ...changes,
});

/** Writes an exercise into a course's assignment, and gives the id of its problem. */
export async function setExercise({ instructor, course, assignment }, fields) {
  const { id: exerciseId } = await addExercise(instructor, course.id, { fields }, assignment.id);
  return (await db().problem.findFirstOrThrow({ where: { version: { exerciseId } } })).id;
}

export async function progressOf(viewer: Viewer, { id }: { id: string }) {
  return (await progressOn(viewer, [await getProblem(viewer, id)])).get(id)!;
}

/** A submission's second grade, by default an override. */
export function addGrade(submissionId: string, { versionId }: { versionId: string }, grade) {
  const data = { cause: 'override', verdict: 'incorrect', feedbackJson: '[]', needsReview: false };
  return db().grade.create({ data: { submissionId, versionId, revision: 2, ...data, ...grade } });
}
