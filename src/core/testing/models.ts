import fc from 'fast-check';
import { readProblem } from '../formats/readProblem.ts';
import { solveWith } from '../library/solve.ts';

/** Every way to take one value from each list, with the last list running fastest. */
export const productOfLists = (lists) =>
  lists.reduce(
    (tuples, list) => tuples.flatMap((tuple) => list.map((value) => [...tuple, value])),
    [[]],
  );

/** Brute force over rules of the form `{ scope, holds }`, which get the values themselves. */
export const countByRules = (domains, rules) =>
  productOfLists(domains).filter((values) =>
    rules.every(({ scope, holds }) => holds(...scope.map((variable) => values[variable]))),
  ).length;

export function countInText(text) {
  const { solutions, skipped } = solveWith(() => 0, readProblem(text).problem, { all: true });
  return skipped.length ? skipped : solutions;
}

export const SMALL_VALUES = [-2, -1, 0, 1, 2];

/** Four domains, each in any order and perhaps with gaps. */
export const fourDomains = fc.array(fc.shuffledSubarray(SMALL_VALUES, { minLength: 1 }), {
  minLength: 4,
  maxLength: 4,
});

/** Scopes over four variables, which may repeat one. */
export const scopes = (minLength, maxLength = minLength) =>
  fc.array(fc.nat(3), { minLength, maxLength });

/** Rules that list about three in four of the tuples over SMALL_VALUES. */
export const listedRules = (minLength, maxLength) =>
  scopes(minLength, maxLength).chain((scope) => {
    const all = productOfLists(scope.map(() => SMALL_VALUES));
    return fc.array(fc.nat(3), { minLength: all.length, maxLength: all.length }).map((draws) => {
      const tuples = all.filter((_, index) => draws[index]);
      const others = all.filter((_, index) => !draws[index]);
      const listed = new Set(tuples.map(String));
      return { scope, tuples, others, holds: (...values) => listed.has(String(values)) };
    });
  });
