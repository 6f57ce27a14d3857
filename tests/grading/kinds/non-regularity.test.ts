import { describe, expect, it } from 'vitest';
import { studentView } from '../../../lib/grading/exercise';
import { grade } from '../../../lib/index';
import { codesOf, said } from '../support';
import { exerciseOf, keepsItsPromises } from './promises';

const exerciseFor = (pattern, where, reference, more = {}) =>
  exerciseOf('non-regularity', {
    alphabet: ['a', 'b', 'c'],
    language: [{ pattern, where }],
    reference,
    ...more,
  });

const BLOCKS = { family: 'a^k', suffix: 'b^k' };
const equal = exerciseFor('a^n b^n', '', BLOCKS);
const atMost = exerciseFor('a^n b^m', 'n <= m', BLOCKS);
const unequal = exerciseFor('a^n b^m', 'n != m', BLOCKS);
const squares = exerciseFor('a^(n^2)', '', { family: 'a^(k^2)', suffix: 'a^(2k+1)' });

describe('a family', () => {
  it.each([
    ['a^n b^n', '', 'a^k', 'b^k'],
    ['a^n b^m', 'n <= m', 'a^k', 'b^k'],
    ['a^n b^m c^(n+m)', '', 'a^k', 'c^k'],
    ['w w', '', 'a^k', 'b a^k b'],
    ['w', 'w = w^R', 'a^k', 'b a^k'],
    ['a^(n^2)', '', 'a^(k^2)', 'a^(2k+1)'],
  ])('proves %s (%s) non-regular', (pattern, where, family, suffix) => {
    const exercise = exerciseFor(pattern, where, { family, suffix });
    expect(grade(exercise, { family, suffix }).score).toBe(1);
    expect(grade(exercise, { family, suffix: 'b' }).verdict).toBe('incorrect');
  });

  it.each(['aᵏ', '$a^{k}$', 'a ^ k', '\\mathtt{a}^k', 'a^(k-1)a', 'ε·a^k', 'a^[2k-k]', '(a^k)^1'])(
    'may be written %s',
    (family) => expect(grade(equal, { family, suffix: 'b^ℓ' }).score).toBe(1),
  );

  it('says how far it was checked, at every level', () => {
    expect(grade(equal, BLOCKS).feedback).toMatchObject([
      { level: 'verdict', message: expect.stringContaining('3 ≤ k < l ≤ 40') },
    ]);
  });

  it('is checked only while its words keep within the limit', () => {
    const powers = { family: 'a^(2^k)', suffix: 'a^(2^k)' };
    const [{ message }] = grade(exerciseFor('a^(2^n)', '', powers), powers).feedback;
    expect(message).toContain('3 ≤ k < l ≤ 16');
    const huge = { family: 'a^(30000k)', suffix: 'b^(30000k)' };
    expect(grade(equal, huge)).toMatchObject({ verdict: 'undecided', needsReview: true });
  });

  it('need not work below a threshold of the language', () => {
    const [{ message }] = grade(exerciseFor('a^n b^n', 'n >= 7', BLOCKS), BLOCKS).feedback;
    expect(message).toContain('8 ≤ k < l ≤ 45');
  });

  it('fails with the concrete k and l, and earns a third if another suffix would do', () => {
    const result = grade(atMost, { family: 'a^k', suffix: 'b^l' });
    expect(result.score).toBe(0.33);
    expect(said(result, 'not-separating')).toMatchObject({
      at: ['suffix'],
      message:
        'For k = 3 and l = 4 the suffix is `bbbb`, and it does not separate the two words: both `aaabbbb` and `aaaabbbb` are in the language.',
    });
  });

  it('is caught where only a distant pair fails', () => {
    const result = grade(squares, { family: 'a^k', suffix: 'a^(k^2-k)' });
    expect(said(result, 'not-separating').message).toContain('k = 3 and l = 10');
  });

  it.each([
    [{ family: 'a^k b^k', suffix: 'b' }, 'not-separating', 0],
    [{ family: 'b^k', suffix: 'a^k' }, 'not-separating', 0],
    [{ family: 'a^5', suffix: 'b^k' }, 'same-word', 0],
    [{ family: 'a^(9-k)', suffix: 'b^(9-k)' }, 'no-word', 0],
    [{ family: 'a^k', suffix: 'b^(k-l)' }, 'no-word', 0.33],
    [{ family: 'a^k' }, 'unanswered', 0.33],
  ])('%j is incorrect', (answer, code, score) => {
    const result = grade(equal, answer);
    expect([result.verdict, codesOf(result)[0], result.score]).toEqual(['incorrect', code, score]);
  });

  it('earns nothing under all-or-nothing', () => {
    expect(grade({ ...equal, scoring: 'all-or-nothing' }, { family: 'a^k' }).score).toBe(0);
  });
});

