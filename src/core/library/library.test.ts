import fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { analyze, convert, InputError, nearest, propagate, readProblem, solve } from '../index.ts';
import { mediumMatrices } from '../testing/matrices.ts';
import { asShown } from '../testing/problems.ts';
import { refusalOf } from '../testing/refusals.ts';

const ROWS = [
  [1, 1, 0],
  [0, 1, 1],
];
const { problem } = readProblem(ROWS);

test('any array reads back equal, as numbers, Booleans or typed rows', () => {
  const styles = [
    (row) => row.map(Number),
    (row) => row.map(Boolean),
    (row) => Uint8Array.from(row),
    (row) => Float64Array.from(row),
  ];
  fc.assert(
    fc.property(mediumMatrices, fc.constantFrom(...styles), (matrix, style) => {
      expect(asShown(readProblem(matrix.map(style)).problem).cells).toEqual(matrix);
    }),
    { seed: 8 },
  );
});

test('numbers serve as labels', () => {
  const labelled = readProblem(ROWS, { labels: [['a', -1], Float64Array.of(0.5, 10, 20)] }).problem;
  expect(propagate(labelled, 'ac', { x: [-1], y: [0.5, '10'] })).toEqual({ x: ['-1'], y: ['10'] });
  expect(() => propagate(labelled, 'ac', { x: [7] })).toThrow('x has no value “7”');
  const inside = [
    ['', 0.5, 10, 20],
    ['a', 1, 1, 0],
    [-1, 0, 1, 1],
  ];
  expect(asShown(readProblem(inside).problem)).toEqual(asShown(labelled));
  const pairs = readProblem(
    [
      [5, 7],
      [6, 8],
    ],
    { shape: 'pairs' },
  ).problem;
  expect(propagate(pairs, 'ac', { x: [6] })).toEqual({ x: ['6'], y: ['8'] });
});

test.each(
  [
    [[], 'no row', null],
    [[1, 0], 'must be an array', { row: 1 }],
    [[[1, 0], [1]], 'has 1 cell, but row 1 has 2', { row: 2 }],
    [
      [
        [1, 0],
        [1, 2],
      ],
      'not the number 2',
      { row: 2, cell: 2 },
    ],
    [[[1, null]], 'not null', { row: 1, cell: 2 }],
    [[Array(2)], 'not undefined', { row: 1, cell: 1 }],
    [Array(8193).fill(new Uint8Array(8192)), 'Too many cells', null],
  ].map(([rows, words, place]) => ({ rows, words, place })),
)('an array is refused: $words', ({ rows, words, place }) => {
  expect(refusalOf(rows, readProblem)).toMatchObject({
    message: expect.stringContaining(words),
    place,
  });
});

test.each([
  [[[1], [1, 2, 3]], '2 rows, but 1 row label'],
  [
    [
      [1, '1'],
      [1, 2, 3],
    ],
    'twice',
  ],
  [
    [
      [1, NaN],
      [1, 2, 3],
    ],
    'strings or numbers',
  ],
])('the labels %j are refused', (labels, words) => {
  expect(() => readProblem(ROWS, { labels })).toThrow(words);
});

test('bytes may be in a buffer or from another context, and a problem may be cloned', () => {
  const bytes = [...new TextEncoder().encode('1,1,0\n0,1,1')];
  const inputs = [Uint8Array.from(bytes).buffer, runInNewContext(`Uint8Array.of(${bytes})`)];
  for (const input of inputs) expect(readProblem(input).problem).toEqual(problem);
  expect(analyze(structuredClone(problem))).toEqual(analyze(problem));
});

const changed = (change) => ({
  ...problem,
  constraints: [{ ...problem.constraints[0], ...change }],
});
const ODD = [
  ...[5, NaN, 5n, true, Symbol('odd'), () => 1, new Map(), new Date(0), Promise.resolve()],
  ...[[null], [[{}]], [[Symbol('odd')]], new DataView(new ArrayBuffer(1))],
];

