import type { Messages } from '../locale';

export const expressionCellMessages = {
  'expressions.tooLong': {
    en: 'Together, the expressions have more than the limit of {limit, number} characters. Simplify them as you go.',
    de: 'Die Ausdrücke haben zusammen mehr als die erlaubten {limit, number} Zeichen. Vereinfachen Sie unterwegs.',
  },
  'expressions.warning': {
    en: 'About {cell}: {reason}',
    de: 'Betroffen ist {cell}: {reason}',
  },
  'expressions.missing': {
    en: 'Your answer lacks {word}, although that word {meaning}.',
    de: 'In Ihrer Antwort fehlt {word}. Dieses Wort {meaning}.',
  },
  'expressions.extra': {
    en: 'Your answer includes {word}, but should include a word only if it {meaning}.',
    de: 'Ihre Antwort enthält {word} zu Unrecht. Jedes Wort, das dazugehört, {meaning}.',
  },
  'expressions.ofGiven': {
    en: 'matches the given expression',
    de: 'passt zum gegebenen Ausdruck',
  },
  'expressions.accepted': {
    en: 'is accepted by the automaton',
    de: 'wird vom Automaten akzeptiert',
  },
  'expressions.result': {
    en: 'the final expression',
    de: 'der Ergebnisausdruck',
  },
} satisfies Messages;
