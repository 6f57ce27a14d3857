format: 1
kind: expression-to-nfa
title:
  en: 'Inductive construction: practice'
  de: Übung zur induktiven Konstruktion
prompt:
  en: >-
    Build the ε-NFA for the given expression by induction, as in your book. Keep every state and
    ε-move that the rules add.
  de: >-
    Bauen Sie den ε-NEA zum gegebenen Ausdruck induktiv auf, wie in Ihrem Buch. Behalten Sie alle
    Zustände und ε-Übergänge, die die Regeln hinzufügen.
difficulty: 3
tags: [inductive construction]
generate:
  size: 3
hints:
  - en: Start with one small automaton for each occurrence of a symbol, and work outwards.
    de: >-
      Beginnen Sie mit einem kleinen Automaten für jedes Vorkommen eines Symbols, und arbeiten Sie
      sich nach außen.
solution:
  en: >-
    Each operator joins the automata of its parts by its own rule, and changes nothing inside them.
  de: >-
    Jeder Operator verbindet die Automaten seiner Teile nach seiner eigenen Regel und ändert nichts
    in ihrem Inneren.
