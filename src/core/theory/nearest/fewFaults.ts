// An order with few faults, where a fault is a 1…0…1 or a 0…1…0 in a line. A working order has none.
// Those in the columns depend only on the order of the rows, so each axis is ordered on its own.
import { count, has, lowestBit, type BitSet } from '../../basics/bits/bitSet.ts';
import { range } from '../../basics/numbers.ts';
import { across, byAxis, COLUMNS, ROWS, type Axis, type Block } from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';

/** The faults in the lines across `axis`, when its own are in that order. */
function faultsAlong(part: Grid, axis: Axis, order: readonly number[]): number {
  const crossing = part[across(axis)];
  const totals = crossing.map(count);
  const onesBefore = new Int32Array(crossing.length);
  let faults = 0;
  order.forEach((line, position) => {
    const bits = part[axis][line];
    const after = order.length - 1 - position;
    for (let other = 0; other < crossing.length; other++) {
      const ones = onesBefore[other];
      if (has(bits, other))
        faults += (position - ones) * (after - (totals[other] - ++onesBefore[other]));
      else faults += ones * (totals[other] - ones);
    }
  });
  return faults;
}

export const faultsOf = (part: Grid, order: Block): number =>
  faultsAlong(part, ROWS, order[ROWS]) + faultsAlong(part, COLUMNS, order[COLUMNS]);

function sumsOver(lines: readonly BitSet[], weights: ArrayLike<number>): Float64Array {
  const sums = new Float64Array(lines.length);
  lines.forEach((line, index) => {
    let sum = 0;
    for (let word = 0; word < line.length; word++)
      for (let bits = line[word] | 0; bits; bits &= bits - 1)
        sum += weights[word * 32 + lowestBit(bits)];
    sums[index] = sum;
  });
  return sums;
}

/** Each crossing line draws its supports towards the end at which it has most of them already. */
function sortedByLeaning(part: Grid, axis: Axis, order: readonly number[]): number[] {
  const offsets = new Float64Array(order.length);
  order.forEach((line, position) => (offsets[line] = 2 * position + 1 - order.length));
  const scores = sumsOver(part[axis], sumsOver(part[across(axis)], offsets));
  return order.toSorted((one, other) => scores[one] - scores[other]);
}

/** One pass that swaps neighbours wherever that leaves fewer faults. */
function withNeighboursSwapped(part: Grid, axis: Axis, start: readonly number[]): number[] {
  const order = [...start];
  // For each crossing line, its ones less its zeros ahead of the pair, less the same behind it.
  const surplus = Int32Array.from(part[across(axis)], (line) => 2 * count(line) - order.length);
  for (let position = 0; position + 1 < order.length; position++) {
    const [one, next] = [part[axis][order[position]], part[axis][order[position + 1]]];
    let added = 0;
    for (let other = 0; other < surplus.length; other++)
      added += (Number(has(next, other)) - Number(has(one, other))) * surplus[other];
    if (added < 0) [order[position], order[position + 1]] = [order[position + 1], order[position]];
    const passed = added < 0 ? next : one;
    for (let other = 0; other < surplus.length; other++)
      surplus[other] -= has(passed, other) ? 2 : -2;
  }
  return order;
}

/** Repeats `improve` until it moves nothing, or `rounds` are done. */
function settled(
  start: number[],
  rounds: number,
  improve: (order: number[]) => number[],
): number[] {
  if (rounds < 1) return start;
  const next = improve(start);
  return next.every((line, at) => line === start[at]) ? next : settled(next, rounds - 1, improve);
}

/** Never has more faults than the present order. `cells` is how many each part of it may read. */
export function orderWithFewFaults(part: Grid, cells: number): Block {
  const rounds = Math.max(2, Math.min(60, cells / (part[ROWS].length * part[COLUMNS].length)));
  return byAxis((axis) => {
    const present = range(part[axis].length);
    const counts = part[axis].map(count);
    const byCount = present.toSorted((one, other) => counts[one] - counts[other]);
    const sorted = [present, byCount].map((start) =>
      settled(start, rounds, (order) => sortedByLeaning(part, axis, order)),
    );
    const candidates = [present, ...sorted];
    const faults = candidates.map((order) => faultsAlong(part, axis, order));
    const best = candidates[faults.indexOf(Math.min(...faults))];
    return settled(best, rounds, (order) => withNeighboursSwapped(part, axis, order));
  });
}
