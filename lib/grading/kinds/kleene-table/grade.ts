import type { Automaton } from '../../../automata/automaton';
import { indexAutomaton } from '../../../automata/named';
import type { Grade } from '../../grade-types';
import { withWarnings } from '../shared/drawn';
import { detour, isBlanket, Judge, NOTHING } from '../shared/expression-judge';
import { pathLanguage } from '../shared/paths';
import { asGuesses, gradeSteps, hint, type Step } from '../shared/steps';
import { readTable, type FilledEntry } from './answer';
import type { Entry, KleeneTableExercise } from './definition';
import { isSameEntry, sourcesOf, statement } from './statement';

class Marker {
  constructor(
    private readonly automaton: Automaton,
    private readonly entries: FilledEntry[],
    private readonly judge: Judge,
  ) {}

  step({ entry, cell }: FilledEntry): Step {
    const { judge } = this;
    const language = this.languageOf(entry);
    const meaning = { key: 'kleene.meaning', values: { ...entry } } as const;
    const step = judge.step(cell, { language, meaning });
    if (step.status === 'wrong') return this.wrongStep({ entry, cell }, step);
    // An entry that only repeats the round before, or holds no symbol, takes no work.
    const obvious = entry.k > 0 ? this.languageOf(sourcesOf(entry)[0]) : undefined;
    const guesses = obvious ? [obvious] : [NOTHING, { type: 'epsilon' } as const];
    return { ...step, isFree: guesses.some((guess) => judge.areEqual(guess, language)) };
  }

  private wrongStep({ entry, cell }: FilledEntry, step: Step): Step {
    const { judge } = this;
    const sources = sourcesOf(entry).flatMap(
      (source) => this.entries.find((other) => isSameEntry(other.entry, source))?.cell.regex ?? [],
    );
    const [direct, entering, loop, leaving] = sources;
    if (
      cell.regex &&
      leaving &&
      judge.areEqual(cell.regex, detour(direct, entering, loop, leaving))
    ) {
      return { ...step, status: 'carried', isFree: judge.areEqual(cell.regex, direct) };
    }
    const values = { ...entry, before: entry.k - 1 };
    const rule = hint('rule', { key: 'kleene.hint', values });
    return { ...step, explain: () => [...(step.explain?.() ?? []), ...rule] };
  }

  private languageOf({ i, j, k }: Entry) {
    const { states } = this.automaton;
    const ends = { from: states[i - 1], to: states[j - 1], hasEmptyWord: i === j };
    return pathLanguage(this.automaton, { ...ends, via: states.slice(0, k) }, this.judge);
  }
}

export function grade(exercise: KleeneTableExercise, answer: unknown): Grade {
  const task = statement(exercise);
  const { entries, result, warnings } = readTable(task, answer);
  const judge = new Judge(task.alphabet);
  const marker = new Marker(task.given, entries, judge);
  const table = entries.map((entry) => marker.step(entry));
  const last = judge.step(result, {
    language: indexAutomaton(task.given, judge.alphabet, judge.budget),
    meaning: { key: 'expressions.accepted' },
  });
  const isGuessed = isBlanket(entries.flatMap(({ cell }) => cell.regex ?? []));
  const steps = [...(isGuessed ? asGuesses(table) : table), last];
  return withWarnings(gradeSteps(exercise, steps), warnings);
}
