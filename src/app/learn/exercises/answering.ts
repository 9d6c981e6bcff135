// How each kind of exercise is answered on the matrix.
import type { MatrixEditor } from '../../../components/matrix/editor.ts';
import type { Exercise, ExerciseKind } from '../../../core/exercises/exercise.ts';
import { solve } from '../../../core/exercises/solve.ts';
import { paintCells, rearrange } from '../../../core/problem/matrixEdits.ts';
import type { OrderedMatrix } from '../../../core/problem/orderedMatrix.ts';
import { selectBlock } from '../../../core/problem/selection.ts';
import type { Block, Cell } from '../../../core/relation/axes.ts';
import { isSet } from '../../../core/relation/grid.ts';
import type { Sketch } from '../useSketch.ts';

export const INSTRUCTIONS: Record<ExerciseKind, string> = {
  prune: 'Press the labels of the values that go.',
  counterexample: 'Press the labels of the values to keep.',
  order: 'Drag lines by their grips, the dots at their ends.',
  obstruction: 'Press three row labels and three column labels.',
  repair: 'Press a cell. Pressing another moves the flip there.',
};

/** The values that are chosen before the student starts; undefined for all. */
export function startOf(exercise: Exercise): Block | undefined {
  if (exercise.kind === 'prune') return exercise.start;
  return exercise.kind === 'counterexample' || exercise.kind === 'obstruction'
    ? [[], []]
    : undefined;
}

export function editorFor(
  exercise: Exercise,
  original: OrderedMatrix,
  sketch: Sketch,
): MatrixEditor {
  if (exercise.kind === 'order') return sketch.editorWith(['move']);
  if (exercise.kind === 'repair')
    return {
      ...sketch.editorWith([]),
      paint: (cells, allowed) => sketch.edit(() => paintCells(original, cells.slice(-1), allowed)),
    };
  const editor = sketch.editorWith(['select']);
  if (exercise.kind !== 'prune') return editor;
  return {
    ...editor,
    select: (axis, positions, isOn) =>
      editor.select?.(
        axis,
        positions.filter((line) => exercise.start[axis].includes(line)),
        isOn,
      ),
  };
}

export function enterSolution(exercise: Exercise, original: OrderedMatrix, sketch: Sketch): void {
  const solution = solve(exercise);
  const cell: Cell = [solution[0][0], solution[1][0]];
  if (exercise.kind === 'order') sketch.edit(() => rearrange(original, solution));
  else if (exercise.kind === 'repair')
    sketch.edit(() => paintCells(original, [cell], !isSet(original.grid, cell)));
  else sketch.select((shown, selection) => selectBlock(shown, selection, solution));
}
