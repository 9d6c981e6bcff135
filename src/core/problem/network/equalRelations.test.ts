import { expect, test } from 'vitest';
import { readNetworkText } from '../../formats/networkText/networkText.ts';
import { permuteValues } from '../domainEdits.ts';
import { firstWithEqualRelation } from './equalRelations.ts';

test('constraints are grouped by what they allow in their orders, however they were stated', () => {
  const problem = readNetworkText(
    'var x, y, z: 1..3\nvar w: 1..4\nx < y\nmatrix(y, z) 011/001/000\nx <= z\nx < w\nx + 1 <= z',
  );
  expect(firstWithEqualRelation(problem)).toEqual([0, 0, 2, 3, 0]);
  expect(firstWithEqualRelation(permuteValues(problem, 1, [2, 1, 0]))).toEqual([0, 1, 2, 3, 4]);
});
