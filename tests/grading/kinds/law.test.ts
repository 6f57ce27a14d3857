import { expect, it } from 'vitest';
import { studentView } from '../../../lib/grading/exercise';
import { grade } from '../../../lib/index';
import { said } from '../support';
import { exerciseOf, keepsItsPromises } from './promises';
import { replaced } from './replaced';

function exerciseFor(equations, more = {}) {
  const laws = equations.map((text) => text.split(' = ')).map(([left, right]) => ({ left, right }));
  return exerciseOf('law', { alphabet: ['a', 'b', 'c'], laws, ...more });
}

const HOLDS = { holds: true };
const fails = (E, F, word) => ({ holds: false, languages: { E, F }, word });
const pair = exerciseFor(['(E+F)* = (E*F*)*', 'EF = FE']);
const scoreOf = (...laws) => grade(pair, { laws }).score;

it('knows the laws of the books', () => {
  const laws = [
    'E+∅ = E',
    'εE = E',
    '∅E = ∅',
    '(E+F)+G = E+(F+G)',
    'E+F = F+E',
    'E+E = E',
    'E(F+G) = EF+EG',
    '∅* = ε*',
    '(E*)* = E*',
    'E⁺ = E*E',
    'E* = ε+EE*',
  ];
  expect(grade(exerciseFor(laws), { laws: laws.map(() => ({ holds: 'true' })) }).score).toBe(1);
});

it.each([
  fails('a', 'b', 'ab'),
  fails('{a, ab}', 'b*', 'ba'),
  { languages: { F: 'a', E: 'c' }, word: ['a', 'c'] },
])('takes the counterexample %j', (refutation) => expect(scoreOf(HOLDS, refutation)).toBe(1));

it('tells languages that show nothing from a word that shows nothing', () => {
  const commuting = grade(pair, { laws: [HOLDS, fails('a', 'aa', 'aaa')] });
  expect([commuting.score, said(commuting, 'equal-sides').at]).toEqual([
    0.5,
    ['laws', 1, 'languages'],
  ]);
  const badWord = grade(pair, { laws: [HOLDS, fails('a', 'b', 'aa')] });
  expect(badWord.score).toBe(0.75);
  expect(said(badWord, 'not-separating').message).toContain('`aa` is in neither side');
});

it('shows that a counterexample to a true law is none', () => {
  const result = grade(pair, { laws: [fails('a', 'b', 'ba'), fails('a', 'b', 'ba')] });
  expect([result.score, said(result, 'equal-sides').at]).toEqual([0.5, ['laws', 0, 'holds']]);
});

it('gives nothing for one verdict everywhere', () => {
  expect(scoreOf(HOLDS, HOLDS)).toBe(0);
  expect(scoreOf({ holds: false }, { holds: false })).toBe(0);
});

it('never hands over a counterexample', () => {
  const { feedback } = grade(pair, { laws: [HOLDS, HOLDS] });
  expect(feedback.map(({ code }) => code)).toEqual(['wrong-step', 'credit']);
  expect(studentView(pair).laws[1]).toEqual({ left: 'EF', right: 'FE', variables: ['E', 'F'] });
});

it('refutes a law without variables by a word alone', () => {
  expect(grade(exerciseFor(['∅* = ∅']), { laws: [{ word: 'ε' }] }).score).toBe(1);
});

it.each([
  [[{}, {}], 'blank'],
  [[HOLDS, fails('E', 'b', 'ab')], 'Check the language for `E` in law 2'],
  [[HOLDS, { languages: { G: 'a' } }], 'no variable `G`'],
  [[{ holds: 'perhaps' }], '`true` or `false`'],
])('finds %j invalid', (laws, message) => {
  const { verdict, feedback } = grade(pair, { laws });
  expect([verdict, feedback[0].message]).toEqual(['invalid', expect.stringContaining(message)]);
});

it('refuses laws that it cannot decide, or that the alphabet cannot refute', () => {
  for (const law of ['E∩F = ∅', 'E^R = E', '¬E = F', 'Σ = E']) {
    expect(() => exerciseFor([law])).toThrow('`laws[1]`');
  }
  expect(() => exerciseFor(['EF = FE'], { alphabet: ['a'] })).toThrow('2 variables');
});

const rotated = (text) => text.replace(/[abc]/g, (symbol) => 'bca'['abc'.indexOf(symbol)]);

keepsItsPromises(
  'law',
  {},
  {
    reword: ({ laws }) => ({
      laws: laws.map(({ holds, languages = {}, word = '' }) => ({
        holds,
        languages: Object.fromEntries(
          Object.entries(languages).map(([name, text]) => [name, rotated(text)]),
        ),
        word: rotated(word),
      })),
    }),
    corrupt: (model, random) => {
      const place = random.below(model.laws.length);
      return replaced(model, ['laws', place, 'holds'], !model.laws[place].holds);
    },
  },
);
