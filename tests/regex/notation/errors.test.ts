import { describe, expect, it } from 'vitest';
import { formatText } from '../../../lib/messages/text';
import { parseRegex } from '../../../lib/regex/parse';
import { errorOf, over, read, UNIX, XY } from './support';

const BITS = over('0 1');
const faultIn = (text, options = XY) => errorOf(() => parseRegex(text, options));

// ⟦ and ⟧ enclose the span that the error must have.
const FAULTS = {
  syntax: [
    ['x⟦(⟧y(x)', 'missing `)`'],
    ['\\left⟦(⟧x', 'never closed'],
    ['⟦\\texttt{⟧x', 'missing `}`'],
    ['x⟦]⟧', 'closes nothing'],
    ['(x⟦}⟧', 'Did you mean `)`'],
    ['(x⟦\\cup⟧)', 'after it'],
    ['x|⟦|⟧y', 'before it'],
    ['(⟦∗⟧x)', 'before it'],
    ['(x⟦,⟧y)', 'Write `+`'],
    ['(x⟦,⟧y)|x', 'Write `|`'],
    ['(x⟦,⟧y)', 'Write `|`', { notation: 'unix' }],
    ["x⟦'⟧y", 'never closed'],
    ['x⟦\\cuup⟧ y', 'not known'],
    ['x⟦.⟧*', 'write `Σ`'],
    ['x⟦^⟧', 'not a power'],
    ['x⟦ʸ⟧', 'not a power'],
    ['x⟦₂⟧', 'subscript'],
    ['[⟦y-x⟧]', 'upwards'],
    ['⟦[]⟧', 'no symbols'],
    ['xx⟦…⟧x', 'first and the last'],
    ['x⟦{3,2}⟧', 'Swap', UNIX],
    ['⟦{⟧x,y}', '`a{2,3}`', UNIX],
    ['x⟦→⟧y', 'in quotes', {}],
  ],
  ambiguous: [
    ['x⟦+⟧y∪x', '`^+`'],
    ['(x⟦+⟧y)+', '`^+`'],
    ['x+⟦+⟧y', '`^+`'],
    ['1⟦^10⟧', '`^{1}0` or `^{10}`', BITS],
    ['x⟦^2^3⟧', '(a^2)^3'],
    ['⟦xy⟧*', '`xy` or as `x y`', over('x y xy')],
    ['0+2+⟦…⟧+4', 'List them all', over('0 1 2 3 4')],
    ['⟦!⟧x', '`¬`'],
    ['x⟦{}⟧^*', '`∅`'],
    ['{x⟦,⟧x}', 'in quotes', over('x ,')],
  ],
  alphabet: [
    ['1⟦o⟧', 'Did you mean `0`?', BITS],
    ['⟦l⟧0', 'Did you mean `1`?', BITS],
    ['𝑥⟦𝑌⟧', 'position 2 is not in the alphabet (x, y). Did you mean `y`?'],
    ['⟦х⟧', 'Did you mean `x`?'],
    ['x ⟦v⟧ y', 'Did you mean `|`?'],
    ['x+⟦E⟧', 'Did you mean `ε`?'],
    ['x+⟦0⟧', 'Did you mean `∅`?'],
    ['(xy)⟦3⟧', '`a^2`'],
    ['x{⟦2⟧}', '`a^2`'],
    ['x⟦-⟧y', '`[a-z]`'],
    ['⟦R⟧ = x*', 'Leave out `R =`'],
    ['⟦L⟧(x*)', 'Leave out `L`'],
    ['⟦s⟧top', 'Did you mean `STOP`?', over('GO STOP')],
    ['x⟦\u0003⟧', 'U+0003'],
    ['[x-⟦z⟧]', '`z`'],
  ],
  unsupported: [
    ['x⟦^n⟧y', 'write `*`'],
    ['x⟦ⁿ⟧', 'write `*`'],
    ['(x)(y)⟦\\2⟧', 'programming', UNIX],
    ['⟦(?<!⟧x)y', 'programming', UNIX],
    ['⟦\\b⟧x', 'programming', UNIX],
    ['x⟦$⟧y', 'anchor', UNIX],
  ],
};

describe.each(Object.entries(FAULTS))('the error %s', (code, faults) => {
  it.each(faults.map(([marked, mend, options = XY]) => [marked, mend, options]))(
    'points at %s and says %s',
    (marked, mend, options) => {
      const error = faultIn(marked.replace(/[⟦⟧]/g, ''), options);
      const span = { start: marked.indexOf('⟦'), end: marked.indexOf('⟧') - 1 };
      expect({ code: error.code, span: error.span }).toEqual({ code, span });
      expect(error.message).toContain(mend);
      expect(formatText(error.text, 'de')).toContain('Position');
    },
  );
});

describe('the limits', () => {
  const nested = (depth) => `${'('.repeat(depth)}x${')'.repeat(depth)}`;

  it.each([
    ['10,000', 'x'.repeat(10_000), 'x'.repeat(10_001)],
    ['10,000', '𝑥'.repeat(10_000), '𝑥'.repeat(10_001)],
    ['500', nested(500), nested(501)],
    ['100,000', '(xy)^{50000}', '(xy)^{50000}x'],
    ['100,000', '((x^{10})^{100})^{100}', `x^{${'9'.repeat(400)}}`],
  ])('allow %s and no more', (limit, within, beyond) => {
    expect(parseRegex(within, XY).warnings).toEqual([]);
    expect(faultIn(beyond)).toMatchObject({
      code: 'limit',
      message: expect.stringContaining(limit),
    });
  });

  it('let a long pile of operators through without recursion', () => {
    expect(read(`x${'*'.repeat(9999)}`).split('star')).toHaveLength(10_000);
  });
});

it.each(['', ' \n', '\u200b', '$$ $$'])('refuses %j as empty', (text) => {
  expect(faultIn(text).text.key).toBe('notation.empty');
});
