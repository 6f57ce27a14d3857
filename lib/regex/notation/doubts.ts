import type { NerodeError } from '../../messages/error';
import type { Regex } from '../ast';
import { countAt } from './exponents';
import type { Group } from './group';
import { foreignSymbol } from './mends';
import type { NotationKey } from './reading';
import { beginsOperand, type Scanner } from './scanner';
import { WEAK_EPSILONS } from './spellings';

const SPELT_ELLIPSIS = /(?<=[|+∪,] ?)\.{3}(?= ?[|+∪,])/;

/** Watches the tokens that can be read in two ways, and warns or refuses. */
export class Doubts {
  private infixPlusAt = -1;
  private postfixPlusAt = -1;
  private otherUnionAt = -1;

  constructor(private readonly scanner: Scanner) {}

  /** In a textbook, `+` means "one or more" only where no operand follows it. */
  isPostfixPlus(): boolean {
    if (beginsOperand(this.scanner.peek())) return false;
    if (this.postfixPlusAt < 0) this.postfixPlusAt = this.scanner.start;
    this.warn('notation.postfixPlus');
    return true;
  }

  infix(group: Group): void {
    const { kind, start, end, reading } = this.scanner;
    if (kind === 'plus' && this.infixPlusAt < 0) this.infixPlusAt = start;
    else if (kind === 'union') this.otherUnionAt = start;
    else if (kind === 'difference' && this.scanner.sign === '-')
      this.warn('notation.readAsDifference');
    else if (kind === 'comma' && group.opener !== '{' && group.opener !== '[') {
      const takesPlus = this.scanner.lexicon.dialect === 'textbook' && !/[|∪]/.test(reading.text);
      const union = takesPlus ? '+' : '|';
      throw reading.error('syntax', 'notation.strayComma', start, end, { union });
    }
  }

  /** Whoever writes union or repetition in another way may not mean union by an infix `+`. */
  plusSigns(): void {
    const { infixPlusAt: at, postfixPlusAt, otherUnionAt } = this;
    if (at < 0 || (postfixPlusAt < 0 && otherUnionAt < 0)) return;
    const key = otherUnionAt < 0 ? 'notation.plusBesidePlus' : 'notation.plusBesideUnion';
    throw this.scanner.reading.error('ambiguous', key, at, at + 1);
  }

  /** Whether an ellipsis right after an operand makes a range, as in `{0…9}` or `0+1…+9`. */
  isRange({ opener, alternatives }: Group): boolean {
    if (opener === '(' && !alternatives) this.warn('notation.readAsRange');
    return opener !== '' || alternatives !== undefined;
  }

  /** Where a dot is a symbol or stands for any, `0|...|9` is no range. */
  dots(): void {
    const { text, lexicon, reading } = this.scanner;
    if (lexicon.dialect === 'word' || (lexicon.dialect !== 'unix' && !lexicon.declared.has('.')))
      return;
    const at = text.includes('...') ? text.search(SPELT_ELLIPSIS) : -1;
    if (at >= 0) reading.warn('notation.dots', at, at + 3);
  }

  ranking({ differenceAt: at, hasOtherSetOperator }: Group): void {
    if (at >= 0 && hasOtherSetOperator) this.scanner.reading.warn('notation.ranking', at, at + 1);
  }

  epsilon(group: Group): void {
    const { scanner } = this;
    const { sign, start, end, reading, lexicon } = scanner;
    if (!WEAK_EPSILONS.has(sign)) return;
    const leads = beginsOperand(scanner.peek());
    if (sign === '!' && leads && !group.factors) {
      throw reading.error('ambiguous', 'notation.bang', start, end);
    }
    const couldBeAnchor = sign === '$' && lexicon.dialect === 'unix';
    if (leads || group.factors || couldBeAnchor) this.warn('notation.readAsEpsilon');
  }

  complement(): void {
    if (this.scanner.sign === '~') this.warn('notation.readAsComplement');
  }

  /** `¬ab` may be meant as ¬(ab). */
  reachOfComplement(operand: Regex): void {
    const isSingle = operand.type === 'symbol' || operand.type === 'any';
    if (isSingle && beginsOperand(this.scanner.kind)) this.warn('notation.shortComplement');
  }

  declaredOperator(): void {
    const { sign, lexicon, reading, start, end } = this.scanner;
    if (sign.length === 1 && '+|*?'.includes(sign) && lexicon.declared.has(sign)) {
      reading.warn('notation.escapedOperator', start, end, { quoted: `'${sign}'` });
    }
  }

  symbolInSet(): void {
    const { sign, reading, start, end, text } = this.scanner;
    if (sign === ',') throw reading.error('ambiguous', 'notation.commaInSet', start, end);
    if (sign === '-' && /^\w-\w$/.test(text.slice(start - 1, end + 1))) {
      this.warn('notation.readAsSymbol');
    }
  }

  /** A brace where an operand begins: a set in a textbook, and in unix only `{}`. */
  brace({ factors }: Group, empty: string | undefined): void {
    const { text, start, reading, lexicon } = this.scanner;
    if (lexicon.dialect === 'unix' && (!empty || factors)) {
      const isCommand = empty && reading.typed[reading.spanOf(start, start + 1).start] === '\\';
      if (!isCommand) throw reading.error('syntax', 'notation.noCount', start, start + 1);
    }
    if (!factors) return;
    // LaTeX's `a{}^*` is a*.
    if (empty && text[start + empty.length] === '^') {
      throw reading.error('ambiguous', 'notation.emptyBraces', start, start + empty.length);
    }
    const length = countAt(this.scanner)?.length ?? 0;
    const at = text.slice(start, start + length).search(/[2-9]/);
    if (at < 0 || /[*}\s]/.test(text[start - 1])) return;
    const digit = text[start + at];
    if (lexicon.closed && !lexicon.characters.has(digit)) {
      throw foreignSymbol(reading, digit, start + at, start + at + 1);
    }
    reading.warn('notation.setNotCount', start, start + length);
  }

  private warn(key: NotationKey): void {
    const { reading, start, end } = this.scanner;
    reading.warn(key, start, end);
  }
}

/** The error where an operand should stand, after the operator at an offset (or -1). */
export function missingOperand(scanner: Scanner, operatorAt: number): NerodeError {
  const { reading, kind, start, end } = scanner;
  const dotAt = [operatorAt, start].find((at) => scanner.text[at] === '.');
  if (dotAt !== undefined) return reading.error('syntax', 'notation.strayDot', dotAt, dotAt + 1);
  if (operatorAt >= 0 && (kind === 'end' || kind === 'close')) {
    scanner.advance(operatorAt);
    return reading.error('syntax', 'notation.nothingAfter', scanner.start, scanner.end);
  }
  if (kind === 'end') {
    return reading.errorAt('syntax', 'notation.empty', { start: 0, end: reading.typed.length });
  }
  if (scanner.sign === '-') return foreignSymbol(reading, '-', start, end);
  return reading.error('syntax', 'notation.nothingBefore', start, end);
}
