import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../basics/random/random.ts';
import { noisyStaircase, randomMatrix } from '../relation/generators.ts';
import { gridOf } from '../../basics/grid/grid.ts';
import { onSupportedValues } from '../relation/support.ts';
import {
  allMatrices,
  flip,
  hasEmptyLine,
  hasNestedComponents,
  indices,
  isInClass,
  parse,
  pick,
  supported,
  verdictKind,
} from '../../testing/bruteForce.ts';
import { fewestFlips, fewestFlipsByOrders, withFlips } from '../../testing/bruteRepair.ts';
import { forAll, matrices, toGrid, unpack } from '../../testing/matrices.ts';
import { matrixVerdict } from '../verdict/matrixVerdict.ts';
import { leastRepair } from './repair.ts';
import { mergeEqualLines } from './repairChains.ts';
import { solveStrip } from './repairExact.ts';

const noise = (height, width, seed, density = 0.5) =>
  unpack(gridOf(randomMatrix([height, width], density, seededRandom(seed))));
const table = (size, holds) => indices(size).map((x) => indices(size).map((y) => +holds(x, y)));
const sizes = (min, max) => fc.integer({ min, max });
const noises = (heights, widths) =>
  fc
    .tuple(heights, widths, fc.integer(), fc.constantFrom(0.25, 0.5, 0.7))
    .map((drawn) => noise(...drawn));

/** Checks all that a repair claims, except that its bound is one. */
function expectSound(matrix, { flips, order, atLeast, obstructions, unsupported }) {
  const repaired = withFlips(matrix, flips);
  const arranged = pick(repaired, order);
  expect(new Set(flips.map(String)).size).toBe(flips.length);
  expect(isInClass(arranged)).toBe(true);
  [arranged, flip(arranged)].forEach((lines, axis) => {
    expect(order[axis].toSorted((one, other) => one - other)).toEqual(indices(lines.length));
    expect(lines.map((line) => +line.includes(1)).join('')).toMatch(/^0*1*0*$/);
  });
  const kept = supported(repaired);
  expect(unsupported).toEqual(
    supported(matrix).map((lines, axis) => lines.filter((line) => !kept[axis].includes(line))),
  );
  const cells = obstructions.flatMap(([rows, columns]) =>
    rows.flatMap((row) => columns.map((column) => `${row},${column}`)),
  );
  expect(new Set(cells).size).toBe(9 * obstructions.length);
  for (const block of obstructions) {
    expect(hasEmptyLine(pick(matrix, block))).toBe(false);
    expect(verdictKind(pick(matrix, block))).toBe('impossible');
  }
  expect(obstructions.length > 0).toBe(flips.length > 0);
  expect(atLeast).toBeGreaterThanOrEqual(obstructions.length);
  expect(atLeast).toBeLessThanOrEqual(flips.length);
}

function expectLeast(matrix, least) {
  const repair = leastRepair(toGrid(matrix), 1);
  expectSound(matrix, repair);
  expect([repair.flips.length, repair.atLeast]).toEqual([least, least]);
}

describe('the least repair', () => {
  it('has the known values', () => {
    expectLeast(
      table(4, (x, y) => x !== y),
      2,
    );
    expectLeast(
      table(4, (x, y) => x === y),
      2,
    );
    expectLeast(parse('011/001/100'), 1);
    expectLeast(
      table(7, (x, y) => Math.abs(x - y) <= 2),
      2,
    );
    expectLeast(
      table(8, (x, y) => x !== y),
      6,
    );
    expectLeast(parse('00/00'), 0);
  });

  it('is the fewest flips of all, on every 3×3 matrix and on drawn ones up to 5×5', () => {
    const check = (matrix) => expectLeast(matrix, fewestFlips(matrix));
    for (const matrix of allMatrices(3, 3)) check(matrix);
    forAll(
      fc.oneof(noises(sizes(4, 5), sizes(4, 5)), matrices(sizes(1, 5), sizes(1, 5))),
      120,
      check,
    );
  });

  it('is exact however long the other side, either way round and with equal lines', () => {
    forAll(noises(sizes(3, 5), sizes(6, 40)), 15, (matrix) => {
      const tall = matrix.length < 5 ? [...matrix, matrix[0]] : matrix;
      const least = fewestFlipsByOrders(tall);
      expectLeast(tall, least);
      expectLeast(flip(tall), least);
    });
    const { flips, atLeast } = leastRepair(toGrid(noise(8, 300, 1)), 1);
    expect(atLeast).toBe(flips.length);
  });

  it('says which values lose their last support', () => {
    const matrix = table(6, (x, y) => x === y);
    const repair = leastRepair(toGrid(matrix), 1);
    expectSound(matrix, repair);
    expect(repair.flips).toHaveLength(4);
    expect(repair.unsupported.map(({ length }) => length)).toEqual([4, 4]);
  });

  it('leaves an order that works as it is', () => {
    const { order } = leastRepair(toGrid(table(5, (x, y) => x <= y)), 1);
    expect(order).toEqual([indices(5), indices(5)]);
  });
});

