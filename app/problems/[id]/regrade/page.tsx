import Link from 'next/link';
import { getLocale, getTranslations } from 'next-intl/server';
import { Suspense } from 'react';
import { Reopening } from '@/app/_courses/assignment-terms';
import { ProblemNav } from '@/app/_courses/problem-nav';
import { assignmentTrail } from '@/app/_courses/trails';
import { orNotFound, viewerOfPage, type RouteProps } from '@/app/_request/page';
import { Callout, Signed } from '@/app/_ui/callout';
import { Form } from '@/app/_ui/form';
import { Empty, Page, Section } from '@/app/_ui/page';
import { localized } from '@/lib/grading/localized';
import { getStanding } from '@/lib/server/regrades/control';
import { undoRegradeAction } from './actions';
import { OutdatedOverrides } from './outdated-overrides';
import { Progress } from './progress';
import { Proposal } from './proposal';

export default async function RegradePage({ params }: RouteProps<'id'>) {
  const t = await getTranslations('regrade');
  const { id } = await params;
  const viewer = await viewerOfPage(`/problems/${id}/regrade`);
  const { problem, version, newest, latest, isBusy } = await orNotFound(getStanding(viewer, id));
  const isBehind = version.id !== newest.id;
  // A regrade that a later edit has overtaken is no news, and goes below the new proposal.
  const isOvertaken = isBehind && latest?.state === 'done';
  const outcome = latest && t('finished', { state: latest.state, done: latest.done });
  const undo = latest?.state === 'done' && (
    <Form
      action={undoRegradeAction.bind(null, latest.id)}
      submitLabel={t('undo.label')}
      confirm={t('undo.question')}
      look="plain"
    />
  );
  const editPage = `/courses/${problem.assignment.courseId}/exercises/${version.exerciseId}/edit`;
  return (
    <Page
      title={localized(problem.statement.title, await getLocale())}
      trail={assignmentTrail(problem.assignment)}
    >
      <ProblemNav viewer={viewer} problem={problem} current="regrade" />
      <p>
        {t(isBehind ? 'behind' : 'current', { version: version.number, newest: newest.number })}{' '}
        <Reopening problem={problem} />
      </p>
      <div role="status" className="empty:hidden">
        {latest && isBusy && (
          <Progress state={latest.state} done={latest.done} total={latest.total} />
        )}
        {outcome && !isBusy && !isOvertaken && (
          <Callout tone="right">
            <p>
              <Signed tone="right">{outcome}</Signed>
            </p>
          </Callout>
        )}
      </div>
      {!isOvertaken && undo}
      {isBehind && !isBusy && (
        <Suspense fallback={<Empty>{t('working')}</Empty>}>
          <Proposal viewer={viewer} problem={problem} versionId={newest.id} />
        </Suspense>
      )}
      {(isBehind || latest) && !isBusy && (
        <Suspense>
          <OutdatedOverrides viewer={viewer} problemId={problem.id} />
        </Suspense>
      )}
      {isOvertaken && (
        <Section title={t('previous')} lead={outcome}>
          {undo}
        </Section>
      )}
      {!isBehind && !isBusy && (
        <Empty>
          {t.rich('nothing', {
            link: (text) => (
              <Link href={editPage} prefetch={false} className="link">
                {text}
              </Link>
            ),
          })}
        </Empty>
      )}
    </Page>
  );
}
