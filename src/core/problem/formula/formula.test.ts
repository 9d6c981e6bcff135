import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../../examples/matrices.ts';
import { stated } from '../../examples/stated.ts';
import { forAll } from '../../testing/matrices.ts';
import { asShown } from '../../testing/problems.ts';
import { refusalOf } from '../../testing/refusals.ts';
import { parseDomain } from './declarations.ts';
import { writeDomain } from './domain.ts';
import { formulaProblem } from './formula.ts';

const VALUES = [-3, -2, -1, 0, 1, 2, 3];
const cellsOf = (text, domains = ['-3..3', '-3..3']) =>
  asShown(formulaProblem({ text, domains })).cells;
const tableOf = (holds) => VALUES.map((x) => VALUES.map((y) => Number(Boolean(holds(x, y)))));

test.each([
  [
    [
      'abs(x - y) <= 2',
      '|x-y| ≤ 2',
      '|x − y| =< 2',
      'ABS(x-y)<3',
      '-2 <= x - y <= 2',
      '(x-y)² <= 4',
      'x - y in -2..2',
    ],
    (x, y) => Math.abs(x - y) <= 2,
  ],
  [
    [
      'x != y',
      'x ≠ y',
      'x <> y',
      'not x = y',
      '!(x == y)',
      'x < y || x > y',
      'x<y | y<x',
      'x ∉ {y}',
      'x not in [y]',
    ],
    (x, y) => x !== y,
  ],
  [['2x = y + 1', '2*x == y+1', '2(x) - 1 = y', 'x × 2 = 1 + y'], (x, y) => 2 * x === y + 1],
  [['2|x| > y', '||x| + |x|| > y', '|x| + |x| > y'], (x, y) => 2 * Math.abs(x) > y],
  [
    [
      'x > 0 -> y > 0',
      'x > 0 => y > 0',
      'if x > 0 then y > 0',
      'if(x > 0, y > 0, true)',
      'x ≤ 0 ∨ y > 0',
    ],
    (x, y) => x <= 0 || y > 0,
  ],
  [
    [
      'x > 0 && y > 0 or x = y',
      'x = y \\/ x > 0 /\\ y > 0',
      'min(x, y) > 0 OR max(x, y) = min(y, x, 9)',
    ],
    (x, y) => (x > 0 && y > 0) || x === y,
  ],
  [
    ['x > 0 xor y > 0', 'not (x > 0 <-> y > 0)', '(x > 0) + (y > 0) = 1'],
    (x, y) => x > 0 !== y > 0,
  ],
  [['-x^2 + 2^2^0 < y', '(x + 1)(1 - x) + 1 < y'], (x, y) => 2 - x * x < y],
  [['x in {-3, 0..1, y}'], (x, y) => [-3, 0, 1, y].includes(x)],
  [['x div 2 = y', 'x / 2 = y', 'div(x, 2) = y'], (x, y) => Math.trunc(x / 2) === y],
  [['x mod 2 = y', 'x % -2 = y'], (x, y) => x % 2 === y],
  [
    ['x / y >= 0 or x / y < 0', 'not (x mod y = 9)', 'x / y = 9 or true', 'x / y not in {}'],
    (x, y) => y !== 0,
  ],
  [
    [
      'y = 0 or x / y = x / y',
      'if y = 0 then true else x / y < 9',
      'not (y != 0 and x / y = 9)',
      'y != 0 -> x mod y < 9',
    ],
    () => true,
  ],
])('%j', (texts, holds) => {
  for (const text of texts) expect(cellsOf(text), text).toEqual(tableOf(holds));
});

test('random formulas agree with exact arithmetic, where dividing by zero throws', () => {
  const binary = (left, right, table) =>
    fc
      .tuple(left, right, fc.constantFrom(...Object.entries(table)))
      .map(([one, other, [sign, apply]]) => ({
        text: `(${one.text} ${sign} ${other.text})`,
        value: (at) =>
          apply(
            () => one.value(at),
            () => other.value(at),
          ),
      }));
  const { condition } = fc.letrec((tie) => ({
    number: fc.oneof(
      { maxDepth: 3 },
      fc
        .constantFrom('x', 'y', '0', '2', '-3')
        .map((text) => ({ text, value: (at) => at[text] ?? BigInt(text) })),
      binary(tie('number'), tie('number'), {
        '+': (a, b) => a() + b(),
        '-': (a, b) => a() - b(),
        '*': (a, b) => a() * b(),
        div: (a, b) => a() / b(),
        mod: (a, b) => a() % b(),
      }),
    ),
    condition: fc.oneof(
      { maxDepth: 3 },
      binary(tie('number'), tie('number'), {
        '<': (a, b) => a() < b(),
        '=': (a, b) => a() === b(),
        '!=': (a, b) => a() !== b(),
        '>=': (a, b) => a() >= b(),
      }),
      binary(tie('condition'), tie('condition'), {
        and: (a, b) => a() && b(),
        or: (a, b) => a() || b(),
        '->': (a, b) => !a() || b(),
        xor: (a, b) => a() !== b(),
      }),
    ),
  }));
  forAll(condition, 1000, ({ text, value }) => {
    const holds = (x, y) => {
      try {
        return value({ x: BigInt(x), y: BigInt(y) });
      } catch {
        return false;
      }
    };
    expect(cellsOf(text)).toEqual(tableOf(holds));
  });
});