describe('the pumping game', () => {
  it.each([
    [equal, 'a^p b^p', 'i = 0'],
    [equal, 'a^(p/2+1) b^(p/2+1)', '2'],
    [atMost, 'a^p b^p', '0, 2'],
    [squares, 'a^(p²)', 2],
    [unequal, 'a^p b^(p+p!)', '1 + p!/|y|'],
  ])('is won by strategy %#', (exercise, word, exponent) => {
    expect(grade(exercise, { word, exponent }).score).toBe(1);
  });

  it('shows the split that beats the student', () => {
    const result = grade(atMost, { word: 'a^p b^p', exponent: '0' });
    expect(result.score).toBe(0.33);
    expect(said(result, 'still-inside').message).toBe(
      'The adversary plays p = 3, and splits your word into x = `ε` (the empty word), y = `a` and z = `aabbb`. With i = 0 you get `aabbb`, which is still in the language.',
    );
  });

  it('plays every split, also the last one', () => {
    const result = grade(equal, { word: 'a^p b^p', exponent: '2 - |y|/p' });
    expect(said(result, 'still-inside').message).toContain('y = `aaa`');
  });

  it('blames a word that does not grow with p, whichever round is lost first', () => {
    expect(grade(equal, { word: 'aaaabbbb', exponent: '2' }).feedback[0]).toMatchObject({
      code: 'too-short',
      at: ['word'],
    });
    expect(grade(equal, { word: 'a^p b^p', exponent: '1' }).feedback[0]).toMatchObject({
      at: ['exponent'],
    });
  });

  it('plays a p beyond the numbers in the word', () => {
    const result = grade(equal, { word: 'a^99 b^99', exponent: '2' });
    expect(result.score).toBe(0);
    expect(said(result, 'too-short').message).toContain('p = 384');
    const slow = grade(equal, { word: 'a^(p/3+15) b^(p/3+15)', exponent: '2' });
    expect(said(slow, 'too-short').message).toContain('p = 96');
    const [{ message }] = grade(equal, { word: 'a^(p+20) b^(p+20)', exponent: '2' }).feedback;
    expect(message).toContain('from 3 to 24, and for p = 43');
  });

  it.each([
    [equal, { word: 'a^p b', exponent: '2' }, 'not-in-language', 0],
    [equal, { word: 'a^p b^p', exponent: '1' }, 'still-inside', 0.33],
    [equal, { word: 'a^p b^p', exponent: '1/|x|' }, 'no-exponent', 0.33],
    [equal, { word: 'a^p b^p' }, 'unanswered', 0.33],
    [atMost, { word: 'a^30 b^(30+p)', exponent: '|w|' }, 'still-inside', 0],
    [atMost, { word: 'b^p', exponent: '0, 2' }, 'still-inside', 0],
    [unequal, { word: 'a^p b^(p+1)', exponent: '2' }, 'still-inside', 0],
  ])('is lost by strategy %#', (exercise, answer, code, score) => {
    const result = grade(exercise, answer);
    expect([result.verdict, codesOf(result)[0], result.score]).toEqual(['incorrect', code, score]);
  });
});

it.each([
  [{}, 'blank'],
  [{ suffix: 'b^k' }, 'Check the family'],
  [{ family: 'a^n', suffix: 'b^n' }, '`n` is not defined here'],
  [{ family: 'a^l', suffix: 'b^k' }, '`l` is not defined here'],
  [{ family: 'a^2k', suffix: 'b^k' }, 'unclear where the exponent ends'],
  [{ family: 'a^k^2', suffix: 'b^k' }, 'unclear where the exponent ends'],
  [{ family: 'a^k', suffix: 'd^k' }, 'Check the suffix'],
  [{ family: 'a^k', word: 'a^p' }, 'either'],
  [{ word: 'a^p b^p', exponent: '0,2,3,4,5' }, 'at most 4'],
  [{ word: 'a^p b^p', exponent: '2', p: 3 }, 'no such field'],
])('%j is invalid', (answer, message) => {
  const { verdict, feedback } = grade(equal, answer);
  expect([verdict, feedback[0].message]).toEqual(['invalid', expect.stringContaining(message)]);
});

describe('an exercise', () => {
  it('may ask for one method', () => {
    const answer = { word: 'a^p b^p', exponent: '2' };
    expect(grade({ ...equal, method: 'family' }, answer).verdict).toBe('invalid');
  });

  it('keeps its reference secret', () => {
    expect(JSON.stringify(studentView(equal))).not.toContain('b^k');
  });

  it('is refused if its language is regular, or an example or a symbol is wrong', () => {
    expect(() => exerciseFor('a^n b^m', '', BLOCKS)).toThrow('`reference.suffix`');
    const withFields = (more) => () => exerciseFor('a^n b^n', '', BLOCKS, more);
    expect(withFields({ examples: { accept: ['aab'] } })).toThrow('lacks `aab`');
    expect(withFields({ alphabet: ['a', 'b', 'CODE'] })).toThrow('`CODE` cannot stand');
  });
});

describe('with families', () => {
  keepsItsPromises(
    'non-regularity',
    {},
    {
      reword: ({ family, suffix }) => ({ family: `(${family})^1`, suffix: `$${suffix}$` }),
      corrupt: ({ family, suffix }) => ({ family, suffix: suffix.replace(/[kl]/g, '(5)') }),
    },
  );
});

describe('with pumping', () => {
  keepsItsPromises(
    'non-regularity',
    { method: 'pumping', alphabet: ['0', '1'] },
    {
      reword: ({ word }) => ({ word, exponent: '0 or 3' }),
      corrupt: ({ word }) => ({ word, exponent: '1' }),
    },
  );
});
