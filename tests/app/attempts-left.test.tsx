import { NextIntlClientProvider } from 'next-intl';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { MESSAGES } from '@/app/_i18n/messages';
import { AttemptsLeft } from '@/app/problems/[id]/attempts-left';

test.each([
  ['en', /^1 of 3 attempts left\. .* The next comes back Fri, May 2, 2031, 10:01.AM UTC\./],
  ['de', /Der nächste kommt .*10:01.* zurück/],
])('in %s, a bank names the first full minute at which an attempt is back', (locale, expected) => {
  const problem = { assignment: { course: { timeZone: 'UTC' }, latePenalty: 0, counts: 'best' } };
  const allowance = { left: 1, limit: 3, nextAt: new Date('2031-05-02T10:00:20Z') };
  const markup = renderToStaticMarkup(
    <NextIntlClientProvider locale={locale} messages={MESSAGES[locale]} timeZone="UTC">
      <AttemptsLeft problem={problem} progress={{ allowance, isLate: false, attempts: 2 }} />
    </NextIntlClientProvider>,
  );
  expect(markup.replace(/<[^>]+>/g, '')).toMatch(expected);
});
