// Edits of one matrix, or one slice of a table. Each takes the matrix as it is shown and gives the next problem.
import { complement, countOnes, transpose, type BitMatrix } from '../basics/bits/bitMatrix.ts';
import { add, emptySet, fullSet, members, remove } from '../basics/bits/bitSet.ts';
import { shuffled, type Random } from '../basics/random/random.ts';
import { range } from '../basics/numbers.ts';
import {
  AXES,
  byAxis,
  COLUMNS,
  ROWS,
  type Axis,
  type Block,
  type Cell,
  type Pair,
} from '../basics/grid/axes.ts';
import { deleteValues, insertValues, permuteValues } from './domainEdits.ts';
import { checkLimit, checkMatrixSize } from './limits.ts';
import { distinctTuples } from '../basics/tuples/combinations.ts';
import { isInSlice, type OrderedMatrix } from './orderedMatrix.ts';
import type { Constraint, Problem, Relation } from './problem.ts';

function relationWith({ problem, constraint, fixed }: OrderedMatrix, matrix: BitMatrix): Relation {
  const { relation } = problem.constraints[constraint];
  if (relation.kind === 'matrix') return { kind: 'matrix', matrix };
  const elsewhere = relation.tuples.filter((tuple) => !isInSlice(tuple, fixed));
  checkLimit('tuples', elsewhere.length + countOnes(matrix.rows));
  const inSlice = matrix.rows.flatMap((bits, row) =>
    members(bits).map((column) => [row, column, ...fixed]),
  );
  return { kind: 'table', tuples: distinctTuples([...elsewhere, ...inSlice]) };
}

/** The problem with other cells in place of the shown ones. `matrix` is by identity. */
export function withMatrix(
  ordered: OrderedMatrix,
  matrix: BitMatrix,
  change: Partial<Constraint> = { formula: undefined },
): Problem {
  const { problem, constraint } = ordered;
  const constraints = problem.constraints.with(constraint, {
    ...problem.constraints[constraint],
    ...change,
    relation: relationWith(ordered, matrix),
  });
  return { ...problem, constraints };
}

export function paintCells(
  ordered: OrderedMatrix,
  cells: readonly Cell[],
  allowed: boolean,
): Problem {
  const { matrix, values } = ordered;
  const rows = [...matrix.rows];
  for (const cell of cells) {
    const [row, column] = byAxis((axis) => values[axis][cell[axis]]);
    if (rows[row] === matrix.rows[row]) rows[row] = rows[row].slice();
    (allowed ? add : remove)(rows[row], column);
  }
  return withMatrix(ordered, { ...matrix, rows });
}

export function fillMatrix(ordered: OrderedMatrix, allowed: boolean): Problem {
  const { width, rows } = ordered.matrix;
  const row = allowed ? fullSet(width) : emptySet(width);
  return withMatrix(ordered, { width, rows: rows.map(() => row) });
}

export const complementMatrix = (ordered: OrderedMatrix): Problem =>
  withMatrix(ordered, complement(ordered.matrix));

/** The same constraint, with its variables changing sides. */
export const transposeMatrix = (ordered: OrderedMatrix): Problem =>
  withMatrix(ordered, transpose(ordered.matrix), { scope: ordered.variables.toReversed() });

export const rearrange = ({ problem, variables }: OrderedMatrix, arrangement: Block): Problem =>
  AXES.reduce((next, axis) => permuteValues(next, variables[axis], arrangement[axis]), problem);

export const reverseLines = ({ problem, variables, values }: OrderedMatrix, axis: Axis): Problem =>
  permuteValues(problem, variables[axis], range(values[axis].length).reverse());

export const shuffleLines = (ordered: OrderedMatrix, random: Random): Problem =>
  rearrange(
    ordered,
    byAxis((axis) => shuffled(range(ordered.values[axis].length), random)),
  );

/** Adds all-one lines at the end, or cuts lines from it. */
export function resizeMatrix(
  { problem, variables, values }: OrderedMatrix,
  size: Pair<number>,
): Problem {
  checkMatrixSize(size[ROWS], size[COLUMNS]);
  const growth = byAxis((axis) => size[axis] - values[axis].length);
  // Shrinking first keeps the matrix in between within the limits.
  return AXES.toSorted((one, other) => growth[one] - growth[other]).reduce(
    (next, axis) =>
      growth[axis] < 0
        ? deleteValues(next, variables[axis], range(values[axis].length).slice(size[axis]))
        : insertValues(next, variables[axis], values[axis].length, growth[axis]),
    problem,
  );
}
