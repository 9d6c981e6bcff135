import { firstOutside, NONE } from '../../basics/bits/bitSet.ts';
import { ascending } from '../../basics/numbers.ts';
import { COLUMNS, ROWS, type Block } from '../../basics/grid/axes.ts';
import type { Component } from '../relation/components.ts';
import { firstSupport } from '../relation/convexity.ts';
import { firstSharedZero, firstZero, type SupportedGrid } from '../relation/support.ts';
import { classesByCount, linesOf } from './zeroClasses.ts';

/** Three rows and three columns, with no all-zero line, for which no order works. */
export type Obstruction = { readonly lines: Block } & (
  | { readonly kind: 'components' }
  /** Each of `rows` has a zero where the other has none, though they lie in one component. */
  | { readonly kind: 'nesting'; readonly rows: readonly [number, number] }
);

function threeComponents(grid: SupportedGrid, components: readonly Component[]): Obstruction {
  const rows = components.slice(0, 3).map(({ lines }) => lines[ROWS][0]);
  const columns = rows.map((row) => firstZero(grid, ROWS, row));
  return { kind: 'components', lines: [ascending(rows), ascending(columns)] };
}

/** Null exactly when the rows of the component have nested zeros. */
export function findUnnestedRows(grid: SupportedGrid, part: Component): Obstruction | null {
  const { ones, zeroCounts } = grid;
  const rows = linesOf(classesByCount(part.lines[ROWS], zeroCounts[ROWS]));
  const ownZero = (row: number, other: number): number =>
    firstOutside(ones[ROWS][other], ones[ROWS][row]);
  const sticksOut = (row: number, other: number): boolean => ownZero(row, other) !== NONE;
  const index = rows.findIndex((row, at) => at > 0 && sticksOut(row, rows[at - 1]));
  if (index < 0) return null;

  const obstruction = (pair: [number, number], row: number, column: number): Obstruction => {
    const columns = [ownZero(pair[0], pair[1]), ownZero(pair[1], pair[0]), column];
    return { kind: 'nesting', rows: pair, lines: [ascending([...pair, row]), ascending(columns)] };
  };
  const overlapping = (one: number, other: number): Obstruction | null => {
    const shared = firstSharedZero(grid, ROWS, one, other);
    if (shared === NONE) return null;
    return obstruction([one, other], firstSupport(ones, COLUMNS, shared), shared);
  };

  // If any row sticks out of the widest, connectedness makes one of them overlap it too.
  const [widest] = rows;
  for (const row of rows) {
    const found = sticksOut(row, widest) && overlapping(widest, row);
    if (found) return found;
  }
  // Two rows that share no zero are joined through the widest, which holds the zeros of both.
  const [wider, row] = [rows[index - 1], rows[index]];
  return (
    overlapping(wider, row) ?? obstruction([wider, row], widest, firstSupport(ones, ROWS, widest))
  );
}

/** Lemma 3: null exactly when there are at most two components, each with nested rows. */
export function findObstruction(
  grid: SupportedGrid,
  components: readonly Component[],
): Obstruction | null {
  if (components.length > 2) return threeComponents(grid, components);
  for (const component of components) {
    const found = findUnnestedRows(grid, component);
    if (found) return found;
  }
  return null;
}
