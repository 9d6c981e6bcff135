import { expect, test } from 'vitest';
import { members } from '../../basics/bits/bitSet.ts';
import { readNetworkText } from '../../formats/networkText/networkText.ts';
import { Network } from '../../problem/network/network.ts';
import { selectAll } from '../../problem/selection.ts';
import { indices } from '../../testing/bruteForce.ts';
import * as brute from '../../testing/bruteNetworks.ts';
import { forAll } from '../../testing/matrices.ts';
import { networks } from '../../testing/networks.ts';
import { measureClassShares } from './classShares.ts';
import { Detector } from './detection.ts';
import { describeNode } from './node.ts';
import { runRace } from './race.ts';
import { Engine, METHODS, Search } from './search.ts';
import { shareToTheLeft } from './share.ts';
import * as trees from './tree.ts';

const { BRANCH, FAILURE, SOLUTION, FAILED_ABOVE, REFUTED, SETTLED, pathTo } = trees;
const DEFAULTS = {
  variables: 'smallest',
  branching: 'two-way',
  mostNodes: Infinity,
  mostSolutions: Infinity,
};
const small = networks({ variables: 4, sizes: [2, 4], constraints: 6, arities: [1, 2, 2, 2, 3] });
const pickFrom = (list, random) => list[Math.floor(random() * list.length)];

/** A clock that moves on by `tick` each time that it is read. */
function clock(tick) {
  let time = 0;
  return () => (time += tick);
}

function raceOn(text, rules, now = clock(1), onProgress = undefined) {
  const problem = readNetworkText(text);
  return runRace({ problem, start: selectAll(problem), ...DEFAULTS, ...rules }, now, onProgress);
}

/** A random race that is run once, since the clock makes a repeat look dear. */
function randomRace({ problem, whole, start, random }, rules) {
  const all = {
    problem,
    start: random() < 0.7 ? whole : start,
    ...DEFAULTS,
    variables: pickFrom(['smallest', 'given'], random),
    branching: pickFrom(['two-way', 'values'], random),
    ...rules,
  };
  return { rules: all, domains: all.start.map(members), ...runRace(all, clock(3000)) };
}

const apply = (domains, { variable, position, isRefutation }) =>
  domains.with(
    variable,
    domains[variable].filter((value) => (value === position) !== isRefutation),
  );

/** What a method leaves, from its definition; null if it fails. */
function close(rules, domains, method) {
  if (domains.some(({ length }) => !length)) return null;
  if (method !== 'bt' && method !== 'fc') {
    const left = brute.closure(rules, domains, method === 'own-order' ? 'ac' : method);
    return left?.every(({ length }) => length) ? left : null;
  }
  const mostOpen = method === 'bt' ? 0 : 1;
  const ready = rules.filter(
    ({ scope }) => scope.filter((variable) => domains[variable].length > 1).length <= mostOpen,
  );
  const left = close(ready, domains, 'ac');
  return !left || String(left.flat()) === String(domains.flat())
    ? left
    : close(rules, left, method);
}

/** What a method leaves at each node of a tree. */
function statesOf(tree, rules, domains, method) {
  const states = [close(rules, domains, method)];
  for (let node = 1; node < tree.size; node++) {
    const above = states[tree.parents[node]];
    states.push(above && close(rules, apply(above, trees.decisionAt(tree, node)), method));
  }
  return states;
}

const inClassOn = (rule, domains) => brute.isInClass(brute.renumber([rule], domains)[0]);
const isOpen = ({ scope }, domains) => scope.filter((at) => domains[at].length > 1).length > 1;

test('each node of a tree is what its decisions lead to, and the solutions are all there are', () => {
  forAll(small, 120, (network) => {
    const method = pickFrom(METHODS, network.random);
    const { racers, domains, rules } = randomRace(network, { methods: [method] });
    const [{ tree, nodes, found, solutions, isComplete }] = racers;
    const states = statesOf(tree, network.rules, domains, method);
    const isSolved = (state) => state?.every(({ length }) => length === 1);
    expect([tree.size, isComplete]).toEqual([nodes, true]);
    expect([...tree.outcomes]).toEqual(
      states.map((state) => (!state ? FAILURE : isSolved(state) ? SOLUTION : BRANCH)),
    );
    expect(found.map((solution) => [...solution])).toEqual(
      states.filter(isSolved).map((state) => state.flat()),
    );
    expect(solutions).toBe(brute.countSolutions(network.rules, domains));

    for (const node of indices(3).map(() => pickFrom(indices(nodes), network.random))) {
      const path = pathTo(tree, node);
      const state = describeNode({ ...rules, method, path, withSteps: true });
      const before = node ? apply(states[tree.parents[node]], path.at(-1)) : domains;
      expect(state.before.map(members)).toEqual(before);
      expect(state.steps).toHaveLength(path.length + 1);
      expect([state.steps[0], state.steps.at(-1)]).toEqual([rules.start, state.before]);
      expect(state.failure ? null : state.kept.map(members)).toEqual(states[node]);
      if (state.failure) {
        const { constraint, variable } = state.failure;
        expect(members(state.kept[variable])).toEqual([]);
        if (constraint === null) expect(before[variable]).toEqual([]);
        else expect(network.rules[constraint].scope).toContain(variable);
      }
      const inClass = indices(network.rules.length).filter(
        (at) => states[node] && inClassOn(network.rules[at], states[node]),
      );
      expect(state.inClass).toEqual(inClass);
      expect(state.newlyInClass).toEqual(
        inClass.filter((at) => !brute.isInClass(network.rules[at])),
      );
    }
  });
});

