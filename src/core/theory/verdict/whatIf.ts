import { matrixVerdict } from './matrixVerdict.ts';
import { COLUMNS, ROWS, type Cell } from '../../basics/grid/axes.ts';
import { cellsIn, flipped, type Grid } from '../../basics/grid/grid.ts';

const MOST_WHAT_IF_CELLS = 256;

/** The cells whose flip alone would change the verdict; null for a matrix too large to try them. */
export function decisiveCells(grid: Grid): Cell[] | null {
  if (grid[ROWS].length * grid[COLUMNS].length > MOST_WHAT_IF_CELLS) return null;
  const { kind } = matrixVerdict(grid);
  return cellsIn(grid).filter((cell) => matrixVerdict(flipped(grid, cell)).kind !== kind);
}

export function describeWhatIf(cells: readonly unknown[] | null): string {
  if (!cells) return `What if needs a matrix of at most ${MOST_WHAT_IF_CELLS} cells.`;
  return cells.length
    ? `Flipping ${cells.length > 1 ? `any one of the ${cells.length} outlined cells` : 'the outlined cell'} changes the verdict.`
    : 'No single flip changes the verdict.';
}
