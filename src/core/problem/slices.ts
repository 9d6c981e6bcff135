import type { Tuple } from '../basics/tuples/combinations.ts';
import type { Problem } from './problem.ts';

/** For a problem with one table: the next slice that holds a tuple, by position, going round. */
export function nextFilledSlice({ variables, constraints }: Problem, slice: Tuple): Tuple {
  const [{ scope, relation }] = constraints;
  const further = scope.slice(2).map((variable) => variables[variable].order);
  const shown = String(further.map((order, index) => order[slice[index]]));
  const tuples = relation.kind === 'table' ? relation.tuples : [];
  const filled = [...new Set(tuples.map((tuple) => String(tuple.slice(2))))];
  const next = filled.at((filled.indexOf(shown) + 1) % filled.length) ?? shown;
  return next.split(',').map((value, index) => further[index].indexOf(Number(value)));
}
