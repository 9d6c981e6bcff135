import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blockOf } from '../basics/grid/subdomain.ts';
import { seededRandom } from '../basics/random/random.ts';
import * as brute from '../testing/bruteForce.ts';
import { forAll, mediumMatrices, pack, unpack, wideMatrices } from '../testing/matrices.ts';
import {
  deleteValues,
  insertValues,
  moveValues,
  renameValue,
  renameVariable,
} from './domainEdits.ts';
import { distinctLabels, freshLabels } from './labels.ts';
import {
  complementMatrix,
  paintCells,
  resizeMatrix,
  reverseLines,
  shuffleLines,
  transposeMatrix,
} from './matrixEdits.ts';
import { orderedMatrix } from './orderedMatrix.ts';
import { areSameProblem, matrixProblem } from './problem.ts';
import { carrySelection, selectAll, selectBlock, selectedSubdomain } from './selection.ts';

const shown = (problem) => unpack(orderedMatrix(problem).grid);
const open = (picture) => orderedMatrix(matrixProblem(pack(brute.parse(picture))));

test('edits act on the matrix as shown, whatever its order, and leave the old one intact', () => {
  forAll(fc.tuple(fc.oneof(mediumMatrices, wideMatrices), fc.nat()), 200, ([original, seed]) => {
    const problem = shuffleLines(orderedMatrix(matrixProblem(pack(original))), seededRandom(seed));
    const ordered = orderedMatrix(problem);
    const matrix = shown(problem);
    const [row, column] = [seed % matrix.length, seed % matrix[0].length];

    expect(ordered.matrix).toEqual(pack(original));
    expect(shown(paintCells(ordered, [[row, column]], !matrix[row][column]))).toEqual(
      matrix.with(row, matrix[row].with(column, 1 - matrix[row][column])),
    );
    expect(shown(transposeMatrix(ordered))).toEqual(brute.flip(matrix));
    expect(shown(complementMatrix(ordered))).toEqual(
      matrix.map((line) => line.map((cell) => 1 - cell)),
    );
    expect(shown(reverseLines(ordered, 0))).toEqual(matrix.toReversed());
    expect(shown(moveValues(problem, 0, [row], 0))).toEqual([
      matrix[row],
      ...matrix.toSpliced(row, 1),
    ]);
    expect(shown(insertValues(problem, 1, column))).toEqual(
      matrix.map((line) => line.toSpliced(column, 0, 1)),
    );
    if (matrix[0].length > 1) {
      const smaller = orderedMatrix(deleteValues(problem, 1, [column]));
      expect(unpack(smaller.grid)).toEqual(matrix.map((line) => line.toSpliced(column, 1)));
      expect(smaller.labels[1]).toEqual(ordered.labels[1].toSpliced(column, 1));
    }
    expect(shown(resizeMatrix(ordered, [4, 33]))).toEqual(
      brute.indices(4).map((y) => brute.indices(33).map((x) => matrix[y]?.[x] ?? 1)),
    );
    expect(shown(problem)).toEqual(matrix);
    expect(areSameProblem(problem, transposeMatrix(orderedMatrix(transposeMatrix(ordered))))).toBe(
      true,
    );
    expect(areSameProblem(problem, complementMatrix(ordered))).toBe(false);
  });
});

test('deleting a value drops its tuples from a table of any arity', () => {
  const variable = (name) => ({ name, labels: ['a', 'b', 'c'], order: [2, 0, 1] });
  const relation = {
    kind: 'table',
    tuples: [
      [0, 0, 1],
      [1, 2, 0],
      [2, 1, 2],
    ],
  };
  const problem = {
    variables: ['p', 'q', 'r'].map(variable),
    constraints: [{ name: 'c', source: 'extension', scope: [0, 1, 2], relation }],
  };
  const { variables, constraints } = deleteValues(problem, 1, [1]);
  expect(variables[1]).toEqual({ name: 'q', labels: ['b', 'c'], order: [1, 0] });
  expect(constraints[0].relation.tuples).toEqual([
    [1, 1, 0],
    [2, 0, 2],
  ]);
});

test('edits that would break the model are refused with the cause', () => {
  const ordered = open('10');
  const { problem } = ordered;
  expect(() => deleteValues(problem, 0, [0])).toThrow('x needs at least one value');
  expect(() => renameValue(problem, 1, 0, ' 2 ')).toThrow('already called “2”');
  expect(() => renameVariable(problem, 0, 'y')).toThrow('already called “y”');
  expect(() => renameVariable(problem, 0, ' ')).toThrow('empty');
  expect(() => resizeMatrix(ordered, [65_537, 1])).toThrow('65,536');
  expect(() => resizeMatrix(ordered, [8193, 8192])).toThrow('8,192 × 8,192');
  expect(() => resizeMatrix(ordered, [0, 1.5])).toThrow('whole number');
});

test('a selection follows its values through moves, deletions and insertions', () => {
  const ordered = open('1111/1111');
  let { problem } = ordered;
  let selection = selectBlock(ordered, selectAll(problem), [[1], [0, 3]]);
  for (const edit of [
    (now) => moveValues(now, 1, [3], 1),
    (now) => deleteValues(now, 1, [0]),
    (now) => insertValues(now, 1, 3),
  ]) {
    const next = edit(problem);
    [selection, problem] = [carrySelection(selection, problem, next), next];
  }
  expect(orderedMatrix(problem).labels[1]).toEqual(['4', '2', '3', '5']);
  expect(blockOf(selectedSubdomain(orderedMatrix(problem), selection))).toEqual([[1], [0, 3]]);
});

test.each([
  ['1 2', '3 4'],
  ['-3 -2', '-1 0'],
  ['a b', 'c d'],
  ['a1 b1', 'c1 d1'],
  ['E8 E9', 'E10 E11'],
  ['x y', 'z v1'],
  ['3 2', '4 5'],
  ['north south', 'v1 v2'],
])('new labels continue %s with %s', (labels, expected) => {
  expect(freshLabels(labels.split(' '), 2).join(' ')).toBe(expected);
});

test('labels always come out distinct and not empty', () => {
  const label = fc.oneof(
    fc.string(),
    fc.stringMatching(/^-?[ab]?[019]{0,20}$/),
    fc.constantFrom('', 'a', 'a (2)', '2'),
  );
  forAll(fc.array(label, { minLength: 1 }), 1000, (given) => {
    const labels = distinctLabels(given);
    const all = [...labels, ...freshLabels(labels, 3)];
    expect(new Set(all.filter(Boolean)).size).toBe(given.length + 3);
  });
});
