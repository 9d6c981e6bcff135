// A block is the cells that are marked for editing. It has nothing to do with the subdomain.
import { ascending, range } from '../../core/basics/numbers.ts';
import {
  across,
  byAxis,
  pairOn,
  type Block,
  type Cell,
  type Line,
} from '../../core/basics/grid/axes.ts';
import type { Grid } from '../../core/basics/grid/grid.ts';

/** The cursor has this position on one axis while it is on the labels of the other. */
export const HEADER = -1;

export interface MarkedBlock {
  readonly lines: Block;
  /** The block grows from here. If this is a label, the block consists of whole lines. */
  readonly anchor: Cell;
}

export const positionsBetween = (one: number, other: number): number[] =>
  range(Math.abs(other - one) + 1).map((step) => Math.min(one, other) + step);

/** A corner on a label takes in its whole line. */
export const blockBetween = (grid: Grid, anchor: Cell, corner: Cell): MarkedBlock => ({
  anchor,
  lines: byAxis((axis) =>
    anchor[axis] === HEADER || corner[axis] === HEADER
      ? range(grid[axis].length)
      : positionsBetween(anchor[axis], corner[axis]),
  ),
});

/** Adds a line to a block of whole lines, or takes it out. Any other block is replaced. */
export function withLineToggled(
  grid: Grid,
  block: MarkedBlock | null,
  { axis, position }: Line,
): MarkedBlock | null {
  const anchor = pairOn(axis, position, HEADER);
  const isOfLines = block?.anchor[across(axis)] === HEADER && block.anchor[axis] !== HEADER;
  const former = isOfLines ? block.lines[axis] : [];
  const own = former.includes(position)
    ? former.filter((other) => other !== position)
    : ascending([...former, position]);
  return own.length ? { anchor, lines: pairOn(axis, own, range(grid[across(axis)].length)) } : null;
}
