// Verifies what a verdict claims, against the brute force, without any stored answer.
import { expect } from 'vitest';
import type { MatrixVerdict } from '../theory/verdict/verdict.ts';
import * as brute from './bruteForce.ts';

function verifyFaults(matrix: brute.Matrix, { medianFault, complementFault }: MatrixVerdict) {
  const supported = brute.supported(matrix);
  if (medianFault) {
    const [one, two, three] = medianFault.allowed;
    expect(medianFault.allowed.map(([row, column]) => matrix[row][column])).toEqual([1, 1, 1]);
    expect(medianFault.median).toEqual(
      [0, 1].map((side) => brute.median(one[side], two[side], three[side])),
    );
    expect(matrix[medianFault.median[0]][medianFault.median[1]]).toBe(0);
  }
  if (complementFault) {
    const { axis, position, places } = complementFault;
    expect(places.map((place) => brute.allows(matrix, axis, position, place))).toEqual([
      false,
      true,
      false,
    ]);
    expect(places[0] < places[1] && places[1] < places[2]).toBe(true);
    expect(supported[1 - axis]).toEqual(expect.arrayContaining([...places]));
  }
}

function verifyCounterexamples(matrix: brute.Matrix, verdict: MatrixVerdict) {
  const { medianFault, complementFault, counterexamples } = verdict;
  const fails = {
    'bc-rc': medianFault,
    'rc-ac': complementFault,
    'bc-ac': medianFault ?? complementFault,
  };
  const supported = brute.supported(matrix);
  for (const [claim, block] of Object.entries(counterexamples)) {
    expect(block !== null).toBe(fails[claim] !== null);
    if (!block) continue;
    const [weaker, stronger] = claim.split('-');
    expect(block.flat().length).toBeLessThanOrEqual(5);
    expect(brute.differ(matrix, block, weaker, stronger)).toBe(true);
    block.forEach((values, side) => {
      expect(supported[side]).toEqual(expect.arrayContaining([...values]));
      for (const dropped of values) {
        const smaller = block.with(
          side,
          values.filter((value) => value !== dropped),
        );
        expect(brute.differ(matrix, smaller, weaker, stronger)).toBe(false);
      }
    });
  }
}

function verifyObstruction(matrix: brute.Matrix, { obstruction, reordering }: MatrixVerdict) {
  expect(obstruction === null).toBe(reordering !== null);
  if (!obstruction) return;
  expect(obstruction.lines.map((lines) => new Set(lines).size)).toEqual([3, 3]);
  const submatrix = brute.pick(matrix, obstruction.lines);
  expect(brute.hasEmptyLine(submatrix)).toBe(false);
  expect(brute.workingOrders(submatrix)).toEqual([]);
}

/** Definition 6 and Proposition 1, which put the reordered matrix in the class. */
function verifyReordering(matrix: brute.Matrix, { reordering }: MatrixVerdict) {
  if (!reordering) return;
  const { arrangement, partition, diagonal } = reordering;
  const supported = brute.supported(matrix);
  const listed = partition.map(({ minus, equal, plus }) => [...minus, ...equal, ...plus]);
  [matrix, brute.flip(matrix)].forEach((lines, side) => {
    expect(arrangement[side].toSorted((a, b) => a - b)).toEqual(brute.indices(lines.length));
    expect(arrangement[side].filter((line) => supported[side].includes(line))).toEqual(
      listed[side],
    );
    expect(
      arrangement[side].map((line) => Number(supported[side].includes(line))).join(''),
    ).not.toMatch(/10+1/);
    const allOnes = supported[side].filter((line) =>
      supported[1 - side].every((other) => lines[line][other]),
    );
    expect(partition[side].equal).toEqual(allOnes);
  });
  const [rows, columns] = partition;
  const [withMinus, withPlus] =
    diagonal === 'main'
      ? [columns.minus, columns.plus.toReversed()]
      : [columns.plus.toReversed(), columns.minus];
  expect(brute.pick(matrix, [rows.minus, withPlus]).flat()).not.toContain(0);
  expect(brute.pick(matrix, [rows.plus, withMinus]).flat()).not.toContain(0);
  // Read from its own corner, each block's zeros come first in every line.
  for (const corner of [
    [rows.minus, withMinus],
    [rows.plus.toReversed(), withPlus],
  ]) {
    const block = brute.pick(matrix, corner);
    expect([...block, ...brute.flip(block)].map((line) => line.join('')).join('/')).not.toContain(
      '10',
    );
  }
}

export function verifyComponents(matrix: brute.Matrix, { components }: MatrixVerdict) {
  const linesOf = (zeros: number[][], side: number) =>
    [...new Set(zeros.map((zero) => zero[side]))].sort((a, b) => a - b);
  expect(components).toEqual(
    brute
      .components(matrix)
      .map((zeros) => ({ lines: [linesOf(zeros, 0), linesOf(zeros, 1)], zeroCount: zeros.length })),
  );
}

export function verifyProofs(matrix: brute.Matrix, verdict: MatrixVerdict) {
  verifyFaults(matrix, verdict);
  verifyCounterexamples(matrix, verdict);
  verifyObstruction(matrix, verdict);
  verifyReordering(matrix, verdict);
}
