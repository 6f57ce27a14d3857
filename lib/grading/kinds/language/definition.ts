import { z } from 'zod';
import type { Word } from '../../../automata/automaton';
import * as field from '../../fields';
import { OPERATORS } from './operators';

const ANSWER_FORMS = ['dfa', 'nfa', 'regex', 'any'] as const;

export type AnswerForm = (typeof ANSWER_FORMS)[number];

const constraints = field.fields({
  total: field.flag.optional().describe('Every state needs a transition on every symbol.'),
  epsilonMoves: field.flag.optional().describe('false forbids ε-moves.'),
  minimal: field.flag.optional().describe('No unreachable state, and no two that could merge.'),
  maxStates: field.count.optional(),
  maxSymbols: field.count.optional().describe('Counted with powers written out.'),
  operators: field.list(z.enum(OPERATORS)).optional().describe('All that an answer may use.'),
});

export const schema = field.fields({
  ...field.common,
  kind: z.literal('language'),
  alphabet: field.alphabet,
  answer: z.enum(ANSWER_FORMS).default('any'),
  notation: field.notation,
  constraints: constraints.default({}),
  given: field.source.optional().describe('An automaton or an expression shown with the prompt.'),
  starter: field.source.optional().describe('What the answer form holds at first.'),
  reference: field.source.describe('Any description of the language. Students never see it.'),
  examples: field
    .fields({
      accept: field.list(field.word).default([]),
      reject: field.list(field.word).default([]),
    })
    .default({ accept: [], reject: [] }),
});

export type Constraints = z.output<typeof constraints>;

/** With any other form, a student could dodge the export constraint, or it would mean nothing. */
export const FORMS_WITH: [keyof Constraints, AnswerForm[]][] = [
  ['total', ['dfa']],
  ['minimal', ['dfa']],
  ['epsilonMoves', ['dfa', 'nfa', 'any']],
  ['maxStates', ['dfa', 'nfa']],
  ['maxSymbols', ['regex']],
  ['operators', ['regex', 'any']],
];

export interface LanguageExercise extends Omit<z.output<typeof schema>, 'examples'> {
  examples: { accept: Word[]; reject: Word[] };
}

export type LanguageStatement = Omit<LanguageExercise, keyof field.CommonFields | 'reference'>;
