import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import { validateExercise } from '../../lib/grading/exercise';
import { withConnection } from '../../lib/server/runtime/connection';
import { openEmbeddedDatabase } from '../../lib/server/runtime/embedded-database';
import { expect, test } from '../support/browser';
import type { Server } from '../support/server';
import { inspect } from './inspect';
import {
  addProblems,
  answerWith,
  attempts,
  CLASSMATE,
  expectFeedback,
  follow,
  press,
  pressAndConfirm,
  sees,
  signIn,
} from './steps';

// The student gets a second course, which the other tests' server must not have.
test.use({ serverEnv: { NERODE_SAMPLE: '1' } });

const ADMINISTRATOR = 'admin@example.org';

const EXERCISE = {
  format: 1,
  kind: 'language',
  title: 'Even length',
  prompt: 'Describe the words over $\\{a,b\\}$ of even length.',
  alphabet: ['a', 'b'],
  reference: { regex: '(aa+ab+ba+bb)*' },
  hints: ['Which words have length $2$?', 'Repeat them.'],
  solution: 'Cut the word into blocks of two letters.',
};

/** A course in Berlin with one exercise, and a way to let people into it. */
async function newCourse(server: Server) {
  const database = await openEmbeddedDatabase(server.env.NERODE_DATA);
  await database.close();
  const run = (sql: string, ...values: string[]) =>
    withConnection(database.url, (client) => client.query(sql, values));
  const id = randomUUID();
  await run(
    `INSERT INTO "Course" (id, title, "timeZone") VALUES ($1, 'Automata', 'Europe/Berlin')`,
    id,
  );
  await run(`INSERT INTO "Exercise" (id, "courseId", slug) VALUES ($1, $1, 'even-length')`, id);
  await run(
    `INSERT INTO "ExerciseVersion" (id, "exerciseId", number, "definitionJson") VALUES ($1, $1, 1, $2)`,
    id,
    JSON.stringify(validateExercise(EXERCISE)),
  );
  const admit = (email: string, role: string) =>
    run(
      `INSERT INTO "Membership" ("userId", "courseId", role) SELECT id, $1, $2 FROM "User" WHERE email = $3`,
      id,
      role,
      email,
    );
  return { path: `/courses/${id}`, admit };
}

async function fill(page: Page, fields: Record<string, string>) {
  for (const [label, value] of Object.entries(fields))
    await page.getByLabel(label, { exact: true }).fill(value);
}

