import { z } from 'zod';
import { isFields } from '../formats/shape';
import { studentView, type Exercise, type StudentExercise } from '../grading/exercise';
import { isKindName } from '../grading/kinds';
import { db, lock, type Transaction } from './database';
import { gradesAlike } from './exercise-likeness';

/** Versions never change, so nothing here goes stale. */
const definitions = new Map<string, Exercise>();
const MOST_KEPT = 5000;

/**
 * A version was checked before it was stored, and checking again could stall the web process. So a
 * kind that gains a field with a default needs a migration that fills it in.
 */
const storedSchema = z.custom<Exercise>((data) => isFields(data) && isKindName(data.kind));

export const readStored = (json: string): Exercise => storedSchema.parse(JSON.parse(json));

/** The exercise with its reference. This is for the grader and staff: students get `statementOf`. */
export async function definitionOf(
  versionId: string,
  reader: Transaction = db(),
): Promise<Exercise> {
  const kept = definitions.get(versionId);
  if (kept) return kept;
  const { definitionJson } = await reader.exerciseVersion.findUniqueOrThrow({
    where: { id: versionId },
    select: { definitionJson: true },
  });
  const definition = readStored(definitionJson);
  if (definitions.size >= MOST_KEPT) definitions.clear();
  definitions.set(versionId, definition);
  return definition;
}

export async function statementOf(versionId: string): Promise<StudentExercise> {
  return studentView(await definitionOf(versionId));
}

export async function versionsGradeAlike(first: string, second: string): Promise<boolean> {
  return first === second || gradesAlike(await definitionOf(first), await definitionOf(second));
}

/** Stores a new exercise of a course, and gives the id of its first version. */
export async function storeExercise(
  transaction: Transaction,
  place: { courseId: string; slug: string },
  definition: Exercise,
): Promise<string> {
  const version = await transaction.exerciseVersion.create({
    data: { number: 1, definitionJson: JSON.stringify(definition), exercise: { create: place } },
  });
  return version.id;
}

export const LATEST_VERSION = { orderBy: { number: 'desc' }, take: 1 } as const;

/** Whoever adds, changes, deletes or sets one of a course's exercises takes this lock first. */
export const lockExercises = (transaction: Transaction, courseId: string) =>
  lock(transaction, `exercises ${courseId}`);

/** Stores the next version, and moves to it each problem where that can change no grade. */
export async function storeVersion(
  transaction: Transaction,
  { exerciseId, number }: { exerciseId: string; number: number },
  definition: Exercise,
): Promise<void> {
  const { id: versionId } = await transaction.exerciseVersion.create({
    data: { exerciseId, number: number + 1, definitionJson: JSON.stringify(definition) },
  });
  // Waits for the submissions that are being stored, so that each of them is seen below.
  await transaction.$executeRaw`
    SELECT 1 FROM "Problem" p JOIN "ExerciseVersion" v ON v.id = p."versionId"
    WHERE v."exerciseId" = ${exerciseId}::uuid ORDER BY p.id FOR UPDATE OF p`;
  for (const problem of await transaction.problem.findMany({
    where: { version: { exerciseId } },
  })) {
    const where = { problemId: problem.id };
    const isAnswered = await transaction.submission.findFirst({ where, select: { id: true } });
    const present = await definitionOf(problem.versionId, transaction);
    if (isAnswered && !gradesAlike(present, definition)) continue;
    await transaction.problem.update({ where: { id: problem.id }, data: { versionId } });
  }
}
