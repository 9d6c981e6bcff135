import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom, shuffled } from '../../basics/random/random.ts';
import * as brute from '../../testing/bruteForce.ts';
import {
  verdictOnMatrix,
  forAll,
  largeMatrices,
  mediumMatrices,
  pack,
  unpack,
  wideMatrices,
} from '../../testing/matrices.ts';
import { equalLineClasses } from './equalLines.ts';
import { bandMatrix, randomMatrix, randomStaircase } from './generators.ts';
import { arrange, gridOf } from '../../basics/grid/grid.ts';
import { buildZeroGraph, GRAPH_DETAILS, takeZeroCensus } from './zeroGraph.ts';

const anyMatrices = fc.oneof(mediumMatrices, wideMatrices, largeMatrices);

test('arranging gives the same cells by rows and by columns', () => {
  forAll(fc.tuple(anyMatrices, fc.integer()), 200, ([matrix, seed]) => {
    const random = seededRandom(seed);
    const order = [matrix.length, matrix[0].length].map((size) =>
      shuffled(brute.indices(size), random),
    );
    const expected = brute.pick(matrix, order);
    expect(arrange(pack(matrix), order)).toEqual([
      pack(expected).rows,
      pack(brute.flip(expected)).rows,
    ]);
  });
});

test('classes hold exactly the supported lines that are equal', () => {
  forAll(anyMatrices, 300, (matrix) => {
    [matrix, brute.flip(matrix)].forEach((lines, axis) => {
      const texts = lines.map((line) => line.join(''));
      const expected = [...new Set(texts)]
        .filter((text) => text.includes('1'))
        .map((text) => brute.indices(texts.length).filter((line) => texts[line] === text));
      expect(equalLineClasses(verdictOnMatrix(matrix).grid, axis)).toEqual(expected);
    });
  });
});

test('the graph of zeros has the edges of Definition 7', () => {
  forAll(mediumMatrices, 300, (matrix) => {
    const { nodes, links } = buildZeroGraph(takeZeroCensus(verdictOnMatrix(matrix).grid), 'zeros');
    const zeros = brute.components(matrix).flat();
    const edges = zeros.flatMap((zero, index) =>
      zeros
        .slice(0, index)
        .filter((other) => other[0] === zero[0] || other[1] === zero[1])
        .map((other) => [zero, other]),
    );
    const sorted = (pairs) => pairs.map((pair) => pair.map(String).sort().join(' ')).sort();
    expect(nodes.map(({ lines }) => String(lines)).sort()).toEqual(zeros.map(String).sort());
    expect(sorted(links.map((link) => link.map((node) => nodes[node].lines)))).toEqual(
      sorted(edges),
    );
  });
});

test.each(GRAPH_DETAILS.filter((detail) => detail !== 'chains'))(
  'the graph of %s is connected exactly within each component',
  (detail) => {
    forAll(mediumMatrices, 300, (matrix) => {
      const census = takeZeroCensus(verdictOnMatrix(matrix).grid);
      const { nodes, links } = buildZeroGraph(census, detail);
      let groups = brute.indices(nodes.length);
      for (const [one, other] of links)
        groups = groups.map((group) => (group === groups[one] ? groups[other] : group));
      expect(nodes.length).toBe(census.nodeCounts[detail]);
      expect(new Set(groups).size).toBe(brute.components(matrix).length);
      expect(nodes.map(({ component }) => component)).toEqual(
        groups.map((group) => nodes[group].component),
      );
    });
  },
);

test('a random staircase is in the class with every value supported', () => {
  const side = fc.integer({ min: 1, max: 9 });
  forAll(fc.tuple(side, side, fc.integer()), 300, ([height, width, seed]) => {
    const matrix = unpack(gridOf(randomStaircase([height, width], seededRandom(seed))));
    expect([brute.hasEmptyLine(matrix), brute.isInClass(matrix)]).toEqual([false, true]);
    expect(brute.components(matrix)).toHaveLength(Math.min(height, width) > 1 ? 2 : 0);
  });
});

test('a band follows the diagonal, and a random matrix its density', () => {
  expect(unpack(gridOf(bandMatrix([3, 5], 1)))).toEqual(brute.parse('11000/01110/00011'));
  const ones = brute.cellsEqualTo(
    unpack(gridOf(randomMatrix([100, 100], 0.3, seededRandom(1)))),
    1,
  );
  expect(ones.length / 10_000).toBeCloseTo(0.3, 1);
});
