import type { Messages } from '../locale';

export const kleeneTableMessages = {
  'kleene.entry': {
    en: 'the entry R({i},{j},{k})',
    de: 'der Eintrag R({i},{j},{k})',
  },
  'kleene.meaning': {
    en: 'leads from state {i} to state {j} {k, plural, =0 {with no state in between} other {with no state above # in between}}',
    de: 'führt von Zustand {i} zu Zustand {j}{k, plural, =0 {, ohne Zwischenzustand} other { und hat dabei keinen Zwischenzustand mit einer Nummer größer als #}}',
  },
  'kleene.hint': {
    en: '{k, plural, =0 {Round 0 has the labels of single transitions, and also ε where i = j.} other {Use the round before: R({i},{j},{before}) + R({i},{k},{before}) R({k},{k},{before})* R({k},{j},{before}).}}',
    de: '{k, plural, =0 {In Runde 0 stehen die Beschriftungen einzelner Übergänge, und zusätzlich ε, wenn i = j ist.} other {Nutzen Sie die Runde davor: R({i},{j},{before}) + R({i},{k},{before}) R({k},{k},{before})* R({k},{j},{before}).}}',
  },
} satisfies Messages;
