import { areSameRelation, type Problem, type Relation } from '../problem.ts';
import { remembered } from '../../basics/remembered.ts';

function hashOf(relation: Relation): number {
  let hash = 0;
  const rows = relation.kind === 'matrix' ? relation.matrix.rows : relation.tuples;
  for (const row of rows)
    for (const word of row) hash = (Math.imul(hash, 31) + word + (hash >>> 17)) | 0;
  return hash;
}

/** For each constraint, the first one with an equal relation in equal orders, and so the same picture. */
export function firstWithEqualRelation(problem: Problem): number[] {
  const byHash = new Map<number, Relation[]>();
  const numbers = new Map<unknown, number>();
  const numberOf = (key: unknown): number => remembered(numbers, key, () => numbers.size);
  const [relations, orders] = [new Map<Relation, number>(), new Map<readonly number[], number>()];
  const firsts = new Map<string, number>();
  return problem.constraints.map(({ scope, relation }, index) => {
    const own = remembered(relations, relation, () => {
      const alike = remembered(byHash, hashOf(relation), () => []);
      const equal = alike.find((other) => areSameRelation(other, relation));
      if (!equal) alike.push(relation);
      return numberOf(equal ?? relation);
    });
    const sides = scope.map((variable) => {
      const { order } = problem.variables[variable];
      return remembered(orders, order, () => numberOf(order.join()));
    });
    return remembered(firsts, `${own} ${sides}`, () => index);
  });
}
