import { useDeferredValue } from 'react';
import { COLUMNS, ROWS } from '../../core/basics/grid/axes.ts';
import type { Grid } from '../../core/basics/grid/grid.ts';

/** Past this many cells, one pass over a matrix takes a good part of a frame. */
export const LARGE_CELL_COUNT = 2 ** 20;

export const isLargeGrid = (grid: Grid): boolean =>
  grid[ROWS].length * grid[COLUMNS].length > LARGE_CELL_COUNT;

/** False for a new view of a large matrix, until it can be drawn in a task of its own. */
export const useIsReadyFor = (grid: Grid): boolean => useDeferredValue(true, !isLargeGrid(grid));
