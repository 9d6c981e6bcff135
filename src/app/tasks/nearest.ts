// The two searches on a lone matrix, with answers that are quick to post.
import type { BitMatrix } from '../../core/basics/bits/bitMatrix.ts';
import { add, has, remove } from '../../core/basics/bits/bitSet.ts';
import { bestOrder, type BestOrder } from '../../core/theory/nearest/bestOrder.ts';
import { leastRepair, type Repair } from '../../core/theory/nearest/repair.ts';
import { orderedMatrix, type OrderedMatrix } from '../../core/problem/orderedMatrix.ts';
import type { Problem } from '../../core/problem/problem.ts';
import { COLUMNS, ROWS } from '../../core/basics/grid/axes.ts';
import type { Run } from './task.ts';

const SEED = 1;

/** The report at the very start only repeats the present order, and would hold back the next. */
export const findBestOrder = (
  { problem }: { readonly problem: Problem },
  report: Run<BestOrder>['report'],
): BestOrder =>
  bestOrder(orderedMatrix(problem).grid, SEED, (share, soFar) => share > 0 && report(share, soFar));

/** A repair can have a million flips, so it travels as the matrix that they give. */
export interface FoundRepair extends Pick<Repair, 'order' | 'atLeast' | 'unsupported'> {
  /** By identity. */
  readonly matrix: BitMatrix;
  /** How many 0s become 1s, and how many 1s become 0s. */
  readonly allowed: number;
  readonly forbidden: number;
  /** Three rows and then three columns for each. */
  readonly obstructions: Uint32Array;
}

function packed(
  { matrix, values }: OrderedMatrix,
  { flips, obstructions, ...rest }: Repair,
): FoundRepair {
  const rows = matrix.rows.map((row) => row.slice());
  let forbidden = 0;
  for (const cell of flips) {
    const [row, column] = [rows[values[ROWS][cell[ROWS]]], values[COLUMNS][cell[COLUMNS]]];
    const wasAllowed = has(row, column);
    (wasAllowed ? remove : add)(row, column);
    forbidden += Number(wasAllowed);
  }
  return {
    ...rest,
    matrix: { width: matrix.width, rows },
    allowed: flips.length - forbidden,
    forbidden,
    obstructions: Uint32Array.from(obstructions.flat(2)),
  };
}

export function findRepair(
  { problem }: { readonly problem: Problem },
  report: Run<FoundRepair>['report'],
): FoundRepair {
  const ordered = orderedMatrix(problem);
  return packed(
    ordered,
    leastRepair(ordered.grid, SEED, (share, soFar) => report(share, packed(ordered, soFar))),
  );
}
