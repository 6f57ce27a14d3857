import { answerAsJson } from './answers';
import { db, lock, type Transaction } from './database';
import { agedCopySchema, descendsFrom, type AgedCopy } from './draft-copy';
import type { Viewer } from './permissions';
import { getProblem } from './problems';
import { Refusal } from './refusal';

/** Beyond a year, an age says more about a device's clock than about the draft. */
const OLDEST_MS = 365 * 24 * 60 * 60 * 1000;

interface Key {
  userId: string;
  problemId: string;
}

async function keyOf(viewer: Viewer, problemId: string): Promise<Key> {
  return { userId: viewer.id, problemId: (await getProblem(viewer, problemId, 'submit')).id };
}

async function storedCopy(client: Transaction, key: Key): Promise<AgedCopy | null> {
  const row = await client.draft.findUnique({ where: { userId_problemId: key } });
  if (!row) return null;
  const copy: unknown = JSON.parse(row.contentJson);
  return agedCopySchema.parse({ copy, ageMs: Date.now() - row.savedAt.getTime() });
}

/** The viewer's own. Nobody can read another's, not even staff. */
export async function getDraft(viewer: Viewer, problemId: string): Promise<AgedCopy | null> {
  return storedCopy(db(), await keyOf(viewer, problemId));
}

/**
 * Stores a copy that was made from the stored one, and gives null. Any other changes nothing and
 * gets the stored copy back, so no order of arrival loses work.
 */
export async function saveDraft(
  viewer: Viewer,
  problemId: string,
  input: unknown,
): Promise<AgedCopy | null> {
  const key = await keyOf(viewer, problemId);
  const { data: sent } = agedCopySchema.safeParse(input);
  if (!sent) throw new Refusal('bad-request', 'draft');
  const savedAt = new Date(Date.now() - Math.min(Math.max(0, sent.ageMs), OLDEST_MS));
  const data = { contentJson: answerAsJson(sent.copy), savedAt };
  return db().$transaction(async (transaction) => {
    await lock(transaction, `draft ${key.userId} ${key.problemId}`);
    const stored = await storedCopy(transaction, key);
    if (stored && !descendsFrom(sent.copy, stored.copy)) return stored;
    const where = { userId_problemId: key };
    await transaction.draft.upsert({ where, create: { ...key, ...data }, update: data });
    return null;
  });
}
