// Small stand-ins for constraints of any size and arity, for thumbnails.
import { blankRows, matrixOfPairs, type BitMatrix } from '../../basics/bits/bitMatrix.ts';
import { add, members } from '../../basics/bits/bitSet.ts';
import { orderedMatrix } from '../../problem/orderedMatrix.ts';
import { matrixProblem, type Problem } from '../../problem/problem.ts';
import { byAxis, COLUMNS, ROWS } from '../../basics/grid/axes.ts';
import { namesColours } from './colourNames.ts';
import { inGrey, sceneOf, type Scene } from './scene.ts';

const LONGEST_SIDE = 48;

/**
 * A matrix in its current order; for a table, the projection on its first two variables. A larger
 * one gives evenly spaced rows, in which a cell is 1 if any that it stands for is.
 */
export function sampleMatrix(
  { variables, constraints }: Problem,
  constraint: number,
): BitMatrix | null {
  const { scope = [], relation } = constraints.at(constraint) ?? {};
  if (!relation || !scope.length) return null;
  const orders = byAxis((axis) =>
    scope.length === 1 && axis === ROWS
      ? [0]
      : variables[scope[Math.min(axis, scope.length - 1)]].order,
  );
  const stride = Math.max(1, Math.max(...orders.map(({ length }) => length)) / LONGEST_SIDE);
  const [height, width] = orders.map(({ length }) => Math.ceil(length / stride - 1e-9));
  const bins = orders.map((order) => {
    const own = new Int32Array(order.length);
    order.forEach((value, position) => (own[value] = Math.floor(position / stride)));
    return own;
  });
  if (relation.kind === 'table') {
    const pairs = relation.tuples.map((tuple) =>
      tuple.length > 1
        ? [bins[ROWS][tuple[0]], bins[COLUMNS][tuple[1]]]
        : [0, bins[COLUMNS][tuple[0]]],
    );
    return matrixOfPairs(height, width, pairs);
  }
  const rows = blankRows(height, width);
  rows.forEach((bits, index) => {
    const row = orders[ROWS][Math.min(orders[ROWS].length - 1, Math.ceil(index * stride))];
    for (const column of members(relation.matrix.rows[row])) add(bits, bins[COLUMNS][column]);
  });
  return { width, rows };
}

export const matrixScene = (matrix: BitMatrix): Scene =>
  sceneOf(orderedMatrix(matrixProblem(matrix)));

export function sampleScene(problem: Problem, constraint: number): Scene | null {
  const matrix = sampleMatrix(problem, constraint);
  if (!matrix) return null;
  const { scope } = problem.constraints[constraint];
  const isOnColours = scope.some((variable) => namesColours(problem.variables[variable].labels));
  return isOnColours ? inGrey(matrixScene(matrix)) : matrixScene(matrix);
}
