import { matrixOfPairs, type BitMatrix } from '../basics/bits/bitMatrix.ts';
import { add, has, remove } from '../basics/bits/bitSet.ts';
import { allSteps, type Steps } from '../basics/bits/steps.ts';
import { range } from '../basics/numbers.ts';
import { AXES, byAxis, COLUMNS, pairOn, ROWS, type Block, type Pair } from '../basics/grid/axes.ts';
import { arrange, arrangeSteps, rowsOf, type Grid } from '../basics/grid/grid.ts';
import { refusal } from './inputError.ts';
import { isLoneMatrix, matrixProblem, orderedLabels, type Problem } from './problem.ts';

/** One matrix constraint as it is drawn and analysed: everything by position. */
export interface OrderedMatrix {
  readonly problem: Problem;
  readonly constraint: number;
  readonly variables: Pair<number>;
  readonly names: Pair<string>;
  readonly labels: Pair<readonly string[]>;
  /** The identity of the value at each position. */
  readonly values: Pair<readonly number[]>;
  /** The relation itself, by identity. */
  readonly matrix: BitMatrix;
  /** For a slice of a table: the identities at which its further variables are fixed. */
  readonly fixed: readonly number[];
  readonly grid: Grid;
}

/** Whether a constraint can be shown as a matrix, whole or a slice at a time. */
export const hasMatrix = ({ constraints }: Problem, constraint: number): boolean =>
  (constraints.at(constraint)?.scope.length ?? 0) >= 2;

/** In a larger change than this share of the rows, arranging afresh is quicker. */
const MOST_PATCHED = 1 / 16;

/** The former grid with the cells that differ flipped. Null unless only a few rows have changed. */
function patched(
  former: OrderedMatrix,
  matrix: BitMatrix,
  values: OrderedMatrix['values'],
): Grid | null {
  if (
    values.some((order, axis) => order !== former.values[axis]) ||
    matrix.width !== former.matrix.width
  )
    return null;
  const rows = range(values[ROWS].length).filter(
    (row) => matrix.rows[values[ROWS][row]] !== former.matrix.rows[values[ROWS][row]],
  );
  if (rows.length > values[ROWS].length * MOST_PATCHED) return null;
  const grid = byAxis((axis) => former.grid[axis].slice());
  for (const row of rows) {
    const [before, after] = [former.grid[ROWS][row], matrix.rows[values[ROWS][row]]];
    values[COLUMNS].forEach((value, column) => {
      if (has(after, value) === has(before, column)) return;
      for (const axis of AXES) {
        const [line, place] = pairOn(axis, row, column);
        if (grid[axis][line] === former.grid[axis][line])
          grid[axis][line] = grid[axis][line].slice();
        (has(after, value) ? add : remove)(grid[axis][line], place);
      }
    });
  }
  return grid;
}

/**
 * For a table, the slice in which the third and further variables are at the positions `slice`.
 * What has not changed since `former` is taken from it.
 */
export const orderedMatrix = (...wanted: Parameters<typeof orderedMatrixSteps>): OrderedMatrix =>
  allSteps(orderedMatrixSteps(...wanted));

export function* orderedMatrixSteps(
  problem: Problem,
  constraint = 0,
  slice: readonly number[] = [],
  former?: OrderedMatrix,
): Steps<OrderedMatrix> {
  const { scope, relation } = problem.constraints[constraint];
  const sides = byAxis((axis) => problem.variables[scope[axis]]);
  const fixed = scope.slice(2).map((variable, index) => {
    const { order } = problem.variables[variable];
    return order.at(slice[index] ?? 0) ?? order[0];
  });
  const values = byAxis((axis) => sides[axis].order);
  const [height, width] = values.map(({ length }) => length);
  const inSlice = (tuple: readonly number[]): boolean => isInSlice(tuple, fixed);
  const matrix =
    relation.kind === 'matrix'
      ? relation.matrix
      : matrixOfPairs(height, width, relation.tuples.filter(inSlice));
  return {
    problem,
    constraint,
    variables: byAxis((axis) => scope[axis]),
    names: byAxis((axis) => sides[axis].name),
    labels: byAxis((axis) =>
      former?.problem.variables[former.variables[axis]] === sides[axis]
        ? former.labels[axis]
        : orderedLabels(sides[axis]),
    ),
    values,
    matrix,
    fixed,
    grid: (former && patched(former, matrix, values)) ?? (yield* arrangeSteps(matrix, values)),
  };
}

/** For what is done to a whole problem, but only makes sense of one matrix. */
export function loneMatrix(problem: Problem): OrderedMatrix {
  if (isLoneMatrix(problem)) return orderedMatrix(problem);
  throw refusal(
    'unsupported',
    'This needs a single matrix, but the problem is a network or has a table.',
  );
}

export const isInSlice = (tuple: readonly number[], fixed: readonly number[]): boolean =>
  fixed.every((value, index) => tuple[index + 2] === value);

export const labelsOf = ({ labels }: OrderedMatrix, block: Block): Pair<string[]> =>
  byAxis((axis) => block[axis].map((position) => labels[axis][position]));

/** Some rows and columns as a problem of their own. */
export const submatrixProblem = (ordered: OrderedMatrix, block: Block): Problem =>
  matrixProblem(
    rowsOf(arrange(rowsOf(ordered.grid), block)),
    labelsOf(ordered, block),
    ordered.names,
  );
