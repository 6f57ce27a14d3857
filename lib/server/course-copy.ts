import { z } from 'zod';
import { recordEvent } from './audit';
import { getCourse } from './courses';
import { db, type Transaction } from './database';
import { LATEST_VERSION, lockExercises } from './exercise-versions';
import type { Course } from './generated/client';
import { parseInput, titleSchema } from './input';
import { randomJoinCode } from './joining';
import { mayCreateCourse, type Viewer } from './permissions';
import { found, Refusal } from './refusal';
import { MAX_SHIFT_DAYS, shiftDates } from './wall-clock';

const copySchema = z.object({
  title: titleSchema,
  days: z.int().min(-MAX_SHIFT_DAYS).max(MAX_SHIFT_DAYS),
});

const REASONS = { title: 'assignments.refusals.title', days: 'assignments.refusals.days' } as const;

/** Each starts afresh from its newest version. Gives that and its copy, by the exercise's id. */
async function copyExercises(transaction: Transaction, from: Course, to: Course) {
  const exercises = await transaction.exercise.findMany({
    where: { courseId: from.id },
    include: { versions: { ...LATEST_VERSION, select: { id: true, definitionJson: true } } },
    orderBy: { id: 'asc' },
  });
  const versionIds = new Map<string, { newest: string; copy: string }>();
  for (const { id, slug, versions } of exercises) {
    const [{ id: newest, definitionJson }] = versions;
    const copy = await transaction.exerciseVersion.create({
      data: { definitionJson, number: 1, exercise: { create: { courseId: to.id, slug } } },
    });
    versionIds.set(id, { newest, copy: copy.id });
  }
  return versionIds;
}

async function copyAssignments(transaction: Transaction, from: Course, to: Course, days: number) {
  const versionIds = await copyExercises(transaction, from, to);
  const assignments = await transaction.assignment.findMany({
    where: { courseId: from.id },
    include: {
      problems: { include: { version: true, groupNotes: { omit: { problemId: true } } } },
    },
    omit: { id: true },
    orderBy: { id: 'asc' },
  });
  for (const { problems, releasedAt, ...assignment } of assignments) {
    const create = problems.map(({ position, points, version, groupNotes }) => {
      const { newest, copy } = found(versionIds.get(version.exerciseId));
      // What staff said of wrong answers to an older version may not hold for the newest.
      const data = version.id === newest ? groupNotes : [];
      return { position, points, versionId: copy, groupNotes: { createMany: { data } } };
    });
    await transaction.assignment.create({
      data: {
        ...assignment,
        ...shiftDates(assignment, days, from.timeZone),
        courseId: to.id,
        isDraft: true,
        holdsFeedback: assignment.holdsFeedback || releasedAt !== null,
        problems: { create },
      },
    });
  }
}

/**
 * A new course with the same exercises, and the assignments as drafts, `input.days` later on the
 * course's clocks. Its only member is whoever copies it.
 */
export async function copyCourse(viewer: Viewer, courseId: string, input: unknown) {
  const original = await getCourse(viewer, courseId, 'manage');
  if (!mayCreateCourse(viewer)) {
    throw new Refusal('forbidden', undefined, { key: 'assignments.refusals.mayNotCopy' });
  }
  const { title, days } = parseInput(copySchema, input, REASONS);
  const { notation, epsilonSign, unionSign, timeZone } = original;
  return db().$transaction(async (transaction) => {
    await lockExercises(transaction, original.id);
    const memberships = { create: { userId: viewer.id, role: 'instructor' } } as const;
    const copy = await transaction.course.create({
      data: {
        title,
        notation,
        epsilonSign,
        unionSign,
        timeZone,
        memberships,
        joinCode: randomJoinCode(),
      },
    });
    await copyAssignments(transaction, original, copy, days);
    const values = { from: original.title, to: title, days };
    for (const { id } of [original, copy]) {
      await recordEvent(transaction, viewer, id, { key: 'assignments.audit.copied', values });
    }
    return copy;
  });
}
