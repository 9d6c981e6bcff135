// Annealing that lets the rows and the columns choose their shapes in turn.
import { has } from '../../basics/bits/bitSet.ts';
import { between, type Random } from '../../basics/random/random.ts';
import { range } from '../../basics/numbers.ts';
import { across, byAxis, COLUMNS, ROWS, type Axis } from '../../basics/grid/axes.ts';
import { chainsOf, fit, type Layout, type MergedGrid } from './repairChains.ts';

export interface Candidate extends Layout {
  readonly flips: number;
}

/** How much less likely each further flip makes a shape, at the start of a run. */
const HOTTEST = 0.5;
const LEAST_ODDS = 1 / 4096;

/** Powers by multiplication, which gives the same bits in every engine. */
function oddsAt(ratio: number): Float64Array {
  const odds = [];
  for (let power = 1; power >= LEAST_ODDS; power *= ratio) odds.push(power);
  return Float64Array.from(odds);
}

/**
 * Lines with more zeros lie nearer to a corner. The zeros of `guide`, a line across, make the first
 * chain; without a guide there is only one.
 */
export function startingLayout(merged: MergedGrid, axis: Axis, guide?: number): Layout {
  const counts = merged.oneCounts[axis];
  const lines = range(counts.length).sort((one, other) => counts[one] - counts[other]);
  const sideOf = (line: number): number =>
    Number(guide !== undefined && has(merged.grid[axis][line], guide));
  return { axis, chains: byAxis((side) => lines.filter((line) => sideOf(line) === side)) };
}

/** The line with the most zeros, among a few drawn by chance. */
function randomGuide(merged: MergedGrid, axis: Axis, random: Random): number {
  const counts = merged.oneCounts[axis];
  return range(between(1, 8, random))
    .map(() => between(0, counts.length - 1, random))
    .reduce((best, line) => (counts[line] < counts[best] ? line : best));
}

export function randomLayout(merged: MergedGrid, random: Random): Layout {
  const axis = random() < 0.5 ? ROWS : COLUMNS;
  const guide = random() < 0.25 ? undefined : randomGuide(merged, across(axis), random);
  return startingLayout(merged, axis, guide);
}

export const randomHeat = (random: Random): number => HOTTEST * (0.2 + 0.8 * random());

/** Gives the layout of each turn, cooling from `heat` to 0. */
export function* anneal(
  merged: MergedGrid,
  start: Layout,
  { turns, heat }: { turns: number; heat: number },
  random: Random,
): Iterable<Candidate> {
  let layout = start;
  for (let turn = 1; turn <= turns; turn++) {
    const ratio = heat * Math.max(0, 1 - (1.15 * turn) / turns);
    const { shapes, flips } = fit(merged, layout, { odds: oddsAt(ratio), random });
    yield { ...layout, flips };
    layout = { axis: across(layout.axis), chains: chainsOf(shapes, random) };
  }
}
