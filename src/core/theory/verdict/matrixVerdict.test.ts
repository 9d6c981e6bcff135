import { describe, expect, test } from 'vitest';
import { closure } from '../propagation/matrixClosure.ts';
import { CLAIMS } from './counterexample.ts';
import { areSameClosure, subdomainOf } from '../../basics/grid/subdomain.ts';
import { EXAMPLES } from '../../examples/matrices.ts';
import { orderedMatrix } from '../../problem/orderedMatrix.ts';
import { seededRandom, shuffled } from '../../basics/random/random.ts';
import { randomStaircase } from '../relation/generators.ts';
import { gridOf } from '../../basics/grid/grid.ts';
import { countWorkingOrders } from '../reordering/orderCount.ts';
import { movesAnything } from '../reordering/reorder.ts';
import { planMatrixMap } from '../subdomains/matrixPlan.ts';
import { wholeMap } from '../subdomains/subdomainMap.ts';
import {
  CENSUS,
  forAll,
  largeMatrices,
  mediumMatrices,
  SMALL_SIZES,
  unpack,
  verdictOnMatrix,
  wideMatrices,
} from '../../testing/matrices.ts';
import { verifyComponents, verifyProofs } from '../../testing/proofs.ts';
import { matrixVerdict } from './matrixVerdict.ts';
import * as brute from '../../testing/bruteForce.ts';

function checkConditions(matrix) {
  const verdict = verdictOnMatrix(matrix);
  const reduced = brute.pick(matrix, brute.supported(matrix));
  expect(verdict.medianFault === null).toBe(brute.isMedianClosed(reduced));
  expect(verdict.complementFault === null).toBe(brute.isRowConvex(reduced, 0));
  expect(verdict.allowed).toBe(brute.cellsEqualTo(matrix, 1).length);
  expect(verdict.interiorUnsupported).toEqual(
    brute
      .supported(matrix)
      .map((values) =>
        values.length ? brute.hull(values).filter((value) => !values.includes(value)) : [],
      ),
  );
  verifyProofs(matrix, verdict);
  verifyComponents(matrix, verdict);
}

describe.each(SMALL_SIZES)('every %i×%i matrix', (height, width) => {
  const matrices = [...brute.allMatrices(height, width)];

  test('meets the conditions as defined, with a valid proof either way', () => {
    matrices.forEach(checkConditions);
  });

  test('has a counterexample exactly where some subdomain parts two levels', () => {
    for (const matrix of matrices) {
      for (const [claim, block] of Object.entries(verdictOnMatrix(matrix).counterexamples)) {
        expect(block === null).toBe(brute.areEquivalent(matrix, ...claim.split('-')));
      }
    }
  });

  test('gets the verdict, the count and the closest of its working orders', () => {
    for (const matrix of matrices) {
      const { kind, reordering } = verdictOnMatrix(matrix);
      const working = brute.workingOrders(matrix);
      expect(kind).toBe(brute.verdictKind(matrix));
      expect(countWorkingOrders(reordering)).toBe(BigInt(working.length));
      if (!reordering) continue;
      const chosen = reordering.classes.map((classes) => classes.flat());
      expect(working).toContainEqual(chosen);
      expect(brute.swaps(chosen)).toBe(Math.min(...working.map(brute.swaps)));
    }
  });

  test('once reordered, has BC equal to AC on every subdomain, unsupported values included', () => {
    const subdomains = brute.subdomains([brute.indices(height), brute.indices(width)]);
    for (const matrix of matrices) {
      const { reordering } = verdictOnMatrix(matrix);
      if (!reordering) continue;
      const reordered = brute.pick(matrix, reordering.arrangement);
      expect(subdomains.filter((domains) => brute.differ(reordered, domains, 'bc', 'ac'))).toEqual(
        [],
      );
    }
  });
});

