// Every way to write an operator or a constant. The parser, the printer and the help read this.

/** Single characters, the usual one first. Full-width and styled forms are folded into these. */
export const SIGNS = {
  union: '|∪∣∨⋃⋁│┃¦ǀ❘⏐⎮',
  concat: '·⋅∘.∙•◦○°⸱・‧',
  star: '*∗⋆⁎✱✲✳✶✻★☆٭⚹',
  optional: '?',
  epsilon: 'ελΛ∈∊ɛƐЄєԑ϶€!$',
  empty: '∅Ø⌀øφΦ⦰⊘ɸФф',
  any: 'Σ∑Ʃ⅀',
  ellipsis: '…⋯‥',
  intersection: '∩&∧⋂',
  difference: '∖⧵-',
  complement: '¬∁~',
} as const;

export type Meaning = keyof typeof SIGNS;

/** Spellings in letters. They need a declared alphabet: without one, every letter is a symbol. */
export const WORDS: ReadonlyMap<string, Meaning> = new Map([
  ...spelt('union', 'U u or OR oder'),
  ...spelt('epsilon', 'eps e epsilon lambda Eps Epsilon Lambda EPS EPSILON LAMBDA'),
  ...spelt('empty', 'empty emptyset phi Phi'),
  ...spelt('any', 'Sigma sigma SIGMA'),
]);

/** LaTeX commands are ways to type a character, so `\lambda` is a symbol wherever `λ` is one. */
export const COMMANDS: ReadonlyMap<string, string> = new Map([
  ...spelt('∪', 'cup bigcup union'),
  ...spelt('∣', 'mid vert lvert rvert textbar'),
  ...spelt('∨', 'lor vee'),
  ...spelt('·', 'cdot cdotp centerdot textperiodcentered'),
  ...spelt('∘', 'circ'),
  ...spelt('∙', 'bullet'),
  ...spelt('∗', 'ast textasteriskcentered'),
  ...spelt('⋆', 'star'),
  ...spelt('ε', 'varepsilon epsilon eps textepsilon upepsilon upvarepsilon'),
  ...spelt('λ', 'lambda uplambda textlambda'),
  ...spelt('Λ', 'Lambda varLambda'),
  ...spelt('∈', 'in'),
  ...spelt('∅', 'emptyset varnothing empty'),
  ...spelt('Ø', 'O'),
  ...spelt('ø', 'o'),
  ...spelt('φ', 'phi varphi'),
  ...spelt('Φ', 'Phi varPhi'),
  ...spelt('Σ', 'Sigma varSigma'),
  ...spelt('∑', 'sum'),
  ...spelt('…', 'ldots dots cdots dotsb dotsc dotsm dotso textellipsis'),
  ...spelt('∩', 'cap bigcap'),
  ...spelt('∧', 'land wedge'),
  ...spelt('∖', 'setminus smallsetminus backslash'),
  ...spelt('¬', 'neg lnot'),
  ...spelt('∁', 'complement'),
  ...spelt('{', 'lbrace textbraceleft'),
  ...spelt('}', 'rbrace textbraceright'),
  ...spelt('[', 'lbrack'),
  ...spelt(']', 'rbrack'),
  ...spelt('(', 'lparen'),
  ...spelt(')', 'rparen'),
  ...spelt('^', 'textasciicircum'),
  ...spelt('≤', 'le leq'),
  ...spelt('≥', 'ge geq'),
  ...paired('alpha beta gamma delta zeta eta theta iota kappa mu nu xi pi', 'αβγδζηθικμνξπ'),
  ...paired('rho sigma tau chi psi omega Gamma Delta Omega ss', 'ρστχψωΓΔΩß'),
]);

/** Commands that only choose the type of their argument. */
export const FONT_COMMANDS = new Set(
  listed(`text texttt textrm textbf textit textsf textsc textnormal textup emph mbox hbox
    mathtt mathrm mathbf mathit mathsf mathnormal mathcal mathbb mathord mathbin mathrel mathop
    boldsymbol bm pmb operatorname ensuremath underline boxed`),
);

