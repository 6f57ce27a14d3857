format: 1
kind: language
title:
  en: An even number of 1s
  de: Gerade viele Einsen
prompt:
  en: Give a DFA for the words over $\{0,1\}$ with an even number of $1$s. Zero is even.
  de: >-
    Geben Sie einen DEA für die Wörter über $\{0,1\}$ mit gerade vielen Einsen an. Auch die Anzahl 0 ist gerade.
difficulty: 1
tags: [counting]
alphabet: [0, 1]
answer: dfa
reference:
  regex: 0*(10*10*)*
examples:
  accept: ['', 00, 0110]
  reject: [1, 0111]
hints:
  - en: A DFA cannot count all the $1$s. What is the least that it must know about their number?
    de: Ein DEA kann nicht alle Einsen zählen. Was muss er über ihre Anzahl mindestens wissen?
  - en: Think of a light switch. Which digit presses it, and which leaves it alone?
    de: Denken Sie an einen Lichtschalter. Welche Ziffer betätigt ihn, und welche lässt ihn in Ruhe?
solution:
  en: >-
    Two states say whether the number of $1$s so far is even or odd. A $1$ changes the state and a
    $0$ keeps it. The even state is the start and accepts.
  de: >-
    Zwei Zustände geben an, ob die Anzahl der bisherigen Einsen gerade oder ungerade ist. Eine $1$
    wechselt den Zustand, eine $0$ behält ihn bei. Der gerade Zustand ist Start- und Endzustand.
samples:
  - verdict: correct
    answer:
      text: |
        | δ        | 0    | 1    |
        | ->* even | even | odd  |
        |     odd  | odd  | even |
  # Zero does not count as even.
  - verdict: incorrect
    answer:
      text: |
        | δ       | 0    | 1    |
        | -> none | none | odd  |
        |    odd  | odd  | even |
        |  * even | even | odd  |
  # No 0 may stand between two 1s.
  - verdict: incorrect
    answer:
      text: |
        | δ        | 0    | 1    |
        | ->* even | even | odd  |
        |     odd  | -    | even |
