// Myhill and Nerode: infinitely many words, of which a suffix separates each two.
import type { FamilyProof } from './answer';
import {
  FEWEST_VALUES,
  firstValue,
  scopeOf,
  shown,
  tryValues,
  type Arena,
  type Failure,
} from './bounded';
import { reversed, spell, type Piece } from './patterns/pattern';

const VALUES = 38;

const memberOf = (family: Piece[], k: number, { budget }: Arena) =>
  spell(family, scopeOf({ k }, budget));

function separates(suffix: string, words: string[], { language, budget }: Arena): boolean {
  return language.has(words[0] + suffix, budget) !== language.has(words[1] + suffix, budget);
}

function failureOf(proof: FamilyProof, k: number, l: number, arena: Arena): Failure | undefined {
  const [first, second] = [k, l].map((value) => memberOf(proof.family, value, arena));
  if (first === undefined || second === undefined) {
    const values = { at: `k = ${first === undefined ? k : l}` };
    return { code: 'no-word', cell: 'family', text: { key: 'proof.noWord', values } };
  }
  if (first === second) {
    const values = { k, l, word: shown(first, arena) };
    return { code: 'same-word', cell: 'family', text: { key: 'proof.sameWord', values } };
  }
  if (!proof.suffix) return { code: 'unanswered', cell: 'suffix', text: { key: 'proof.noSuffix' } };
  const suffix = spell(proof.suffix, scopeOf({ k, l }, arena.budget));
  if (suffix === undefined) {
    const values = { at: `k = ${k}, l = ${l}` };
    return { code: 'no-word', cell: 'suffix', text: { key: 'proof.noWord', values } };
  }
  if (separates(suffix, [first, second], arena)) return undefined;
  const values = {
    k,
    l,
    suffix: shown(suffix, arena),
    first: shown(first + suffix, arena),
    second: shown(second + suffix, arena),
    inside: String(arena.language.has(first + suffix, arena.budget)),
  };
  return { code: 'not-separating', cell: 'suffix', text: { key: 'proof.notSeparated', values } };
}

export function checkFamily(proof: FamilyProof, whole: Arena) {
  return tryValues(whole, VALUES, (l, arena) => {
    for (let k = firstValue(arena.language); k < l; k++) {
      const failure = failureOf(proof, k, l, arena);
      if (failure) return failure;
    }
    return undefined;
  });
}

/** Whether each two of the family's first words are separated by an end of them or of a known word. */
export function isSeparable(family: Piece[], known: string[], arena: Arena): boolean {
  const first = firstValue(arena.language);
  const words = Array.from({ length: FEWEST_VALUES + 1 }, (_, step) =>
    memberOf(family, first + step, arena),
  ).filter((word) => word !== undefined);
  const sources = [...known, ...words, ...words.map(reversed)];
  function hasSuffix(pair: string[]): boolean {
    return sources.some((source) => {
      for (let cut = source.length; cut >= 0; cut--) {
        arena.budget.allocate(source.length - cut);
        if (separates(source.slice(cut), pair, arena)) return true;
      }
      return false;
    });
  }
  return (
    new Set(words).size > FEWEST_VALUES &&
    words.every((word, place) => words.slice(0, place).every((other) => hasSuffix([other, word])))
  );
}