const PAIRS = [
  ['bt', 'fc'],
  ['bt', 'bc'],
  ['bt', 'ac'],
  ['fc', 'rc'],
  ['fc', 'own-order'],
  ['bc', 'rc'],
  ['bc', 'ac'],
  ['rc', 'ac'],
];

test('a node is avoided when the stronger method fails above it, or has no such choice left', () => {
  const seen = new Set();
  forAll(small, 150, (network) => {
    const methods = pickFrom(PAIRS, network.random);
    const { racers, domains, rules } = randomRace(network, { methods });
    const [{ tree, avoided, avoidedBy, avoidedReasons }, stronger] = racers;
    const states = statesOf(tree, network.rules, domains, methods[1]);
    const reasons = [0];
    for (let node = 1; node < tree.size; node++) {
      const [parent, decision] = [tree.parents[node], trees.decisionAt(tree, node)];
      const above = states[parent];
      const left = above && apply(above, decision)[decision.variable].length;
      if (!above) reasons.push(reasons[parent] === REFUTED ? REFUTED : FAILED_ABOVE);
      else reasons.push(!left ? REFUTED : left === above[decision.variable].length ? SETTLED : 0);
    }
    reasons.forEach((reason) => seen.add(reason));
    expect(avoidedBy).toBe(methods[1]);
    expect([...avoidedReasons]).toEqual(reasons);
    expect([...avoided]).toEqual(reasons.map(Math.sign));
    if (rules.variables === 'given')
      expect(
        indices(tree.size).flatMap((node) => (avoided[node] ? [] : trees.decisionAt(tree, node))),
      ).toEqual(indices(stronger.nodes).map((node) => trees.decisionAt(stronger.tree, node)));
  });
  expect(seen.size).toBe(4);
});

const LATIN = 'var a, b, c, d: 1..4\nallDifferent(a, b, c, d)';

test('forward checking and BC are each held to AC, since neither is stronger than the other', () => {
  const by = (...methods) => raceOn(LATIN, { methods }).racers.map(({ avoidedBy }) => avoidedBy);
  expect(by('fc', 'bc')).toEqual(['ac', 'ac']);
  expect(by('bt', 'fc', 'rc')).toEqual(['rc', 'rc', 'ac']);
  expect(by('own-order', 'ac')).toEqual([null, null]);
});

test('the shares by depth are the means of the definitions over the unfailed nodes', () => {
  const tiny = networks({ variables: 3, sizes: [3, 4], constraints: 4, arities: [2, 2, 2, 3] });
  forAll(tiny, 40, (network) => {
    const method = pickFrom(METHODS, network.random);
    const { racers, domains } = randomRace(network, { methods: [method], mostNodes: 25 });
    const [racer] = racers;
    const levels = [];
    statesOf(racer.tree, network.rules, domains, method).forEach((state, node) => {
      if (state) (levels[pathTo(racer.tree, node).length] ??= []).push(state);
    });
    const shares = (holds) =>
      levels.map(
        (states) =>
          states.flatMap((state) => network.rules.filter((rule) => holds(rule, state))).length /
          (states.length * network.rules.length),
      );
    const isOrderable = (rule, state) =>
      brute.haveSharedOrder(
        [rule],
        state.map((values, at) => (rule.scope.includes(at) ? values : [])),
      );
    expect(racer.classShares).toEqual(shares(inClassOn));
    expect(racer.orderableShares).toEqual(shares(isOrderable));
    expect(racer.openShares).toEqual(shares(isOpen));
    expect(racer.isSampled).toBe(false);
  });
});

