import { transpose, transposeSteps, type BitMatrix } from '../bits/bitMatrix.ts';
import { add, has, remove, type BitSet } from '../bits/bitSet.ts';
import { allSteps, type Steps } from '../bits/steps.ts';
import { range } from '../numbers.ts';
import { across, byAxis, cellsOfBlock, COLUMNS, ROWS, type Cell, type Pair } from './axes.ts';

/** A matrix in its current order, by rows and by columns, so that algorithms treat both alike. */
export type Grid = Pair<readonly BitSet[]>;

export const gridOf = (matrix: BitMatrix): Grid => [matrix.rows, transpose(matrix).rows];

/** The grid of the given rows and columns of `matrix`, in the given order. */
export const arrange = (matrix: BitMatrix, order: Pair<readonly number[]>): Grid =>
  allSteps(arrangeSteps(matrix, order));

export function* arrangeSteps(matrix: BitMatrix, order: Pair<readonly number[]>): Steps<Grid> {
  const rows = order[ROWS].map((row) => matrix.rows[row]);
  const unsorted = yield* transposeSteps({ width: matrix.width, rows });
  const columns = order[COLUMNS].map((column) => unsorted.rows[column]);
  if (
    columns.length === matrix.width &&
    order[COLUMNS].every((column, position) => column === position)
  )
    return [rows, columns];
  yield;
  return [(yield* transposeSteps({ width: unsorted.width, rows: columns })).rows, columns];
}

export const rowsOf = (grid: Grid): BitMatrix => ({
  width: grid[COLUMNS].length,
  rows: grid[ROWS],
});

export const isSet = (grid: Grid, [row, column]: Cell): boolean => has(grid[ROWS][row], column);

export const cellsIn = (grid: Grid): Cell[] =>
  cellsOfBlock(byAxis((axis) => range(grid[axis].length)));

/** Copies only the cell's row and column. */
export const flipped = (grid: Grid, cell: Cell): Grid =>
  byAxis((axis) => {
    const line = grid[axis][cell[axis]].slice();
    (isSet(grid, cell) ? remove : add)(line, cell[across(axis)]);
    return grid[axis].with(cell[axis], line);
  });
