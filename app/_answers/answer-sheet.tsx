'use client';

import { useTranslations } from 'next-intl';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { KindName } from '@/lib/grading/kinds';
import { Form } from '../_ui/form';
import { KeepFresh } from '../_ui/keep-fresh';
import { AsideNote, DraftStatus, DraftTrouble } from './drafts/draft-notes';
import type { DraftHome } from './drafts/home';
import { useDraft } from './drafts/use-draft';
import { FeedbackFrame } from './feedback-frame';
import { sameJson, type Graded } from './marks';
import { useFocusAfter } from './parts/use-focus-after';
import type { AnswerKind, FactsProps } from './props';
import type { Report } from './receipt';
import { StaleNote } from './stale-note';
import { ToMark } from './to-mark';
import { useHandIn, type Send } from './use-hand-in';

export interface AnswerFormProps extends FactsProps<KindName> {
  send: Send | string;
  submitLabel: string;
  /** Set beside the button. */
  note?: ReactNode;
  /** Where the draft is kept. Without it, none is. */
  home?: DraftHome;
  /** The last attempt before this visit. */
  latest?: Report;
}

interface AnswerSheetProps extends AnswerFormProps, Pick<AnswerKind<KindName>, 'Input' | 'Replay'> {
  starter: unknown;
}

function gradedOf(report: Report | undefined): Graded | undefined {
  if (!report?.grade || report.grade === 'held') return undefined;
  return { answer: report.answer, grade: report.grade };
}

export function AnswerSheet(props: AnswerSheetProps) {
  const { statement, signs, submitLabel, note, home, latest, starter, Input, Replay } = props;
  const t = useTranslations('workspace');
  const fallback = latest?.answer ?? starter;
  const { keeper, content, aside, generation, status } = useDraft(home, { fallback, starter });
  const { report, handIn, stale } = useHandIn(props.send);
  const [sent, setSent] = useState<unknown>();
  const { area, focusAfter } = useFocusAfter();
  const feedback = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (report) feedback.current?.scrollIntoView({ block: 'nearest' });
  }, [report]);

  const draftTools = (
    <>
      {home && <DraftStatus status={status} />}
      {!aside && !sameJson(content, starter) && (
        <button
          type="button"
          className="link py-1"
          onClick={() => focusAfter(() => keeper.reset(), '[data-aside] button', 0)}
        >
          {t(starter === null ? 'draft.clear' : 'draft.toStarter')}
        </button>
      )}
    </>
  );
  const frame = { statement, signs, Replay };
  return (
    <div ref={area} className="sheet group/sheet p-4 sm:p-6">
      <Form
        action={(form) => {
          void keeper.flush();
          setSent(content);
          return handIn(form);
        }}
        submitLabel={submitLabel}
        note={stale ? <StaleNote {...stale} /> : note}
        aside={draftTools}
      >
        <Input
          key={generation}
          {...{ statement, signs }}
          initial={content}
          onDraft={keeper.edit}
          graded={gradedOf(report ?? latest)}
        />
        <AsideNote
          keeper={keeper}
          aside={aside}
          decide={(change) => focusAfter(change, 'button[type=submit]')}
        />
        <DraftTrouble status={status} />
      </Form>
      <div ref={feedback} className={`scroll-mb-10 ${report ? 'mt-5' : ''}`}>
        {report && !sameJson(content, sent) && (
          <p className="text-caution-ink mb-2 font-semibold">{t('feedback.changed')}</p>
        )}
        <FeedbackFrame {...frame} report={report} role="status" />
        {report && <ToMark sheet={area} />}
      </div>
      {!report && latest && (
        <section className="mt-6 space-y-2">
          <h2 className="text-lg">{t('feedback.latest')}</h2>
          <FeedbackFrame {...frame} report={latest} />
          {latest.grade === null && <KeepFresh everyMs={5000} />}
        </section>
      )}
    </div>
  );
}