test('a sample says that it is one, covers every depth and is the same each time', () => {
  const problem = readNetworkText(LATIN);
  const [racer] = raceOn(LATIN, { methods: ['ac'] }).racers;
  const sampled = (limits) => {
    const network = new Network(problem);
    const engine = new Engine(network, selectAll(problem), 'ac');
    return measureClassShares(racer, engine, new Detector(network), undefined, limits);
  };
  const limits = { constraints: 3, work: 40 };
  const { isSampled, sample, classShares } = sampled(limits);
  expect([isSampled, sample.constraints]).toEqual([true, 3]);
  expect(sample.nodes).toBeLessThan(racer.nodes);
  expect(classShares).toHaveLength(racer.classShares.length);
  expect([classShares[0], classShares.at(-1)]).toEqual([0, 1]);
  expect(sampled(limits)).toEqual(sampled(limits));
});

test('a race ends with every solution, with the first, or at the node limit', () => {
  const methods = ['ac', 'bc', 'own-order'];
  const each = (rules, wanted) =>
    expect(raceOn(LATIN, { methods, ...rules }).racers).toMatchObject(Array(3).fill(wanted));
  each({}, { ending: 'complete', isComplete: true, solutions: 24 });
  each({ mostSolutions: 1 }, { ending: 'solution-limit', isComplete: false, solutions: 1 });
  each({ mostNodes: 5 }, { ending: 'node-limit', nodes: 5, tree: { size: 5 } });
});

test('a race is repeated and counted while that is cheap, and a single method is timed once', () => {
  const race = raceOn('var x, y: 1..9\nx < y', { methods: ['ac', 'own-order'] });
  expect(race.runs).toBeGreaterThan(5);
  expect(race.racers.map(({ qualifying }) => qualifying)).toEqual([0, 1]);
  expect(race.racers.every(({ checks }) => checks > 0)).toBe(true);
  expect(structuredClone(race)).toEqual(race);
  expect(raceOn(LATIN, { methods: ['ac'] })).toMatchObject({ runs: 1, stage: 'done' });
  expect(raceOn(LATIN, { methods: ['ac'] }, clock(500)).racers[0].checks).toBeNull();
});

test('a clock of whole milliseconds still times a search that is shorter', () => {
  const timeBy = (now, methods) => raceOn('var x, y: 1..9\nx < y', { methods }, now).racers[0];
  // Each reading takes 0.13 ms, and so does each slice of a search. A first run has several.
  const fine = clock(0.13);
  const coarse = () => Math.floor(fine());
  const { searchMs, setUpMs } = timeBy(coarse, ['ac', 'bc']);
  for (const ms of [searchMs, setUpMs, timeBy(coarse, ['ac']).searchMs]) {
    expect(ms).toBeGreaterThan(0.06);
    expect(ms).toBeLessThan(0.5);
  }
  expect(timeBy(() => 0, ['ac', 'bc']).searchMs).toBe(0);
});

test('a long search keeps its first nodes and solutions, and reports figures that never fall', () => {
  const reports = [];
  const text = 'var a, b, c, d, e: 1..9';
  const rules = { methods: ['bt'] };
  const [racer] = raceOn(text, rules, clock(0.01), (...report) => reports.push(report)).racers;
  expect(racer).toMatchObject({ solutions: 9 ** 5, nodes: 2 * 9 ** 5 - 1 });
  expect([racer.tree.size, racer.found.length]).toEqual([trees.MOST_KEPT_NODES, 10_000]);
  const shares = reports.map(([share]) => share);
  expect(shares.length).toBeGreaterThan(20);
  expect(shares).toEqual(shares.toSorted((one, other) => one - other));
  expect(shares.at(-1)).toBeLessThanOrEqual(1);
  expect(
    reports.every(([, { racers }]) => !racers[0].tree.size && racers[0].found.length <= 1000),
  ).toBe(true);
});

test.each(['two-way', 'values'])('the shape of an even %s tree gives its share', (branching) => {
  const problem = readNetworkText('var a, b, c: 1..5');
  const rules = { problem, start: selectAll(problem), ...DEFAULTS, branching, method: 'ac' };
  const search = new Search(rules);
  const scout = new Engine(search.engine.network, rules.start, 'ac');
  for (let before = 0; search.advance(1); before = search.solutions)
    expect(shareToTheLeft(search, scout)).toBeCloseTo(before / 125);
});

test('a node is described anew for another start, and a path ends at its first failure', () => {
  const problem = readNetworkText('var x, y, z: 1..3\nx < y');
  const query = { problem, start: selectAll(problem), method: 'ac', path: [] };
  const keptOf = (change) => describeNode({ ...query, ...change }).kept.map(members);
  expect(keptOf({})[1]).toEqual([1, 2]);
  expect(keptOf({ start: query.start.with(0, Uint32Array.of(0b110)) })[1]).toEqual([2]);
  const path = [0, 2].map((variable) => ({ variable, position: 2, isRefutation: false }));
  const failed = describeNode({ ...query, path });
  expect(failed).toMatchObject({ failure: { constraint: null, variable: 0 }, steps: [] });
  expect(failed.before.map(members)).toEqual([[], [1, 2], [0, 1, 2]]);
});
