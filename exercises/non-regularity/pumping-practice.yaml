format: 1
kind: non-regularity
title:
  en: 'Pumping: practice'
  de: Übung zum Pumpen
prompt:
  en: >-
    Show that the given language is not regular. Play the pumping game: give a word $w$ of the
    language in terms of $p$, with $|w|\ge p$. The grader splits it as $xyz$ with $|xy|\le p$ and
    $y\ne\varepsilon$. Give an $i$ for which $xy^iz$ is not in the language; it may depend on `p`,
    `|x|`, `|y|`, `|z|` and `|w|`.
  de: >-
    Zeigen Sie, dass die gegebene Sprache nicht regulär ist. Spielen Sie das Pumping-Spiel: Geben
    Sie ein Wort $w$ der Sprache in Abhängigkeit von $p$ an, mit $|w|\ge p$. Der Gegner zerlegt es
    in $xyz$ mit $|xy|\le p$ und $y\ne\varepsilon$. Geben Sie ein $i$ an, für das $xy^iz$ nicht in
    der Sprache liegt; es darf von `p`, `|x|`, `|y|`, `|z|` und `|w|` abhängen.
difficulty: 3
tags: [pumping lemma]
generate:
  size: 4
method: pumping
hints:
  - en: Begin the word with $p$ equal symbols, so that you know what $y$ is made of.
    de: Beginnen Sie das Wort mit $p$ gleichen Symbolen, damit Sie wissen, woraus $y$ besteht.
solution:
  en: >-
    If $y$ lies in the first block, pumping changes that block alone, and the others no longer fit
    it.
  de: >-
    Liegt $y$ im ersten Block, so ändert das Pumpen nur diesen Block, und die übrigen passen nicht
    mehr dazu.
