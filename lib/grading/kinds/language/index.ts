import type { Word } from '../../../automata/automaton';
import { formatWord } from '../../../regex/words';
import type { Kind } from '../kind';
import { canonicalForm, contrast } from './compare';
import { schema, type LanguageExercise, type LanguageStatement } from './definition';
import { generate } from './generate';
import { grade } from './grade';
import { solve } from './solve';
import { validate } from './validate';

/** The student describes a language by an expression or an automaton. */
export const language: Kind<LanguageExercise, LanguageStatement> = {
  schema,
  validate,
  takesSources: () => true,
  grade,
  canonicalForm,
  contrast,
  solve,
  generate,
  statement({ kind, alphabet, answer, notation, constraints, given, starter, examples }) {
    return { kind, alphabet, answer, notation, constraints, given, starter, examples };
  },
  asWritten({ alphabet, examples }) {
    const spelt = (words: Word[]) => words.map((word) => formatWord(word, alphabet));
    return { examples: { accept: spelt(examples.accept), reject: spelt(examples.reject) } };
  },
};
