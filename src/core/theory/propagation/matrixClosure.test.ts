import fc from 'fast-check';
import { expect, test } from 'vitest';
import { networkOfGrid } from '../../problem/network/network.ts';
import { seededRandom } from '../../basics/random/random.ts';
import { pairOn } from '../../basics/grid/axes.ts';
import { blockOf, subdomainOf } from '../../basics/grid/subdomain.ts';
import {
  forAll,
  largeMatrices,
  mediumMatrices,
  SMALL_SIZES,
  toGrid,
  wideMatrices,
} from '../../testing/matrices.ts';
import { causeOfExtraChecks, compareLevels, disputedValues } from './comparison.ts';
import { LEVELS } from './levels.ts';
import { closure } from './matrixClosure.ts';
import { endOfRevision, firstRemoval, frameAt, stepsOf, traceOf } from './trace.ts';
import * as brute from '../../testing/bruteForce.ts';

const listed = (subdomain) => subdomain && blockOf(subdomain);

const cases = fc
  .tuple(fc.oneof(mediumMatrices, wideMatrices, largeMatrices), fc.integer())
  .map(([matrix, seed]) => {
    const random = seededRandom(seed);
    const domains = [matrix.length, matrix[0].length].map((size) => {
      const share = 0.1 + random();
      return brute.indices(size).filter(() => random() < share);
    });
    const grid = toGrid(matrix);
    return { matrix, domains, grid, start: subdomainOf(grid, domains) };
  });

test.each(SMALL_SIZES)(
  'closures are as defined on every subdomain of every %i×%i matrix',
  (height, width) => {
    const subdomains = brute.subdomains([brute.indices(height), brute.indices(width)]);
    for (const matrix of brute.allMatrices(height, width)) {
      const grid = toGrid(matrix);
      const everyClosure = (close) =>
        JSON.stringify(subdomains.map((domains) => LEVELS.map((level) => close(domains, level))));
      expect(
        everyClosure((domains, level) => listed(closure(grid, subdomainOf(grid, domains), level))),
      ).toBe(everyClosure((domains, level) => brute.closure(matrix, domains, level)));
    }
  },
);

test('closures are as defined on larger matrices, and leave their input alone', () => {
  forAll(cases, 1500, ({ matrix, domains, grid, start }) => {
    for (const level of LEVELS)
      expect(listed(closure(grid, start, level))).toEqual(brute.closure(matrix, domains, level));
    expect(blockOf(start)).toEqual(domains);
  });
});

test('the fast path for one matrix closes as the Propagator does', () => {
  forAll(cases, 1000, ({ grid, start }) => {
    const runs = compareLevels(networkOfGrid(grid), start);
    for (const level of LEVELS) expect(closure(grid, start, level)).toEqual(runs[level].closure);
  });
});

/** The tests on one matrix: rows, then columns, then in turn for as long as a hull shrinks. */
function plainTests(matrix, domains, level) {
  const [kept, tests] = [[...domains], []];
  for (let pass = 0, axis = 0; kept.every(({ length }) => length); pass++, axis = 1 - axis) {
    const [before, others] = [kept[axis], kept[1 - axis]];
    const reach = level === 'ac' ? others : brute.hull(others);
    const stays = (value) => {
      tests.push([axis, value]);
      if (reach.some((other) => brute.allows(matrix, axis, value, other))) return true;
      kept[axis] = kept[axis].filter((other) => other !== value);
      return false;
    };
    if (level === 'bc') {
      const lowest = before.find(stays);
      kept[axis].filter((value) => value > lowest).findLast(stays);
    } else before.forEach(stays);
    const isSameHull = [0, -1].every((end) => before.at(end) === kept[axis].at(end));
    if (pass > 0 && (level === 'ac' || isSameHull)) break;
  }
  return tests;
}

