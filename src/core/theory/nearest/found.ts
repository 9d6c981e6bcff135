// The two searches on a lone matrix, with answers that are quick to post.
import type { BitMatrix } from '../../basics/bits/bitMatrix.ts';
import { add, has, remove } from '../../basics/bits/bitSet.ts';
import { bestOrder, type BestOrder } from './bestOrder.ts';
import { leastRepair, type Repair } from './repair.ts';
import { rearrange } from '../../problem/matrixEdits.ts';
import { orderedMatrix, type OrderedMatrix } from '../../problem/orderedMatrix.ts';
import type { Problem } from '../../problem/problem.ts';
import { COLUMNS, ROWS } from '../../basics/grid/axes.ts';
import type { Loss } from './loss.ts';

const SEED = 1;

type Report<Answer> = (share: number, soFar: Answer) => void;

/** The report at the very start only repeats the present order, and would hold back the next. */
export const findBestOrder = (
  { problem }: { readonly problem: Problem },
  report: Report<BestOrder>,
): BestOrder =>
  bestOrder(orderedMatrix(problem).grid, SEED, (share, soFar) => share > 0 && report(share, soFar));

/** The order to beat. It holds for as long as the cells stay the same. */
export interface OrderRecord {
  readonly ordered: OrderedMatrix;
  readonly loss: Loss;
  readonly lossBefore: Loss;
  /** The breaks in the lines, which tell two orders apart where a sample cannot. */
  readonly faults: number;
  readonly faultsBefore: number;
  readonly standing: 'proved' | 'found' | 'unfinished';
}

export const recordFrom = (
  start: OrderedMatrix,
  found: BestOrder,
  isDone: boolean,
): OrderRecord => ({
  ordered: orderedMatrix(rearrange(start, found.order), start.constraint),
  loss: found.loss,
  lossBefore: found.lossNow,
  faults: found.faults,
  faultsBefore: found.faultsNow,
  standing: found.isProved ? 'proved' : isDone ? 'found' : 'unfinished',
});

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

export const flipCount = ({ allowed, forbidden }: FoundRepair): number => allowed + forbidden;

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
  report: Report<FoundRepair>,
): FoundRepair {
  const ordered = orderedMatrix(problem);
  return packed(
    ordered,
    leastRepair(ordered.grid, SEED, (share, soFar) => report(share, packed(ordered, soFar))),
  );
}
