import { Budget } from '../../../automata/budget';
import { LIMITS } from '../../../automata/limits';
import type { Text } from '../../../messages/text';
import { feedback } from '../../feedback';
import type { Grade } from '../../grade-types';
import { correct, incorrect } from '../shared/steps';
import { readExponents, readProof, type Proof } from './answer';
import { FEWEST_VALUES, firstValue, scopeOf, type Arena, type Outcome } from './bounded';
import type { NonRegularityExercise } from './definition';
import { checkFamily, isSeparable } from './family';
import { PatternLanguage } from './patterns/language';
import { spell } from './patterns/pattern';
import { canWin, checkPumping } from './pumping';

/** What a family or a word earns that would do with another suffix or exponent. */
const FIRST_HALF_SHARE = 1 / 3;

const USUAL_EXPONENTS = '0, 2, |w| + 1, 1 + p!/|y|';

export function arenaOf(exercise: NonRegularityExercise): Arena {
  const language = new PatternLanguage(exercise);
  return { language, alphabet: exercise.alphabet, budget: new Budget() };
}

export const checkProof = (proof: Proof, arena: Arena): Outcome =>
  'family' in proof ? checkFamily(proof, arena) : checkPumping(proof, arena);

/** Words whose ends are likely to separate others. */
function wordsOf(proof: Proof, arena: Arena): string[] {
  const pattern = 'family' in proof ? [...proof.family, ...(proof.suffix ?? [])] : proof.word;
  return Array.from({ length: 2 * FEWEST_VALUES }, (_, step) => {
    const k = firstValue(arena.language) + step;
    const { budget } = arena;
    return budget.attempt(budget.remaining, (share) =>
      spell(pattern, scopeOf({ k, l: k + 1, p: k }, share)),
    );
  }).filter((word) => word !== undefined);
}

/** Whether the grader can finish the proof from the student's family or word. */
function canBeFinished(proof: Proof, exercise: NonRegularityExercise, arena: Arena): boolean {
  const reference = readProof(exercise, exercise.reference);
  if ('family' in proof) return isSeparable(proof.family, wordsOf(reference, arena), arena);
  const exponents = [
    ...('exponents' in reference ? reference.exponents : []),
    ...readExponents(USUAL_EXPONENTS, exercise.alphabet),
    ...proof.exponents,
  ];
  return canWin({ word: proof.word, exponents }, arena);
}

export function grade(exercise: NonRegularityExercise, answer: unknown): Grade {
  const proof = readProof(exercise, answer);
  const method = 'family' in proof ? 'family' : 'pumping';
  const arena = arenaOf(exercise);
  const outcome = checkProof(proof, arena);
  if (!('failure' in outcome)) {
    const values = { method, first: outcome.first, last: outcome.last, far: outcome.far ?? 0 };
    return correct([feedback('verdict', 'bounded-check', { key: 'proof.checked', values })]);
  }

  const { code, cell, text } = outcome.failure;
  const said = [feedback('counterexamples', code, text, { at: [cell] })];
  const isSecondHalf = cell === 'suffix' || cell === 'exponent';
  const isPromising =
    isSecondHalf &&
    new Budget().attempt(LIMITS.steps / 10, (budget) =>
      canBeFinished(proof, exercise, { ...arena, budget }),
    );
  if (isSecondHalf && isPromising !== undefined) {
    const values = { method, promising: String(isPromising) };
    said.push(feedback('hints', 'strategy', { key: 'proof.firstHalf', values }));
  }
  const reason: Text =
    isPromising === undefined
      ? { key: 'credit.unknown' }
      : { key: 'proof.credit', values: { method, promising: String(isPromising) } };
  const result = incorrect(exercise, said, isPromising ? FIRST_HALF_SHARE : 0, reason);
  const isOpen = isPromising === undefined && exercise.scoring === 'partial';
  return isOpen ? { ...result, needsReview: true } : result;
}
