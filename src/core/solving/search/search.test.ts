import fc from 'fast-check';
import { expect, test } from 'vitest';
import { members } from '../../basics/bits/bitSet.ts';
import { NETWORK_EXAMPLES } from '../../examples/networks.ts';
import { SCHEDULING_TEXT } from '../../examples/scheduling.ts';
import { readProblem } from '../../formats/readProblem.ts';
import { Network } from '../../problem/network/network.ts';
import { selectAll } from '../../problem/selection.ts';
import { solutionsOf, treeOf } from '../../testing/bruteSearch.ts';
import { forAll } from '../../testing/matrices.ts';
import { networks } from '../../testing/networks.ts';
import { METHODS, Search } from './search.ts';

const mixed = networks({ variables: 4, sizes: [2, 4], constraints: 7, arities: [1, 2, 2, 2, 3] });
const ways = fc.record({
  variables: fc.constantFrom('smallest', 'given'),
  branching: fc.constantFrom('two-way', 'values'),
});
const DEFAULTS = {
  method: 'ac',
  variables: 'smallest',
  branching: 'two-way',
  mostNodes: Infinity,
  mostSolutions: Infinity,
};

function recording(rules, options = {}) {
  const nodes = [];
  const onNode = (node, engine) =>
    nodes.push({ ...node, domains: node.outcome === 'fails' ? null : engine.sets().map(members) });
  return { nodes, search: new Search({ ...DEFAULTS, ...rules }, { onNode, ...options }) };
}

function run(rules, options = {}) {
  const recorded = recording(rules, options);
  recorded.search.advance();
  return recorded;
}

function example(title) {
  const { problem } = readProblem(NETWORK_EXAMPLES.find((other) => other.title === title).text);
  return { problem, start: selectAll(problem) };
}

test.each(METHODS)('%s builds a plain solver’s tree, and finds every solution once', (method) => {
  forAll(fc.tuple(mixed, ways), 150, ([{ rules, subdomain, start, problem }, way]) => {
    const tree = JSON.stringify(treeOf(rules, subdomain, { method, ...way }));
    const solutions = solutionsOf(rules, subdomain).map(String).sort();
    for (const countsChecks of [false, true]) {
      const found = [];
      const onSolution = (engine) => found.push(String(engine.sets().map(members)));
      const { nodes, search } = run(
        { problem, start, method, ...way },
        { countsChecks, onSolution },
      );
      expect(JSON.stringify(nodes)).toBe(tree);
      expect(found.sort()).toEqual(solutions);
      expect(search).toMatchObject({
        nodes: nodes.length,
        solutions: solutions.length,
        isComplete: true,
      });
    }
  });
});

test.each(METHODS)('%s finds the 92 solutions of eight queens', (method) => {
  const search = new Search({ ...DEFAULTS, ...example('Eight queens'), method });
  search.advance();
  expect(search.solutions).toBe(92);
});

test('a search in pieces, or restarted midway, is the same search', () => {
  const rules = { ...example('Stable roommates'), method: 'bc' };
  const whole = run(rules, { countsChecks: true });
  const { nodes, search } = recording(rules, { countsChecks: true });
  expect(search.advance(7)).toBe(true);
  expect(search).toMatchObject({ nodes: 7, isComplete: false, isFinished: false });
  search.restart();
  nodes.length = 0;
  while (search.advance(3));
  expect(nodes).toEqual(whole.nodes);
  expect(search.checks).toBe(whole.search.checks);
});

test('a limit finishes a search, which is complete only if no node is left', () => {
  const queens = example('Eight queens');
  const { nodes } = run(queens).search;
  const stopped = { isFinished: true, isComplete: false };
  expect(run({ ...queens, mostSolutions: 2 }).search).toMatchObject({ ...stopped, solutions: 2 });
  expect(run({ ...queens, mostNodes: nodes - 1 }).search).toMatchObject(stopped);
  expect(run({ ...queens, mostNodes: 0 }).search).toMatchObject({ ...stopped, nodes: 0 });
  expect(run({ ...queens, mostNodes: nodes }).search.isComplete).toBe(true);
});

test('on the roommates example own orders keep AC’s tree with fewer checks, and plain BC does not', () => {
  const [ac, bc, own] = ['ac', 'bc', 'own-order'].map((method) =>
    run({ ...example('Stable roommates'), method }, { countsChecks: true }),
  );
  expect(own.nodes).toEqual(ac.nodes);
  expect(bc.nodes.length).toBeGreaterThan(ac.nodes.length);
  expect(own.search.checks).toBeLessThan(ac.search.checks / 2);
});

test('on the scheduling example own orders keep AC’s tree up to a timetable', () => {
  const { problem } = readProblem(SCHEDULING_TEXT);
  const shared = { ...DEFAULTS, problem, start: selectAll(problem), mostSolutions: 1 };
  const network = new Network(problem);
  const [ac, own] = ['ac', 'own-order'].map((method) => {
    const nodes = [];
    const onNode = (node) => nodes.push(JSON.stringify(node));
    const search = new Search({ ...shared, method, mostNodes: 10_000 }, { network, onNode });
    search.advance();
    return { nodes, solutions: search.solutions, sets: search.engine.sets() };
  });
  expect(own).toEqual(ac);
  expect(ac.solutions).toBe(1);
});
