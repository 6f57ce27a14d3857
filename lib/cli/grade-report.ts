import type { Word } from '../automata/automaton';
import type { Grade, Place } from '../grading/grade-types';
import { roundedDown } from '../grading/rounding';
import { writeCsv } from '../server/csv';
import { printable } from './output';

export interface Row extends Omit<Grade, 'feedback'> {
  file: string;
  feedback: { code: string; message: string; word?: Word; states?: string[]; at?: Place }[];
}

const COLUMNS = ['file', 'verdict', 'score', 'feedback'];

function cellsOf({ file, verdict, score, feedback, needsReview }: Row): string[] {
  const sentences = feedback.map(({ message }) => message);
  if (needsReview) sentences.push('This needs review, since the work budget ran out.');
  return [file, verdict, String(score), sentences.join(' ')];
}

export function asCsv(rows: Row[]): string {
  return writeCsv([COLUMNS, ...rows.map(cellsOf)]);
}

export function asTable(rows: Row[]): string {
  const rounded = rows.map((row) => ({ ...row, score: roundedDown(row.score) }));
  const table = [COLUMNS, ...rounded.map((row) => cellsOf(row).map(printable))];
  const widths = COLUMNS.map((_, i) =>
    table.reduce((width, cells) => Math.max(width, cells[i].length), 0),
  );
  const lines = table.map((cells) =>
    cells
      .map((cell, i) => cell.padEnd(widths[i]))
      .join('  ')
      .trimEnd(),
  );
  const correct = rows.filter(({ verdict }) => verdict === 'correct').length;
  return [...lines, '', `Correct: ${correct} of ${rows.length}.`].join('\n');
}
