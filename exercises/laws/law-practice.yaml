format: 1
kind: law
title:
  en: 'Laws: practice'
  de: Übung mit Gesetzen
prompt:
  en: >-
    Which of these laws hold for all languages? For each that fails, give a language for each
    variable, and a word that is then in only one side.
  de: >-
    Welche dieser Gesetze gelten für alle Sprachen? Geben Sie für jedes falsche eine Sprache zu
    jeder Variablen an und ein Wort, das dann nur in einer Seite liegt.
difficulty: 3
tags: [laws]
generate:
  size: 2
hints:
  - en: >-
      Let each variable stand for a symbol of its own, and compare the shortest words of both sides.
    de: >-
      Setzen Sie für jede Variable ein eigenes Symbol ein, und vergleichen Sie die kürzesten Wörter
      beider Seiten.
solution:
  en: >-
    Such a law holds for all languages exactly if it holds with a symbol of its own for each
    variable.
  de: >-
    Ein solches Gesetz gilt genau dann für alle Sprachen, wenn es mit einem eigenen Symbol für jede
    Variable gilt.
