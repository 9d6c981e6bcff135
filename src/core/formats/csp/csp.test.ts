import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze } from '../../library/report.ts';
import {
  countByRules,
  countInText,
  fourDomains,
  listedRules,
  SMALL_VALUES,
} from '../../testing/models.ts';
import { refusalOf } from '../../testing/refusals.ts';
import { readProblem } from '../readProblem.ts';
import { looksLikeCsp } from './readCsp.ts';

test('any network has the solutions that brute force finds', () => {
  fc.assert(
    fc.property(
      fourDomains,
      fc.array(listedRules(2), { maxLength: 5 }),
      fc.constantFrom(', ', ',', '\t'),
      (lists, rules, comma) => {
        const bounds = lists.map((list) => [Math.min(...list), Math.max(...list)]);
        const lines = [
          '// a network',
          '4 // variables',
          '',
          ...bounds.map((pair) => pair.join(comma)),
          ...rules.flatMap(({ scope, tuples }) => [
            `c(${scope.join(comma)})`,
            ...tuples.map((pair) => pair.join(comma)),
          ]),
        ];
        const domains = bounds.map(([low, high]) =>
          SMALL_VALUES.filter((value) => low <= value && value <= high),
        );
        expect(countInText(lines.join('\r\n'))).toBe(countByRules(domains, rules));
      },
    ),
    { seed: 12, numRuns: 60 },
  );
});

test('a pair that is constrained twice keeps both constraints, each on its own scope', () => {
  const { problem, description, warnings } = readProblem(
    '2\n1, 2\n5, 7\nc(0, 1)\n1, 5\n2, 7\n3, 7\nc(1, 0)\n7, 2\nc(0,1)',
  );
  expect(analyze(problem).constraints).toMatchObject([
    { name: 'c(0, 1)', scope: ['x0', 'x1'], allowed: 2 },
    { name: 'c(1, 0)', scope: ['x1', 'x0'], allowed: 1 },
    { name: 'c(0, 1) (2)', allowed: 0 },
  ]);
  expect(description).toContain('1 pair outside the bounds');
  expect(warnings).toEqual(['Line 10: c(0, 1) lists no pair, so it allows nothing.']);
});

test.each([
  ['0, 1\n0, 1\nc(0, 1)\n0, 1', 1, 'starts with its number'],
  ['3\n0, 1\n0, 1\nc(0, 1)\n0, 1', 4, 'bounds for 2'],
  ['1\n0, 1\n0, 1\nc(0, 1)\n0, 1', 3, 'more bounds'],
  ['2\n0, 1\n1, 0\nc(0, 1)', 3, 'above its upper bound'],
  ['2\n0, 1\n0, 1, 2\nc(0, 1)', 3, 'not a lower and an upper bound'],
  ['2\n0, 1\n0, 1\nc(1, 2)\n0, 1', 4, 'no variable 2'],
  ['2\n0, 1\n0, 1\nc(0, 1)\n0, 1\n1,', 6, 'neither a pair'],
  ['3\n0, 1\n0, 1\n0, 1\nc(0, 1, 2)\n0, 1, 1', 5, 'neither a pair'],
  ['2\n0, 1\n0, 65536\nc(0, 1)', 3, '65,536'],
  ['100001\n0, 1\nc(0, 1)', 1, '100,000'],
])('%j is refused on line %i', (text, line, words) => {
  expect(refusalOf(text, readProblem)).toMatchObject({
    place: { line },
    message: expect.stringContaining(words),
  });
});

test('in a file that counts from 0, a constraint on a missing variable is skipped', () => {
  const { problem, warnings } = readProblem('2\n0, 1\n0, 1\nc(1, 2)\n0, 1\nc(0, 1)\n0, 1');
  expect(problem).toMatchObject({ constraints: [{ name: 'c(0, 1)' }], skipped: [{ count: 1 }] });
  expect(warnings).toEqual([expect.stringContaining('Line 4: there is no variable 2')]);
});

test('a matrix past the limit is skipped', () => {
  const { problem } = readProblem('2\n0, 9999\n0, 9999\nc(0, 1)\n0, 0');
  expect(problem.skipped).toMatchObject([{ count: 1, reason: expect.stringContaining('cells') }]);
});

test.each([
  '2\n0, 1\n1, 1',
  '// m\n0, 1\n1, 1',
  'rbind(\nc(0, 1)\n)',
  'c(0, 1)\nc(1, 1)',
  '1\n0\n1 // c(0, 1)',
])('%j is left to the other readers', (text) => expect(looksLikeCsp(text)).toBe(false));
