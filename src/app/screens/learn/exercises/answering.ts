// How each kind of exercise is answered on the matrix.
import type { MatrixEditor } from '../../../../components/matrix/editor.ts';
import { attemptOf, type Answer } from '../../../../core/teaching/exercises/answer.ts';
import type {
  Exercise,
  ExerciseKind,
  NamedExercise,
} from '../../../../core/teaching/exercises/exercise.ts';
import { problemOf } from '../../../../core/teaching/exercises/naming.ts';
import { paintCells, rearrange, withMatrix } from '../../../../core/problem/matrixEdits.ts';
import { orderedMatrix, type OrderedMatrix } from '../../../../core/problem/orderedMatrix.ts';
import {
  selectAll,
  selectBlock,
  selectedSubdomain,
  type Selection,
} from '../../../../core/problem/selection.ts';
import { byAxis } from '../../../../core/basics/grid/axes.ts';
import { cellsIn, isSet, rowsOf } from '../../../../core/basics/grid/grid.ts';
import { blockOf } from '../../../../core/basics/grid/subdomain.ts';
import { edit, gesturesOn } from '../../../workspace/editing.ts';
import type { Work, Workspace } from '../../../workspace/workspace.ts';

export const INSTRUCTIONS: Record<ExerciseKind, string> = {
  prune: 'Press the labels of the values that go.',
  counterexample: 'Press the labels of the values to keep.',
  order: 'Drag rows and columns by their labels.',
  obstruction: 'Press three row labels and three column labels.',
  repair: 'Press a cell. Pressing another moves the flip there.',
};

/** The matrix and the selection that show an answer. */
export function workWith(exercise: NamedExercise, answer: Answer): Omit<Work, 'title'> {
  const problem = problemOf(exercise);
  const [original, selection] = [orderedMatrix(problem), selectAll(problem)];
  if (exercise.kind === 'order') return { problem: rearrange(original, answer), selection };
  if (exercise.kind === 'repair')
    return { problem: withMatrix(original, rowsOf(attemptOf(exercise, answer).grid)), selection };
  return { problem, selection: selectBlock(original, selection, answer) };
}

/** The inverse of `workWith`. */
export function answerOn(
  { kind, grid }: Exercise,
  shown: OrderedMatrix,
  selection: Selection,
): Answer {
  if (kind === 'order') return shown.values;
  if (kind !== 'repair') return blockOf(selectedSubdomain(shown, selection));
  const cells = cellsIn(grid).filter((cell) => isSet(grid, cell) !== isSet(shown.grid, cell));
  return byAxis((axis) => cells.map((cell) => cell[axis]));
}

export function editorFor(
  exercise: Exercise,
  original: OrderedMatrix,
  workspace: Workspace,
): MatrixEditor {
  const { begin, end, cancel, move, select } = gesturesOn(workspace);
  const editor = { begin, end, cancel };
  if (exercise.kind === 'order') return { ...editor, move };
  if (exercise.kind === 'repair')
    return {
      ...editor,
      paint: (cells, allowed) =>
        edit(workspace, () => paintCells(original, cells.slice(-1), allowed)),
    };

  if (exercise.kind !== 'prune') return { ...editor, select };
  return {
    ...editor,
    select: (axis, positions, isOn) =>
      select(
        axis,
        positions.filter((line) => exercise.start[axis].includes(line)),
        isOn,
      ),
  };
}
