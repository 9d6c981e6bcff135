import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze } from '../../library/report.ts';
import {
  countByRules,
  countInText,
  fourDomains,
  listedRules,
  productOfLists,
  scopes,
} from '../../testing/models.ts';
import { refusalOf } from '../../testing/refusals.ts';
import { readProblem } from '../readProblem.ts';

const each = (tag, items) => items.map((item) => `<${tag}> ${item} </${tag}>`).join('');
const variable = (name, values, type = 'Integer') =>
  `<VARIABLE TYPE="${type}"><NAME>${name}</NAME>${each('VALUE', values)}<PROPERTY>position = (1, 2)</PROPERTY></VARIABLE>`;
const constraint = (type, scope, rest = '<ARGS/>') =>
  `<CONSTRAINT TYPE="${type}">${each('GIVEN', scope)}${rest}</CONSTRAINT>`;
const file = (...parts) =>
  `<?xml version="1.0"?><!DOCTYPE CSPIF [<!ELEMENT CSPIF (CSP)>]><CSPIF VERSION="0.01"><CSP><NAME>n</NAME>\n${parts.join('\n')}</CSP></CSPIF>`;

const COMPARISONS = {
  Equals: (a, b) => a === b,
  LessThan: (a, b) => a < b,
  GreaterThan: (a, b) => a > b,
};
const comparisons = fc
  .tuple(fc.constantFrom(...Object.keys(COMPARISONS)), scopes(2), fc.boolean())
  .map(([type, scope, isComplement]) => ({
    type,
    scope,
    isComplement,
    holds: (a, b) => COMPARISONS[type](a, b) !== isComplement,
  }));

test('any network has the solutions that brute force finds', () => {
  fc.assert(
    fc.property(
      fourDomains,
      fc.array(fc.oneof(comparisons, listedRules(1, 3)), { maxLength: 4 }),
      (domains, rules) => {
        const written = rules.map(({ type, scope, isComplement, holds }) => {
          if (type)
            return constraint(type, scope, each('ARGS', [isComplement ? 'complement' : '']));
          const cells = productOfLists(scope.map((index) => domains[index])).map((values) =>
            holds(...values) ? 'T' : 'F',
          );
          return constraint('Custom', scope, each('TABLE', [cells.join(' ')]));
        });
        const text = file(...domains.map((values, index) => variable(index, values)), ...written);
        expect(countInText(text)).toBe(countByRules(domains, rules));
      },
    ),
    { seed: 12, numRuns: 100 },
  );
});

const DECLARED = [
  variable('A', [2, 1]),
  variable('main dish', ['soup', '1', 'pie'], 'String'),
  variable('side', ['pie', 'soup'], 'String'),
];

test('names and values are kept as written, and words can be equal', () => {
  const table = '<CUSTOMNAME>likes</CUSTOMNAME><TABLE>F F T\nF F F</TABLE>';
  const { problem } = readProblem(
    file(
      ...DECLARED,
      constraint('Custom', ['A', 'main dish'], table),
      constraint('Equals', ['main dish', 'side'], '<ARGS>complement</ARGS>'),
    ),
  );
  const { constraints, network } = analyze(problem);
  expect(constraints).toMatchObject([
    { name: 'likes', source: 'Custom' },
    { source: 'Equals', allowed: 4 },
  ]);
  expect(network.closure).toEqual({ A: ['2'], 'main dish': ['pie'], side: ['soup'] });
});

test.each([
  ['Queens', ['A', 'A'], '<ARGS>1</ARGS>', 'not read'],
  ['LessThan', ['A'], '<ARGS>complement 2</ARGS>', 'arguments'],
  ['LessThan', ['side', 'main dish'], '', 'Integer'],
  ['Equals', ['A', 'main dish'], '', 'two types'],
  ['Equals', ['A', 'A', 'A'], '', 'two variables'],
  ['Custom', ['A'], '<ARGS>complement</ARGS><TABLE>T F</TABLE>', 'arguments'],
])('%s on %j with %j is skipped by name', (source, scope, rest, words) => {
  const { problem } = readProblem(file(...DECLARED, constraint(source, scope, rest)));
  expect(problem).toMatchObject({
    constraints: [],
    skipped: [{ source, count: 1, reason: expect.stringContaining(words) }],
  });
});

test.each([
  [constraint('Custom', ['A', 'side'], '<TABLE>T F T</TABLE>'), '3 cells, but 2 × 2 values need 4'],
  [constraint('Custom', ['A'], '<TABLE>T 0</TABLE>'), 'neither T nor F'],
  [constraint('Custom', ['A']), 'needs one <TABLE>'],
  [constraint('Equals', ['A', 'B']), 'not a declared variable'],
  [variable('A', [1]), 'declared twice'],
  [variable('B', [1, '01']), 'twice'],
  [variable('B', []), 'no <VALUE>'],
  [variable('B', ['red']), 'not an integer'],
])('%s is refused with its line', (part, words) => {
  expect(refusalOf(file(...DECLARED, part), readProblem)).toMatchObject({
    place: { line: 5 },
    message: expect.stringContaining(words),
  });
});
