import { fieldsAt, textsAt } from './formats/shape';
import { NerodeError } from './messages/error';
import { NOTATIONS, type Notation } from './regex/ast';

export interface Options {
  /** Beats the alphabet in a file. Without it, the symbols are those that the sources use. */
  alphabet?: readonly string[];
  /** `textbook` unless given. */
  notation?: Notation;
}

/** Plain JavaScript can pass anything, and a misspelt notation must not read as another. */
export function checked(options: Options = {}): Options {
  fieldsAt('options', options);
  const { alphabet, notation } = options;
  if (notation !== undefined && !NOTATIONS.includes(notation)) {
    const values = { notation: String(notation) };
    throw new NerodeError('unsupported', { key: 'options.notation', values });
  }
  return { alphabet: alphabet ? textsAt('alphabet', alphabet) : undefined, notation };
}
