import { getLocale, getTranslations } from 'next-intl/server';
import { Feedback } from '@/app/_answers/feedback';
import { answerKindOf } from '@/app/_answers/kinds';
import { receiptOf } from '@/app/_answers/receipt';
import { Statement } from '@/app/_answers/statement';
import { CourseTime } from '@/app/_courses/course-time';
import { StaffRemarks } from '@/app/_courses/staff-remarks';
import { problemTrail } from '@/app/_courses/trails';
import { signsOf } from '@/app/_expression/signs';
import { GradeControls } from '@/app/_grades/grade-controls';
import { withAddress } from '@/app/_people/with-address';
import { orNotFound, viewerOfPage, type RouteProps } from '@/app/_request/page';
import { KeepFresh } from '@/app/_ui/keep-fresh';
import { Page, Section } from '@/app/_ui/page';
import { getProblem } from '@/lib/server/problems';
import { variantSolutionOf } from '@/lib/server/solutions';
import { getSubmission } from '@/lib/server/submissions';

export default async function SubmissionPage({ params }: RouteProps<'id'>) {
  const t = await getTranslations('courses.submission');
  const { id } = await params;
  const viewer = await viewerOfPage(`/submissions/${id}`);
  const submission = await orNotFound(getSubmission(viewer, id));
  const { problemId, instanceId, author, receivedAt, isLate, statement, answer } = submission;
  const problem = await getProblem(viewer, problemId);
  const solution = await variantSolutionOf(viewer, problem, submission);
  const { course, latePenalty } = problem.assignment;
  // Only an override has a comment, and it bears no penalty.
  const penalty = submission.comment === null ? latePenalty / 100 : 0;
  const { View } = answerKindOf(statement);
  const facts = { statement, signs: signsOf(course) };
  return (
    <Page
      title={t('title')}
      trail={problemTrail(problem, await getLocale())}
      lead={
        <>
          {withAddress(author)} · <CourseTime time={receivedAt} timeZone={course.timeZone} />
          {isLate && (
            <strong className="text-caution-ink">
              {' · '}
              {t('late', { penalty })}
            </strong>
          )}
          {instanceId && <span className="block">{t('variant', { name: author.name })}</span>}
        </>
      }
    >
      <Statement {...facts} />
      <Section title={t('answer')}>
        <View {...facts} answer={answer} feedback={submission.grade?.feedback} />
      </Section>
      <Section title={t('feedback')}>
        <Feedback {...facts} answer={answer} grade={receiptOf(submission)} />
        {submission.status === 'pending' && <KeepFresh everyMs={5000} />}
        <StaffRemarks submission={submission} />
      </Section>
      {solution && (
        <details>
          <summary className="text-accent mb-2 w-fit py-1 font-semibold">{t('solution')}</summary>
          <View {...facts} answer={solution.answer} isModel />
        </details>
      )}
      <GradeControls viewer={viewer} submissionId={submission.id} />
    </Page>
  );
}
