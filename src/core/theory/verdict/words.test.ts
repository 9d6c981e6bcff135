import { expect, test } from 'vitest';
import { readNetworkText } from '../../formats/networkText/networkText.ts';
import { phraseText } from '../../basics/wording/phrase.ts';
import { networkVerdict } from './networkVerdict.ts';
import { describeNetwork } from './networkWords.ts';
import { verdictOf } from './verdictOf.ts';
import { describeBriefly, describeVerdict } from './words.ts';

const XY = 'var x: a, b, c\nvar y: 1..3\nmatrix(x, y) ';
const XYZ = 'var x, y, z: 1..3\n';

test.each([
  [`${XY}111/111/000`, 'equivalent', 'exactly like AC in this order, on every subdomain'],
  [`${XY}101/000/101`, 'equivalent', 'misses x\u00a0=\u00a0b and y\u00a0=\u00a02, unsupported'],
  [`${XY}111/101/111`, 'reorderable', 'Another order fixes it'],
  [`${XY}011/101/110`, 'impossible', 'no order of x and y fixes it'],
  [`${XY}000/000/000`, 'unsatisfiable', 'every pair of x and y is forbidden'],
  [`${XYZ}x + y + z > 0`, 'equivalent', 'exactly like AC in this order, by Theorem 2'],
  [`${XYZ}x + y > 0 and z != 2`, 'equivalent', 'misses z\u00a0=\u00a02, unsupported'],
  [`${XYZ}not (x = 3 and y = 3 and z >= 2)`, 'equivalent', 'Theorem 2 does not apply'],
  [`${XYZ}x = y and y = z`, 'impossible', 'no order fixes it'],
  ['var x, y, z: 1..5\nx = y and y = z', 'undecided', 'Whether another works is undecided'],
  [
    'var x: 1, 3, 2\nvar y, z: 1..3\nnot (x = 3 and y = 3 and z >= 2)',
    'undecided',
    'Whether another works',
  ],
  [`${XYZ}x + y + z = 0`, 'unsatisfiable', 'every tuple is forbidden'],
  ['var x, y, z: 1..8\nx + y + z < 12', 'undecided', 'Undecided'],
])('%j is %s, in plain data and in words', (text, kind, words) => {
  const problem = readNetworkText(text);
  const verdict = verdictOf(problem);
  expect(structuredClone(verdict)).toStrictEqual(verdict);
  expect(verdict.kind).toBe(kind);
  expect(phraseText(describeVerdict(verdict, problem))).toContain(words);
});

test.each([
  ['111/111/000', 'BC prunes like AC.'],
  ['101/000/101', 'BC misses a value that has no support.'],
  ['111/101/111', 'BC needs another order.'],
  ['011/101/110', 'no order suits BC.'],
  ['000/000/000', 'nothing is allowed.'],
])('in brief, %s gets “%s”', (cells, words) => {
  expect(describeBriefly(verdictOf(readNetworkText(XY + cells)))).toBe(words);
});

test.each([
  ['x + y <= z', /^Undecided: there are too many subdomains to try/],
  [
    'x + y <= z\nx < y',
    /^BC is known to prune like AC on 1 of 2 constraints as written; 1 is undecided. A shared order is undecided/,
  ],
  ['x + y <= z\nx != y', /1 is undecided. There is no shared order: no order suits c2.$/],
  ['x + y = z', /in this order. Whether another works is undecided/],
])('in a network, %j is not counted as a no', (text, words) => {
  const problem = readNetworkText(`var x, y, z: 1..9\n${text}`);
  expect(describeNetwork(networkVerdict(problem), problem).map(phraseText).join(' ')).toMatch(
    words,
  );
});

test.each(['x < y', 'x <= y', 'x != y', 'x + y = z', '(x = 2) <-> (y = 2)', 'x != 2'])(
  'the lone constraint %j is told of no shared order',
  (text) => {
    const problem = readNetworkText(`var x, y, z: 1..4\n${text}`);
    const words = describeNetwork(networkVerdict(problem), problem).map(phraseText).join(' ');
    expect(words).not.toMatch(/shared|constraints/);
  },
);

test('the headline counts what was not read', () => {
  const problem = {
    ...readNetworkText(`${XYZ}x <= y`),
    skipped: [{ source: 'sum', count: 2, reason: '' }],
  };
  expect(phraseText(describeNetwork(networkVerdict(problem), problem)[0])).toBe(
    '2 parts of the file were not read. BC prunes exactly like AC on the rest, in this order.',
  );
});
