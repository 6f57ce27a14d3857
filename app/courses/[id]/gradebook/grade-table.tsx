import Link from 'next/link';
import { useLocale, useTranslations } from 'next-intl';
import { recordPath } from '@/app/_grades/paths';
import { localized } from '@/lib/grading/localized';
import type { Column } from '@/lib/server/gradebook/columns';
import type { Gradebook } from '@/lib/server/gradebook/table';
import { Legend, useCellPoints } from './cell-points';

/** A wide table leaves the column of text, as far as the window allows. */
const SPREAD = 'relative left-1/2 w-max max-w-[calc(100vw-4rem)] min-w-full -translate-x-1/2';

const NAMES = 'bg-paper group-hover:bg-shade sticky left-0 z-10 text-left';

interface GradeTableProps {
  courseId: string;
  gradebook: Gradebook;
  /** The parts of the address that a change of columns keeps. */
  kept: Record<string, string>;
}

function Heading({ column, kept }: { column: Column } & Pick<GradeTableProps, 'kept'>) {
  const t = useTranslations('gradebook.table');
  const locale = useLocale();
  const { id, assignment, problem, points } = column;
  const href = problem
    ? { pathname: `/problems/${id}/submissions` }
    : { query: { show: id, ...kept } };
  return (
    <th scope="col">
      <Link
        href={href}
        prefetch={false}
        className="link ml-auto block w-fit max-w-28 min-w-20 py-0.5"
      >
        {problem ? localized(problem.title, locale) : assignment.title}
      </Link>
      <span className="text-muted font-normal whitespace-nowrap">{t('outOf', { points })}</span>
    </th>
  );
}

export function GradeTable({ courseId, gradebook, kept }: GradeTableProps) {
  const t = useTranslations('gradebook.table');
  const cellPoints = useCellPoints();
  const { assignments, columns, rows } = gradebook;
  const groups = assignments.filter(({ id }) =>
    columns.some(({ problem }) => problem?.assignmentId === id),
  );
  const worth = columns.reduce((sum, { points }) => sum + points, 0);
  return (
    <>
      <div
        role="region"
        aria-label={t('title')}
        tabIndex={0}
        className={`${SPREAD} scroll-pl-40 overflow-x-auto`}
      >
        <table className="ruled-table w-full text-right text-base tabular-nums [&_td]:pr-4">
          <thead className="align-bottom [&_th]:pr-4">
            {groups.length > 1 && (
              <tr>
                <td className={NAMES} />
                <td />
                {groups.map(({ id, assignment, problems }) => (
                  <th key={id} scope="col" colSpan={problems.length}>
                    <span className="border-edge block border-b text-left">{assignment.title}</span>
                  </th>
                ))}
              </tr>
            )}
            <tr>
              <th scope="col" className={NAMES}>
                {t('student')}
              </th>
              <th scope="col">
                {t('total')}
                <span className="text-muted block pt-0.5 font-normal whitespace-nowrap">
                  {t('outOf', { points: worth })}
                </span>
              </th>
              {columns.map((column) => (
                <Heading key={column.id} column={column} kept={kept} />
              ))}
            </tr>
          </thead>
          <tbody className="divide-rule divide-y [&_td_a]:inline-block [&_td_a]:min-w-6 [&_td_a]:hover:underline">
            {rows.map(({ student, cells, total }) => (
              <tr key={student.id} className="group hover:bg-shade">
                <th scope="row" className={NAMES}>
                  <Link
                    href={recordPath(courseId, student.id)}
                    prefetch={false}
                    className="text-accent block w-32 font-medium hover:underline sm:w-48"
                  >
                    {student.name}
                    <span className="text-muted block truncate text-sm font-normal">
                      {student.place?.studentNumber ?? student.email}
                    </span>
                  </Link>
                </th>
                <td className="font-semibold">{cellPoints({ points: total, scores: [] })}</td>
                {cells.map((cell, index) => (
                  <td key={index}>
                    {/* Thousands of Links would take the browser seconds to set up. */}
                    <a href={recordPath(courseId, student.id, columns[index].id)}>
                      {cellPoints(cell)}
                    </a>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Legend />
    </>
  );
}
