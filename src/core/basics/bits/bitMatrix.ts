import { add, areEqual, count, fullSet, wordsFor, type BitSet } from './bitSet.ts';
import { allSteps, type Steps } from './steps.ts';

/** Immutable. An edit copies only the rows that it touches, so versions share the rest. */
export interface BitMatrix {
  readonly width: number;
  readonly rows: readonly BitSet[];
}

/** Fresh all-zero rows, backed by one buffer. */
export const blankRows = (height: number, width: number): BitSet[] =>
  rowsIn(new Uint32Array(height * wordsFor(width)), width, height);

/** Views of `buffer`, one for each row. */
export function rowsIn(
  buffer: Uint32Array,
  width: number,
  height = buffer.length / wordsFor(width),
): BitSet[] {
  const words = wordsFor(width);
  const rows: BitSet[] = [];
  for (let row = 0; row < height; row++)
    rows.push(new Uint32Array(buffer.buffer, buffer.byteOffset + 4 * row * words, words));
  return rows;
}

export function matrixFrom(
  height: number,
  width: number,
  isOne: (row: number, column: number) => boolean,
): BitMatrix {
  const rows = blankRows(height, width);
  rows.forEach((bits, row) => {
    for (let column = 0; column < width; column++) if (isOne(row, column)) add(bits, column);
  });
  return { width, rows };
}

export const countOnes = (rows: readonly BitSet[]): number =>
  rows.reduce((total, row) => total + count(row), 0);

export const areEqualMatrices = (one: BitMatrix, other: BitMatrix): boolean =>
  one.width === other.width &&
  one.rows.length === other.rows.length &&
  one.rows.every((bits, row) => areEqual(bits, other.rows[row]));

export function complement({ width, rows }: BitMatrix): BitMatrix {
  const full = fullSet(width);
  return { width, rows: rows.map((row) => row.map((bits, word) => ~bits & full[word])) };
}

/** Transposes 32×32 bits in place, by swapping ever smaller off-diagonal squares. */
function transposeBlock(block: Int32Array): void {
  for (let span = 16, mask = 0xffff; span > 0; span >>= 1, mask ^= mask << span) {
    for (let row = 0; row < 32; row = (row + span + 1) & ~span) {
      const swap = ((block[row] >>> span) ^ block[row + span]) & mask;
      block[row] ^= swap << span;
      block[row + span] ^= swap;
    }
  }
}

/** Writes the 32 rows from `top` into one word of each column. `columns` holds them end to end. */
function transposeBand(
  { width, rows }: BitMatrix,
  top: number,
  columns: Uint32Array,
  block: Int32Array,
): void {
  const height = Math.min(32, rows.length - top);
  const words = wordsFor(rows.length);
  for (let left = 0; left < width; left += 32) {
    let some = 0;
    let every = ~0;
    for (let row = 0; row < 32; row++) {
      const bits = row < height ? rows[top + row][left >>> 5] | 0 : 0;
      block[row] = bits;
      some |= bits;
      every &= bits;
    }
    if (!some) continue;
    if (every !== ~0) transposeBlock(block);
    const blockWidth = Math.min(32, width - left);
    for (let column = 0; column < blockWidth; column++)
      columns[(left + column) * words + (top >>> 5)] = block[column];
  }
}

const ROWS_IN_A_STEP = 1024;

export function* transposeSteps(matrix: BitMatrix): Steps<BitMatrix> {
  const height = matrix.rows.length;
  const columns = new Uint32Array(matrix.width * wordsFor(height));
  const block = new Int32Array(32);
  for (let top = 0; top < height; top += 32) {
    if (top && top % ROWS_IN_A_STEP === 0) yield;
    transposeBand(matrix, top, columns, block);
  }
  return { width: height, rows: rowsIn(columns, height, matrix.width) };
}

export const transpose = (matrix: BitMatrix): BitMatrix => allSteps(transposeSteps(matrix));

/** `places` tells which two values of each tuple make its pair. */
export function matrixOfPairs(
  height: number,
  width: number,
  tuples: Iterable<readonly number[]>,
  [one, other]: readonly number[] = [0, 1],
): BitMatrix {
  const rows = blankRows(height, width);
  for (const tuple of tuples) add(rows[tuple[one]], tuple[other]);
  return { width, rows };
}
