import fc from 'fast-check';
import { matrixFrom } from '../basics/bits/bitMatrix.ts';
import { has } from '../basics/bits/bitSet.ts';
import { between, seededRandom, shuffled } from '../basics/random/random.ts';
import { gridOf, type Grid } from '../basics/grid/grid.ts';
import { matrixVerdict } from '../theory/verdict/matrixVerdict.ts';
import { allMatrices, indices, pick, type Matrix } from './bruteForce.ts';

export const SEED = 2009;

export const pack = (matrix: Matrix) =>
  matrixFrom(matrix.length, matrix[0].length, (row, column) => matrix[row][column] === 1);
export const toGrid = (matrix: Matrix) => gridOf(pack(matrix));
export const unpack = ([rows, columns]: Grid): Matrix =>
  rows.map((row) => columns.map((_, column) => Number(has(row, column))));
export const verdictOnMatrix = (matrix: Matrix) => matrixVerdict(toGrid(matrix));

/** Every size up to 3×4, either way round. */
export const SMALL_SIZES = [1, 2, 3, 4]
  .flatMap((height) => [1, 2, 3, 4].map((width) => [height, width]))
  .filter(([height, width]) => height * width <= 12);

export const smallMatrices = () =>
  SMALL_SIZES.flatMap(([height, width]) => [...allMatrices(height, width)]);

const SHAPES = ['noise', 'staircases', 'band', 'blocks'] as const;

function shaped(shape: string, height: number, width: number, random: () => number): Matrix {
  const table = (isOne: (row: number, column: number) => boolean) =>
    indices(height).map((row) => indices(width).map((column) => Number(isOne(row, column))));
  const rising = (from: number, to: number) =>
    indices(height)
      .map(() => between(from, to, random))
      .sort((a, b) => a - b);
  if (shape === 'noise') {
    const density = random();
    return table(() => random() < density);
  }
  if (shape === 'blocks') {
    const [rows, columns] = [height, width].map((size) =>
      indices(size).map(() => between(0, 3, random)),
    );
    return table((row, column) => rows[row] !== columns[column] || rows[row] === 0);
  }
  if (shape === 'band') {
    const [starts, ends] = [rising(-1, width - 1), rising(0, width)];
    return table((row, column) => starts[row] <= column && column <= ends[row]);
  }
  const [splitRow, splitColumn] = [between(0, height, random), between(0, width, random)];
  const [left, right] = [rising(0, splitColumn).reverse(), rising(splitColumn, width).reverse()];
  return table((row, column) => (row < splitRow ? column >= left[row] : column < right[row]));
}

/** Mostly near the class, where the interesting cases are: random matrices are almost never in it. */
export const matrices = (heights: fc.Arbitrary<number>, widths: fc.Arbitrary<number>) =>
  fc
    .record({
      height: heights,
      width: widths,
      shape: fc.constantFrom(...SHAPES),
      seed: fc.integer(),
      flips: fc.constantFrom(0, 0, 1, 2),
      scramble: fc.boolean(),
    })
    .map(({ height, width, shape, seed, flips, scramble }) => {
      const random = seededRandom(seed);
      const matrix = shaped(shape, height, width, random);
      for (let flip = 0; flip < flips; flip++)
        matrix[between(0, height - 1, random)][between(0, width - 1, random)] ^= 1;
      return scramble
        ? pick(
            matrix,
            [height, width].map((size) => shuffled(indices(size), random)),
          )
        : matrix;
    });

const short = fc.integer({ min: 1, max: 7 });
const aroundWords = fc.constantFrom(31, 32, 33, 63, 64, 65);

export const mediumMatrices = matrices(short, short);
export const wideMatrices = fc.oneof(matrices(short, aroundWords), matrices(aroundWords, short));
export const largeMatrices = matrices(aroundWords, aroundWords);

export const forAll = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number, check: (value: T) => void) =>
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: SEED, numRuns },
  );

/** Rows, columns, and the known counts of the matrices that have no empty line. */
export const CENSUS = [
  [2, 2, [7, 7, 7, 7, 7, 0]],
  [2, 3, [25, 17, 21, 15, 25, 0]],
  [3, 3, [265, 90, 126, 43, 181, 4]],
  [3, 4, [2161, 284, 490, 89, 961, 12]],
  [4, 4, [41503, 1398, 2824, 219, 7783, 42]],
];
