import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dotsOf } from '../../views/drawing/mapDots.ts';
import { readNetworkText } from '../../formats/networkText/networkText.ts';
import { networkOfGrid } from '../../problem/network/network.ts';
import { compareLevels } from '../propagation/comparison.ts';
import { subdomainOf } from '../../basics/grid/subdomain.ts';
import { forAll, matrices, toGrid, verdictOnMatrix } from '../../testing/matrices.ts';
import { decisiveCells } from '../verdict/whatIf.ts';
import { planMatrixMap } from './matrixPlan.ts';
import { counterexamplePoints, firstMap, kindOf, valuesAt, wholeMap } from './subdomainMap.ts';
import { planTableMap } from './tablePlan.ts';
import * as brute from '../../testing/bruteForce.ts';
import * as networks from '../../testing/bruteNetworks.ts';

const mapOf = (matrix) => wholeMap(planMatrixMap(verdictOnMatrix(matrix).grid));
const tally = ({ kinds, counts: [, weak, middle, both] }) => [
  kinds.length,
  weak + both,
  middle + both,
  weak + middle + both,
];
const matrixWhere = (size, allows) =>
  brute.indices(size).map((x) => brute.indices(size).map((y) => Number(allows(x, y))));
const kindByDefinition = (matrix, block) =>
  Number(brute.differ(matrix, block, 'bc', 'rc')) +
  2 * Number(brute.differ(matrix, block, 'rc', 'ac'));
const side = fc.integer({ min: 1, max: 5 });

const EXAMPLE_1 = 'table(x1, x2, x3) (0, 0, 0) (0, 1, 0) (1, 0, 1) (2, 2, 2)';
test.each([
  [`var x1, x2, x3: 0..2\n${EXAMPLE_1}`, [343, 6, 4, 10]],
  [`var x1: 0..2\nvar x2: 1, 0, 2\nvar x3: 0..2\n${EXAMPLE_1}`, [343, 0, 7, 7]],
  ['var x1, x2, x3: 1..3\nnot (x1 = 3 and x2 = 3 and x3 >= 2)', [343, 0, 0, 0]],
])('the table %j has the known counts', (text, expected) => {
  expect(tally(wholeMap(planTableMap(readNetworkText(text))))).toEqual(expected);
});

test.each([
  [3, true],
  [6, false],
])('the points of a table on %i values are true', (size, isExact) => {
  const problem = readNetworkText(`var x, y, z: 0..${size - 1}\nx + y = z`);
  const rules = [{ scope: [0, 1, 2], tuples: problem.constraints[0].relation.tuples }];
  const map = wholeMap(planTableMap(problem));
  const kinds = [...map.kinds.keys()].map((point) => {
    const [bc, rc, ac] = ['bc', 'rc', 'ac'].map((level) =>
      JSON.stringify(networks.closure(rules, valuesAt(map, point), level)),
    );
    return Number(bc !== rc) + 2 * Number(rc !== ac);
  });
  expect([map.isExact, ...map.kinds]).toEqual([isExact, ...kinds]);
  expect(kinds.some(Boolean)).toBe(true);
});

test('the fast path on masks parts the levels where the Propagator does', () => {
  forAll(matrices(side, side), 60, (matrix) => {
    const [map, grid] = [mapOf(matrix), toGrid(matrix)];
    const network = networkOfGrid(grid);
    const kinds = [...map.kinds.keys()].map((point) => {
      const runs = compareLevels(network, subdomainOf(grid, valuesAt(map, point)));
      return kindOf((level) => runs[level].closure);
    });
    expect([...map.kinds]).toEqual(kinds);
  });
});

test('a sketch gives no counts, and looks like the map', () => {
  const plan = planMatrixMap(verdictOnMatrix(matrixWhere(10, (x, y) => x === y)).grid);
  const [sketch, map] = [firstMap(plan), wholeMap(plan)];
  const share = ({ kinds }) => kinds.filter(Boolean).length / kinds.length;
  expect(sketch.counts).toBeNull();
  expect(share(sketch)).toBeCloseTo(share(map), 1);
});

test('the map has each subdomain once, rightly grouped and coloured, with the smallest faults first', () => {
  forAll(matrices(side, side), 150, (matrix) => {
    const map = mapOf(matrix);
    const supported = brute.supported(matrix);
    const blocks = [...map.kinds.keys()].map((point) => valuesAt(map, point));
    expect(new Set(blocks.map((block) => block.join(';'))).size).toBe(
      (2 ** supported[0].length - 1) * (2 ** supported[1].length - 1),
    );
    expect([...map.kinds]).toEqual(blocks.map((block) => kindByDefinition(matrix, block)));
    for (const { start, end, size, hasHoles } of map.axes[0].groups) {
      for (const subset of [start, end - 1].flatMap(map.axes[0].valuesAt)) {
        const inHull = supported[0].filter((value) => brute.hull(subset).includes(value));
        expect([subset.length, inHull.length > size]).toEqual([size, hasHoles]);
      }
    }
    const sizes = counterexamplePoints(map).map((point) => blocks[point].flat().length);
    expect(sizes).toEqual(
      blocks
        .flatMap((block, point) => (map.kinds[point] ? block.flat().length : []))
        .sort((a, b) => a - b),
    );
  });
});

test('20 values are mapped exactly, and more by a repeatable sample of true points', () => {
  const parity = (size) => matrixWhere(size, (x, y) => (x + y) % 2 === 0);
  expect(mapOf(parity(10))).toMatchObject({ isExact: true, kinds: { length: 1023 ** 2 } });
  const [map, again] = [mapOf(parity(11)), mapOf(parity(11))];
  expect([map.isExact, map.counts]).toEqual([false, again.counts]);
  expect(map.counts[0]).toBeLessThan(map.kinds.length);
  expect([...map.kinds]).toEqual(
    [...map.kinds.keys()].map((point) => kindByDefinition(parity(11), valuesAt(map, point))),
  );
});

test('a map with more points than dots keeps the share of its counterexamples', () => {
  const map = mapOf(brute.indices(16).map((row) => [Number(row !== 6), Number(row !== 7)]));
  const { points } = dotsOf(map);
  expect(points.length).toBeLessThan(map.kinds.length);
  expect(points.filter((point) => map.kinds[point]).length / points.length).toBeCloseTo(
    1 - map.counts[0] / map.kinds.length,
    2,
  );
});

test('the decisive cells are those whose flip changes the verdict', () => {
  const short = fc.integer({ min: 1, max: 4 });
  forAll(matrices(short, short), 40, (matrix) => {
    const changing = matrix.flatMap((cells, row) =>
      cells.flatMap((cell, column) =>
        brute.verdictKind(matrix.with(row, cells.with(column, 1 - cell))) ===
        brute.verdictKind(matrix)
          ? []
          : [[row, column]],
      ),
    );
    expect(decisiveCells(toGrid(matrix))).toEqual(changing);
  });
});
