import fc from 'fast-check';
import { expect, test } from 'vitest';
import { has, members, NONE } from '../../basics/bits/bitSet.ts';
import { readNetworkText } from '../../formats/networkText/networkText.ts';
import { Network } from '../../problem/network/network.ts';
import { matrixProblem, newVariable, numberedLabels } from '../../problem/problem.ts';
import { selectAll } from '../../problem/selection.ts';
import { matrixFrom } from '../../basics/bits/bitMatrix.ts';
import { between, seededRandom, shuffled } from '../../basics/random/random.ts';
import { range } from '../../basics/numbers.ts';
import { bandMatrix, randomMatrix, randomStaircase } from '../../theory/relation/generators.ts';
import { gridOf } from '../../basics/grid/grid.ts';
import { workingRanks } from '../../theory/reordering/ranks.ts';
import { pruned } from '../../testing/bruteSearch.ts';
import { forAll } from '../../testing/matrices.ts';
import { networks } from '../../testing/networks.ts';
import { LEVELS } from '../../theory/propagation/levels.ts';
import { networkClosure } from '../../theory/propagation/propagator.ts';
import { Engine } from './engine.ts';
import { METHODS } from './methods.ts';

const closureOf = (engine) => (engine.propagate() ? engine.sets().map(members) : null);
const engineOf = (problem, method, options = {}) =>
  new Engine(new Network(problem), selectAll(problem), method, options);
const pick = (list, random) => list[between(0, list.length - 1, random)];

test('every method’s closure is as defined, on constraints of any arity', () => {
  const arities = [0, 1, 2, 2, 2, 2, 2, 3, 3, 3, 4];
  const mixed = networks({ variables: 4, sizes: [1, 4], constraints: 5, arities });
  let tablesByBounds = 0;
  forAll(mixed, 400, ({ rules, subdomain, start, problem }) => {
    const network = new Network(problem);
    for (const method of METHODS)
      for (const countsChecks of [false, true]) {
        const engine = new Engine(network, start, method, { countsChecks });
        expect(closureOf(engine)).toEqual(pruned(rules, subdomain, method));
        if (engine.boundConstraints > rules.filter(({ scope }) => scope.length === 2).length)
          tablesByBounds++;
      }
  });
  expect(tablesByBounds).toBeGreaterThan(100);
});

/** A shape for each routine: blocks, precedences, staircases, bands and noise, in order or scrambled. */
function wideMatrix(size, random) {
  const [row, column] = size.map((length) => between(0, length, random));
  const gap = between(-20, 5, random);
  const { rows } = pick(
    [
      () => matrixFrom(...size, (one, other) => one < row || other < column),
      () => matrixFrom(...size, (one, other) => one + gap <= other),
      () => matrixFrom(...size, (one, other) => other + gap <= one),
      () => randomStaircase(size, random),
      () => bandMatrix(size, between(1, 40, random)),
      () => randomMatrix(size, 0.3, random),
    ],
    random,
  )();
  const orders = size.map((length) =>
    random() < 0.3 ? shuffled(range(length), random) : range(length),
  );
  return matrixFrom(...size, (one, other) => has(rows[orders[0][one]], orders[1][other]));
}

function wideNetwork(random) {
  const sizes = range(4).map(() => pick([5, 31, 32, 33, 63, 64, 65, 130], random));
  return {
    variables: sizes.map((size, index) => newVariable(`v${index}`, numberedLabels(size))),
    constraints: range(between(1, 5, random)).map((index) => {
      const scope = shuffled(range(4), random).slice(0, 2);
      const matrix = wideMatrix([sizes[scope[0]], sizes[scope[1]]], random);
      return { name: `c${index}`, source: 'matrix', scope, relation: { kind: 'matrix', matrix } };
    }),
  };
}

