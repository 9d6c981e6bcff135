// The changes that a search tries on an order.
import { members } from '../../basics/bits/bitSet.ts';
import { linesOf } from '../reordering/zeroClasses.ts';
import { between, type Random } from '../../basics/random/random.ts';
import {
  across,
  byAxis,
  COLUMNS,
  pairOn,
  ROWS,
  type Axis,
  type Block,
} from '../../basics/grid/axes.ts';
import { equalLineClasses } from '../relation/equalLines.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { onSupportedValues } from '../relation/support.ts';
import { ranksOf, type Ranks } from '../reordering/ranks.ts';
import type { Batch } from './batch.ts';

/** BC works from the ends. The order of the lines further in than this hardly matters to it. */
export const END_DEPTH = 14;

function nearAnEnd(size: number, random: Random): number {
  const depth = Math.floor(random() * random() * Math.min(END_DEPTH, size));
  return random() < 0.5 ? depth : size - 1 - depth;
}

/** Moves a line, swaps two, or turns a stretch round. */
export function changedOrder<T>(
  order: readonly T[],
  from: number,
  to: number,
  random: Random,
): T[] {
  const kind = random();
  if (kind < 0.55) return order.toSpliced(from, 1).toSpliced(to, 0, order[from]);
  if (kind < 0.9) return order.with(from, order[to]).with(to, order[from]);
  const [start, end] = from < to ? [from, to + 1] : [to, from + 1];
  return order.slice(0, start).concat(order.slice(start, end).reverse(), order.slice(end));
}

const anyOf = <T>(list: readonly T[], random: Random): T =>
  list[between(0, list.length - 1, random)];

/** A line that AC removes in the sample, or one of its supports. BC needs both near an end. */
function lineAtStake(part: Grid, sample: readonly Batch[], random: Random): [Axis, number] {
  const value = anyOf(anyOf(sample, random).pruned, random);
  const height = part[ROWS].length;
  const [axis, line]: [Axis, number] = value < height ? [ROWS, value] : [COLUMNS, value - height];
  return random() < 0.5 ? [axis, line] : [across(axis), anyOf(members(part[axis][line]), random)];
}

/** The order cut wherever two neighbours differ. `kinds` numbers the classes of equal lines. */
function runsOf(order: readonly number[], kinds: Ranks): number[][] {
  const runs: number[][] = [];
  order.forEach((line, at) => {
    if (at && kinds[line] === kinds[order[at - 1]]) runs[runs.length - 1].push(line);
    else runs.push([line]);
  });
  return runs;
}

/** Changes an order at random, mostly near an end. */
export type Neighbour = (order: Block, sample: readonly Batch[]) => Block;

export function neighboursIn(part: Grid, random: Random): Neighbour {
  const classes = byAxis((axis) => equalLineClasses(onSupportedValues(part), axis));
  const kinds = byAxis((axis) => ranksOf(classes[axis], part[axis].length));
  const changed = <T>(list: readonly T[], atStake: () => number): T[] => {
    for (;;) {
      const kind = random();
      const end = nearAnEnd(list.length, random);
      const other =
        kind < 0.4
          ? atStake()
          : kind < 0.8
            ? nearAnEnd(list.length, random)
            : between(0, list.length - 1, random);
      if (end === other) continue;
      return random() < 0.3
        ? changedOrder(list, end, other, random)
        : changedOrder(list, other, end, random);
    }
  };
  return (order, sample) => {
    const [axis, line] = lineAtStake(part, sample, random);
    const own = order[axis];
    // Where many lines are equal, moving one of them does little, so they often move together.
    const runs =
      2 * random() * own.length < own.length - classes[axis].length && runsOf(own, kinds[axis]);
    const next = runs
      ? linesOf(changed(runs, () => runs.findIndex((run) => run.includes(line))))
      : changed(own, () => own.indexOf(line));
    return pairOn(axis, next, order[across(axis)]);
  };
}
