import { expect, test } from '../support/browser';
import { typeAutomaton } from './editor-steps';
import { inspect } from './inspect';
import {
  answerWith,
  attempts,
  CLASSMATE,
  expectFeedback,
  fillSignIn,
  follow,
  press,
  signIn,
  submitWrongDfa,
  STUDENT,
} from './steps';

// Settings of its own give it a server on which no other file has submitted.
test.use({ serverEnv: { NERODE_PLAYGROUND: '1' } });

test('a student goes from wrong answers to right ones, which outlast a restart', async ({
  page,
  server,
}) => {
  await signIn(page, server, STUDENT);
  await expect(page.getByText(/of 50 points/).first()).toHaveText('0 of 50 points');

  await follow(page, 'Contains aba');
  await expect(page.locator('.katex').first()).toBeVisible();
  await answerWith(page, '(a+b)*aba');
  await expectFeedback(page, 'Your expression does not match abaa, but it is in the language.');
  await page.getByText('How the score arose').click();
  await expect(page.getByText('agrees with the language to')).toBeVisible();
  await answerWith(page, '(a+b)*aba(a+b)* + ε');
  await expectFeedback(page, 'ε (the empty word), but it is not in the language.');
  await answerWith(page, 'Σ*abaΣ*');
  await expectFeedback(page, /^Correct/);
  await expect(attempts(page)).toHaveCount(3);
  const changed = page.getByText('You have changed your answer since');
  await expect(changed).toBeHidden();
  await page.getByLabel('Regular expression').fill('bbb');
  await expect(changed).toBeVisible();
  await inspect(page, 'changed-answer');
  const expressionPage = page.url();

  await follow(page, 'Next: Ends in ab');
  await expect(page.getByRole('link', { name: 'Previous: Contains aba' })).toBeVisible();
  await follow(page, 'Sample course');
  await submitWrongDfa(page);
  await page.getByLabel('From q1 on a').fill('q1');
  await press(page, 'Submit');
  await expectFeedback(page, /^Correct/);

  await server.restart();
  await page.reload();
  await expect(attempts(page)).toHaveText([/Correct/, /Not correct/]);
  await expect(page.getByLabel('From q1 to q1 on a')).toBeVisible();
  await attempts(page).last().click();
  await expect(page.getByText('Your automaton rejects aab')).toBeVisible();
  await expect(page.getByText('The feedback names the filled states')).toBeVisible();
  await press(page, 'Replay');
  await press(page, 'Go to the end');
  await expect(page.getByText('After aab: in the state q0.')).toBeVisible();
  await page.goto(expressionPage);
  await expect(attempts(page)).toHaveText([/Σ\*abaΣ\*.*Correct/, /Not correct/, /Not correct/]);
  await follow(page, 'Sample course');
  await expect(page.getByText('20 of 50 points')).toBeVisible();
});

test('an answer stays in the form while the server is away, and is then sent once', async ({
  page,
  server,
}) => {
  await signIn(page, server, CLASSMATE);
  await follow(page, 'Never aa');
  await page.context().setOffline(true);
  await answerWith(page, 'b*');
  await expect(page.getByText('The server gave no answer')).toBeVisible();
  await page.context().setOffline(false);
  await page.getByRole('button', { name: 'Submit' }).dblclick();
  await expectFeedback(page, 'Not correct');
  await answerWith(page, 'a*');
  await expect(attempts(page)).toHaveText([/^a\*/, /^b\*/]);
});

test('text that names an unknown state is told so, and is still there after a reload', async ({
  page,
  server,
}) => {
  await signIn(page, server, CLASSMATE);
  await follow(page, 'The third last letter is b');
  const text = '  a b\n-> q0 q0 {q0,q7}';
  await typeAutomaton(page, text);
  await press(page, 'Submit');
  await expectFeedback(page, /Not graded.*q7/);
  await page.reload();
  await expect(page.getByLabel('Automaton as text')).toHaveValue(text);
  await follow(page, /Not graded/);
  await expect(page.getByRole('link', { name: 'Download answer.txt' })).toBeVisible();
});

test('a link survives signing in, a wrong password is told, and signing out ends it', async ({
  page,
  server,
}) => {
  await signIn(page, server, STUDENT);
  await follow(page, 'Contains aba');
  const link = page.url();
  await press(page, 'Sign out');
  await page.waitForURL('/');

  await page.goto(link);
  await fillSignIn(page, STUDENT, 'guess');
  await expect(page.getByText('The email address or the password is wrong')).toBeVisible();
  await fillSignIn(page, STUDENT, server.password(STUDENT));
  await expect(page).toHaveURL(link);
});
