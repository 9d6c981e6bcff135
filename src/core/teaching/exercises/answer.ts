import { range } from '../../basics/numbers.ts';
import { AXES, byAxis, type Block } from '../../basics/grid/axes.ts';
import { arrange, flipped, rowsOf } from '../../basics/grid/grid.ts';
import type { Attempt, Exercise } from './exercise.ts';

/**
 * Rows and columns, by their positions in the exercise's own matrix: those that are kept or chosen,
 * all of them in a new order, or the row and the column of the flipped cell.
 */
export type Answer = Block;

/** What stands there before the student has done anything. */
export function blankAnswer(exercise: Exercise): Answer {
  if (exercise.kind === 'prune') return exercise.start;
  return byAxis((axis) => (exercise.kind === 'order' ? range(exercise.grid[axis].length) : []));
}

export const areSameAnswer = (one: Answer, other: Answer): boolean =>
  AXES.every((axis) => String(one[axis]) === String(other[axis]));

/** Whether the exercise's own gestures could have given it, be it right or wrong. */
export function isAnswerTo(exercise: Exercise, answer: unknown): answer is Answer {
  if (!Array.isArray(answer) || answer.length !== 2) return false;
  return AXES.every((axis) => {
    const lines: unknown = answer[axis];
    const all = range(exercise.grid[axis].length);
    const offered = exercise.kind === 'prune' ? exercise.start[axis] : all;
    if (!Array.isArray(lines) || !lines.every((line) => offered.includes(line))) return false;
    if (exercise.kind === 'repair') return lines.length === 1;
    if (exercise.kind === 'order')
      return lines.length === all.length && new Set(lines).size === all.length;
    return lines.every((line, index) => !index || lines[index - 1] < line);
  });
}

export function attemptOf({ kind, grid }: Exercise, block: Answer): Attempt {
  if (kind === 'order') return { grid: arrange(rowsOf(grid), block), block };
  const [[row], [column]] = block;
  const isFlip = kind === 'repair' && row !== undefined;
  return { grid: isFlip ? flipped(grid, [row, column]) : grid, block };
}
