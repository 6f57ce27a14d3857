format: 1
kind: language
title:
  en: Both counts even
  de: Beide Anzahlen gerade
prompt:
  en: >-
    Give a regular expression for the words over $\{a,b\}$ with an even number of $a$s and an even
    number of $b$s. Zero is even.
  de: >-
    Geben Sie einen regulären Ausdruck für die Wörter über $\{a,b\}$ mit gerade vielen $a$ und
    gerade vielen $b$ an. Auch die Anzahl 0 ist gerade.
difficulty: 5
tags: [counting]
alphabet: [a, b]
answer: regex
reference:
  regex: (aa+bb+(ab+ba)(aa+bb)*(ab+ba))*
examples:
  accept: ['', aa, abba, abbbab]
  reject: [ab, aab]
hints:
  - en: Such a word has even length. Read it two letters at a time.
    de: Ein solches Wort hat gerade Länge. Lesen Sie es in Schritten von zwei Buchstaben.
  - en: >-
      After each pair, the counts are both even or both odd. Which pairs switch between these two
      cases?
    de: >-
      Nach jedem Paar sind die Anzahlen beide gerade oder beide ungerade. Welche Paare wechseln
      zwischen diesen beiden Fällen?
solution:
  en: >-
    The pairs $aa$ and $bb$ keep both parities, while $ab$ and $ba$ flip both. So the mixed pairs
    must be even in number: $(aa+bb+(ab+ba)(aa+bb)^*(ab+ba))^*$.
  de: >-
    Die Paare $aa$ und $bb$ erhalten beide Paritäten, $ab$ und $ba$ ändern beide. Also muss es
    gerade viele gemischte Paare geben: $(aa+bb+(ab+ba)(aa+bb)^*(ab+ba))^*$.
samples:
  - verdict: correct
    answer:
      regex: (aa+bb)*((ab+ba)(aa+bb)*(ab+ba)(aa+bb)*)*
  # Equal letters have to be neighbours.
  - verdict: incorrect
    answer:
      regex: (aa+bb)*
  # Nothing may stand between two mixed pairs.
  - verdict: incorrect
    answer:
      regex: (aa+bb+abab+abba+baab+baba)*
