import type { Automaton } from '../../../automata/automaton';
import { Budget } from '../../../automata/budget';
import { setName } from '../../../automata/constructions/names';
import { subsetConstruction } from '../../../automata/constructions/subset-construction';
import type { Fields } from '../../../formats/shape';
import { inField, parseFields } from '../../exercise-error';
import { randomNfa } from '../../generators/automata';
import { drawUntil, generatorAlphabet } from '../../generators/drawing';
import type { Random } from '../../random';
import type { Kind } from '../kind';
import { build, checkDrawable, withoutDead } from '../shared/compound/construction';
import { markings } from '../shared/compound/marking';
import { readingsOf } from '../shared/compound/meanings';
import { counterexamples } from '../shared/counterexamples';
import { gradeDrawn, readDrawn } from '../shared/drawn';
import { checkAlphabet } from '../shared/given';
import { StateReader } from '../shared/state-reader';
import { bestMarking, gradeSteps } from '../shared/steps';
import { schema, statement, type SubsetExercise, type SubsetStatement } from './definition';
import { allSubsets, subsetsOf, variantsOf } from './subsets';

/** `sets` counts the reachable subsets other than ∅. */
const SIZES = [
  { states: 3, epsilonMoves: 0, sets: 3 },
  { states: 3, epsilonMoves: 0, sets: 5 },
  { states: 4, epsilonMoves: 0, sets: 6 },
  { states: 4, epsilonMoves: 1, sets: 6 },
  { states: 5, epsilonMoves: 2, sets: 8 },
];

function generate(random: Random, size: number, data: Fields): object {
  const shape = { ...SIZES[size - 1], alphabet: generatorAlphabet(data) };
  const automaton = drawUntil(
    () => randomNfa(random, shape),
    (nfa) => withoutDead(build(subsetsOf(nfa))).states.length === shape.sets,
  );
  return { alphabet: shape.alphabet, given: { automaton } };
}

function modelOf({ given, subsets }: SubsetStatement): Automaton {
  return subsetConstruction(given, { subsets: subsets === 'all' ? 'all' : 'reachable' }).automaton;
}

function validate(data: unknown): SubsetExercise {
  const exercise = parseFields(schema, data);
  checkAlphabet(exercise.alphabet);
  const { given, subsets } = statement(exercise);
  inField(['given'], () => checkDrawable(build(subsetsOf(given)).states.length));
  if (subsets === 'all') inField(['subsets'], () => checkDrawable(2 ** given.states.length));
  return exercise;
}

function* markingsOf({ given, subsets: extent }: SubsetStatement, drawn: Automaton) {
  const reader = new StateReader(given.states);
  const readings = readingsOf(drawn, (name) => setName(reader.set(name)));
  const [all, budget] = [allSubsets(given), new Budget()];
  for (const construction of variantsOf(given)) {
    yield* markings(drawn, { construction, extent, all, at: [] }, readings, budget);
  }
}

/** The student turns an NFA into the DFA of its sets of states. */
export const subsets: Kind<SubsetExercise, SubsetStatement> = {
  schema,
  validate,
  takesSources: () => true,
  statement,
  generate,
  solve: (exercise) => ({ automaton: modelOf(statement(exercise)) }),
  grade(exercise, answer, limits) {
    const task = statement(exercise);
    return gradeDrawn(readDrawn(task.form, answer, limits), (drawn) =>
      gradeSteps(exercise, bestMarking(markingsOf(task, drawn)), () =>
        counterexamples(drawn, task.given),
      ),
    );
  },
};
