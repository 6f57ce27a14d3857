import { readFileSync } from 'node:fs';
import { withConnection } from '../../lib/server/runtime/connection';
import { openEmbeddedDatabase } from '../../lib/server/runtime/embedded-database';
import { expect, test } from '../support/browser';
import type { Server } from '../support/server';
import { inspect } from './inspect';
import { attempts, follow, INSTRUCTOR, press, pressAndConfirm, signIn, STUDENT } from './steps';

// It fills the sample course, so it gets a server of its own.
test.use({ serverEnv: { NERODE_HOST: '127.0.0.1' } });

/** Its only fault is the move from q1 on a. */
const WRONG_DFA = {
  alphabet: ['a', 'b'],
  states: ['q0', 'q1', 'q2'],
  start: ['q0'],
  accept: ['q2'],
  transitions: ['q0 a q1', 'q0 b q0', 'q1 a q0', 'q1 b q2', 'q2 a q1', 'q2 b q0'].map((move) =>
    move.split(' '),
  ),
};

/** Fifty more students on a roster, with their answers. One answer is undecided. */
const CLASS = `
  CREATE TEMP TABLE student AS SELECT n, gen_random_uuid() AS id FROM generate_series(1, 50) n;
  INSERT INTO "User" (id, email, name, "passwordHash")
    SELECT id, 's' || n || '@example.org', 'Student ' || n, '' FROM student;
  INSERT INTO "Membership" SELECT student.id, c.id, 'student' FROM student, "Course" c;
  INSERT INTO "RosterPlace" (id, "courseId", "userId", role, "firstName", "lastName", "studentNumber")
    SELECT student.id, c.id, student.id, 'student', '', 'Student ' || n, 7000 + n
    FROM student, "Course" c;
  CREATE TEMP TABLE answer AS
    SELECT gen_random_uuid() AS id, student.id AS author, p.id AS problem, p."versionId",
      least(1, (n * position % 13) / 8.0) AS score,
      n = 13 AND position = 1 AND a.title LIKE 'Sheet 1%' AS is_open
    FROM student, "Problem" p JOIN "Assignment" a ON a.id = p."assignmentId"
    WHERE (n + position) % 8 > 0;
  INSERT INTO "Submission" (id, "problemId", "userId", "answerJson", "receivedAt")
    SELECT id, problem, author, '{"regex": "(a+b)*ab"}', now() FROM answer;
  INSERT INTO "Grade"
    ("submissionId", revision, "versionId", cause, verdict, score, "feedbackJson", "needsReview")
    SELECT id, 1, "versionId", 'submission',
      CASE WHEN is_open THEN 'undecided' WHEN score = 1 THEN 'correct' ELSE 'incorrect' END::"Verdict",
      score, '[]', is_open
    FROM answer`;

async function addClass(server: Server) {
  const database = await openEmbeddedDatabase(server.env.NERODE_DATA);
  await withConnection(database.url, (client) => client.query(CLASS)).finally(() =>
    database.close(),
  );
}

