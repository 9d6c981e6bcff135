import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../index.ts';
import { forAll } from '../../testing/matrices.ts';
import { randomGrouping, randomMiniZinc } from '../../testing/miniZinc.ts';
import { startCompiler } from '../../testing/miniZincCompiler.ts';
import { asShown, awkwardProblems } from '../../testing/problems.ts';
import { refusalOf } from '../../testing/refusals.ts';
import { trueFormula } from '../networkText/redeclare.ts';
import { readProblem } from '../readProblem.ts';
import { convert } from '../write/convert.ts';
import { looksLikeMiniZinc } from './recognise.ts';

const read = (text) => readProblem(text).problem;
const skippedIn = (text) => read(text).skipped.map(({ source, count }) => `${count} ${source}`);

function countOf(text) {
  const problem = read(text);
  expect(problem.skipped).toBeUndefined();
  return solve(problem, { all: true }).solutions;
}

const queens = (n) => `int: n = ${n};
array[1..n] of var 1..n: q;
constraint forall(i, j in 1..n where i < j)
  (q[i] != q[j] /\\ q[i] + i != q[j] + j /\\ q[i] - i != q[j] - j);
solve satisfy;`;

const X = 'var 0..3: x; ';
const XY = 'var -3..3: x; var -3..3: y; ';
const Q = 'array[1..3] of var 0..3: q; ';
const DAYS = 'enum Day = {wed, mon, tue}; var Day: d; ';
const GRID = 'array[1..2, 0..2] of var 0..2: g; ';

/** The counts are those of MiniZinc 2.10 with Gecode. */
const COUNTS = [
  [queens(8), 92],
  [`${XY}constraint x div y = -1;`, 8],
  [`${XY}constraint x mod y = -1;`, 6],
  [`${XY}constraint not (x div y = 1);`, 41],
  [`${XY}constraint -x ^ 2 = y - 2 ^ 1 ^ 2;`, 4],
  [`${X}constraint x in {1} union {2} intersect {2};`, 2],
  [`${XY}constraint length([x div y]) = 1 /\\ card(index_set([y mod x | i in 1..2])) = 2;`, 49],
  [`${X}constraint length([x div 0]) = 1;`, 4],
  [`${X}constraint length([1 div i | i in 0..1]) = 2;`, 0],
  [`${X}function var 0..1: f(var int: t) = t; constraint f(x) > 0;`, 3],
  [`${X}function var 0..1: f(var int: t) = abs(t); constraint f(x) > 0;`, 3],
  [`${X}function var 0..1: f(var int: t) = t - 1; constraint f(x) > 0;`, 1],
  ['set of int: Room = anon_enum(3); var Room: r;', 3],
  [`${XY}constraint pow(x, 2) = pow(2, 0) + y;`, 5],
  [`${XY}constraint x > 0 -> y > 0 -> x = y;`, 19],
  [`${XY}constraint x > 0 \\/ y > 0 xor x = y <- x < 2;`, 36],
  [`${XY}constraint x in y..2 /\\ y in {x - 1, 0};`, 7],
  [`${XY}constraint if x > 0 then y > 0 elseif x < 0 then y = 1 else true endif;`, 19],
  [`${XY}constraint forall(i in 1..2)(if i = 1 then x < y endif);`, 21],
  [`${XY}constraint x ≠ y ∧ (x ≤ 0 ∨ y ∈ {1, 3});`, 28],
  [`${XY}var 0..2: z = x + y;`, 18],
  [`${XY}var int: z = 6 div x; var bool: b = z > y; constraint b;`, 19],
  [
    `${XY}constraint table([x, y, x, 1], [| 1, 2, 1, 1 | 1, 3, 2, 1 | 0, 0, 0, 0 | 9, 0, 9, 1 | 2, 2, 2, 1 |]);`,
    2,
  ],
  [`${XY}constraint not table([x + 1, y], array2d(1..2, 1..2, [1, 2, 0, 0]));`, 47],
  [`${X}array[1..2] of bool: a = [true, false]; constraint not a[x];`, 3],
  [`${X}array[1..2] of int: a = [1, 2]; constraint x = 1 \\/ a[3] = 1;`, 1],
  [
    `${X}var 0..3: y; array[1..2] of set of int: next = [{0, 2}, 1..3]; constraint y in next[x];`,
    5,
  ],
  [`${X}predicate p(var 1..2: a) = true; constraint p(x);`, 2],
  [
    `${X}function int: f(int: n) = if n < 2 then 1 else n * f(n - 1) endif; constraint x < f(3) - 4;`,
    2,
  ],
  [`${X}constraint let { int: k = 2; constraint x != k } in x >= k - 1;`, 2],
  [`${X}constraint x in {i * i | i in 0..3} symdiff (0..2 diff {0}) /\\ x < ceil(sqrt(5));`, 2],
  [`${X}constraint forall(i in 1..0)(false) /\\ not exists(i in 1..0)(true) /\\ sum([]) < x;`, 3],
  [`${X}constraint false;`, 0],
  [
    'var 1..n: x :: add_to_output; n = 2 * k; int: n; int: k = 2; /* ; */ constraint (x > 1) :: domain % ;',
    3,
  ],
  [`${Q}constraint all_different(i in index_set(q))(q[i] + i);`, 36],
  [`${Q}constraint alldifferent_except_0(q);`, 34],
  [`${Q}constraint increasing(q) /\\ count(q, 2) = 1;`, 6],
  [`${Q}constraint q[q[1]] = 2 /\\ max(q) - min(q) < 2;`, 5],
  [`${Q}constraint sum(i in 1..3 where q[i] > 0)(6 div q[i]) = 6;`, 7],
  [`${Q}constraint forall(i in 1..2, j = i + 1)(q[i] < q[j]);`, 4],
  [`${Q}constraint q[1..2] = [1, 2] \\/ q = reverse(q);`, 19],
  ['array[1..3] of var 1..3: q = [_, 2, _]; constraint alldifferent(q ++ [1]) \\/ q[1] = 3;', 3],
  [`${DAYS}constraint d < tue /\\ d != min(Day);`, 1],
  [`${DAYS}var mon..tue: e; constraint e = enum_next(Day, d);`, 2],
  [
    'enum E; E = {a, b, c}; array[E] of var E: f; constraint forall(e in E)(f[e] > e \\/ e = c);',
    6,
  ],
  [`${GRID}constraint forall(i in 1..2)(alldifferent(g[i, ..])) /\\ alldifferent(col(g, 0));`, 24],
  [`${GRID}constraint alldifferent(array1d(g[.., 2..])) /\\ sum(row(g, 2)) = g[1, g[1, 0]];`, 47],
];

