format: 1
kind: kleene-table
title:
  en: "Kleene's table: there and back"
  de: 'Kleene-Tabelle: hin und zurück'
prompt:
  en: >-
    Fill in Kleene's table. $R(i,j,k)$ describes the words that lead from state $i$ to state $j$
    with no state above $k$ in between. Then give an expression for the automaton's language.
  de: >-
    Füllen Sie die Tabelle nach Kleene aus. $R(i,j,k)$ beschreibt die Wörter, die von Zustand $i$ zu
    Zustand $j$ führen, ohne Zwischenzustand mit einer Nummer größer als $k$. Geben Sie dann einen
    Ausdruck für die Sprache des Automaten an.
difficulty: 3
tags: [Kleene's method]
alphabet: [a, b]
given:
  automaton:
    states: ['1', '2']
    start: ['1']
    accept: ['1']
    transitions:
      - ['1', b, '1']
      - ['1', a, '2']
      - ['2', a, '1']
      - ['2', b, '2']
hints:
  - en: Round 0 lists single transitions, and has $\varepsilon$ on its diagonal.
    de: Runde 0 enthält einzelne Übergänge und hat $\varepsilon$ auf der Diagonale.
  - en: From round 1 on, a path from 2 to 2 may visit state 1.
    de: Ab Runde 1 darf ein Pfad von 2 nach 2 den Zustand 1 besuchen.
solution:
  en: In round 1, state 2 gains the round trip $ab^*a$. So $R(1,1,2)=b^*+b^*a(b+ab^*a)^*ab^*$.
  de: >-
    In Runde 1 erhält Zustand 2 den Rundweg $ab^*a$. Also ist $R(1,1,2)=b^*+b^*a(b+ab^*a)^*ab^*$.
samples:
  - verdict: correct
    answer:
      rounds:
        - - [ε+b, a]
          - [a, ε+b]
        - - [b*, b*a]
          - [ab*, ε+b+ab*a]
        - - [(b+ab*a)*, b*a(b+ab*a)*]
          - [(b+ab*a)*ab*, (b+ab*a)*]
      expression: (b+ab*a)*
  # The round trip is missed.
  - verdict: incorrect
    answer:
      rounds:
        - - [ε+b, a]
          - [a, ε+b]
        - - [b*, b*a]
          - [ab*, ε+b]
        - - [b*+b*ab*ab*, b*ab*]
          - [b*ab*, b*]
      expression: b*+b*ab*ab*
