import { matrixVerdict } from './matrixVerdict.ts';
import { COLUMNS, ROWS, type Cell } from '../../basics/grid/axes.ts';
import { cellsIn, flipped, type Grid } from '../../basics/grid/grid.ts';

export const MOST_WHAT_IF_CELLS = 256;

/** The cells whose flip alone would change the verdict; null for a matrix too large to try them. */
export function decisiveCells(grid: Grid): Cell[] | null {
  if (grid[ROWS].length * grid[COLUMNS].length > MOST_WHAT_IF_CELLS) return null;
  const { kind } = matrixVerdict(grid);
  return cellsIn(grid).filter((cell) => matrixVerdict(flipped(grid, cell)).kind !== kind);
}
