import { useTranslations } from 'next-intl';
import type { Assignment } from '@/lib/server/assignments';
import { ownLimit } from '@/lib/server/attempts';
import type { Problem } from '@/lib/server/problems';
import { hasClosed, isReopened, ownDates } from '@/lib/server/terms';
import { CourseTime } from './course-time';
import { inUnits } from './intervals';

/** Fills a message's `<time>` tag. */
export function timeTag(time: Date, { timeZone }: Assignment['course']) {
  return { time: () => <CourseTime time={time} timeZone={timeZone} /> };
}

/** The viewer's own deadline and late window. With a problem, its reopening too. */
export function DateTerms({ assignment, problem }: { assignment: Assignment; problem?: Problem }) {
  const t = useTranslations('courses.terms');
  const now = new Date();
  const { course, extensions, latePenalty } = assignment;
  const dates = ownDates(assignment, extensions.at(0));
  const { dueAt, closesAt } = dates;
  if (!dueAt) return t('noDeadline');
  if (problem?.reopenedUntil && now > dueAt && isReopened(problem, now)) {
    return t.rich('reopened', timeTag(problem.reopenedUntil, course));
  }
  if (hasClosed(dates, null, now)) return t.rich('closed', timeTag(dueAt, course));
  const isExtended = dueAt > (ownDates(assignment, null).dueAt ?? dueAt);
  const penalty = latePenalty / 100;
  return (
    <>
      {t.rich(now > dueAt ? 'wasDue' : isExtended ? 'extended' : 'due', timeTag(dueAt, course))}{' '}
      {closesAt
        ? closesAt > dueAt && t.rich('lateUntil', { penalty, ...timeTag(closesAt, course) })
        : t('lateWithoutEnd', { penalty })}
    </>
  );
}

/** For staff, while a regrade keeps the problem open. */
export function Reopening({ problem }: { problem: Problem }) {
  const t = useTranslations('courses.terms');
  if (!problem.reopenedUntil || !isReopened(problem, new Date())) return null;
  return t.rich('reopened', timeTag(problem.reopenedUntil, problem.assignment.course));
}

/** How many attempts the viewer has for each problem, and which of them counts. */
export function AttemptTerms({ assignment }: { assignment: Assignment }) {
  const t = useTranslations('courses.terms');
  const { refillMinutes, counts, extensions } = assignment;
  const limit = ownLimit(assignment, extensions.at(0));
  if (limit === null) return t('unlimited', { counts });
  if (!refillMinutes) return t('limited', { limit, counts });
  return t('bank', { limit, counts, ...inUnits(refillMinutes) });
}
