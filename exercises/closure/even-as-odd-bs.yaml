format: 1
kind: language
title:
  en: Even for a, odd for b
  de: Gerade viele a, ungerade viele b
prompt:
  en: >-
    Give a DFA for the words over $\{a,b\}$ with an even number of $a$s **and** an odd number of
    $b$s. Zero is even.
  de: >-
    Geben Sie einen DEA für die Wörter über $\{a,b\}$ mit gerade vielen $a$ **und** ungerade vielen
    $b$ an. Auch die Anzahl 0 ist gerade.
difficulty: 1
tags: [intersection, counting]
alphabet: [a, b]
answer: dfa
reference:
  regex: (b+ab*a)* ∩ a*b(a+ba*b)*
examples:
  accept: [b, aba, babab]
  reject: ['', ab, aabb]
hints:
  - en: Draw a DFA for each condition alone.
    de: Zeichnen Sie für jede der beiden Bedingungen einen eigenen DEA.
  - en: Run both at once. A state of your DFA must say where each of them is.
    de: >-
      Lassen Sie beide gleichzeitig laufen. Ein Zustand Ihres DEA muss angeben, wo jeder von ihnen
      steht.
solution:
  en: >-
    The product automaton has four states, one for each pair of parities. An $a$ flips the first
    parity and a $b$ the second. It starts at (even, even) and accepts at (even, odd).
  de: >-
    Der Produktautomat hat vier Zustände, einen für jedes Paar von Paritäten. Ein $a$ ändert die
    erste Parität, ein $b$ die zweite. Er startet bei (gerade, gerade) und akzeptiert bei (gerade,
    ungerade).
samples:
  - verdict: correct
    answer:
      text: |
        | δ     | a  | b  |
        | -> ee | oe | eo |
        |  * eo | oo | ee |
        |    oe | ee | oo |
        |    oo | eo | oe |
  # The union instead of the intersection.
  - verdict: incorrect
    answer:
      text: |
        | δ      | a  | b  |
        | ->* ee | oe | eo |
        |   * eo | oo | ee |
        |     oe | ee | oo |
        |   * oo | eo | oe |
