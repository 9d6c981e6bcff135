import { has } from '../../basics/bits/bitSet.ts';
import { deleteValues } from '../domainEdits.ts';
import { submatrixProblem, type OrderedMatrix } from '../orderedMatrix.ts';
import type { Problem } from '../problem.ts';
import { selectedSubdomain, type Selection } from '../selection.ts';
import { range } from '../../basics/numbers.ts';
import { blockOf } from '../../basics/grid/subdomain.ts';
import { subproblem } from './network.ts';

/**
 * The shown constraint on its selected values, as a problem of its own. A table keeps all of its
 * variables, whichever slice is shown. Each variable must have a selected value.
 */
export function cutOut(shown: OrderedMatrix, selection: Selection): Problem {
  const { problem, constraint, fixed } = shown;
  if (!fixed.length) return submatrixProblem(shown, blockOf(selectedSubdomain(shown, selection)));
  return problem.constraints[constraint].scope.reduce(
    (smaller, variable, place) => {
      const { order } = problem.variables[variable];
      const leftOut = range(order.length).filter((at) => !has(selection[variable], order[at]));
      return leftOut.length ? deleteValues(smaller, place, leftOut) : smaller;
    },
    subproblem(problem, constraint),
  );
}