describe('beyond 3×4', () => {
  test('medium matrices meet the conditions as defined', () =>
    forAll(mediumMatrices, 3000, checkConditions));

  test('so do those with a side around 32 or 64', () => forAll(wideMatrices, 400, checkConditions));

  test('large ones carry valid proofs, and the verdicts cover every case', () => {
    const verdicts = new Set();
    forAll(largeMatrices, 300, (matrix) => {
      const verdict = verdictOnMatrix(matrix);
      verdicts.add(verdict.kind);
      verifyProofs(matrix, verdict);
    });
    expect([...verdicts]).toEqual(
      expect.arrayContaining(['equivalent', 'reorderable', 'impossible']),
    );
  });

  test('a matrix moves exactly when it does not work or has an unsupported value inside', () => {
    forAll(mediumMatrices, 2000, (matrix) => {
      const { reordering } = verdictOnMatrix(matrix);
      if (!reordering) return;
      const hasGap = brute
        .supported(matrix)
        .some((values) => values.length > 0 && brute.hull(values).length > values.length);
      expect(movesAnything(reordering.arrangement)).toBe(hasGap || !brute.isInClass(matrix));
    });
  });

  test('a scrambled 1,000×1,000 staircase gets an order, and an obstruction once spoiled', () => {
    const random = seededRandom(1);
    const staircase = unpack(gridOf(randomStaircase([1000, 1000], random)));
    const order = [0, 1].map(() => shuffled(brute.indices(1000), random));
    for (const kind of ['reorderable', 'impossible']) {
      const matrix = brute.pick(staircase, order);
      const verdict = verdictOnMatrix(matrix);
      expect(verdict.kind).toBe(kind);
      verifyProofs(matrix, verdict);
      staircase[0][999] = 0;
    }
  });
});

describe('known answers', () => {
  test.each(CENSUS)(
    'the census of %i×%i matrices without an empty line',
    (height, width, expected) => {
      const verdicts = [...brute.allMatrices(height, width)]
        .filter((matrix) => !brute.hasEmptyLine(matrix))
        .map(verdictOnMatrix);
      const tally = (holds) => verdicts.filter(holds).length;
      expect([
        verdicts.length,
        tally(({ medianFault }) => !medianFault),
        tally(({ complementFault }) => !complementFault),
        tally(({ kind }) => kind === 'equivalent'),
        tally(({ reordering }) => reordering),
        tally(
          ({ medianFault, complementFault }) => !complementFault && medianFault?.kind === 'jump',
        ),
      ]).toEqual(expected);
    },
  );

  test.each([
    ['Example 2 of the paper', [945, 0, 0, 0], 32],
    ['x < y', [225, 0, 0, 0], 4],
    ['x ≠ y', [49, 2, 0, 2], 0],
    ['x = y', [225, 0, 24, 24], 0],
    ['x + y even', [225, 16, 38, 54], 64],
    ['|x − y| ≤ 1', [961, 0, 18, 18], 0],
    ['|x − y| ≤ 2', [961, 0, 0, 0], 4],
    ['|x − y| ≥ 2', [961, 139, 0, 139], 0],
  ])('the subdomains and working orders of %s', (title, counts, orders) => {
    const { grid } = orderedMatrix(EXAMPLES.find((example) => example.title === title).problem);
    const subdomains = brute
      .subdomains(brute.supported(unpack(grid)))
      .map((block) => subdomainOf(grid, block));
    const differing = ([one, other]) =>
      subdomains.filter(
        (start) => !areSameClosure(closure(grid, start, one), closure(grid, start, other)),
      ).length;
    const verdict = matrixVerdict(grid);
    const [none, weak, middle, both] = wholeMap(planMatrixMap(verdict.grid)).counts;
    const some = weak + middle + both;
    expect([none + some, weak + both, middle + both, some]).toEqual(counts);
    expect([subdomains.length, ...Object.values(CLAIMS).map(differing)]).toEqual(counts);
    expect(countWorkingOrders(verdict.reordering)).toBe(BigInt(orders));
  });

  test("Example 2 has the paper's partition", () => {
    expect(
      verdictOnMatrix(brute.parse('000111/011111/111110/111110')).reordering.partition,
    ).toEqual([
      { minus: [0, 1], equal: [], plus: [2, 3] },
      { minus: [0, 1, 2], equal: [3, 4], plus: [5] },
    ]);
  });

  test('an unsupported value inside spares the verdict, escapes BC and is sent to the end', () => {
    const matrix = brute.parse('11/00/11');
    const { kind, interiorUnsupported, reordering } = verdictOnMatrix(matrix);
    expect([kind, interiorUnsupported, reordering.arrangement[0]]).toEqual([
      'equivalent',
      [[1], []],
      [0, 2, 1],
    ]);
    expect(brute.differ(matrix, [3, 2].map(brute.indices), 'bc', 'ac')).toBe(true);
  });
});
