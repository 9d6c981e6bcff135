// Every small matrix without an empty line, with its properties.
import { matrixFrom, type BitMatrix } from '../../basics/bits/bitMatrix.ts';
import { bitCount } from '../../basics/bits/bitSet.ts';
import type { Progress } from '../../problem/progress.ts';
import { range } from '../../basics/numbers.ts';
import { gridOf } from '../../basics/grid/grid.ts';
import { hasEmptyLine, matcherOf, traitsOf, type Filter, type Traits } from './properties.ts';

export const LARGEST_SIDE = 4;

export interface Entry {
  /** One bit a cell, row by row, set for a zero. */
  readonly code: number;
  readonly traits: Traits;
  /** Whether it stands for its mirror images and, if square, its transposes. */
  readonly isFirstOfKind: boolean;
}

/** The matrices of one size, those with the fewest zeros first. */
export interface Page {
  readonly height: number;
  readonly width: number;
  readonly entries: readonly Entry[];
}

type Size = Pick<Page, 'height' | 'width'>;

export const matrixAt = ({ height, width }: Size, code: number): BitMatrix =>
  matrixFrom(height, width, (row, column) => !((code >> (row * width + column)) & 1));

/** For each symmetry, the bit that each bit goes to. */
function symmetriesOf({ height, width }: Size): number[][] {
  return range(height === width ? 8 : 4).map((symmetry) =>
    range(height * width).map((bit) => {
      const [row, column] = [Math.floor(bit / width), bit % width];
      const [down, along] = [
        symmetry & 1 ? height - 1 - row : row,
        symmetry & 2 ? width - 1 - column : column,
      ];
      return symmetry & 4 ? along * width + down : down * width + along;
    }),
  );
}

function pageOf(size: Size, onCode: () => void): Page {
  const symmetries = symmetriesOf(size);
  const byZeros = range(size.height * size.width + 1).map((): Entry[] => []);
  for (let code = 0; code < 2 ** (size.height * size.width); code++) {
    onCode();
    const grid = gridOf(matrixAt(size, code));
    if (hasEmptyLine(grid)) continue;
    const isFirstOfKind = symmetries.every(
      (targets) =>
        code <= targets.reduce((image, target, bit) => image | (((code >> bit) & 1) << target), 0),
    );
    byZeros[bitCount(code)].push({ code, traits: traitsOf(grid), isFirstOfKind });
  }
  return { ...size, entries: byZeros.flat() };
}

/** A page for each size, those with the fewest cells first. */
export function buildAtlas(onProgress?: Progress): Page[] {
  const sizes = range(LARGEST_SIDE)
    .flatMap((row) => range(LARGEST_SIDE).map((column) => ({ height: row + 1, width: column + 1 })))
    .sort((one, other) => one.height * one.width - other.height * other.width);
  const total = sizes.reduce((sum, { height, width }) => sum + 2 ** (height * width), 0);
  let done = 0;
  return sizes.map((size) => pageOf(size, () => onProgress?.(done++ / total)));
}

export function entriesWhere(entries: readonly Entry[], filter: Filter): Entry[] {
  const matches = matcherOf(filter);
  return entries.filter(({ traits }) => matches(traits));
}

/** The match with the fewest cells, and then the fewest zeros. */
export function smallestWhere(pages: readonly Page[], filter: Filter): BitMatrix | null {
  for (const page of pages) {
    const entry = entriesWhere(page.entries, filter).at(0);
    if (entry) return matrixAt(page, entry.code);
  }
  return null;
}
