import { minimizeMealy } from '../../../automata/mealy/minimize';
import { runMealy } from '../../../automata/mealy/run';
import { formatWord } from '../../../regex/words';
import type { Kind } from '../kind';
import { referenceOf, schema, statement, validate } from './definition';
import type {
  MachineAnswer,
  OutputAnswer,
  TransducerExercise,
  TransducerStatement,
} from './definition';
import { generate } from './generate';
import { gradeMachine } from './grade';
import { gradeOutput } from './output';

function solve(exercise: TransducerExercise): MachineAnswer | OutputAnswer {
  const task = statement(exercise);
  if (task.task === 'output') {
    return { output: formatWord(runMealy(task.given, task.word).output, task.outputs) };
  }
  // The author's own names read best.
  const reference = referenceOf(exercise);
  const fits = reference.states.length <= (task.maxStates ?? Infinity);
  return { machine: fits ? reference : minimizeMealy(reference).machine };
}

/** The student gives a Mealy machine, or the output of one. */
export const transducer: Kind<TransducerExercise, TransducerStatement> = {
  schema,
  takesSources: ({ task }) => task === 'machine',
  validate,
  statement,
  generate,
  solve,
  asWritten: ({ word, alphabet }) => ({ word: word && formatWord(word, alphabet) }),
  grade(exercise, answer, limits) {
    const task = statement(exercise);
    return task.task === 'output'
      ? gradeOutput(exercise, task, answer)
      : gradeMachine(exercise, answer, limits);
  },
};
