// The library. Every name here stays for good; docs/library.md describes them.
export type {
  Automaton,
  MealyMachine,
  MealyTransition,
  Position,
  Transition,
  Word,
} from './automata/automaton';
export * from './constructions';
export * from './decisions';
export type { Conversion, ExportFormat } from './formats/convert';
export type { Source } from './formats/source';
export type { Exercise } from './grading/exercise';
export { parseExercise } from './grading/exercise-file';
export { grade } from './grading/grade';
export type { Feedback, FeedbackLevel, Grade, Place, Verdict } from './grading/grade-types';
export { NerodeError, type ErrorCode, type Notice, type Span } from './messages/error';
export type { Locale } from './messages/locale';
export { formatText, type Text } from './messages/text';
export type { Options } from './options';
export type { Notation, Regex } from './regex/ast';
export type { ParsedRegex } from './regex/parse';
export type { PrintOptions } from './regex/print';
export * from './texts';
