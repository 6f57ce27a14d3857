import { expect, test } from '../support/browser';
import { show, typeAutomaton } from './editor-steps';
import { inspect } from './inspect';
import { answerWith, expectFeedback, press } from './steps';

const replay = (page) => page.getByRole('region', { name: 'On your answer' });
const litStates = (page) => replay(page).getByText(/^State.*active/);

async function check(page, automaton: string, ...sentences: (string | RegExp)[]) {
  await typeAutomaton(page, automaton);
  await press(page, 'Check');
  for (const sentence of sentences) await expectFeedback(page, sentence);
}

/** Presses the button beside a sentence of the feedback. */
const open = (page, sentence: string) =>
  page.getByRole('status').locator(`p:has-text("${sentence}") + button`).click();

test('a wrong DFA gets counterexamples to replay, hints and its score explained', async ({
  page,
}) => {
  await page.goto('/practice/starts-with-ab');
  await check(
    page,
    '  a b\n-> p q p\nq - r\n* r r -',
    'Your automaton rejects abb, but it is in the language.',
    'Your automaton accepts bab, but it is not in the language.',
    'ε (the empty word) and b both lead to p, but with ab after them, ab must be accepted and bab rejected',
  );
  await show(page, 'Diagram');
  await open(page, 'rejects abb');
  await expect(replay(page)).toBeFocused();
  await expect(replay(page)).toContainText('After abb, no run can succeed, whatever follows.');
  await expect(replay(page).locator('[data-tape]')).toHaveText('abb✕');
  await expect(litStates(page)).toHaveText([/State p/]);
  await press(page, 'Next symbol');
  await press(page, 'Next symbol');
  await expect(litStates(page)).toHaveText([/State r/]);
  await page.getByText('How the score arose').click();
  await expectFeedback(
    page,
    /(\d+%) credit.*A wrong answer earns 90% of the result, which makes \1/,
  );
  await inspect(page, 'feedback-replay');
  await press(page, 'Go to that point');
  await expect(replay(page)).toContainText('After abb: no state is left');

  await open(page, 'accepts bab');
  await expect(replay(page)).toContainText('Accepted');
  await expect(replay(page).locator('[data-tape]')).toHaveText('bab');
  await open(page, 'both lead to');
  await expect(litStates(page)).toHaveText([/State p/]);
  await replay(page).getByRole('button', { name: 'Close' }).click();
  await expect(page.getByRole('button', { name: 'Show where' })).toBeFocused();

  await check(
    page,
    '  a b\n-> p q -\n* q - r\n* r r r',
    'You are one accepting mark away. Think about which words end in q.',
    'it only accepts too many',
  );
  await check(
    page,
    '  a b\n-> p q -\nq - r\n* r r -',
    'You are one transition away. Look at those that leave r.',
    'it only accepts too few',
  );
});

test('a wrong expression is told how it is wrong, and replayed on itself', async ({ page }) => {
  await page.goto('/practice/no-two-as-in-a-row');
  await answerWith(page, '(b+ab)^+(ε+a)+a', 'Check');
  await expectFeedback(page, 'right on every word but the empty one');
  await answerWith(page, 'Σ*aaΣ*', 'Check');
  await expectFeedback(page, /describes the complement.*earns no partial credit/);
  await answerWith(page, 'b*(ε+a)', 'Check');
  await expectFeedback(page, 'does not match ab,');
  await press(page, 'Replay');
  await expect(replay(page).locator('[data-tape]')).toHaveText('ab✕');
  await press(page, 'Next symbol');
  await expect(replay(page).locator('mark')).toHaveText(['a']);
  await inspect(page, 'feedback-expression');
});

test('each constraint is told, and most of them before anything is sent', async ({ page }) => {
  async function expectFault(before: string, after: RegExp) {
    await expect(page.locator('p', { hasText: 'To mend' }).first()).toContainText(before);
    await press(page, 'Check');
    await expectFeedback(page, after);
  }
  await page.goto('/practice/exactly-one-b');
  await typeAutomaton(page, '  a b\n-> p p {p,q}\n* q q -');
  await expectFault('Nondeterministic', /^Not graded.*p has several.*total DFA, but q has no/);

  await page.goto('/practice/length-two-or-three-fold');
  await typeAutomaton(page, '  eps\n-> p q\n* q -');
  await expectFault('An ε-move leaves p', /^Not graded.*allows no ε-moves, but one leaves p/);

  await page.goto('/practice/odd-length');
  await page.getByLabel('Regular expression').fill('0?');
  await expectFault('does not allow', /^Not graded.*does not allow/);
  await inspect(page, 'feedback-form');

  await page.goto('/practice/multiples-of-three');
  await check(
    page,
    '  0 1\n->* p s q\nq r p\nr q r\n* s s q',
    /50% credit.*Your DFA is not minimal.*The language is right/,
  );
  await open(page, 'so they can merge');
  await expect(litStates(page)).toHaveText([/State p/, /State s/]);

  await page.goto('/practice/third-last-is-b');
  await typeAutomaton(page, '  a\n-> p q\nq r\nr s\ns t\n* t -');
  await expectFault('has 5 states', /^Not correct.*has 5 states, but at most 4 are allowed/);
  await page.goto('/practice/exponents-with-even-sum');
  await page.getByLabel('Regular expression').fill('a^7');
  await expectFault('has 7 symbols', /^Not correct.*has 7 symbols.*at most 6 are allowed/);
});

test.describe('in German', () => {
  test.use({ locale: 'de-DE' });

  test('the editor, the trial, the feedback and the replay speak it', async ({ page }) => {
    await page.goto('/practice/repair-contains-aab');
    await expect(page.getByRole('img', { name: /^Zustand q0/ })).toBeVisible();
    await press(page, 'Prüfen');
    await expectFeedback(page, /Nicht richtig.*aaab.*verschiedene Zustände/);
    await press(page, 'Nachspielen');
    await press(page, 'Zum Ende');
    await expect(page.getByText('Nach aaab: im Zustand q0.')).toBeVisible();
    await page.getByText('Wörter ausprobieren').click();
    await show(page, 'Als Liste');
    await expect(page.getByText('wie in der Aufgabe')).toHaveCount(4);
    await inspect(page, 'feedback-german');
  });
});
