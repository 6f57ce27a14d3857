format: 1
kind: simplification
title:
  en: 'Simplifying: practice'
  de: Übung zum Vereinfachen
prompt:
  en: Give an expression for the same language that is within the stated length.
  de: Geben Sie einen Ausdruck für dieselbe Sprache an, der die angegebene Länge einhält.
difficulty: 3
tags: [simplification]
generate:
  size: 3
hints:
  - en: Work from the inside out. Look for parts that another part already covers.
    de: Arbeiten Sie von innen nach außen. Suchen Sie Teile, die ein anderer Teil schon abdeckt.
solution:
  en: >-
    Drop repeated alternatives and the units $\varepsilon$ and $\emptyset$, factor out what is
    common, and remove what a star already provides.
  de: >-
    Streichen Sie wiederholte Alternativen und die neutralen Elemente $\varepsilon$ und $\emptyset$,
    klammern Sie Gemeinsames aus, und entfernen Sie, was ein Stern ohnehin liefert.
