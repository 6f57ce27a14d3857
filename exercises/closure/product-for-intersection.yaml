format: 1
kind: closure
title:
  en: Two DFAs at once
  de: Zwei DEAs zugleich
prompt:
  en: Build the product automaton for the intersection of the two languages. Name each state after its pair.
  de: Bauen Sie den Produktautomaten für den Schnitt der beiden Sprachen. Benennen Sie jeden Zustand nach seinem Paar.
difficulty: 1
tags: [product]
operation: intersection
alphabet: [a, b]
given:
  text: |
    | δ      | a | b |
    | -> * e | o | e |
    | o      | e | o |
second:
  text: |
    | δ    | a | b |
    | -> n | n | y |
    | * y  | n | y |
hints:
  - en: Both automata read each symbol, each on its side of the pair.
    de: Beide Automaten lesen jedes Symbol, jeder auf seiner Seite des Paars.
solution:
  en: All four pairs are reachable. Only in $(e,y)$ do both sides accept.
  de: Alle vier Paare sind erreichbar. Nur in $(e,y)$ akzeptieren beide Seiten.
samples:
  - verdict: correct
    answer:
      text: |
        | δ        | a     | b     |
        | -> (e,n) | (o,n) | (e,y) |
        | * (e,y)  | (o,n) | (e,y) |
        | (o,n)    | (e,n) | (o,y) |
        | (o,y)    | (e,n) | (o,y) |
  - verdict: incorrect
    answer:
      text: |
        | δ          | a     | b     |
        | -> * (e,n) | (o,n) | (e,y) |
        | * (e,y)    | (o,n) | (e,y) |
        | (o,n)      | (e,n) | (o,y) |
        | * (o,y)    | (e,n) | (o,y) |
