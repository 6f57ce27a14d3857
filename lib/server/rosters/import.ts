import { z } from 'zod';
import { recordEvent } from '../audit';
import { db, type Transaction } from '../database';
import type { Role } from '../generated/enums';
import { parseInput } from '../input';
import { ROLES } from '../people';
import { ENCODINGS } from '../people-limits';
import { authorize, type Viewer } from '../permissions';
import { changePeople, claimPlaces } from '../places';
import { Refusal } from '../refusal';
import { PLACE_DETAILS } from '../students';
import { hashOf } from '../tokens';
import { labelOf } from './person';
import { planImport, type Change } from './plan';
import { readRoster, type Roster } from './read';

const uploadSchema = z.object({
  bytes: z.instanceof(Uint8Array),
  name: z.string(),
  role: z.enum(ROLES),
  encoding: z.enum(ENCODINGS).optional(),
});

function readUpload(input: unknown): Roster & { role: Role } {
  const { bytes, name, role, encoding } = parseInput(uploadSchema, input);
  return { ...readRoster(bytes, name, encoding), role };
}

async function previewOf(
  transaction: Transaction,
  courseId: string,
  roster: Roster & { role: Role },
) {
  const places = await transaction.rosterPlace.findMany({
    where: { courseId },
    select: { id: true, userId: true, role: true, ...PLACE_DETAILS },
    orderBy: { id: 'asc' },
  });
  const plan = planImport(roster.entries, places, roster.role);
  const taken = new Set(places.filter(({ userId }) => userId).map(({ id }) => id));
  const open = [...plan.added, ...plan.changed.filter(({ id }) => !taken.has(id))];
  const joining = await transaction.user.findMany({
    where: {
      email: { in: open.flatMap(({ person }) => person.email ?? []) },
      // Only a proved address takes a place by itself.
      isVerified: true,
      places: { none: { courseId } },
    },
    select: { id: true, email: true },
    orderBy: { id: 'asc' },
  });
  const { added, changed } = plan;
  const preview = {
    added,
    changed,
    skipped: [...roster.skipped, ...plan.skipped].sort((first, second) => first.line - second.line),
    unchanged: plan.unchanged,
    /** Who has a place in that role and is not mentioned. They stay. */
    absent: places
      .filter(({ id, role }) => plan.absent.has(id) && role === roster.role)
      .map(labelOf),
    unreadColumns: roster.unreadColumns,
    isEncodingGuessed: roster.isEncodingGuessed,
    /** Ties a confirmation to what was shown. */
    fingerprint: hashOf(JSON.stringify([roster.role, added, changed])),
  };
  return { preview, joining };
}

/** Changes nothing. */
export async function previewRoster(viewer: Viewer, courseId: string, input: unknown) {
  authorize(viewer, 'manage', courseId);
  const { preview, joining } = await previewOf(db(), courseId, readUpload(input));
  return { ...preview, joining: joining.length };
}

export type RosterPreview = Awaited<ReturnType<typeof previewRoster>>;

function updatePlaces(transaction: Transaction, changes: Change[]) {
  const rows = JSON.stringify(changes.map(({ id, person }) => ({ id, ...person })));
  return transaction.$executeRaw`
    UPDATE "RosterPlace" AS place
    SET ("firstName", "lastName", email, username, "studentNumber", "platformId", section) =
      (given."firstName", given."lastName", given.email, given.username, given."studentNumber",
       given."platformId", given.section)
    FROM jsonb_populate_recordset(NULL::"RosterPlace", ${rows}::jsonb) AS given
    WHERE place.id = given.id`;
}

async function seat(
  transaction: Transaction,
  courseId: string,
  accounts: { id: string; email: string | null }[],
) {
  const places = await transaction.rosterPlace.findMany({
    where: { courseId, userId: null, email: { in: accounts.flatMap(({ email }) => email ?? []) } },
  });
  const placeIds = new Map(places.map(({ email, id }) => [email, id]));
  const claims = accounts.flatMap(({ id, email }) => {
    const placeId = placeIds.get(email);
    return placeId ? [{ placeId, userId: id }] : [];
  });
  await claimPlaces(transaction, claims);
}

/** Does all that the preview with this fingerprint showed, or nothing. */
export async function importRoster(
  viewer: Viewer,
  courseId: string,
  input: unknown,
  fingerprint: string,
) {
  authorize(viewer, 'manage', courseId);
  const roster = readUpload(input);
  const { role } = roster;
  return changePeople(async (transaction) => {
    const { preview, joining } = await previewOf(transaction, courseId, roster);
    if (preview.fingerprint !== fingerprint) {
      throw new Refusal('conflict', 'roster', { key: 'people.refusals.stale' });
    }
    await updatePlaces(transaction, preview.changed);
    await transaction.rosterPlace.createMany({
      data: preview.added.map(({ person }) => ({ ...person, courseId, role })),
    });
    await seat(transaction, courseId, joining);
    const counts = { added: preview.added.length, changed: preview.changed.length };
    const values = { ...counts, role };
    await recordEvent(transaction, viewer, courseId, { key: 'people.audit.imported', values });
    return counts;
  });
}
