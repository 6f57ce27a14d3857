// Expressions, words and files to and from text, as the package exports them: with checked arguments.
import type { Word } from './automata/automaton';
import * as formats from './formats/convert';
import { malformed, textsAt } from './formats/shape';
import type { Source } from './formats/source';
import { checked, type Options } from './options';
import type { Regex } from './regex/ast';
import { checkSyntaxTree } from './regex/constructions/checks';
import * as parser from './regex/parse';
import * as printer from './regex/print';
import * as words from './regex/words';

function checkedText(text: string): string {
  if (typeof text !== 'string') throw malformed('text', 'text');
  return text;
}

export function parseRegex(text: string, options?: Options): parser.ParsedRegex {
  return parser.parseRegex(checkedText(text), checked(options));
}

/** Text that `parseRegex` reads back with the same options. */
export function printRegex(regex: Regex, options?: printer.PrintOptions): string {
  checkSyntaxTree(regex);
  return printer.printRegex(regex, { ...options, ...checked(options) });
}

/** For KaTeX's or LaTeX's mathematics mode. `parseRegex` reads it back too. */
export function printLatex(regex: Regex, options?: printer.PrintOptions): string {
  checkSyntaxTree(regex);
  return printer.printLatex(regex, { ...options, ...checked(options) });
}

/** Blanks may part its symbols, it may have powers, and no text at all is ε. */
export function parseWord(text: string, options?: Options): Word {
  return words.parseWord(checkedText(text), checked(options));
}

export function parseWords(text: string, options?: Options): Word[] {
  return words.parseWords(checkedText(text), checked(options));
}

/** Text that `parseWord` reads back, with blanks and quotes only where needed. */
export function formatWord(word: readonly string[], options?: Options): string {
  return words.formatWord(textsAt('word', word), checked(options).alphabet);
}

/** Reads a source and writes it in a format. An expression becomes its position automaton. */
export function convert(
  source: Source,
  format: formats.ExportFormat,
  options?: Options,
): formats.Conversion {
  return formats.convert(source, format, checked(options));
}
