// The option `before`: the order that a matrix had before it was reordered.
import { byAxis, ROWS } from '../basics/grid/axes.ts';
import { areDistinct, indicesOf } from '../problem/labels.ts';
import { rearrange } from '../problem/matrixEdits.ts';
import { orderedMatrix, type OrderedMatrix } from '../problem/orderedMatrix.ts';

/** The matrix in that order. Null if there is none, or if the labels have changed since. */
export function formerOrderOf(
  ordered: OrderedMatrix,
  before: readonly string[] | null,
): OrderedMatrix | null {
  const { labels, constraint } = ordered;
  if (before?.length !== labels.flat().length) return null;
  const height = labels[ROWS].length;
  const lines = byAxis((axis) => {
    const positions = indicesOf(labels[axis]);
    const own = axis === ROWS ? before.slice(0, height) : before.slice(height);
    return own.map((label) => positions.get(label) ?? -1);
  });
  const fits = lines.every((own) => !own.includes(-1) && areDistinct(own));
  return fits ? orderedMatrix(rearrange(ordered, lines), constraint) : null;
}
