import type { Cookie, Page } from '@playwright/test';
import { expect } from '../support/browser';
import type { Server } from '../support/server';

export const STUDENT = 'student@example.org';
export const CLASSMATE = 'student2@example.org';
export const INSTRUCTOR = 'instructor@example.org';

export const press = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true }).click();

/** Waits for the next page, so that what follows cannot act on the old one. */
export async function follow(page: Page, name: string | RegExp) {
  const link = page.getByRole('link', { name }).first();
  const target = await link.getAttribute('href');
  await link.click();
  await page.waitForURL(target!);
}

export async function fillSignIn(page: Page, email: string, password: string) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await press(page, 'Sign in');
}

/** The cookies of earlier sign-ins, by password. */
const sessions = new Map<string, Cookie[]>();

/** Ends on the account's course, or on the list of its courses. */
export async function signIn(page: Page, server: Server, email: string) {
  await page.context().clearCookies();
  const password = server.password(email);
  await page.context().addCookies(sessions.get(password) ?? []);
  await page.goto('/sign-in');
  if (page.url().endsWith('/sign-in')) await fillSignIn(page, email, password);
  await page.waitForURL(/\/courses/);
  sessions.set(password, await page.context().cookies());
}

export async function answerWith(page: Page, expression: string, button = 'Submit') {
  await page.getByLabel('Regular expression').fill(expression);
  await press(page, button);
}

/** Each row gives the targets on a and on b of the states q0, q1 and so on. */
export async function fillTable(page: Page, rows: string[][], accepting: string) {
  await page.getByRole('radio', { name: 'Table' }).check();
  for (let added = 0; added < rows.length; added++) await press(page, 'Add state');
  for (const [index, [onA, onB]] of rows.entries()) {
    await page.getByLabel(`From q${index} on a`).fill(onA);
    await page.getByLabel(`From q${index} on b`).fill(onB);
  }
  await page.getByLabel(`${accepting} is accepting`).check();
}

export const expectFeedback = (page: Page, text: string | RegExp) =>
  expect(page.getByRole('status')).toContainText(text);

/** Next.js repeats a new page's title for screen readers. */
export const sees = (page: Page, text: string | RegExp) =>
  expect(page.getByText(text).and(page.locator(':not(#__next-route-announcer__)'))).toBeVisible();

export const attempts = (page: Page) => page.locator('a[href^="/submissions/"]');

/** From the course page, as its instructor. Ends on its page, where it is a draft. */
export async function createAssignment(page: Page, title: string, attemptLimit = '') {
  await follow(page, 'New assignment');
  await page.getByLabel('Title').fill(title);
  await page.getByLabel('Attempts for each problem').fill(attemptLimit);
  await press(page, 'Create the assignment');
  await sees(page, 'Add problems below');
}

export async function publish(page: Page) {
  await press(page, 'Publish');
  await expect(page.getByText('Published. Students can answer now.')).toBeVisible();
}

/** On an assignment's page, by the titles of the exercises. */
export async function addProblems(page: Page, ...titles: string[]) {
  for (const name of titles) {
    await page.getByLabel('Search the exercises').fill(name);
    await page.getByRole('checkbox', { name, exact: true }).check();
  }
  await press(page, 'Add to the assignment');
  await expect(page.getByRole('link', { name: titles[0], exact: true })).toBeVisible();
}

/** Presses a button that asks first, and agrees. */
export async function pressAndConfirm(page: Page, name: string) {
  await press(page, name);
  await page.getByRole('dialog').getByRole('button', { name }).click();
}

/** JFLAP's file for "contains aba", with one label that JFLAP itself would never follow. */
export const JFLAP_FILE = `<?xml version="1.0" encoding="UTF-8"?>
<structure><type>fa</type><automaton>
<state id="0" name="start"><initial/></state><state id="1" name="sawA"/>
<state id="2" name="sawAB"/><state id="3" name="found"><final/></state>
${['0 b 0', '0 a 1', '1 a 1', '1 b 2', '2 b 0', '2 a 3', '3 a,b 3']
  .map((line) => line.split(' '))
  .map(
    ([from, read, to]) =>
      `<transition><from>${from}</from><to>${to}</to><read>${read}</read></transition>`,
  )
  .join('\n')}
</automaton></structure>`;

export const upload = async (page: Page, name: string, buffer: Buffer) => {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, 'Import')]);
  await chooser.setFiles({ name, mimeType: '', buffer });
  await expect(page.getByText(name)).toBeVisible();
};

/** From the course page: a DFA whose only fault is the move from q1 on a. */
export async function submitWrongDfa(page: Page) {
  await follow(page, 'Ends in ab');
  await fillTable(
    page,
    [
      ['q1', 'q0'],
      ['q0', 'q2'],
      ['q1', 'q0'],
    ],
    'q2',
  );
  await press(page, 'Submit');
  await expectFeedback(page, 'Your automaton rejects aab, but it is in the language.');
}
