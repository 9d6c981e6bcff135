// A chance matrix is in no class, so the search walks from matrix to matrix inside the required ones.
import { matrixFrom, type BitMatrix } from '../../basics/bits/bitMatrix.ts';
import type { Progress } from '../../problem/progress.ts';
import { between, seededRandom, type Random } from '../../basics/random/random.ts';
import { gridOf } from '../../basics/grid/grid.ts';
import { hasEmptyLine, matcherOf, propertiesSetTo, traitsOf, type Filter } from './properties.ts';

const STEPS_BEFORE_RESTART = 5000;

export interface MatrixSearch {
  readonly filter: Filter;
  readonly side: number;
  readonly seed: number;
  readonly tries: number;
}

/** Flips a cell, and perhaps a few near it. */
function stepFrom(cells: Uint8Array, side: number, random: Random): Uint8Array {
  const next = cells.slice();
  let cell = between(0, cells.length - 1, random);
  do {
    next[cell] ^= 1;
    cell =
      (cell + cells.length + between(-1, 1, random) * side + between(-1, 1, random)) % cells.length;
  } while (random() < 0.4);
  return next;
}

/** A square matrix without an empty line that passes the filter, or null if none turned up. */
export function searchForMatrix(
  { filter, side, seed, tries }: MatrixSearch,
  onProgress?: Progress,
): BitMatrix | null {
  const random = seededRandom(seed);
  const isWanted = matcherOf(filter);
  const mayStay = matcherOf(
    Object.fromEntries(propertiesSetTo(filter, true).map((property) => [property, true])),
  );
  // All ones has every property.
  const start = new Uint8Array(side * side).fill(1);
  let cells: Uint8Array = start;
  for (let step = 0; step < tries; step++) {
    onProgress?.(step / tries);
    const next = step % STEPS_BEFORE_RESTART ? stepFrom(cells, side, random) : start;
    const matrix = matrixFrom(side, side, (row, column) => next[row * side + column] === 1);
    const grid = gridOf(matrix);
    if (hasEmptyLine(grid)) continue;
    const traits = traitsOf(grid);
    if (isWanted(traits)) return matrix;
    if (mayStay(traits)) cells = next;
  }
  return null;
}
