import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Feedback, Grade, Verdict } from '@/lib/grading/grade-types';
import { roundedDown } from '@/lib/grading/rounding';
import { Callout, Signed, type Tone } from '../_ui/callout';
import { Sentence } from '../_ui/sentence';
import { FaultyText } from './faulty-text';
import { partAt } from './marks';

const TONES: Record<Verdict | 'pending' | 'unfinished', Tone> = {
  correct: 'right',
  incorrect: 'wrong',
  invalid: 'caution',
  undecided: 'caution',
  pending: 'waiting',
  unfinished: 'caution',
};

/** A blank step is named only where no step is wrong. */
function standingOf(grade: Grade | null): keyof typeof TONES {
  if (grade?.verdict !== 'incorrect') return grade?.verdict ?? 'pending';
  return grade.feedback.some(({ code }) => code === 'blank-step') ? 'unfinished' : 'incorrect';
}

export function VerdictLabel({ grade }: { grade: Grade | null }) {
  const t = useTranslations('grades');
  const verdict = standingOf(grade);
  return (
    <span className="inline-flex flex-wrap items-center justify-end gap-x-3">
      <Signed tone={TONES[verdict]}>{t(`verdicts.${verdict}`)}</Signed>
      {grade?.verdict === 'incorrect' && grade.score > 0 && (
        <span className="text-muted">{t('partial', { score: roundedDown(grade.score) })}</span>
      )}
    </span>
  );
}

interface GradeReportProps {
  grade: Grade | null;
  answer: unknown;
  /** What can be done with an item, set beside it. */
  actionFor?: (item: Feedback) => ReactNode;
}

function Remark({ item, answer, actionFor }: { item: Feedback } & Omit<GradeReportProps, 'grade'>) {
  const { text, span, at = ['regex'] } = item;
  return (
    <div className="space-y-2 leading-relaxed">
      <div className="flex flex-wrap items-baseline gap-x-4 gap-y-1 max-sm:has-[button]:pb-2">
        <p className="min-w-0 grow basis-72">
          <Sentence text={text} />
        </p>
        {actionFor?.(item)}
      </div>
      {span && <FaultyText text={partAt(answer, at)} span={span} />}
    </div>
  );
}

export function GradeReport({ grade, ...rest }: GradeReportProps) {
  const t = useTranslations('grades');
  const { feedback = [], needsReview } = grade ?? {};
  // The arithmetic is folded away, so that the counterexample is what a student reads.
  const folded = needsReview ? [] : feedback.filter(({ code }) => code === 'credit');
  const remarks = (items: Feedback[]) =>
    items.map((item, index) => <Remark key={index} item={item} {...rest} />);
  return (
    <Callout tone={TONES[standingOf(grade)]}>
      <p className="*:justify-start">
        <VerdictLabel grade={grade} />
      </p>
      {remarks(feedback.filter((item) => !folded.includes(item)))}
      {folded.length > 0 && (
        <details className="text-[0.95rem]">
          <summary className="text-muted w-fit py-0.5">{t('howScored')}</summary>
          {remarks(folded)}
        </details>
      )}
    </Callout>
  );
}
