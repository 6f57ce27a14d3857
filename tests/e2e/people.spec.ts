import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { zipSync } from 'fflate';
import { SAMPLES } from '../rosters/samples';
import { expect, test } from '../support/browser';
import { Mailbox } from '../support/mailbox';
import { Server } from '../support/server';
import { inspect } from './inspect';
import {
  addProblems,
  answerWith,
  createAssignment,
  fillSignIn,
  follow,
  press,
  publish,
  pressAndConfirm,
  signIn,
} from './steps';

// A server of its own, since an exercise that a course sets is hidden from practice.
test.use({ serverEnv: { NERODE_LOG_LEVEL: 'info' } });

const PASSWORD = 'correct horse';

const heading = (page: Page, name: string) => page.getByRole('heading', { name, exact: true });
const alert = (page: Page) => page.getByRole('main').getByRole('alert');
const status = (page: Page, text: string) => page.getByRole('status').filter({ hasText: text });

async function signUp(page: Page, name: string, email: string) {
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(PASSWORD);
  await press(page, 'Create an account and join');
}

async function choosePassword(page: Page, link: string, password = PASSWORD) {
  await page.goto(link);
  await page.getByLabel('New password').fill(password);
  await press(page, 'Save and sign in');
  await page.waitForURL(/\/courses/);
}

/** Ends on the course's page of people, and gives its address. */
async function createCourse(page: Page, title: string) {
  await follow(page, 'New course');
  await page.getByLabel('Title').fill(title);
  await press(page, 'Create the course');
  await expect(heading(page, title)).toBeVisible();
  await follow(page, 'People');
  return page.url();
}

async function previewFile(page: Page, name: string, buffer: Buffer) {
  await expect(page.getByLabel('Roster file')).toBeEnabled();
  await page.getByLabel('Roster file').setInputFiles({ name, mimeType: '', buffer });
  await press(page, 'Show the preview');
}

test.use({ timezoneId: 'Europe/Berlin' });

test('without mail, a class gets in by links that staff hand out', async ({
  page,
  browser,
  server,
}) => {
  test.slow();
  const student = await (await browser.newContext({ baseURL: server.url })).newPage();

  await test.step('an administrator brings in an instructor', async () => {
    await signIn(page, server, 'admin@example.org');
    await page.goto('/admin');
    await page.getByLabel('Name', { exact: true }).fill('Sample Lecturer');
    await page.getByLabel('Email').fill('lecturer@example.org');
    await press(page, 'Add the instructor');
    const link = await page.getByLabel('Link for lecturer@example.org').inputValue();
    await inspect(page, 'admin');
    await follow(page, 'Sample Lecturer');
    await inspect(page, 'admin-account');
    await follow(page, 'Administration');
    await follow(page, 'Log');
    await expect(page.getByText('Added Sample Lecturer (lecturer@example.org)')).toBeVisible();
    await inspect(page, 'admin-log');
    await page.goto(link);
    await inspect(page, 'reset');
    await choosePassword(page, link);
    await page.goto('/courses/new');
    await inspect(page, 'new-course');
    await page.goBack();
    expect((await page.request.get('/admin')).status()).toBe(404);
  });

  const people = await createCourse(page, 'Formal Languages');

  await test.step('the settings have the browser’s time zone', async () => {
    await follow(page, 'Settings');
    await expect(page.getByLabel('Time zone')).toHaveValue('Europe/Berlin');
    await page.getByLabel('Time zone').selectOption('Asia/Tokyo');
    await page.getByLabel('Sign for the empty word').selectOption('λ');
    await page.getByLabel('Sign for union').selectOption('∪');
    await press(page, 'Save');
    await expect(status(page, 'Saved')).toBeVisible();
    await inspect(page, 'course-settings');
  });

  await test.step('the settings hold on a problem’s page', async () => {
    await follow(page, 'Assignments');
    await createAssignment(page, 'Sheet 1');
    await addProblems(page, 'Contains aba');
    await publish(page);
    await follow(page, 'Contains aba');
    const keys = page.getByRole('button').filter({ hasText: /^[ελ∪]$/ });
    await expect(keys).toHaveText(['λ', '∪']);
    await answerWith(page, 'λ ∪ a');
    await expect(page.locator('time').first()).toContainText('GMT+9');
  });

  await test.step('a roster is previewed and imported', async () => {
    await page.goto(`${people}/add`);
    await previewFile(page, 'class.xlsx', Buffer.from(zipSync({ 'xl/a.xml': new Uint8Array() })));
    await expect(alert(page)).toContainText('“class.xlsx” is an Excel or other spreadsheet');
    await previewFile(page, 'class.csv', Buffer.from(SAMPLES.canvas, 'latin1'));
    await expect(page.getByRole('region', { name: 'To add' })).toContainText('Müller');
    await expect(page.getByRole('region', { name: 'Skipped' })).toContainText('test student');
    await inspect(page, 'roster');
    await press(page, 'Import');
    await expect(status(page, '2 people were added')).toBeVisible();
  });

  await test.step('one student uses an invitation, once', async () => {
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      press(page, 'Download the students’ links'),
    ]);
    const link = /0012346,(\S+)/.exec(readFileSync(await file.path(), 'utf8'))![1];
    await student.goto(link);
    await inspect(student, 'invitation');
    await signUp(student, 'Sample Invitee', 'invitee@example.org');
    await student.waitForURL(/\/courses/);
    await student.goto(link);
    await expect(heading(student, 'This link does not work')).toBeVisible();
    await inspect(student, 'dead-link');
  });

  await test.step('another joins by code, and is linked to a place by hand', async () => {
    await student.context().clearCookies();
    await student.goto('/join');
    await student.getByLabel('Course code').fill(await page.getByRole('code').innerText());
    await inspect(student, 'join');
    await press(student, 'Continue');
    await expect(heading(student, 'Formal Languages')).toBeVisible();
    await signUp(student, 'Sample Joiner', 'smueller@example.org');
    await student.waitForURL(/\/courses/);
    await page.goto(people);
    await inspect(page, 'people');
    await page.getByRole('checkbox', { name: 'Sample Joiner is Sample Müller' }).check();
    await press(page, 'Link the ticked members');
    await follow(page, /Sample Joiner.*0012345/);
  });

  await test.step('a reset, and then a new password, each end the other sign-ins', async () => {
    await press(page, 'Make a reset link');
    const link = await page.getByLabel('Link for Sample Joiner').inputValue();
    await inspect(page, 'person');
    const elsewhere = await browser.newPage({ baseURL: server.url });
    await choosePassword(elsewhere, link, 'battery staple');
    await student.goto('/account');
    await fillSignIn(student, 'smueller@example.org', 'battery staple');
    await student.getByLabel('Present password').fill('battery staple');
    await student.getByLabel('New password').fill(PASSWORD);
    await press(student, 'Change the password');
    await expect(status(student, 'Changed')).toBeVisible();
    await Promise.all([student.reload(), elsewhere.reload()]);
    await expect(heading(student, 'Your account')).toBeVisible();
    await expect(heading(elsewhere, 'Sign in')).toBeVisible();
    await elsewhere.close();
  });

  await test.step('a member is promoted and removed', async () => {
    await page.getByLabel('Role').selectOption('Teaching assistant');
    await press(page, 'Change the role');
    await expect(status(page, 'Saved')).toBeVisible();
    expect((await student.request.get(people)).status()).toBe(200);
    await pressAndConfirm(page, 'Remove from the course');
    await page.waitForURL(people);
    expect((await student.request.get(people)).status()).toBe(404);
  });

  await test.step('the instructor sees the course as a student, and comes back', async () => {
    await follow(page, 'Assignments');
    await press(page, 'View as a student');
    await expect(page.getByText('as a student does')).toBeVisible();
    expect((await page.goto(people))?.status()).toBe(404);
    await press(page, 'Leave the student view');
    await expect(page.getByRole('link', { name: 'People' })).toBeVisible();
  });
  await student.context().close();
});

