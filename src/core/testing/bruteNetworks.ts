// Networks and tables, straight from the definitions. It shares no code with the core.
import {
  closeBy,
  everyTriple,
  indices,
  median,
  permutations,
  subsets,
  type ValueLists,
} from './bruteForce.ts';

/** Values are their own positions. */
export interface Rule {
  scope: number[];
  tuples: number[][];
}

export const product = <T>(lists: readonly (readonly T[])[]): T[][] =>
  lists.reduce<T[][]>(
    (tuples, list) => tuples.flatMap((tuple) => list.map((item) => [...tuple, item])),
    [[]],
  );

export const everySubdomain = (domains: ValueLists) => product(domains.map(subsets));

export const closure = (rules: readonly Rule[], start: ValueLists, level: string) =>
  closeBy(start, level, (variable, value, reach) =>
    rules.every(({ scope, tuples }) => {
      const own = scope.indexOf(variable);
      const isInReach = (other: number, place: number) => reach[scope[place]].includes(other);
      return own < 0 || tuples.some((tuple) => tuple[own] === value && tuple.every(isInReach));
    }),
  );

export const differ = (rules: readonly Rule[], domains: ValueLists) =>
  JSON.stringify(closure(rules, domains, 'bc')) !== JSON.stringify(closure(rules, domains, 'ac'));

export const countSolutions = (rules: readonly Rule[], domains: ValueLists) =>
  product(domains).filter((values) =>
    rules.every(({ scope, tuples }) =>
      tuples.some((tuple) => tuple.every((value, place) => value === values[scope[place]])),
    ),
  ).length;

/** Keeps the tuples on the listed values, and renumbers those by their place in the lists. */
export const renumber = (rules: readonly Rule[], orders: ValueLists): Rule[] =>
  rules.map(({ scope, tuples }) => ({
    scope,
    tuples: tuples
      .map((tuple) => tuple.map((value, place) => orders[scope[place]].indexOf(value)))
      .filter((tuple) => !tuple.includes(-1)),
  }));

export const supportedValues = ({ scope, tuples }: Rule): ValueLists =>
  scope.map((_, place) => [...new Set(tuples.map((tuple) => tuple[place]))].sort((a, b) => a - b));

export const medianOf = ([one, two, three]: ValueLists) =>
  one.map((value, place) => median(value, two[place], three[place]));

export function isMedianClosed({ tuples }: Rule) {
  const allowed = new Set(tuples.map(String));
  return everyTriple(tuples, (...three) => allowed.has(String(medianOf(three))));
}

export function hasConvexComplement(rule: Rule) {
  const allowed = new Set(rule.tuples.map(String));
  return supportedValues(rule).every((values, place) =>
    rule.tuples.every(
      (tuple) =>
        !/01+0/.test(
          values.map((value) => Number(allowed.has(String(tuple.with(place, value))))).join(''),
        ),
    ),
  );
}

const judged = new Map<string, boolean>();

/** A search through all orders meets the same tuples again and again. */
export function isInClass(rule: Rule) {
  const key = `${rule.scope.length} ${rule.tuples.map(String).sort().join(' ')}`;
  if (!judged.has(key)) judged.set(key, hasConvexComplement(rule) && isMedianClosed(rule));
  return judged.get(key);
}

export const isDecomposable = (rule: Rule) =>
  product(supportedValues(rule)).filter((candidate) =>
    product([indices(candidate.length), indices(candidate.length)]).every((places) =>
      rule.tuples.some((tuple) => places.every((place) => tuple[place] === candidate[place])),
    ),
  ).length === rule.tuples.length;

/** Up to reversal, which never matters. */
const ordersOf = (values: number[]) =>
  permutations(values).filter((order) => !(order[0] > order.at(-1)));

export const haveSharedOrder = (rules: readonly Rule[], domains: ValueLists) =>
  product(domains.map(ordersOf)).some((orders) => renumber(rules, orders).every(isInClass));

/** Whether one order of `variable` suits all the rules, each free to order its other variables. */
export const agreeOn = (rules: readonly Rule[], domains: ValueLists, variable: number) =>
  ordersOf(domains[variable]).some((order) =>
    rules.every((rule) =>
      product(
        domains.map((values, other) =>
          other === variable ? [order] : rule.scope.includes(other) ? ordersOf(values) : [values],
        ),
      ).some((orders) => isInClass(renumber([rule], orders)[0])),
    ),
  );
