import Link from 'next/link';
import { useLocale, useTranslations } from 'next-intl';
import { GradeReport } from '@/app/_answers/grade-report';
import { answerKindOf } from '@/app/_answers/kinds';
import { Statement } from '@/app/_answers/statement';
import { signsOf } from '@/app/_expression/signs';
import { AttemptFacts } from '@/app/_grades/attempt-facts';
import { Markdown } from '@/app/_ui/markdown';
import { localized } from '@/lib/grading/localized';
import type { Attempt } from '@/lib/server/gradebook/attempts';

export function AttemptCard({ attempt }: { attempt: Attempt }) {
  const t = useTranslations('gradebook.record');
  const { id, problem, statement, answer, current } = attempt;
  const { View } = answerKindOf(statement);
  const facts = { statement, signs: signsOf(problem.assignment.course) };
  return (
    <article className="sheet space-y-4 p-4 sm:p-5">
      <header>
        <h3 className="text-lg">{localized(problem.title, useLocale())}</h3>
        <p className="text-muted text-sm">
          {problem.assignment.title} · <AttemptFacts attempt={attempt} />
        </p>
      </header>
      <details className="space-y-3">
        <summary className="text-muted w-fit py-0.5">{t('task')}</summary>
        <Statement {...facts} />
      </details>
      <View {...facts} answer={answer} feedback={current?.grade.feedback} />
      <GradeReport grade={current?.grade ?? null} answer={answer} />
      {current?.comment && (
        <div className="border-accent border-l-3 pl-4">
          <Markdown>{current.comment}</Markdown>
        </div>
      )}
      <Link href={`/submissions/${id}`} prefetch={false} className="link inline-block">
        {t('open')}
      </Link>
    </article>
  );
}
