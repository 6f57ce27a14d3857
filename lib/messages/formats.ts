import type { Messages } from './locale';

export const formatMessages = {
  'source.shape': {
    en: 'A source needs exactly one of <code>regex</code>, <code>automaton</code>, <code>text</code> and <code>base64</code>.',
    de: 'Eine Quelle braucht genau eines der Felder <code>regex</code>, <code>automaton</code>, <code>text</code> und <code>base64</code>.',
  },
  'source.file': {
    en: 'Only the command line reads a <code>file</code>. Send its content as <code>text</code> or <code>base64</code>.',
    de: 'Nur die Kommandozeile liest <code>file</code>. Senden Sie den Inhalt als <code>text</code> oder <code>base64</code>.',
  },
  'source.base64': {
    en: 'The field <code>base64</code> is not valid Base64.',
    de: 'Das Feld <code>base64</code> ist kein gültiges Base64.',
  },
  'source.badField': {
    en: '<code>{field}</code> must be {expected, select, object {an object} list {a list} flag {true or false} transition {a list of a state, a symbol and a state} mealyTransition {a list of a state, an input, an output and a state} position {a list of a state and two numbers} other {text}}.',
    de: '<code>{field}</code> muss {expected, select, object {ein Objekt} list {eine Liste} flag {true oder false} transition {eine Liste aus Zustand, Symbol und Zustand} mealyTransition {eine Liste aus Zustand, Eingabe, Ausgabe und Zustand} position {eine Liste aus einem Zustand und zwei Zahlen} other {Text}} sein.',
  },
  'file.atLine': {
    en: 'Line {line}: {fault}',
    de: 'Zeile {line}: {fault}',
  },
  'file.empty': {
    en: 'The file is empty. Save it again, and check that you chose the right one.',
    de: 'Die Datei ist leer. Speichern Sie sie erneut und prüfen Sie, ob Sie die richtige gewählt haben.',
  },
  'file.brokenXml': {
    en: 'The XML is damaged or cut off here. Save the file again.',
    de: 'Das XML ist hier beschädigt oder bricht ab. Speichern Sie die Datei erneut.',
  },
  'file.brokenJson': {
    en: 'The JSON is damaged or cut off. If you edited it: JSON allows no comments, and no comma before a closing bracket.',
    de: 'Das JSON ist beschädigt oder bricht ab. Falls Sie es bearbeitet haben: JSON erlaubt keine Kommentare und kein Komma vor einer schließenden Klammer.',
  },
  'file.guessedEncoding': {
    en: 'The file is not in UTF-8 and was read as Windows-1252. If its characters look wrong, save it as UTF-8.',
    de: 'Die Datei ist nicht in UTF-8 kodiert und wurde als Windows-1252 gelesen. Wenn ihre Zeichen falsch aussehen, speichern Sie sie als UTF-8.',
  },
  'file.withHint': {
    en: '{fault} {hint}',
    de: '{fault} {hint}',
  },
  'file.entities': {
    en: 'The file declares XML entities, which are never expanded. Save it again from the tool that you drew it in.',
    de: 'Die Datei deklariert XML-Entitäten; diese werden nie ersetzt. Speichern Sie sie erneut mit dem Programm, in dem Sie gezeichnet haben.',
  },
  'file.tooDeep': {
    en: 'The file is nested more than {limit, number} levels deep.',
    de: 'Die Datei ist tiefer als {limit, number} Ebenen verschachtelt.',
  },
  'file.tooManyTransitions': {
    en: 'The file stands for too many transitions; the limit for its size is {limit, number}.',
    de: 'Die Datei steht für zu viele Übergänge; bei ihrer Größe sind höchstens {limit, number} erlaubt.',
  },
  'file.missingPart': {
    en: 'A <code>{parent}</code> in the file has no <code>{part}</code>. Save the file again.',
    de: 'Einem <code>{parent}</code> in der Datei fehlt <code>{part}</code>. Speichern Sie die Datei erneut.',
  },
  'file.repeatedId': {
    en: 'Two states have the id <code>{state}</code>. Give one of them another.',
    de: 'Zwei Zustände haben die ID <code>{state}</code>. Geben Sie einem davon eine andere.',
  },
  'file.lines': {
    en: 'The file has several lines. They were read as one expression.',
    de: 'Die Datei hat mehrere Zeilen. Sie wurden als ein einziger Ausdruck gelesen.',
  },
  'file.moreWarnings': {
    en: 'There {count, plural, one {is # more warning} other {are # more warnings}}.',
    de: 'Es gibt {count, plural, one {# weitere Warnung} other {# weitere Warnungen}}.',
  },
  'file.otherModel': {
    en: 'The file holds {model, select, pushdown {a pushdown automaton} turing {a Turing machine} moore {a Moore machine} contextFree {a context-free grammar that is neither right- nor left-linear} other {a grammar with more than one variable on a left side}}, which Nerode does not read. Hand in a finite automaton or a regular expression.',
    de: 'Die Datei enthält {model, select, pushdown {einen Kellerautomaten} turing {eine Turingmaschine} moore {einen Moore-Automaten} contextFree {eine kontextfreie Grammatik, die weder rechts- noch linkslinear ist} other {eine Grammatik mit mehr als einer Variablen auf einer linken Seite}}; das liest Nerode nicht. Geben Sie einen endlichen Automaten oder einen regulären Ausdruck ab.',
  },
  'file.otherType': {
    en: 'The file is of the type <code>{type}</code>, which Nerode does not read. Hand in a finite automaton or a regular expression.',
    de: 'Die Datei hat den Typ <code>{type}</code>, den Nerode nicht liest. Geben Sie einen endlichen Automaten oder einen regulären Ausdruck ab.',
  },
  'file.otherKind': {
    en: '{kind, select, pdf {This is a PDF. Hand in the file that your automaton tool saves, or type the answer.} image {This is a photo or another image. Hand in the file that your automaton tool saves, or type the answer.} word {This is a Word or other office document. Copy the answer out of it and paste it.} sheet {This is an Excel or other spreadsheet. Save it as CSV, or copy the table and paste it.} zip {This is a zip or other archive. Unpack it and hand in the file inside.} page {This is a web page (HTML). Download the file itself and hand that in.} tikz {This is a TikZ picture, which Nerode writes but does not read. Hand in a transition table instead.} other {This is a binary file, not text. Hand in the file that your automaton tool saves; in JFLAP, a .jff file.}}',
    de: '{kind, select, pdf {Das ist ein PDF. Geben Sie die Datei ab, die Ihr Automatenprogramm speichert, oder tippen Sie die Antwort ein.} image {Das ist ein Foto oder ein anderes Bild. Geben Sie die Datei ab, die Ihr Automatenprogramm speichert, oder tippen Sie die Antwort ein.} word {Das ist ein Word- oder anderes Office-Dokument. Kopieren Sie die Antwort heraus und fügen Sie sie ein.} sheet {Das ist eine Excel- oder andere Tabellendatei. Speichern Sie sie als CSV, oder kopieren Sie die Tabelle und fügen Sie sie ein.} zip {Das ist ein Zip- oder anderes Archiv. Entpacken Sie es und geben Sie die Datei darin ab.} page {Das ist eine Webseite (HTML). Laden Sie die Datei selbst herunter und geben Sie diese ab.} tikz {Das ist ein TikZ-Bild; Nerode schreibt solche, liest sie aber nicht. Geben Sie stattdessen eine Übergangstabelle ab.} other {Das ist eine Binärdatei, kein Text. Geben Sie die Datei ab, die Ihr Automatenprogramm speichert; bei JFLAP eine .jff-Datei.}}',
  },
  'file.otherXml': {
    en: 'This XML file starts with <code>{root}</code>. Nerode reads the XML of JFLAP and Automata Tutor.',
    de: 'Diese XML-Datei beginnt mit <code>{root}</code>. Nerode liest das XML von JFLAP und Automata Tutor.',
  },
  'file.otherJson': {
    en: 'This JSON file holds no automaton of FLACI, Automatarium or Nerode.',
    de: 'Diese JSON-Datei enthält keinen Automaten von FLACI, Automatarium oder Nerode.',
  },
  'file.mealyStep': {
    en: 'Each transition of a Mealy machine reads one symbol and writes one. A transition from <code>{state}</code> does not.',
    de: 'Jeder Übergang eines Mealy-Automaten liest ein Symbol und schreibt eines. Ein Übergang von <code>{state}</code> tut das nicht.',
  },
  'file.mealyChoice': {
    en: 'The Mealy machine has two transitions from <code>{state}</code> that read <code>{symbol}</code>. Remove one.',
    de: 'Der Mealy-Automat hat zwei Übergänge von <code>{state}</code>, die <code>{symbol}</code> lesen. Entfernen Sie einen.',
  },
  'file.mealyStarts': {
    en: 'A Mealy machine has one start state, and this one has several.',
    de: 'Ein Mealy-Automat hat genau einen Startzustand; dieser hat mehrere.',
  },
  'label.list': {
    en: 'The label <code>{label}</code> was read as a choice of {symbols}.',
    de: 'Die Beschriftung <code>{label}</code> wurde als Auswahl aus {symbols} gelesen.',
  },
  'label.jflapList': {
    en: 'The label <code>{label}</code> was read as a choice of {symbols}. JFLAP itself takes it for one string, and needs a transition for each symbol.',
    de: 'Die Beschriftung <code>{label}</code> wurde als Auswahl aus {symbols} gelesen. JFLAP selbst hält sie für eine Zeichenkette und braucht für jedes Symbol einen eigenen Übergang.',
  },
  'label.padded': {
    en: 'The blanks around the label <code>{label}</code> were ignored. JFLAP itself takes a blank for a symbol.',
    de: 'Die Leerzeichen um die Beschriftung <code>{label}</code> wurden übergangen. JFLAP selbst hält ein Leerzeichen für ein Symbol.',
  },
  'label.epsilon': {
    en: '<code>{label}</code> was read as the empty word, not as a symbol.',
    de: '<code>{label}</code> wurde als das leere Wort gelesen, nicht als Symbol.',
  },
  'label.onlyBlanks': {
    en: 'A label that has only blanks was read as an ε-move.',
    de: 'Eine Beschriftung nur aus Leerzeichen wurde als ε-Übergang gelesen.',
  },
  'label.oneSymbol': {
    en: 'The label <code>{label}</code> was read as one symbol. Declare the alphabet to have it read as a word.',
    de: 'Die Beschriftung <code>{label}</code> wurde als ein einziges Symbol gelesen. Geben Sie das Alphabet an, damit sie als Wort gelesen wird.',
  },
  'label.except': {
    en: 'No alphabet is declared, so <code>{label}</code> stands only for the other symbols in use.',
    de: 'Es ist kein Alphabet angegeben; <code>{label}</code> steht daher nur für die übrigen verwendeten Symbole.',
  },
  'label.blank': {
    en: 'The label <code>{label}</code> could be a choice or a word. Put commas between the symbols of a choice, and nothing between those of a word.',
    de: 'Die Beschriftung <code>{label}</code> kann eine Auswahl oder ein Wort sein. Setzen Sie bei einer Auswahl Kommas zwischen die Symbole, bei einem Wort nichts.',
  },
  'label.twoSplits': {
    en: 'The label <code>{label}</code> splits into symbols in more than one way. Use a transition for each symbol.',
    de: 'Die Beschriftung <code>{label}</code> lässt sich auf mehrere Arten in Symbole zerlegen. Verwenden Sie für jedes Symbol einen eigenen Übergang.',
  },
  'label.tooLong': {
    en: 'A label spells a word of more than {limit, number} characters.',
    de: 'Eine Beschriftung enthält ein Wort mit mehr als {limit, number} Zeichen.',
  },
  'grammar.empty': {
    en: 'The grammar has no productions.',
    de: 'Die Grammatik hat keine Produktionen.',
  },
  'grammar.notLinear': {
    en: 'The production <code>{left} → {right}</code> is context-free, but neither right- nor left-linear. A right side may have one variable, at its end or at its start.',
    de: 'Die Produktion <code>{left} → {right}</code> ist kontextfrei, aber weder rechts- noch linkslinear. Eine rechte Seite darf eine Variable haben, am Ende oder am Anfang.',
  },
  'grammar.alternatives': {
    en: 'The bars in <code>{left} → {right}</code> were read as “or”. JFLAP itself needs a row for each alternative.',
    de: 'Die Striche in <code>{left} → {right}</code> wurden als „oder“ gelesen. JFLAP selbst braucht für jede Alternative eine eigene Zeile.',
  },
  'grammar.undefined': {
    en: 'The variable <code>{variable}</code> has no production, so it yields no word.',
    de: 'Die Variable <code>{variable}</code> hat keine Produktion und erzeugt daher kein Wort.',
  },
  'grammar.start': {
    en: 'The start variable is <code>{variable}</code>, not <code>S</code>, because its production comes first.',
    de: 'Die Startvariable ist <code>{variable}</code>, nicht <code>S</code>, weil ihre Produktion an erster Stelle steht.',
  },
  'grammar.tooManyVariables': {
    en: 'The names of the variables are longer than {limit, number} characters in all.',
    de: 'Die Namen der Variablen sind zusammen länger als {limit, number} Zeichen.',
  },
  'noam.badLine': {
    en: '<code>{text}</code> is neither a heading such as <code>#states</code> nor a transition such as <code>p:a>q</code>.',
    de: '<code>{text}</code> ist weder eine Überschrift wie <code>#states</code> noch ein Übergang wie <code>p:a>q</code>.',
  },
  'dot.unexpected': {
    en: 'DOT does not allow <code>{text}</code> here. If it belongs to a name or a label, put that in double quotes.',
    de: 'DOT erlaubt hier kein <code>{text}</code>. Gehört es zu einem Namen oder einer Beschriftung, setzen Sie diese in doppelte Anführungszeichen.',
  },
  'dot.unclosed': {
    en: 'The <code>{text}</code> is never closed.',
    de: 'Das <code>{text}</code> wird nie geschlossen.',
  },
  'dot.cutOff': {
    en: 'The graph ends before its closing brace.',
    de: 'Der Graph endet vor seiner schließenden Klammer.',
  },
  'dot.undirected': {
    en: 'This is an undirected graph. An automaton is a <code>digraph</code> with <code>-></code> between its states.',
    de: 'Das ist ein ungerichteter Graph. Ein Automat ist ein <code>digraph</code> mit <code>-></code> zwischen seinen Zuständen.',
  },
  'dot.noStart': {
    en: 'The graph has no start state. Mark it with an arrow from a point: <code>start [shape=point]; start -> q0</code>.',
    de: 'Der Graph hat keinen Startzustand. Markieren Sie ihn mit einem Pfeil von einem Punkt aus: <code>start [shape=point]; start -> q0</code>.',
  },
  'dot.noAccepting': {
    en: 'No state is accepting. An accepting state has <code>shape=doublecircle</code>.',
    de: 'Es gibt keinen Endzustand. Ein Endzustand hat <code>shape=doublecircle</code>.',
  },
  'dot.noLabel': {
    en: 'Arrows without a label, such as that from <code>{from}</code> to <code>{to}</code>, were read as ε-moves.',
    de: 'Pfeile ohne Beschriftung, etwa der von <code>{from}</code> nach <code>{to}</code>, wurden als ε-Übergänge gelesen.',
  },
  'dot.visibleStart': {
    en: 'The node <code>{state}</code> was read as the tail of the start arrow, not as a state.',
    de: 'Der Knoten <code>{state}</code> wurde als Anfang des Startpfeils gelesen, nicht als Zustand.',
  },
  'dot.exitArrow': {
    en: 'States with an arrow that leads nowhere, such as <code>{state}</code>, were read as accepting.',
    de: 'Zustände mit einem Pfeil ins Leere, etwa <code>{state}</code>, wurden als Endzustände gelesen.',
  },
  'dot.lateDefault': {
    en: '<code>{state}</code> is not accepting, because <code>node [shape=doublecircle]</code> applies only to nodes first mentioned after it.',
    de: '<code>{state}</code> ist kein Endzustand, denn <code>node [shape=doublecircle]</code> gilt nur für Knoten, die erst danach zum ersten Mal vorkommen.',
  },
  'table.noHeading': {
    en: 'A table needs a first row with the symbols, and then a row for each state.',
    de: 'Eine Tabelle braucht eine erste Zeile mit den Symbolen und dann eine Zeile für jeden Zustand.',
  },
  'table.noStart': {
    en: 'The table has no start state. Put <code>-></code> before the name of one.',
    de: 'Die Tabelle hat keinen Startzustand. Schreiben Sie <code>-></code> vor den Namen eines Zustands.',
  },
  'table.noName': {
    en: 'The row does not start with the name of a state.',
    de: 'Die Zeile beginnt nicht mit dem Namen eines Zustands.',
  },
  'table.noColumn': {
    en: '<code>{text}</code> stands in a column that has no symbol above it.',
    de: '<code>{text}</code> steht in einer Spalte, über der kein Symbol steht.',
  },
  'table.cellCount': {
    en: 'The row has {count, plural, one {# cell} other {# cells}} after its state, but the table has {columns, plural, one {# column} other {# columns}} of symbols. Write <code>-</code> for no move, and put several states in braces.',
    de: 'Die Zeile hat nach ihrem Zustand {count, plural, one {# Zelle} other {# Zellen}}, die Tabelle aber {columns, plural, one {# Spalte} other {# Spalten}} für Symbole. Schreiben Sie <code>-</code>, wo es keinen Übergang gibt, und setzen Sie mehrere Zustände in geschweifte Klammern.',
  },
  'table.repeatedState': {
    en: 'The state <code>{state}</code> has a row already. Join the two rows, or rename one.',
    de: 'Der Zustand <code>{state}</code> hat schon eine Zeile. Fassen Sie beide Zeilen zusammen oder benennen Sie eine um.',
  },
  'table.repeatedColumn': {
    en: '<code>{symbol}</code> has two columns. Join them, or mend the heading.',
    de: '<code>{symbol}</code> hat zwei Spalten. Fassen Sie sie zusammen oder berichtigen Sie die Überschrift.',
  },
  'table.unknownState': {
    en: 'The state <code>{state}</code> has no row. Add one, or mend the name.',
    de: 'Der Zustand <code>{state}</code> hat keine Zeile. Fügen Sie eine hinzu oder berichtigen Sie den Namen.',
  },
  'table.mealyCell': {
    en: 'In the table of a Mealy machine, a cell holds a state and an output, such as <code>q/1</code>. <code>{text}</code> does not.',
    de: 'In der Tabelle eines Mealy-Automaten enthält eine Zelle einen Zustand und eine Ausgabe, etwa <code>q/1</code>. <code>{text}</code> tut das nicht.',
  },
  'table.skipped': {
    en: 'Line {line} was taken for a title and skipped.',
    de: 'Zeile {line} wurde für einen Titel gehalten und übergangen.',
  },
  'table.shortRow': {
    en: 'Line {line} has too few cells. The missing ones were read as no move.',
    de: 'Zeile {line} hat zu wenige Zellen. Die fehlenden wurden als „kein Übergang“ gelesen.',
  },
  'table.starAfter': {
    en: 'The star after <code>{state}</code> was read as the mark of an accepting state.',
    de: 'Der Stern nach <code>{state}</code> wurde als Markierung eines Endzustands gelesen.',
  },
  'convert.unknownFormat': {
    en: 'There is no format <code>{format}</code>. Choose one of {formats}.',
    de: 'Das Format <code>{format}</code> gibt es nicht. Wählen Sie eines von {formats}.',
  },
  'convert.mealyRegex': {
    en: 'A Mealy machine writes words and accepts none, so it has no regular expression.',
    de: 'Ein Mealy-Automat schreibt Wörter und akzeptiert keine; er hat daher keinen regulären Ausdruck.',
  },
  'convert.oneStart': {
    en: 'JFLAP allows one start state, so a new one was added, with ε-moves to the old ones.',
    de: 'JFLAP erlaubt nur einen Startzustand; daher wurde ein neuer mit ε-Übergängen zu den alten hinzugefügt.',
  },
  'convert.longSymbol': {
    en: 'JFLAP takes a symbol such as <code>{symbol}</code> for several, one for each character.',
    de: 'JFLAP hält ein Symbol wie <code>{symbol}</code> für mehrere, eines je Zeichen.',
  },
  'convert.notXml': {
    en: '<code>{text}</code> has a control character, which a JFLAP file cannot hold. Rename it, or choose another format.',
    de: '<code>{text}</code> enthält ein Steuerzeichen, das in einer JFLAP-Datei nicht stehen kann. Benennen Sie es um oder wählen Sie ein anderes Format.',
  },
  'convert.tooManyCells': {
    en: 'The table would have more than {limit, number} cells. Export the automaton as JSON instead.',
    de: 'Die Tabelle hätte mehr als {limit, number} Zellen. Exportieren Sie den Automaten stattdessen als JSON.',
  },
} satisfies Messages;
