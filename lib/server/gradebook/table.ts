import { pageOf } from '../paging';
import type { Viewer } from '../permissions';
import { matches } from '../person-search';
import { found } from '../refusal';
import { scoresOn } from '../scores';
import { listStudents } from '../students';
import { columnsBy } from './columns';
import { gradedProblems } from './course-problems';
import { cellsFrom, sumOf } from './points';

export const STUDENTS_SHOWN = 50;

interface Wanted {
  /** `problem` for all problems, or an assignment's id for its own; otherwise the assignments. */
  show?: unknown;
  query?: string;
  /** `lowest` or `highest` for that total first; otherwise by name. */
  order?: unknown;
  page?: unknown;
}

const DIRECTIONS = new Map<unknown, number>([
  ['lowest', 1],
  ['highest', -1],
]);

/** One page of the gradebook. In the order of names, only its own students' scores are worked out. */
export async function readGradebook(viewer: Viewer, courseId: string, wanted: Wanted = {}) {
  const { show, query = '', order, page } = wanted;
  const students = await listStudents(viewer, courseId);
  const problems = await gradedProblems(viewer, courseId);
  const assignments = columnsBy('assignment', problems);
  const chosen = assignments.find(({ id }) => id === show);
  const shown = chosen?.problems ?? problems;
  const columns = chosen || show === 'problem' ? columnsBy('problem', shown) : assignments;

  const matching = students.filter((student) => matches(student, query));
  const { paging, skip, take } = pageOf(page, matching.length, STUDENTS_SHOWN);
  const direction = DIRECTIONS.get(order);
  const listed = direction ? matching : matching.slice(skip, skip + take);
  const scores = await scoresOn(
    shown.map(({ id }) => id),
    listed.map(({ id }) => id),
  );
  const cellsOf = cellsFrom(scores, columns);
  const all = listed.map((student) => {
    const cells = cellsOf(student.id);
    return { student, cells, total: sumOf(cells.map(({ points }) => points)) };
  });
  // No answer at all ranks below no points.
  const rows = direction
    ? all.sort((a, b) => direction * ((a.total ?? -1) - (b.total ?? -1))).slice(skip, skip + take)
    : all;
  return { assignments, columns, rows, paging, studentCount: students.length };
}

export type Gradebook = Awaited<ReturnType<typeof readGradebook>>;

/** One student's points on each assignment and each of its problems. */
export async function readRecord(viewer: Viewer, courseId: string, userId: string) {
  const student = found((await listStudents(viewer, courseId)).find(({ id }) => id === userId));
  const problems = await gradedProblems(viewer, courseId);
  const scores = await scoresOn(
    problems.map(({ id }) => id),
    student.id,
  );
  const assignments = columnsBy('assignment', problems).map((column) => {
    const columns = [column, ...columnsBy('problem', column.problems)];
    const [cell, ...cells] = cellsFrom(scores, columns)(student.id);
    const parts = column.problems.map((problem, index) => ({ problem, cell: cells[index] }));
    return { ...column, cell, parts };
  });
  return { student, assignments, total: sumOf(assignments.map(({ cell }) => cell.points)) };
}

export type StudentRecord = Awaited<ReturnType<typeof readRecord>>;