/** The same for `randomMiniZinc`, from seed 0. */
const RANDOM_COUNTS = [
  53, 48, 0, 120, 150, 246, 0, 182, 90, 90, 120, 90, 192, 72, 157, 102, 300, 120, 94, 180, 300, 90,
  216, 180, 108, 260, 0, 0, 0, 210, 36, 0, 168, 240, 84, 120, 42, 0, 288, 160, 48, 240, 0, 120, 180,
  360, 106, 52, 0, 174, 180, 90, 288, 144, 96, 108, 168, 150, 300, 360,
];

describe('solutions', () => {
  test.each(COUNTS)('%s', (text, count) => expect(countOf(text)).toBe(count));

  test('random models have the counts that MiniZinc gives', () => {
    expect(RANDOM_COUNTS.map((_, seed) => countOf(randomMiniZinc(seed)))).toEqual(RANDOM_COUNTS);
  });

  test('the current compiler groups operators alike, and counts alike', async () => {
    const run = await startCompiler();
    const membersOf = (set) =>
      read(`var ${set}: x; solve satisfy;`).variables[0].labels.map(Number);
    // One undefined result would end the compiler's whole run.
    const sets = Array.from({ length: 400 }, (_, seed) => randomGrouping(seed)).filter(
      (set) => !refusalOf(set, membersOf),
    );
    const shown = sets.map((set) => `show([i | i in ${set}]) ++ "\\n"`);
    const printed = (await run({ 'model.mzn': `output [${shown}];` })).split('\n');
    expect(sets.length).toBeGreaterThan(380);
    expect(sets.map((set) => [set, membersOf(set)])).toEqual(
      sets.map((set, line) => [set, JSON.parse(printed[line])]),
    );
    for (const model of [100, 101].map(randomMiniZinc)) {
      const solutions = (await run({ 'model.mzn': model }, '-a')).split('----------\n');
      expect(countOf(model)).toBe(new Set(solutions.slice(0, -1)).size);
    }
  });
});

