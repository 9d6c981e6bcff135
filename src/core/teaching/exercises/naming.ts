import { matrixProblem, numberedLabels, type Problem } from '../../problem/problem.ts';
import { range } from '../../basics/numbers.ts';
import { COLUMNS, ROWS } from '../../basics/grid/axes.ts';
import { rowsOf } from '../../basics/grid/grid.ts';
import type { Exercise, NamedExercise } from './exercise.ts';

/** In a generated exercise the rows have letters and the columns numbers. */
export const withUsualNames = (exercise: Exercise): NamedExercise => ({
  ...exercise,
  names: ['x', 'y'],
  labels: [
    range(exercise.grid[ROWS].length).map((row) => String.fromCharCode(97 + row)),
    numberedLabels(exercise.grid[COLUMNS].length),
  ],
});

/** In it, a value's identity is its position in the exercise. */
export const problemOf = ({ grid, labels, names }: NamedExercise): Problem =>
  matrixProblem(rowsOf(grid), labels, names);
