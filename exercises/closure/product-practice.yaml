format: 1
kind: closure
title:
  en: Practice with products
  de: Übung mit Produktautomaten
prompt:
  en: Build the product automaton for the intersection of the two languages. Name each state after its pair.
  de: Bauen Sie den Produktautomaten für den Schnitt der beiden Sprachen. Benennen Sie jeden Zustand nach seinem Paar.
difficulty: 2
tags: [product]
generate:
  size: 2
operation: intersection
hints:
  - en: Begin with the pair of the start states, and add only the pairs that appear.
    de: Beginnen Sie mit dem Paar der Startzustände, und nehmen Sie nur die Paare auf, die auftreten.
solution:
  en: Each side of a pair moves in its own automaton. A pair accepts if both sides do.
  de: Jede Seite eines Paars bewegt sich in ihrem eigenen Automaten. Ein Paar ist Endzustand, wenn beide Seiten es sind.
