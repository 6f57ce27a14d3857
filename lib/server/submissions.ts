import { studentView, type StudentExercise } from '../grading/exercise';
import { visibleGrade } from '../grading/grade';
import type { Grade } from '../grading/grade-types';
import { db } from './database';
import type { Assignment, Grade as GradeRow, Prisma } from './generated/client';
import { gradeOf, type NewGrade } from './grades';
import { rowId } from './input';
import { exercisesFor } from './instances';
import { withoutOutdatedRemarks } from './outdated-remarks';
import { authorizeSubmission, may, type Viewer } from './permissions';
import type { Problem } from './problems';
import { found } from './refusal';
import { isLate, ownDates } from './terms';
import { checkVisible, isHeldFrom } from './visibility';

export interface Submission {
  id: string;
  problemId: string;
  author: { name: string; email: string | null };
  receivedAt: Date;
  /** By its author's own deadline. */
  isLate: boolean;
  /** Null for an answer to a fixed exercise. */
  instanceId: string | null;
  /** What its author was asked, whatever has been edited since. */
  statement: StudentExercise;
  /** As it was sent, so it may be any JSON value. */
  answer: unknown;
  status: 'graded' | 'pending' | 'held';
  /** With only the feedback that the viewer may read, and before any late penalty. */
  grade: Grade | null;
  /** What staff wrote with an override, and for all answers with this one's language. */
  comment: string | null;
  staffHint: string | null;
}

type Result = Pick<Submission, 'status' | 'grade' | 'comment' | 'staffHint'>;

const detailsFor = (assignmentId: string) =>
  ({
    user: { select: { name: true, email: true, extensions: { where: { assignmentId } } } },
    grades: { orderBy: { revision: 'asc' } },
    language: true,
  }) satisfies Prisma.SubmissionInclude;

const untold = (status: Result['status']): Result => ({
  status,
  grade: null,
  comment: null,
  staffHint: null,
});

/** `grades` are all of a submission's, oldest first. */
export function resultFor(
  viewer: Viewer,
  assignment: Assignment,
  grades: NewGrade[],
  staffHint: string | null,
): Result {
  const [first, current] = [grades.at(0), grades.at(-1)];
  if (!first || !current) return untold('pending');
  const level = may(viewer, 'review', assignment.courseId) ? 'hints' : assignment.feedbackLevel;
  const told = (row: NewGrade) => visibleGrade(gradeOf(row), level);
  if (!isHeldFrom(viewer, assignment)) {
    // A score that staff gave a whole group is never left unexplained.
    const showsHint = level !== 'verdict' || current.cause === 'group';
    return {
      status: 'graded',
      grade: told(current),
      comment: current.comment ?? null,
      staffHint: showsHint && current.verdict === 'incorrect' ? staffHint : null,
    };
  }
  // Only the first grade of an unreadable answer is sure to owe nothing to the reference.
  return first.verdict === 'invalid' ? { ...untold('graded'), grade: told(first) } : untold('held');
}

type Context = Pick<Problem, 'id' | 'versionId' | 'reopenedAt' | 'reopenedUntil'> & {
  assignment: Assignment;
};

type Row = Pick<Submission, 'id' | 'instanceId'> & { grades: GradeRow[] };

/** By the submission's id, each under the version that first graded it. */
async function statementsOf(rows: Row[], problem: Context) {
  const versionOf = ({ grades }: Row) => (grades.at(0) ?? problem).versionId;
  const statements = new Map<string, StudentExercise>();
  for (const versionId of new Set(rows.map(versionOf))) {
    const part = rows.filter((row) => versionOf(row) === versionId);
    const exercises = await exercisesFor(part, versionId);
    part.forEach(({ id }, index) => statements.set(id, studentView(exercises[index])));
  }
  return statements;
}

async function findSubmissions(
  viewer: Viewer,
  problem: Context,
  query: Pick<Prisma.SubmissionFindManyArgs, 'where' | 'skip' | 'take'>,
): Promise<Submission[]> {
  const { assignment } = problem;
  const rows = await db().submission.findMany({
    ...query,
    include: detailsFor(assignment.id),
    orderBy: [{ receivedAt: 'desc' }, { id: 'desc' }],
  });
  const hashes = rows.flatMap(({ language }) => language?.hash ?? []);
  const where = { problemId: problem.id, languageHash: { in: hashes } };
  const notes = hashes.length > 0 ? await db().groupNote.findMany({ where }) : [];
  const statements = await statementsOf(rows, problem);
  const grades = await Promise.all(
    rows.map((row) => withoutOutdatedRemarks(row.grades, problem.versionId)),
  );
  return rows.map(({ user: { extensions, ...author }, ...row }, index) => {
    const note = notes.find(({ languageHash }) => languageHash === row.language?.hash);
    const answer: unknown = JSON.parse(row.answerJson);
    return {
      id: row.id,
      problemId: row.problemId,
      author,
      receivedAt: row.receivedAt,
      isLate: isLate(ownDates(assignment, extensions.at(0)), problem, row.receivedAt),
      instanceId: row.instanceId,
      statement: found(statements.get(row.id)),
      answer,
      ...resultFor(viewer, assignment, grades[index], note?.hint ?? null),
    };
  });
}

export async function getSubmission(viewer: Viewer, submissionId: string): Promise<Submission> {
  const where = { id: rowId(submissionId) };
  const select = { userId: true, problem: { include: { assignment: true } } } as const;
  const { userId, problem } = found(await db().submission.findUnique({ where, select }));
  authorizeSubmission(viewer, userId, problem.assignment.courseId);
  checkVisible(viewer, problem.assignment);
  return found((await findSubmissions(viewer, problem, { where })).at(0));
}

export const PAGE_SIZE = 20;

/** Newest first: the viewer's own. Pages count from 1. */
export async function listSubmissions(
  viewer: Viewer,
  problem: Problem,
  { page = 1 } = {},
): Promise<{ submissions: Submission[]; hasMore: boolean }> {
  const submissions = await findSubmissions(viewer, problem, {
    where: { problemId: problem.id, userId: viewer.id },
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE + 1,
  });
  return { submissions: submissions.slice(0, PAGE_SIZE), hasMore: submissions.length > PAGE_SIZE };
}

/** Those of students, by problem id, for problems of one course that the viewer may review. */
export async function countSubmissions(viewer: Viewer, problems: Problem[]) {
  const reviewed = problems.filter(({ assignment }) => may(viewer, 'review', assignment.courseId));
  const courseIds = [...new Set(reviewed.map(({ assignment }) => assignment.courseId))];
  const groups = await db().submission.groupBy({
    by: 'problemId',
    where: {
      problemId: { in: reviewed.map(({ id }) => id) },
      user: { memberships: { some: { courseId: { in: courseIds }, role: 'student' } } },
    },
    _count: true,
  });
  return new Map(groups.map(({ problemId, _count }) => [problemId, _count]));
}
