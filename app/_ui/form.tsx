'use client';

import { unstable_rethrow } from 'next/navigation';
import { useRef, useState, useTransition, type ComponentProps, type ReactNode } from 'react';
import type { Failure, Outcome } from '../_request/action';
import { Button } from './button';
import { Signed } from './callout';
import { ConfirmDialog } from './confirm-dialog';
import { FailureNote } from './failure-note';
import { useHydrated } from './use-hydrated';

interface FormProps {
  action: (form: FormData) => Promise<Outcome<unknown>>;
  submitLabel: string;
  look?: ComponentProps<typeof Button>['look'];
  /** Set beside the button. */
  note?: ReactNode;
  /** Set at the other end of the button's row. */
  aside?: ReactNode;
  /** A question to ask before anything is sent. */
  confirm?: string;
  /** What to say once it has worked, until something is changed. */
  success?: string;
  /** Keeps the button in the window while a long form scrolls. */
  staysInView?: boolean;
  children?: ReactNode;
}

const STICKY = 'bg-paper sticky bottom-0 z-10 py-3';

function unreachable(error: unknown): { failure: Failure } {
  unstable_rethrow(error);
  return { failure: { code: 'unreachable' } };
}

/**
 * Sends itself once at a time and, unlike React's own, keeps what was typed when that fails.
 * It is disabled until its script runs, so that nothing is typed into a form that would forget it.
 */
export function Form(props: FormProps) {
  const { action, submitLabel, look = 'primary', note, aside, confirm, success, children } = props;
  const [unconfirmed, setUnconfirmed] = useState<FormData>();
  const [hasWorked, setHasWorked] = useState(false);
  const [failure, setFailure] = useState<Failure>();
  const [pending, startTransition] = useTransition();
  const sending = useRef(false);

  function send(form: FormData) {
    if (sending.current) return;
    sending.current = true;
    setFailure(undefined);
    setHasWorked(false);
    startTransition(async () => {
      const outcome = await action(form)
        .catch(unreachable)
        .finally(() => (sending.current = false));
      if ('failure' in outcome) setFailure(outcome.failure);
      else setHasWorked(true);
    });
  }

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        (confirm ? setUnconfirmed : send)(new FormData(event.currentTarget));
      }}
      onChange={() => setHasWorked(false)}
    >
      <fieldset disabled={!useHydrated()} className="space-y-5">
        {children}
        {failure && (
          <div role="alert">
            <FailureNote failure={failure} />
          </div>
        )}
        <div
          className={`flex flex-wrap items-center gap-x-4 gap-y-2 ${props.staysInView ? STICKY : ''}`}
        >
          <Button type="submit" look={look} aria-disabled={pending}>
            {submitLabel}
          </Button>
          {success && (
            <p role="status" className="empty:-ml-4">
              {hasWorked && <Signed tone="right">{success}</Signed>}
            </p>
          )}
          {note && <div className="text-muted text-sm">{note}</div>}
          {aside && (
            <div className="text-muted ml-auto flex flex-wrap items-center gap-x-4 text-sm">
              {aside}
            </div>
          )}
        </div>
      </fieldset>
      {confirm && unconfirmed && (
        <ConfirmDialog
          question={confirm}
          confirmLabel={submitLabel}
          onAnswer={(isConfirmed) => {
            setUnconfirmed(undefined);
            if (isConfirmed) send(unconfirmed);
          }}
        />
      )}
    </form>
  );
}
