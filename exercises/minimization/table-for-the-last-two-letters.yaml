format: 1
kind: table-filling
title:
  en: Remember less
  de: Weniger merken
prompt:
  en: Minimize the DFA by table filling. For each pair that gets marked, give its round and a word that separates it. Round 0 marks the pairs of an accepting and a rejecting state, and each later round builds only on those before it. Then give the classes and the quotient automaton.
  de: Minimieren Sie den DEA mit dem Markierungsalgorithmus. Geben Sie für jedes markierte Paar die Runde und ein trennendes Wort an. Runde 0 markiert die Paare aus einem End- und einem Nichtendzustand, und jede spätere Runde baut nur auf den früheren auf. Geben Sie dann die Klassen und den Äquivalenzklassenautomaten an.
difficulty: 3
tags: [table-filling]
alphabet: [a, b]
given:
  text: |
    | δ    | a  | b  |
    | -> ε | a  | b  |
    | a    | aa | ab |
    | b    | ba | bb |
    | aa   | aa | ab |
    | * ab | ba | bb |
    | ba   | aa | ab |
    | bb   | ba | bb |
hints:
  - en: Which states does $b$ take to $ab$?
    de: Welche Zustände führt $b$ nach $ab$?
solution:
  en: Round 0 marks six pairs, round 1 nine by the word $b$, and round 2 none. The classes are $\{\varepsilon,b,bb\}$, $\{a,aa,ba\}$ and $\{ab\}$.
  de: Runde 0 markiert sechs Paare, Runde 1 neun durch das Wort $b$, Runde 2 keines. Die Klassen sind $\{\varepsilon,b,bb\}$, $\{a,aa,ba\}$ und $\{ab\}$.
samples:
  - verdict: correct
    answer:
      pairs:
        - { pair: [ε, ab], mark: 0 }
        - { pair: [a, ab], mark: 0 }
        - { pair: [b, ab], mark: 0 }
        - { pair: [aa, ab], mark: 0 }
        - { pair: [ba, ab], mark: 0 }
        - { pair: [bb, ab], mark: 0 }
        - { pair: [ε, a], mark: 1, word: b }
        - { pair: [ε, aa], mark: 1, word: b }
        - { pair: [ε, ba], mark: 1, word: b }
        - { pair: [b, a], mark: 1, word: b }
        - { pair: [b, aa], mark: 1, word: b }
        - { pair: [b, ba], mark: 1, word: b }
        - { pair: [bb, a], mark: 1, word: b }
        - { pair: [bb, aa], mark: 1, word: b }
        - { pair: [bb, ba], mark: 1, word: b }
      classes: [ε b bb, a aa ba, ab]
      quotient:
        text: |
          | δ    | a | b |
          | -> x | y | x |
          | y    | y | z |
          | * z  | y | x |
  - verdict: incorrect
    answer:
      pairs:
        - { pair: [ε, ab], mark: 0 }
        - { pair: [a, ab], mark: 0 }
        - { pair: [b, ab], mark: 0 }
        - { pair: [aa, ab], mark: 0 }
        - { pair: [ba, ab], mark: 0 }
        - { pair: [bb, ab], mark: 0 }
      classes: [ε a b aa ba bb, ab]
