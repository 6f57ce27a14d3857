import { useTranslations } from 'next-intl';
import type { GradeStep } from '@/lib/server/gradebook/history';
import { VerdictLabel } from '../_answers/grade-report';
import { CourseTime } from '../_courses/course-time';
import { Markdown } from '../_ui/markdown';
import { Section } from '../_ui/page';

export function GradeHistory({ history, timeZone }: { history: GradeStep[]; timeZone: string }) {
  const t = useTranslations('gradebook.history');
  return (
    <Section title={t('title')}>
      <ol className="sheet divide-rule divide-y">
        {history.map(({ revision, what, grade, comment, createdAt }) => (
          <li key={revision} className="space-y-1 px-4 py-3 sm:px-5">
            <div className="flex items-center justify-between gap-4">
              <p className="min-w-0">
                {t(what)}
                <span className="text-muted block text-sm">
                  <CourseTime time={createdAt} timeZone={timeZone} />
                </span>
              </p>
              <p className="max-w-[45%] shrink-0 text-right text-[0.95rem] tabular-nums">
                <VerdictLabel grade={grade} />
              </p>
            </div>
            {comment && (
              <div className="border-rule border-l-3 pl-3">
                <Markdown>{comment}</Markdown>
              </div>
            )}
          </li>
        ))}
      </ol>
    </Section>
  );
}