/** Commands that only choose the size or type of what follows. */
export const STYLE_COMMANDS = new Set(
  listed(`left right middle big bigl bigr bigm Big Bigl Bigr Bigm bigg biggl biggr biggm
    Bigg Biggl Biggr Biggm displaystyle textstyle scriptstyle tt rm bf it sf limits nolimits`),
);

export const BLANK_COMMANDS = new Set(
  listed('quad qquad enspace thinspace medspace thickspace space newline allowbreak'),
);

/** Commands that are an operator around their argument, with what stands for their braces. */
export const ENCLOSING_COMMANDS = new Map<string, readonly [string, string]>([
  ...spelt(['(', ')^{∁}'], 'overline bar'),
  ...spelt(['^{', '}'], 'textsuperscript'),
  ...spelt(['{', '}'], 'set Set'),
]);

/** HTML's names for characters, which Markdown knows too. Most are those of `COMMANDS`. */
export const ENTITIES: ReadonlyMap<string, string> = new Map([
  ...COMMANDS,
  ...paired('plus sdot middot lowast epsi hellip not or and', '+⋅·∗ε…¬∨∧'),
  ...paired('amp lt gt nbsp Oslash oslash verbar', '&<>\u00a0Øø|'),
]);

/** What may follow `^` besides a number, a star, `+` and `?`. */
export const EXPONENTS = { reverse: listed('R r rev'), complement: listed('c C ∁') };

export const SUPERSCRIPT_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Spellings of ε that could well be something else. */
export const WEAK_EPSILONS: ReadonlySet<string> = new Set('e!$∈€');

/** Word processors save text in the Symbol font as private characters, from U+F020 on. */
const SYMBOL_FONT = [
  ...[...' ()*+,.0123456789?[]{|}'].map((sign) => [sign.charCodeAt(0), sign] as const),
  ...[...'FLSefjl'].map((key, index) => [key.charCodeAt(0), 'ΦΛΣεφφλ'[index]] as const),
  ...[0xb7, 0xbc, 0xc6, 0xc7, 0xc8, 0xce, 0xd7, 0xd8, 0xda, 0xe5].map(
    (code, index) => [code, '•…∅∩∪∈⋅¬∨∑'[index]] as const,
  ),
];

/** Forms of a character that Unicode's normalization leaves alone. */
export const LOOK_ALIKES: ReadonlyMap<string, string> = new Map([
  ...spelt('-', '‐ ‑ ‒ – — ― −'),
  ...spelt('^', 'ˆ ˄ ⌃'),
  ...spelt('+', '➕ ✚ ᐩ'),
  ...spelt('(', '〖 ❨ ❪ ⟮'),
  ...spelt(')', '〗 ❩ ❫ ⟯'),
  ...paired('【 】 ❴ ❵ 、', '[]{},'),
  ...SYMBOL_FONT.map(([code, sign]) => [String.fromCharCode(0xf000 + code), sign] as const),
]);

/** A blank that is never a symbol, even where the ordinary one is. */
export const THIN_BLANK = '\u2009';

/** Each opening quotation mark, with those that may close it. */
export const QUOTES: ReadonlyMap<string, string> = new Map([
  ...spelt("'‘’", "' ‘ ’ ‚"),
  ...spelt('"“”', '" “ ” „'),
  ...spelt('«»', '« »'),
]);

/** These stay operators even where they are declared, so as symbols they need quotes. */
export const RESERVED = '()[]{}|+*?^\\\'"';

export const MEANING_OF_SIGN: ReadonlyMap<string, Meaning> = new Map(
  meanings().flatMap((meaning) => [...SIGNS[meaning]].map((sign) => [sign, meaning] as const)),
);

function meanings(): Meaning[] {
  return Object.keys(SIGNS).filter((key): key is Meaning => key in SIGNS);
}

function listed(names: string): string[] {
  return names.split(/\s+/);
}

function spelt<const Value>(value: Value, names: string): [string, Value][] {
  return listed(names).map((name) => [name, value]);
}

function paired(names: string, characters: string): [string, string][] {
  return listed(names).map((name, index) => [name, characters[index]]);
}
