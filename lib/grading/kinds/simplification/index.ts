import { ExerciseError, inField, parseFields } from '../../exercise-error';
import type { Kind } from '../kind';
import { checkAlphabet } from '../shared/given';
import { schema, type SimplificationExercise, type SimplificationStatement } from './definition';
import { generate } from './generate';
import { grade, statement } from './grade';

function validate(data: unknown): SimplificationExercise {
  const exercise = parseFields(schema, data);
  checkAlphabet(exercise.alphabet);
  const { givenLength, maxLength } = statement(exercise);
  if (givenLength <= maxLength) {
    const values = { givenLength, maxLength };
    throw new ExerciseError('structure', ['given'], { key: 'simplification.short', values });
  }
  const { verdict, feedback } = inField(['reference'], () => grade(exercise, exercise.reference));
  if (verdict === 'correct') return exercise;
  const values = { reason: feedback[0].text };
  throw new ExerciseError('structure', ['reference'], { key: 'simplification.reference', values });
}

/** The student finds a short expression for the language of a long one. */
export const simplification: Kind<SimplificationExercise, SimplificationStatement> = {
  schema,
  takesSources: () => true,
  validate,
  statement,
  grade,
  generate,
  solve: ({ reference }) => reference,
};
