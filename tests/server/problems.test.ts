import { expect, test } from 'vitest';
import { db } from '../../lib/server/database';
import { listCourseExercises } from '../../lib/server/exercises';
import { listProblems } from '../../lib/server/problems';
import { addProblem, definition, handIn, newCourse, refusal, setExercise } from './fixtures';

test('a new exercise is set last, is graded, and is listed without its reference', async () => {
  const world = await newCourse();
  const id = await setExercise(world, definition({ reference: { regex: 'a*+aaaaaaa' } }));
  const problems = await listProblems(world.student);
  expect(problems).toMatchObject([{ slug: 'contains-aba' }, { id, slug: 'only-a' }]);
  expect(JSON.stringify(problems)).not.toContain('aaaaaaa');
  const { grade } = await handIn(world.student, id, { answer: { regex: '(aa)*(a+ε)' } });
  expect(grade?.score).toBe(1);
});

test('an id is made from the title, and is never taken twice or from the library', async () => {
  const world = await newCourse();
  for (const title of ['Contains aba', 'Wörter!', 'Wörter?', '∅']) {
    await setExercise(world, definition({ title }));
  }
  const own = await listCourseExercises(world.instructor, world.course.id);
  expect(own.map(({ slug }) => slug).join(' ')).toBe(
    'exercise worter-2 worter contains-aba-2 contains-aba',
  );
});

test.each([{ reference: { regex: '(a' } }, { examples: { accept: ['b'] } }])(
  'an exercise with %j leaves nothing behind',
  async (fault) => {
    const world = await newCourse();
    const refused = expect(setExercise(world, definition(fault))).rejects;
    await refused.toMatchObject({ name: 'NerodeError' });
    expect(await db().exercise.count({ where: { courseId: world.course.id } })).toBe(1);
  },
);

test('only an exercise of this course or the library can be added, and only once', async () => {
  const { instructor, assignment } = await newCourse();
  await setExercise(await newCourse(), definition());
  const add = (exercise: string, points = 1) =>
    expect(addProblem(instructor, assignment.id, { exercise, points })).rejects;
  await add('only-a').toMatchObject(refusal('not-found'));
  await add('contains-aba').toMatchObject(refusal('already-added'));
  await add('even-ones', -1).toMatchObject(refusal('bad-request', 'points'));
});
