// The least repair and the best order by labels, shared by the command and the library.
import { bestOrder, type BestOrder } from '../theory/nearest/bestOrder.ts';
import { leastRepair, type Repair } from '../theory/nearest/repair.ts';
import { labelsOf, type OrderedMatrix } from '../problem/orderedMatrix.ts';
import type { Block } from '../basics/grid/axes.ts';
import type { PartialOption } from '../theory/verdict/skipped.ts';
import { wrongType } from './arguments.ts';

export interface NearestOptions extends PartialOption {
  /** A whole number from 0 to 2³² − 1, by default 1. The same seed gives the same answer. */
  seed?: number;
}

/** Something of x, the rows, and the same of y, the columns. */
type ByVariable<T> = [T, T];

export interface NearestReport {
  repair: {
    /** The cells to flip. */
    flips: ByVariable<string>[];
    /** Proved. It equals the number of flips exactly when they are known to be the least. */
    atLeast: number;
    /** Every value, in an order that works after the flips. */
    order: ByVariable<string[]>;
    /** 3×3 obstructions that share no cell. Each needs a flip. */
    obstructions: ByVariable<string[]>[];
    /** The values that lose their last support through the flips. */
    unsupported: ByVariable<string[]>;
  };
  bestOrder: {
    /** Every value, the unsupported ones at an end. */
    order: ByVariable<string[]>;
    /** The share of the subdomains on which BC prunes less than AC, in that order. */
    loss: number;
    lossNow: number;
    /** False if either share is an estimate. */
    counted: boolean;
    /** Whether no order is better. */
    proved: boolean;
  };
}

export interface Nearest {
  readonly matrix: OrderedMatrix;
  readonly repair: Repair;
  readonly best: BestOrder;
}

export const DEFAULT_SEED = 1;
export const LARGEST_SEED = 2 ** 32 - 1;

export function seedFrom({ seed = DEFAULT_SEED }: NearestOptions): number {
  if (Number.isInteger(seed) && seed >= 0 && seed <= LARGEST_SEED) return seed;
  throw wrongType('The option seed', `a whole number from 0 to ${LARGEST_SEED}`, seed, 'option');
}

export interface NearestProgress {
  onRepair?(share: number, soFar: Repair): void;
  onOrder?(share: number, soFar: BestOrder): void;
}

export const findNearest = (
  matrix: OrderedMatrix,
  seed: number,
  { onRepair, onOrder }: NearestProgress = {},
): Nearest => ({
  matrix,
  repair: leastRepair(matrix.grid, seed, onRepair),
  best: bestOrder(matrix.grid, seed, onOrder),
});

export function reportNearest({ matrix, repair, best }: Nearest): NearestReport {
  const [rows, columns] = matrix.labels;
  const labelled = (block: Block): ByVariable<string[]> => [...labelsOf(matrix, block)];
  return {
    repair: {
      flips: repair.flips.map(([row, column]) => [rows[row], columns[column]]),
      atLeast: repair.atLeast,
      order: labelled(repair.order),
      obstructions: repair.obstructions.map(labelled),
      unsupported: labelled(repair.unsupported),
    },
    bestOrder: {
      order: labelled(best.order),
      loss: best.loss.share,
      lossNow: best.lossNow.share,
      counted: best.loss.isCounted && best.lossNow.isCounted,
      proved: best.isProved,
    },
  };
}
