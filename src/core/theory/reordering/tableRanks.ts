import { findBrokenLine } from '../table/convexity.ts';
import { findMissingMedian } from '../table/median.ts';
import { arrangeTable, projectionsOf, valuesIn, type Table } from '../../basics/tuples/table.ts';
import { closestOrder, mergeAll, workingRanks, type Ranks } from './ranks.ts';

const isInClass = (table: Table): boolean =>
  !findBrokenLine(table) && !findMissingMedian(table, projectionsOf(table) ?? []);

/**
 * Proposition 7: merges the orders of the projections, then tests the table itself in that order.
 * Gives the ranks that its working orders follow, or null if none is found. The later arguments
 * follow from the first, and are for a caller that has them already.
 */
export function tableRanks(
  whole: Table,
  supported = valuesIn(whole.tuples, whole.sizes.length),
  table = arrangeTable(whole, supported),
  projections = projectionsOf(table),
  isKnownInClass = false,
): Ranks[] | null {
  if (!projections) return null;
  const lists = table.sizes.map((): Ranks[] => []);
  for (const { places, grid } of projections) {
    const ranks = workingRanks(grid);
    if (!ranks) return null;
    places.forEach((place, axis) => lists[place].push(ranks[axis]));
  }
  const merged = lists.flatMap((list, place) => mergeAll(list, table.sizes[place]) ?? []);
  if (merged.length < lists.length) return null;
  if (!isKnownInClass && !isInClass(arrangeTable(table, merged.map(closestOrder)))) return null;
  return merged.map((ranks, place) => {
    const wide = new Int32Array(whole.sizes[place]).fill(-1);
    supported[place].forEach((position, index) => (wide[position] = ranks[index]));
    return wide;
  });
}
