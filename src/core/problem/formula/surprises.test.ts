import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readProblem } from '../../formats/readProblem.ts';
import { forAll } from '../../testing/matrices.ts';
import { asShown } from '../../testing/problems.ts';
import { refusalOf } from '../../testing/refusals.ts';
import { readFormula } from './formula.ts';

const read = (text, domain = '1..6') => readFormula({ text, domains: [domain, domain] });

test.each([
  ['1/x + 1/y = 1/2', '2 * (y + x) = x * y'],
  ['x / 2 = y, x > 1', 'x = 2 * y, x > 1'],
  ['y = \\frac{x}{2}', '2 * y = x'],
  ['(x - y) % 2 == 1', '((x - y) mod 2 + 2) mod 2 = 1'],
  ['x ≠ y ≠ 3', 'allDifferent(x, y, 3)'],
  ['x in [1, 4] and y = 1', 'x in {1..4} and y = 1'],
  ['x in {1-4}', 'x in {1..4}'],
])('“%s” offers “%s”, which holds no surprise', (text, meant) => {
  expect(read(text).advice.map(({ offer }) => offer.text.trim())).toEqual([meant]);
  expect(read(meant).advice).toEqual([]);
});

test.each([
  '2x / 2 = y',
  'x div 2 = y',
  'x // 2 = y',
  'x / 2 >= y',
  '(x - y) mod 2 = 0',
  '(x + y) mod 2 = 1',
  'x - y is odd',
  'x != y != 9',
  'x in [1, 2]',
])('“%s” is no surprise', (text) => {
  expect(read(text).advice).toEqual([]);
});

const VALUES = [-3, -2, -1, 0, 1, 2, 3];

/** Random comparisons, with what they mean in `arithmetic`; it throws where it divides by zero. */
function checkAgainst(arithmetic, ofInteger, difference) {
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 2 },
      fc
        .constantFrom('x', 'y', '2', '-3')
        .map((text) => ({ text, value: (at) => ofInteger(at[text] ?? Number(text)) })),
      fc
        .tuple(tie('term'), tie('term'), fc.constantFrom(...Object.keys(arithmetic)))
        .map(([one, other, sign]) => ({
          text: `(${one.text} ${sign} ${other.text})`,
          value: (at) => arithmetic[sign](one.value(at), other.value(at)),
        })),
    ),
  }));
  const tests = { '=': (gap) => gap === 0, '<': (gap) => gap < 0, '!=': (gap) => gap !== 0 };
  let offers = 0;
  forAll(
    fc.tuple(term, term, fc.constantFrom(...Object.keys(tests)), fc.boolean()),
    400,
    ([one, other, sign, isNegated]) => {
      const allows = (at) => {
        try {
          return tests[sign](difference(one.value(at), other.value(at))) !== isNegated;
        } catch {
          return false;
        }
      };
      const meant = VALUES.map((x) => VALUES.map((y) => Number(allows({ x, y }))));
      const { problem, advice } = read(
        `${isNegated ? 'not ' : ''}${one.text} ${sign} ${other.text}`,
        '-3..3',
      );
      expect(advice.length).toBe(Number(String(asShown(problem).cells) !== String(meant)));
      if (!advice.length) return;
      offers++;
      const offered = read(advice[0].offer.text, '-3..3');
      expect([asShown(offered.problem).cells, offered.advice]).toEqual([meant, []]);
    },
  );
  expect(offers).toBeGreaterThan(20);
}

const nonzero = (number) => {
  if (!number) throw new RangeError('Division by zero');
  return number;
};

test('“/” is warned of exactly where fractions give other cells, and the offer gives those', () => {
  checkAgainst(
    {
      '+': ([a, b], [c, d]) => [a * d + c * b, b * d],
      '*': ([a, b], [c, d]) => [a * c, b * d],
      '/': ([a, b], [c, d]) => [a * d, b * nonzero(c)],
    },
    (number) => [number, 1],
    ([a, b], [c, d]) => (a * d - c * b) * b * d,
  );
});

test('so is “mod”, against the remainder of a floored division', () => {
  checkAgainst(
    { '-': (a, b) => a - b, mod: (a, b) => a - b * Math.floor(a / nonzero(b)) },
    Number,
    (a, b) => a - b,
  );
});

test.each([
  ['X < y', 'x < y'],
  ['X < Y and X > 1', 'x < y and x > 1'],
  ['x => y', 'x >= y'],
  ['x =! y', 'x != y'],
  ['x < = y', 'x <= y'],
  ['xy > 1', 'x*y > 1'],
  ['x(y + 1) > 1', 'x*(y + 1) > 1'],
  ['asb(x - y) > 1', 'abs(x - y) > 1'],
  ['x = 1 or 2', 'x in {1, 2}'],
  ['x < (y + 1', 'x < (y + 1)'],
  ['x = Red, x: red, green', 'x = red, x: red, green'],
  ['x = gren, x: red, green', 'x = green, x: red, green'],
  ['x < zed', undefined],
])('“%s” is corrected to “%s”', (text, corrected) => {
  const { message, place } = refusalOf(text, read);
  expect([place.corrected, message.includes('Did you mean')]).toEqual([
    corrected,
    Boolean(corrected),
  ]);
});

test('an offer for a network is its whole text, and changes one statement', () => {
  const text = '# Three of them\nvar A, B, C: 1..3\nfirst: A < 3; A ≠ B ≠ C  # all\n';
  expect(readProblem(text)).toMatchObject({
    warnings: [expect.stringMatching(/^Line 3: .*not all-different/)],
    suggestions: [{ text: text.replace('A ≠ B ≠ C', 'allDifferent(A, B, C)') }],
  });
  expect(refusalOf(text.replace('A <', 'a <'), readProblem).place).toEqual({
    line: 3,
    column: 8,
    corrected: text,
  });
});
