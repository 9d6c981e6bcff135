import fc from 'fast-check';
import { expect, test } from 'vitest';
import { members } from '../../basics/bits/bitSet.ts';
import { ExpansionBudget } from '../../problem/formula/expansionBudget.ts';
import { call } from '../../problem/formula/expression.ts';
import { newVariable } from '../../problem/problem.ts';
import { indices } from '../../testing/bruteForce.ts';
import { product } from '../../testing/bruteNetworks.ts';
import { forAll } from '../../testing/matrices.ts';
import { integer, variableAt } from './expressions.ts';
import { Model } from './model.ts';
import { ANY } from './tuples.ts';

const modelOf = (domains) =>
  new Model(domains.map((values, index) => newVariable(`x${index}`, values.map(String))));
const tuplesOf = (relation) =>
  relation.tuples ??
  relation.matrix.rows.flatMap((bits, row) => members(bits).map((column) => [row, column]));

const strict = (apply) => (left, right) =>
  left === undefined || right === undefined ? undefined : Number(apply(left, right));
const MEANINGS = {
  add: strict((a, b) => a + b),
  sub: strict((a, b) => a - b),
  min: strict(Math.min),
  eq: strict((a, b) => a === b),
  ne: strict((a, b) => a !== b),
  lt: strict((a, b) => a < b),
  le: strict((a, b) => a <= b),
  gt: strict((a, b) => a > b),
  ge: strict((a, b) => a >= b),
  div: (a, b) => (b ? strict((a, b) => Math.trunc(a / b))(a, b) : undefined),
  and: (a, b) => (a === undefined ? a : a ? b && 1 : 0),
  or: (a, b) => (a === undefined ? a : a ? 1 : b && 1),
};
const valueOf = (node, values) =>
  node.operands
    ? MEANINGS[node.operator](...node.operands.map((operand) => valueOf(operand, values)))
    : (node.value ?? values[node.name.slice(1)]);
const expressions = (depth) =>
  depth
    ? fc
        .tuple(
          fc.constantFrom(...Object.keys(MEANINGS)),
          ...[0, 1].map(() => fc.oneof(expressions(depth - 1), expressions(0))),
        )
        .map(([operator, ...operands]) => call(operator, operands))
    : fc.oneof(
        { weight: 3, arbitrary: fc.nat(2).map((index) => variableAt(index)) },
        fc.integer({ min: -3, max: 40 }).map((value) => integer(value)),
      );

test('an expression gives the tuples on which it holds, in narrow rows and in wide ones', () => {
  const domains = [[40, -2, 0, 33], indices(70).map((value) => value - 3), [0, 31, 32]];
  forAll(expressions(3), 1500, (root) => {
    const { scope, relation } = modelOf(domains).relations.ofExpression(root);
    const expected = product(scope.map((variable) => indices(domains[variable].length))).filter(
      (tuple) =>
        valueOf(
          root,
          Object.fromEntries(
            scope.map((variable, place) => [variable, domains[variable][tuple[place]]]),
          ),
        ),
    );
    expect(tuplesOf(relation).join(' ')).toBe(expected.join(' '));
  });
});

test('listed tuples may have stars, repeat a variable, or be conflicts', () => {
  const domains = indices(4).map(() => indices(3));
  const tables = fc
    .array(fc.nat(3), { minLength: 1, maxLength: 5 })
    .chain((variables) =>
      fc.tuple(
        fc.constant(variables),
        fc.array(fc.tuple(...variables.map(() => fc.constantFrom(ANY, 0, 1, 2))), { maxLength: 4 }),
        fc.boolean(),
      ),
    );
  forAll(tables, 400, ([variables, tuples, listsConflicts]) => {
    const { scope, relation } = modelOf(domains).relations.ofTuples(variables, tuples, {
      listsConflicts,
    });
    const isListed = (tuple) =>
      tuples.some((written) =>
        written.every(
          (value, at) => value === ANY || value === tuple[scope.indexOf(variables[at])],
        ),
      );
    expect(tuplesOf(relation)).toEqual(
      product(scope.map(() => indices(3))).filter((tuple) => isListed(tuple) !== listsConflicts),
    );
  });
});

test('equal relations are one object, however they are stated', () => {
  const model = modelOf(indices(3).map(() => indices(3)));
  const [x, y, z] = indices(3).map((index) => variableAt(index));
  const [one, other] = ['lt', 'le'].map((operator, index) =>
    model.relations.ofExpression(call(operator, [call('add', [x, y, integer(index)]), z])),
  );
  expect(one.relation).toBe(other.relation);
  model.addAllDifferent([x, y, z]);
  expect(model.constraints.map(({ scope }) => scope.join(''))).toEqual(['01', '02', '12']);
  expect(new Set(model.constraints.map(({ relation }) => relation)).size).toBe(1);
});

test('past the budget wide constraints are skipped, and narrow ones are still read', () => {
  const model = modelOf(indices(9).map(() => indices(4)));
  const differs = (arity, total) =>
    call('ne', [
      call(
        'add',
        indices(arity).map((index) => variableAt(index)),
      ),
      integer(total),
    ]);
  for (const condition of [differs(9, 1), differs(9, 2), differs(9, 3), differs(3, 1)])
    model.attempt('sum', () => model.add('sum', [model.relations.ofExpression(condition)]));
  const { constraints, skipped } = model.finished();
  expect(constraints.map(({ scope }) => scope.length)).toEqual([9, 3]);
  expect(skipped).toEqual([{ source: 'sum', count: 2, reason: expect.stringContaining('budget') }]);
});

test('the last quarter of a budget goes only to small requests', () => {
  const budget = new ExpansionBudget({ operations: 640, values: 0, uses: 0 });
  budget.take('operations', 480);
  expect(() => budget.take('operations', 41)).toThrow('budget');
  budget.take('operations', 40);
  expect(budget.available('operations')).toBe(30);
});
