import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, seededRandom } from '../basics/random/random.ts';
import { indices } from '../testing/bruteForce.ts';
import { forAll, mediumMatrices, pack, unpack, wideMatrices } from '../testing/matrices.ts';
import { changeBlock, writeBlock } from './blockEdits.ts';
import { deleteValues, moveValues } from './domainEdits.ts';
import { landingOf } from './landing.ts';
import { shuffleLines } from './matrixEdits.ts';
import { orderedMatrix } from './orderedMatrix.ts';
import { matrixProblem } from './problem.ts';

const cellsOf = (problem, slice?) => unpack(orderedMatrix(problem, 0, slice).grid);

/** A shuffled matrix, so that positions and identities differ, and a block with gaps in it. */
const cases = fc.tuple(fc.oneof(mediumMatrices, wideMatrices), fc.nat()).map(([matrix, seed]) => {
  const random = seededRandom(seed);
  const shown = orderedMatrix(shuffleLines(orderedMatrix(matrixProblem(pack(matrix))), random));
  const block = shown.values.map(({ length }) => {
    const sure = between(0, length - 1, random);
    return indices(length).filter((line) => line === sure || random() < 0.5);
  });
  return { shown, block, before: unpack(shown.grid), random };
});

const rewritten = (matrix, [rows, columns], write) =>
  matrix.map((cells, row) =>
    cells.map((cell, column) =>
      rows.includes(row) && columns.includes(column)
        ? write(cell, rows.indexOf(row), columns.indexOf(column))
        : cell,
    ),
  );

test('filling, clearing and inverting change the block alone, and leave the former matrix whole', () =>
  forAll(cases, 100, ({ shown, block, before }) => {
    const changes = { fill: () => 0, clear: () => 1, invert: (cell) => 1 - cell };
    for (const [change, write] of Object.entries(changes))
      expect(cellsOf(changeBlock(shown, block, change))).toEqual(rewritten(before, block, write));
    expect(cellsOf(shown.problem)).toEqual(before);
  }));

test('written cells repeat over the block', () =>
  forAll(fc.tuple(cases, mediumMatrices), 100, ([{ shown, block, before }, cells]) => {
    expect(cellsOf(writeBlock(shown, block, pack(cells)))).toEqual(
      rewritten(
        before,
        block,
        (_, row, column) => cells[row % cells.length][column % cells[0].length],
      ),
    );
  }));

test('several lines move or go together, and keep their order and their cells', () =>
  forAll(cases, 100, ({ shown, block: [, columns], before, random }) => {
    const others = (line) => line.filter((_, column) => !columns.includes(column));
    const to = between(0, others(before[0]).length, random);
    const moved = (line) => others(line).toSpliced(to, 0, ...columns.map((column) => line[column]));
    const after = moveValues(shown.problem, 1, columns, to);
    expect(cellsOf(after)).toEqual(before.map(moved));
    expect(orderedMatrix(after).labels[1]).toEqual(moved(shown.labels[1]));
    const deleting = () => deleteValues(shown.problem, 1, columns);
    if (!others(before[0]).length) return expect(deleting).toThrow('at least one value');
    expect(cellsOf(deleting())).toEqual(before.map(others));
    expect(orderedMatrix(deleting()).labels[1]).toEqual(others(shown.labels[1]));
  }));

test('a block of a slice leaves the other slices alone', () => {
  const problem = {
    variables: ['x', 'y', 'z'].map((name) => ({ name, labels: ['a', 'b'], order: [1, 0] })),
    constraints: [
      {
        name: 'c',
        scope: [0, 1, 2],
        relation: {
          kind: 'table',
          tuples: [
            [0, 0, 0],
            [1, 1, 0],
            [1, 1, 1],
          ],
        },
      },
    ],
  };
  const after = changeBlock(orderedMatrix(problem, 0, [1]), [[0], [0, 1]], 'invert');
  expect([0, 1].map((slice) => cellsOf(after, [slice]).join('/'))).toEqual(['1,0/0,0', '0,1/0,1']);
});

// prettier-ignore
test.each([
  ['from one cell', [2, 2], [[1], [2]], [[1, 2], [2, 3]], [0, 0]],
  ['over a block that they tile', [1, 2], [[0, 2], [0, 1, 2, 3]], [[0, 2], [0, 1, 2, 3]], [0, 0]],
  ['from the start of a block that they do not tile', [2, 2], [[0, 1, 2], [1, 2]], [[0, 1], [1, 2]], [0, 0]],
  ['as far as the matrix reaches', [3, 4], [[2], [1]], [[2], [1, 2, 3]], [2, 1]],
])('pasted cells land %s', (_, pasted, target, block, overhang) => {
  expect(landingOf(pasted, target, [3, 4])).toEqual({ block, overhang });
});
