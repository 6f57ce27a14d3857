import type { Automaton } from '../../../automata/automaton';
import { ExerciseError, inField, parseFields } from '../../exercise-error';
import type { Grade } from '../../grade-types';
import type { Kind } from '../kind';
import { checkDrawable } from '../shared/compound/construction';
import { markings } from '../shared/compound/marking';
import { counterexamples } from '../shared/counterexamples';
import { gradeDrawn, readDrawn } from '../shared/drawn';
import { checkAlphabet, refuseFields } from '../shared/given';
import { gradeRewiring } from '../shared/rewiring/marking';
import { bestMarking, gradeSteps } from '../shared/steps';
import { isBinary, isProduct, schema, statement, takesDfas } from './definition';
import type { ClosureExercise, ClosureStatement } from './definition';
import { generate } from './generate';
import { ruleOf, sideBySide } from './joins';
import { modelsOf } from './models';
import { allPairs, pairReadings, pairsOf } from './pairs';

function validate(data: unknown): ClosureExercise {
  const exercise = parseFields(schema, data);
  const { operation, second, pairs, total, variants } = exercise;
  checkAlphabet(exercise.alphabet);
  const needless = {
    ...(!isBinary(operation) && { second }),
    ...(!isProduct(operation) && { pairs }),
    ...(takesDfas(operation) ? { variants } : { total }),
  };
  refuseFields(needless, `operation: ${operation}`);

  const task = statement(exercise);
  if (operation === 'reversal' && task.operands[0].accept.length === 0) {
    throw new ExerciseError('structure', ['given'], { key: 'closure.nothingAccepts' });
  }
  const model = modelsOf(task).at(0);
  if (!model) throw new ExerciseError('structure', ['variants'], { key: 'closure.noVariant' });
  inField(['given'], () => checkDrawable(model.states.length));
  return exercise;
}

function judge(exercise: ClosureExercise, task: ClosureStatement, drawn: Automaton): Grade {
  const { operation, operands, pairs: extent = 'any' } = task;
  const models = modelsOf(task);
  if (!isProduct(operation)) {
    const rule = ruleOf(operation);
    return gradeRewiring(exercise, { unchanged: sideBySide(operands), models, rule }, drawn);
  }
  const product = {
    construction: pairsOf(operation, operands),
    extent,
    all: allPairs(operands),
    at: [],
  };
  const steps = bestMarking(markings(drawn, product, pairReadings(operation, operands, drawn)));
  return gradeSteps(exercise, steps, () => counterexamples(drawn, models[0]));
}

/** The student carries out the construction for an operation on languages. */
export const closure: Kind<ClosureExercise, ClosureStatement> = {
  schema,
  validate,
  takesSources: () => true,
  statement,
  generate,
  solve: (exercise) => ({ automaton: modelsOf(statement(exercise))[0] }),
  grade(exercise, answer, limits) {
    const task = statement(exercise);
    return gradeDrawn(readDrawn(task.form, answer, limits), (drawn) =>
      judge(exercise, task, drawn),
    );
  },
};