// A link names a moment by its step, so the order of the tests must never change.
test('on one matrix the steps come in their order, each with a true reason', () => {
  forAll(cases, 300, ({ matrix, domains, grid, start }) => {
    const network = networkOfGrid(grid);
    for (const level of LEVELS) {
      const run = traceOf(network, start, level);
      const steps = stepsOf(network, run);
      expect(steps.map(({ arc, position }) => [arc, position])).toEqual(
        plainTests(matrix, domains, level),
      );
      let checks = 0;
      steps.forEach((step, time) => {
        const kept = blockOf(frameAt(network, run, time).kept);
        const [own, others] = [kept[step.arc], kept[1 - step.arc]];
        const candidates = level === 'ac' ? others : brute.hull(others);
        const isSupport = (other) => brute.allows(matrix, step.arc, step.position, other);
        const found = candidates.findIndex(isSupport);
        expect(step).toMatchObject({
          bound: step.position === own[0] ? 'first' : step.position === own.at(-1) ? 'last' : null,
          support: found < 0 ? null : pairOn(step.arc, step.position, candidates[found]),
          inHole: found >= 0 && !others.includes(candidates[found]),
          onlyInHoles: found >= 0 && !others.some(isSupport),
        });
        checks += found < 0 ? candidates.length : found + 1;
        expect(frameAt(network, run, time + 1).checks).toBe(checks);
      });
      const final = frameAt(network, run, steps.length + 1);
      expect(blockOf(final.kept)).toEqual(brute.closure(matrix, domains, level) ?? [[], []]);
      expect([final.checks, final.step, run.end]).toEqual([checks, null, steps.length + 1]);
    }
  });
});

test('a long run is kept in the room of its domains', () => {
  // On x = y with interleaved holes, RC removes one value in each pass over all that are left.
  const size = 600;
  const grid = toGrid(
    brute.indices(size).map((x) => brute.indices(size).map((y) => Number(x === y))),
  );
  const start = subdomainOf(
    grid,
    [0, 1].map((parity) => brute.indices(size).filter((value) => value % 2 === parity)),
  );
  const network = networkOfGrid(grid);
  const run = traceOf(network, start, 'rc');
  expect(run.end).toBeGreaterThan(40_000);
  expect(run.entries.length + run.revisions.length).toBeLessThanOrEqual(2 * size);
  expect(frameAt(network, run, run.end - 1).step.support).toBeNull();
});

test('the disputed values are those that BC keeps and AC removes, and AC reaches one of them', () => {
  forAll(cases, 1000, ({ matrix, domains, grid, start }) => {
    const network = networkOfGrid(grid);
    const runs = compareLevels(network, start);
    const [more, fewer] = ['bc', 'ac'].map(
      (level) => brute.closure(matrix, domains, level) ?? [[], []],
    );
    const disputed = more.map((values, side) =>
      values.filter((value) => !fewer[side].includes(value)),
    );
    expect(blockOf(disputedValues(runs))).toEqual(disputed);
    const time = firstRemoval(network, runs.ac, disputedValues(runs));
    expect(time !== null).toBe(disputed.flat().length > 0);
    if (time === null) return;
    const isDisputed = ({ arc, position, support }) => !support && disputed[arc].includes(position);
    expect(time).toBe(stepsOf(network, runs.ac).findIndex(isDisputed) + 1);
  });
});

test('where BC makes more checks than AC, the cause that is given is there in its steps', () => {
  const seen = new Set();
  forAll(cases, 1000, ({ grid, start }) => {
    const network = networkOfGrid(grid);
    const runs = compareLevels(network, start);
    const cause = causeOfExtraChecks(runs);
    seen.add(cause);
    expect(cause !== null).toBe(runs.bc.checks > runs.ac.checks);
    if (!cause) return;
    const readsWhatAcLacks = stepsOf(network, runs.bc).some(({ arc, support }, time) => {
      const hull = brute.hull(blockOf(frameAt(network, runs.bc, time).kept)[1 - arc]);
      const ofAc = blockOf(frameAt(network, runs.ac, endOfRevision(runs.ac, arc - 1)).kept)[
        1 - arc
      ];
      return hull.some((value) => (!support || value <= support[1 - arc]) && !ofAc.includes(value));
    });
    const isThere = {
      holes: readsWhatAcLacks,
      revisions: runs.bc.revisions.length > 2,
      'wipe-out': !runs.ac.closure,
    };
    expect(isThere[cause]).toBe(true);
  });
  expect(seen.size).toBe(4);
});