describe('the network', () => {
  test('each conjunct is one constraint, and equal relations are one object', () => {
    const { constraints } = read(queens(8));
    expect(constraints.map(({ scope }) => scope.length)).toEqual(Array(84).fill(2));
    expect(new Set(constraints.map(({ relation }) => relation)).size).toBe(15);
    expect(constraints.slice(0, 3).map(({ formula }) => formula)).toEqual([
      'q[1] != q[2]',
      'q[1] + 1 != q[2] + 2',
      'q[1] - 1 != q[2] - 2',
    ]);
  });

  test('a kept formula gives the same relation in the formula bar', () => {
    let kept = 0;
    for (let seed = 0; seed < 120; seed++) {
      const { constraints, variables } = read(randomMiniZinc(seed));
      for (const constraint of constraints.filter(({ formula }) => formula && ++kept))
        expect(trueFormula(constraint, variables)).toBe(constraint.formula);
    }
    expect(kept).toBeGreaterThan(120);
  });

  test('no formula is kept where numbers and names would be taken for each other', () => {
    const { constraints } = read(
      `${DAYS} var 1..3: k; constraint to_enum(Day, k) = d /\\ d < tue;`,
    );
    expect(constraints.map(({ formula }) => formula)).toEqual([undefined, undefined]);
  });

  test('names, labels and their order are those of the model', () => {
    const { variables, constraints } = read(`${DAYS} array[Day, 0..0] of var bool: open;
      constraint :: "rest" d = mon -> not open[tue, 0];`);
    expect(variables.map(({ name, labels }) => `${name} ${labels}`)).toEqual([
      'd wed,mon,tue',
      'open[wed][0] false,true',
      'open[mon][0] false,true',
      'open[tue][0] false,true',
    ]);
    expect(constraints).toMatchObject([{ name: 'rest', scope: [0, 3] }]);
  });

  test('alldifferent is its pairs, and an array of other variables adds none', () => {
    const { variables, constraints } = read(
      `${XY} array[1..3] of var int: a = [x, y, 2]; constraint alldifferent(a);`,
    );
    expect(variables).toHaveLength(2);
    expect(constraints).toMatchObject(
      [[0, 1], [0], [1]].map((scope) => ({ scope, source: 'allDifferent', decomposed: true })),
    );
  });

  test('our own export reads back, whatever the labels', () => {
    forAll(awkwardProblems, 300, (problem) => {
      const back = read(convert({ problem }, 'minizinc'));
      const isEmpty = !asShown(problem).cells.flat().includes(1);
      if (isEmpty) expect(solve(back).solutions).toBe(0);
      else expect(asShown(back)).toEqual(asShown(problem));
    });
    expect(countOf(convert({ problem: read(`${Q} constraint sum(q) = 4;`) }, 'minizinc'))).toBe(12);
  });
});

