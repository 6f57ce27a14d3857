// What an assignment keeps from students. Staff see everything.
import type { Assignment, Prisma } from './generated/client';
import { coursesWhereMay, may, type Viewer } from './permissions';
import { Refusal } from './refusal';
import { hasOpened } from './terms';

/** `hasOpened` as a condition of a query. */
function whereOpened(now: Date): Prisma.AssignmentWhereInput {
  return { isDraft: false, OR: [{ opensAt: null }, { opensAt: { lte: now } }] };
}

/** The assignments of which the viewer may know, as a condition of a query. */
export function whereVisible(viewer: Viewer): Prisma.AssignmentWhereInput {
  return {
    OR: [
      { courseId: { in: coursesWhereMay(viewer, 'review') } },
      { courseId: { in: coursesWhereMay(viewer, 'view') }, ...whereOpened(new Date()) },
    ],
  };
}

/** To a student, a draft or an assignment that has yet to open does not exist. */
export function checkVisible(viewer: Viewer, assignment: Assignment, now = new Date()): void {
  if (!hasOpened(assignment, now) && !may(viewer, 'review', assignment.courseId)) {
    throw new Refusal('not-found');
  }
}

/** In an exam, a student learns nothing of a readable answer until staff release the grades. */
export function isHeldFrom(
  viewer: Viewer,
  { holdsFeedback, courseId }: Pick<Assignment, 'holdsFeedback' | 'courseId'>,
): boolean {
  return holdsFeedback && !may(viewer, 'review', courseId);
}