test('staff read, override, review and export grades', async ({ page, request, server }) => {
  const bearer = async (email: string) => ({
    headers: { authorization: `Bearer ${await server.token(email)}` },
  });
  const [asStudent, asInstructor] = await Promise.all([STUDENT, INSTRUCTOR].map(bearer));
  const { problems } = await (await request.get('/api/v1/problems', asStudent)).json();
  const problem = problems.find(({ exercise }) => exercise === 'ends-in-ab');
  const data = { answer: { automaton: WRONG_DFA } };
  const sent = await request.post(`/api/v1/problems/${problem.id}/submissions`, {
    ...asStudent,
    data,
  });
  const { id } = await sent.json();
  const read = async () => (await request.get(`/api/v1/submissions/${id}`, asStudent)).json();
  await expect.poll(read, { timeout: 60_000 }).toMatchObject({ status: 'graded' });
  await addClass(server);
  await signIn(page, server, INSTRUCTOR);
  const course = `/courses/${problem.courseId}`;
  const main = page.getByRole('main');

  await test.step('the gradebook is paged and searched, and leads to each attempt', async () => {
    await follow(page, 'Gradebook');
    await page.getByRole('link', { name: 'Next' }).click();
    await expect(page.getByRole('rowheader')).toHaveText([/Student 49/, /Student 50/]);
    await page.getByLabel('Order').selectOption('Lowest total first');
    await press(page, 'Show');
    await expect(page.getByRole('rowheader').first()).toContainText('Sample Student 2');
    await page.getByLabel('Find a student').fill(STUDENT);
    await press(page, 'Show');
    await expect(page.getByRole('status')).toHaveText('1 of 52 students');
    await follow(page, /^Sample Student/);
    await expect(page.getByRole('figure', { name: /3 states/ })).toBeVisible();
    await expect(main).toContainText('Your automaton rejects aab');
    await inspect(page, 'record');
  });

  await test.step('an override reaches the student and the gradebook', async () => {
    await follow(page, 'Open, to replay or override');
    await page.getByLabel('Points, of 10').fill('7.5');
    await page.getByLabel('Comment').fill(' ');
    await press(page, 'Save the override');
    await expect(main.getByRole('alert')).toContainText('Write a comment');
    await page.getByLabel('Comment').fill('Only one move is wrong.');
    await press(page, 'Save the override');
    await expect(main).toContainText('This attempt counts, with 7.5 of 10 points.');
    await inspect(page, 'override');
    expect(await read()).toMatchObject({
      grade: { score: 0.75 },
      comment: 'Only one move is wrong.',
    });

    await page.goto(`${course}/gradebook?show=problem&q=sample`);
    await expect(page.getByRole('link', { name: /^7.5 ?overridden$/ })).toBeVisible();
    await page.goto(`${course}/gradebook?show=problem&q=701`);
    await inspect(page, 'gradebook');
  });

  await test.step("a problem's submissions are filtered", async () => {
    await follow(page, 'Ends in ab');
    await expect(attempts(page)).toHaveCount(20);
    await page.getByLabel('Answers').selectOption('Overridden');
    await press(page, 'Show');
    await expect(attempts(page)).toHaveText([/Sample Student.*Overridden · Counts/]);
    await inspect(page, 'submissions');
  });

  await test.step('the file comes by the browser and by the API', async () => {
    await page.goto(`${course}/gradebook/export`);
    await follow(page, 'Canvas');
    await expect(main).toContainText('2 students are left out');
    await expect(main).toContainText(`Sample Student (${STUDENT})`);
    await inspect(page, 'export');
    await page.getByLabel('Assignments').selectOption(problem.assignmentId);
    const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Download')]);
    expect(file.suggestedFilename()).toBe('Sample course - canvas.csv');
    expect(readFileSync(await file.path(), 'utf8')).toMatch(
      /^Student,ID,.*\nPoints Possible,,,,,50\nStudent 1,,7001,,,18.75\n/,
    );

    const path = `/api/v1${course}/gradebook.csv`;
    const response = await request.get(`${path}?assignment=${problem.assignmentId}`, asInstructor);
    expect(response.headers()['content-type']).toMatch(/^text\/csv/);
    expect(await response.text()).toContain(`\nSample Student,${STUDENT},,,,,7.5,,,,7.5\n`);
    expect((await request.get(path, asStudent)).status()).toBe(403);
    expect((await request.get(`${path}?format=xls`, asInstructor)).status()).toBe(400);
  });

  await test.step('the queue empties, an override is taken back, and the log tells of it', async () => {
    await follow(page, 'One answer waits for review');
    await inspect(page, 'review');
    await follow(page, /Student 13/);
    await press(page, 'Leave it as it is');
    await expect(main).toContainText('Reviewed, and left as it was');
    await follow(page, 'Answers to review');
    await expect(main).toContainText('Nothing waits for you.');

    await page.goto(`/submissions/${id}`);
    await pressAndConfirm(page, 'Take the override back');
    await expect(main).toContainText('Override taken back');
    await page.goto(`${course}/audit`);
    await expect(main.getByRole('listitem')).toHaveText([
      /^Took back the override of Sample Student’s answer/,
      /^Reviewed Student 13’s answer/,
      /^Gave Sample Student 7.5 of 10 for ends-in-ab .*Sample Instructor/,
    ]);
    await inspect(page, 'log');
  });
});
