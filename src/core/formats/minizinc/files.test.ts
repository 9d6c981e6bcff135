import { expect, test } from 'vitest';
import { readProblem, solve } from '../../index.ts';
import { standardFiles } from '../../testing/miniZincCompiler.ts';
import { refusalOf } from '../../testing/refusals.ts';
import { STANDARD_FILES } from './standardFiles.ts';

const X = 'var 1..9: x;';
const SIZED = 'int: n;\nvar 1..n: x;\nsolve satisfy';
const bytes = (text) => new TextEncoder().encode(text);
const refusal = (text, options) => refusalOf(text, () => readProblem(text, options));
const skippedIn = (text, options) => readProblem(text, options).problem.skipped;

function countOf(text, options) {
  const { problem } = readProblem(text, options);
  expect(problem.skipped).toBeUndefined();
  return solve(problem, { all: true }).solutions;
}

test.each([
  ['a.mzn', { 'a.mzn': bytes('\uFEFFconstraint x > 2;\r\n') }, 7],
  ['counties.mzn', { 'counties.mzn': 'constraint x > 3' }, 6],
  ['s/a.mzn', { 's/a.mzn': 'include "b.mzn"', 's/b.mzn': 'constraint x > 4', 'b.mzn': '?' }, 5],
  ['s/a.mzn', { 's/a.mzn': 'include "../b.mzn"', 'b.mzn': 'constraint x > 5' }, 4],
  ['s/a.mzn', { 'a.mzn': 'constraint x > 6' }, 3],
  [
    'a.mzn',
    { 'a.mzn': 'include "b.mzn"; int: k = 7', 'b.mzn': 'include "./a.mzn"; constraint x > k' },
    2,
  ],
  ['a.mzn', { 'a.mzn': 'include "m.mzn"; constraint x > 8', 'm.mzn': `include "a.mzn"; ${X}` }, 1],
  ['table.mzn', { 'table.mzn': 'constraint false' }, 9],
])('%s is included, once: %#', (name, files, count) =>
  expect(countOf(`include "${name}"; ${X}`, { files })).toBe(count),
);

test('a missing file is skipped, with whatever may need it', () => {
  const skipped = (count) => [
    { source: 'include', count, reason: expect.stringMatching(/“b.mzn”/) },
  ];
  expect(skippedIn(`include "b.mzn"; ${X}`)).toEqual(skipped(1));
  expect(skippedIn(`include "b.mzn"; ${X} k = 2; constraint x > k;`)).toEqual(skipped(2));
  expect(skippedIn(`include "tables.mzn"; include "constructor"; ${X}`)).toHaveLength(2);
  const files = { 'a.mzn': 'constraint x > 1' };
  expect(skippedIn(`include "s/a.mzn"; include "t/a.mzn"; ${X}`, { files })).toHaveLength(1);
  expect(refusal('include "b.mzn"; solve satisfy;').message).toMatch(/“b.mzn” was not found/);
});

test('the files that are passed over are the compiler’s', () => {
  const real = standardFiles().filter((name) => !/^fzn_|redefinitions|deprecated/.test(name));
  expect([...STANDARD_FILES].slice(0, -4).sort()).toEqual([...new Set(real)].sort());
});

test('includes without end meet a limit', () => {
  const files = () => 'include "s/a.mzn";';
  expect(refusal(`include "s/a.mzn"; ${X}`, { files }).kind).toBe('limit');
});

test('a mistake in another file names that file and its line', () => {
  expect(
    refusal(`include "a.mzn"; ${X}`, { files: { 'a.mzn': '\n\nconstraint y > 1;' } }),
  ).toMatchObject({
    message: expect.stringMatching(/^Line 3 of a.mzn: “y” is not declared/),
    place: { file: 'a.mzn', line: 3 },
  });
  expect(refusal(SIZED, { data: { 'd.dzn': '\nn = ;' } }).place).toEqual({
    file: 'd.dzn',
    line: 2,
  });
  expect(refusal(SIZED, { data: ['n = 1', 'n = 2'] }).message).toMatch(/^Line 1 of data file 2/);
});

test('data comes in files, or below the model’s last item', () => {
  expect(countOf(SIZED, { data: [bytes('n = 4')] })).toBe(4);
  expect(countOf(`${SIZED}\nn = 5;`)).toBe(5);
  expect(countOf(`${SIZED};\noutput if\nn = 2 then ["a"] else [] endif\nn = 6;`)).toBe(6);
  expect(countOf(`${X} solve satisfy; output [show(x)]\nx = 2;`)).toBe(1);
  expect(refusal(`${X} var 1..9: y; constraint x > 1\ny = 2;`).message).toMatch(/Expected “;”/);
});

test('a model alone asks for its data, and data alone for its model', () => {
  expect(refusal(SIZED).kind).toBe('no-data');
  for (const data of ['n = 4;', '% Small\nn = -1; E = {a, b};', 'a = [1, 2];\nb = [| 0 | 1 |]'])
    expect(refusal(data).kind).toBe('no-model');
  for (const other of [
    'm = [| 0, 1 | 1, 0 |];',
    'x = 1..3; y = {1, 2};',
    'x = 1..3; y = 1..3; x = 2; x < y',
  ])
    expect(refusal(other)?.kind).not.toBe('no-model');
});
