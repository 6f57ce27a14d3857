format: 1
kind: table-filling
title:
  en: Practice with table filling
  de: Übung zum Markierungsalgorithmus
prompt:
  en: Minimize the DFA by table filling. For each pair that gets marked, give its round and a word that separates it. Round 0 marks the pairs of an accepting and a rejecting state, and each later round builds only on those before it. Then give the classes and the quotient automaton.
  de: Minimieren Sie den DEA mit dem Markierungsalgorithmus. Geben Sie für jedes markierte Paar die Runde und ein trennendes Wort an. Runde 0 markiert die Paare aus einem End- und einem Nichtendzustand, und jede spätere Runde baut nur auf den früheren auf. Geben Sie dann die Klassen und den Äquivalenzklassenautomaten an.
difficulty: 2
tags: [table-filling]
generate:
  size: 2
hints:
  - en: If a symbol sends a pair to a marked one, put that symbol in front of the marked pair’s word.
    de: Führt ein Symbol ein Paar in ein markiertes, so setzen Sie dieses Symbol vor das Wort des markierten Paars.
solution:
  en: Go on until a round marks nothing. The unmarked pairs give the classes, and each class moves as its members do.
  de: Machen Sie weiter, bis eine Runde nichts mehr markiert. Die unmarkierten Paare ergeben die Klassen, und jede Klasse hat die Übergänge ihrer Elemente.