test.each([...LEVELS, 'own-order'])(
  '%s keeps to the propagator on domains of several words, through removals and restores',
  (method) => {
    forAll(fc.tuple(fc.integer(), fc.boolean()), 150, ([seed, countsChecks]) => {
      const random = seededRandom(seed);
      const problem = wideNetwork(random);
      const engine = engineOf(problem, method, { countsChecks });
      const marks = [];
      for (let step = 0; step < 20; step++) {
        const before = engine.sets();
        marks.push({ mark: engine.mark(), before });
        const level = method === 'own-order' ? 'ac' : method;
        const expected = networkClosure(engine.network, before, level)?.sets.map(members) ?? null;
        expect(String(closureOf(engine))).toBe(String(expected));
        if (!expected || random() < 0.2) {
          const [back] = marks.splice(between(0, marks.length - 1, random));
          engine.restore(back.mark);
          expect(engine.sets().join()).toBe(back.before.join());
        }
        const variable = between(0, 3, random);
        const values = members(engine.sets()[variable]);
        expect(engine.size(variable)).toBe(values.length);
        const order = pick([values, values.toReversed(), shuffled(values, random)], random);
        for (const position of order.slice(0, Math.floor(random() ** 2 * values.length)))
          engine.remove(variable, position);
      }
    });
  },
);

test('a matrix qualifies exactly when it has a working order', () => {
  const check = (matrix) =>
    expect(engineOf(matrixProblem(matrix), 'own-order').qualifyingConstraints).toBe(
      workingRanks(gridOf(matrix)) ? 1 : 0,
    );
  for (let cells = 0; cells < 2 ** 12; cells++)
    check(matrixFrom(3, 4, (row, column) => (cells >> (4 * row + column)) & 1));
  forAll(fc.integer(), 300, (seed) => {
    const random = seededRandom(seed);
    check(wideMatrix([between(2, 70, random), between(2, 70, random)], random));
  });
});

test('a narrow staircase qualifies but runs by AC’s routine, unless its zeros are one block', () => {
  const text = 'var a, b: 1..9\nvar x, y: 1..99\na < b\na = 1 -> b = 2\nx < y\nx != y\nx > 3';
  expect(engineOf(readNetworkText(text), 'own-order')).toMatchObject({
    qualifyingConstraints: 3,
    boundConstraints: 2,
  });
});

test('a failure names its constraint and variable, and lasts until a restore', () => {
  const problem = readNetworkText('var a, b, c: 1..2\na != b\nb != c\na != c');
  for (const method of METHODS) {
    const engine = engineOf(problem, method);
    const mark = engine.mark();
    expect([engine.assign(1, 0), engine.assign(2, 0)]).toEqual([true, true]);
    expect([engine.propagate(), engine.propagate()]).toEqual([false, false]);
    expect(engine.size(engine.failedVariable)).toBe(0);
    expect(engine.failedConstraint).toBe(1);
    engine.restore(mark);
    expect([engine.remove(0, 0), engine.remove(0, 0), engine.size(0)]).toEqual([true, false, 1]);
    expect([engine.assign(0, 0), engine.propagate()]).toEqual([false, false]);
    expect(engine).toMatchObject({ failedConstraint: NONE, failedVariable: 0 });
  }
});

test('checks are the cells or tuples that a plain scan reads, or tests of a threshold', () => {
  const checksOf = (text, method) => {
    const engine = engineOf(readNetworkText(text), method, { countsChecks: true });
    engine.propagate();
    const before = engine.checks;
    engine.remove(0, 0);
    engine.propagate();
    return engine.checks - before;
  };
  // x loses 1. AC reads 3 cells to refuse y = 1 and one each for the rest, then 1 + 2 + 3 for x.
  expect(checksOf('var x, y: 1..4\nx <= y', 'ac')).toBe(6 + 6);
  // y = 1 fails its threshold, and y = 2 passes. No bound of y has a bearing on x.
  expect(checksOf('var x, y: 1..4\nx <= y', 'own-order')).toBe(2);
  expect(checksOf('var x, y: 1..4\nx <= y', 'fc')).toBe(0);
  // Each of y and z reads both tuples that have its one value.
  expect(checksOf('var x: 1, 2\nvar y, z: 1\ntable(x, y, z) (1, 1, 1) (2, 1, 1)', 'ac')).toBe(4);
});
