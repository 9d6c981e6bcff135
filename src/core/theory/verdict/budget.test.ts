import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Network } from '../../problem/network/network.ts';
import { newVariable, numberedLabels } from '../../problem/problem.ts';
import { selectAll } from '../../problem/selection.ts';
import { networkClosure } from '../propagation/propagator.ts';
import { analyze } from '../../library/report.ts';
import { findSharedOrdering, isOrderUndecided } from '../sharedOrder/sharedOrder.ts';
import { Budget } from '../../basics/tuples/budget.ts';
import { mergeRuns } from '../table/equalValues.ts';
import { indices } from '../../testing/bruteForce.ts';
import { product } from '../../testing/bruteNetworks.ts';
import { forAll } from '../../testing/matrices.ts';
import { phraseText } from '../../basics/wording/phrase.ts';
import { summariseNetwork } from './networkVerdict.ts';
import { describeNetwork } from './networkWords.ts';
import { tableVerdict } from './tableVerdict.ts';

const within = (projecting, searching = projecting) => ({
  projecting: new Budget(projecting),
  searching: new Budget(searching),
});
const tableOf = (sizes, holds) => ({ sizes, tuples: product(sizes.map(indices)).filter(holds) });
const problemOf = ({ sizes, tuples }) => ({
  variables: sizes.map((size, index) => newVariable(`x${index}`, numberedLabels(size))),
  constraints: [
    {
      name: 'c',
      source: 'table',
      scope: indices(sizes.length),
      relation: { kind: 'table', tuples },
    },
  ],
});
const tables = fc
  .array(fc.boolean(), { minLength: 18, maxLength: 18 })
  .map((cells) => tableOf([3, 3, 2], (_, index) => cells[index]));

test('a small budget leaves a table undecided, and never decides it differently', () => {
  const kinds = new Set();
  forAll(fc.tuple(tables, fc.nat(30_000), fc.nat(30_000)), 200, ([table, ...budgets]) => {
    const [full, short] = [within(Infinity), within(...budgets)].map((each) =>
      tableVerdict(table, each),
    );
    for (const fact of ['equivalent', 'medianClosed', 'decomposable'])
      expect([full[fact], null]).toContain(short[fact]);
    if (short.kind === 'impossible') expect(full.kind).toBe('impossible');
    kinds.add(short.kind).add(full.kind);
  });
  expect([...kinds]).toEqual(expect.arrayContaining(['undecided', 'impossible']));
});

test('repeating values changes no verdict, though the subdomains are then too many to try', () => {
  forAll(tables, 60, (table) => {
    const listed = new Set(table.tuples.map(String));
    const wide = tableOf([9, 9, 6], (tuple) =>
      listed.has(String(tuple.map((value) => Math.floor(value / 3)))),
    );
    expect(tableVerdict(wide, within(Infinity)).equivalent).toBe(
      tableVerdict(table, within(Infinity)).equivalent,
    );
  });
  const two = tableOf(
    [4, 4, 4, 4, 4, 4],
    (tuple) => tuple.filter((value) => value > 1).length === 2,
  );
  expect(tableVerdict(two, within(Infinity))).toMatchObject({
    equivalent: true,
    medianClosed: false,
  });
  expect(
    mergeRuns(
      two,
      two.sizes.map(() => [0, 1]),
    ),
  ).toBeNull();
});

test('a table too large to project is undecided, since no order was sought', () => {
  const sizes = Array(201).fill(3);
  const problem = problemOf({ sizes, tuples: indices(3).map((value) => sizes.map(() => value)) });
  const verdict = summariseNetwork({ problem });
  expect(verdict).toMatchObject({
    kind: 'undecided',
    constraints: [{ kind: 'undecided', equivalent: false }],
  });
  expect(phraseText(describeNetwork(verdict, problem)[0])).toContain('works is undecided');
  expect(analyze(problem)).toMatchObject({
    constraints: [{ reorderable: null }],
    network: { sharedOrder: null, undecided: true },
  });
});

test('past its budget the shared order is undecided', () => {
  const problem = problemOf(tableOf([3, 3, 3], ([x, y]) => x < y));
  const network = new Network(problem);
  const pruned = networkClosure(network, selectAll(problem), 'ac');
  const [ample, none] = [1e6, 0].map((steps) =>
    findSharedOrdering(network, pruned, new Map(), new Set(), new Budget(steps)),
  );
  expect(ample.order).not.toBeNull();
  expect([isOrderUndecided(ample), isOrderUndecided(none), none.order]).toEqual([
    false,
    true,
    null,
  ]);
});
