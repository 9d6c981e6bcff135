// The block of cells that is marked for editing. It is no part of the work, and no step of undo.
import { HEADER, type MarkedBlock } from '../../components/matrix/block.ts';
import { across, type Line } from '../../core/basics/grid/axes.ts';
import { shownMatrixOf } from './matrix.ts';
import type { Workspace, WorkspaceState } from './workspace.ts';

/** A block is given by positions, so it holds only while the same lines are in the same order. */
export function markedBlockOf(state: WorkspaceState): MarkedBlock | null {
  const { block } = state;
  if (!state.isIsolated || block?.constraint !== state.constraint) return null;
  const { values } = shownMatrixOf(state);
  return values.every((order, axis) => order === block.values[axis]) ? block : null;
}

export const markBlock = (workspace: Workspace, block: MarkedBlock | null): void =>
  workspace.setState((state) => ({
    block: block && { ...block, constraint: state.constraint, values: shownMatrixOf(state).values },
  }));

/** The lines that move or go with `line`: those of the block if it is one of them, or itself alone. */
export function linesWith(state: WorkspaceState, { axis, position }: Line): readonly number[] {
  const block = markedBlockOf(state);
  if (!block?.lines[axis].includes(position) || block.anchor[axis] === HEADER) return [position];
  // Cells that happen to reach from edge to edge do not tie all of those lines together.
  const isAll = block.lines[axis].length === shownMatrixOf(state).values[axis].length;
  return isAll && block.anchor[across(axis)] !== HEADER ? [position] : block.lines[axis];
}
