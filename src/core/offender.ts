import type { Analysis } from './analysis.ts';
import { AXES, across, COLUMNS, pairOn, ROWS, type Cell } from './relation/axes.ts';
import { cellsOf } from './relation/convexity.ts';
import { isSet, type Grid } from './relation/grid.ts';

/** How many cells beside it, above it and below it are unlike it. */
const lonelinessOf = (grid: Grid, cell: Cell): number =>
  AXES.flatMap((axis) =>
    [-1, 1].filter((step) => {
      const position = cell[axis] + step;
      return (
        position in grid[axis] &&
        isSet(grid, pairOn(axis, position, cell[across(axis)])) !== isSet(grid, cell)
      );
    }),
  ).length;

/**
 * One cell of the certificate against the current order: the one least like its neighbours. Where
 * a single cell spoils two staircases, every certificate holds that cell. Null if the order works.
 */
export function offendingCell({
  grid,
  medianFault,
  complementFault,
  obstruction,
}: Analysis): Cell | null {
  const cells = [
    ...(medianFault ? [medianFault.median, ...medianFault.allowed] : []),
    ...(complementFault ? cellsOf(complementFault) : []),
  ];
  const blocking = obstruction?.lines[ROWS].flatMap((row) =>
    obstruction.lines[COLUMNS].map((column): Cell => [row, column]),
  );
  return (
    (blocking ?? cells).toSorted(
      (one, other) => lonelinessOf(grid.ones, other) - lonelinessOf(grid.ones, one),
    )[0] ?? null
  );
}