test.each(
  Object.entries({
    input: (odd) => readProblem(odd),
    'options of readProblem': (odd) => readProblem('1,0', odd),
    labels: (odd) => readProblem(ROWS, { labels: odd }),
    separator: (odd) => readProblem('1,0', { separator: odd }),
    encoding: (odd) => readProblem(Uint8Array.of(49), { encoding: odd }),
    sheet: (odd) => readProblem('1,0', { sheet: odd }),
    level: (odd) => propagate(problem, odd),
    keep: (odd) => propagate(problem, 'ac', odd),
    'kept values': (odd) => propagate(problem, 'ac', { x: odd }),
    'options of solve': (odd) => solve(problem, odd),
    method: (odd) => solve(problem, { method: odd }),
    'options of nearest': (odd) => nearest(problem, odd),
    content: (odd) => convert(odd, 'json'),
    title: (odd) => convert({ problem, title: odd }, 'json'),
    format: (odd) => convert({ problem }, odd),
    'options of convert': (odd) => convert({ problem }, 'svg', odd),
    figure: (odd) => convert({ problem }, 'svg', { figure: odd }),
    'data of an error': (odd) => InputError.from(odd),
  }),
)('a wrong type as the %s is an InputError', (_, call) => {
  for (const odd of ODD) expect(() => call(odd)).toThrow(InputError);
});

test('what is not a problem is an InputError wherever one is taken', () => {
  const others = [
    undefined,
    null,
    '1,0',
    {},
    ROWS,
    { problem },
    JSON.parse(JSON.stringify(problem)),
  ];
  const broken = ODD.flatMap((odd) => [
    changed({ scope: odd }),
    changed({ relation: odd }),
    { ...problem, variables: odd },
  ]);
  const calls = [
    analyze,
    solve,
    nearest,
    (odd) => propagate(odd, 'ac'),
    (odd) => convert({ problem: odd }, 'json'),
  ];
  for (const odd of [...ODD, ...others, ...broken])
    for (const call of calls) expect(() => call(odd)).toThrow(InputError);
  expect(() => analyze(readProblem(ROWS))).toThrow('Give its field “problem”');
});

test('a missing argument is an InputError', () => {
  for (const call of [readProblem, convert, InputError.from])
    for (const nothing of [undefined, null]) expect(() => call(nothing)).toThrow(InputError);
  expect(() => readProblem('1,0', null)).toThrow(InputError);
});

test('an unknown option is refused by every function, and so is a falsy argument', () => {
  const typo = { reordr: true };
  for (const call of [
    () => readProblem('1,0', typo),
    () => readProblem(ROWS, typo),
    () => analyze(problem, typo),
    () => propagate(problem, 'ac', {}, typo),
    () => solve(problem, typo),
    () => nearest(problem, typo),
    () => convert({ problem }, 'csv', typo),
  ])
    expect(call).toThrow('There is no option “reordr”');
  expect(() => ['1,0'].map(readProblem)).toThrow(InputError);
  expect(() => readProblem('1,0', {}, false)).toThrow(InputError);
  expect(() => convert({ problem, selection: 0 }, 'json')).toThrow(InputError);
  expect(() => readProblem('1,0', { data: 'n = 4;' })).toThrow('The option data');
});

test('what was skipped is refused by name, unless the rest is asked for', () => {
  const model = 'var 1..3: x; var 1..3: y; constraint x < y;';
  const { problem: part } = readProblem(`${model} constraint circuit([x, y]);`);
  for (const call of [
    (options) => solve(part, { all: true, ...options }),
    (options) => propagate(part, 'ac', {}, options),
    (options) => nearest(part, options),
    (options) => convert({ problem: part }, 'csv', options),
    (options) => convert({ problem: part }, 'xcsp3', options),
  ]) {
    expect(refusalOf({}, call)).toMatchObject({
      kind: 'skipped',
      message: expect.stringContaining('1 × circuit'),
    });
    expect(refusalOf({ partial: true }, call)).toBeNull();
  }
  expect(readProblem(convert({ problem: part }, 'json')).problem.skipped).toEqual(part.skipped);
  const larger = readProblem(`${model} var 1..2: z; constraint circuit([x, y]);`);
  expect(convert(larger, 'svg', { figure: 'network', partial: true })).toContain('not read');

  const { problem: best } = readProblem(`${model} solve maximize x;`);
  expect(() => solve(best)).toThrow('1 × maximize');
  expect(solve(best, { all: true }).solutions).toBe(3);
});

test('white space before a formula does not let it into a CSV', () => {
  const labels = [
    ['\t=1', '\r\n=2'],
    ['\n+3', ' @4', 'a'],
  ];
  expect(convert(readProblem(ROWS, { labels }), 'csv')).toBe(",'+3,'@4,a\n'=1,1,1,0\n'=2,0,1,1\n");
});
