import { matrixFrom, type BitMatrix } from '../../basics/bits/bitMatrix.ts';
import { has } from '../../basics/bits/bitSet.ts';
import { between, shuffled, type Random } from '../../basics/random/random.ts';
import { range } from '../../basics/numbers.ts';
import { byAxis, type Pair } from '../../basics/grid/axes.ts';

/** Each cell is allowed with probability `density`. */
export const randomMatrix = (
  [height, width]: Pair<number>,
  density: number,
  random: Random,
): BitMatrix => matrixFrom(height, width, () => random() < density);

/** The cells within `reach` columns of the diagonal that runs from corner to corner. */
export function bandMatrix([height, width]: Pair<number>, reach: number): BitMatrix {
  const slope = height > 1 ? (width - 1) / (height - 1) : 0;
  return matrixFrom(
    height,
    width,
    (row, column) => Math.abs(column - Math.round(row * slope)) <= reach,
  );
}

/** The lengths of a staircase's rows, longest first. */
export function randomSteps(height: number, width: number, random: Random): number[] {
  return Array.from({ length: height }, (_, row) => (row ? between(1, width, random) : width)).sort(
    (one, other) => other - one,
  );
}

/** Two staircases on the main diagonal, every value supported. A single line has no room for any. */
export function randomStaircase(size: Pair<number>, random: Random): BitMatrix {
  const [height, width] = size;
  if (height < 2 || width < 2) return matrixFrom(height, width, () => true);
  const share = (total: number): number =>
    Math.max(1, Math.floor(total * (0.34 + 0.16 * random())));
  const [upper, lower] = byAxis(() => randomSteps(share(height), share(width), random));
  return matrixFrom(
    height,
    width,
    (row, column) => column >= (upper[row] ?? 0) && column < width - (lower[height - 1 - row] ?? 0),
  );
}

/** Two staircases with a share of their cells flipped, and their lines shuffled. */
export function noisyStaircase(
  size: Pair<number>,
  share: number,
  random: Random,
): { matrix: BitMatrix; flips: number } {
  const [height, width] = size;
  const { rows } = randomStaircase(size, random);
  const [rowAt, columnAt] = size.map((length) => shuffled(range(length), random));
  const flips = Math.round(share * height * width);
  let [cellsLeft, flipsLeft] = [height * width, flips];
  const matrix = matrixFrom(height, width, (row, column) => {
    const isFlipped = random() * cellsLeft-- < flipsLeft;
    if (isFlipped) flipsLeft--;
    return has(rows[rowAt[row]], columnAt[column]) !== isFlipped;
  });
  return { matrix, flips };
}
