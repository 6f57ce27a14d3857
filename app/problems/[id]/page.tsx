import Link from 'next/link';
import { getLocale, getTranslations } from 'next-intl/server';
import { Hints } from '@/app/_answers/hints';
import { Statement } from '@/app/_answers/statement';
import { AttemptTerms, DateTerms } from '@/app/_courses/assignment-terms';
import { AttemptList } from '@/app/_courses/attempt-list';
import { Points } from '@/app/_courses/points';
import { ProblemNav } from '@/app/_courses/problem-nav';
import { assignmentTrail } from '@/app/_courses/trails';
import { signsOf } from '@/app/_expression/signs';
import { RegradeNotices } from '@/app/_regrade/notices';
import { orNotFound, viewerOfPage, type RouteProps } from '@/app/_request/page';
import { ButtonLink } from '@/app/_ui/button';
import { Callout } from '@/app/_ui/callout';
import { Empty, Page, Section } from '@/app/_ui/page';
import { localized } from '@/lib/grading/localized';
import { may } from '@/lib/server/permissions';
import { getProblem } from '@/lib/server/problems';
import { progressOn } from '@/lib/server/progress';
import { found } from '@/lib/server/refusal';
import { hintsFor, maySeeSolution } from '@/lib/server/solutions';
import { listSubmissions } from '@/lib/server/submissions';
import { AttemptsLeft } from './attempts-left';
import { Neighbours } from './neighbours';
import { Workspace } from './workspace';

export default async function ProblemPage({ params }: RouteProps<'id'>) {
  const t = await getTranslations('courses');
  const { id } = await params;
  const viewer = await viewerOfPage(`/problems/${id}`);
  const problem = await orNotFound(getProblem(viewer, id));
  const [progress, { submissions, hasMore }, hints, showsSolution] = await Promise.all([
    progressOn(viewer, [problem]),
    listSubmissions(viewer, problem),
    hintsFor(viewer, problem),
    maySeeSolution(viewer, problem),
  ]);
  const { statement, assignment } = problem;
  const own = found(progress.get(problem.id));
  const isStaff = may(viewer, 'review', assignment.courseId);

  const all = (
    <Link href={`/problems/${id}/submissions`} className="link">
      {t('problem.all')}
    </Link>
  );
  return (
    <Page
      title={localized(statement.title, await getLocale())}
      trail={assignmentTrail(assignment)}
      lead={
        <>
          <DateTerms assignment={assignment} problem={problem} />{' '}
          <AttemptTerms assignment={assignment} /> {assignment.holdsFeedback && t('terms.held')}{' '}
          {problem.instanceId && t('problem.variant')}
        </>
      }
      action={
        <span className="text-muted tabular-nums">
          <Points problems={[problem]} progress={progress} />
        </span>
      }
    >
      <ProblemNav viewer={viewer} problem={problem} current="problem" />
      <RegradeNotices viewer={viewer} courseId={assignment.courseId} problemId={problem.id} />
      <Statement statement={statement} signs={signsOf(assignment.course)} />
      {own.isOpen ? (
        <Workspace
          viewer={viewer}
          problem={problem}
          latest={submissions.find(({ instanceId }) => instanceId === problem.instanceId)}
          terms={isStaff ? t('problem.trial') : <AttemptsLeft problem={problem} progress={own} />}
        />
      ) : (
        <Callout tone="waiting">
          <p>{t('problem.closed')}</p>
          {showsSolution ? (
            <ButtonLink href={`/problems/${id}/solution`} prefetch={false} look="primary">
              {t('solution.show')}
            </ButtonLink>
          ) : (
            assignment.showsSolutions && <p>{t('solution.later')}</p>
          )}
        </Callout>
      )}
      <Hints hints={hints} />
      <Neighbours problem={problem} />
      <Section title={t('problem.attempts')} action={hasMore && all}>
        {submissions.length === 0 ? (
          <Empty>{t(own.isOpen ? 'problem.noAttempts' : 'problem.noneSent')}</Empty>
        ) : (
          <AttemptList problem={problem} submissions={submissions} countedId={own.countedId} />
        )}
      </Section>
    </Page>
  );
}