describe('what is not read', () => {
  test.each([
    [`${X} solve maximize x;`, ['1 maximize']],
    [`${Q} constraint forall(i in 1..2)(circuit(q) /\\ q[i] > 0);`, ['2 circuit']],
    [`${Q} constraint q[1] = 0 \\/ not (q[2] = 0 /\\ circuit(q));`, ['1 circuit']],
    [`${X} var int: z; constraint z > x;`, ['2 var int']],
    [`${X} var set of 1..3: s; var 0.0..1.0: f;`, ['1 var set', '1 float']],
    [`${X} var 0..99999: z;`, ['1 var']],
    [`${X} constraint x / 2 > 1;`, ['1 float']],
    [`${X} constraint x = if 1 > 2 then 3 endif;`, ['1 if']],
    [`${X} constraint let { var 0..1: h } in x = 2 * h;`, ['1 let']],
    ['array[1..30] of var 0..9: a; constraint sum(a) = 7;', ['1 formula']],
    ['array[1..2000] of var 0..1: a; constraint alldifferent(a);', ['1 alldifferent']],
  ])('%s skips by name', (text, skipped) => expect(skippedIn(text)).toEqual(skipped));

  test('a formula that is too wide is found by its line', () => {
    const { skipped } = read('array[1..30] of var 0..9: a;\nconstraint sum(a) = 7;');
    expect(skipped[0].reason).toMatch(/line 2\.$/);
  });

  test('the rest of a conjunction is kept', () => {
    expect(
      read(`${Q} constraint forall(i in 1..2)(circuit(q) /\\ q[i] > 0);`).constraints,
    ).toHaveLength(2);
  });

  test.each([
    [`${Q}\nconstraint forall(i in 1..3)(q[i] < q[i + 1]);`, /^Line 2: An index is outside 1..3/],
    [`${Q} var int: cost = sum(q);`, /replaced.*“cost”/],
  ])('%s warns', (text, warning) =>
    expect(readProblem(text).warnings).toEqual([expect.stringMatching(warning)]),
  );

  test.each([
    ['int: n;\nvar 1..n: x;', /^Line 1: The parameter “n” has no value. .*add .*“n = 4;”/],
    ['int: n; enum E; var E: x;', /parameters “n”, “E” have no value/],
    [`${X}\nconstraint X > 1;`, /^Line 2: “X” is not declared. Did you mean “x”/],
    [`${X}\nconstraint x > 1\n\nsolve satisfy;`, /^Line 2: Expected “;”/],
    [`${X}\noutput [show(x)]\nconstraint x > 1;`, /^Line 2: Expected “;”/],
    [`${X}\nx > 1;`, /^Line 2: .*starts with “constraint”/],
    [`${X}constraint 0 < x < 3;`, /join two conditions/],
    [`${X}constraint x > 0 && x < 3;`, /MiniZinc writes \/\\/],
    [`${X}constraint x + 1;`, /A condition is needed/],
    [`${X}array[0..1] of int: a = [1, 2];`, /array1d\(0..1/],
    [`${X}int: a = b; int: b = a;`, /in terms of itself/],
    [`${X}int: a = 1; a = 2;`, /has a value already/],
    [`${X}int: a = 1 div 0;`, /divides by zero/],
    [`${X}1..2: a = 3;`, /outside the domain of “a”/],
    [`${X}int: a = x;`, /declared with var/],
    [`${X}constraint assert(1 > 2, "too few");`, /too few/],
    [`${X}/* x`, /never closed/],
    ['var 1..3: x, y;', /a declaration of its own/],
    ['var D: x; constraint x > 1;', /“D” is not declared/],
    ['array[1..257] of var 1..65536: a;', /for all variables together/],
    ['var 3..1: x;', /no value in its domain/],
    ['var float: x;', /no variable is left/],
  ])('%s is refused', (text, message) => expect(refusalOf(text, read).message).toMatch(message));

  test.each([
    'array[1..1000, 1..1000] of var 0..1: a;',
    'array[1..99999] of var 1..65536: a;',
    `${X}constraint forall(i in 1..1000000000000)(x > 0);`,
    `${X}constraint forall(i, j, k in 1..9999 where false)(x > 0);`,
    `${X}predicate p(int: i) = p(i + 1); constraint p(0);`,
    `${X}constraint ${'('.repeat(9999)}`,
    `${X}constraint x${' - 1'.repeat(9999)} > 0;`,
  ])('a short model that asks for too much meets a limit: %#', (text) =>
    expect(refusalOf(text, read).kind).toBe('limit'),
  );

  test('a damaged model is read or refused, and never crashes', () => {
    const damage = fc.tuple(
      fc.nat(50),
      fc.nat(800),
      fc.nat(12),
      fc.constantFrom('', ...'[](){}|,;_"', '..', ' in ', 'a', 'p', 'Colour', '1.5'),
    );
    forAll(damage, 600, ([seed, at, length, piece]) => {
      const text = randomMiniZinc(seed);
      expect(
        refusalOf(text.slice(0, at) + piece + text.slice(at + length), read)?.message,
      ).not.toBe('');
    });
  });
});

test.each([
  'var x, y: 1..4\nx < y',
  'var x: 1..4;\nvar y: a;\nint: x = y\nconstraint: x < y',
  'var x: {1, 2}\n# solve satisfy;',
  'Variables: A, B\nDomains: {1..4}\nConstraints: A < B;',
  'x: 1..4; y: 1..4; x < y',
  ';int: a;b\nc;0;1',
  'A = [0 1; 1 0];',
  '[| 0, 1 | 1, 0 |]',
  'array2d(1..2, 1..2, [0, 1, 1, 0])',
])('%j is not taken for a model', (text) => expect(looksLikeMiniZinc(text)).toBe(false));
