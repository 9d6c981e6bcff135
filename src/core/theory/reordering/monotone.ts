import { count, firstOutside, NONE } from '../../basics/bits/bitSet.ts';
import { range } from '../../basics/numbers.ts';
import { byAxis, ROWS, type Axis } from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { forwardSurplus } from './direction.ts';
import type { Arrangement } from './reorder.ts';
import { classesByCount, linesOf, type OrderedClasses } from './zeroClasses.ts';

/**
 * Proposition 2: the closest order of all values that makes the constraint monotone, or null when
 * the rows are not nested. It moves nothing exactly when Definition 3 holds already.
 */
export function monotoneArrangement(grid: Grid): Arrangement | null {
  const byOnes = (axis: Axis): OrderedClasses =>
    classesByCount(range(grid[axis].length), new Int32Array(grid[axis].map(count)));
  const rowClasses = byOnes(ROWS);
  const rows = linesOf(rowClasses).map((row) => grid[ROWS][row]);
  if (rows.some((row, index) => index > 0 && firstOutside(row, rows[index - 1]) !== NONE))
    return null;
  return byAxis((axis) => {
    const classes = axis === ROWS ? rowClasses : byOnes(axis);
    return linesOf(
      forwardSurplus(classes, grid[axis].length) >= 0 ? classes.toReversed() : classes,
    );
  });
}
