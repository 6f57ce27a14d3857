format: 1
kind: kleene-table
title:
  en: "Kleene's table: practice"
  de: Übung zur Kleene-Tabelle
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
generate:
  size: 3
entries: needed
hints:
  - en: Round 0 lists single transitions, and has $\varepsilon$ on its diagonal.
    de: Runde 0 enthält einzelne Übergänge und hat $\varepsilon$ auf der Diagonale.
  - en: 'Simplify as you go: $(\varepsilon+E)^*=E^*$, and $\emptyset E=\emptyset$.'
    de: 'Vereinfachen Sie unterwegs: $(\varepsilon+E)^*=E^*$ und $\emptyset E=\emptyset$.'
solution:
  en: >-
    Each round allows one more state in between:
    $R(i,j,k)=R(i,j,k-1)+R(i,k,k-1)R(k,k,k-1)^*R(k,j,k-1)$.
  de: >-
    Jede Runde erlaubt einen Zwischenzustand mehr:
    $R(i,j,k)=R(i,j,k-1)+R(i,k,k-1)R(k,k,k-1)^*R(k,j,k-1)$.
