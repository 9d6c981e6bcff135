import { across, AXES, byAxis, cellsOfBlock, pairOn, type Cell } from '../../basics/grid/axes.ts';
import { findComponents } from '../relation/components.ts';
import { cellsOf } from '../relation/convexity.ts';
import { flipped, isSet, type Grid } from '../../basics/grid/grid.ts';
import type { SupportedGrid } from '../relation/support.ts';
import { findObstruction } from '../reordering/obstruction.ts';
import type { MatrixVerdict } from './verdict.ts';

/** How many cells beside it, above it and below it are unlike it. */
const countUnlikeNeighbours = (grid: Grid, cell: Cell): number =>
  AXES.flatMap((axis) =>
    [-1, 1].filter((step) => {
      const position = cell[axis] + step;
      return (
        position in grid[axis] &&
        isSet(grid, pairOn(axis, position, cell[across(axis)])) !== isSet(grid, cell)
      );
    }),
  ).length;

/** Spares counting the zeros again. It is exact unless the cell is a line's only 1. */
function isOrderableOnceFlipped(
  { ones, supported, zeroCounts }: SupportedGrid,
  cell: Cell,
): boolean {
  const change = isSet(ones, cell) ? 1 : -1;
  const grid = {
    ones: flipped(ones, cell),
    supported,
    zeroCounts: byAxis((axis) =>
      zeroCounts[axis].with(cell[axis], zeroCounts[axis][cell[axis]] + change),
    ),
  };
  return !findObstruction(grid, findComponents(grid));
}

/**
 * One cell of the certificate against the current order; null if the order works. Where a single
 * cell spoils two staircases, every certificate holds it. So a cell whose flip lets some order work
 * is preferred, and then the one least like its neighbours.
 */
export function findFaultyCell({
  grid,
  medianFault,
  complementFault,
  obstruction,
}: MatrixVerdict): Cell | null {
  const cells = obstruction
    ? cellsOfBlock(obstruction.lines)
    : [
        ...(medianFault ? [medianFault.median, ...medianFault.allowed] : []),
        ...(complementFault ? cellsOf(complementFault) : []),
      ];
  cells.sort(
    (one, other) => countUnlikeNeighbours(grid.ones, other) - countUnlikeNeighbours(grid.ones, one),
  );
  return (
    (obstruction && cells.find((cell) => isOrderableOnceFlipped(grid, cell))) ?? cells.at(0) ?? null
  );
}
