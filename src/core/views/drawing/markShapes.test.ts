import { expect, test } from 'vitest';
import { matrixFrom } from '../../basics/bits/bitMatrix.ts';
import { setOf } from '../../basics/bits/bitSet.ts';
import { range } from '../../basics/numbers.ts';
import { markSubdomain } from './marks.ts';
import { focusShapes } from './markShapes.ts';
import { matrixScene } from './sample.ts';
import { AT_REST } from './transition.ts';

const SIZE = 200;
const scene = matrixScene(matrixFrom(SIZE, SIZE, (row, column) => row <= column));
const even = setOf(
  SIZE,
  range(SIZE / 2).map((half) => 2 * half),
);
/** Lines 50 to 59 are in view. */
const zoomed = {
  cell: 10,
  size: [SIZE, SIZE],
  origin: [-500, -500],
  window: [
    [0, 100],
    [0, 100],
  ],
  slots: AT_REST,
};
const shapesOf = (mark, pruning) =>
  focusShapes(scene, zoomed, pruning).filter(({ group }) => group?.mark === mark);

test('exactly the cells in view that are left out are dimmed, but for those that stay bright', () => {
  const [{ boxes }] = shapesOf('dimming', { ...markSubdomain([even, even]), unfaded: [[53, 55]] });
  for (const row of range(20))
    for (const column of range(20)) {
      const [y, x] = [row, column].map((line) => 10 * line + 5);
      const isDimmed = boxes.some(
        (box) => box.x < x && x < box.x + box.width && box.y < y && y < box.y + box.height,
      );
      const isLeftOut = Boolean(row % 2 || column % 2) && !(row === 3 && column === 5);
      expect(isDimmed).toBe(row < 10 && column < 10 && isLeftOut);
    }
});

test('holes are hatched only along with the hulls', () => {
  const hatchedWith = (hasHulls) =>
    shapesOf('holes', { ...markSubdomain([even, even]), hasHulls })[0].lines.length > 0;
  expect([true, false].map(hatchedWith)).toEqual([true, false]);
});
