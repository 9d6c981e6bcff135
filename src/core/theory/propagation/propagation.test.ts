import fc from 'fast-check';
import { expect, test } from 'vitest';
import { members } from '../../basics/bits/bitSet.ts';
import { Network } from '../../problem/network/network.ts';
import { between } from '../../basics/random/random.ts';
import { hull, indices } from '../../testing/bruteForce.ts';
import { forAll } from '../../testing/matrices.ts';
import { networks } from '../../testing/networks.ts';
import { LEVELS } from './levels.ts';
import { networkClosure } from './propagator.ts';
import { frameAt, traceOf } from './trace.ts';
import * as brute from '../../testing/bruteNetworks.ts';

const mixed = networks({
  variables: 5,
  sizes: [2, 5],
  constraints: 7,
  arities: [1, 2, 2, 2, 2, 3],
});
const wide = networks({ variables: 3, sizes: [31, 34], constraints: 3, arities: [2] });
const listed = (sets) => sets?.map(members) ?? null;

test('closures are as defined', () => {
  const check = ({ rules, subdomain, start, problem }) => {
    const network = new Network(problem);
    for (const level of LEVELS) {
      expect(listed(networkClosure(network, start, level)?.sets)).toEqual(
        brute.closure(rules, subdomain, level),
      );
    }
  };
  forAll(mixed, 1500, check);
  forAll(wide, 30, check);
});

test('the closure does not depend on the order in which arcs are taken', () => {
  forAll(mixed, 500, ({ rules, subdomain, start, problem, random }) => {
    const network = new Network(problem);
    const choices = new Map(
      indices(12).map(() => [between(0, 15, random), between(0, network.arcs.length - 1, random)]),
    );
    for (const level of LEVELS)
      expect(listed(traceOf(network, start, level, choices).closure)).toEqual(
        brute.closure(rules, subdomain, level),
      );
  });
});

test('every step gives a true reason, and every arc is queued for a removal on its constraint', () => {
  forAll(fc.tuple(mixed, fc.constantFrom(...LEVELS)), 200, ([{ rules, start, problem }, level]) => {
    const network = new Network(problem);
    const run = traceOf(network, start, level);
    for (let time = 1; time < run.end; time++) {
      const [before, frame] = [time - 1, time].map((at) => frameAt(network, run, at));
      const { arc, position, support, inHole } = frame.step;
      const { constraint, place, variable } = network.arcs[arc];
      const { scope, tuples } = rules[constraint];
      const kept = listed(before.kept);
      const within = (lists) => (tuple) =>
        tuple.every((value, at) => lists[scope[at]].includes(value));
      const supports = tuples
        .filter((tuple) => tuple[place] === position)
        .filter(within(level === 'ac' ? kept : kept.map(hull)));
      expect(support ? supports.map(String).includes(String(support)) : !supports.length).toBe(
        true,
      );
      expect(inHole).toBe(support !== null && !within(kept)(support));
      expect(listed(frame.kept)).toEqual(
        kept.with(
          variable,
          kept[variable].filter((value) => support || value !== position),
        ),
      );
      if (frame.revision > before.revision) expect(before.queue[0].arc).toBe(arc);
    }
    for (const { arc, addedBy } of run.entries.filter((entry) => entry.addedBy >= 0)) {
      const cause = run.revisions[addedBy];
      expect(cause.removed).not.toEqual([]);
      expect(rules[network.arcs[arc].constraint].scope).toContain(network.arcs[cause.arc].variable);
    }
  });
});
