import type { Grid } from '../../../core/basics/grid/grid.ts';

/** A matrix with fewer lines than this fits the usual layout. */
const MANY = { rows: 24, columns: 32 };

/** Names the layout that gives a matrix the most room. It depends on the size alone, so edits of cells keep it. */
export function shapeOf([{ length: rows }, { length: columns }]: Grid): 'tall' | 'wide' | 'usual' {
  if (rows >= MANY.rows && rows >= 1.25 * columns) return 'tall';
  return columns >= MANY.columns && columns >= 2.5 * rows ? 'wide' : 'usual';
}
