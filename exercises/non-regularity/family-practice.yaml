format: 1
kind: non-regularity
title:
  en: 'Separating suffixes: practice'
  de: Übung mit trennenden Suffixen
prompt:
  en: >-
    Show that the given language is not regular. Give a family of words in terms of $k$, and a
    suffix that separates the words for $k$ and $l$ whenever $k<l$. Write powers as in `a^k` or
    `a^(2k+1)`.
  de: >-
    Zeigen Sie, dass die gegebene Sprache nicht regulär ist. Geben Sie eine Familie von Wörtern in
    Abhängigkeit von $k$ an und ein Suffix, das die Wörter zu $k$ und $l$ für alle $k<l$ trennt.
    Schreiben Sie Potenzen wie `a^k` oder `a^(2k+1)`.
difficulty: 3
tags: [separating suffixes]
generate:
  size: 3
method: family
hints:
  - en: >-
      Let the family run through the first block, and let the suffix just meet the condition for one
      word.
    de: >-
      Lassen Sie die Familie den ersten Block durchlaufen, und erfüllen Sie mit dem Suffix die
      Bedingung für eines der Wörter ganz knapp.
solution:
  en: >-
    An automaton would have to remember the length of the first block. A suffix that only just fits
    one length does not fit the other.
  de: >-
    Ein Automat müsste sich die Länge des ersten Blocks merken. Ein Suffix, das zu einer Länge nur
    knapp passt, passt nicht zur anderen.