test('names are values, and the text may declare its own domains', () => {
  expect(
    cellsOf('c != d or c = "sky blue"', ['c: red, "sky blue"', 'd in {"sky blue", red, 3}']),
  ).toEqual([
    [1, 0, 1],
    [1, 1, 1],
  ]);
  expect(
    asShown(formulaProblem({ text: 'p < q with p: 3..1 and q: 2, 9', domains: ['', ''] })),
  ).toEqual({
    names: ['p', 'q'],
    labels: [
      ['3', '2', '1'],
      ['2', '9'],
    ],
    cells: [
      [0, 1],
      [0, 1],
      [1, 1],
    ],
  });
});

test.each([
  ['x + ', '1..3', 'text', '', 'ends where a value'],
  ['x < z', '1..3', 'text', 'z', 'neither a variable'],
  ['xy > 1', '1..3', 'text', 'xy', 'mean “x*y”'],
  ['(x < y', '1..3', 'text', '(', 'needs its “)”'],
  ['x + y', '1..3', 'text', 'x + y', 'a condition is needed'],
  ['x < y y', '1..3', 'text', 'y', 'an operator'],
  ['x < 1.5', '1..3', 'text', '1.5', 'whole numbers'],
  ['x < y', 'a..c', 'text', 'x', 'not a whole number'],
  ['x^99 > y', '1..3', 'text', 'x^99', 'too large'],
  ['alert(1) = 1', '1..3', 'text', 'alert', 'not a function'],
  ['constructor = x', '1..3', 'text', 'constructor', 'neither a variable'],
  [`${'('.repeat(300)}x${')'.repeat(300)} = y`, '1..3', 'text', '(', '200'],
  ['x < y', '1..', 0, '..', 'both ends'],
  ['x < y', '1, 2, 1', 0, '1', 'twice'],
  ['x < y', '1..99999999999', 0, '1..99999999999', '65,536'],
  ['x < y', 'y: 1..3', 1, '1..3', 'already called'],
])('mistake %# is pointed at', (text, rows, field, culprit, message) => {
  const input = { text, domains: [rows, '1..3'] };
  const error = refusalOf(input, formulaProblem);
  expect(error).toMatchObject({ message: expect.stringContaining(message), place: { field } });
  expect((input.domains[field] ?? text).slice(...error.place.span)).toBe(culprit);
});

test('any jumble of tokens gives a matrix or a pointed mistake', () => {
  const tokens =
    'x y 2 0 ( ) | || + - * / ^ = < in { } , .. if then else not and -> abs min " : ²'.split(' ');
  forAll(fc.array(fc.constantFrom(...tokens), { maxLength: 9 }), 8000, (jumble) => {
    const error = refusalOf(jumble.join(' '), (text) => expect(cellsOf(text)).toHaveLength(7));
    if (error) expect(error.place.span).toHaveLength(2);
  });
});

test('a written domain reads back', () => {
  const label = fc.oneof(
    fc.integer({ min: -4, max: 6 }).map(String),
    fc.constantFrom('red', 'a b', '0.5', 'a..b', '007', '+1'),
  );
  forAll(fc.uniqueArray(label, { minLength: 1 }), 500, (labels) => {
    expect(parseDomain(writeDomain({ name: 'v', labels }), 'x')).toEqual({ name: 'v', labels });
  });
});

test('the examples are what their formulas give', () => {
  const problems = EXAMPLES.map(({ problem }) => problem).filter(
    ({ constraints }) => constraints[0].formula,
  );
  expect(problems).toHaveLength(7);
  for (const problem of problems)
    expect(problem).toEqual(
      stated(problem.variables[0].labels.length, problem.constraints[0].formula),
    );
});
