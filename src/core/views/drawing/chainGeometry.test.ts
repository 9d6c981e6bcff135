import { expect, test } from 'vitest';
import { matrixFrom } from '../../basics/bits/bitMatrix.ts';
import { ascending, range } from '../../basics/numbers.ts';
import { gridOf } from '../../basics/grid/grid.ts';
import { matrixVerdict } from '../../theory/verdict/matrixVerdict.ts';
import { placeChains } from './chainGeometry.ts';
import { chainsSceneOf } from './chainScene.ts';

const ROOM = { width: 320, height: 260, rem: 16 };

function pictureOf(height, width, isAllowed) {
  const verdict = matrixVerdict(gridOf(matrixFrom(height, width, isAllowed)));
  const axes = [height, width].map((size) => ({
    labels: range(size).map(String),
    hues: range(size).map(() => 0),
  }));
  return placeChains(chainsSceneOf(verdict, { axes }), ROOM);
}

test('the bars of a break mark the zeros that the other lacks', () => {
  const rows = ['00011', '01101', '11111'];
  const { bars, links } = pictureOf(3, 5, (row, column) => rows[row][column] === '1');
  expect(bars.map(({ role, zeros, faults }) => [role, zeros.length, faults.length])).toEqual([
    ['break', 3, 2],
    ['break', 2, 1],
  ]);
  expect(bars[1].description).toBe('Row 1: 2 zeros. It has a 0 in column 3, where row 0 has a 1');
  expect(links).toHaveLength(1);
});

test('a chain too long for its box shares bars, and loses neither a row nor its break', () => {
  const { bars, height } = pictureOf(
    400,
    400,
    (row, column) => column >= row && !(row === 200 && column === 300),
  );
  expect(height).toBeLessThanOrEqual(ROOM.height + 0.01);
  expect(bars.length).toBeLessThan(100);
  expect(ascending(bars.flatMap(({ rows }) => rows))).toEqual(range(400).slice(1));
  expect(bars.filter(({ faults }) => faults.length)).toHaveLength(2);
});