test('with mail, links go to their addresses', async ({ browser }) => {
  test.slow();
  const mailbox = new Mailbox();
  const server = new Server({ NERODE_SAMPLE: '0', ...(await mailbox.start()) });
  try {
    await server.start();
    const page = await (await browser.newContext({ baseURL: server.url })).newPage();
    const student = await (await browser.newContext({ baseURL: server.url })).newPage();
    await signIn(page, server, 'admin@example.org');
    const people = await createCourse(page, 'Automata');
    await follow(page, 'Add people');
    await page.getByRole('radio', { name: 'Type or paste' }).check();
    await page
      .getByLabel('List of people')
      .fill('Sample One <one@example.org>\nunknown@example.org');
    await press(page, 'Show the preview');
    await press(page, 'Import');
    await pressAndConfirm(page, 'Mail 2 invitations');
    await expect(status(page, 'Mailed 1 of 2')).toContainText('unknown@example.org');
    expect(mailbox.linkTo('one@example.org')).toContain(`${server.url}/invitation/`);

    await student.goto(await page.getByLabel('Link to join').inputValue());
    await signUp(student, 'Sample One', 'one@example.org');
    await follow(student, 'Go to the course');
    await student.goto(mailbox.linkTo('one@example.org'));
    await inspect(student, 'verification');
    await press(student, 'Verify the address');
    await expect(student.getByText('one@example.org is verified')).toBeVisible();
    await inspect(student, 'account');
    await page.goto(people);
    await expect(page.getByRole('link', { name: 'Sample One' })).toHaveCount(1);

    await student.context().clearCookies();
    await student.goto('/sign-in');
    await follow(student, 'Forgot your password?');
    await student.getByLabel('Email').fill('one@example.org');
    await press(student, 'Mail me a link');
    await expect(status(student, 'Look in your mailbox')).toBeVisible();
    await inspect(student, 'reset-request');
    await expect.poll(() => mailbox.linkTo('one@example.org')).toContain('/reset/');
    await choosePassword(student, mailbox.linkTo('one@example.org'), 'battery staple');
    await expect(heading(student, 'Automata')).toBeVisible();
    await Promise.all([page.context().close(), student.context().close()]);
  } finally {
    await server.discard();
    await mailbox.stop();
  }
});
