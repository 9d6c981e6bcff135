import {
  add,
  count,
  difference,
  emptySet,
  firstOutside,
  has,
  lowestBit,
  NONE,
  type BitSet,
} from '../../basics/bits/bitSet.ts';
import { across, byAxis, type Axis, type Pair } from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';

/**
 * A matrix seen on D*, its values that have a support. Positions stay those of the whole matrix.
 * Its zeros are only those whose row and column are both supported.
 */
export interface SupportedGrid {
  readonly ones: Grid;
  readonly supported: Pair<BitSet>;
  /** For each line. */
  readonly zeroCounts: Pair<Int32Array>;
}

export function onSupportedValues(ones: Grid): SupportedGrid {
  const supported = byAxis((axis) => emptySet(ones[axis].length));
  const counts = byAxis((axis) => {
    const own = new Int32Array(ones[axis].length);
    for (let line = 0; line < own.length; line++)
      if ((own[line] = count(ones[axis][line]))) add(supported[axis], line);
    return own;
  });
  const zeroCounts = byAxis((axis) => {
    const length = count(supported[across(axis)]);
    return counts[axis].map((allowed) => allowed && length - allowed);
  });
  return { ones, supported, zeroCounts };
}

/** For a supported line, as are the next two. */
export const zerosOf = ({ ones, supported }: SupportedGrid, axis: Axis, line: number): BitSet =>
  difference(supported[across(axis)], ones[axis][line]);

export const firstZero = (
  { ones, supported }: SupportedGrid,
  axis: Axis,
  line: number,
  from = 0,
): number => firstOutside(supported[across(axis)], ones[axis][line], from);

export function firstSharedZero(
  { ones, supported }: SupportedGrid,
  axis: Axis,
  line: number,
  other: number,
): number {
  const [mask, one, two] = [supported[across(axis)], ones[axis][line], ones[axis][other]];
  for (let word = 0; word < mask.length; word++) {
    const bits = mask[word] & ~(one[word] | two[word]);
    if (bits) return word * 32 + lowestBit(bits);
  }
  return NONE;
}

/** Whether a cell is one of the zeros. */
export const isZero = ({ ones, supported }: SupportedGrid, [row, column]: Pair<number>): boolean =>
  has(supported[0], row) && has(supported[1], column) && !has(ones[0][row], column);

export function unsupportedLines({ ones, supported }: SupportedGrid, axis: Axis): number[] {
  const lines: number[] = [];
  for (let line = 0; line < ones[axis].length; line++)
    if (!has(supported[axis], line)) lines.push(line);
  return lines;
}
