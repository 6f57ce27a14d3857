import { renamed } from '../../../automata/constructions/names';
import { NerodeError } from '../../../messages/error';
import { foldRegex, type Regex } from '../../../regex/ast';
import { printRegex } from '../../../regex/print';
import { inField, parseFields } from '../../exercise-error';
import { drawUntil, generatorAlphabet } from '../../generators/drawing';
import { randomRegex } from '../../generators/expressions';
import type { Kind } from '../kind';
import { operatorsOf } from '../language/operators';
import { checkAlphabet } from '../shared/given';
import { BASIC_OPERATORS, expressionIn } from '../shared/given-expression';
import { bracketings } from './bracketings';
import { build } from './building';
import { schema, type ExpressionToNfaExercise, type ExpressionToNfaStatement } from './definition';
import { grade, plansOf } from './grade';

const MOST_NODES = 40;

/** Books build shorthand such as E⁺ in different ways, or not at all. */
function checkExpression(regex: Regex): void {
  if (operatorsOf(regex).some((operator) => !BASIC_OPERATORS.includes(operator))) {
    throw new NerodeError('unsupported', { key: 'inductive.shorthand' });
  }
  const nodes = foldRegex<number>(regex, (_, counts) => counts.reduce((sum, n) => sum + n, 1));
  if (nodes > MOST_NODES) {
    throw new NerodeError('limit', { key: 'inductive.tooLarge', values: { limit: MOST_NODES } });
  }
  bracketings(regex);
}

const settings = schema.pick({ notation: true }).loose();

/** The student builds an expression's ε-NFA by induction. */
export const expressionToNfa: Kind<ExpressionToNfaExercise, ExpressionToNfaStatement> = {
  schema,
  takesSources: () => true,
  grade,
  validate(data) {
    const exercise = parseFields(schema, data);
    checkAlphabet(exercise.alphabet);
    const regex = expressionIn('given', exercise.given, exercise);
    inField(['given', 'regex'], () => checkExpression(regex));
    return exercise;
  },
  statement({ kind, alphabet, notation, given, variants }) {
    return { kind, alphabet, notation, given, variants, form: { alphabet } };
  },
  solve(exercise) {
    const built = build(plansOf(exercise)[0]);
    const names = new Map(built.states.map((state, place) => [state, `q${place}`]));
    return { automaton: renamed(built, names) };
  },
  generate(random, size, data) {
    const alphabet = generatorAlphabet(data);
    const { notation } = parseFields(settings, data);
    const regex = drawUntil(
      () => randomRegex(random, { alphabet, symbols: Math.max(3, 1 + size) }),
      (drawn) => operatorsOf(drawn).length === (size === 1 ? 2 : BASIC_OPERATORS.length),
    );
    return { alphabet, given: { regex: printRegex(regex, { alphabet, notation }) } };
  },
};
