// The building blocks of exercise schemas. YAML is read as text only, so that `010` keeps its zero;
// numbers and flags are therefore accepted in both forms. An `error` names what a field expects.
import { z } from 'zod';
import { NOTATIONS } from '../regex/ast';

export const text = z
  .union([z.string(), z.number(), z.boolean()], { error: 'text' })
  .transform(String);

const prose = text.pipe(z.string().regex(/\S/, { error: 'filled' }));

const localizedText = z.union(
  [
    prose,
    z
      .strictObject({ en: prose.optional(), de: prose.optional() })
      .refine(({ en, de }) => en ?? de, { error: 'localized' }),
  ],
  { error: 'localized' },
);

const fromDigits = (value: unknown) =>
  typeof value === 'string' && /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(value) ? Number(value) : value;

export const numeric = <Schema extends z.ZodType>(schema: Schema) =>
  z.preprocess(fromDigits, schema);

export const count = numeric(z.int({ error: 'count' }).min(1, { error: 'count' }));

const FLAGS = new Map<unknown, boolean>([
  ['true', true],
  ['false', false],
]);

export const flag = z.preprocess(
  (value) => FLAGS.get(typeof value === 'string' ? value.toLowerCase() : value) ?? value,
  z.boolean({ error: 'flag' }),
);

export const list = <Item extends z.ZodType>(item: Item) => z.array(item, { error: 'list' });

export const fields = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.strictObject(shape, { error: 'fields' });

export const alphabet = list(text)
  .min(1, { error: 'alphabet' })
  .describe('The symbols, each of any length. Their order sorts words of one length.');

export const notation = z.enum(NOTATIONS).default('textbook');

/** As it is typed, or as a list of symbols. */
export const word = z.union([text, list(text)], { error: 'word' });

const coordinate = numeric(z.number({ error: 'number' }));

export const automaton = fields({
  alphabet: list(text).default([]),
  states: list(text),
  start: z.union([list(text), text.transform((state) => [state])], { error: 'list' }),
  accept: list(text),
  transitions: list(z.tuple([text, text, text], { error: 'transition' })),
  positions: list(z.tuple([text, coordinate, coordinate], { error: 'position' })).optional(),
});

const fileName = text.optional();

export const source = z.union(
  [
    fields({ regex: text }),
    fields({ automaton }),
    fields({ text, name: fileName }),
    fields({ base64: text, name: fileName }),
  ],
  { error: 'source' },
);

const sample = fields({
  answer: z.unknown().refine((answer) => answer !== undefined),
  verdict: z.enum(['correct', 'incorrect', 'invalid']),
});

export const MAX_SIZE = 5;

const level = numeric(
  z.int({ error: 'level' }).min(1, { error: 'level' }).max(MAX_SIZE, { error: 'level' }),
);

export const generator = fields({ size: level.describe('From 1, a warm-up, to 5.') });

/** What exercises of every kind have. */
export const common = {
  format: numeric(z.literal(1)),
  title: localizedText,
  prompt: localizedText.describe('Markdown, with mathematics between dollar signs.'),
  scoring: z.enum(['partial', 'all-or-nothing']).default('partial'),
  generate: generator.optional().describe('Gives each student an instance of their own.'),
  difficulty: level.optional().describe('From 1 to 5. It orders the exercises of a topic.'),
  tags: list(prose).default([]),
  hints: list(localizedText).default([]).describe('Markdown, from the gentlest on.'),
  solution: localizedText.optional().describe('Markdown, shown beside a correct answer.'),
  samples: list(sample).default([]).describe('Answers that `nerode check` grades.'),
};

export type CommonFields = z.output<z.ZodObject<typeof common>>;

/** The common fields that a student may always see. */
export type CommonStatement = Pick<CommonFields, 'title' | 'prompt' | 'scoring'>;
