import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matrixScene } from '../../core/views/drawing/sample.ts';
import { indices, pick } from '../../core/testing/bruteForce.ts';
import { forAll, largeMatrices, pack } from '../../core/testing/matrices.ts';
import { countZeros, sampleZeros } from './density.ts';

/** For each dot, its zeros of all colours and its cells. */
function collect(run) {
  const dots = [];
  run((row, zeros, cells) => {
    dots[row] = [...cells].map((total, dot) => [
      zeros.reduce((sum, [, counts]) => sum + counts[dot], 0),
      total,
    ]);
  });
  return dots;
}

const byDefinition = (matrix, { stride, start, size }) =>
  indices(size[0]).map((row) =>
    indices(size[1]).map((column) => {
      const [top, left] = [(start[0] + row) * stride, (start[1] + column) * stride];
      const cells = matrix
        .slice(top, top + stride)
        .flatMap((line) => line.slice(left, left + stride));
      return [cells.filter((cell) => !cell).length, cells.length];
    }),
  );

test('each dot counts exactly the zeros under it', () => {
  forAll(
    fc.tuple(largeMatrices, fc.constantFrom(1, 2, 4, 8, 16, 32, 64), fc.boolean()),
    120,
    ([matrix, stride, isPanned]) => {
      const sides = [matrix.length, matrix[0].length];
      const start = sides.map((side) => (isPanned && side > 32 ? Math.floor(32 / stride) : 0));
      const field = {
        stride,
        start,
        size: sides.map((side, axis) => Math.ceil(side / stride) - start[axis]),
      };
      expect(collect((listen) => countZeros(matrixScene(pack(matrix)), field, listen))).toEqual(
        byDefinition(matrix, field),
      );
    },
  );
});

test('sliding lines are counted where they are drawn', () => {
  forAll(largeMatrices, 30, (matrix) => {
    const sides = [matrix.length, matrix[0].length];
    const mirrored = sides.map((side) => indices(side).reverse());
    const field = { stride: 2, start: [0, 0], size: sides.map((side) => Math.ceil(side / 2)) };
    expect(
      collect((listen) => sampleZeros(matrixScene(pack(matrix)), mirrored, field, listen)),
    ).toEqual(byDefinition(pick(matrix, mirrored), field));
  });
});
