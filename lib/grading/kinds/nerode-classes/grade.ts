import type { Word } from '../../../automata/automaton';
import { acceptedWords } from '../../../automata/enumerate';
import { indexAutomaton } from '../../../automata/named';
import type { Text } from '../../../messages/text';
import { feedback, wordText } from '../../feedback';
import type { Feedback, Grade } from '../../grade-types';
import { withWarnings } from '../shared/drawn';
import { isBlanket, Judge } from '../shared/expression-judge';
import { asGuesses, gradeParts, type Step } from '../shared/steps';
import { INDEX_CELL, readClasses, type Row, type WordCell } from './answer';
import { Classes } from './classes';
import { PARTS, type NerodeClassesExercise } from './definition';

/** A row, with a word of the class that it stands for. Only an expression such as ∅ gives none. */
interface Claim extends Row {
  word?: Word;
}

const MISSING_CLASS = { at: ['classes'], name: { key: 'classes.further' } } satisfies WordCell;

const pairsOf = (count: number) => (count * (count - 1)) / 2;

/** Fills up with a step for each that a missing class would have had. */
const padded = (steps: Step[], count: number): Step[] => [
  ...steps,
  ...Array.from({ length: Math.max(0, count - steps.length) }, (): Step => {
    return { ...MISSING_CLASS, status: 'blank' };
  }),
];

class Marker {
  private readonly claims: Claim[];
  /** The first claim to each class. */
  private readonly firsts = new Map<string, Claim & { word: Word }>();

  constructor(
    rows: Row[],
    private readonly classes: Classes,
    private readonly judge: Judge,
  ) {
    this.claims = rows.map((row) => ({ ...row, word: this.wordOf(row) }));
    for (const { word, ...row } of this.claims) {
      if (!word || this.firsts.has(classes.classOf(word))) continue;
      this.firsts.set(classes.classOf(word), { ...row, word });
    }
  }

  representatives(): Step[] {
    const steps = this.claims.map(({ representative: { word, ...cell }, place }, rank): Step => {
      const first = word && this.firsts.get(this.classes.classOf(word));
      if (!first) return { ...cell, status: 'blank' };
      // Any one word represents a class.
      if (first.place === place) return { ...cell, status: 'right', isFree: rank === 0 };
      const values = { first: this.shown(first.word), second: this.shown(word) };
      const said = feedback('counterexamples', 'same-class', { key: 'classes.same', values });
      return { ...cell, status: 'wrong', explain: () => [said] };
    });
    const missing = this.classes.index - this.firsts.size;
    return padded(steps, steps.length + missing);
  }

  suffixes(): Step[] {
    const firsts = [...this.firsts.values()];
    const cells = firsts.flatMap((later, rank) =>
      firsts.slice(0, rank).map(({ place, word }) => ({
        cell: later.suffixes[place],
        words: [word, later.word],
      })),
    );
    const steps = cells.map(({ cell, words }) => this.suffix(cell, words));
    const isGuessed = isBlanket(cells.flatMap(({ cell }) => (cell.word ? [cell.word] : [])));
    return padded(isGuessed ? asGuesses(steps) : steps, pairsOf(this.classes.index));
  }

  expressions(): Step[] {
    const { judge, classes } = this;
    const steps = [...this.firsts].map(([state, { expression, word }]) => {
      const automaton = { ...classes.automaton, accept: [state] };
      return judge.step(expression, {
        language: indexAutomaton(automaton, judge.alphabet, judge.budget),
        meaning: { key: 'classes.meaning', values: { word: this.shown(word) } },
      });
    });
    return padded(steps, classes.index);
  }

  /** Names a listed word from which one symbol leads to a class that is missing, but not the symbol. */
  hintAtMissingClass(): Feedback[] {
    const { classes, firsts } = this;
    const leadsOut = (word: Word) =>
      classes.automaton.alphabet.some((symbol) => !firsts.has(classes.classOf([...word, symbol])));
    const word = [...firsts.values()].find((first) => leadsOut(first.word))?.word;
    const text: Text = word
      ? { key: 'classes.extend', values: { word: this.shown(word) } }
      : { key: 'classes.shortWords' };
    return [feedback('hints', 'missing-class', text, { at: MISSING_CLASS.at })];
  }

  private suffix({ word: suffix, ...cell }: WordCell, words: Word[]): Step {
    if (!suffix) return { ...cell, status: 'blank' };
    const extended = words.map((word) => [...word, ...suffix]);
    const [inside, other] = extended.map((word) => this.classes.isInLanguage(word));
    if (inside !== other) return { ...cell, status: 'right' };
    const [first, second] = extended.map((word) => this.shown(word));
    const values = { first, second, inside: String(inside) };
    const said = feedback('counterexamples', 'not-separating', { key: 'classes.alike', values });
    return { ...cell, status: 'wrong', explain: () => [said] };
  }

  private wordOf({ representative, expression }: Row): Word | undefined {
    if (representative.word || !expression.regex) return representative.word;
    const { judge } = this;
    const [shortest] = acceptedWords(judge.nfaOf(expression.regex), judge.budget);
    return shortest && judge.alphabet.spell(shortest);
  }

  private shown(word: Word): Text {
    return wordText(word, this.judge.alphabet.symbols);
  }
}

function indexStep(index: number | undefined, right: number, listed: number): Step {
  if (index === undefined) return { ...INDEX_CELL, status: 'blank' };
  if (index === right) return { ...INDEX_CELL, status: 'right' };
  // Counting one's own rows earns nothing, but the fault to name is then in the rows.
  return {
    ...INDEX_CELL,
    status: index === listed && listed > 0 ? 'carried' : 'wrong',
    isFree: true,
  };
}

export function grade(exercise: NerodeClassesExercise, answer: unknown): Grade {
  const { index, rows, warnings } = readClasses(exercise, answer);
  const classes = new Classes(exercise);
  const marker = new Marker(rows, classes, new Judge(exercise.alphabet));
  const parts = PARTS.filter((part) => exercise.parts.includes(part)).map((part) => ({
    name: { key: 'classes.part', values: { part } } as const,
    steps: part === 'index' ? [indexStep(index, classes.index, rows.length)] : marker[part](),
  }));
  const result = gradeParts(exercise, parts);
  const lacksClass = result.feedback.at(0)?.at === MISSING_CLASS.at;
  return withWarnings(result, [...(lacksClass ? marker.hintAtMissingClass() : []), ...warnings]);
}
