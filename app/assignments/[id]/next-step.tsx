import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { timeTag } from '@/app/_courses/assignment-terms';
import { stageOf } from '@/app/_courses/stage';
import { ButtonLink } from '@/app/_ui/button';
import { Form } from '@/app/_ui/form';
import type { Assignment } from '@/lib/server/assignments';
import { hasClosed } from '@/lib/server/terms';
import { publishAction, releaseAction } from './actions';

function Panel({ text, children }: { text: ReactNode; children?: ReactNode }) {
  return (
    <div className="bg-shade flex flex-wrap items-center justify-between gap-x-6 gap-y-3 rounded-lg px-4 py-3 sm:px-5">
      <p className="min-w-0 flex-1 basis-64" aria-live="polite">
        {text}
      </p>
      {children}
    </div>
  );
}

interface NextStepProps {
  assignment: Assignment;
  isEmpty: boolean;
  hasStudents: boolean;
  /** The last moment at which anyone may answer. */
  lastClosing: Date | null;
}

/** What students see of the assignment just now, and the button that changes it. */
export function NextStep({ assignment, isEmpty, hasStudents, lastClosing }: NextStepProps) {
  const t = useTranslations('assignments.next');
  const { id, opensAt, course, holdsFeedback } = assignment;
  const stage = stageOf(assignment);
  const now = new Date();
  if (stage === 'draft') {
    if (isEmpty) return <Panel text={t('draftEmpty')} />;
    const opensLater = opensAt && opensAt > now;
    const text = hasClosed(assignment, null, now)
      ? t('draftOverdue')
      : opensLater
        ? t.rich('draftScheduled', timeTag(opensAt, course))
        : t('draft');
    return (
      <Panel text={text}>
        <Form action={publishAction.bind(null, id)} submitLabel={t('publish')} />
      </Panel>
    );
  }
  if (stage === 'scheduled' && opensAt)
    return <Panel text={t.rich('scheduled', timeTag(opensAt, course))} />;
  const isOver = lastClosing !== null && now > lastClosing;
  if (holdsFeedback) {
    return (
      <Panel text={t('held')}>
        <Form
          action={releaseAction.bind(null, id)}
          submitLabel={t('release')}
          confirm={t(isOver ? 'confirmRelease' : 'confirmEarlyRelease')}
          look={isOver ? 'primary' : 'plain'}
        />
      </Panel>
    );
  }
  if (stage === 'open' || !lastClosing) {
    const lack = isEmpty ? 'noProblems' : hasStudents ? undefined : 'noStudents';
    return (
      <Panel text={`${t('open')} ${lack ? t(lack) : ''}`}>
        {lack === 'noStudents' && (
          <ButtonLink href={`/courses/${course.id}/people`} look="primary">
            {t('invite')}
          </ButtonLink>
        )}
      </Panel>
    );
  }
  if (!isOver) return <Panel text={t.rich('openForSome', timeTag(lastClosing, course))} />;
  return <Panel text={t(assignment.showsSolutions ? 'overWithSolutions' : 'over')} />;
}