describe('the lower bound', () => {
  it('rests on this: flips that repair a matrix repair each of its parts', () => {
    for (const matrix of allMatrices(3, 4)) {
      if (!hasNestedComponents(matrix)) continue;
      for (const dropped of indices(4))
        expect(hasNestedComponents(matrix.map((row) => row.toSpliced(dropped, 1)))).toBe(true);
    }
  });

  it('counts only the lines that were solved when the steps run out', () => {
    const stoppedAt = new Set();
    forAll(fc.tuple(fc.integer(), sizes(0, 20_000)), 25, ([seed, steps]) => {
      const merged = mergeEqualLines(onSupportedValues(toGrid(noise(6, 20, seed))));
      const { size, flips } = solveStrip(merged, 0, indices(merged.grid[0].length), steps);
      const rows = merged.classes[0].slice(0, size).flat();
      stoppedAt.add(size);
      if (size < 6)
        expect(flips).toBe(fewestFlipsByOrders(pick(noise(6, 20, seed), [rows, indices(20)])));
    });
    expect(stoppedAt).toContain(4);
    expect(stoppedAt).toContain(5);
  });

  it('stays below a least repair that is known: all but two zeros of x ≠ y', () => {
    const matrix = table(32, (x, y) => x !== y);
    const { flips, atLeast } = leastRepair(toGrid(matrix), 1);
    expect(flips).toHaveLength(30);
    expect(atLeast).toBeGreaterThan(20);
    expect(atLeast).toBeLessThanOrEqual(30);
  });
});

describe('the best repair found', () => {
  it('is sound at every report, only improves, and depends on the seed alone', () => {
    const matrix = noise(12, 18, 3);
    const reports = [];
    const repair = leastRepair(toGrid(matrix), 7, (share, soFar) => reports.push({ share, soFar }));
    reports.push({ share: 1, soFar: repair });
    expect(reports.length).toBeGreaterThan(3);
    reports.forEach(({ share, soFar }, at) => {
      const before = reports[Math.max(0, at - 1)];
      expectSound(matrix, soFar);
      expect(share).toBeGreaterThanOrEqual(before.share);
      expect(soFar.flips.length).toBeLessThanOrEqual(before.soFar.flips.length);
      expect(soFar.atLeast).toBeGreaterThanOrEqual(before.soFar.atLeast);
    });
    expect(leastRepair(toGrid(matrix), 7)).toEqual(repair);
  });

  it('is refused where its flips are too many to list', () => {
    const grid = gridOf(randomMatrix([2200, 2200], 0.5, seededRandom(1)));
    expect(() => leastRepair(grid, 1)).toThrow('the limit is 2,000,000');
  });

  it.each([1, 2, 3, 4])('undoes the noise in a planted staircase (seed %i)', (seed) => {
    const { matrix, flips } = noisyStaircase([200, 300], 0.01, seededRandom(seed));
    // Reports only improve, so the first that is good enough settles it.
    const enough = new Error('Enough.');
    const stopIfEnough = (_, soFar) => {
      if (soFar.flips.length > flips) return;
      const repaired = toGrid(withFlips(unpack(gridOf(matrix)), soFar.flips));
      expect(matrixVerdict(repaired).kind).toBe('reorderable');
      throw enough;
    };
    expect(() => stopIfEnough(1, leastRepair(gridOf(matrix), seed, stopIfEnough))).toThrow(enough);
  });
});
