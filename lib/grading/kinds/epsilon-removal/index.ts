import type { Fields } from '../../../formats/shape';
import { haveOneLanguage, randomNfa } from '../../generators/automata';
import { drawUntil, generatorAlphabet } from '../../generators/drawing';
import type { Random } from '../../random';
import type { Kind } from '../kind';
import { gradeDrawn, readDrawn } from '../shared/drawn';
import { gradeRewiring } from '../shared/rewiring/marking';
import { schema, statement, validate } from './definition';
import type { EpsilonRemovalExercise, EpsilonRemovalStatement } from './definition';
import { REMOVALS, stripped } from './variants';

/** `added` is the least number of moves that forward removal adds; the most is two more. */
const SIZES = [
  { states: 3, epsilonMoves: 1, added: 1 },
  { states: 4, epsilonMoves: 1, added: 2 },
  { states: 4, epsilonMoves: 2, added: 3 },
  { states: 5, epsilonMoves: 2, added: 4 },
  { states: 6, epsilonMoves: 3, added: 6 },
];

function generate(random: Random, size: number, data: Fields): object {
  const shape = { ...SIZES[size - 1], alphabet: generatorAlphabet(data) };
  const automaton = drawUntil(
    () => randomNfa(random, shape),
    (nfa) => {
      const added = REMOVALS.forward(nfa).transitions.length - stripped(nfa).transitions.length;
      return (
        added >= shape.added && added <= shape.added + 2 && !haveOneLanguage(nfa, stripped(nfa))
      );
    },
  );
  return { alphabet: shape.alphabet, given: { automaton } };
}

/** The student removes the ε-moves of an NFA. */
export const epsilonRemoval: Kind<EpsilonRemovalExercise, EpsilonRemovalStatement> = {
  schema,
  validate,
  takesSources: () => true,
  statement,
  generate,
  solve(exercise) {
    const { given, variants } = statement(exercise);
    const { positions } = given;
    return { automaton: { ...REMOVALS[variants[0]](given), ...(positions && { positions }) } };
  },
  grade(exercise, answer, limits) {
    const { given, variants, form } = statement(exercise);
    const task = {
      unchanged: stripped(given),
      models: variants.map((variant) => REMOVALS[variant](given)),
      rule: {
        key: 'epsilonRemoval.rule',
        values: { variant: variants.length > 1 ? 'any' : variants[0] },
      },
    } as const;
    return gradeDrawn(readDrawn(form, answer, limits), (drawn) =>
      gradeRewiring(exercise, task, drawn),
    );
  },
};
