import { withConnection } from '../../lib/server/runtime/connection';
import { openEmbeddedDatabase } from '../../lib/server/runtime/embedded-database';
import { expect, test } from '../support/browser';
import { expectDiagram } from './editor-steps';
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
  STUDENT,
} from './steps';

// The server of student.spec.ts, which leaves these drafts alone.
test.use({ serverEnv: { NERODE_PLAYGROUND: '1' } });

const field = (page) => page.getByLabel('Regular expression');
const expectSaved = (page) => expect(page.getByText('Draft saved')).toBeVisible();

test('a drawing outlasts a reload, and starting over can be taken back', async ({
  page,
  server,
}) => {
  await signIn(page, server, STUDENT);
  await follow(page, 'An even number of 1s');
  await press(page, 'Add state');
  await press(page, 'Add state');
  await page.reload();
  await expectDiagram(page, ['State q0, start', 'State q1']);
  await press(page, 'Start over');
  await expectDiagram(page, []);
  await expect(page.getByRole('button', { name: 'Bring it back' })).toBeFocused();
  await expectSaved(page);
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await press(page, 'Bring it back');
  await expect(page.getByRole('button', { name: 'Submit' })).toBeFocused();
  await expectDiagram(page, ['State q0, start', 'State q1']);
  await expect(page.getByRole('button', { name: 'Start over' })).toBeVisible();
});

test('a draft outlasts a lost connection, a rival and an ended sign-in', async ({
  page,
  context,
  browser,
  server,
}) => {
  await signIn(page, server, STUDENT);
  await follow(page, 'Never aa');
  const address = page.url();
  await field(page).fill('b');
  await expectSaved(page);

  await context.setOffline(true);
  await field(page).fill('b*a');
  await expect(page.getByText('The server is out of reach')).toBeVisible();
  const phone = await browser.newPage({ storageState: { cookies: await context.cookies() } });
  await phone.goto(address);
  await expect(field(phone)).toHaveValue('b');
  await field(phone).fill('(ab)*');
  await expectSaved(phone);
  await phone.close();
  await context.setOffline(false);
  await expect(field(page)).toHaveValue('(ab)*');
  await expect(page.getByText('There are two versions of this draft')).toBeVisible();
  await inspect(page, 'draft-rival');
  await press(page, 'Show the other');
  await press(page, 'Keep this one');
  await expect(field(page)).toHaveValue('b*a');
  await expectSaved(page);

  await context.clearCookies();
  await field(page).fill('(b+ab)*');
  await expect(page.getByText('Your sign-in has ended')).toBeVisible();
  await press(page, 'Submit');
  await expect(page.getByText('You are no longer signed in')).toBeVisible();
  await inspect(page, 'draft-signed-out');

  // Whoever uses this browser next neither sees the draft nor sends it as their own.
  const tab = await context.newPage();
  await signIn(tab, server, CLASSMATE);
  await tab.goto(address);
  await expect(field(tab)).toBeEnabled();
  await expect(field(tab)).not.toHaveValue('(b+ab)*');
  await tab.close();
  const [reply] = await Promise.all([page.waitForResponse(/api\/answers/), press(page, 'Submit')]);
  expect(reply.status()).toBe(401);
  await expect(page.getByText('Someone else has signed in')).toBeVisible();

  await context.clearCookies();
  await page.reload();
  await fillSignIn(page, STUDENT, server.password(STUDENT));
  await expect(field(page)).toHaveValue('(b+ab)*');
  await expectSaved(page);

  const before = await attempts(page).count();
  await page.getByRole('button', { name: 'Submit' }).dblclick();
  await expectFeedback(page, 'does not match a,');
  await Promise.all([page.waitForResponse(/api\/answers/), press(page, 'Submit')]);
  await page.reload();
  await expect(attempts(page)).toHaveCount(before + 1);
  await expect(page.getByRole('heading', { name: 'Your last attempt' })).toBeVisible();
  await press(page, 'Replay');
  await expect(page.getByText('The word ends where the expression needs more')).toBeVisible();
});

test('a grade that keeps the student waiting arrives by itself, and holds nothing up', async ({
  page,
  server,
}) => {
  await signIn(page, server, CLASSMATE);
  await follow(page, 'Contains aba');
  const later = await page.context().newPage();
  const database = await openEmbeddedDatabase(server.env.NERODE_DATA);
  await withConnection(database.url, async (client) => {
    await client.query('BEGIN; LOCK "Grade" IN EXCLUSIVE MODE');
    await answerWith(page, 'Σ*abaΣ*');
    await expectFeedback(page, 'Being graded');
    await expect(page.getByRole('button', { name: 'Submit' })).toBeEnabled();
    await expect(attempts(page)).toHaveText([/Being graded/]);
    await later.goto(page.url());
    await expect(attempts(later)).toHaveText([/Being graded/]);
  }).finally(() => database.close());
  await expectFeedback(page, /^Correct/);
  await expect(attempts(page)).toHaveText([/Correct/]);
  await expect(attempts(later)).toHaveText([/Correct/]);
});
