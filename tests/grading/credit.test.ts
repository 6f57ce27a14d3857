import fc from 'fast-check';
import { expect, it } from 'vitest';
import { grade, minimize } from '../../lib/index';
import { printRegex } from '../../lib/regex/print';
import { AB, dfas, forAll, nfas, regexes } from '../support/arbitraries';
import { naiveMatches } from '../support/naive';
import { firstDifference } from '../support/oracle';
import { exerciseFor, said } from './support';

const scoreOf = (reference, answer, more) =>
  grade(exerciseFor({ automaton: reference }, more), { automaton: answer }).score;
const automata = fc.oneof(dfas(), nfas());

it('gives 1 to a correct answer only, and at most 0.9 to any other', () => {
  forAll([automata, automata], (reference, answer) => {
    const score = scoreOf(reference, answer);
    if (!firstDifference(reference, answer)) return expect(score).toBe(1);
    expect(score).toBeGreaterThanOrEqual(0);
    expect(score).toBeLessThanOrEqual(0.9);
    expect(scoreOf(reference, answer, { scoring: 'all-or-nothing' })).toBe(0);
  });
});

it('gives 0 to ∅, Σ* and the complement unless they are right', () => {
  forAll([automata], (reference) => {
    const dfa = minimize({ automaton: reference });
    const rejecting = dfa.states.filter((state) => !dfa.accept.includes(state));
    for (const accept of [[], dfa.states, rejecting]) {
      const answer = { ...dfa, accept };
      expect(scoreOf(reference, answer)).toBe(firstDifference(reference, answer) ? 0 : 1);
    }
  });
  const notEndingIn101 = exerciseFor('¬((0+1)*101)', { alphabet: ['0', '1'] });
  expect(grade(notEndingIn101, { regex: '(0+1)*' }).score).toBe(0);
});

it('keeps more than half for an answer that is wrong on a single word', () => {
  forAll(
    [regexes(), fc.array(fc.constantFrom(...AB), { maxLength: 14 })],
    (tree, word) => {
      const reference = printRegex(tree, { alphabet: AB });
      const regex = `(${reference})${naiveMatches(tree, word) ? '∖' : '∪'}(${word.join('') || 'ε'})`;
      const answer = minimize({ regex: regex.replaceAll('+', '∪') }, { alphabet: AB });
      const { score } = grade(exerciseFor(reference), { automaton: answer });
      if (answer.states.length > 1) expect(score).toBeGreaterThan(0.5);
      expect(score).toBeLessThan(1);
    },
    400,
  );
});

it('does not depend on names, order or repetition', () => {
  forAll([automata, automata], (reference, answer) => {
    const named = (state) => `${9 - Number(state.slice(1))}th`;
    const renamed = {
      alphabet: AB.toReversed(),
      states: answer.states.map(named).reverse(),
      start: answer.start.map(named),
      accept: answer.accept.map(named),
      transitions: answer.transitions
        .map(([p, symbol, q]) => [named(p), symbol, named(q)])
        .reverse(),
    };
    expect(scoreOf(reference, renamed)).toBe(scoreOf(reference, answer));
    const exercise = exerciseFor({ automaton: reference });
    expect(grade(exercise, { automaton: answer })).toEqual(grade(exercise, { automaton: answer }));
  });
});

it('never rises with useless states', () => {
  const bound = fc.constantFrom({}, { answer: 'nfa', constraints: { maxStates: 4 } });
  forAll([automata, automata, bound], (reference, answer, rules) => {
    const padded = {
      ...answer,
      states: [...answer.states, 'unreached', 'dead'],
      accept: [...answer.accept, 'unreached'],
      transitions: [...answer.transitions, ['unreached', 'a', 'q0'], ['q0', 'b', 'dead']],
    };
    expect(scoreOf(reference, padded, rules)).toBeLessThanOrEqual(
      scoreOf(reference, answer, rules),
    );
  });
});

it('weighs missed and extra words alike', () => {
  const flipped = (dfa) => ({
    ...dfa,
    accept: dfa.states.filter((state) => !dfa.accept.includes(state)),
  });
  const total = dfas({ total: true });
  forAll([total, total], (reference, answer) => {
    const [plain, mirrored] = [(dfa) => dfa, flipped].map(
      (turn) =>
        said(
          grade(exerciseFor({ automaton: turn(reference) }), { automaton: turn(answer) }),
          'credit',
        )?.text.values,
    );
    expect([mirrored?.missed, mirrored?.extra]).toEqual([plain?.extra, plain?.missed]);
  });
});

it('tells how the score arose', () => {
  // Half of the words that start with a are missed at each of the lengths 2 to 10, and all at 1.
  const result = grade(exerciseFor('a(a+b)*'), { regex: 'aa(a+b)*' });
  expect(said(result, 'credit').message).toBe(
    'Your answer agrees with the language to 45%: over the lengths up to 10, it misses on average 55% of the words in the language, and takes in 0% of the others. Its minimal DFA is one edit from the right one, so 33% of the disagreement is forgiven. A wrong answer earns 90% of the result, which makes 57%.',
  );
  expect(result.score).toBe(0.57);
});

it('counts only the progress beyond what the exercise hands out', () => {
  const starter = { regex: 'aa(a+b)*' };
  const better = { regex: 'a(a+b)(a+b)*' };
  const scores = (more) =>
    [starter, better].map((answer) => grade(exerciseFor('a(a+b)*', more), answer).score);
  expect(scores({})).toEqual([0.57, 0.86]);
  expect(scores({ starter })).toEqual([0, 0.67]);

  const given = { text: 'state, a\n->*p, q\n*q, p' };
  const minimization = exerciseFor('a*', { answer: 'dfa', constraints: { minimal: true }, given });
  expect(grade(minimization, given)).toMatchObject({ verdict: 'incorrect', score: 0 });
});
