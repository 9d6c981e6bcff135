// Ordered classes as a rank for each value, and their merging.
import { range } from '../../basics/numbers.ts';
import { findComponents } from '../relation/components.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { onSupportedValues } from '../relation/support.ts';
import { forwardSurplus } from './direction.ts';
import { findObstruction } from './obstruction.ts';
import { reorder } from './reorder.ts';
import type { OrderedClasses } from './zeroClasses.ts';

/** For each position the number of its class, from 0; −1 for a value that is in none. */
export type Ranks = Int32Array;

export function ranksOf(classes: OrderedClasses, size: number): Ranks {
  const ranks = new Int32Array(size).fill(-1);
  classes.forEach((values, rank) => values.forEach((value) => (ranks[value] = rank)));
  return ranks;
}

export function classesOf(ranks: Ranks): number[][] {
  const classes: number[][] = [];
  ranks.forEach((rank, value) => rank >= 0 && (classes[rank] ??= []).push(value));
  return classes;
}

/** The ranked values in the direction that swaps fewer pairs. */
export function closestOrder(ranks: Ranks): number[] {
  const classes = classesOf(ranks);
  return (forwardSurplus(classes, ranks.length) > 0 ? classes.reverse() : classes).flat();
}

/** Lemma 4: the ranks that a matrix's working orders follow either way; null if there is none. */
export function workingRanks(ones: Grid): Ranks[] | null {
  const grid = onSupportedValues(ones);
  const components = findComponents(grid);
  if (findObstruction(grid, components)) return null;
  return reorder(grid, components).classes.map((classes, axis) =>
    ranksOf(classes, ones[axis].length),
  );
}

export interface Merge {
  readonly ranks: Ranks;
  /** Whether the second had to be turned round. */
  readonly isReversed: boolean;
}

/**
 * The coarsest classes that follow `one` forwards and `other` in some direction; null if there are
 * none. Both rank every value. Where both have two classes or more, only one direction can fit.
 */
function mergeRanks(one: Ranks, other: Ranks): Merge | null {
  for (const sign of [1, -1]) {
    const sorted = range(one.length).sort(
      (left, right) => one[left] - one[right] || sign * (other[left] - other[right]),
    );
    if (
      sorted.some(
        (value, index) => index > 0 && sign * (other[value] - other[sorted[index - 1]]) < 0,
      )
    )
      continue;
    const ranks = new Int32Array(one.length);
    for (let index = 1; index < sorted.length; index++) {
      const [previous, value] = [sorted[index - 1], sorted[index]];
      ranks[value] =
        ranks[previous] + Number(one[value] !== one[previous] || other[value] !== other[previous]);
    }
    return { ranks, isReversed: sign < 0 };
  }
  return null;
}

/** The merge after each of `list`, ending early in null at the first that does not fit. */
export function mergeSteps(list: readonly Ranks[], size: number): (Merge | null)[] {
  const steps: (Merge | null)[] = [];
  const seen = new Map<Ranks, boolean>();
  let ranks: Ranks = new Int32Array(size);
  for (const next of list) {
    const isReversed = seen.get(next);
    const step: Merge | null =
      isReversed === undefined ? mergeRanks(ranks, next) : { ranks, isReversed };
    steps.push(step);
    if (!step) break;
    seen.set(next, step.isReversed);
    ranks = step.ranks;
  }
  return steps;
}

/** The merge of Proposition 5 for one variable, or null if the classes clash. */
export function mergeAll(list: readonly Ranks[], size: number): Ranks | null {
  const last = mergeSteps(list, size).at(-1);
  return last === undefined ? new Int32Array(size) : (last?.ranks ?? null);
}

/**
 * Two or three of `list` that cannot be merged, where all of them cannot. The first with two classes
 * fixes every other's direction, and directed classes fit together if they do so in pairs.
 */
export function findClash(list: readonly Ranks[], size: number): number[] {
  const failing = mergeSteps(list, size).length - 1;
  const anchor = list.findIndex((ranks) => ranks.includes(1));
  const earlier = range(failing);
  const candidates = [
    ...earlier.map((index) => [index, failing]),
    ...earlier.map((index) => [anchor, index, failing]),
  ];
  return (
    candidates.find(
      (indices) =>
        !mergeAll(
          indices.map((index) => list[index]),
          size,
        ),
    ) ?? []
  );
}
