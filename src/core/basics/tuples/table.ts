import { matrixOfPairs, rowsIn } from '../bits/bitMatrix.ts';
import { add, emptySet, members, wordsFor } from '../bits/bitSet.ts';
import { ascending, range } from '../numbers.ts';
import type { Pair } from '../grid/axes.ts';
import { gridOf, type Grid } from '../grid/grid.ts';
import { unlimited } from './budget.ts';
import type { Tuple } from './combinations.ts';

/** A relation of any arity in its current order: distinct tuples of positions. */
export interface Table {
  readonly sizes: readonly number[];
  readonly tuples: readonly Tuple[];
}

/** Some positions for each variable of a scope. */
export type Values = readonly (readonly number[])[];

/** The table on the given values, renumbered in the given order. Other tuples are dropped. */
export function arrangeTable({ sizes, tuples }: Table, order: Values): Table {
  const isWhole = order.every(
    (values, place) =>
      values.length === sizes[place] && values.every((value, position) => value === position),
  );
  if (isWhole) return { sizes, tuples };
  const places = order.map((values, place) => {
    const positions = new Int32Array(sizes[place]).fill(-1);
    values.forEach((value, position) => (positions[value] = position));
    return positions;
  });
  const arranged: Tuple[] = [];
  const moved = sizes.map(() => 0);
  for (const tuple of tuples) {
    let [place, isSame] = [0, true];
    for (; place < moved.length && (moved[place] = places[place][tuple[place]]) >= 0; place++)
      isSame &&= moved[place] === tuple[place];
    if (place === moved.length) arranged.push(isSame ? tuple : moved.slice());
  }
  return { sizes: order.map((values) => values.length), tuples: arranged };
}

/** How many values its tuples hold, which is what one pass over it costs. */
export const volumeOf = ({ sizes, tuples }: Table): number => sizes.length * tuples.length;

/** For each place, the value of each tuple there. A pass along one is far quicker than over tuples. */
export function columnsOf(tuples: readonly Tuple[], arity: number): Int32Array[] {
  const columns = range(arity).map(() => new Int32Array(tuples.length));
  for (let index = 0; index < tuples.length; index++) {
    const tuple = tuples[index];
    for (let place = 0; place < arity; place++) columns[place][index] = tuple[place];
  }
  return columns;
}

const FEW_TUPLES = 64;

export function valuesIn(tuples: readonly Tuple[], arity: number): number[][] {
  if (tuples.length <= FEW_TUPLES)
    return range(arity).map((place) => ascending(tuples.map((tuple) => tuple[place])));
  return columnsOf(tuples, arity).map((column) => {
    let largest = 0;
    for (let index = 0; index < column.length; index++) largest = Math.max(largest, column[index]);
    const seen = emptySet(largest + 1);
    for (let index = 0; index < column.length; index++) add(seen, column[index]);
    return members(seen);
  });
}

export interface Projection {
  /** Two places of the scope, the smaller first. */
  readonly places: Pair<number>;
  readonly grid: Grid;
}

export const pairsOfPlaces = (arity: number): Pair<number>[] =>
  range(arity).flatMap((one) =>
    range(arity - one - 1).map((step): Pair<number> => [one, one + 1 + step]),
  );

export function project({ sizes, tuples }: Table, places: Pair<number>): Projection {
  return {
    places,
    grid: gridOf(matrixOfPairs(sizes[places[0]], sizes[places[1]], tuples, places)),
  };
}

const MOST = { arity: 200, cells: 2 ** 29 };
/** Steps for making and examining a projection, beside those for its tuples. */
const COST = { projection: 4000, line: 150, cell: 1 / 8 };

/** All pairwise projections, or null where they would not fit in memory or in the budget. */
export function projectionsOf(table: Table, budget = unlimited()): Projection[] | null {
  const { sizes, tuples } = table;
  if (sizes.length > MOST.arity) return null;
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const cells = sizes.reduce((sum, size) => sum + size * (total - size), 0) / 2;
  const pairs = (sizes.length * (sizes.length - 1)) / 2;
  const lines = total * (sizes.length - 1);
  const cost = pairs * (COST.projection + tuples.length) + lines * COST.line + cells * COST.cell;
  if (cells > MOST.cells || !budget.take(Math.max(0, cost))) return null;
  const columns = columnsOf(tuples, sizes.length);
  return pairsOfPlaces(sizes.length).map((places) => {
    const [ones, others] = places.map((place) => columns[place]);
    const [height, width] = places.map((place) => sizes[place]);
    const words = wordsFor(width);
    const buffer = new Uint32Array(height * words);
    for (let index = 0; index < ones.length; index++)
      buffer[ones[index] * words + (others[index] >>> 5)] |= 1 << others[index];
    return { places, grid: gridOf({ width, rows: rowsIn(buffer, width, height) }) };
  });
}
