import { z } from 'zod';
import { feedback } from '../grading/feedback';
import { FEEDBACK_LEVELS, type Feedback, type Grade } from '../grading/grade-types';
import { catalog, type MessageKey } from '../messages/catalog';
import type { Text } from '../messages/text';
import { lock, type Transaction } from './database';
import type { Grade as GradeRow, Prisma } from './generated/client';
import { queueScoresOfSubmissions } from './lti/score-queue';
import { found } from './refusal';
import { sql } from './statements';

const textSchema: z.ZodType<Text> = z.lazy(() =>
  z.object({
    key: z.custom<MessageKey>((key) => typeof key === 'string' && Object.hasOwn(catalog, key)),
    values: z.record(z.string(), z.union([z.string(), z.number(), textSchema])).optional(),
  }),
);

const feedbackSchema: z.ZodType<Feedback[]> = z.array(
  z.looseObject({
    code: z.string(),
    message: z.string(),
    text: textSchema,
    level: z.enum(FEEDBACK_LEVELS),
  }),
);

export function gradeOf({ verdict, score, feedbackJson, needsReview }: NewGrade): Grade {
  const said = feedbackSchema.parse(JSON.parse(feedbackJson));
  return { verdict, score, feedback: said, ...(needsReview && { needsReview }) };
}

export function columnsOf({ verdict, score, feedback: said, needsReview }: Grade) {
  return { verdict, score, feedbackJson: JSON.stringify(said), needsReview: needsReview ?? false };
}

export const gradesLock = (problemId: string) => `grades ${problemId}`;

/**
 * Whoever changes a problem's grades, version or group notes holds this lock. First grades hold it
 * `shared`: they can't conflict with each other, but must not slip past such a change.
 */
export async function lockGrades(transaction: Transaction, problemId: string, mode?: 'shared') {
  await lock(transaction, gradesLock(problemId), mode);
}

export type NewGrade = Prisma.GradeCreateManyInput;

/** One statement with one parameter, which costs far less than Prisma's `createMany`. */
export const insertGrades = (rows: NewGrade[]) => sql`
  INSERT INTO "Grade" ("submissionId", revision, "versionId", cause, verdict, score,
    "feedbackJson", "needsReview", comment, "regradeId", "createdAt")
  SELECT *, ${new Date().toISOString()}::timestamptz
  FROM json_to_recordset(${JSON.stringify(rows)}::text::json) AS given (
    "submissionId" uuid, revision int, "versionId" uuid, cause "GradeCause", verdict "Verdict",
    score float8, "feedbackJson" text, "needsReview" boolean, comment text, "regradeId" uuid
  )`;

/** The row after `current`. It keeps what isn't changed, except the comment and the regrade. */
export function following(
  { submissionId, revision, versionId, verdict, score, feedbackJson, needsReview }: NewGrade,
  changes: Partial<NewGrade> & Pick<NewGrade, 'cause'>,
): NewGrade {
  const kept = { submissionId, versionId, verdict, score, feedbackJson, needsReview };
  return { ...kept, ...changes, revision: revision + 1 };
}

/** Grades after the first, which must follow what was read under `lockGrades`. */
export async function appendGrades(transaction: Transaction, rows: NewGrade[]): Promise<void> {
  await transaction.$executeRaw(insertGrades(rows));
  const ids = rows.map(({ submissionId }) => submissionId);
  await transaction.$executeRaw(queueScoresOfSubmissions(sql`${ids}::uuid[]`));
}

export function appendGrade(transaction: Transaction, ...row: Parameters<typeof following>) {
  return appendGrades(transaction, [following(...row)]);
}

/** The latest of some rows, oldest first, that the grader gave and no person did. */
export function computedOf(rows: GradeRow[]): GradeRow {
  return found(rows.findLast(({ cause }) => cause === 'submission' || cause === 'regrade'));
}

/** The code of the note on a grade that a regrade has left as it was. */
export const KEPT_SCORE = 'kept-score';

/** For a grade whose score is no longer the one that its feedback explains. */
export const withoutCredit = (said: Feedback[]) =>
  said.filter(({ code }) => !['credit', 'staff-score', KEPT_SCORE].includes(code));

type GroupScore = { score: number | null } | undefined;

/** Nothing unless the group has a score and the answer is wrong. A kept score is never lowered. */
export function withGroupScore(computed: Grade, note: GroupScore): Grade | undefined {
  const score = note?.score ?? null;
  if (score === null || computed.verdict !== 'incorrect') return undefined;
  const isKept = computed.feedback.some(({ code }) => code === KEPT_SCORE);
  if (isKept && score <= computed.score) return undefined;
  const said = feedback('verdict', 'staff-score', { key: 'credit.staff', values: { score } });
  return { verdict: 'incorrect', score, feedback: [...withoutCredit(computed.feedback), said] };
}

/** The row that puts a group's score on top of a computed grade, where there is one to put. */
export function groupRows(computed: NewGrade, note: GroupScore): NewGrade[] {
  const grade = note && withGroupScore(gradeOf(computed), note);
  return grade ? [following(computed, { ...columnsOf(grade), cause: 'group' })] : [];
}

/** A grade, and for a wrong answer the hash of its language. */
export interface Marking {
  grade: Grade;
  languageHash?: string;
}
