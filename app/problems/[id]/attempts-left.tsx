import { useTranslations } from 'next-intl';
import { timeTag } from '@/app/_courses/assignment-terms';
import type { Problem } from '@/lib/server/problems';
import type { Progress } from '@/lib/server/progress';

/** What the next answer would cost a student. */
export function AttemptsLeft({ problem, progress }: { problem: Problem; progress: Progress }) {
  const t = useTranslations('courses.problem');
  const { course, latePenalty, counts } = problem.assignment;
  const { allowance, isLate, attempts } = progress;
  return (
    <>
      {allowance ? t('left', { left: allowance.left, limit: allowance.limit }) : t('unlimited')}{' '}
      {allowance?.nextAt && t.rich('nextAttempt', timeTag(nextMinute(allowance.nextAt), course))}{' '}
      {allowance?.left !== 0 && (
        <strong className="text-caution-ink">
          {isLate && t('late', { penalty: latePenalty / 100 })}{' '}
          {counts === 'last' && attempts > 0 && t('replaces')}
        </strong>
      )}
    </>
  );
}

/** Times are shown to the minute, and the attempt must be there by the one that is shown. */
function nextMinute(time: Date): Date {
  return new Date(Math.ceil(time.getTime() / 60_000) * 60_000);
}
