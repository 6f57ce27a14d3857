import { z } from 'zod';
import { storeApiToken } from './api-tokens';
import { confirmOwner, whileConfirmed } from './confirmation';
import { db } from './database';
import { parseInput, titleSchema } from './input';
import type { Viewer } from './permissions';
import { Refusal } from './refusal';

const MOST_TOKENS = 20;

/** A token's id is its hash, which opens nothing. */
export async function listOwnTokens({ id: userId }: Viewer) {
  const rows = await db().apiToken.findMany({ where: { userId }, orderBy: { createdAt: 'asc' } });
  return rows.map(({ hash, label, createdAt }) => ({ id: hash, label, createdAt }));
}

/** It takes a confirmation, since a token outlasts the sign-in that made it. */
export async function createOwnToken(viewer: Viewer, input: unknown) {
  const reasons = { label: 'accounts.refusals.tokenLabel' } as const;
  const { label } = parseInput(z.object({ label: titleSchema }), input, reasons);
  return whileConfirmed(await confirmOwner(viewer, input), async (transaction) => {
    if ((await transaction.apiToken.count({ where: { userId: viewer.id } })) >= MOST_TOKENS) {
      const values = { most: MOST_TOKENS };
      throw new Refusal('limit', 'token', { key: 'accounts.refusals.mostTokens', values });
    }
    return storeApiToken(transaction, viewer.id, label);
  });
}

export async function revokeOwnToken({ id: userId }: Viewer, tokenId: unknown): Promise<void> {
  const hash = parseInput(z.hash('sha256'), tokenId);
  await db().apiToken.deleteMany({ where: { hash, userId } });
}
