// Statements that queue scores for sending. Each runs in the transaction that may change them. The
// sender works out the points and skips what the platform has, so queueing too much does no harm.
import type { Prisma } from '../generated/client';
import { sql } from '../statements';

/** Rows are taken in one order, so that no two of these deadlock. A back-off under way goes on. */
const queue = (linksAndUsers: Prisma.Sql) => sql`
  INSERT INTO "LtiScore" AS score ("linkId", "userId", "dueAt")
  SELECT DISTINCT *, ${new Date().toISOString()}::timestamptz FROM (${linksAndUsers}) wanted
  ORDER BY 1, 2
  ON CONFLICT ("linkId", "userId") DO UPDATE SET state = 'pending', changes = score.changes + 1,
    "dueAt" = CASE WHEN score.state = 'pending' THEN score."dueAt" ELSE EXCLUDED."dueAt" END,
    failures = CASE WHEN score.state = 'pending' THEN score.failures ELSE 0 END`;

const answered = (condition: Prisma.Sql) => sql`
  SELECT link.id, s."userId" FROM "LtiLink" link
  JOIN "Problem" p ON p."assignmentId" = link."assignmentId"
  JOIN "Submission" s ON s."problemId" = p.id
  WHERE link."lineItemUrl" IS NOT NULL AND ${condition}`;

/** `ids` is an expression for an array. */
export const queueScoresOfSubmissions = (ids: Prisma.Sql) =>
  queue(answered(sql`s.id = ANY(${ids})`));

export const queueScoresOfAssignment = (id: string) =>
  queue(answered(sql`link."assignmentId" = ${id}::uuid`));

/** Also of those who answered only the assignment that it stood for before, whose points must go. */
export const queueScoresOfLink = (id: string) =>
  queue(sql`${answered(sql`link.id = ${id}::uuid`)}
    UNION SELECT "linkId", "userId" FROM "LtiScore" WHERE "linkId" = ${id}::uuid`);

export const queueScoresOfPlaces = (ids: string[]) =>
  queue(
    answered(sql`(link."courseId", s."userId") IN (
    SELECT "courseId", "userId" FROM "RosterPlace" WHERE id = ANY(${ids}::uuid[]))`),
  );
