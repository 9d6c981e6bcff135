import { describe, expect, test } from 'vitest';
import { applyOrder } from '../../problem/domainEdits.ts';
import { cellsEqualTo, indices, isInClass, parse, permutations } from '../../testing/bruteForce.ts';
import { product } from '../../testing/bruteNetworks.ts';
import { forAll } from '../../testing/matrices.ts';
import { networks, toProblem } from '../../testing/networks.ts';
import { summariseNetwork } from '../verdict/networkVerdict.ts';
import { countEquivalent } from '../verdict/networkWords.ts';
import { bestSharedOrder } from './bestSharedOrder.ts';

const shown = (problem) => countEquivalent(summariseNetwork({ problem }).constraints);

function checkCounts(problem, { order, before, after, atMost }) {
  expect(order.map((own) => own.toSorted((a, b) => a - b))).toEqual(
    problem.variables.map(({ order }) => indices(order.length)),
  );
  expect(before).toBe(shown(problem)[0]);
  expect(after).toBe(shown(applyOrder(problem, order))[0]);
  expect(after).toBeGreaterThanOrEqual(before);
  expect(atMost).toBe(Math.max(after, shown(problem)[1]));
}

/** The most binary rules that one order of each variable puts in the class. */
function bruteMost(rules, domains) {
  const orders = domains.map((values) =>
    permutations(values).filter((order) => order[0] <= order.at(-1)),
  );
  const works = rules.map(({ scope: [x, y], tuples }) => {
    const allowed = new Set(tuples.map(String));
    return orders[x].map((rows) =>
      orders[y].map(
        (columns) =>
          allowed.size > 0 &&
          isInClass(
            rows.map((row) => columns.map((column) => Number(allowed.has(`${row},${column}`)))),
          ),
      ),
    );
  });
  return Math.max(
    ...product(orders.map(({ length }) => indices(length))).map(
      (choice) =>
        rules.filter(({ scope: [x, y] }, rule) => works[rule][choice[x]][choice[y]]).length,
    ),
  );
}

describe('the best shared order', () => {
  test('suits as many constraints as the best of all orders', () => {
    let [gains, clashes] = [0, 0];
    forAll(
      networks({ variables: 3, sizes: [3, 4], constraints: 8, arities: [2] }),
      30,
      ({ problem, rules, domains }) => {
        const answer = bestSharedOrder(problem, 1);
        checkCounts(problem, answer);
        expect(answer.after).toBe(bruteMost(rules, domains));
        gains += Number(answer.after > answer.before);
        clashes += Number(answer.after < answer.atMost);
      },
    );
    expect(Math.min(gains, clashes)).toBeGreaterThan(3);
  });

  test('counts as the verdict does, with tables too, so far and in the end', () =>
    forAll(
      networks({ variables: 4, sizes: [2, 4], constraints: 7, arities: [1, 2, 3] }),
      20,
      ({ problem }) => {
        const answers = new Set();
        const answer = bestSharedOrder(problem, 5, (_, soFar) => answers.add(soFar));
        for (const each of answers.add(answer)) checkCounts(problem, each);
        expect(bestSharedOrder(problem, 5)).toEqual(answer);
      },
    ));

  test('gives up one of three that clash, and moves no variable without need', () => {
    // Each wants another value of the first variable at an end.
    const rules = ['111/011/111', '111/011/111', '011/111/111', '111/111/011', '111/111/011'].map(
      (picture) => ({ scope: [0, 1], tuples: cellsEqualTo(parse(picture), 1) }),
    );
    const { order, ...counts } = bestSharedOrder(toProblem([3, 3, 4], rules), 1);
    expect(counts).toEqual({ before: 3, after: 4, atMost: 5 });
    expect(order).toEqual([[1, 0, 2], indices(3), indices(4)]);
  });
});
