// Once one axis is laid out in two chains, each line across takes its cheapest shape on its own.
import { blankRows, transpose } from '../../basics/bits/bitMatrix.ts';
import { count, emptySet, remove, setOf } from '../../basics/bits/bitSet.ts';
import { shuffled, type Random } from '../../basics/random/random.ts';
import { range } from '../../basics/numbers.ts';
import { across, byAxis, pairOn, type Axis, type Pair } from '../../basics/grid/axes.ts';
import { equalLineClasses } from '../relation/equalLines.ts';
import { arrange, rowsOf, type Grid } from '../../basics/grid/grid.ts';
import type { SupportedGrid } from '../relation/support.ts';

/**
 * The supported lines, with equal ones merged. Nothing is lost by it: equal lines have the same
 * cheapest shape, and an unsupported line stays so at no cost.
 */
export interface MergedGrid {
  readonly grid: Grid;
  /** The positions that each line stands for. */
  readonly classes: Pair<readonly (readonly number[])[]>;
  readonly weights: Pair<Int32Array>;
  /** How many ones each line had before the merge. */
  readonly oneCounts: Pair<Int32Array>;
}

export function mergeEqualLines(supported: SupportedGrid): MergedGrid {
  const classes = byAxis((axis) => equalLineClasses(supported, axis));
  const samples = byAxis((axis) => classes[axis].map(([line]) => line));
  return {
    grid: arrange(rowsOf(supported.ones), samples),
    classes,
    weights: byAxis((axis) => Int32Array.from(classes[axis], ({ length }) => length)),
    oneCounts: byAxis((axis) =>
      Int32Array.from(samples[axis], (line) => count(supported.ones[axis][line])),
    ),
  };
}

/** The lines of each staircase, from its corner inwards. A line in neither chain is emptied. */
export type Chains = Pair<readonly number[]>;

export interface Layout {
  readonly axis: Axis;
  readonly chains: Chains;
}

/**
 * A shape is the length of a line's run of zeros: positive along the first chain, negative along
 * the second. This one stands for a line without any one.
 */
export const EMPTIED = 2 ** 30;

export interface Fit {
  /** For each line across the layout. */
  readonly shapes: Int32Array;
  /** What the cheapest shapes cost, whichever were drawn. */
  readonly flips: number;
}

/** A shape that costs `extra` flips more than the cheapest is drawn with the weight `odds[extra]`. */
export interface Chance {
  readonly odds: Float64Array;
  readonly random: Random;
}

/** The index of one of the costs. The cheapest of them is `least`. */
function draw(
  costs: Int32Array,
  least: number,
  { odds, random }: Chance,
  sums: Float64Array,
): number {
  const limit = least + odds.length;
  let total = 0;
  for (let index = 0; index < costs.length; index++) {
    if (costs[index] < limit) total += odds[costs[index] - least];
    sums[index] = total;
  }
  const target = random() * total;
  let [low, high] = [0, costs.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sums[middle] > target) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Without `chance`, each line takes a cheapest shape, and is emptied only if that saves a flip. */
export function fit(merged: MergedGrid, { axis, chains }: Layout, chance?: Chance): Fit {
  const lines = merged.grid[across(axis)];
  const [lineWeights, oneCounts] = [merged.weights[across(axis)], merged.oneCounts[across(axis)]];
  const order = Int32Array.from(chains[0].concat(chains[1]));
  const weights = order.map((line) => merged.weights[axis][line]);
  const [split, size] = [chains[0].length, order.length];
  // What each shape costs more than no run at all: the runs of both chains, then the emptied line.
  const costs = new Int32Array(size + 2);
  const sums = new Float64Array(size + 2);
  const shapes = new Int32Array(lines.length);
  let flips = 0;
  for (let line = 0; line < lines.length; line++) {
    const bits = lines[line];
    let least = 0;
    let emptying = 0;
    for (let side = 0; side < 2; side++) {
      let run = 0;
      for (let at = side ? split : 0, end = side ? size : split; at < end; at++) {
        const place = order[at];
        run += Math.imul((((bits[place >>> 5] >>> place) & 1) << 1) - 1, weights[at]);
        costs[at + 1] = run;
        if (run < least) least = run;
      }
      emptying += run;
    }
    costs[size + 1] = emptying;
    least = Math.min(least, emptying);
    flips += lineWeights[line] * (oneCounts[line] - emptying + least);
    const index = chance ? draw(costs, least, chance, sums) : costs.indexOf(least);
    shapes[line] = index > size ? EMPTIED : index > split ? split - index : index;
  }
  return { shapes, flips };
}

/** The chains in which these shapes can be kept. Chance settles what they leave open. */
export function chainsOf(shapes: Int32Array, random: Random): Chains {
  const keys: Pair<number[]> = [[], []];
  const lines = shuffled(range(shapes.length), random);
  lines.forEach((line, at) => {
    const shape = shapes[line];
    if (shape === EMPTIED) return;
    keys[Number(shape ? shape < 0 : random() < 0.5)].push(Math.abs(shape) * lines.length + at);
  });
  return byAxis((side) => {
    const sorted = Int32Array.from(keys[side]).sort();
    return keys[side].map((_, at) => lines[sorted[sorted.length - 1 - at] % lines.length]);
  });
}

/** The cells to flip in the grid before the merge, as a set of positions for each line across. */
export function flipsOf(merged: MergedGrid, grid: Grid, layout: Layout): Grid {
  const { axis, chains } = layout;
  const [size, lines] = [grid[axis].length, grid[across(axis)]];
  const { shapes } = fit(merged, layout);
  const rows = blankRows(lines.length, size);
  const kept = chains.flat().flatMap((line) => merged.classes[axis][line]);
  const noRun = setOf(size, kept);
  shapes.forEach((shape, line) => {
    const ones = shape === EMPTIED ? emptySet(size) : noRun.slice();
    const run = shape === EMPTIED ? [] : chains[Number(shape < 0)].slice(0, Math.abs(shape));
    for (const zero of run) for (const place of merged.classes[axis][zero]) remove(ones, place);
    for (const position of merged.classes[across(axis)][line])
      rows[position].set(ones.map((bits, word) => bits ^ lines[position][word]));
  });
  return pairOn(axis, transpose({ width: size, rows }).rows, rows);
}
