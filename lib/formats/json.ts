import type { Automaton, MealyMachine, Position } from '../automata/automaton';
import { NerodeError } from '../messages/error';
import { finishAutomaton, finishMealy } from './draft';
import { readExpression } from './expression';
import { errorAt } from './lines';
import {
  checkAutomatonShape,
  isFields,
  listAt,
  malformed,
  positionsOf,
  textAt,
  textsAt,
  type Fields,
} from './shape';
import type { Reading, ReadOptions } from './source';
import { namedState, type DraftState } from './state-names';

function valueOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    if (!position) throw new NerodeError('syntax', { key: 'file.brokenJson' });
    const line = text.slice(0, Number(position)).split('\n').length;
    throw errorAt(line, 'syntax', { key: 'file.brokenJson' });
  }
}

export function parseJson(text: string): Fields {
  const value = valueOf(text);
  if (!isFields(value)) throw new NerodeError('unsupported', { key: 'file.otherJson' });
  return value;
}

function placedStates(states: string[], positions: Position[] = []): DraftState[] {
  const points = new Map(positions.map(([state, x, y]) => [state, { x, y }]));
  return states.map((name) => ({ ...namedState(name), ...points.get(name) }));
}

/** @throws NerodeError for an unknown or repeated state, no start state, or a foreign symbol. */
function validateAutomaton(automaton: Automaton, { alphabet }: ReadOptions): Reading {
  return finishAutomaton({
    alphabet: alphabet ?? automaton.alphabet,
    states: placedStates(automaton.states, automaton.positions),
    start: automaton.start,
    accept: automaton.accept,
    edges: automaton.transitions.map(([from, label, to]) => ({ from, label, to })),
  });
}

function readMealy(json: Fields, { alphabet }: ReadOptions): Reading {
  const edges = listAt('transitions', json.transitions).map((item, i) => {
    const field = `transitions[${i}]`;
    const texts = textsAt(field, item);
    if (texts.length !== 4) throw malformed(field, 'mealyTransition');
    const [from, label, output, to] = texts;
    return { from, label, output, to };
  });
  const draft = {
    alphabet: alphabet ?? textsAt('alphabet', json.alphabet),
    states: placedStates(textsAt('states', json.states), positionsOf(json).positions),
    start: [textAt('start', json.start)],
    accept: [],
    edges,
  };
  return finishMealy(draft, textsAt('outputs', json.outputs));
}

/** Reads an automaton or a Mealy machine, or a `{regex}`, `{automaton}` or `{machine}` saved as a file. */
export function readNerodeJson(json: Fields, options: ReadOptions): Reading {
  if (typeof json.regex === 'string') return readExpression(json.regex, options);
  if (isFields(json.machine)) return readMealy(json.machine, options);
  if ('outputs' in json) return readMealy(json, options);
  if (!('automaton' in json || ('states' in json && 'transitions' in json))) {
    throw new NerodeError('unsupported', { key: 'file.otherJson' });
  }
  return validateAutomaton(checkAutomatonShape(json.automaton ?? json), options);
}

function formatValue(value: unknown): string {
  if (!Array.isArray(value)) return JSON.stringify(value);
  if (!Array.isArray(value[0])) return `[${value.map((item) => JSON.stringify(item)).join(', ')}]`;
  return `[\n${value.map((row) => `    ${formatValue(row)}`).join(',\n')}\n  ]`;
}

/** One line for each transition, so that a change makes a short diff. */
export function writeJson(machine: Automaton | MealyMachine): string {
  const fields = Object.entries(machine).filter(([, value]) => value !== undefined);
  return `{\n${fields.map(([key, value]) => `  "${key}": ${formatValue(value)}`).join(',\n')}\n}\n`;
}
