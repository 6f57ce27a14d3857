import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { library } from '../../lib/server/library';
import { expect, test } from '../support/browser';
import { inspect } from './inspect';
import {
  addProblems,
  answerWith,
  attempts,
  CLASSMATE,
  createAssignment,
  expectFeedback,
  follow,
  INSTRUCTOR,
  JFLAP_FILE,
  press,
  publish,
  signIn,
  STUDENT,
} from './steps';

// These tests add to the sample course, so they get a server of their own.
test.use({ serverEnv: { NERODE_SAMPLE: '1' } });

const VARIED = 'An expression for a random DFA';

/** On an assignment's page. JSON is YAML too. */
async function writeExercise(page: Page, title: string, reference: object) {
  await follow(page, 'Write a new exercise');
  await page.getByRole('radio', { name: 'YAML' }).check();
  const prompt = 'Words with $a^n$ <b>only</b>.';
  const fields = { format: 1, kind: 'language', title, prompt, alphabet: ['a', 'b'], reference };
  await page.getByLabel('Exercise file').fill(JSON.stringify(fields));
  await press(page, 'Create and add to the assignment');
  await expect(page.getByRole('link', { name: title, exact: true })).toBeVisible();
}

test('an instructor sets an exercise, a student uses its attempts, and the instructor sees them', async ({
  page,
  server,
}) => {
  await signIn(page, server, INSTRUCTOR);
  await createAssignment(page, 'Extra sheet', '1');
  const assignmentPage = page.url();
  await writeExercise(page, 'Only a', { regex: 'a*' });
  await addProblems(page, VARIED);
  await expect(page.getByRole('listitem').filter({ hasText: VARIED })).toContainText('A variant');
  await publish(page);

  await signIn(page, server, STUDENT);
  await page.goto(assignmentPage);
  await follow(page, 'Only a');
  await expect(page.getByText('<b>only</b>')).toBeVisible();
  await answerWith(page, 'a(a');
  await expectFeedback(page, 'The ( at position 2 is never closed.');
  await expect(page.locator('mark')).toHaveText('(');
  await expect(page.getByLabel('Regular expression')).toHaveValue('a(a');
  await expect(page.getByText('1 of 1 attempt left')).toBeVisible();
  await answerWith(page, 'aa*');
  await expect(page.getByText('0 of 1 attempt left')).toBeVisible();
  await answerWith(page, 'a*');
  await expect(page.getByText('You have used all your attempts')).toBeVisible();
  const submissionPage = await attempts(page).first().getAttribute('href');

  await page.goto(assignmentPage);
  await follow(page, VARIED);
  await expect(page.getByText('Everyone gets their own variant')).toBeVisible();
  await answerWith(page, 'Σ*');
  await expectFeedback(page, 'Not correct');
  const variantPage = (await attempts(page).getAttribute('href'))!;
  await inspect(page, 'variant');
  const headers = { authorization: `Bearer ${await server.token(STUDENT)}` };
  const api = async (path: string) =>
    (await page.request.get(`/api/v1${path}`, { headers })).json();
  const { statement } = await api(variantPage);
  expect((await api('/problems')).problems).toContainEqual(
    expect.objectContaining({ title: VARIED, generated: true, statement }),
  );

  await signIn(page, server, INSTRUCTOR);
  await follow(page, 'Only a');
  await page.locator(`a[href="${submissionPage}"]`).first().click();
  await expect(page.getByText('Your expression does not match ε')).toBeVisible();
  await page.goto(variantPage);
  await expect(page.getByText('This is the variant that Sample Student was given.')).toBeVisible();
  await page.getByText('A correct answer to this variant').click();
  await page.getByLabel('Points, of 10').fill('4');
  await page.getByLabel('Comment').fill('Half the idea.');
  await page.getByLabel('Points, of 10').press('Enter');
  await expect(page.getByText('Comment from the staff')).toBeVisible();
  await inspect(page, 'variant-submission');
  expect(await api(variantPage)).toMatchObject({
    comment: 'Half the idea.',
    grade: { score: 0.4 },
  });

  await signIn(page, server, CLASSMATE);
  expect((await page.goto(variantPage))?.status()).toBe(404);
});

test('no reference reaches a student, in a page or a payload', async ({ page, server }) => {
  const marker = 'abbbabaabbbbaab';
  await signIn(page, server, INSTRUCTOR);
  await createAssignment(page, 'Secrets');
  const base64 = Buffer.from(JFLAP_FILE.replace('sawAB', marker)).toString('base64');
  await writeExercise(page, 'Secret expression', { regex: `Σ*abaΣ* + ${marker}` });
  await writeExercise(page, 'Secret file', { base64, name: `${marker}.jff` });
  await publish(page);

  await signIn(page, server, STUDENT);
  const coursePage = page.url();
  const received: string[] = [];
  await page.route('**/*', async (route) => {
    const response = await route.fetch();
    received.push(await response.text());
    await route.fulfill({ response });
  });
  const headers = { authorization: `Bearer ${await server.token(STUDENT)}` };
  for (const title of ['Secret expression', 'Secret file']) {
    await page.goto(coursePage);
    await follow(page, title);
    await answerWith(page, 'Σ*abΣ*');
    await expectFeedback(page, 'Not correct');
    await page.reload();
    await follow(page, /Not correct/);
    await page.reload();
    const submission = await page.request.get(`/api/v1${new URL(page.url()).pathname}`, {
      headers,
    });
    received.push(await submission.text());
  }
  await page.unrouteAll({ behavior: 'wait' });
  received.push(await (await page.request.get('/api/v1/problems', { headers })).text());

  expect(received.join()).toContain('Secret file');
  const secrets = [marker, base64.slice(0, 60), '(a+b)*aba(a+b)*'];
  expect(secrets.filter((secret) => received.some((body) => body.includes(secret)))).toEqual([]);
});

test('no reference of the library is in a bundle or a practice page', async ({ request }) => {
  const folder = 'dist/web/.next/static';
  const scripts = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.js'),
  );
  const bodies = scripts.map((file) => readFileSync(path.join(folder, file), 'utf8'));
  for (const page of ['/practice', '/practice/contains-aba']) {
    bodies.push(await (await request.get(page)).text());
  }
  // A short expression could be there by chance, as an example of the notation.
  const references = [...library().values()]
    .flatMap(({ definition: { reference } }) => reference?.regex ?? [])
    .filter((regex) => regex.length >= 12);
  expect(references).toContain('(a+b)*aba(a+b)*');
  expect(scripts).not.toEqual([]);
  expect(references.filter((regex) => bodies.some((body) => body.includes(regex)))).toEqual([]);
});
