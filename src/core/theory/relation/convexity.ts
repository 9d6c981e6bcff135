import { first, last, members, NONE } from '../../basics/bits/bitSet.ts';
import {
  across,
  AXES,
  COLUMNS,
  pairOn,
  ROWS,
  type Axis,
  type Cell,
  type Line,
} from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { firstZero, type SupportedGrid } from './support.ts';

type Triple<T> = readonly [T, T, T];

/** Three places along one line, the middle one unlike the outer two. */
export interface BrokenLine extends Line {
  readonly places: Triple<number>;
}

/** Three allowed cells whose median is forbidden. */
export type MedianFault = { readonly allowed: Triple<Cell>; readonly median: Cell } & (
  | { readonly kind: 'gap'; readonly line: BrokenLine }
  /** The ones of two neighbouring rows do not touch, not even at a corner. */
  | { readonly kind: 'jump'; readonly rows: readonly [number, number] }
);

export const cellsOf = ({ axis, position, places }: BrokenLine): Cell[] =>
  places.map((place) => pairOn(axis, position, place));

/** Definition 4: a line on which two cells that are both `outer` have the other kind between them. */
function findBrokenLine(grid: SupportedGrid, outer: 0 | 1): BrokenLine | null {
  for (const axis of AXES) {
    const next = (kind: number, position: number, from: number): number =>
      kind ? first(grid.ones[axis][position], from) : firstZero(grid, axis, position, from);
    for (let position = 0; position < grid.ones[axis].length; position++) {
      if (grid.zeroCounts[axis][position] < 2 - outer) continue;
      const start = next(outer, position, 0);
      const middle = next(1 - outer, position, start);
      const end = middle === NONE ? NONE : next(outer, position, middle);
      if (end !== NONE) return { axis, position, places: [start, middle, end] };
    }
  }
  return null;
}

/** Lemma 2: a 0…1…0 in a line, or null if the complement is row convex (Definition 4). */
export const findComplementFault = (grid: SupportedGrid): BrokenLine | null =>
  findBrokenLine(grid, 0);

export const firstSupport = (ones: Grid, axis: Axis, position: number): number =>
  first(ones[axis][position]);

function findGap(grid: SupportedGrid): MedianFault | null {
  const line = findBrokenLine(grid, 1);
  if (!line) return null;
  const [before, median, after] = cellsOf(line);
  const place = line.places[1];
  const elsewhere = pairOn(line.axis, firstSupport(grid.ones, across(line.axis), place), place);
  return { kind: 'gap', line, allowed: [before, after, elsewhere], median };
}

/** Assumes that no line has a gap. */
function findJump({ ones, supported }: SupportedGrid): MedianFault | null {
  const rows = members(supported[ROWS]);
  for (let index = 1; index < rows.length; index++) {
    const [upper, lower] = [rows[index - 1], rows[index]];
    const upperIsLeft = first(ones[ROWS][upper]) < first(ones[ROWS][lower]);
    const [left, right] = upperIsLeft ? [upper, lower] : [lower, upper];
    const [leftEnd, rightStart] = [last(ones[ROWS][left]), first(ones[ROWS][right])];
    const skipped = first(supported[COLUMNS], leftEnd + 1);
    if (skipped === NONE || skipped >= rightStart) continue;
    const third = firstSupport(ones, COLUMNS, skipped);
    return {
      kind: 'jump',
      rows: [upper, lower],
      allowed: [
        [left, leftEnd],
        [right, rightStart],
        [third, skipped],
      ],
      median: [third < upper ? upper : lower, skipped],
    };
  }
  return null;
}

/** Lemma 1: why the matrix is not median closed (Definition 5), or null if it is. */
export const findMedianFault = (grid: SupportedGrid): MedianFault | null =>
  findGap(grid) ?? findJump(grid);
