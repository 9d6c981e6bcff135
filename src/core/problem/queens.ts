import { has } from '../basics/bits/bitSet.ts';
import { range } from '../basics/numbers.ts';
import { pairsOfPlaces } from '../basics/tuples/table.ts';
import type { Problem } from './problem.ts';

const SIZES = { least: 4, most: 12 };

/** Whether a problem is exactly that of n queens, a row for each variable, however it is stated. */
export function isQueens({ variables, constraints }: Problem): boolean {
  const size = variables.length;
  if (size < SIZES.least || size > SIZES.most) return false;
  if (variables.some(({ order }) => order.length !== size)) return false;
  if (constraints.some(({ relation }) => relation.kind !== 'matrix')) return false;
  const isAllowed = (positions: ReadonlyMap<number, number>): boolean =>
    constraints.every(({ scope, relation }) => {
      if (relation.kind !== 'matrix' || !scope.every((variable) => positions.has(variable)))
        return true;
      const [row, column] = scope.map(
        (variable) => variables[variable].order[positions.get(variable) ?? 0],
      );
      return has(relation.matrix.rows[row], column);
    });
  return pairsOfPlaces(size).every(([one, other]) =>
    range(size * size).every((pair) => {
      const [first, second] = [Math.floor(pair / size), pair % size];
      const isSafe = first !== second && Math.abs(first - second) !== other - one;
      return (
        isSafe ===
        isAllowed(
          new Map([
            [one, first],
            [other, second],
          ]),
        )
      );
    }),
  );
}
