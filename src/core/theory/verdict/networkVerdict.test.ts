import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NETWORK_EXAMPLES } from '../../examples/networks.ts';
import { readProblem } from '../../formats/readProblem.ts';
import { applyOrder } from '../../problem/domainEdits.ts';
import { between, seededRandom } from '../../basics/random/random.ts';
import { analyze, propagate } from '../../library/report.ts';
import { distinctTuples } from '../../basics/tuples/combinations.ts';
import { indices } from '../../testing/bruteForce.ts';
import { forAll } from '../../testing/matrices.ts';
import { networks, toProblem } from '../../testing/networks.ts';
import { networkVerdict } from './networkVerdict.ts';
import * as brute from '../../testing/bruteNetworks.ts';

test('a shared order is found exactly when one exists; it makes BC equal AC on the declared domains', () => {
  const seen = { shared: 0, withRemovals: 0, clashOf2: 0, clashOf3: 0 };
  forAll(
    networks({ variables: 3, sizes: [2, 4], constraints: 6, arities: [1, 2, 2, 2, 2, 2, 3] }),
    500,
    ({ rules, domains, problem }) => {
      const { ordering } = networkVerdict(problem);
      const closure = brute.closure(rules, domains, 'ac');
      expect(ordering?.closure ?? null).toEqual(closure);
      if (!closure) return;
      const { order, clash } = ordering;
      expect(order !== null).toBe(brute.haveSharedOrder(rules, closure));
      if (clash) {
        const clashing = clash.constraints.map((constraint) => rules[constraint]);
        expect(new Set(clash.constraints).size).toBe(clashing.length);
        expect(
          clashing.map((rule) => brute.agreeOn([rule], closure, clash.variable)),
        ).not.toContain(false);
        expect(brute.agreeOn(clashing, closure, clash.variable)).toBe(false);
        seen[`clashOf${clashing.length}`]++;
      }
      if (!order) return;
      const hasRemovals = closure.flat().length < domains.flat().length;
      expect(order.map((positions) => positions.toSorted())).toEqual(domains);
      expect(
        brute
          .renumber(
            rules,
            order.map((positions, variable) =>
              positions.filter((position) => closure[variable].includes(position)),
            ),
          )
          .every(brute.isInClass),
      ).toBe(true);
      expect(networkVerdict(applyOrder(problem, order)).ordering.order).toEqual(domains);
      const reordered = brute.renumber(rules, order);
      expect(brute.differ(reordered, domains)).toBe(false);
      if (++seen[hasRemovals ? 'withRemovals' : 'shared'] > 25) return;
      expect(
        brute.everySubdomain(domains).filter((subdomain) => brute.differ(reordered, subdomain)),
      ).toEqual([]);
    },
  );
  expect(Object.keys(seen)).toHaveLength(4);
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
});

test('constraints that are all in the class make BC equal AC on the AC closure, but not beyond', () => {
  const { problem } = readProblem('var x, y: 1..3\nx != 2\nx <= y');
  const { kind, constraints } = networkVerdict(problem);
  expect([kind, ...constraints.map((one) => one.kind)]).toEqual([
    'reorderable',
    'equivalent',
    'equivalent',
  ]);
  expect(propagate(problem, 'bc').x).toEqual(['1', '2', '3']);
  expect(propagate(problem, 'ac').x).toEqual(['1', '3']);
  forAll(
    networks({ variables: 3, sizes: [2, 4], constraints: 3, arities: [1, 2, 2, 3] }),
    100,
    ({ rules, domains }) => {
      const closure = brute.closure(rules, domains, 'ac');
      fc.pre(closure !== null && rules.every(brute.isInClass));
      expect(brute.everySubdomain(closure).some((kept) => brute.differ(rules, kept))).toBe(false);
    },
  );
});

