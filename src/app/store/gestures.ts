import type { Gesture, MatrixEditor } from '../../components/matrix/editor.ts';
import { moveValue } from '../../core/problem/domainEdits.ts';
import { paintCells } from '../../core/problem/matrixEdits.ts';
import type { OrderedMatrix } from '../../core/problem/orderedMatrix.ts';
import type { Problem } from '../../core/problem/problem.ts';
import { markSelected, type Selection } from '../../core/problem/selection.ts';

export type Editing = (shown: OrderedMatrix) => Problem;
export type Selecting = (shown: OrderedMatrix, selection: Selection) => Selection;

/** What the three gestures do to a problem and its selection, wherever those are kept. */
export const gesturesOn = (
  edit: (apply: Editing) => void,
  select: (apply: Selecting) => void,
): Required<Pick<MatrixEditor, Gesture>> => ({
  paint: (cells, allowed) => edit((shown) => paintCells(shown, cells, allowed)),
  select: (axis, positions, selected) =>
    select((shown, selection) => markSelected(shown, selection, axis, positions, selected)),
  move: ({ axis, position }, to) =>
    edit(({ problem, variables }) => moveValue(problem, variables[axis], position, to)),
});
