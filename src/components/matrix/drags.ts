// Where a drag starts decides what it does: cells paint, labels select and grips move.
import { has } from '../../core/basics/bits/bitSet.ts';
import { range } from '../../core/basics/numbers.ts';
import { AXES, byAxis, type Cell, type Line } from '../../core/basics/grid/axes.ts';
import { isSet, type Grid } from '../../core/basics/grid/grid.ts';
import type { Subdomain } from '../../core/basics/grid/subdomain.ts';
import { blockBetween, positionsBetween } from './block.ts';
import type { BlockEditor, MatrixEditor } from './editor.ts';
import type { Target } from './geometry.ts';

/** A drag is called with the cell nearest to the pointer, and returns the line that it holds. */
export type Drag = (cell: Cell, hasJumped?: boolean) => Line | null;

/** Returns every cell on the way, since a quick pointer skips some. */
function cellsBetween(from: Cell, to: Cell): Cell[] {
  const steps = Math.max(1, ...AXES.map((axis) => Math.abs(to[axis] - from[axis])));
  return range(steps).map((step) =>
    byAxis((axis) => Math.round(from[axis] + ((to[axis] - from[axis]) * (step + 1)) / steps)),
  );
}

/** Marks the block from `anchor` to the pointer. From a label it marks whole lines. */
export const startMarking =
  (anchor: Cell, grid: Grid, blocks: BlockEditor): Drag =>
  (cell) => {
    blocks.mark(blockBetween(grid, anchor, cell));
    return null;
  };

export function startDrag(
  target: Target,
  grid: Grid,
  selected: Subdomain,
  editor: MatrixEditor,
): Drag {
  if (target.zone === 'cell') {
    const allowed = !isSet(grid, target.cell);
    let previous = target.cell;
    return (cell, hasJumped) => {
      editor.paint?.(cellsBetween(hasJumped ? cell : previous, cell), allowed);
      previous = cell;
      return null;
    };
  }
  const { axis } = target;
  let { position } = target;
  if (target.zone === 'grip') {
    return (cell) => {
      if (cell[axis] !== position)
        position = editor.move?.({ axis, position }, cell[axis]) ?? position;
      return { axis, position };
    };
  }
  const selects = !has(selected[axis], position);
  return (cell) => {
    editor.select?.(axis, positionsBetween(position, cell[axis]), selects);
    position = cell[axis];
    return null;
  };
}
