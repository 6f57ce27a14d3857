import { useTranslations } from 'next-intl';
import { Button } from '@/app/_ui/button';
import { Callout } from '@/app/_ui/callout';
import type { DraftKeeper, DraftState } from './keeper';

type Status = DraftState['status'];

const isCalm = (status: Status) => status === 'saving' || status === 'saved' || status === 'local';

/** While all is well. It is not read out, since it changes with every pause. */
export function DraftStatus({ status }: { status: Status }) {
  const t = useTranslations('workspace.draft.status');
  return isCalm(status) && <span>{t(status)}</span>;
}

export function DraftTrouble({ status }: { status: Status }) {
  const t = useTranslations('workspace.draft.status');
  return (
    <p aria-live="polite" className="text-caution-ink text-[0.95rem] empty:m-0">
      {status !== 'untouched' &&
        !isCalm(status) &&
        t.rich(status, {
          link: (text) => (
            <a href="/sign-in" target="_blank" className="link">
              {text}
            </a>
          ),
        })}
    </p>
  );
}

interface AsideNoteProps {
  keeper: DraftKeeper;
  aside: DraftState['aside'];
  /** Makes a change that may remove the button with the focus. */
  decide: (change: () => void) => void;
}

/** Offers the work that was put aside. */
export function AsideNote({ keeper, aside, decide }: AsideNoteProps) {
  const t = useTranslations('workspace.draft.aside');
  return (
    <div data-aside aria-live="polite" className="text-base empty:m-0">
      {aside && (
        <Callout tone="waiting">
          <p>{t(`${aside.reason}.text`)}</p>
          <div className="flex flex-wrap gap-2">
            <Button look="small" onClick={() => decide(() => keeper.swap())}>
              {t(`${aside.reason}.swap`)}
            </Button>
            <Button look="small" onClick={() => decide(() => keeper.discardAside())}>
              {t(`${aside.reason}.discard`)}
            </Button>
          </div>
        </Callout>
      )}
    </div>
  );
}
