format: 1
kind: table-filling
title:
  en: A table in three rounds
  de: Eine Tabelle in drei Runden
prompt:
  en: Minimize the DFA by table filling. For each pair that gets marked, give its round and a word that separates it. Round 0 marks the pairs of an accepting and a rejecting state, and each later round builds only on those before it. Then give the classes and the quotient automaton.
  de: Minimieren Sie den DEA mit dem Markierungsalgorithmus. Geben Sie für jedes markierte Paar die Runde und ein trennendes Wort an. Runde 0 markiert die Paare aus einem End- und einem Nichtendzustand, und jede spätere Runde baut nur auf den früheren auf. Geben Sie dann die Klassen und den Äquivalenzklassenautomaten an.
difficulty: 4
tags: [table-filling]
alphabet: [a, b]
given:
  text: |
    | δ    | a | b |
    | -> 0 | 1 | 4 |
    | 1    | 2 | 0 |
    | 2    | 3 | 4 |
    | * 3  | 3 | 3 |
    | 4    | 5 | 0 |
    | 5    | 2 | 4 |
hints:
  - en: How many $a$s does each state need to reach 3?
    de: Wie viele $a$ braucht jeder Zustand bis zur 3?
solution:
  en: The word $a$ sets 2 apart in round 1, and $aa$ separates 1 and 5 from 0 and 4 in round 2. The quotient counts up to three $a$s in a row.
  de: Das Wort $a$ sondert in Runde 1 die 2 ab, und $aa$ trennt in Runde 2 die Zustände 1 und 5 von 0 und 4. Der Äquivalenzklassenautomat zählt bis zu drei $a$ in Folge.
samples:
  - verdict: correct
    answer:
      pairs:
        - { pair: [0, 3], mark: 0 }
        - { pair: [1, 3], mark: 0 }
        - { pair: [2, 3], mark: 0 }
        - { pair: [4, 3], mark: 0 }
        - { pair: [5, 3], mark: 0 }
        - { pair: [0, 2], mark: 1, word: a }
        - { pair: [1, 2], mark: 1, word: a }
        - { pair: [4, 2], mark: 1, word: a }
        - { pair: [5, 2], mark: 1, word: a }
        - { pair: [0, 1], mark: 2, word: aa }
        - { pair: [0, 5], mark: 2, word: aa }
        - { pair: [4, 1], mark: 2, word: aa }
        - { pair: [4, 5], mark: 2, word: aa }
      classes: [0 4, 1 5, 2, 3]
      quotient:
        text: |
          | δ    | a | b |
          | -> x | y | x |
          | y    | z | x |
          | z    | t | x |
          | * t  | t | t |
  - verdict: incorrect
    answer:
      pairs:
        - { pair: [0, 3], mark: 0 }
        - { pair: [1, 3], mark: 0 }
        - { pair: [2, 3], mark: 0 }
        - { pair: [4, 3], mark: 0 }
        - { pair: [5, 3], mark: 0 }
        - { pair: [0, 2], mark: 1, word: a }
        - { pair: [1, 2], mark: 1, word: a }
        - { pair: [4, 2], mark: 1, word: a }
        - { pair: [5, 2], mark: 1, word: a }
      classes: [0 1 4 5, 2, 3]
