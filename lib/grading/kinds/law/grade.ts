import type { Nfa } from '../../../automata/nfa';
import { nfaAccepts } from '../../../automata/simulate';
import { regexWitness } from '../../../regex/equivalence';
import { feedback, wordText } from '../../feedback';
import type { Grade } from '../../grade-types';
import { withWarnings } from '../shared/drawn';
import { Judge } from '../shared/expression-judge';
import { allRight, correct, firstFault, incorrect, type Step } from '../shared/steps';
import { readJudgements, type Judgement } from './answer';
import type { LawExercise } from './definition';
import { sidesOf, statement, type Sides } from './statement';
import { substitute } from '../shared/substitute';

interface Marked {
  holds: boolean;
  /** The verdict, and for a false law that is seen to be false, the languages and the word. */
  steps: Step[];
}

function wordStep({ word, ...cell }: Judgement['witness'], sides: Nfa[], judge: Judge): Step {
  if (!word) return { ...cell, status: 'blank' };
  const symbols = word.map((symbol) => judge.alphabet.numberOf(symbol));
  const [left, right] = sides.map((side) => nfaAccepts(side, symbols, judge.budget));
  if (left !== right) return { ...cell, status: 'right' };
  const values = { word: wordText(word, judge.alphabet.symbols), inside: String(left) };
  const said = feedback(
    'counterexamples',
    'not-separating',
    { key: 'laws.alike', values },
    { word },
  );
  return { ...cell, status: 'wrong', explain: () => [said] };
}

function refutation(given: Judgement, law: Sides, variables: string[], judge: Judge): Step[] {
  const blank = given.languages.find(({ regex }) => !regex);
  if (blank) return [{ ...blank, status: 'blank' }];
  const values = new Map(
    given.languages.flatMap(({ regex }, place) => (regex ? [[variables[place], regex]] : [])),
  );
  const sides = law.map((side) => judge.nfaOf(substitute(side, values)));
  const word = wordStep(given.witness, sides, judge);
  if (word.status === 'right' || !judge.areEqual(sides[0], sides[1])) {
    return [{ ...given.counterexample, status: 'right' }, word];
  }
  const explain = () => [
    feedback('counterexamples', 'equal-sides', { key: 'laws.equalSides' }),
    feedback('hints', 'simple-languages', { key: 'laws.simpleLanguages' }),
  ];
  return [{ ...given.counterexample, status: 'wrong', explain }];
}

/**
 * A counterexample is no guess, and always counts. A tick at a true law may be one, so it is worth
 * less the more false laws are ticked too, and nothing where all are ticked.
 */
function creditFor(marked: Marked[]) {
  const [truths, falsehoods] = [true, false].map((holds) =>
    marked.filter((law) => law.holds === holds).map(({ steps }) => steps),
  );
  const count = (steps: Step[], status: Step['status']) =>
    steps.filter((step) => step.status === status).length;
  const seen = count(truths.flat(), 'right');
  const believed = count(
    falsehoods.map(([verdict]) => verdict),
    'wrong',
  );
  const worth = 1 - believed / Math.max(falsehoods.length, 1);
  const refuted =
    count(
      falsehoods.flatMap((steps) => steps.slice(1)),
      'right',
    ) / 2;
  return (seen * worth + refuted) / marked.length;
}

export function grade(exercise: LawExercise, answer: unknown): Grade {
  const task = statement(exercise);
  const { judgements, warnings } = readJudgements(task, answer);
  const judge = new Judge(exercise.alphabet);
  const marked = judgements.map((given, place): Marked => {
    const law = sidesOf(exercise, place);
    const holds = !regexWitness(...law, judge.budget);
    const { holds: claim, ...cell } = given.verdict;
    if (claim === null) return { holds, steps: [{ ...cell, status: 'blank' }] };
    const rest = claim ? [] : refutation(given, law, task.laws[place].variables, judge);
    if (claim === holds) return { holds, steps: [{ ...cell, status: 'right' }, ...rest] };
    const explain = () => rest.at(0)?.explain?.().slice(0, 1) ?? [];
    return { holds, steps: [{ ...cell, status: 'wrong', explain }] };
  });
  const steps = marked.flatMap((law) => law.steps);
  const result = allRight(steps)
    ? correct()
    : incorrect(exercise, firstFault(steps), creditFor(marked), { key: 'laws.credit' });
  return withWarnings(result, warnings);
}
