// The questions that the library answers about any source. Each is exact, and throws a
// `NerodeError` for input that it cannot read or that exhausts the work budget.
import type { Automaton, Word } from './automata/automaton';
import { determinizeNfa } from './automata/determinize';
import { acceptedWords, countAcceptedWords, hasFiniteLanguage } from './automata/enumerate';
import { minimalDfa } from './automata/minimize';
import { checkAutomaton, nameDfa } from './automata/named';
import { constantNfa } from './automata/nfa';
import { nfaAccepts } from './automata/simulate';
import { inclusionWitness, replay, type Side } from './automata/witness';
import { nfasOf, readLanguage, readProblem, witnessOf } from './formats/languages';
import { textsAt } from './formats/shape';
import type { Source } from './formats/source';
import { NerodeError, type Notice } from './messages/error';
import { checked, type Options } from './options';
import { regexToAutomaton } from './regex/to-automaton';

/** `warnings` is there only if something was read charitably. */
type Warned<Result> = Result & { warnings?: Notice[] };

export type Comparison = Warned<
  { equivalent: true } | { equivalent: false; witness: Word; acceptedBy: Side }
>;
export type Inclusion = Warned<{ included: true } | { included: false; witness: Word }>;
export type Emptiness = Warned<{ empty: true } | { empty: false; witness: Word }>;
export type Universality = Warned<{ universal: true } | { universal: false; witness: Word }>;

function checkCount(name: string, count: number): void {
  if (Number.isSafeInteger(count) && count >= 0) return;
  throw new NerodeError('syntax', { key: 'options.count', values: { name, value: String(count) } });
}

function readOne(source: Source, options?: Options) {
  const problem = readProblem([source], checked(options));
  return { ...problem, nfa: nfasOf(problem)[0] };
}

function warned<Result>(result: Result, warnings: Notice[]): Result | Warned<Result> {
  return warnings.length > 0 ? { ...result, warnings } : result;
}

/** The witness is a shortest word in exactly one language, and the same for the same input. */
export function compare(left: Source, right: Source, options?: Options): Comparison {
  const problem = readProblem([left, right], checked(options));
  const { alphabet, warnings } = problem;
  const found = witnessOf(problem);
  if (!found) return warned({ equivalent: true }, warnings);
  const witness = alphabet.spell(found.word);
  return warned({ equivalent: false, witness, acceptedBy: found.acceptedBy }, warnings);
}

/** Whether `left` ⊆ `right`. The witness is a shortest word of `left` that `right` lacks. */
export function checkInclusion(left: Source, right: Source, options?: Options): Inclusion {
  const problem = readProblem([left, right], checked(options));
  const { alphabet, budget, warnings } = problem;
  const [subset, superset] = nfasOf(problem);
  const word = inclusionWitness(subset, superset, budget);
  return warned(
    word ? { included: false, witness: alphabet.spell(word) } : { included: true },
    warnings,
  );
}

/** The witness is a shortest word of the language. */
export function checkEmptiness(source: Source, options?: Options): Emptiness {
  const { alphabet, nfa, budget, warnings } = readOne(source, options);
  const first = acceptedWords(nfa, budget).next();
  if (first.done) return warned({ empty: true }, warnings);
  const { word } = replay(first.value, nfa, constantNfa(false, alphabet.size, budget));
  return warned({ empty: false, witness: alphabet.spell(word) }, warnings);
}

/** The witness is a shortest word outside the language. */
export function checkUniversality(source: Source, options?: Options): Universality {
  const { alphabet, nfa, budget, warnings } = readOne(source, options);
  const word = inclusionWitness(constantNfa(true, alphabet.size, budget), nfa, budget);
  return warned(
    word ? { universal: false, witness: alphabet.spell(word) } : { universal: true },
    warnings,
  );
}

export function isFiniteLanguage(source: Source, options?: Options): boolean {
  const { nfa, budget } = readOne(source, options);
  return hasFiniteLanguage(nfa, budget);
}

/** A symbol outside a declared alphabet is an error; with none declared, it just isn't accepted. */
export function accepts(source: Source, word: readonly string[], options?: Options): boolean {
  const { alphabet, nfa, budget } = readOne(source, options);
  const symbols = textsAt('word', word);
  if (!options?.alphabet && symbols.some((symbol) => alphabet.find(symbol) === undefined)) {
    return false;
  }
  return nfaAccepts(
    nfa,
    symbols.map((symbol) => alphabet.numberOf(symbol)),
    budget,
  );
}

/** Up to `count` words of the language: shortest first, then in the alphabet's order. */
export function firstWords(source: Source, count: number, options?: Options): Word[] {
  checkCount('count', count);
  const { alphabet, nfa, budget } = readOne(source, options);
  const words: Word[] = [];
  if (count === 0) return words;
  for (const word of acceptedWords(nfa, budget)) {
    if (words.push(alphabet.spell(word)) === count) break;
  }
  return words;
}

/** The exact number of words of each length from 0 to `maxLength`. */
export function countWords(source: Source, maxLength: number, options?: Options): bigint[] {
  checkCount('maxLength', maxLength);
  const { nfa, budget } = readOne(source, options);
  return countAcceptedWords(minimalDfa(nfa, budget), maxLength, budget);
}

/** The minimal complete DFA. Equal languages over one alphabet give equal results. */
export function minimize(source: Source, options?: Options): Automaton {
  const { alphabet, nfa, budget } = readOne(source, options);
  return nameDfa(minimalDfa(nfa, budget), alphabet, budget);
}

/** A complete DFA on the reachable subsets, which it names q0, q1, … */
export function determinize(source: Source, options?: Options): Automaton {
  const { alphabet, nfa, budget } = readOne(source, options);
  return nameDfa(determinizeNfa(nfa, budget), alphabet, budget);
}

/** A file's automaton with its names and positions, or an NFA without ε-moves for an expression. */
export function toAutomaton(source: Source, options?: Options): Automaton {
  const { alphabet, notation } = checked(options);
  const language = readLanguage(source, { alphabet, notation });
  if (language.type === 'regex') return regexToAutomaton(language.regex, alphabet);
  const automaton = { ...language.automaton, ...(alphabet && { alphabet: [...alphabet] }) };
  checkAutomaton(automaton);
  return automaton;
}
