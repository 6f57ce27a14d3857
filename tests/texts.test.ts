import { expect, test } from 'vitest';
import {
  convert,
  formatWord,
  parseRegex,
  parseWord,
  parseWords,
  printLatex,
  printRegex,
} from '../lib/index';

const refusal = (code) => expect.objectContaining({ name: 'NerodeError', code });
const { regex } = parseRegex('a+ε');

test('a misspelt notation is not read as another', () => {
  const options = { notation: 'Unix' };
  expect(() => parseRegex('a+b', options)).toThrow(refusal('unsupported'));
  expect(() => printRegex(regex, options)).toThrow(refusal('unsupported'));
  expect(() => printLatex(regex, options)).toThrow(refusal('unsupported'));
  expect(() => convert({ regex: 'a+b' }, 'json', options)).toThrow(refusal('unsupported'));
});

test('words go to text and back with the same options', () => {
  const options = { alphabet: ['0', '1', '10'] };
  expect(formatWord(['1', '0', '10'], options)).toBe("1 0 '10'");
  expect(parseWord("1 0 '10'", options)).toEqual(['1', '0', '10']);
  expect(parseWords('1 0, ε', options)).toEqual([['1', '0'], []]);
});

test('the signs for ε and union can be chosen', () => {
  expect(printRegex(regex, { epsilon: 'λ', union: '|' })).toBe('a|λ');
});

test('an argument of the wrong shape is named', () => {
  expect(() => printRegex(parseRegex('a'))).toThrow(refusal('structure'));
  expect(() => parseRegex(1)).toThrow(refusal('syntax'));
  expect(() => parseWord('ab', ['ab'])).toThrow(/options/);
});
