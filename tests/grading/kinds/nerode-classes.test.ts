import { expect, it } from 'vitest';
import { modelAnswer, studentView } from '../../../lib/grading/exercise';
import { grade } from '../../../lib/index';
import { codesOf, said } from '../support';
import { exerciseOf, keepsItsPromises } from './promises';
import { replaced } from './replaced';

const exerciseFor = (regex, more = {}) =>
  exerciseOf('nerode-classes', { reference: { regex }, ...more });

const row = (representative, expression, ...suffixes) => ({ representative, expression, suffixes });

const endsInAb = exerciseFor('(a+b)*ab');
const right = {
  index: 3,
  classes: [row('bab', '(a+b)*ab'), row('aa', '(a+b)*a', 'λ'), row([], 'ε+b+(a+b)*bb', 'ε', 'b')],
};

it.each([
  ['(a+ba*b)*', 2],
  ['(a+b)*ab', 3],
  ['(a+b(ab*a)*b)*', 3],
  ['ε+(a+b(ab*a)*b)*a', 4],
  ['(a+b)*abbaab(a+b)*', 7],
  ['(a+b)*b(a+b)(a+b)', 8],
  ['ab', 4],
  ['∅', 1],
])('knows that %s has the index %i', (regex, index) => {
  const exercise = exerciseFor(regex);
  expect(grade(exercise, { ...modelAnswer(exercise), index }).score).toBe(1);
  expect(grade(exercise, { ...modelAnswer(exercise), index: index + 1 }).score).toBe(0.75);
});

it('takes any representatives in any order, and passes over a blank row', () => {
  expect(grade(endsInAb, right)).toEqual({ verdict: 'correct', score: 1, feedback: [] });
  const rest = right.classes.map((each) => ({ ...each, suffixes: ['', ...each.suffixes] }));
  expect(grade(endsInAb, { index: ' 3', classes: [{}, ...rest] }).score).toBe(1);
});

it('names two representatives of one class', () => {
  const result = grade(endsInAb, { index: 4, classes: [...right.classes, row('bb', '')] });
  expect(said(result, 'same-class')).toMatchObject({
    at: ['classes', 3, 'representative'],
    message: expect.stringContaining('`ε` (the empty word) and `bb` are in the same class'),
  });
});

it('says that a class is missing, but not which, nor how many', () => {
  const result = grade(endsInAb, { index: 2, classes: right.classes.slice(0, 2) });
  expect(codesOf(result).toSorted()).toEqual(['blank-step', 'credit', 'missing-class']);
  expect(said(result, 'missing-class').message).toContain('Append each symbol to `bab`');
  expect(result.score).toBe(0.38);
});

it('shows why a suffix does not separate, and takes no blank for ε', () => {
  const withSuffix = (text) =>
    grade(endsInAb, replaced(right, ['classes', 2, 'suffixes', 1], text));
  expect(said(withSuffix('ab'), 'not-separating').message).toBe(
    'Both `aaab` and `ab` are in the language.',
  );
  expect(said(withSuffix(''), 'blank-step').at).toEqual(['classes', 2, 'suffixes', 1]);
});

it('judges an expression by the class of its row', () => {
  const result = grade(endsInAb, replaced(right, ['classes', 2, 'expression'], 'b*'));
  expect(said(result, 'missing-word').word).toEqual(['a', 'b', 'b']);
  const unnamed = grade(endsInAb, replaced(right, ['classes', 1, 'representative'], ''));
  expect(said(unnamed, 'credit').message).toContain('suffixes 100%, expressions 100%');
});

it('gives nothing for one word, or for one suffix everywhere', () => {
  expect(grade(endsInAb, { index: 1, classes: [row('ε', '')] }).score).toBe(0);
  const blanket = replaced(right, ['classes', 2, 'suffixes', 1], 'ε');
  expect(said(grade(endsInAb, blanket), 'credit').message).toContain('suffixes 0%');
});

it('asks only for the parts that the exercise lists', () => {
  const exercise = exerciseFor('(a+b)*b(a+b)^5', { parts: ['index'] });
  expect([64, 63, '∞'].map((index) => grade(exercise, { index }).score)).toEqual([1, 0, 0]);
  expect(() => exerciseFor('(a+b)*b(a+b)^5')).toThrow('64 classes');
  expect(() => exerciseFor('a', { parts: ['suffixes'] })).toThrow('`representatives` too');
});

it('states nothing that tells the index', () => {
  expect(studentView(endsInAb)).toEqual(studentView(exerciseFor('a*')));
});

it.each([
  [{ index: 'three' }, 'Check the index'],
  [{ classes: [row('c', '')] }, 'Check the representative of class 1'],
  [{ classes: [row('a', '', 'b')] }, 'room for only 0'],
  [{ classes: [{}] }, 'blank'],
])('finds %j invalid', (answer, message) => {
  const { verdict, feedback } = grade(endsInAb, answer);
  expect([verdict, feedback[0].message]).toEqual(['invalid', expect.stringContaining(message)]);
});

keepsItsPromises(
  'nerode-classes',
  {},
  {
    reword: ({ index, classes }) => ({
      index,
      classes: classes.toReversed().map((each, place, rows) => ({
        ...each,
        suffixes: rows.slice(0, place).map((other) => other.suffixes[classes.indexOf(each)]),
      })),
    }),
    corrupt: (model, random) =>
      random.chance(0.5)
        ? replaced(model, ['classes', 1, 'expression'], model.classes[0].expression)
        : { ...model, classes: model.classes.slice(0, -1) },
  },
);
