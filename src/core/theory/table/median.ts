// Median closure and decomposability of a table whose values are all supported.
import { emptySet, first, fullSet, NONE, wordsFor } from '../../basics/bits/bitSet.ts';
import { range } from '../../basics/numbers.ts';
import { ROWS } from '../../basics/grid/axes.ts';
import { findMedianFault } from '../relation/convexity.ts';
import { onSupportedValues } from '../relation/support.ts';
import { unlimited } from '../../basics/tuples/budget.ts';
import { compareTuples, type Tuple } from '../../basics/tuples/combinations.ts';
import type { Projection, Table } from '../../basics/tuples/table.ts';

const MOST_DEAD_ENDS = 200_000;

/**
 * A tuple that every projection allows but the table lacks; null if the table is their join, as in
 * Proposition 6. It can give up only if some projection is not median closed.
 */
export function findJoinExtra(
  { sizes, tuples }: Table,
  projections: readonly Projection[],
  budget = unlimited(),
): Tuple | null | 'undecided' {
  const arity = sizes.length;
  const deadEndCost = 4 * sizes.reduce((words, size) => words + wordsFor(size), 0);
  const mostDeadEnds = Math.min(MOST_DEAD_ENDS, budget.left / deadEndCost);
  const sorted = tuples.toSorted(compareTuples);
  const from = range(arity).map((place) => projections.filter(({ places }) => places[0] === place));
  const candidates = range(arity + 1).map((depth) => sizes.map(depth ? emptySet : fullSet));
  const tuple = sizes.map(() => 0);
  let [matched, deadEnds] = [0, 0];

  const isExtraBelow = (depth: number): boolean => {
    if (depth === arity)
      return matched === sorted.length || compareTuples(tuple, sorted[matched++]) !== 0;
    const [open, next] = [candidates[depth], candidates[depth + 1]];
    for (
      let value = first(open[depth]);
      value !== NONE && deadEnds <= mostDeadEnds;
      value = first(open[depth], value + 1)
    ) {
      tuple[depth] = value;
      let any = 1;
      for (let at = 0; any && at < from[depth].length; at++) {
        const { places, grid } = from[depth][at];
        const row = grid[ROWS][value];
        const before = open[places[1]];
        const after = next[places[1]];
        any = 0;
        for (let word = 0; word < row.length; word++) any |= after[word] = before[word] & row[word];
      }
      if (!any) deadEnds++;
      else if (isExtraBelow(depth + 1)) return true;
    }
    return false;
  };
  const isFound = tuples.length > 0 && isExtraBelow(0);
  budget.spend(deadEnds * deadEndCost);
  if (isFound) return tuple;
  return deadEnds > mostDeadEnds ? 'undecided' : null;
}

export interface MissingMedian {
  readonly tuples: readonly Tuple[];
  readonly median: Tuple;
}

/** Of three tuples. */
export const medianOf = (tuples: readonly Tuple[]): Tuple =>
  tuples[0].map(
    (_, place) => tuples.map((tuple) => tuple[place]).sort((one, other) => one - other)[1],
  );

const withMedian = (tuples: readonly Tuple[]): MissingMedian => ({
  tuples,
  median: medianOf(tuples),
});

/**
 * Narrows the places until no tuple agrees with `extra` on all of them, but one does without any
 * single place. Three such tuples outvote each other, so their median agrees with `extra` there.
 */
function fromJoinExtra({ sizes, tuples }: Table, extra: Tuple): MissingMedian {
  // For each tuple, on how many of the remaining places it differs from `extra`.
  const differences = Int32Array.from(tuples, (tuple) =>
    tuple.reduce((sum, value, place) => sum + Number(value !== extra[place]), 0),
  );
  const agreeingBut = (place: number): Tuple | undefined =>
    tuples.find((tuple, index) => differences[index] === 1 && tuple[place] !== extra[place]);
  const places = range(sizes.length).filter((place) => {
    if (agreeingBut(place)) return true;
    tuples.forEach((tuple, index) => (differences[index] -= Number(tuple[place] !== extra[place])));
    return false;
  });
  return withMedian(places.slice(0, 3).map((place) => agreeingBut(place) ?? []));
}

/**
 * Three tuples whose median is missing, or null if the table is median closed (Definition 5). By
 * the proof of Proposition 6, a median closed table is the join of median closed projections.
 */
export function findMissingMedian(
  table: Table,
  projections: readonly Projection[],
): MissingMedian | null {
  for (const { places, grid } of projections) {
    const cells = findMedianFault(onSupportedValues(grid))?.allowed;
    const extend = (cell: Tuple): Tuple =>
      table.tuples.find((tuple) => places.every((place, axis) => tuple[place] === cell[axis])) ??
      [];
    if (cells) return withMedian(cells.map(extend));
  }
  const extra = findJoinExtra(table, projections);
  return Array.isArray(extra) ? fromJoinExtra(table, extra) : null;
}
