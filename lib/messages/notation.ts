import type { Messages } from './locale';

export const notationMessages = {
  'notation.empty': {
    en: 'The expression is empty. Write <code>ε</code> for the empty word, or <code>∅</code> for the empty language.',
    de: 'Der Ausdruck ist leer. Schreiben Sie <code>ε</code> für das leere Wort oder <code>∅</code> für die leere Sprache.',
  },
  'notation.unclosed': {
    en: 'The <code>{found}</code> at position {position} is never closed. Add the missing <code>{closer}</code>.',
    de: '<code>{found}</code> an Position {position} wird nie geschlossen. Ergänzen Sie das fehlende <code>{closer}</code>.',
  },
  'notation.unopened': {
    en: 'The <code>{found}</code> at position {position} closes nothing. Remove it, or add an opening bracket.',
    de: '<code>{found}</code> an Position {position} schließt nichts. Entfernen Sie die Klammer oder ergänzen Sie eine öffnende.',
  },
  'notation.wrongCloser': {
    en: 'The <code>{found}</code> at position {position} cannot close a <code>{opener}</code>. Did you mean <code>{closer}</code>?',
    de: '<code>{found}</code> an Position {position} kann kein <code>{opener}</code> schließen. Meinten Sie <code>{closer}</code>?',
  },
  'notation.unclosedQuote': {
    en: 'The quotation mark <code>{found}</code> at position {position} is never closed. Close it or remove it.',
    de: 'Das Anführungszeichen <code>{found}</code> an Position {position} wird nie geschlossen. Schließen oder entfernen Sie es.',
  },
  'notation.nothingBefore': {
    en: 'The <code>{found}</code> at position {position} needs an expression before it. If you mean the empty word, write <code>ε</code>.',
    de: 'Vor <code>{found}</code> an Position {position} fehlt ein Ausdruck. Wenn Sie das leere Wort meinen, schreiben Sie <code>ε</code>.',
  },
  'notation.nothingAfter': {
    en: 'The <code>{found}</code> at position {position} needs an expression after it. If you mean the empty word, write <code>ε</code>.',
    de: 'Nach <code>{found}</code> an Position {position} fehlt ein Ausdruck. Wenn Sie das leere Wort meinen, schreiben Sie <code>ε</code>.',
  },
  'notation.strayComma': {
    en: 'The <code>{found}</code> at position {position} stands outside a set. Write <code>{union}</code> for “or”, and nothing for “followed by”.',
    de: '<code>{found}</code> an Position {position} steht außerhalb einer Menge. Schreiben Sie <code>{union}</code> für „oder“ und nichts für „gefolgt von“.',
  },
  'notation.strayDot': {
    en: 'The <code>{found}</code> at position {position} means “followed by” here, so it needs an expression on each side. For any one symbol, write <code>Σ</code>.',
    de: '<code>{found}</code> an Position {position} bedeutet hier „gefolgt von“ und braucht auf jeder Seite einen Ausdruck. Für ein beliebiges Symbol schreiben Sie <code>Σ</code>.',
  },
  'notation.unknownSign': {
    en: 'The <code>{found}</code> at position {position} is not an operator, a letter or a digit. If it is a symbol, put it in quotes.',
    de: '<code>{found}</code> an Position {position} ist kein Operator, kein Buchstabe und keine Ziffer. Wenn es ein Symbol ist, setzen Sie es in Anführungszeichen.',
  },
  'notation.unknownCommand': {
    en: 'The command <code>{found}</code> at position {position} is not known. Check its spelling, or remove the backslash.',
    de: 'Der Befehl <code>{found}</code> an Position {position} ist unbekannt. Prüfen Sie die Schreibweise oder entfernen Sie den Backslash.',
  },
  'notation.emptyClass': {
    en: 'The class <code>{found}</code> at position {position} lists no symbols. Write <code>ε</code> for the empty word, or <code>∅</code> for the empty language.',
    de: 'Die Klasse <code>{found}</code> an Position {position} nennt keine Symbole. Schreiben Sie <code>ε</code> für das leere Wort oder <code>∅</code> für die leere Sprache.',
  },
  'notation.badRange': {
    en: 'The range <code>{found}</code> at position {position} must go upwards, between two numbers or two letters of the same case, as in <code>[0-9]</code> or <code>[a-z]</code>.',
    de: 'Der Bereich <code>{found}</code> an Position {position} muss aufsteigend zwei Zahlen oder zwei gleichartige Buchstaben verbinden, wie in <code>[0-9]</code> oder <code>[a-z]</code>.',
  },
  'notation.badEllipsis': {
    en: 'The <code>{found}</code> at position {position} must stand between the first and the last symbol of a range, as in <code>(0|1|…|9)</code>. For repetition, use <code>*</code> or a power such as <code>a^5</code>.',
    de: '<code>{found}</code> an Position {position} muss zwischen dem ersten und dem letzten Symbol eines Bereichs stehen, wie in <code>(0|1|…|9)</code>. Für Wiederholungen gibt es <code>*</code> und Potenzen wie <code>a^5</code>.',
  },
  'notation.badExponent': {
    en: 'The <code>{found}</code> at position {position} is not a power. After <code>^</code> write a number, <code>*</code> or <code>+</code>.',
    de: '<code>{found}</code> an Position {position} ist keine Potenz. Schreiben Sie nach <code>^</code> eine Zahl, <code>*</code> oder <code>+</code>.',
  },
  'notation.badCount': {
    en: 'The count <code>{found}</code> at position {position} has its larger number first. Swap the two.',
    de: 'In der Anzahl <code>{found}</code> an Position {position} steht die größere Zahl vorn. Vertauschen Sie die beiden.',
  },
  'notation.noCount': {
    en: "The <code>{found}</code> at position {position} must follow an operand and hold a count, as in <code>a'{2,3}'</code>. For a choice, write <code>(a|b)</code>.",
    de: "<code>{found}</code> an Position {position} muss auf einen Operanden folgen und eine Anzahl enthalten, wie in <code>a'{2,3}'</code>. Für eine Auswahl schreiben Sie <code>(a|b)</code>.",
  },
  'notation.foreignSymbol': {
    en: 'The symbol <code>{symbol}</code> at position {position} is not in the alphabet ({alphabet}). {mend}',
    de: 'Das Symbol <code>{symbol}</code> an Position {position} liegt nicht im Alphabet ({alphabet}). {mend}',
  },
  'notation.mend.didYouMean': {
    en: 'Did you mean <code>{text}</code>?',
    de: 'Meinten Sie <code>{text}</code>?',
  },
  'notation.mend.leaveOut': {
    en: 'Leave out <code>{text}</code>.',
    de: 'Lassen Sie <code>{text}</code> weg.',
  },
  'notation.mend.range': {
    en: 'A range needs square brackets, as in <code>[a-z]</code>.',
    de: 'Ein Bereich braucht eckige Klammern, wie in <code>[a-z]</code>.',
  },
  'notation.mend.power': {
    en: 'If you mean a power, write it as in <code>a^2</code>.',
    de: 'Wenn Sie eine Potenz meinen, schreiben Sie sie wie in <code>a^2</code>.',
  },
  'notation.mend.useAlphabet': {
    en: 'Use only these symbols.',
    de: 'Verwenden Sie nur diese Symbole.',
  },
  'notation.plusBesideUnion': {
    en: 'The <code>{found}</code> at position {position} could mean “or” or “one or more”, since another sign for “or” is used too. Use one sign for “or” throughout, and <code>^+</code> for “one or more”.',
    de: '<code>{found}</code> an Position {position} kann „oder“ oder „mindestens einmal“ bedeuten, da noch ein anderes Zeichen für „oder“ vorkommt. Verwenden Sie durchgehend ein Zeichen für „oder“ und <code>^+</code> für „mindestens einmal“.',
  },
  'notation.plusBesidePlus': {
    en: 'The <code>{found}</code> at position {position} could mean “or” or “one or more”, since another <code>+</code> has nothing after it. Write <code>^+</code> for “one or more”, or add what is missing.',
    de: '<code>{found}</code> an Position {position} kann „oder“ oder „mindestens einmal“ bedeuten, da auf ein anderes <code>+</code> nichts folgt. Schreiben Sie <code>^+</code> für „mindestens einmal“ oder ergänzen Sie, was fehlt.',
  },
  'notation.twoSplits': {
    en: 'The <code>{found}</code> at position {position} can be read as <code>{first}</code> or as <code>{second}</code>. Put blanks between the symbols, or quotes around a long one.',
    de: '<code>{found}</code> an Position {position} lässt sich als <code>{first}</code> oder als <code>{second}</code> lesen. Setzen Sie Leerzeichen zwischen die Symbole oder ein langes Symbol in Anführungszeichen.',
  },
  'notation.digitsAfterPower': {
    en: 'The <code>{found}</code> at position {position} could mean <code>{short}</code> or <code>{long}</code>. Write the one you mean.',
    de: '<code>{found}</code> an Position {position} kann <code>{short}</code> oder <code>{long}</code> bedeuten. Schreiben Sie, was Sie meinen.',
  },
  'notation.stackedPowers': {
    en: 'The powers <code>{found}</code> at position {position} can be read in two ways. Add brackets, as in <code>(a^2)^3</code>.',
    de: 'Die Potenzen <code>{found}</code> an Position {position} lassen sich auf zwei Arten lesen. Setzen Sie Klammern, wie in <code>(a^2)^3</code>.',
  },
  'notation.ellipsisStep': {
    en: 'The symbols before the <code>{found}</code> at position {position} are not neighbours, so it is unclear which ones it stands for. List them all.',
    de: 'Die Symbole vor <code>{found}</code> an Position {position} sind keine Nachbarn, daher ist unklar, welche gemeint sind. Zählen Sie alle auf.',
  },
  'notation.bang': {
    en: 'The <code>{found}</code> at position {position} could mean the empty word or “not”. Write <code>ε</code> or <code>¬</code>.',
    de: '<code>{found}</code> an Position {position} kann das leere Wort oder „nicht“ bedeuten. Schreiben Sie <code>ε</code> oder <code>¬</code>.',
  },
  'notation.commaInSet': {
    en: 'The <code>{found}</code> at position {position} could be a symbol or part the members of the set. Put the symbol in quotes, and write <code>|</code> between members.',
    de: '<code>{found}</code> an Position {position} kann ein Symbol sein oder die Elemente der Menge trennen. Setzen Sie das Symbol in Anführungszeichen und schreiben Sie <code>|</code> zwischen die Elemente.',
  },
  'notation.emptyBraces': {
    en: 'The <code>{found}</code> at position {position} could be the empty set or mere spacing. Write <code>∅</code>, or remove the braces.',
    de: '<code>{found}</code> an Position {position} kann die leere Menge oder ein bloßer Abstand sein. Schreiben Sie <code>∅</code> oder entfernen Sie die Klammern.',
  },
  'notation.unsupported': {
    en: 'The <code>{found}</code> at position {position} is an extension from programming languages. Use only symbols, classes, “or” and repetition.',
    de: '<code>{found}</code> an Position {position} ist eine Erweiterung aus Programmiersprachen. Verwenden Sie nur Symbole, Klassen, „oder“ und Wiederholungen.',
  },
  'notation.innerAnchor': {
    en: 'The anchor <code>{found}</code> at position {position} stands inside the expression. Remove it: an expression always describes whole words.',
    de: 'Der Anker <code>{found}</code> an Position {position} steht mitten im Ausdruck. Entfernen Sie ihn: Ein Ausdruck beschreibt immer ganze Wörter.',
  },
  'notation.variablePower': {
    en: 'The power <code>{found}</code> at position {position} is not a fixed number. For any number of repetitions, write <code>*</code>.',
    de: 'Die Potenz <code>{found}</code> an Position {position} ist keine feste Zahl. Für beliebig viele Wiederholungen schreiben Sie <code>*</code>.',
  },
  'notation.tooLong': {
    en: 'The text is longer than the limit of {limit, number} characters.',
    de: 'Der Text ist länger als die erlaubten {limit, number} Zeichen.',
  },
  'notation.tooDeep': {
    en: 'The <code>{found}</code> at position {position} is nested deeper than the limit of {limit, number} levels.',
    de: '<code>{found}</code> an Position {position} ist tiefer verschachtelt als die erlaubten {limit, number} Ebenen.',
  },
  'notation.tooLarge': {
    en: 'With the <code>{found}</code> at position {position} and all powers written out, there are more symbols than the limit of {limit, number}.',
    de: 'Mit <code>{found}</code> an Position {position} ergeben die ausgeschriebenen Potenzen mehr als die erlaubten {limit, number} Symbole.',
  },
  'notation.postfixPlus': {
    en: 'The <code>{found}</code> at position {position} has nothing after it, so it was read as “one or more”. Write <code>^+</code> to say so.',
    de: 'Auf <code>{found}</code> an Position {position} folgt nichts, daher wurde es als „mindestens einmal“ gelesen. Eindeutig ist <code>^+</code>.',
  },
  'notation.plainClass': {
    en: 'The <code>{found}</code> at position {position} was read as a choice of one symbol: <code>{union}</code>. To group, use round brackets.',
    de: '<code>{found}</code> an Position {position} wurde als Auswahl eines Symbols gelesen: <code>{union}</code>. Zum Gruppieren verwenden Sie runde Klammern.',
  },
  'notation.bracketsGroup': {
    en: 'The <code>{found}</code> at position {position} holds more than symbols and ranges, so it was read like a round bracket.',
    de: '<code>{found}</code> an Position {position} enthält mehr als Symbole und Bereiche und wurde daher wie eine runde Klammer gelesen.',
  },
  'notation.displayBrackets': {
    en: 'The brackets of <code>{found}</code> at position {position} were read as the start and end of a LaTeX formula. For a class, leave out the backslashes.',
    de: 'Die Klammern von <code>{found}</code> an Position {position} wurden als Anfang und Ende einer LaTeX-Formel gelesen. Für eine Klasse lassen Sie die Backslashes weg.',
  },
  'notation.setNotCount': {
    en: "The <code>{found}</code> at position {position} was read as a set of words. For a power, write <code>a^'{2}'</code>.",
    de: "<code>{found}</code> an Position {position} wurde als Menge von Wörtern gelesen. Für eine Potenz schreiben Sie <code>a^'{2}'</code>.",
  },
  'notation.longPower': {
    en: 'The <code>{found}</code> at position {position} was read as <code>{long}</code>, not as <code>{short}</code>.',
    de: '<code>{found}</code> an Position {position} wurde als <code>{long}</code> gelesen, nicht als <code>{short}</code>.',
  },
  'notation.fontIsNoGroup': {
    en: 'The operator after <code>{found}</code> at position {position} applies only to its last symbol. To repeat all of it, add round brackets.',
    de: 'Der Operator nach <code>{found}</code> an Position {position} wirkt nur auf das letzte Symbol. Um alles zu wiederholen, setzen Sie runde Klammern.',
  },
  'notation.escapedOperator': {
    en: 'The <code>{found}</code> at position {position} was read as an operator. For the symbol, write <code>{quoted}</code>.',
    de: '<code>{found}</code> an Position {position} wurde als Operator gelesen. Für das Symbol schreiben Sie <code>{quoted}</code>.',
  },
  'notation.readAsEpsilon': {
    en: 'The <code>{found}</code> at position {position} was read as the empty word, <code>ε</code>.',
    de: '<code>{found}</code> an Position {position} wurde als das leere Wort <code>ε</code> gelesen.',
  },
  'notation.readAsLetters': {
    en: 'The <code>{found}</code> at position {position} was read as symbols, one for each letter, since no alphabet is declared. Write <code>ε</code> for the empty word, <code>∅</code> for the empty language and <code>|</code> for “or”.',
    de: '<code>{found}</code> an Position {position} wurde Buchstabe für Buchstabe als Symbole gelesen, da kein Alphabet angegeben ist. Schreiben Sie <code>ε</code> für das leere Wort, <code>∅</code> für die leere Sprache und <code>|</code> für „oder“.',
  },
  'notation.readAsSymbol': {
    en: 'The <code>{found}</code> at position {position} was read as a symbol.',
    de: '<code>{found}</code> an Position {position} wurde als Symbol gelesen.',
  },
  'notation.readAsDifference': {
    en: 'The <code>{found}</code> at position {position} was read as the difference of two languages, <code>∖</code>.',
    de: '<code>{found}</code> an Position {position} wurde als Differenz zweier Sprachen gelesen, <code>∖</code>.',
  },
  'notation.readAsComplement': {
    en: 'The <code>{found}</code> at position {position} was read as the complement, <code>¬</code>.',
    de: '<code>{found}</code> an Position {position} wurde als Komplement gelesen, <code>¬</code>.',
  },
  'notation.readAsRange': {
    en: 'The <code>{found}</code> at position {position} was read as a choice of one symbol from a range. Write it as in <code>[0-9]</code> to say so.',
    de: '<code>{found}</code> an Position {position} wurde als Auswahl eines Symbols aus einem Bereich gelesen. Eindeutig ist die Form <code>[0-9]</code>.',
  },
  'notation.readAsBlank': {
    en: 'The <code>{found}</code> at position {position} was read as a blank, as in LaTeX.',
    de: '<code>{found}</code> an Position {position} wurde wie in LaTeX als Leerzeichen gelesen.',
  },
  'notation.blankIgnored': {
    en: 'The blank at position {position} was ignored. For the symbol, put a blank in quotes.',
    de: 'Das Leerzeichen an Position {position} wurde übergangen. Für das Symbol setzen Sie ein Leerzeichen in Anführungszeichen.',
  },
  'notation.shortComplement': {
    en: 'The complement ends before the <code>{found}</code> at position {position}. To include more, add brackets, as in <code>¬(ab)</code>.',
    de: 'Das Komplement endet vor <code>{found}</code> an Position {position}. Soll es mehr umfassen, setzen Sie Klammern, wie in <code>¬(ab)</code>.',
  },
  'notation.ranking': {
    en: 'The <code>{found}</code> at position {position} was applied after <code>∩</code> and before <code>∪</code>. Books differ on this, so add brackets.',
    de: '<code>{found}</code> an Position {position} wurde nach <code>∩</code> und vor <code>∪</code> angewendet. Bücher halten das verschieden, setzen Sie daher Klammern.',
  },
  'notation.dots': {
    en: 'The <code>{found}</code> at position {position} was read as three symbols, not as “and so on”. For a range, write <code>[0-9]</code>.',
    de: '<code>{found}</code> an Position {position} wurde als drei Symbole gelesen, nicht als „und so weiter“. Für einen Bereich schreiben Sie <code>[0-9]</code>.',
  },
  'notation.lazy': {
    en: 'The <code>?</code> in <code>{found}</code> at position {position} was read as “lazy”, which changes no word. To make the repetition optional, add brackets, as in <code>(a+)?</code>.',
    de: 'Das <code>?</code> in <code>{found}</code> an Position {position} wurde als „lazy“ gelesen, was kein Wort ändert. Soll die Wiederholung optional sein, setzen Sie Klammern, wie in <code>(a+)?</code>.',
  },
  'notation.notPossessive': {
    en: 'The last <code>+</code> in <code>{found}</code> at position {position} was read as “one or more”, not as “possessive”.',
    de: 'Das letzte <code>+</code> in <code>{found}</code> an Position {position} wurde als „mindestens einmal“ gelesen, nicht als „possessiv“.',
  },
  'notation.subscript': {
    en: 'The subscript <code>{found}</code> at position {position} belongs to no symbol. For a power, write <code>a^2</code>.',
    de: 'Der Index <code>{found}</code> an Position {position} gehört zu keinem Symbol. Für eine Potenz schreiben Sie <code>a^2</code>.',
  },
  'notation.notOneWord': {
    en: 'The <code>{found}</code> at position {position} does not spell one word. Write out its symbols, with powers such as <code>a^3</code> if you like.',
    de: '<code>{found}</code> an Position {position} ergibt kein einzelnes Wort. Schreiben Sie seine Symbole aus, gern mit Potenzen wie <code>a^3</code>.',
  },
  'notation.help.union': {
    en: 'Or (union)',
    de: 'Oder (Vereinigung)',
  },
  'notation.help.concat': {
    en: 'Followed by (concatenation)',
    de: 'Gefolgt von (Konkatenation)',
  },
  'notation.help.star': {
    en: 'Zero or more times',
    de: 'Beliebig oft, auch keinmal',
  },
  'notation.help.plus': {
    en: 'One or more times',
    de: 'Mindestens einmal',
  },
  'notation.help.optional': {
    en: 'At most once',
    de: 'Höchstens einmal',
  },
  'notation.help.power': {
    en: 'A given number of times',
    de: 'Feste Anzahl von Wiederholungen',
  },
  'notation.help.epsilon': {
    en: 'The empty word',
    de: 'Das leere Wort',
  },
  'notation.help.empty': {
    en: 'The empty language',
    de: 'Die leere Sprache',
  },
  'notation.help.any': {
    en: 'Any one symbol',
    de: 'Ein beliebiges Symbol',
  },
  'notation.help.class': {
    en: 'One of these symbols',
    de: 'Eines dieser Symbole',
  },
  'notation.help.quoted': {
    en: 'A symbol that is also an operator',
    de: 'Ein Symbol, das auch ein Operator ist',
  },
  'notation.help.intersection': {
    en: 'And (intersection)',
    de: 'Und (Schnitt)',
  },
  'notation.help.difference': {
    en: 'Without (difference)',
    de: 'Ohne (Differenz)',
  },
  'notation.help.complement': {
    en: 'Not (complement)',
    de: 'Nicht (Komplement)',
  },
  'notation.help.reverse': {
    en: 'Backwards (reversal)',
    de: 'Rückwärts (Spiegelung)',
  },
} satisfies Messages;