test('an exam goes from an empty course to its solutions, and on to the next term', async ({
  page,
  browser,
  server,
}) => {
  test.slow();
  const course = await newCourse(server);
  const student = await (await browser.newContext({ baseURL: server.url })).newPage();
  const headers = { authorization: `Bearer ${await server.token(CLASSMATE)}` };
  const api = async (path: string) =>
    (await student.request.get(`/api/v1${path}`, { headers })).json();
  let [assignmentPage, problemPage] = ['', ''];

  await test.step('the checklist leads to a draft', async () => {
    await course.admit(ADMINISTRATOR, 'instructor');
    await signIn(page, server, ADMINISTRATOR);
    await page.goto(course.path);
    await inspect(page, 'checklist');
    await follow(page, /^Start$/);
    await fill(page, {
      Title: 'Midterm',
      Deadline: '2099-03-29T02:30',
      'Attempts for each problem': '2',
    });
    await page.getByText('Feedback, exam mode and solutions').click();
    await page.getByLabel('Exam mode').check();
    await page.getByLabel('Show solutions afterwards').check();
    await press(page, 'Create the assignment');
    await sees(page, 'There is no 02:30 on 2099-03-29 in Europe/Berlin');
    await fill(page, { Deadline: '2099-10-25T02:30' });
    await press(page, 'Create the assignment');
    await sees(page, /Oct 25, 2099.*2:30.AM GMT\+1 \(after the clocks go back\)/);
    assignmentPage = page.url();

    await page.getByLabel('Search the exercises').fill('no such thing');
    await sees(page, 'No exercise fits.');
    await page.getByLabel('Search the exercises').fill('');
    await page.getByText(/^Deterministic automata \(/).click();
    await page.getByRole('checkbox', { name: 'Ends in ab', exact: true }).check();
    await expect(page.getByRole('button', { name: 'Add to the assignment' })).toBeInViewport();
    await expect(page.getByRole('button', { name: 'Publish' })).toHaveCount(0);
    await inspect(page, 'picker');
    await page.getByRole('button', { name: /^Untick/ }).click();
    await addProblems(page, 'Ends in ab', 'Even length', 'Never aa');
    await press(page, 'Move Even length up');
    const rows = page.locator('main ol > li');
    await expect(rows).toHaveText([/^Even length/, /^Ends in ab/, /^Never aa/]);
    await press(page, 'Change Never aa');
    await pressAndConfirm(page, 'Remove the problem');
    await expect(rows).toHaveCount(2);
    await press(page, 'Change Even length');
    await fill(page, { Points: '20' });
    await press(page, 'Save the points');
    await sees(page, '20 points');
    await inspect(page, 'draft');
    problemPage = (await page
      .getByRole('link', { name: 'Even length', exact: true })
      .getAttribute('href'))!;
  });

  await test.step('a student finds it only once it is published', async () => {
    await course.admit(CLASSMATE, 'student');
    await signIn(student, server, CLASSMATE);
    for (const path of [assignmentPage, problemPage])
      expect((await student.goto(path))?.status()).toBe(404);
    expect(JSON.stringify(await api('/problems'))).not.toContain('even-length');
    await press(page, 'Publish');
    await sees(page, 'Published in exam mode');
  });

  await test.step('the exam tells nothing but that an answer is unreadable', async () => {
    await student.goto(problemPage);
    await answerWith(student, '(aa');
    await expectFeedback(student, 'never closed');
    await answerWith(student, '(aa+bb)*');
    await sees(student, '1 of 2 attempts left');
    await expect(attempts(student)).toHaveText([/Handed in/, /Not graded/]);
    const submissionPage = (await attempts(student).first().getAttribute('href'))!;
    expect(await api(submissionPage)).toMatchObject({ status: 'held', grade: null });
    expect((await api('/problems')).problems).toContainEqual(
      expect.objectContaining({ exercise: 'even-length', score: null, attemptsLeft: 1 }),
    );
    for (const path of [
      course.path,
      assignmentPage,
      problemPage,
      `${problemPage}/submissions`,
      `${problemPage}/solution`,
      submissionPage,
    ]) {
      const body = await (await student.request.get(path)).text();
      expect(body, path).not.toMatch(
        /missing-word|>Not correct|\d of \d+ points|Repeat them|blocks of two/,
      );
    }
  });

  await test.step('an extra attempt in the late window bears the penalty', async () => {
    await follow(page, 'Dates and rules');
    await page.getByText('Opening time and late answers').click();
    await fill(page, {
      Deadline: '2020-01-10T23:59',
      'Take late answers until': '2099-01-10T23:59',
      'Late penalty in percent': '25',
    });
    await press(page, 'Save');
    await sees(page, 'Saved.');
    await pressAndConfirm(page, 'Delete the assignment');
    await sees(page, 'Students have submitted 2 answers to this assignment, so it stays.');
    await inspect(page, 'assignment-settings');
    await follow(page, 'Extensions');
    await page.getByLabel('Student').selectOption({ index: 1 });
    await fill(page, { 'Extra attempts': '1' });
    await press(page, 'Grant the extension');
    await sees(page, 'One extra attempt for each problem.');
    await inspect(page, 'extensions');
    await follow(page, /^Problems$/);
    await pressAndConfirm(page, 'Release the grades');
    await sees(page, 'The exam’s grades were released');
    await inspect(page, 'released');
    await sees(page, 'Published. Students can answer now.');

    await student.reload();
    await sees(student, 'An answer now is late and loses 25%.');
    await student.getByText('Hint 1 of 2').click();
    await sees(student, 'Which words have length');
    await expect(student.getByText('Repeat them.')).toBeHidden();
    await answerWith(student, '(ΣΣ)*');
    await sees(student, '15 of 20 points');
    await sees(student, '1 of 3 attempts left');
    await expect(attempts(student).first()).toHaveText(/Late · This one counts.*Correct/);
    await inspect(student, 'late');
  });

  await test.step('closing shows the solution', async () => {
    await follow(page, 'Dates and rules');
    await pressAndConfirm(page, 'Close now');
    await sees(page, 'and has closed');
    await student.reload();
    await follow(student, 'Show the solution');
    await sees(student, EXERCISE.reference.regex);
    await sees(student, EXERCISE.solution);
    await inspect(student, 'solution');
  });

  await test.step('a copy is a draft with later dates', async () => {
    await follow(page, /^Automata$/);
    await follow(page, 'Copy to a new term');
    await fill(page, {
      'Title of the new course': 'Automata II',
      'Days to move all dates by': '182',
    });
    await sees(page, /Due Fri, Jul 10, 2020.*11:59.PM GMT\+2/);
    await inspect(page, 'copy');
    await press(page, 'Copy the course');
    await expect(page.getByRole('heading', { name: 'Automata II' })).toBeVisible();
    await sees(page, /^Draft$/);
    await sees(page, 'Grades are held back.');
  });

  await test.step('the old course is archived, and its students still reach it', async () => {
    await page.goto(`${course.path}/settings`);
    await press(page, 'Archive the course');
    await sees(page, 'This course is archived.');
    await inspect(page, 'archive');
    await page.goto('/courses');
    await expect(page.getByRole('link', { name: /^Automata Instructor/ })).toBeHidden();
    await page.getByText('Archived (1)').click();
    await expect(page.getByRole('link', { name: /^Automata Instructor/ })).toBeVisible();
    await inspect(page, 'archived');
    expect((await student.goto(problemPage))?.status()).toBe(200);
    await page.goto(`${course.path}/people`);
    await sees(page, 'This is turned off');
  });
  await student.context().close();
});
