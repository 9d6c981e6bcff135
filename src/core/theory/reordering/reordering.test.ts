import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as brute from '../../testing/bruteForce.ts';
import {
  verdictOnMatrix,
  forAll,
  mediumMatrices,
  smallMatrices,
  toGrid,
  wideMatrices,
} from '../../testing/matrices.ts';
import { monotoneArrangement } from './monotone.ts';
import { countWorkingOrders } from './orderCount.ts';
import { movesAnything } from './reorder.ts';
import { reorderingStages } from './stages.ts';

const anyMatrices = fc.oneof(mediumMatrices, wideMatrices);

test('a monotone order is found exactly when one exists, up to 3×4, and it is the closest', () => {
  for (const matrix of smallMatrices()) {
    const domains = [brute.indices(matrix.length), brute.indices(matrix[0].length)];
    const orders = brute.ordersWhere(matrix, domains, brute.isMonotone);
    const found = monotoneArrangement(toGrid(matrix));
    expect(found !== null).toBe(orders.length > 0);
    if (!found) continue;
    expect(orders).toContainEqual(found);
    expect(brute.swaps(found)).toBe(Math.min(...orders.map(brute.swaps)));
  }
});

test('beyond that, exactly when the rows are nested', () => {
  forAll(anyMatrices, 1000, (matrix) => {
    const covers = (row, other) => row.every((cell, column) => cell >= other[column]);
    const found = monotoneArrangement(toGrid(matrix));
    expect(found !== null).toBe(
      matrix.every((row) => matrix.every((other) => covers(row, other) || covers(other, row))),
    );
    if (!found) return;
    expect(brute.isMonotone(brute.pick(matrix, found))).toBe(true);
    expect(movesAnything(found)).toBe(!brute.isMonotone(matrix));
  });
});

test('the number of working orders is exact past 2⁵³', () => {
  const allOnes = [Array(25).fill(1)];
  expect(countWorkingOrders(verdictOnMatrix(allOnes).reordering)).toBe(15511210043330985984000000n);
});

test('the stages end in the working order, or stop at the one step that fails', () => {
  forAll(anyMatrices, 500, (matrix) => {
    const stages = reorderingStages(verdictOnMatrix(matrix));
    const last = stages.at(-1);
    for (const { arrangement } of stages) {
      expect(arrangement.map((order) => order.toSorted((a, b) => a - b))).toEqual(
        stages[0].arrangement,
      );
    }
    expect(stages.slice(0, -1).filter(({ fails }) => fails)).toEqual([]);
    if (brute.components(matrix).length > 2)
      expect(last).toMatchObject({ name: 'colour', fails: true });
    else if (verdictOnMatrix(matrix).obstruction)
      expect(last).toMatchObject({ name: 'sort', fails: true });
    else
      expect([
        last.name,
        last.fails,
        brute.isInClass(brute.pick(matrix, last.arrangement)),
      ]).toEqual(['stack', false, true]);
  });
});
