import type { Messages } from './locale';

const MORE_PLACES = {
  en: '{others, plural, =0 {} one { There is one more such place.} other { There are # more such places.}}',
  de: '{others, plural, =0 {} one { Es gibt noch eine solche Stelle.} other { Es gibt noch # solche Stellen.}}',
};

export const feedbackMessages = {
  'feedback.word': {
    en: '<code>{word}</code>',
    de: '<code>{word}</code>',
  },
  'feedback.emptyWord': {
    en: '<code>{word}</code> (the empty word)',
    de: '<code>{word}</code> (das leere Wort)',
  },
  'feedback.longWord': {
    en: '<code>{word}</code> ({length, number} symbols)',
    de: '<code>{word}</code> ({length, number} Symbole)',
  },
  'feedback.missing': {
    en: '{form, select, regex {Your expression does not match} other {Your automaton rejects}} {word}, but it is in the language.',
    de: '{form, select, regex {Ihr Ausdruck beschreibt {word} nicht} other {Ihr Automat verwirft {word}}}, obwohl es in der Sprache liegt.',
  },
  'feedback.extra': {
    en: '{form, select, regex {Your expression matches} other {Your automaton accepts}} {word}, but it is not in the language.',
    de: '{form, select, regex {Ihr Ausdruck beschreibt} other {Ihr Automat akzeptiert}} {word}, obwohl es nicht in der Sprache liegt.',
  },
  'feedback.undecided': {
    en: 'This answer is too complex to decide within the work limit. It does not count as wrong, and uses no attempt. Try a simpler one.',
    de: 'Diese Antwort ist zu komplex, um sie innerhalb der Arbeitsgrenze zu entscheiden. Sie gilt nicht als falsch und verbraucht keinen Versuch. Versuchen Sie eine einfachere.',
  },
  'feedback.fileTooLarge': {
    en: 'The file is larger than the limit of 1 MB.',
    de: 'Die Datei ist größer als die erlaubten 1 MB.',
  },
  'feedback.wrongForm': {
    en: 'This exercise asks for {form, select, regex {a regular expression, not an automaton} dfa {a DFA, not an expression} other {an NFA, not an expression}}.',
    de: 'Diese Aufgabe verlangt {form, select, regex {einen regulären Ausdruck, keinen Automaten} dfa {einen DEA, keinen Ausdruck} other {einen NEA, keinen Ausdruck}}.',
  },
  'feedback.wordLabel': {
    en: 'A DFA reads one symbol a transition, but the label <code>{label}</code> is a whole word. For a choice of symbols, put commas between them.',
    de: 'Ein DEA liest pro Übergang ein Symbol, aber die Beschriftung <code>{label}</code> ist ein ganzes Wort. Für eine Auswahl von Symbolen setzen Sie Kommas dazwischen.',
  },
  'feedback.twoStarts': {
    en: 'A DFA has one start state, but both <code>{first}</code> and <code>{second}</code> are marked.',
    de: 'Ein DEA hat einen Startzustand, aber <code>{first}</code> und <code>{second}</code> sind beide markiert.',
  },
  'feedback.epsilonInDfa': {
    en: `A DFA has no ε-moves, but one leaves <code>{state}</code>.${MORE_PLACES.en}`,
    de: `Ein DEA hat keine ε-Übergänge, aber einer verlässt <code>{state}</code>.${MORE_PLACES.de}`,
  },
  'feedback.choice': {
    en: `A DFA never has a choice, but <code>{state}</code> has several transitions on <code>{symbol}</code>.${MORE_PLACES.en}`,
    de: `Ein DEA hat nie die Wahl, aber <code>{state}</code> hat mehrere Übergänge für <code>{symbol}</code>.${MORE_PLACES.de}`,
  },
  'feedback.epsilonMove': {
    en: `This exercise allows no ε-moves, but one leaves <code>{state}</code>.${MORE_PLACES.en}`,
    de: `Diese Aufgabe erlaubt keine ε-Übergänge, aber einer verlässt <code>{state}</code>.${MORE_PLACES.de}`,
  },
  'feedback.notTotal': {
    en: `This exercise asks for a total DFA, but <code>{state}</code> has no transition on <code>{symbol}</code>.${MORE_PLACES.en} A dead state can take all that are missing.`,
    de: `Diese Aufgabe verlangt einen vollständigen DEA, aber <code>{state}</code> hat keinen Übergang für <code>{symbol}</code>.${MORE_PLACES.de} Ein Fangzustand kann alle fehlenden aufnehmen.`,
  },
  'feedback.operator': {
    en: `This exercise does not allow {operator, select,
      union {union}
      concatenation {concatenation}
      star {the star (<code>*</code>)}
      plus {“one or more” (<code>⁺</code>)}
      optional {“optional” (<code>?</code>)}
      power {powers and counts}
      any {a sign for any symbol (<code>Σ</code>)}
      intersection {intersection (<code>∩</code>)}
      complement {complement (<code>¬</code>)}
      difference {difference (<code>∖</code>)}
      other {reversal (<code>^R</code>)}}. Write the expression without it.`,
    de: `Diese Aufgabe erlaubt {operator, select,
      union {keine Vereinigung}
      concatenation {keine Konkatenation}
      star {keinen Stern (<code>*</code>)}
      plus {kein „einmal oder öfter“ (<code>⁺</code>)}
      optional {kein „optional“ (<code>?</code>)}
      power {keine Potenzen und Anzahlen}
      any {kein Zeichen für ein beliebiges Symbol (<code>Σ</code>)}
      intersection {keinen Schnitt (<code>∩</code>)}
      complement {kein Komplement (<code>¬</code>)}
      difference {keine Differenz (<code>∖</code>)}
      other {keine Spiegelung (<code>^R</code>)}}. Schreiben Sie den Ausdruck ohne.`,
  },
  'feedback.tooManyStates': {
    en: 'Your automaton has {count, number} states, but at most {limit, number} are allowed.',
    de: 'Ihr Automat hat {count, number} Zustände, erlaubt sind aber höchstens {limit, number}.',
  },
  'feedback.tooManySymbols': {
    en: 'Your expression has {count, number} symbols with its powers written out, but at most {limit, number} are allowed.',
    de: 'Ihr Ausdruck hat mit ausgeschriebenen Potenzen {count, number} Symbole, erlaubt sind aber höchstens {limit, number}.',
  },
  'feedback.notMinimal': {
    en: 'Your DFA is not minimal.',
    de: 'Ihr DEA ist nicht minimal.',
  },
  'feedback.unreachable': {
    en: 'No word leads to <code>{first}</code>, so that state can go.',
    de: 'Kein Wort führt zu <code>{first}</code>, dieser Zustand kann also entfallen.',
  },
  'feedback.mergeable': {
    en: '<code>{first}</code> and <code>{second}</code> accept the same words from there on, so they can merge.',
    de: '<code>{first}</code> und <code>{second}</code> akzeptieren von dort an dieselben Wörter, sie lassen sich also verschmelzen.',
  },
  'feedback.rightLanguage': {
    en: 'The language is right.',
    de: 'Die Sprache stimmt.',
  },
  'hint.onlyEpsilon': {
    en: 'Your answer is right on every word but the empty one.',
    de: 'Ihre Antwort stimmt für jedes Wort außer dem leeren.',
  },
  'hint.complement': {
    en: 'Your answer describes the complement: exactly the words that are not in the language.',
    de: 'Ihre Antwort beschreibt das Komplement: genau die Wörter, die nicht in der Sprache liegen.',
  },
  'hint.tooFew': {
    en: 'Every word that your answer accepts is in the language; it only accepts too few.',
    de: 'Jedes Wort, das Ihre Antwort akzeptiert, liegt in der Sprache, aber es fehlen noch Wörter.',
  },
  'hint.tooMany': {
    en: 'Your answer accepts every word of the language; it only accepts too many.',
    de: 'Ihre Antwort akzeptiert alle Wörter der Sprache, aber auch weitere.',
  },
  'hint.oneMark': {
    en: 'You are one accepting mark away. Think about which words end in <code>{state}</code>.',
    de: 'Nur eine Endzustandsmarkierung stimmt nicht. Überlegen Sie, welche Wörter in <code>{state}</code> enden.',
  },
  'hint.oneTransition': {
    en: 'You are one transition away. Look at those that leave <code>{state}</code>.',
    de: 'Nur ein Übergang stimmt nicht. Sehen Sie sich die an, die <code>{state}</code> verlassen.',
  },
  'hint.confused': {
    en: '{first} and {second} both lead to <code>{state}</code>, but with {suffix} after them, {accepted} must be accepted and {rejected} rejected: they need different states.',
    de: '{first} und {second} führen beide zu <code>{state}</code>. Mit {suffix} dahinter muss aber {accepted} akzeptiert und {rejected} verworfen werden: Sie brauchen verschiedene Zustände.',
  },
  'hint.confusedAtOnce': {
    en: '{first} and {second} both lead to <code>{state}</code>, but {accepted} must be accepted and {rejected} rejected: they need different states.',
    de: '{first} und {second} führen beide zu <code>{state}</code>, aber {accepted} muss akzeptiert und {rejected} verworfen werden: Sie brauchen verschiedene Zustände.',
  },
  'credit.formula': {
    en: `Your answer agrees with the language to {agreement, number, ::percent .#}: over the lengths up to {horizon, number}, it misses on average {missed, number, ::percent .#} of the words in the language, and takes in {extra, number, ::percent .#} of the others.{near, select,
      word { It is wrong on one word only, so {refund, number, percent} of the disagreement is forgiven.}
      oneEdit { Its minimal DFA is one edit from the right one, so {refund, number, percent} of the disagreement is forgiven.}
      twoEdits { Its minimal DFA is two edits from the right one, so {refund, number, percent} of the disagreement is forgiven.}
      other {}} A wrong answer earns {ceiling, number, percent} of the result, which makes {score, number, percent}.`,
    de: `Ihre Antwort stimmt zu {agreement, number, ::percent .#} mit der Sprache überein: Über die Längen bis {horizon, number} verfehlt sie im Mittel {missed, number, ::percent .#} der Wörter der Sprache und nimmt {extra, number, ::percent .#} der übrigen hinzu.{near, select,
      word { Sie irrt nur bei einem Wort, daher werden {refund, number, percent} der Abweichung erlassen.}
      oneEdit { Ihr minimaler DEA ist eine Änderung vom richtigen entfernt, daher werden {refund, number, percent} der Abweichung erlassen.}
      twoEdits { Ihr minimaler DEA ist zwei Änderungen vom richtigen entfernt, daher werden {refund, number, percent} der Abweichung erlassen.}
      other {}} Eine falsche Antwort erhält {ceiling, number, percent} des Ergebnisses, also {score, number, percent}.`,
  },
  'credit.guess': {
    en: 'An answer that accepts {guess, select, all {every word} none {no word} other {exactly the wrong words}} earns no partial credit.',
    de: 'Eine Antwort, die {guess, select, all {jedes Wort} none {kein Wort} other {genau die falschen Wörter}} akzeptiert, erhält keine Teilpunkte.',
  },
  'credit.overBound': {
    en: 'An answer that is larger than allowed earns half of what its language would.',
    de: 'Eine Antwort, die größer ist als erlaubt, erhält die Hälfte dessen, was ihre Sprache erhielte.',
  },
  'credit.headStart': {
    en: 'What the exercise gives you would already earn {start, number, percent}. Only the way from there to 100% counts, which leaves {score, number, percent}.',
    de: 'Schon die Vorgabe der Aufgabe erhielte {start, number, percent}. Es zählt nur der Weg von dort zu 100 %; damit bleiben {score, number, percent}.',
  },
  'contrast.added': {
    en: '{word} is in the language now, and was not before.',
    de: '{word} liegt jetzt in der Sprache, vorher nicht.',
  },
  'contrast.dropped': {
    en: '{word} was in the language, and is not any more.',
    de: '{word} lag in der Sprache, jetzt nicht mehr.',
  },
  'contrast.same': {
    en: 'The language is the same in both versions.',
    de: 'Die Sprache ist in beiden Versionen dieselbe.',
  },
  'credit.kept': {
    en: 'The exercise was changed after this answer was graded. The answer keeps its earlier score of {score, number, percent}.',
    de: 'Die Aufgabe wurde nach der Bewertung geändert. Die Antwort behält ihre frühere Bewertung von {score, number, percent}.',
  },
  'credit.uncounted': {
    en: 'The exercise was changed after this answer was sent. The answer still does not count, since it would lower your score.',
    de: 'Die Aufgabe wurde nach der Abgabe geändert. Die Antwort zählt weiterhin nicht, da sie Ihre Bewertung senken würde.',
  },
  'credit.otherQuestion': {
    en: 'This answers an earlier form of the question, and keeps the grade that it got for that.',
    de: 'Diese Antwort gilt einer früheren Version der Frage und behält die Bewertung, die sie dafür erhalten hat.',
  },
  'credit.staff': {
    en: 'The staff give {score, number, percent} to every answer with this language.',
    de: 'Das Lehrteam gibt jeder Antwort mit dieser Sprache {score, number, percent}.',
  },
  'credit.unknown': {
    en: 'Partial credit could not be worked out within the work limit. It stands at 0, and the answer is marked for staff.',
    de: 'Teilpunkte ließen sich innerhalb der Arbeitsgrenze nicht berechnen. Sie stehen bei 0, und die Antwort ist für das Lehrteam vorgemerkt.',
  },
} satisfies Messages;
