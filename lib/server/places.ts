import { db, lock, type Transaction } from './database';
import { queueScoresOfPlaces } from './lti/score-queue';

/**
 * Changes to accounts, places and memberships take turns, because each is decided by the others:
 * a course keeps an instructor, a link works once, and a place has one owner.
 */
export function changePeople<Value>(work: (transaction: Transaction) => Promise<Value>) {
  return db().$transaction(async (transaction) => {
    await lock(transaction, 'people');
    return work(transaction);
  });
}

export interface Claim {
  placeId: string;
  userId: string;
}

/** Makes each account a member in its place's role, unless it has a higher one already. */
export async function claimPlaces(transaction: Transaction, claims: Claim[]): Promise<void> {
  // The enum of roles is declared from the highest down.
  await transaction.$executeRaw`
    WITH claimed AS (
      UPDATE "RosterPlace" AS place SET "userId" = claim."userId"
      FROM jsonb_to_recordset(${JSON.stringify(claims)}::jsonb) AS claim("placeId" uuid, "userId" uuid)
      WHERE place.id = claim."placeId"
      RETURNING place."userId", place."courseId", place.role
    )
    INSERT INTO "Membership" ("userId", "courseId", role) SELECT * FROM claimed
    ON CONFLICT ("userId", "courseId") DO UPDATE SET role = LEAST("Membership".role, EXCLUDED.role)`;
  const placeIds = claims.map(({ placeId }) => placeId);
  await transaction.accountLink.deleteMany({ where: { placeId: { in: placeIds } } });
  await transaction.$executeRaw(queueScoresOfPlaces(placeIds));
}

/** For an account whose owner has proved its address. */
export async function markVerified(transaction: Transaction, userId: string): Promise<void> {
  const { email } = await transaction.user.update({
    where: { id: userId },
    data: { isVerified: true, links: { deleteMany: { purpose: 'verification' } } },
  });
  if (!email) return;
  const waiting = await transaction.rosterPlace.findMany({
    where: { email, userId: null, course: { places: { none: { userId } } } },
  });
  await claimPlaces(
    transaction,
    waiting.map(({ id }) => ({ placeId: id, userId })),
  );
}
