import { count, type BitSet } from '../basics/bits/bitSet.ts';
import { subproblem } from '../problem/network/network.ts';
import { isLoneMatrix, type Problem } from '../problem/problem.ts';
import { selectAll, selectedPositions, type Selection } from '../problem/selection.ts';
import { USUAL_OPTIONS, type ViewOptions } from './options.ts';
import type { ViewName } from './viewNames.ts';

/** Which view is on screen, how it is set, and where its player stands. */
export interface Showing {
  readonly view: ViewName;
  readonly options: ViewOptions;
  /** It may lie past the end. */
  readonly time: number;
}

/** All that a picture depends on. A constraint that is shown alone comes without its network. */
export interface Shown extends Showing {
  readonly problem: Problem;
  readonly selection: Selection;
}

/** One constraint on two variables, one constraint on more, or anything else. */
export type ProblemForm = 'matrix' | 'table' | 'network';

export const FORM_WORDS: Record<ProblemForm, string> = {
  matrix: 'one constraint on two variables',
  table: 'one constraint on three or more variables',
  network: 'a network',
};

export function formOf(problem: Problem): ProblemForm {
  if (isLoneMatrix(problem)) return 'matrix';
  const { variables, constraints, skipped } = problem;
  const isTable = constraints.length === 1 && variables.length > 2 && !skipped?.length;
  return isTable && constraints[0].scope.length === variables.length ? 'table' : 'network';
}

type Selected = Pick<Shown, 'problem' | 'selection'>;

export const startOf = ({ problem, selection }: Selected): BitSet[] =>
  selectedPositions(problem, selection);

export const leavesValuesOut = ({ problem, selection }: Selected): boolean =>
  problem.variables.some(({ order }, variable) => count(selection[variable]) < order.length);

/** The same in the terms of one constraint alone, with its variables in the order of its scope. */
export function isolated({ problem, selection }: Selected, constraint: number): Selected {
  const { scope } = problem.constraints[constraint];
  return {
    problem: subproblem(problem, constraint),
    selection: scope.map((variable) => selection[variable]),
  };
}

export const plainMatrixView = (problem: Problem): Shown => ({
  problem,
  selection: selectAll(problem),
  view: 'matrix',
  options: USUAL_OPTIONS,
  time: 0,
});
