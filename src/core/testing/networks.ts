import fc from 'fast-check';
import { matrixOfPairs } from '../basics/bits/bitMatrix.ts';
import { setOf } from '../basics/bits/bitSet.ts';
import { between, seededRandom, shuffled } from '../basics/random/random.ts';
import { indices } from './bruteForce.ts';
import { product, type Rule } from './bruteNetworks.ts';

/** Noise, or a few "x ≥ a or y ≥ b" clauses in a hidden order, which are often in the class. */
function randomTuples(orders: number[][], random: () => number): number[][] {
  const all = product(orders.map((order) => indices(order.length)));
  if (random() < 0.25) {
    const density = 0.3 + 0.7 * random();
    return all.filter(() => random() < density);
  }
  const clauses = indices(between(1, 3, random)).map(() => ({
    sign: random() < 0.5 ? 1 : -1,
    literals: shuffled(indices(orders.length), random)
      .slice(0, 2)
      .map((place) => [place, between(0, orders[place].length - 1, random)]),
  }));
  return all.filter((tuple) =>
    clauses.every(({ sign, literals }) =>
      literals.some(([place, bound]) => sign * (orders[place].indexOf(tuple[place]) - bound) >= 0),
    ),
  );
}

/** The problem shows the rules by position, over identities that are shuffled. */
export function toProblem(sizes: number[], rules: Rule[], random = seededRandom(0)) {
  const variables = sizes.map((size, index) => {
    const order = shuffled(indices(size), random);
    return {
      name: `v${index}`,
      order,
      labels: indices(size).map((value) => String(order.indexOf(value))),
    };
  });
  const constraints = rules.map(({ scope, tuples }, index) => {
    const own = tuples.map((tuple) =>
      tuple.map((position, place) => variables[scope[place]].order[position]),
    );
    const relation =
      scope.length === 2
        ? { kind: 'matrix', matrix: matrixOfPairs(sizes[scope[0]], sizes[scope[1]], own) }
        : { kind: 'table', tuples: own };
    return { name: `c${index}`, source: 'extension', scope, relation };
  });
  return { variables, constraints };
}

export const networks = ({ variables, sizes: [smallest, largest], constraints, arities }) =>
  fc.integer().map((seed) => {
    const random = seededRandom(seed);
    const sizes = indices(variables).map(() => between(smallest, largest, random));
    const hiddenOrders = () => sizes.map((size) => shuffled(indices(size), random));
    const common = hiddenOrders();
    const rules = indices(between(1, constraints, random)).map(() => {
      const scope = shuffled(indices(variables), random).slice(
        0,
        arities[between(0, arities.length - 1, random)],
      );
      const orders = random() < 0.5 ? common : hiddenOrders();
      return {
        scope,
        tuples: randomTuples(
          scope.map((variable) => orders[variable]),
          random,
        ),
      };
    });
    const domains = sizes.map(indices);
    const subdomain = domains.map((values) => values.filter(() => random() < 0.8));
    const toSets = (lists) => lists.map((values, variable) => setOf(sizes[variable], values));
    return {
      rules,
      domains,
      subdomain,
      whole: toSets(domains),
      start: toSets(subdomain),
      problem: toProblem(sizes, rules, random),
      random,
    };
  });
