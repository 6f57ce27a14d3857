import type { Messages } from '../locale';

export const sharedKindMessages = {
  'cell.shape': {
    en: 'The answer does not have the fields that this exercise needs. {reason}',
    de: 'Die Antwort hat nicht die Felder, die diese Aufgabe braucht. {reason}',
  },
  'cell.unreadable': {
    en: 'Check {cell}: {reason}',
    de: 'Zu prüfen ist {cell}. {reason}',
  },
  'cell.tooMany': {
    en: '<code>{field}</code> has {count, number} entries, but there is room for only {limit, number}.',
    de: '<code>{field}</code> hat {count, number} Einträge, vorgesehen sind aber nur {limit, number}.',
  },
  'cell.tooLong': {
    en: 'This is longer than the limit of {limit, number}.',
    de: 'Das überschreitet die erlaubte Länge von {limit, number}.',
  },
  'cell.allBlank': {
    en: 'The answer is blank. Fill in at least one step.',
    de: 'Die Antwort ist leer. Füllen Sie mindestens einen Schritt aus.',
  },
  'cell.unknownState': {
    en: '<code>{name}</code> is not one of the states ({states}).',
    de: '<code>{name}</code> ist keiner der Zustände ({states}).',
  },
  'step.wrong': {
    en: 'The first wrong step is {step}.',
    de: 'Der erste falsche Schritt ist {step}.',
  },
  'step.blank': {
    en: 'Nothing so far is wrong, but {step} is still missing.',
    de: 'Bisher ist nichts falsch, aber {step} fehlt noch.',
  },
  'step.score': {
    en: '{reason} The score is {score, number, percent}.',
    de: '{reason} Das ergibt {score, number, percent}.',
  },
  'step.credit': {
    en: 'Steps that earn credit: {earned, number} of {total, number}.{carried, plural, =0 {} one { One of them follows rightly from an earlier slip.} other { # of them follow rightly from an earlier slip.}}{free, plural, =0 {} other { Steps that a guess would get right count only when they are wrong.}}',
    de: 'Gewertete Schritte: {earned, number} von {total, number}.{carried, plural, =0 {} one { Einer davon ist ein Folgefehler.} other { # davon sind Folgefehler.}}{free, plural, =0 {} other { Schritte, die sich erraten lassen, zählen nur, wenn sie falsch sind.}}',
  },
  'step.parts': {
    en: 'Each part weighs the same: {shares}.',
    de: 'Jeder Teil wiegt gleich viel: {shares}.',
  },
  'step.part': {
    en: '{part} {share, number, percent}',
    de: '{part} {share, number, percent}',
  },
  'step.list': {
    en: '{first}, {second}',
    de: '{first}, {second}',
  },
  'given.expression': {
    en: 'This must be an automaton, not an expression.',
    de: 'Hier muss ein Automat stehen, kein Ausdruck.',
  },
  'given.stateName': {
    en: 'Students could not write the state <code>{state}</code> in a set or a pair. Give it a name without blanks, commas and brackets that is no sign for the empty set.',
    de: 'Der Zustand <code>{state}</code> ließe sich nicht in einer Menge oder einem Paar schreiben. Geben Sie ihm einen Namen ohne Leerzeichen, Kommas und Klammern, der kein Zeichen für die leere Menge ist.',
  },
  'given.needless': {
    en: 'This field means nothing with <code>{setting}</code>. Remove it.',
    de: 'Dieses Feld hat bei <code>{setting}</code> keine Bedeutung. Entfernen Sie es.',
  },
  'generator.twoSymbols': {
    en: 'A generator needs an alphabet of exactly two symbols.',
    de: 'Ein Generator braucht ein Alphabet aus genau zwei Symbolen.',
  },
  'generator.anyForm': {
    en: 'A generator shows the language in one form and asks for another, so this must be <code>dfa</code>, <code>nfa</code> or <code>regex</code>.',
    de: 'Ein Generator zeigt die Sprache in einer Form und verlangt eine andere. Hier muss also <code>dfa</code>, <code>nfa</code> oder <code>regex</code> stehen.',
  },
  'generator.bound': {
    en: 'A generator cannot have this constraint, since some instances would have no answer.',
    de: 'Ein Generator kann diese Vorgabe nicht haben, denn manche Instanzen hätten keine Lösung.',
  },
  'generator.ownField': {
    en: 'The generator makes this field. Remove it, or remove <code>generate</code>.',
    de: 'Dieses Feld erzeugt der Generator. Entfernen Sie es, oder entfernen Sie <code>generate</code>.',
  },
} satisfies Messages;
