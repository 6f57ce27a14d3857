import { expect, test } from '../support/browser';
import { inspect } from './inspect';
import {
  answerWith,
  attempts,
  CLASSMATE,
  expectFeedback,
  follow,
  INSTRUCTOR,
  press,
  pressAndConfirm,
  sees,
  signIn,
  STUDENT,
} from './steps';

// This changes the sample course and stops the server, so it needs one of its own.
test.use({ serverEnv: { NERODE_SAMPLE: '1' } });

const MENDED = `format: 1
kind: language
title: Contains aba
prompt: Describe the words that end in $aba$.
alphabet: [a, b]
reference:
  regex: (a+b)*aba
`;

test('a common mistake gets a hint, and a mended reference a regrade that can be undone', async ({
  page,
  browser,
  server,
}) => {
  const student = await (await browser.newContext({ baseURL: server.url })).newPage();
  await signIn(student, server, STUDENT);
  await follow(student, 'Contains aba');
  const headers = { authorization: `Bearer ${await server.token(CLASSMATE)}` };
  const problemPage = new URL(student.url()).pathname;

  await test.step('two students make the same mistake in different words', async () => {
    for (const regex of ['a*b*abaa*b*', '(a*b*)*aba', '(a+b)*aba(a+b)*']) {
      const data = { answer: { regex } };
      const sent = await page.request.post(`/api/v1${problemPage}/submissions`, { headers, data });
      await expect(sent).toBeOK();
    }
    await answerWith(student, '(a+b)*aba');
    await expectFeedback(student, 'Not correct');
  });

  await test.step('their group gets a hint and a score', async () => {
    await signIn(page, server, INSTRUCTOR);
    await page.goto(`${problemPage}/insights`);
    await expect(page.getByRole('heading', { level: 3 })).toHaveText([
      /^2 students, 2 answers/,
      /^1 student, 1 answer/,
    ]);
    await expect(page.getByRole('row', { name: /^Solved/ })).toHaveText(/1$/);
    const group = page.getByRole('listitem').filter({ hasText: '2 students' });
    await group.getByText('Attach a hint').click();
    await group.getByLabel('Score in percent').fill('60');
    await press(page, 'Save the hint');
    await sees(page, 'Write a hint too');
    await group.getByLabel('Hint', { exact: true }).fill('What may follow aba?');
    await press(page, 'Save the hint');
    await expect(group.getByRole('status')).toHaveText('Saved');
    await inspect(page, 'insights');

    await student.reload();
    await sees(student, '6 of 10 points');
    await attempts(student).first().click();
    await expect(student.getByText('What may follow aba?').first()).toBeVisible();
  });

  await test.step('an edit leads to what would change', async () => {
    await follow(page, /^Regrade$/);
    await follow(page, 'edit the exercise');
    await page.getByRole('radio', { name: 'YAML' }).check();
    await page.getByLabel('Exercise file').fill(MENDED);
    await press(page, 'Save');
    await follow(page, 'See whose grades would change');
    await sees(page, 'abaa was in the language, and is not any more.');
    await expect(page.getByRole('row').filter({ hasText: STUDENT })).toHaveText(/60%↑ 100%↑ 100%$/);
    await page.getByRole('radio', { name: /^Reopen/ }).check();
    await inspect(page, 'regrade');
  });

  await test.step('the job regrades, and the student is told', async () => {
    await page.getByRole('radio', { name: /^Never lower/ }).check();
    await press(page, 'Regrade');
    await sees(page, 'The regrade is done: 4 answers.');
    await inspect(page, 'regraded');
    await student.goto(problemPage);
    await sees(student, '10 of 10 points');
    await sees(student, 'No grade was lowered.');
    await inspect(student, 'regrade-notice');
    await press(student, 'Dismiss');
    await expect(student.getByText('No grade was lowered.')).toBeHidden();
  });

  await test.step('undoing brings back the score of the group', async () => {
    await pressAndConfirm(page, 'Undo the regrade');
    await sees(page, 'The regrade is undone: 4 answers.');
    await student.reload();
    await sees(student, '6 of 10 points');
    await sees(student, 'have taken back a correction');
  });

  await test.step('an override that the mended reference contradicts is pointed out', async () => {
    await page.goto((await attempts(student).first().getAttribute('href'))!);
    await page.getByLabel('Points, of 10').fill('7.5');
    await page.getByLabel('Comment').fill('Nearly: $b^*$ is missing.');
    await press(page, 'Save the override');
    await sees(page, 'This attempt counts, with 7.5');
    await expect(
      page.getByRole('listitem').filter({ hasText: 'Nearly' }).locator('.katex'),
    ).toBeVisible();
    await inspect(page, 'override-history');
    await page.goto(`${problemPage}/regrade`);
    await sees(page, 'What differs');
    await sees(page, 'Overrides to look at again');
    await expect(attempts(page)).toHaveText([/Overridden to 75%.*Correct/]);
    await inspect(page, 'outdated-override');
  });

  await test.step('staff see until when a problem is reopened', async () => {
    await page.getByRole('radio', { name: /^Reopen/ }).check();
    await press(page, 'Regrade');
    await sees(page, /^The regrade is done/);
    await sees(page, /Reopened until/);
    await inspect(page, 'reopened');
    await follow(page, /^Sheet 1/);
    await expect(page.getByRole('listitem').filter({ hasText: 'Reopened until' })).toHaveCount(1);
    await inspect(page, 'reopened-row');
  });

  await test.step('another kind of exercise has its charts, and says why it has no groups', async () => {
    const { problems } = await (await page.request.get('/api/v1/problems', { headers })).json();
    const { id } = problems.find(({ exercise }) => exercise === 'subsets-practice');
    await page.goto(`/problems/${id}/insights`);
    await expect(page.getByRole('row', { name: /^Not tried/ })).toHaveText(/2$/);
    await sees(page, 'grouped only where the task is to describe a language');
  });

  await student.context().close();
  await page.close();
  expect(await server.stop()).toBe(0);
  expect(server.output).not.toMatch(/error|failed|terminat/i);
});
