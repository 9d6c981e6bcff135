// BC against AC on 32 subdomains at once, one in each bit of a word. Tests hold it to the definitions.
import { lowestBit, members } from '../../basics/bits/bitSet.ts';
import type { Random } from '../../basics/random/random.ts';
import {
  across,
  AXES,
  byAxis,
  COLUMNS,
  ROWS,
  type Axis,
  type Block,
} from '../../basics/grid/axes.ts';
import { arrange, rowsOf, type Grid } from '../../basics/grid/grid.ts';
import type { SupportedGrid } from '../relation/support.ts';

export const BATCH_SIZE = 32;

/** The matrix without its unsupported lines, and the positions that its lines had. */
export function supportedPart({ ones, supported }: SupportedGrid): { part: Grid; lines: Block } {
  const lines = byAxis((axis) => members(supported[axis]));
  const isWhole = AXES.every((axis) => lines[axis].length === ones[axis].length);
  return { part: isWhole ? ones : arrange(rowsOf(ones), lines), lines };
}

/** What AC does in 32 subdomains, which no order changes. The rows are the first values. */
export interface Batch {
  /** For each value, a word with the subdomains that hold it and in which it stays. */
  readonly kept: Int32Array;
  readonly removed: Int32Array;
  /** The values that are removed in some subdomain. In a large matrix they are often few. */
  pruned: readonly number[];
}

export const prunedValues = (removed: Int32Array): number[] => {
  const values: number[] = [];
  for (let value = 0; value < removed.length; value++) if (removed[value]) values.push(value);
  return values;
};

/** For the five lowest values, the bits of the numbers from 0 to 31 that hold them. */
const COUNTING_WORDS = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];

/** Makes and judges the batches of a matrix that has no unsupported line. */
export class Batches {
  readonly values: number;
  /** How many batches hold every subdomain, for a matrix of five values or more. */
  readonly count: number;
  /** The work done so far, in about one unit for each word read. */
  steps = 0;
  private readonly height: number;
  /** For each value, the subdomains being filled in that hold it. */
  private readonly held: Int32Array;
  /** For each value, the subdomains whose hull holds it. All bits are set between two calls. */
  private readonly hull: Int32Array;
  /** For each axis, how many lines from either end of the order may lack a bit in `hull`. */
  private readonly depths = [0, 0];
  /** For each value, where AC removes it and BC has not yet. No bit is set between two calls. */
  private readonly left: Int32Array;
  private readonly lines: readonly Uint32Array[];

  constructor(part: Grid) {
    this.height = part[ROWS].length;
    this.lines = part[ROWS].concat(part[COLUMNS]);
    this.values = this.lines.length;
    this.count = 2 ** (this.values - COUNTING_WORDS.length);
    this.held = new Int32Array(this.values);
    this.hull = new Int32Array(this.values).fill(~0);
    this.left = new Int32Array(this.values);
  }

  blank(): Batch {
    return { kept: new Int32Array(this.values), removed: new Int32Array(this.values), pruned: [] };
  }

  /** Fills in the batch with that index among all, and gives its subdomains without an empty domain. */
  enumerate(batch: Batch, index: number): number {
    for (let value = 0; value < this.values; value++)
      this.held[value] = value < 5 ? COUNTING_WORDS[value] : -((index >> (value - 5)) & 1);
    return this.close(batch);
  }

  /** Likewise for random subdomains. The values take their draws in the sequence of `turns`. */
  draw(batch: Batch, random: Random, turns: readonly number[]): number {
    for (let turn = 0; turn < turns.length; turn++) this.held[turns[turn]] = random() * 2 ** 32;
    return this.close(batch);
  }

  /** Those of the `wanted` subdomains in which no support of `value` is among `others`. */
  private unsupported(value: number, wanted: number, others: Int32Array): number {
    const line = this.lines[value];
    const start = value < this.height ? this.height : 0;
    for (let word = 0; word < line.length; word++)
      for (let bits = line[word] | 0; bits; bits &= bits - 1)
        if (!(wanted &= ~others[start + word * 32 + lowestBit(bits)])) return 0;
    return wanted;
  }

  /** One pass is enough for AC, since what it removes supported no kept value. */
  private close(batch: Batch): number {
    const { values, height, held } = this;
    let [rows, columns] = [0, 0];
    for (let value = 0; value < height; value++) rows |= held[value];
    for (let value = height; value < values; value++) columns |= held[value];
    for (let value = 0; value < values; value++) {
      const tested = held[value] & rows & columns;
      const removed = tested && this.unsupported(value, tested, held);
      batch.kept[value] = tested & ~removed;
      batch.removed[value] = removed;
    }
    batch.pruned = prunedValues(batch.removed);
    return rows & columns;
  }

  private resetHull(axis: Axis, order: readonly number[]): void {
    const start = axis === ROWS ? 0 : this.height;
    for (let at = 0; at < this.depths[axis]; at++)
      this.hull[start + order[at]] = this.hull[start + order[order.length - 1 - at]] = ~0;
    this.depths[axis] = 0;
  }

  /** BC on one axis, in the `wanted` subdomains. Sets its hull, and tells where it removed a value. */
  private trim({ kept }: Batch, axis: Axis, order: readonly number[], wanted: number): number {
    const { hull, left, depths } = this;
    const start = axis === ROWS ? 0 : this.height;
    const size = order.length;
    let changed = 0;
    for (let step = 1; step >= -1; step -= 2) {
      let depth = 0;
      for (let open = wanted, at = step > 0 ? 0 : size - 1; open && depth < size; at += step) {
        const value = start + order[at];
        const tested = left[value] & open;
        if (tested) {
          const removed = this.unsupported(value, tested, hull);
          left[value] ^= removed;
          changed |= removed;
          this.steps += 4;
        }
        open &= ~(kept[value] | left[value]);
        hull[value] &= ~open;
        depth++;
      }
      if (depth > depths[axis]) depths[axis] = depth;
      this.steps += 3 * depth;
    }
    return changed;
  }

  /**
   * The subdomains in which BC, in that order, leaves a value that AC removes. It reads only the
   * pruned values and those near an end.
   */
  differing(batch: Batch, order: Block): number {
    const { left } = this;
    const { pruned, removed } = batch;
    let wanted = 0;
    for (let at = 0; at < pruned.length; at++) wanted |= left[pruned[at]] = removed[pruned[at]];
    // With every row in the hull, the first pass removes nothing and only finds the columns' hull.
    let axis: Axis = COLUMNS;
    for (let pass = 0; wanted; pass++, axis = across(axis)) {
      const changed = this.trim(batch, axis, order[axis], wanted);
      if (pass >= 2) wanted = changed;
    }
    this.resetHull(ROWS, order[ROWS]);
    this.resetHull(COLUMNS, order[COLUMNS]);
    let some = 0;
    for (let at = 0; at < pruned.length; at++) {
      some |= left[pruned[at]];
      left[pruned[at]] = 0;
    }
    this.steps += 2 * pruned.length;
    return some;
  }
}
