import type { Messages } from '../locale';

export const nonRegularityMessages = {
  'proof.cell': {
    en: '{cell, select, family {the family} suffix {the suffix} word {the word} other {the exponent}}',
    de: '{cell, select, family {die Familie} suffix {das Suffix} word {das Wort} other {der Exponent}}',
  },
  'proof.needed': {
    en: 'Nothing can be checked without it.',
    de: 'Ohne diese Angabe lässt sich nichts prüfen.',
  },
  'proof.method': {
    en: '{method, select, family {This exercise asks for a family and a suffix, not for pumping.} pumping {This exercise asks for a word and an exponent, not for a family.} other {Give either a family and a suffix, or a word and an exponent.}}',
    de: '{method, select, family {Diese Aufgabe verlangt eine Familie und ein Suffix, kein Pumpen.} pumping {Diese Aufgabe verlangt ein Wort und einen Exponenten, keine Familie.} other {Geben Sie entweder eine Familie und ein Suffix oder ein Wort und einen Exponenten an.}}',
  },
  'proof.manyExponents': {
    en: 'Give at most {limit, number} alternatives.',
    de: 'Geben Sie höchstens {limit, number} Alternativen an.',
  },
  'proof.noWord': {
    en: 'For <code>{at}</code> this gives no word: an exponent is negative or has no value.',
    de: 'Für <code>{at}</code> ergibt das kein Wort: Ein Exponent ist negativ oder hat keinen Wert.',
  },
  'proof.sameWord': {
    en: 'For k = {k} and l = {l} the family gives the same word, {word}. No suffix separates a word from itself.',
    de: 'Für k = {k} und l = {l} ergibt die Familie dasselbe Wort {word}. Kein Suffix trennt ein Wort von sich selbst.',
  },
  'proof.noSuffix': {
    en: 'The suffix is still missing. For the empty word, write <code>ε</code>.',
    de: 'Das Suffix fehlt noch. Für das leere Wort schreiben Sie <code>ε</code>.',
  },
  'proof.notSeparated': {
    en: 'For k = {k} and l = {l} the suffix is {suffix}, and it does not separate the two words: {inside, select, true {both {first} and {second} are} other {neither {first} nor {second} is}} in the language.',
    de: 'Für k = {k} und l = {l} ist das Suffix {suffix}, und es trennt die beiden Wörter nicht: {inside, select, true {Sowohl {first} als auch {second} liegen} other {Weder {first} noch {second} liegt}} in der Sprache.',
  },
  'proof.tooShort': {
    en: 'The adversary plays p = {p}. Your word is then {word}, which has fewer than p symbols. It must grow with p.',
    de: 'Der Gegner spielt p = {p}. Ihr Wort ist dann {word} und hat weniger als p Symbole. Es muss mit p wachsen.',
  },
  'proof.outside': {
    en: 'The adversary plays p = {p}. Your word is then {word}, which is not in the language.',
    de: 'Der Gegner spielt p = {p}. Ihr Wort ist dann {word} und liegt nicht in der Sprache.',
  },
  'proof.split': {
    en: 'The adversary plays p = {p}, and splits your word into x = {x}, y = {y} and z = {z}.',
    de: 'Der Gegner spielt p = {p} und zerlegt Ihr Wort in x = {x}, y = {y} und z = {z}.',
  },
  'proof.yourMove': {
    en: '{move} Your exponent i is still missing.',
    de: '{move} Ihr Exponent i fehlt noch.',
  },
  'proof.noExponent': {
    en: '{move} Your exponent is then negative or has no value.',
    de: '{move} Ihr Exponent ist dann negativ oder hat keinen Wert.',
  },
  'proof.stillInside': {
    en: '{move} With i = {i} you get {word}, which is still in the language.{others, plural, =0 {} other { No other exponent of yours leads out of it either.}}',
    de: '{move} Mit i = {i} erhalten Sie {word}, und das liegt weiterhin in der Sprache.{others, plural, =0 {} other { Auch kein anderer Ihrer Exponenten führt hinaus.}}',
  },
  'proof.checked': {
    en: '{method, select, family {The suffix separates the two words for all k and l with {first} ≤ k < l ≤ {last}.} other {You win against every split for each p from {first} to {last}{far, plural, =0 {} other {, and for p = #}}.}} No other values were checked, so this is evidence and not yet a proof.',
    de: '{method, select, family {Das Suffix trennt die beiden Wörter für alle k und l mit {first} ≤ k < l ≤ {last}.} other {Sie gewinnen gegen jede Zerlegung für jedes p von {first} bis {last}{far, plural, =0 {} other { und für p = #}}.}} Andere Werte wurden nicht geprüft; das ist also ein Beleg und noch kein Beweis.',
  },
  'proof.firstHalf': {
    en: '{method, select, family {{promising, select, true {Keep the family. Which suffix completes just one of its two words? It may depend on k and l.} other {The grader found no suffix for some two of these words either. Choose words that leave different things to be remembered.}}} other {{promising, select, true {Keep the word. Where can y lie, and should there be more of it or less?} other {The usual exponents lose with this word too. Choose one whose first p symbols leave the adversary no harmless y.}}}}',
    de: '{method, select, family {{promising, select, true {Behalten Sie die Familie. Welches Suffix vervollständigt genau eines der beiden Wörter? Es darf von k und l abhängen.} other {Für zwei dieser Wörter wurde auch kein anderes Suffix gefunden. Wählen Sie Wörter, nach denen man sich Verschiedenes merken muss.}}} other {{promising, select, true {Behalten Sie das Wort. Wo kann y liegen, und braucht es davon mehr oder weniger?} other {Mit diesem Wort verlieren auch die üblichen Exponenten. Wählen Sie eines, dessen erste p Symbole dem Gegner kein harmloses y lassen.}}}}',
  },
  'proof.credit': {
    en: '{method, select, family {A family earns a third if the grader can separate its words, and yours {promising, select, true {passes} other {does not pass}} that test.} other {A word earns a third if the grader can win with it, and yours {promising, select, true {passes} other {does not pass}} that test.}}',
    de: '{method, select, family {Eine Familie bringt ein Drittel, wenn sich trennende Suffixe finden; für Ihre ist das {promising, select, true {der Fall} other {nicht der Fall}}.} other {Ein Wort bringt ein Drittel, wenn sich damit gewinnen lässt; für Ihres ist das {promising, select, true {gelungen} other {nicht gelungen}}.}}',
  },
  'proof.symbol': {
    en: 'The symbol <code>{symbol}</code> cannot stand in a pattern. Use one plain character that is no bracket, blank, comma, backslash or backtick, and none of <code>^ $ ! ≠</code>.',
    de: 'Das Symbol <code>{symbol}</code> kann nicht in einem Muster stehen. Nehmen Sie ein einzelnes schlichtes Zeichen, aber keine Klammer, kein Leerzeichen, Komma, Backslash oder Backtick und keines von <code>^ $ ! ≠</code>.',
  },
  'proof.wrongExample': {
    en: '{list, select, accept {The language lacks {word}, which is listed as accepted.} other {The language has {word}, which is listed as rejected.}}',
    de: '{list, select, accept {Die Sprache enthält {word} nicht, obwohl es als akzeptiert aufgeführt ist.} other {Die Sprache enthält {word}, obwohl es als verworfen aufgeführt ist.}}',
  },
} satisfies Messages;
