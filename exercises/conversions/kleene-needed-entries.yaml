format: 1
kind: kleene-table
title:
  en: "Kleene's table: only what is needed"
  de: 'Kleene-Tabelle: nur das Nötige'
prompt:
  en: >-
    Fill in Kleene's table. $R(i,j,k)$ describes the words that lead from state $i$ to state $j$
    with no state above $k$ in between. Then give an expression for the automaton's language.
  de: >-
    Füllen Sie die Tabelle nach Kleene aus. $R(i,j,k)$ beschreibt die Wörter, die von Zustand $i$ zu
    Zustand $j$ führen, ohne Zwischenzustand mit einer Nummer größer als $k$. Geben Sie dann einen
    Ausdruck für die Sprache des Automaten an.
difficulty: 4
tags: [Kleene's method]
alphabet: [a, b]
given:
  automaton:
    states: ['1', '2', '3']
    start: ['1']
    accept: ['3']
    transitions:
      - ['1', a, '2']
      - ['2', b, '2']
      - ['2', a, '3']
      - ['3', b, '1']
entries: needed
hints:
  - en: Round 0 lists single transitions, and has $\varepsilon$ on its diagonal.
    de: Runde 0 enthält einzelne Übergänge und hat $\varepsilon$ auf der Diagonale.
  - en: 'Simplify as you go: $(\varepsilon+E)^*=E^*$, and $\emptyset E=\emptyset$.'
    de: 'Vereinfachen Sie unterwegs: $(\varepsilon+E)^*=E^*$ und $\emptyset E=\emptyset$.'
solution:
  en: >-
    The result needs only $R(1,3,2)=ab^*a$ and $R(3,3,2)=\varepsilon+bab^*a$ from round 2. It is
    $ab^*a(bab^*a)^*$.
  de: >-
    Das Ergebnis braucht aus Runde 2 nur $R(1,3,2)=ab^*a$ und $R(3,3,2)=\varepsilon+bab^*a$. Es
    lautet $ab^*a(bab^*a)^*$.
samples:
  - verdict: correct
    answer:
      rounds:
        - - [ε, a, ∅]
          - [∅, ε+b, a]
          - [b, ∅, ε]
        - - ['', a, ∅]
          - ['', ε+b, a]
          - ['', ba, ε]
        - - ['', '', ab*a]
          - ['', '', '']
          - ['', '', ε+bab*a]
        - - ['', '', ab*a(bab*a)*]
      expression: ab*a(bab*a)*
  # The result alone.
  - verdict: incorrect
    answer:
      expression: ab*a(bab*a)*
