import Link from 'next/link';
import { getLocale, getTranslations } from 'next-intl/server';
import { localized } from '@/lib/grading/localized';
import { neighboursOf, type Problem } from '@/lib/server/problems';

/** Links to the problems before and after this one in its assignment. */
export async function Neighbours({ problem }: { problem: Problem }) {
  const t = await getTranslations('courses.problem');
  const locale = await getLocale();
  const neighbours = await neighboursOf(problem);
  if (neighbours.length === 0) return null;
  return (
    <nav aria-label={t('neighbours')} className="flex flex-wrap gap-x-6 gap-y-2">
      {neighbours.map(({ id, side, title }) => (
        <Link
          key={id}
          href={`/problems/${id}`}
          prefetch={false}
          className={`link py-0.5 ${side === 'next' ? 'ml-auto' : ''}`}
        >
          {t(side, { title: localized(title, locale) })}
        </Link>
      ))}
    </nav>
  );
}
