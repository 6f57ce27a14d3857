// The pumping game. The student hands in a strategy: a word for each p, and exponents for each
// split. The grader's moves are p and the split, and it plays every one of them in its range.
import { Budget } from '../../../automata/budget';
import { LIMITS } from '../../../automata/limits';
import type { PumpingProof } from './answer';
import {
  FEWEST_VALUES,
  firstValue,
  scopeOf,
  shown,
  tryValues,
  type Arena,
  type Failure,
  type Outcome,
} from './bounded';
import { valueOf, type Scope } from './patterns/arithmetic';
import type { Formula } from './patterns/formula';
import { repeated, spell, type Piece } from './patterns/pattern';

const VALUES = 22;

export interface Split {
  p: number;
  x: string;
  y: string;
  z: string;
}

/** Every w = xyz with |xy| ≤ p and y not empty. */
export function* splitsOf(word: string, p: number): Generator<Split> {
  for (let length = 1; length <= p; length++) {
    for (let start = 0; start + length <= p; start++) {
      const end = start + length;
      yield { p, x: word.slice(0, start), y: word.slice(start, end), z: word.slice(end) };
    }
  }
}

function scopeAt({ p, x, y, z }: Split, { budget }: Arena): Scope {
  return { ...scopeOf({ p }, budget), words: new Map(Object.entries({ x, y, z, w: x + y + z })) };
}

/** The word xyⁱz, or undefined where the formula gives no natural number i. */
export function pump(split: Split, exponent: Formula, arena: Arena) {
  const scope = scopeAt(split, arena);
  const i = valueOf(exponent, scope);
  if (i === undefined || i < 0n) return undefined;
  return { i, word: split.x + repeated(split.y, i, scope) + split.z };
}

export function wins(split: Split, exponents: Formula[], arena: Arena): boolean {
  return exponents.some((exponent) => {
    const pumped = pump(split, exponent, arena);
    return pumped && !arena.language.has(pumped.word, arena.budget);
  });
}

function lossAt(split: Split, exponents: Formula[], arena: Arena): Failure {
  const [x, y, z] = [split.x, split.y, split.z].map((part) => shown(part, arena));
  const move = { key: 'proof.split', values: { p: split.p, x, y, z } } as const;
  const pumped = exponents.flatMap((exponent) => pump(split, exponent, arena) ?? []);
  if (pumped.length === 0) {
    const key = exponents.length > 0 ? 'proof.noExponent' : 'proof.yourMove';
    const code = exponents.length > 0 ? 'no-exponent' : 'unanswered';
    return { code, cell: 'exponent', text: { key, values: { move } } };
  }
  const [{ i, word }] = pumped;
  const values = { move, i: String(i), word: shown(word, arena), others: exponents.length - 1 };
  return { code: 'still-inside', cell: 'exponent', text: { key: 'proof.stillInside', values } };
}

/** The student's word for this p, or why it may not be played. */
export function wordFor(pattern: Piece[], p: number, arena: Arena): string | Failure {
  const word = spell(pattern, scopeOf({ p }, arena.budget));
  if (word === undefined) {
    const values = { at: `p = ${p}` };
    return { code: 'no-word', cell: 'word', text: { key: 'proof.noWord', values } };
  }
  const values = { p, word: shown(word, arena) };
  if (word.length < p) {
    return { code: 'too-short', cell: 'word', text: { key: 'proof.tooShort', values } };
  }
  if (!arena.language.has(word, arena.budget)) {
    return { code: 'not-in-language', cell: 'word', text: { key: 'proof.outside', values } };
  }
  return word;
}

function failureOf(proof: PumpingProof, p: number, arena: Arena): Failure | undefined {
  const word = wordFor(proof.word, p, arena);
  if (typeof word !== 'string') return word;
  for (const split of splitsOf(word, p)) {
    if (!wins(split, proof.exponents, arena)) return lossAt(split, proof.exponents, arena);
  }
  return undefined;
}

/** A word such as a²⁰b²⁰ wins while p is small, so the grader also plays a p beyond its numbers. */
function farValue(word: Piece[], { budget }: Arena): number {
  const lengths = [1, 2].map((p) => spell(word, scopeOf({ p }, budget))?.length);
  return (lengths[0] ?? lengths[1] ?? 0) + 1;
}

/** A large p for which the word is too short. Lengths alone are cheap to check. */
function outgrowingValue(word: Piece[], { language }: Arena): number | undefined {
  return new Budget().attempt(LIMITS.steps / 100, (budget) => {
    for (let p = firstValue(language); p <= LIMITS.expandedSymbols; p *= 2) {
      if ((spell(word, scopeOf({ p }, budget))?.length ?? 0) < p) return p;
    }
    return undefined;
  });
}

export function checkPumping(proof: PumpingProof, whole: Arena): Outcome {
  const outcome = tryValues(whole, VALUES, (p, arena) => failureOf(proof, p, arena));
  if ('failure' in outcome && outcome.failure.cell === 'word') return outcome;
  const outgrowing = outgrowingValue(proof.word, whole);
  // A word that does not grow with p is the deeper fault, whichever round was lost first.
  if ('failure' in outcome) {
    return { failure: (outgrowing && failureOf(proof, outgrowing, whole)) || outcome.failure };
  }
  const far = farValue(proof.word, whole);
  const p = outgrowing ?? far;
  const failure = p > outcome.last ? failureOf(proof, p, whole) : undefined;
  if (failure) return { failure };
  return far > outcome.last ? { ...outcome, far } : outcome;
}

/** Whether the word wins the first rounds, and a far one, if these exponents are at hand. */
export function canWin(proof: PumpingProof, arena: Arena): boolean {
  const first = firstValue(arena.language);
  const near = Array.from({ length: FEWEST_VALUES }, (_, step) => first + step);
  const far = Math.max(first, farValue(proof.word, arena));
  if (outgrowingValue(proof.word, arena)) return false;
  return [...near, far].every((p) => !failureOf(proof, p, arena));
}
