format: 1
kind: nerode-classes
title:
  en: 'Nerode classes: practice'
  de: Übung zu Nerode-Klassen
prompt:
  en: >-
    Consider the language of the given expression. Give the index, a word from each Nerode class,
    and a suffix that separates each two classes.
  de: >-
    Betrachten Sie die Sprache des gegebenen Ausdrucks. Geben Sie den Index an, ein Wort aus jeder
    Nerode-Klasse und zu je zwei Klassen ein trennendes Suffix.
difficulty: 3
tags: [Nerode classes]
generate:
  size: 3
parts: [representatives, suffixes, index]
hints:
  - en: What must you remember of a word to know how it can go on?
    de: Was müssen Sie sich von einem Wort merken, um zu wissen, wie es weitergehen kann?
  - en: Words that can never be completed form a class too.
    de: Auch Wörter, die sich nie mehr vervollständigen lassen, bilden eine Klasse.
solution:
  en: >-
    Start with the empty word, and append each symbol to each representative until no new class
    appears. The classes are the states of the minimal complete DFA.
  de: >-
    Beginnen Sie mit dem leeren Wort, und hängen Sie an jeden Repräsentanten jedes Symbol an, bis
    keine neue Klasse mehr entsteht. Die Klassen sind die Zustände des minimalen vollständigen DEA.
