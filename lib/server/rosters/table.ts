import Papa from 'papaparse';
import { Refusal } from '../refusal';
import { entryOf, skip, tidy, type Cells } from './cells';
import { columnOfAddresses, layoutOf, type Layout } from './columns';
import type { Entry, Skipped } from './person';

const SEPARATORS = [',', ';', '\t', '|'];

/** A title or a note may stand above the headings. */
const LINES_TO_SEARCH = 20;

const MOST_COLUMNS = 1000;

interface Table extends Layout {
  separator: string;
  /** The line of the headings, from 1. */
  line: number;
  headings: string[];
}

const countKnown = ({ fields }: Layout) => fields.filter(Boolean).length;

/** One known word among others may be a person's role, as in "Ada Lovelace,Student". */
function isHeaded(table: Table): boolean {
  const headings = table.headings.filter(Boolean);
  if (headings.some((heading) => heading.includes('@'))) return false;
  const namesPeople = table.fields.some(
    (field) => field && field !== 'role' && field !== 'section',
  );
  const isCertain = countKnown(table) > 1 || headings.length === 1 || table.platform !== undefined;
  return namesPeople && isCertain;
}

function cellsOfLine(text: string, separator: string): string[] {
  const [cells = []] = Papa.parse<string[]>(text, { delimiter: separator }).data;
  return (cells.length > 1 ? cells : text.split(separator)).slice(0, MOST_COLUMNS).map(tidy);
}

/** The line and the separator that give the most headings that we know. */
export function findTable(lines: string[]): Table | undefined {
  const candidates = lines.slice(0, LINES_TO_SEARCH).flatMap((text, index) =>
    SEPARATORS.map((separator) => {
      const headings = cellsOfLine(text, separator);
      const below = cellsOfLine(lines.at(index + 1) ?? '', separator);
      return { ...layoutOf(headings, below), headings, separator, line: index + 1 };
    }),
  );
  return candidates
    .filter(isHeaded)
    .sort((first, second) => countKnown(second) - countKnown(first))
    .at(0);
}

/** The rows below the headings, each with the line on which it starts. */
function rowsOf(lines: string[], table: Table) {
  const text = lines
    .slice(table.line)
    .join('\n')
    .replace(new RegExp(`([${table.separator}]) +"`, 'g'), '$1"');
  const { data, errors } = Papa.parse<string[]>(text, {
    delimiter: table.separator,
    newline: '\n',
  });
  let next = table.line + 1;
  const rows = data.map((cells) => {
    const line = next;
    next += cells.join('').split('\n').length;
    return { line, cells };
  });
  // An open quote swallows the people below it.
  if (errors.length > 0) {
    const line = rows.at(errors[0].row ?? 0)?.line ?? table.line;
    throw new Refusal('bad-request', 'roster', { key: 'people.refusals.quotes', values: { line } });
  }
  return rows;
}

function cellsOf(row: string[], { fields, platform }: Table): Cells {
  const cells: Cells = {};
  for (const [column, field] of fields.entries()) {
    const cell = tidy(field ? (row.at(column) ?? '') : '');
    if (field) cells[field] = platform === 'brightspace' ? cell.replace(/^#/, '') : cell;
  }
  return cells;
}

/** The account with which a platform's teachers see their course as a student. */
function isTestStudent(cells: Cells, { platform }: Table) {
  const { firstName, lastName, username = '', studentNumber } = cells;
  const name = cells.name ?? `${firstName} ${lastName}`;
  if (platform !== 'canvas') return username.endsWith('_previewuser');
  const hasItsMarks =
    /^(student, test|test ?(student|teilnehmer))$/i.test(name) || /^[\da-f]{40}$/.test(username);
  return hasItsMarks && !studentNumber;
}

function readRow(line: number, row: string[], table: Table): Entry | Skipped {
  const text = tidy(row.slice(0, 10).join(' '));
  const cells = cellsOf(row, table);
  if (row.slice(table.fields.length).some((cell) => tidy(cell))) return skip(line, text, 'unclear');
  if (isTestStudent(cells, table)) return skip(line, text, 'test-student');
  const isHeading = table.fields.every(
    (field, column) => !field || cells[field] === table.headings[column],
  );
  // Canvas's "Points Possible", in whatever language, is the row without an id.
  if (isHeading || (table.platform === 'canvas' && !cells.platformId)) {
    return skip(line, text, 'nobody');
  }
  return entryOf(line, text, cells);
}

/** `unread` are the headings of the columns that were left out. */
export function readTable(lines: string[], table: Table) {
  const rows = rowsOf(lines, table).filter(({ cells }) =>
    cells.some((cell) => /[\p{L}\p{N}]/u.test(cell)),
  );
  const addresses = table.fields.includes('email')
    ? undefined
    : columnOfAddresses(
        rows.map(({ cells }) => cells),
        table,
      );
  const fields = table.fields.map((field, column) => (column === addresses ? 'email' : field));
  return {
    rows: rows.map(({ line, cells }) => readRow(line, cells, { ...table, fields })),
    unread: table.headings.filter((heading, column) => heading && !fields[column]),
  };
}
