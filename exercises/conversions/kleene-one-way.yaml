format: 1
kind: kleene-table
title:
  en: "Kleene's table: one way"
  de: 'Kleene-Tabelle: eine Richtung'
prompt:
  en: >-
    Fill in Kleene's table. $R(i,j,k)$ describes the words that lead from state $i$ to state $j$
    with no state above $k$ in between. Then give an expression for the automaton's language.
  de: >-
    Füllen Sie die Tabelle nach Kleene aus. $R(i,j,k)$ beschreibt die Wörter, die von Zustand $i$ zu
    Zustand $j$ führen, ohne Zwischenzustand mit einer Nummer größer als $k$. Geben Sie dann einen
    Ausdruck für die Sprache des Automaten an.
difficulty: 2
tags: [Kleene's method]
alphabet: ['0', '1']
given:
  automaton:
    states: ['1', '2']
    start: ['1']
    accept: ['2']
    transitions:
      - ['1', '1', '1']
      - ['1', '0', '2']
      - ['2', '0', '2']
      - ['2', '1', '2']
hints:
  - en: Round 0 lists single transitions, and has $\varepsilon$ on its diagonal.
    de: Runde 0 enthält einzelne Übergänge und hat $\varepsilon$ auf der Diagonale.
  - en: 'Simplify as you go: $(\varepsilon+E)^*=E^*$, and $\emptyset E=\emptyset$.'
    de: 'Vereinfachen Sie unterwegs: $(\varepsilon+E)^*=E^*$ und $\emptyset E=\emptyset$.'
solution:
  en: >-
    Passing through state 1 gives $R(1,2,1)=1^*0$. Passing through state 2 adds its loop:
    $R(1,2,2)=1^*0(0+1)^*$.
  de: >-
    Pfade durch Zustand 1 ergeben $R(1,2,1)=1^*0$. Pfade durch Zustand 2 ergänzen dessen Schleife:
    $R(1,2,2)=1^*0(0+1)^*$.
samples:
  - verdict: correct
    answer:
      rounds:
        - - [ε+1, '0']
          - [∅, ε+0+1]
        - - [1*, 1*0]
          - [∅, ε+0+1]
        - - [1*, 1*0(0+1)*]
          - [∅, (0+1)*]
      expression: 1*0(0+1)*
  # ε is missing from the diagonal.
  - verdict: incorrect
    answer:
      rounds:
        - - ['1', '0']
          - [∅, 0+1]
        - - [11*, 1*0]
          - [∅, 0+1]
        - - [11*, 1*0(0+1)*]
          - [∅, (0+1)(0+1)*]
      expression: 1*0(0+1)*
