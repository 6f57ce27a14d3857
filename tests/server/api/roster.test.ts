import { expect, test } from 'vitest';
import { newCourse } from '../fixtures';
import { call, failure } from './client';

const ROSTER = `First name,Last name,Email,Student number,Seat
Student,3,three@example.org,003,A
Student,4,four,004,B`;

test('a dry run tells what the import then does', async () => {
  const { instructor, course } = await newCourse();
  const send = async (body: string, query = {}) =>
    (await call(instructor, 'importRoster', course, { body, query })).body;
  const expected = async () =>
    (await call(instructor, 'getRoster', course)).body.people.filter(({ joined }) => !joined);

  const preview = await send(ROSTER, { dryRun: 'true' });
  expect(preview).toMatchObject({
    added: [{ line: 2, person: { studentNumber: '003' } }],
    skipped: [{ line: 3, code: 'bad-address', reason: expect.stringContaining('“four” is not') }],
    unreadColumns: ['Seat'],
  });
  expect(await expected()).toEqual([]);
  expect(await send(ROSTER)).toEqual({ ...preview, dryRun: false });
  expect(await expected()).toMatchObject([
    { name: 'Student 3', role: 'student', roster: preview.added[0].person },
  ]);

  expect(await send(ROSTER)).toMatchObject({ added: [], changed: [], unchanged: 1 });
  expect((await send(ROSTER.replace('003', '033'))).changed).toMatchObject([
    { differences: [{ field: 'studentNumber', from: '003', to: '033' }] },
  ]);
});

test('the role and the encoding can be chosen', async () => {
  const { instructor, course } = await newCourse();
  const body = Buffer.from('First name,Last name\nStudent,\xb3', 'latin1');
  const query = { role: 'assistant', encoding: 'windows-1250' };
  await call(instructor, 'importRoster', course, { body, query });
  expect((await call(instructor, 'getRoster', course)).body.people).toContainEqual(
    expect.objectContaining({ name: 'Student ł', role: 'assistant', joined: false }),
  );
});

test('a file that is no roster is refused as its page refuses it', async () => {
  const { instructor, course } = await newCourse();
  const send = (body: string) => call(instructor, 'importRoster', course, { body });
  expect(await send(`${ROSTER}\n"Student,5`)).toMatchObject(
    failure(400, { field: 'roster', line: 4, reason: expect.stringMatching(/quot/) }),
  );
  for (const body of ['', '[{"email": "three@example.org"}]']) {
    expect(await send(body)).toMatchObject(failure(400, { reason: expect.stringMatching(/\.$/) }));
  }
});
