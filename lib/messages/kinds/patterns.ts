import type { Messages } from '../locale';

export const patternMessages = {
  'pattern.tooLong': {
    en: 'This may have at most {limit, number} characters.',
    de: 'Das darf höchstens {limit, number} Zeichen haben.',
  },
  'pattern.unexpected': {
    en: 'It cannot be read from <code>{rest}</code> on.',
    de: 'Ab <code>{rest}</code> ist das nicht lesbar.',
  },
  'pattern.endsEarly': {
    en: 'Something is missing at the end.',
    de: 'Am Ende fehlt etwas.',
  },
  'pattern.unclosed': {
    en: 'A bracket is never closed: <code>{closer}</code> is missing.',
    de: 'Eine Klammer wird nicht geschlossen: <code>{closer}</code> fehlt.',
  },
  'pattern.operator': {
    en: 'A word cannot go on with <code>{rest}</code>. Put a longer exponent in brackets, as in <code>a^(k+1)</code>.',
    de: 'Ein Wort kann nicht mit <code>{rest}</code> weitergehen. Klammern Sie einen längeren Exponenten, wie in <code>a^(k+1)</code>.',
  },
  'pattern.bracket': {
    en: 'At <code>{rest}</code> it is unclear where the exponent ends. Put it in brackets, as in <code>a^(2k)</code> or <code>a^(k^2)</code>.',
    de: 'Bei <code>{rest}</code> ist unklar, wo der Exponent endet. Klammern Sie ihn, wie in <code>a^(2k)</code> oder <code>a^(k^2)</code>.',
  },
  'pattern.unknownVariable': {
    en: '<code>{name}</code> is not defined here. You may use <code>{known}</code>.',
    de: '<code>{name}</code> ist hier nicht definiert. Sie können <code>{known}</code> verwenden.',
  },
  'pattern.variableBase': {
    en: 'Only a fixed word that is not empty can have an exponent here, and the exponent must not be negative. Write a repeated variable out, as in <code>w w</code>.',
    de: 'Nur ein festes, nicht leeres Wort kann hier einen Exponenten haben, und dieser darf nicht negativ sein. Schreiben Sie eine wiederholte Variable aus, wie in <code>w w</code>.',
  },
  'pattern.unsettled': {
    en: 'A word does not settle the number <code>{name}</code>. It needs an exponent that grows with it and has no other unknown, such as <code>{name}</code> or <code>2{name}+1</code>, and a name that no word variable has.',
    de: 'Ein Wort legt die Zahl <code>{name}</code> nicht fest. Sie braucht einen Exponenten ohne weitere Unbekannte, der mit ihr wächst, etwa <code>{name}</code> oder <code>2{name}+1</code>, und einen Namen, den keine Wortvariable trägt.',
  },
} satisfies Messages;
