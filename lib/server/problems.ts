import { z } from 'zod';
import { studentView } from '../grading/exercise';
import { changeAssignment, ownContext } from './assignments';
import { db, type Transaction } from './database';
import { statementOf } from './exercise-versions';
import { versionToAssign } from './exercises';
import type { Assignment, Prisma } from './generated/client';
import { parseInput, rowId, titleSchema } from './input';
import { ownExercise } from './instances';
import { authorize, type CourseAction, type Viewer } from './permissions';
import { readProblem, type ProblemRow } from './problem-row';
import { found, Refusal } from './refusal';
import { checkVisible, whereVisible } from './visibility';

const contextFor = (viewer: Viewer) =>
  ({
    assignment: { include: ownContext(viewer) },
    version: { select: { exercise: { select: { id: true, slug: true } } } },
  }) satisfies Prisma.ProblemInclude;

async function present(viewer: Viewer, { version, ...problem }: ProblemRow) {
  const { exercise, instanceId } = await ownExercise(viewer, problem);
  const { id: exerciseId, slug } = version.exercise;
  return { ...problem, exerciseId, slug, instanceId, statement: studentView(exercise) };
}

/**
 * A problem as a student may see it. The statement is that of the viewer's own instance, where the
 * exercise is generated. Of its assignment's extensions it has only the viewer's.
 */
export type Problem = Awaited<ReturnType<typeof present>>;

/** All that the viewer may see, or those of one course or assignment, in the order they were set. */
export async function listProblems(
  viewer: Viewer,
  assignment: { courseId?: string; id?: string } = {},
): Promise<Problem[]> {
  const problems = await db().problem.findMany({
    where: { assignment: { AND: [whereVisible(viewer), assignment] } },
    include: contextFor(viewer),
    orderBy: [{ assignmentId: 'asc' }, { position: 'asc' }],
  });
  return Promise.all(problems.map((problem) => present(viewer, problem)));
}

export async function getProblem(
  viewer: Viewer,
  problemId: string,
  action: CourseAction = 'view',
): Promise<Problem> {
  const problem = found(await readProblem(rowId(problemId), viewer.id));
  checkVisible(viewer, problem.assignment);
  authorize(viewer, action, problem.assignment.courseId);
  return present(viewer, problem);
}

/** The problems right before and after it, which whoever may see it may see too. */
export async function neighboursOf({ id, assignmentId }: Problem) {
  const all = await db().problem.findMany({
    where: { assignmentId },
    select: { id: true, versionId: true },
    orderBy: { position: 'asc' },
  });
  const place = all.findIndex((problem) => problem.id === id);
  const neighbours = [];
  for (const [side, problem] of [
    ['previous', all[place - 1]],
    ['next', all[place + 1]],
  ] as const) {
    if (!problem) continue;
    neighbours.push({ id: problem.id, side, title: (await statementOf(problem.versionId)).title });
  }
  return neighbours;
}

export const pointsSchema = z.int().min(0).max(1000);

export async function appendProblem(
  transaction: Transaction,
  { id: assignmentId, courseId }: Assignment,
  { exercise, points }: { exercise: string; points: number },
) {
  const versionId = await versionToAssign(transaction, courseId, exercise);
  const siblings = await transaction.problem.findMany({
    where: { assignmentId },
    select: { position: true, version: { select: { exercise: { select: { slug: true } } } } },
  });
  if (siblings.some(({ version }) => version.exercise.slug === exercise)) {
    throw new Refusal('already-added');
  }
  const position = Math.max(0, ...siblings.map((sibling) => sibling.position)) + 1;
  return transaction.problem.create({ data: { assignmentId, versionId, position, points } });
}

const choiceSchema = z.object({
  exercises: z.array(titleSchema).min(1).max(500),
  points: pointsSchema,
});

/** `input.exercises` are ids of the course's exercises or the library's. It adds all or none. */
export function addProblems(viewer: Viewer, assignmentId: string, input: unknown) {
  return changeAssignment(viewer, assignmentId, 'edit', async (transaction, assignment, log) => {
    const reasons = { exercises: 'assignments.refusals.noneChosen' } as const;
    const { exercises, points } = parseInput(choiceSchema, input, reasons);
    const added = [];
    for (const exercise of exercises) {
      added.push(await appendProblem(transaction, assignment, { exercise, points }));
      await log('assignments.audit.added', { exercise, points });
    }
    return added;
  });
}
