import { useTranslations } from 'next-intl';
import type { RefObject } from 'react';

const CONTROL = 'input:not([type=hidden]), textarea, select, button';

function controlNear({ parentElement: around }: Element): HTMLElement | null {
  return around && (around.querySelector<HTMLElement>(CONTROL) ?? controlNear(around));
}

/** Leads from the feedback to the entry that it marks. It shows while its `group/sheet` has one. */
export function ToMark({ sheet }: { sheet: RefObject<HTMLElement | null> }) {
  const t = useTranslations('workspace.feedback');
  function go() {
    const mark = sheet.current?.querySelector('form [data-mark]');
    if (!mark) return;
    controlNear(mark)?.focus({ preventScroll: true });
    mark.scrollIntoView({ block: 'center' });
  }
  return (
    <button
      type="button"
      className="link mt-2 hidden py-1 group-has-[form_[data-mark]]/sheet:block"
      onClick={go}
    >
      {t('toMark')}
    </button>
  );
}
