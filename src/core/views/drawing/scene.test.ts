import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, seededRandom, shuffled } from '../../basics/random/random.ts';
import { randomStaircase } from '../../theory/relation/generators.ts';
import { arrange, flipped, gridOf, rowsOf } from '../../basics/grid/grid.ts';
import * as brute from '../../testing/bruteForce.ts';
import { forAll, mediumMatrices, pack, unpack } from '../../testing/matrices.ts';
import { matrixScene } from './sample.ts';

/** By the number of upright edges to the right of the cell's centre. */
const encloses = (corners, row, column) =>
  corners.filter(([top, edge], index) => {
    const [bottom] = corners[(index + 1) % corners.length];
    return edge > column && top <= row !== bottom <= row;
  }).length %
    2 ===
  1;

test('the outlines enclose exactly the zeros among the supported values', () => {
  forAll(mediumMatrices.filter(brute.isInClass), 400, (matrix) => {
    const { outlines } = matrixScene(pack(matrix));
    const [rows, columns] = brute.supported(matrix);
    const enclosed = rows.map((row) =>
      columns.map((column) =>
        Number(!outlines.some(({ corners }) => encloses(corners, row, column))),
      ),
    );
    expect(enclosed).toEqual(brute.pick(matrix, [rows, columns]));
  });
});

test('in a scrambled order, flipping the marked cell lets some order work again', () => {
  let spoiled = 0;
  forAll(fc.integer(), 200, (seed) => {
    const random = seededRandom(seed);
    const order = [12, 14].map((size) => shuffled(brute.indices(size), random));
    const grid = flipped(arrange(randomStaircase([12, 14], random), order), [
      between(0, 11, random),
      between(0, 13, random),
    ]);
    if (brute.hasNestedComponents(unpack(grid))) return;
    spoiled++;
    expect(
      brute.hasNestedComponents(unpack(flipped(grid, matrixScene(rowsOf(grid)).findFaultyCell()))),
    ).toBe(true);
  });
  expect(spoiled).toBeGreaterThan(80);
});

test('a lone cell that spoils two staircases is the one that is marked', () => {
  let tried = 0;
  forAll(fc.integer(), 300, (seed) => {
    const random = seededRandom(seed);
    const grid = gridOf(randomStaircase([60, 70], random));
    const [row, column] = [between(2, 57, random), between(2, 67, random)];
    const around = [-2, -1, 0, 1, 2].flatMap((down) =>
      [-2, -1, 0, 1, 2].map(
        (along) => (grid[0][row + down][(column + along) >> 5] >>> (column + along)) & 1,
      ),
    );
    expect(matrixScene(rowsOf(grid)).findFaultyCell).toBeUndefined();
    if (new Set(around).size > 1) return;
    tried++;
    expect(matrixScene(rowsOf(flipped(grid, [row, column]))).findFaultyCell()).toEqual([
      row,
      column,
    ]);
  });
  expect(tried).toBeGreaterThan(200);
});
