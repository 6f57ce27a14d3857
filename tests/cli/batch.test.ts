import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { EXECUTABLE, nerode } from '../support/cli';
import { folderWith } from '../support/folders';
import { ENDS_IN_B, RIGHT } from './samples';

const request = (left, right, options = {}) => JSON.stringify({ ...options, left, right });
const a = { regex: 'a' };
const EQUAL = request(a, a);

async function batch(input, { args = [], cwd = undefined } = {}) {
  const { status, stdout, stderr } = await nerode(['equiv', '--batch', ...args], { input, cwd });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout.match(/.*\n/g).map((line) => JSON.parse(line));
}

function startBatch() {
  const child = spawn(process.execPath, [EXECUTABLE, 'equiv', '--batch']);
  onTestFinished(() => void child.kill());
  return child;
}

test('takes every kind of source', async () => {
  const sources = [
    { automaton: ENDS_IN_B },
    { text: RIGHT },
    { base64: btoa(RIGHT) },
    { file: 'answer.txt' },
  ];
  const input = sources.map((source) => request(source, { regex: '(a+b)*b' })).join('\n');
  const results = await batch(input, { cwd: folderWith({ 'answer.txt': RIGHT }) });
  expect(results).toEqual(sources.map(() => ({ equivalent: true })));
});

test('a bad request spoils only its own line', async () => {
  const faults = [
    ['{"left":', 'syntax'],
    ['', 'syntax'],
    ['null', 'syntax'],
    [request(a, undefined), 'syntax'],
    [request(a, { regex: 10 }), 'syntax'],
    [request(a, a, { notation: 'perl' }), 'syntax'],
    [request(a, a, { alphabet: 'ab' }), 'syntax'],
    [request(a, a, { alphabet: ['b'] }), 'alphabet'],
    [request(a, { regex: 'a'.repeat(200_000) }), 'limit'],
    [request(a, { automaton: { ...ENDS_IN_B, start: ['r'] } }), 'structure'],
    [request(a, { file: 'missing.jff' }), 'file'],
  ];
  const results = await batch(faults.map(([line]) => `${line}\n${EQUAL}\n`).join(''));
  expect(results.map(({ error, equivalent }) => error?.code ?? equivalent)).toEqual(
    faults.flatMap(([, code]) => [code, true]),
  );
});

test('takes a byte-order mark, CRLF, and line separators inside a string', async () => {
  const input = `\uFEFF${EQUAL}\r\n${request(a, a, { name: '\u2028' })}\r\n`;
  expect(await batch(input)).toEqual([{ equivalent: true }, { equivalent: true }]);
});

test('a request beats the flags', async () => {
  const pair = [{ regex: 'a+b' }, { regex: 'aa*b' }];
  const input = `${request(...pair)}\n${request(...pair, { notation: 'textbook' })}`;
  const results = await batch(input, { args: ['--notation', 'unix'] });
  expect(results.map(({ equivalent }) => equivalent)).toEqual([true, false]);
});

test('answers a line before the next one is written', async () => {
  const child = startBatch();
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  for (const regex of ['a', 'b']) {
    child.stdin.write(`${request(a, { regex })}\n`);
    expect(JSON.parse((await lines.next()).value).equivalent).toBe(regex === 'a');
  }
});

test('ends quietly when its reader has gone', async () => {
  const child = startBatch();
  await once(child.stdout.destroy(), 'close');
  child.stdin.end(`${EQUAL}\n`);
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect({ status, stderr }).toEqual({ status: 141, stderr: '' });
});

test('refuses a misspelt field, which would change the question', async () => {
  const ask = (options) => request({ regex: 'Σ*' }, { regex: 'a*' }, options);
  const lines = [ask({ alfabet: ['a', 'b'] }), ask({ alphabet: ['a', 'b'], id: 7, name: 'all' })];
  expect(await batch(lines.join('\n'))).toMatchObject([
    { error: { code: 'syntax', message: expect.stringContaining('no field "alfabet"') } },
    { equivalent: false, witness: ['b'] },
  ]);
});
