import { expect, test } from 'vitest';
import { readProblem, solve } from '../index.ts';
import { METHODS } from '../solving/search/search.ts';
import { countSolutions } from '../testing/bruteNetworks.ts';
import { forAll } from '../testing/matrices.ts';
import { networks } from '../testing/networks.ts';
import { solveWith } from './solve.ts';

const { problem } = readProblem('var a, b, c: 1..3\nallDifferent(a, b, c)');

test('every method counts the solutions, and the first one holds by its labels', () => {
  const arbitrary = networks({ variables: 4, sizes: [2, 4], constraints: 5, arities: [1, 2, 3] });
  forAll(arbitrary, 60, ({ problem, rules, domains }) => {
    const solutions = countSolutions(rules, domains);
    for (const method of METHODS) {
      const { first, ...figures } = solve(problem, { method, all: true });
      expect(figures).toMatchObject({ solutions, complete: true });
      const values = first && Object.values(first).map((label) => [Number(label)]);
      expect(values && countSolutions(rules, values)).toBe(solutions ? 1 : null);
    }
  });
});

test('it stops at the first solution unless asked for all, and at the node limit', () => {
  const first = { a: '1', b: '2', c: '3' };
  expect(solve(problem)).toMatchObject({ solutions: 1, complete: false, first, nodes: 3 });
  expect(solve(problem, { all: true })).toMatchObject({ solutions: 6, complete: true, nodes: 11 });
  expect(solve(problem, { maxNodes: 2 })).toMatchObject({ complete: false, first: null, nodes: 2 });
  expect(solve(problem, { method: undefined, maxNodes: undefined }).nodes).toBe(3);
});

test('the time of the search leaves out the set-up', () => {
  const times = [0, 1000];
  const report = solveWith(() => times.shift() ?? 1000, problem, { all: true });
  expect(report).toMatchObject({ setUpMs: 1000, searchMs: 0 });
});

test.each([
  [{ method: 'dfs' }, 'method must be one of bt, fc'],
  [{ variables: 'largest' }, 'variables'],
  [{ branching: 2 }, 'branching'],
  [{ all: 'false' }, 'all'],
  [{ maxNodes: 0 }, 'maxNodes'],
  [{ maxNodes: '5' }, 'maxNodes'],
  [{ maxNodes: NaN }, 'maxNodes'],
  [{ maxnodes: 5 }, 'no option “maxnodes”'],
  ['ac', 'must be an object'],
  [null, 'must be an object'],
])('bad options are refused: %j', (options, message) => {
  expect(() => solve(problem, options)).toThrow(
    expect.objectContaining({
      name: 'InputError',
      kind: 'option',
      message: expect.stringContaining(message),
    }),
  );
});
