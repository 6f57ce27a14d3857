// Submissions with all their grades, and which of them a regrade has yet to reach.
import { db, type Transaction } from '../database';
import type { Prisma, Submission } from '../generated/client';

const HISTORY = { grades: { orderBy: { revision: 'asc' } }, language: true } as const;

export type History = Prisma.SubmissionGetPayload<{ include: typeof HISTORY }>;

/** PostgreSQL takes only so many parameters in one query. */
const IDS_AT_ONCE = 2000;

/** In the order of the ids. */
export async function historiesOf(
  submissions: { id: string }[],
  client: Transaction = db(),
): Promise<History[]> {
  const ids = submissions.map(({ id }) => id);
  const histories = new Map<string, History>();
  for (let from = 0; from < ids.length; from += IDS_AT_ONCE) {
    const where = { id: { in: ids.slice(from, from + IDS_AT_ONCE) } };
    for (const history of await client.submission.findMany({ where, include: HISTORY }))
      histories.set(history.id, history);
  }
  return ids.flatMap((id) => histories.get(id) ?? []);
}

/** All that these people have sent to the problem, oldest first. */
export async function historiesByAuthors(
  problemId: string,
  authors: { userId: string }[],
  client: Transaction = db(),
): Promise<History[]> {
  const submissions = await client.submission.findMany({
    where: { problemId, userId: { in: [...new Set(authors.map(({ userId }) => userId))] } },
    select: { id: true },
    orderBy: [{ receivedAt: 'asc' }, { id: 'asc' }],
  });
  return historiesOf(submissions, client);
}

/** Those graded by an older or a newer version than this one, overrides aside, by their authors. */
export function pendingOf(
  client: Transaction,
  problemId: string,
  side: 'older' | 'newer',
  versionId: string,
  authors?: { userId: string }[],
) {
  const only = authors?.map(({ userId }) => userId) ?? null;
  return client.$queryRaw<Pick<Submission, 'id' | 'userId'>[]>`
    SELECT s.id, s."userId" FROM "Submission" s,
    LATERAL (
      SELECT cause, "versionId" FROM "Grade"
      WHERE "submissionId" = s.id ORDER BY revision DESC LIMIT 1
    ) g
    WHERE s."problemId" = ${problemId}::uuid AND g.cause <> 'override'
      AND g."versionId" = ANY(ARRAY(
        SELECT graded.id FROM "ExerciseVersion" graded
        JOIN "ExerciseVersion" target USING ("exerciseId")
        WHERE target.id = ${versionId}::uuid
          AND sign(graded.number - target.number) = ${side === 'older' ? -1 : 1}::int))
      AND (${only}::uuid[] IS NULL OR s."userId" = ANY(${only}::uuid[]))
    ORDER BY s."userId"`;
}
