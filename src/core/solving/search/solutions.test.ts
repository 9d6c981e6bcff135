import { expect, test } from 'vitest';
import { NETWORK_TEXTS } from '../../examples/networks.ts';
import { readNetworkText } from '../../formats/networkText/networkText.ts';
import { isQueens } from '../../problem/queens.ts';
import { alwaysEqual, groupByValue, sharesFewValues } from './solutions.ts';

test('solutions are grouped by label, whatever the order of each domain', () => {
  const problem = readNetworkText('var a, b: p, q\nvar c: q, p\na != b');
  const solutions = [
    [0, 1, 1],
    [1, 0, 0],
  ];
  expect(sharesFewValues(problem)).toBe(true);
  expect(groupByValue(problem, solutions[0])).toEqual([
    ['p', [0, 2]],
    ['q', [1]],
  ]);
  expect(alwaysEqual(problem, solutions)).toEqual([[0, 2]]);
  expect(alwaysEqual(problem, [...solutions, [0, 1, 0]])).toEqual([]);
});

test('only the problem of n queens is drawn as a board', () => {
  const { fourQueens } = NETWORK_TEXTS;
  const apart = fourQueens.replaceAll(' and ', '\n');
  const texts = [fourQueens, apart, `${fourQueens}\nq1 < q2`, fourQueens.replace(/\n.*$/, '')];
  expect(texts.map((text) => isQueens(readNetworkText(text)))).toEqual([true, true, false, false]);
});
