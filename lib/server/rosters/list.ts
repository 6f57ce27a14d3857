import { entryOf, skip, tidy } from './cells';
import type { Entry, Skipped } from './person';

const LONGEST_LINE = 200_000;

/** Two cells or more. A comma and a blank are rather those in "Last, First". */
const HAS_CELLS = /[;\t|]|,\S/;

const hasAddress = (text: string) => text.includes('@');

const unquoted = (text: string) => tidy(text.replace(/["“”„]/g, ''));

/** Text without the address, as cells: the names, first before last, and a number. */
function readCells(line: number, text: string, email: string, rest: string): Entry | Skipped {
  const cells = (rest.match(/"[^"]*"|[^,;\t|"]+/g) ?? []).map(unquoted).filter(Boolean);
  const words = cells.map((cell) => cell.split(' '));
  const isNumber = (word: string) => /\d{3}/.test(word);
  const numbers = words.flat().filter(isNumber);
  const names = words
    .map((cell) => cell.filter((word) => !isNumber(word)).join(' '))
    .filter(Boolean);
  if (numbers.length > 1 || names.length > 2) return skip(line, text, 'unclear');
  // With nothing else in the line, a comma is the one in "Last, First".
  const isOneName = names.length < 2 || (cells.length === 2 && !email && rest.includes(', '));
  return entryOf(line, text, {
    email,
    studentNumber: numbers.at(0) ?? '',
    ...(isOneName ? { name: names.join(', ') } : { firstName: names[0], lastName: names[1] }),
  });
}

/** The parts of a line, with each address as one of its own. */
const partsOf = (text: string) => text.split(/([\s,;|<>"()]+)/);

/** As mail programs write them: each name stands before its address, and may hold a comma. */
function readRecipients(line: number, text: string): (Entry | Skipped)[] {
  const entries: (Entry | Skipped)[] = [];
  let before = '';
  for (const part of partsOf(text)) {
    if (hasAddress(part)) {
      const name = unquoted(before.replace(/[<>()]/g, '')).replace(/^[ ,;|]+|[ ,;|]$/g, '');
      entries.push(entryOf(line, tidy(`${name} ${part}`), { name: tidy(name), email: tidy(part) }));
    }
    before = hasAddress(part) ? '' : before + part;
  }
  return entries;
}

function readLine(line: number, typed: string): (Entry | Skipped)[] {
  if (typed.length > LONGEST_LINE) return [skip(line, typed, 'too-long')];
  const text = typed.replace(/^\s*([-*•]|\d{1,4}[.)])\s+/, '');
  const parts = partsOf(text);
  const addresses = parts.filter(hasAddress);
  if (addresses.length > 1 || (addresses.length === 1 && text.includes('<'))) {
    return readRecipients(line, text);
  }
  const rest = parts.filter((part) => !hasAddress(part)).join('');
  return [readCells(line, tidy(text), tidy(addresses.at(0) ?? ''), rest.replace(/\(\)|""/g, ''))];
}

/** A list without headings: addresses, names or both, as people type and paste them. */
export function readList(lines: string[]): (Entry | Skipped)[] {
  const firstAddress = lines.findIndex(hasAddress);
  return lines.flatMap((text, index) => {
    if (!/[\p{L}\p{N}]/u.test(text)) return [];
    // Above the first address, cells without a number are headings that we don't know.
    const isHeading = index < firstAddress && HAS_CELLS.test(text) && !/\d{3}/.test(text);
    const isNote = /^\s*(#|\/\/|```)|:\s*$/.test(text) && !hasAddress(text);
    return isHeading || isNote
      ? [skip(index + 1, tidy(text), 'nobody')]
      : readLine(index + 1, text);
  });
}
