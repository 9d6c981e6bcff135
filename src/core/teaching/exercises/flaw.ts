import { abbreviationOf } from '../../theory/propagation/levels.ts';
import { COLUMNS, ROWS } from '../../basics/grid/axes.ts';
import { matrixVerdict } from '../../theory/verdict/matrixVerdict.ts';
import type { Exercise } from './exercise.ts';
import { isRight } from './judge.ts';
import { solve } from './solve.ts';

/** The most values of one variable. Every label must be there to press, and a repair tries every cell. */
export const MOST_EXERCISE_VALUES = 24;

const solved = (reason: string): string => `This exercise is solved as it stands: ${reason}.`;
const unanswerable = (reason: string): string => `This exercise has no answer: ${reason}.`;

/** Why an author's exercise cannot be set, or null. */
export function flawOf(exercise: Exercise): string | null {
  const { grid } = exercise;
  if (grid.some((lines) => lines.length > MOST_EXERCISE_VALUES))
    return `An exercise has at most ${MOST_EXERCISE_VALUES} rows and ${MOST_EXERCISE_VALUES} columns, but this matrix is ${grid[ROWS].length} × ${grid[COLUMNS].length}.`;
  if (exercise.kind === 'prune') {
    if (exercise.start.some(({ length }) => !length))
      return solved('a variable starts with no value');
    return isRight(exercise, exercise.start)
      ? solved(
          `${abbreviationOf(exercise.level)} removes nothing. Start from other values, with “keep”`,
        )
      : null;
  }
  const { kind } = matrixVerdict(grid);
  if (kind === 'unsatisfiable') return unanswerable('the matrix allows no pair');
  const isRepair = exercise.kind === 'repair';
  if (kind === 'equivalent' && (isRepair || exercise.kind === 'order'))
    return solved('BC is already equivalent to AC in this order');
  if (kind === 'reorderable' && isRepair && exercise.anyOrder)
    return solved('some order works without any flip');
  if (solve(exercise)[ROWS].length) return null;
  return unanswerable(
    {
      counterexample: 'BC and AC end alike on every subdomain',
      order: 'no order works for this matrix. Ask for its obstruction instead',
      obstruction: 'some order works for this matrix, so it has no obstruction',
      repair: `no single flip makes ${isRepair && exercise.anyOrder ? 'any' : 'this'} order work`,
    }[exercise.kind],
  );
}