function checkTable(rule, sizes) {
  const whole = { scope: indices(sizes.length), tuples: rule.tuples };
  const [found] = networkVerdict(toProblem(sizes, [whole])).constraints;
  const supported = brute.supportedValues(whole);
  const allows = (tuple) => whole.tuples.map(String).includes(String(tuple));
  expect(found).toMatchObject({
    medianClosed: brute.isMedianClosed(whole),
    complementRowConvex: brute.hasConvexComplement(whole),
    decomposable: brute.isDecomposable(whole),
    equivalent: !brute
      .everySubdomain(supported)
      .some((subdomain) => brute.differ([whole], subdomain)),
  });
  const { missingMedian, brokenLine } = found;
  if (missingMedian) {
    expect([...missingMedian.tuples, missingMedian.median].map(allows)).toEqual([
      true,
      true,
      true,
      false,
    ]);
    expect(missingMedian.median).toEqual(brute.medianOf(missingMedian.tuples));
  }
  if (brokenLine) {
    const along = brokenLine.tuples.map((tuple) => tuple[brokenLine.place]);
    expect([brokenLine.tuples.map(allows), along[0] < along[1] && along[1] < along[2]]).toEqual([
      [false, true, false],
      true,
    ]);
    expect(
      new Set(brokenLine.tuples.map((tuple) => String(tuple.with(brokenLine.place, 0)))).size,
    ).toBe(1);
  }
  expect(
    found.counterexample ? brute.differ([whole], found.counterexample) : found.equivalent,
  ).toBe(true);
  expect(found.order !== null).toBe(brute.haveSharedOrder([whole], supported));
  if (found.order) expect(brute.isInClass(brute.renumber([whole], found.order)[0])).toBe(true);
  return `${brute.isInClass(whole)} ${found.equivalent} ${found.order !== null}`;
}

test('the verdicts on tables are as defined, each with a valid proof', () => {
  const kinds = new Set();
  const check = ({ rules: [rule], domains }) =>
    kinds.add(
      checkTable(
        rule,
        rule.scope.map((variable) => domains[variable].length),
      ),
    );
  forAll(networks({ variables: 3, sizes: [2, 4], constraints: 1, arities: [3] }), 250, check);
  forAll(networks({ variables: 4, sizes: [2, 3], constraints: 1, arities: [4] }), 80, check);
  expect([...kinds]).toEqual(
    expect.arrayContaining([
      'true true true',
      'false true false',
      'false false true',
      'false false false',
    ]),
  );
});

test('the first example’s shared order suits each of its constraints alone', () => {
  const { problem } = readProblem(NETWORK_EXAMPLES[0].text);
  const before = networkVerdict(problem);
  const after = networkVerdict(applyOrder(problem, before.ordering.order));
  expect(before.constraints[0].kind).toBe('reorderable');
  expect(new Set([after, ...after.constraints].map(({ kind }) => kind))).toEqual(
    new Set(['equivalent']),
  );
});

const reportOf = (title) =>
  analyze(
    readProblem(NETWORK_EXAMPLES.find((example) => example.title.startsWith(title)).text).problem,
  );

test.each([
  [
    'All-different',
    {
      medianClosed: true,
      complementRowConvex: true,
      equivalent: true,
      unsupported: [[], [], ['b', 'c']],
    },
  ],
  ['Example 1', { medianClosed: false, equivalent: false, reorderable: false }],
  [
    'Equivalent without',
    { allowed: 25, medianClosed: false, equivalent: true, reorderable: true, classOrder: null },
  ],
  ['Good projections', { decomposable: false, equivalent: false, reorderable: null }],
])('the example “%s” shows what it says', (title, expected) => {
  expect(reportOf(title).constraints[0]).toMatchObject(expected);
});

test('Example 3 merges as in the paper, and the three-way clash needs all three', () => {
  expect(['a2 b2 c2 e2 d2', 'e2 d2 c2 b2 a2']).toContain(
    reportOf('Example 3').network.sharedOrder.x2.join(' '),
  );
  expect(reportOf('A three-way').network.clash).toEqual({
    variable: 'x',
    constraints: ['c1', 'c2', 'c3'],
  });
});

test('100,000 tuples, and a sparse table on 30 variables, get verdicts', () => {
  const random = seededRandom(1);
  const chain = brute
    .product([0, 1, 2].map(() => indices(84)))
    .filter(([x, y, z]) => x <= y && y <= z);
  const sparse = distinctTuples(
    indices(2000).map(() => indices(30).map(() => between(0, 9, random))),
  );
  const [[monotone], [noisy]] = [
    [84, chain],
    [10, sparse],
  ].map(([size, tuples]) => {
    const rule = { scope: indices(tuples[0].length), tuples };
    return networkVerdict(
      toProblem(
        rule.scope.map(() => size),
        [rule],
      ),
    ).constraints;
  });
  expect(monotone).toMatchObject({
    allowed: 102_340,
    medianClosed: true,
    complementRowConvex: false,
    equivalent: null,
  });
  expect(brute.differ([{ scope: indices(30), tuples: sparse }], noisy.counterexample)).toBe(true);
});

test('too many subdomains and no counterexample is undecided, not equivalent', () => {
  const { problem } = readProblem('var x, y, z: 1..8\nx + y + z < 12');
  expect(analyze(problem).constraints[0]).toMatchObject({
    medianClosed: false,
    equivalent: null,
    counterexample: null,
  });
});
