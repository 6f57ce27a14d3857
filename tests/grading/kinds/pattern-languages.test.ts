import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../../lib/automata/budget';
import { PatternLanguage } from '../../../lib/grading/kinds/non-regularity/patterns/language';
import { parseExercise } from '../../../lib/index';
import { count } from '../../exercises/count';
import { allWords } from '../../support/naive';

const languageOf = (pattern, where, alphabet = ['a', 'b']) =>
  new PatternLanguage({ alphabet, language: [{ pattern, where }] });

const mirrored = (word) => [...word].reverse().join('');
const isCopy = (word) => word.slice(0, word.length / 2).repeat(2) === word;
const isPrime = (n) => n > 1 && Array.from({ length: n }, (_, d) => d).every((d) => d < 2 || n % d);
const unary = (lengths) => (word) => lengths.includes(word.length);

/** A predicate on the lengths of the blocks a…b…c…. */
const blocks = (holds) => (word) => {
  const match = /^(a*)(b*)(c*)$/.exec(word);
  return match !== null && holds(...match.slice(1).map((block) => block.length));
};

function expectSame(language, holds, alphabet) {
  const longest = [130, 10, 7][alphabet.length - 1];
  const words = allWords(alphabet, longest).map((word) => word.join(''));
  expect(words.filter((word) => language.has(word, new Budget()))).toEqual(words.filter(holds));
}

describe('a language of patterns', () => {
  it.each([
    ['a^n b^(2n+1)', '', blocks((n, m) => m === 2 * n + 1)],
    ['a^{n-2}b^{n}', '', blocks((n, m) => m === n + 2)],
    ['aⁿbⁿ⁺¹', '', blocks((n, m) => m === n + 1)],
    ['a^n b^m', '0 < n <= m < 2n', blocks((n, m) => n > 0 && n <= m && m < 2 * n)],
    ['a^n b^m', 'n \\ne m, n mod 2 = 1', blocks((n, m) => n !== m && n % 2 === 1)],
    ['a^n b^m', 'n = 1 or n = 2 and m = 0', blocks((n, m) => n === 1 || (n === 2 && m === 0))],
    ['a^n b^m', '(n = 1 or n = 2) and not m = 0', blocks((n, m) => [1, 2].includes(n) && m > 0)],
    ['a^n b^m', '(n + 1) m = 6', blocks((n, m) => (n + 1) * m === 6)],
    ['a^n b^m', 'n / m = 2', blocks((n, m) => Math.floor(n / m) === 2)],
    ['a^n b^m a^n', '', (word) => /^(a*)b*\1$/.test(word)],
    ['(ab)^n a^n', '', (word) => [0, 1, 2, 3].some((n) => word === 'ab'.repeat(n) + 'a'.repeat(n))],
    ['w w^R', '', (word) => word.length % 2 === 0 && word === mirrored(word)],
    ['w^R b w', '', (word) => word === mirrored(word) && word[(word.length - 1) / 2] === 'b'],
    ['u w w v', '|w| >= 2', (word) => /(..+)\1/.test(word)],
    ['u v', '|u| = |v| and u != v', (word) => word.length % 2 === 0 && !isCopy(word)],
    ['w b^|w|', '', (word) => word.length % 2 === 0 && !word.slice(word.length / 2).includes('a')],
    ['w', '#a(w) > 2|w|_b', (word) => count(word, 'a') > 2 * count(word, 'b')],
  ])('%s where %s', (pattern, where, holds) => {
    expectSame(languageOf(pattern, where), holds, ['a', 'b']);
  });

  it.each([
    ['a^(2^n)', '', unary([1, 2, 4, 8, 16, 32, 64, 128])],
    ['a^(n!)', 'n != 1', unary([1, 2, 6, 24, 120])],
    ['a^(n(n+1)/2)', 'n < 6', unary([0, 1, 3, 6, 10, 15])],
    ['a^(n/3)', 'n = 5', unary([1])],
    ['a^n a^m', 'n = m^2, m < 5', unary([0, 2, 6, 12, 20])],
  ])('%s where %s', (pattern, where, holds) => {
    expectSame(languageOf(pattern, where, ['a']), holds, ['a']);
  });

  it('unites its descriptions', () => {
    const language = [{ pattern: 'a^n b^n' }, { pattern: 'a^n b^(2n)' }];
    const holds = blocks((n, m) => m === n || m === 2 * n);
    expectSame(new PatternLanguage({ alphabet: ['a', 'b'], language }), holds, ['a', 'b']);
  });

  it('takes signs as symbols', () => {
    const sums = languageOf('1^n+1^m=1^(n+m)', '', ['1', '+', '=']);
    expect(['11+1=111', '11+1=11'].map((word) => sums.has(word, new Budget()))).toEqual([
      true,
      false,
    ]);
  });

  it.each([
    ['a^(n+m) b^(n+m)', '', 'does not settle the number `n`'],
    ['a^(n mod 2)', '', 'does not settle'],
    ['a^(9-n)', '', 'does not settle'],
    ['b^m a^(n m)', '', 'does not settle the number `n`'],
    ['n a^n', '', 'does not settle'],
    ['w^n', '', 'Only a fixed word'],
    ['a^n', 'm > 1', '`language[1].where`: `m` is not defined'],
    ['w', 'w = v', '`|v|` is not defined'],
    ['w', '|w|_c = 1', '`c`'],
    ['a^n', 'n', 'missing at the end'],
    ['a^(n', '', 'never closed'],
    ['a^n+1', '', 'Put a longer exponent in brackets'],
    ['('.repeat(201), '', 'at most 200'],
  ])('refuses %s where %s', (pattern, where, message) => {
    expect(() => languageOf(pattern, where)).toThrow(message);
  });
});

it.each([
  ['family-equal-blocks', blocks((n, m) => n === m)],
  ['family-at-most', blocks((n, m) => n <= m)],
  ['family-addition', blocks((n, m, sum) => sum === n + m)],
  ['family-palindromes', (word) => word === mirrored(word)],
  ['family-copies', isCopy],
  ['family-squares', (word) => Number.isInteger(Math.sqrt(word.length))],
  ['pumping-equal-counts', (word) => count(word, 'a') === count(word, 'b')],
  ['pumping-down', blocks((n, m) => n > m)],
  ['pumping-primes', (word) => isPrime(word.length)],
])('%s has the language that its prompt describes', (id, holds) => {
  const exercise = parseExercise(readFileSync(`exercises/non-regularity/${id}.yaml`, 'utf8'));
  expectSame(new PatternLanguage(exercise), holds, exercise.alphabet);
});
