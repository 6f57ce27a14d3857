format: 1
kind: state-elimination
title:
  en: 'State elimination: practice'
  de: Übung zur Zustandselimination
prompt:
  en: >-
    Turn the automaton into an expression by state elimination. Remove the states in any order, and
    give the edges that change each time.
  de: >-
    Wandeln Sie den Automaten durch Zustandselimination in einen Ausdruck um. Entfernen Sie die
    Zustände in beliebiger Reihenfolge, und geben Sie jeweils die Kanten an, die sich ändern.
difficulty: 3
tags: [state elimination]
generate:
  size: 2
hints:
  - en: Pair every edge into the state with every edge out of it, and put its loop between them.
    de: >-
      Kombinieren Sie jede Kante in den Zustand mit jeder Kante aus ihm heraus, und setzen Sie seine
      Schleife dazwischen.
solution:
  en: >-
    Removing $s$ turns the edge from $p$ to $q$ into $R(p,q)+R(p,s)R(s,s)^*R(s,q)$, also where $p=q$.
  de: >-
    Das Entfernen von $s$ macht aus der Kante von $p$ nach $q$ den Ausdruck
    $R(p,q)+R(p,s)R(s,s)^*R(s,q)$, auch für $p=q$.
