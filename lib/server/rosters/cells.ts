import { addressSchema } from '../account-fields';
import type { Entry, Person, Skipped, SkipReason } from './person';

export type Cells = Partial<Record<keyof Person | 'name' | 'role', string>>;

const LONGEST_CELL = 200;
const LONGEST_QUOTE = 80;

/** One line of text that PostgreSQL can store, without the marks that nobody sees. */
export function tidy(cell: string): string {
  return cell
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\p{Cs}]/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize();
}

export function skip(line: number, text: string, reason: SkipReason, detail?: string): Skipped {
  const shorten = (long: string) => [...long.slice(0, 200)].slice(0, LONGEST_QUOTE).join('');
  return { line, text: shorten(text), reason, ...(detail && { detail: shorten(detail) }) };
}

/** Without what spreadsheets put around a number, and null for a placeholder or a footer's label. */
function idOf(cell = ''): string | null {
  const id = cell
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'/, '')
    .replace(/^(\d+)[.,]0$/, '$1');
  return /^([-–—?]*|#?n\/a|na|null|none|total|gesamt|summe)$/i.test(id) ? null : id;
}

/** "Last, First", or else the last word is the last name. */
function splitName(name: string): [first: string, last: string] {
  const comma = name.indexOf(',');
  const suffix = name.search(/,? (Jr\.?|Sr\.?|II|III|IV)$/);
  if (comma >= 0 && comma !== suffix) {
    return [name.slice(comma + 1).trim(), name.slice(0, comma).trim()];
  }
  const blank = name.lastIndexOf(' ', suffix > 0 ? suffix - 1 : undefined);
  return [name.slice(0, Math.max(blank, 0)), name.slice(blank + 1)];
}

const isRounded = (id: string | null) => id !== null && /^\d([.,]\d+)?E\+\d+$/i.test(id);

/** The person in a line's tidied cells, or why there is none. `text` is the whole line. */
export function entryOf(line: number, text: string, cells: Cells): Entry | Skipped {
  if (Object.values(cells).some((cell) => cell.length > LONGEST_CELL)) {
    return skip(line, text, 'too-long');
  }
  const ids = {
    username: idOf(cells.username),
    studentNumber: idOf(cells.studentNumber),
    platformId: idOf(cells.platformId),
  };
  const rounded = Object.values(ids).find(isRounded);
  if (rounded) return skip(line, text, 'rounded-id', rounded);

  const address = idOf(cells.email)?.replace(/^<?(mailto:)?|>$/gi, '');
  // Many platforms use the address as the username, and export no other.
  const email = addressSchema.safeParse(address ?? ids.username).data ?? null;
  if (address && !email) return skip(line, text, 'bad-address', address);

  const [firstName, lastName] =
    cells.firstName || cells.lastName
      ? [cells.firstName ?? '', cells.lastName ?? '']
      : splitName(cells.name ?? '');
  const hasId = email !== null || Object.values(ids).some(Boolean);
  // A footer or a note has words in one column at most.
  if (!hasId && !(firstName && lastName)) return skip(line, text, 'nobody');
  const person = { firstName, lastName, email, ...ids, section: cells.section || null };
  return { line, person, ...(cells.role && { role: cells.role }) };
}
