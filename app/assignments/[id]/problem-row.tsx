'use client';

import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useState, useTransition, type ReactNode } from 'react';
import type { Failure } from '@/app/_request/action';
import { ButtonLink } from '@/app/_ui/button';
import { FailureNote } from '@/app/_ui/failure-note';
import { Form } from '@/app/_ui/form';
import { moveProblemAction, removeProblemAction, setPointsAction } from './actions';
import { PointsField } from './points-field';

interface ProblemRowProps {
  id: string;
  title: string;
  points: number;
  isGenerated: boolean;
  /** The form of its exercise. */
  editHref: string;
  submissions: number;
  isOutdated: boolean;
  note: ReactNode;
  mayMove: Record<'up' | 'down', boolean>;
}

const SMALL_BUTTON =
  'text-accent hover:bg-shade aria-disabled:text-edge min-h-10 min-w-10 rounded-md px-2 font-medium aria-disabled:cursor-default aria-disabled:bg-transparent';

function ProblemEditor({ id, title, points, editHref }: ProblemRowProps) {
  const t = useTranslations('assignments.problems');
  return (
    <div className="border-rule grid items-end gap-5 border-t border-dashed py-3 sm:grid-cols-[17rem_1fr]">
      <Form
        action={setPointsAction.bind(null, id)}
        submitLabel={t('savePoints')}
        success={t('pointsSaved')}
        look="plain"
      >
        <PointsField label={t('points')} points={points} />
      </Form>
      <div className="flex flex-wrap gap-3 sm:justify-end">
        <ButtonLink href={editHref} prefetch={false}>
          {t('editExercise')}
        </ButtonLink>
        <Form
          action={removeProblemAction.bind(null, id)}
          submitLabel={t('remove')}
          confirm={t('confirmRemove', { title })}
          look="plain"
        />
      </div>
    </div>
  );
}

export function ProblemRow(props: ProblemRowProps) {
  const { id, title, points, isGenerated, submissions, isOutdated, mayMove } = props;
  const t = useTranslations('assignments.problems');
  const [isEditing, setEditing] = useState(false);
  const [failure, setFailure] = useState<Failure>();
  const [isMoving, startMoving] = useTransition();

  async function move(direction: 'up' | 'down') {
    const outcome = await moveProblemAction(id, direction).catch(() => undefined);
    setFailure(
      !outcome ? { code: 'unreachable' } : 'failure' in outcome ? outcome.failure : undefined,
    );
  }

  return (
    <li className="space-y-2 px-4 py-2.5 sm:px-5">
      <div className="flex items-center gap-1">
        <div className="min-w-0 grow">
          <Link
            href={`/problems/${id}`}
            prefetch={false}
            className="text-accent font-medium hover:underline"
          >
            {title}
          </Link>
          <p className="text-muted text-sm">
            {t('worth', { points })} · {isGenerated && `${t('variants')} · `}
            <Link href={`/problems/${id}/submissions`} prefetch={false} className="link">
              {t('submissions', { count: submissions })}
            </Link>
          </p>
        </div>
        {(['up', 'down'] as const).map((direction) => (
          <button
            key={direction}
            type="button"
            className={SMALL_BUTTON}
            aria-label={t(direction, { title })}
            aria-disabled={!mayMove[direction]}
            onClick={() => mayMove[direction] && !isMoving && startMoving(() => move(direction))}
          >
            {direction === 'up' ? '↑' : '↓'}
          </button>
        ))}
        <button
          type="button"
          className={`${SMALL_BUTTON} shrink-0`}
          aria-label={t('changeOne', { title })}
          aria-expanded={isEditing}
          onClick={() => setEditing(!isEditing)}
        >
          {t('change')}
        </button>
      </div>
      <p className="text-caution-ink text-sm empty:hidden">{props.note}</p>
      {isOutdated && (
        <p className="text-caution-ink text-sm">
          {t('outdated')}{' '}
          <Link href={`/problems/${id}/regrade`} prefetch={false} className="link">
            {t('regrade')}
          </Link>
        </p>
      )}
      {failure && (
        <div role="alert">
          <FailureNote failure={failure} />
        </div>
      )}
      {isEditing && <ProblemEditor {...props} />}
    </li>
  );
}
