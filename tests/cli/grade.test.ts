import { execFileSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { modelAnswer } from '../../lib/grading/exercise';
import { parseExercise } from '../../lib/index';
import { FILES } from '../exercises/files';
import { nerode } from '../support/cli';
import { folderWith } from '../support/folders';
import { ENDS_IN_B, EXERCISE, RIGHT, WRONG } from './samples';

const classWith = (files) => folderWith({ 'ends-in-b.yaml': EXERCISE, ...files });
const grade = (cwd, ...args) => nerode(['grade', 'ends-in-b.yaml', ...args], { cwd });

function zip(files, options = {}) {
  const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}

async function rowsOf(cwd, ...places) {
  const { stdout } = await grade(cwd, ...places, '--json');
  return JSON.parse(stdout).results.map(({ file, verdict, feedback }) =>
    verdict === 'invalid' ? [file, feedback[0].code] : [file, verdict],
  );
}

const CLASS = {
  '10.json': JSON.stringify(ENDS_IN_B),
  '2 Müller/answer.txt': WRONG,
  '3.txt': '(a+b',
  '4.pdf': '%PDF-1.7',
  '5.txt': 'a'.repeat(2 ** 20 + 1),
  '.DS_Store': 'clutter',
  '__MACOSX/10.json': 'clutter',
};

const rowsIn = (place) => [
  [`${place}/2 Müller/answer.txt`, 'incorrect'],
  [`${place}/3.txt`, 'syntax'],
  [`${place}/4.pdf`, 'unsupported'],
  [`${place}/5.txt`, 'limit'],
  [`${place}/10.json`, 'correct'],
];

test('gives each file of a folder its own row, in natural order', async () => {
  const files = Object.entries(CLASS).map(([name, content]) => [`class/${name}`, content]);
  const cwd = classWith(Object.fromEntries(files));
  symlinkSync('..', path.join(cwd, 'class/2 Müller/loop'));
  expect(await rowsOf(cwd, 'class', './class/3.txt')).toEqual(rowsIn('class'));
});

test('does the same for a zip', async () => {
  const cwd = classWith({ 'class.ZIP': zip(CLASS) });
  expect(await rowsOf(cwd, 'class.ZIP')).toEqual(rowsIn('class.ZIP'));
});

test('a damaged archive or entry spoils only its row', async () => {
  const damaged = zip({ 'one.txt': WRONG, 'two.txt': RIGHT }, { level: 0 });
  damaged.write('a', damaged.indexOf(WRONG) + WRONG.length - 1);
  const cwd = classWith({ 'class/cut.zip': damaged.subarray(0, 60), 'class/rot.zip': damaged });
  expect(await rowsOf(cwd, 'class')).toEqual([
    ['class/cut.zip', 'file'],
    ['class/rot.zip/one.txt', 'file'],
    ['class/rot.zip/two.txt', 'correct'],
  ]);
});

test.each([
  ['UTF-8', [0xc3, 0xbc], 'ü'],
  ["Windows' code page", [0x81, 0xe1], 'üß'],
])('reads a name that a zip holds in %s without saying so', async (_, bytes, name) => {
  const archive = zip({ 'XX.txt': RIGHT });
  archive.set(bytes, archive.indexOf('XX.txt'));
  archive.set(bytes, archive.indexOf('XX.txt'));
  const rows = await rowsOf(classWith({ 'class.zip': archive }), 'class.zip');
  expect(rows).toEqual([[`class.zip/${name}.txt`, 'correct']]);
});

test.runIf(process.platform === 'linux')('reads a file whose name is not UTF-8', async () => {
  const cwd = classWith({ 'class/.keep': '' });
  const name = Buffer.from('/class/Müller.txt', 'latin1');
  writeFileSync(Buffer.concat([Buffer.from(cwd), name]), RIGHT);
  expect(await rowsOf(cwd, 'class')).toEqual([['class/Müller.txt', 'correct']]);
});

test.skipIf(process.platform === 'win32')('passes a pipe by, and reports a dead link', async () => {
  const cwd = classWith({ 'class/right.txt': RIGHT });
  execFileSync('mkfifo', ['class/pipe'], { cwd });
  symlinkSync('nowhere', path.join(cwd, 'class/link'));
  expect(await rowsOf(cwd, 'class')).toEqual([
    ['class/link', 'file'],
    ['class/right.txt', 'correct'],
  ]);
});

test('prints a table, and its status says whether all are correct', async () => {
  const cwd = classWith({ 'right.txt': RIGHT, 'wrong\u001b[2J\n.txt': WRONG });
  expect((await grade(cwd, 'right.txt')).status).toBe(0);
  const { status, stdout } = await grade(cwd, 'right.txt', 'wrong\u001b[2J\n.txt');
  expect(status).toBe(1);
  expect(stdout.split('\n')).toEqual([
    expect.stringMatching(/^file +verdict +score +feedback$/),
    expect.stringMatching(/^right\.txt +correct +1\b/),
    expect.stringMatching(/^wrong\uFFFD\[2J\uFFFD\.txt +incorrect +0\S* .*`b`/),
    '',
    'Correct: 1 of 2.',
    '',
  ]);
});

test('gives the counterexample as data in JSON', async () => {
  const { stdout } = await grade(classWith({ 'wrong.txt': WRONG }), 'wrong.txt', '--json');
  const { exercise, results } = JSON.parse(stdout);
  expect(exercise).toBe('ends-in-b');
  expect(results[0].feedback).toContainEqual({
    code: 'missing-word',
    message: expect.stringContaining('`b`'),
    word: ['b'],
  });
});

test('no cell of the CSV can become a formula', async () => {
  const names = ['=1+1', '+1', '-1', '@SUM(1)', ' =1', '＝1', 'a;=1', 'b\n=1', 'c, "d"'];
  const cwd = classWith(Object.fromEntries(names.map((name) => [name, RIGHT])));
  const { stdout } = await grade(cwd, '--csv', '--', ...names);
  const { data } = Papa.parse(stdout.trimEnd(), { header: true, delimiter: ',' });
  expect(data.map(({ file }) => file)).toEqual([
    ...names.slice(0, 6).map((name) => `'${name}`),
    "a;'=1",
    "b\n'=1",
    'c, "d"',
  ]);
  expect(data[0]).toMatchObject({ verdict: 'correct', score: '1' });
});

test.each([
  [{}, 'There is no file or folder class.'],
  [{ 'class/.keep': '' }, 'There are no files in class.'],
  [{ 'class/1.txt': RIGHT, 'ends-in-b.yaml': 'format: [' }, 'ends-in-b.yaml: '],
])('grades nothing in %j', async (files, cause) => {
  const { status, stdout, stderr } = await grade(classWith(files), 'class');
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(`error: ${cause}`);
});

const FIXED = FILES.map(({ yaml }) => ({ yaml, exercise: parseExercise(yaml) })).filter(
  ({ exercise }) => !exercise.generate,
);
const OF_EACH_TASK = new Map(
  FIXED.toReversed().map((each) => [
    `${each.exercise.kind} ${each.exercise.kind === 'transducer' ? each.exercise.task : ''}`,
    each,
  ]),
);

test.each([...OF_EACH_TASK])(
  'grades an answer in JSON to the kind %s',
  async (_, { yaml, exercise }) => {
    const json = JSON.stringify(modelAnswer(exercise));
    const cwd = folderWith({
      'ends-in-b.yaml': yaml,
      'class/1.json': json,
      'class/2.json': Buffer.from(`\uFEFF\`\`\`json\n${json}\n\`\`\``, 'utf16le'),
      'class/3.json': json.slice(0, -1),
      'class/4.pdf': '%PDF-1.7',
    });
    expect((await rowsOf(cwd, 'class')).map(([, outcome]) => outcome)).toEqual([
      'correct',
      'correct',
      'syntax',
      'unsupported',
    ]);
  },
);

test('says what a file must hold for a kind with cells, and which cell is wrong', async () => {
  const { yaml, exercise } = OF_EACH_TASK.get('run ');
  const right = modelAnswer(exercise);
  const cwd = folderWith({
    'ends-in-b.yaml': yaml,
    '1.txt': 'q0, q1',
    '2.json': JSON.stringify({ ...right, accepted: !right.accepted }),
  });
  const [text, wrong] = JSON.parse((await grade(cwd, '1.txt', '2.json', '--json')).stdout).results;
  expect(text.feedback[0].message).toContain('kind run is a JSON object');
  expect(wrong.feedback[0]).toMatchObject({ code: 'wrong-step', at: ['accepted'] });
});
