// A short expression is made longer by reading laws backwards.
import type { Fields } from '../../../formats/shape';
import { childrenOf, foldRegex, withChildren, type Regex } from '../../../regex/ast';
import { parseRegex } from '../../../regex/parse';
import { printRegex } from '../../../regex/print';
import { ExerciseError, parseFields } from '../../exercise-error';
import { drawUntil, generatorAlphabet } from '../../generators/drawing';
import { randomRegex } from '../../generators/expressions';
import type { Random } from '../../random';
import { BASIC_OPERATORS } from '../shared/given-expression';
import { substitute } from '../shared/substitute';
import { lengthOf } from './length';
import { schema } from './definition';

const VARIABLES = ['E', 'F', 'G'];

/** Longer ways to write E*, (E+F)*, E(F+G), E+F, and any E. */
const DETOURS = {
  star: ['(E*)*', '(ε+E)*', 'E*E*', 'ε+EE*', 'E*+E', '(E+EE)*', '(ε+E)E*'],
  starredUnion: ['(E*F*)*', '(E*+F)*', '(E*F)*E*', '(E+F+EF)*'],
  factored: ['EF+EG'],
  union: ['E+F+E'],
  any: ['E+∅', 'E∅*', 'E+E∅', 'ε*E'],
};

/** The laws of ε and ∅ fit everywhere, and would crowd out the others. */
const CHANCES = { plain: 0.05, other: 0.5 };

const listOf = (type: 'union' | 'concat', items: readonly Regex[]): Regex =>
  items.length === 1 ? items[0] : { type, items };

const halves = ([first, ...rest]: readonly Regex[]) => [first, listOf('union', rest)];

/** The laws that fit a node, and the values of their variables. */
function detoursOf(node: Regex): [laws: string[], values: Regex[]] {
  const last = childrenOf(node).at(-1);
  if (node.type === 'union') return [DETOURS.union, halves(node.items)];
  if (node.type === 'star') {
    return last?.type === 'union'
      ? [DETOURS.starredUnion, halves(last.items)]
      : [DETOURS.star, [node.item]];
  }
  if (node.type !== 'concat' || last?.type !== 'union') return [DETOURS.any, [node]];
  return [DETOURS.factored, [listOf('concat', node.items.slice(0, -1)), ...halves(last.items)]];
}

function lengthened(random: Random, regex: Regex): Regex {
  return foldRegex<Regex>(regex, (old, parts) => {
    const node = withChildren(old, parts);
    const [laws, values] = detoursOf(node);
    if (!random.chance(laws === DETOURS.any ? CHANCES.plain : CHANCES.other)) return node;
    const law = parseRegex(random.pick(laws), { alphabet: VARIABLES }).regex;
    return substitute(law, new Map(values.map((value, place) => [VARIABLES[place], value])));
  });
}

const settings = schema.pick({ notation: true, operators: true }).loose();

export function generate(random: Random, size: number, data: Fields): object {
  const alphabet = generatorAlphabet(data);
  const { notation, operators } = parseFields(settings, data);
  if (!BASIC_OPERATORS.every((operator) => operators.includes(operator))) {
    throw new ExerciseError('structure', ['operators'], { key: 'generator.bound' });
  }
  const surplus = 2 + 2 * size;
  function draw(): Regex[] {
    const short = randomRegex(random, { alphabet, symbols: 3 + Math.floor(size / 2) });
    const tries = Array.from({ length: 5 }, () => lengthened(random, lengthened(random, short)));
    const long = tries.find((regex) => Math.abs(lengthOf(regex) - lengthOf(short) - surplus) <= 1);
    return long ? [long, short] : [];
  }
  const [given, reference] = drawUntil(draw, (pair) => pair.length > 0).map((regex) => ({
    regex: printRegex(regex, { alphabet, notation }),
  }));
  return { alphabet, given, reference, maxLength: undefined };
}
