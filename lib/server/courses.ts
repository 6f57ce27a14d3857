import { z } from 'zod';
import { recordEvent } from './audit';
import { db, type Transaction } from './database';
import { Notation } from './generated/enums';
import { parseInput, titleSchema } from './input';
import { randomJoinCode } from './joining';
import {
  authorize,
  coursesWhereMay,
  mayCreateCourse,
  type CourseAction,
  type Viewer,
} from './permissions';
import { changePeople } from './places';
import { Refusal } from './refusal';

export const EPSILON_SIGNS = ['ε', 'λ', 'Λ'] as const;
export const UNION_SIGNS = ['+', '|', '∪'] as const;

export function listCourses(viewer: Viewer) {
  return db().course.findMany({
    where: { id: { in: coursesWhereMay(viewer, 'view') } },
    orderBy: { title: 'asc' },
  });
}

export async function getCourse(viewer: Viewer, courseId: string, action: CourseAction = 'view') {
  authorize(viewer, action, courseId);
  return db().course.findUniqueOrThrow({ where: { id: courseId } });
}

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return /^[A-Z]/.test(timeZone);
  } catch {
    return false;
  }
}

const courseSchema = z.object({
  title: titleSchema,
  notation: z.enum(Notation).optional(),
  epsilonSign: z.enum(EPSILON_SIGNS).optional(),
  unionSign: z.enum(UNION_SIGNS).optional(),
  timeZone: z.string().refine(isTimeZone).optional(),
});

const readCourse = (input: unknown) =>
  parseInput(courseSchema, input, { timeZone: 'people.refusals.timeZone' });

/** Its creator becomes its instructor. It asks for no permission. */
export async function storeCourse(transaction: Transaction, creator: Viewer, input: unknown) {
  const memberships = { create: { userId: creator.id, role: 'instructor' } } as const;
  const course = await transaction.course.create({
    data: { ...readCourse(input), joinCode: randomJoinCode(), memberships },
  });
  const values = { title: course.title };
  await recordEvent(transaction, creator, course.id, { key: 'people.audit.created', values });
  return course;
}

export async function createCourse(viewer: Viewer, input: unknown) {
  if (!mayCreateCourse(viewer)) throw new Refusal('forbidden');
  return db().$transaction((transaction) => storeCourse(transaction, viewer, input));
}

/** Deadlines keep their instants, and exercises their own notation. */
export async function changeCourse(viewer: Viewer, courseId: string, input: unknown) {
  authorize(viewer, 'manage', courseId);
  const data = readCourse(input);
  await db().$transaction(async (transaction) => {
    const { title, notation, epsilonSign, unionSign, timeZone } = await transaction.course.update({
      where: { id: courseId },
      data,
    });
    const values = { title, notation, epsilonSign, unionSign, timeZone };
    await recordEvent(transaction, viewer, courseId, { key: 'people.audit.settings', values });
  });
}

/** Archiving also turns off the link to join. Answers and grades stay as they are. */
export async function archiveCourse(viewer: Viewer, courseId: string, isArchived: boolean) {
  authorize(viewer, 'manage', courseId);
  await changePeople(async (transaction) => {
    const data = { isArchived, joinCode: isArchived ? null : undefined };
    await transaction.course.update({ where: { id: courseId }, data });
    const key = isArchived ? 'people.audit.archived' : 'people.audit.unarchived';
    await recordEvent(transaction, viewer, courseId, { key });
  });
}
