import type { z } from 'zod';
import type { Automaton } from '../../automata/automaton';
import type { Fields } from '../../formats/shape';
import type { Text } from '../../messages/text';
import type { Grade } from '../grade-types';
import type { Random } from '../random';

export interface AnswerLimits {
  states: number;
}

/** A kind of exercise. `Definition` may hold secrets; `Statement` is all that a student may see. */
export interface Kind<Definition, Statement> {
  /** The fields of its files, for the published JSON Schema. */
  schema: z.ZodType;
  /**
   * Checks the fields and their sense, and fills in defaults. The result is plain JSON that
   * validates to itself.
   * @throws ExerciseError
   */
  validate(data: unknown): Definition;
  /** Lists the kind's own public fields one by one, so that a new field is secret until it is added. */
  statement(exercise: Definition): Statement;
  /**
   * The fields that make one instance of a generated exercise. `data` has the file's other fields,
   * validated or not; both must give the same instance. Instances of one size are of like
   * difficulty, and never trivial.
   * @throws ExerciseError
   */
  generate(random: Random, size: number, data: Fields): object;
  /** Whether the answer is a source, such as a file of JFLAP, and has no shape of its own. */
  takesSources?(exercise: Definition): boolean;
  /** The fields that a person would write otherwise than `validate` gives them. */
  asWritten?(exercise: Definition): object;
  /**
   * A correct answer, for the worked solution.
   * @throws NerodeError where it is too large to make
   */
  solve(exercise: Definition): unknown;
  /**
   * The same automaton for all valid answers with one language, by which wrong ones are grouped.
   * Nothing where that is out of reach.
   */
  canonicalForm?(exercise: Definition, answer: unknown): Automaton | undefined;
  /** What an edit has changed about the right answers, a sentence for each direction. */
  contrast?(before: Definition, after: Definition): Text[];
  /**
   * Gives partial credit only where the exercise's `scoring` asks for it.
   * @throws NerodeError for an answer that cannot be read, BudgetExhausted for an undecided one
   */
  grade(exercise: Definition, answer: unknown, limits: AnswerLimits): Grade;
}
