import type { Problem } from '../../../core/problem/problem.ts';
import { isQueens } from '../../../core/problem/queens.ts';

/** Whether the list of domains may be too long for one column. Queens get a board instead. */
export const hasManyVariables = (problem: Problem): boolean =>
  problem.variables.length > 10 && !isQueens(problem);
