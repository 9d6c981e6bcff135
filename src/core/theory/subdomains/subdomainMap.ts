// One point for each subdomain: subsets of the first variable run down, those of the others across.
import type { BitSet } from '../../basics/bits/bitSet.ts';
import type { Level } from '../propagation/levels.ts';
import { seededRandom, type Random } from '../../basics/random/random.ts';
import { range } from '../../basics/numbers.ts';
import { byAxis, ROWS, type Pair } from '../../basics/grid/axes.ts';
import { areSameClosure } from '../../basics/grid/subdomain.ts';
import type { Values } from '../../basics/tuples/table.ts';

/** The bits of a point's kind. With neither, all three closures agree. */
export const [BC_IS_NOT_RC, RC_IS_NOT_AC] = [1, 2];

/** A run of subsets along an axis, from `start` up to but not including `end`. */
export interface SubsetGroup {
  readonly hasHoles: boolean;
  readonly size: number;
  readonly start: number;
  readonly end: number;
}

/** The intervals, then the subsets with holes, each by size. */
export interface MapAxis {
  readonly length: number;
  readonly groups: readonly SubsetGroup[];
  /** The positions of each variable on this axis. */
  readonly valuesAt: (index: number) => Values;
}

/** A map that is still to be filled in. */
export interface MapPlan {
  /** If not, the subsets are a seeded sample. */
  readonly isExact: boolean;
  readonly axes: Pair<MapAxis>;
  /** Roughly the work for one point, where that of a small matrix is 1. */
  readonly cost: number;
  kindAt(row: number, column: number): number;
}

export interface SubdomainMap extends Pick<MapPlan, 'isExact' | 'axes'> {
  /** For each point, row by row. */
  readonly kinds: Uint8Array;
  /** For each kind. Null for a sketch, in which a few points stand in for their neighbours. */
  readonly counts: readonly number[] | null;
}

/** `closeBy` gives null on a wipe-out. */
export function kindOf(closeBy: (level: Level) => readonly BitSet[] | null): number {
  const [bc, rc, ac] = [closeBy('bc'), closeBy('rc'), closeBy('ac')];
  return (areSameClosure(bc, rc) ? 0 : BC_IS_NOT_RC) | (areSameClosure(rc, ac) ? 0 : RC_IS_NOT_AC);
}

/** `shapeOf` gives the size of a subset, at most `most`, and that of its hull. */
export function grouped<T>(
  subsets: Iterable<T>,
  most: number,
  shapeOf: (subset: T) => Pair<number>,
): { sorted: T[]; groups: SubsetGroup[] } {
  const buckets = range(2 * most).map((): T[] => []);
  for (const subset of subsets) {
    const [size, span] = shapeOf(subset);
    buckets[(span > size ? most : 0) + size - 1].push(subset);
  }
  let end = 0;
  const groups = buckets.flatMap(({ length }, key) =>
    length
      ? { hasHoles: key >= most, size: (key % most) + 1, start: end, end: (end += length) }
      : [],
  );
  return { sorted: buckets.flat(), groups };
}

/** `subsets` hold, for each variable, indices into its `supported` positions. */
export function axisOf(subsets: readonly Values[], supported: Values): MapAxis {
  const total = (lists: Values, measure: (list: readonly number[]) => number): number =>
    lists.reduce((sum, list) => sum + measure(list), 0);
  const sizeOf = (lists: Values): number => total(lists, ({ length }) => length);
  const { sorted, groups } = grouped(subsets, sizeOf(supported), (lists) => [
    sizeOf(lists),
    total(lists, (list) => list[list.length - 1] - list[0] + 1),
  ]);
  const valuesAt = (index: number): Values =>
    sorted[index].map((list, place) => list.map((at) => supported[place][at]));
  return { length: sorted.length, groups, valuesAt };
}

/** The first variable on the rows, and the rest on the columns. */
export const splitForMap = <T>(variables: readonly T[]): Pair<T[]> =>
  byAxis((axis) => (axis === ROWS ? variables.slice(0, 1) : variables.slice(1)));

/** Indices below `size`. Every subset but the empty one is as likely. */
function randomSubset(size: number, random: Random): number[] {
  const subset = range(size).filter(() => random() < 0.5);
  return subset.length ? subset : randomSubset(size, random);
}

export function sampledAxes(supported: Values, side: number): Pair<MapAxis> {
  const random = seededRandom(1);
  return byAxis((axis) => {
    const own = splitForMap(supported)[axis];
    return axisOf(
      range(side).map(() => own.map(({ length }) => randomSubset(length, random))),
      own,
    );
  });
}

/** In units of a plan's cost: about a millisecond, and what may be done before a picture. */
const WORK = { sketch: 2 ** 13, atOnce: 2 ** 16 };

export function wholeMap({ isExact, axes, kindAt }: MapPlan): SubdomainMap {
  const [height, width] = axes.map(({ length }) => length);
  const kinds = new Uint8Array(height * width);
  const counts = [0, 0, 0, 0];
  const fillRow = (row: number): void => {
    for (let column = 0; column < width; column++)
      counts[(kinds[row * width + column] = kindAt(row, column))]++;
  };
  range(height).forEach(fillRow);
  return { isExact, axes, kinds, counts };
}

/** The whole map if that is quick, and otherwise a sketch of it. */
export function firstMap(plan: MapPlan): SubdomainMap {
  const { isExact, axes, cost, kindAt } = plan;
  const [height, width] = axes.map(({ length }) => length);
  if (height * width * cost <= WORK.atOnce) return wholeMap(plan);
  const [down, along] = [height, width].map((length) =>
    Math.ceil(length / Math.sqrt(WORK.sketch / cost)),
  );
  const kinds = new Uint8Array(height * width);
  for (let row = 0; row < height; row++) {
    const line = kinds.subarray(row * width, (row + 1) * width);
    if (row % down) kinds.copyWithin(row * width, (row - 1) * width, row * width);
    else
      for (let column = 0; column < width; column += along)
        line.fill(kindAt(row, column), column, column + along);
  }
  return { isExact, axes, kinds, counts: null };
}

export const valuesAt = ({ axes: [rows, columns] }: SubdomainMap, point: number): Values => [
  ...rows.valuesAt(Math.floor(point / columns.length)),
  ...columns.valuesAt(point % columns.length),
];

/** The points where closures differ, those with the fewest values first. */
export function counterexamplePoints({ axes: [rows, columns], kinds }: SubdomainMap): number[] {
  const tiles = rows.groups
    .flatMap((down) => columns.groups.map((along) => [down, along]))
    .sort((one, other) => one[0].size + one[1].size - other[0].size - other[1].size);
  const points: number[] = [];
  for (const [down, along] of tiles) {
    for (let row = down.start; row < down.end; row++) {
      for (
        let point = row * columns.length + along.start;
        point < row * columns.length + along.end;
        point++
      )
        if (kinds[point]) points.push(point);
    }
  }
  return points;
}
