import { range } from '../../basics/numbers.ts';
import { closestOrder } from '../reordering/ranks.ts';
import { withUnsupportedAtEnds } from '../reordering/reorder.ts';
import { tableRanks } from '../reordering/tableRanks.ts';
import type { Budget } from '../../basics/tuples/budget.ts';
import { combinations, productOf, type Tuple } from '../../basics/tuples/combinations.ts';
import { findBrokenLine } from '../table/convexity.ts';
import { compareOnSubdomains } from '../table/equivalence.ts';
import { findJoinExtra, findMissingMedian } from '../table/median.ts';
import { arrangeTable, projectionsOf, valuesIn, type Table } from '../../basics/tuples/table.ts';
import { interiorOf, verdictKind, type TableVerdict } from './verdict.ts';

/** They are apart, so that a long search in one table does not keep the next from being projected. */
export interface TableBudgets {
  readonly projecting: Budget;
  readonly searching: Budget;
}

/** The orders of up to four values, without their reversals. */
const ORDERS = range(5).map((size) =>
  Array.from(combinations(Array<number>(size).fill(size)), (order) => [...order]).filter(
    (order) => new Set(order).size === size && order[0] <= order[size - 1],
  ),
);
const MOST_ORDERS = 108;

/** Theorem 2 does not hold in reverse, so only trying every order proves that none works. */
function failsInEveryOrder(table: Table, budget: Budget): boolean {
  const counts = table.sizes.map((size) => ORDERS.at(size)?.length ?? Infinity);
  if (productOf(counts) > MOST_ORDERS) return false;
  for (const picks of combinations(counts)) {
    const order = picks.map((pick, place) => ORDERS[table.sizes[place]][pick]);
    if (compareOnSubdomains(arrangeTable(table, order), [], budget).equivalent !== false)
      return false;
  }
  return true;
}

/**
 * Theorem 2 settles a table in the class. Outside it, BC and AC are compared on subdomains. What the
 * budgets do not cover is left undecided.
 */
export function tableVerdict(whole: Table, { projecting, searching }: TableBudgets): TableVerdict {
  const supported = valuesIn(whole.tuples, whole.sizes.length);
  const table = arrangeTable(whole, supported);
  const projections = projectionsOf(table, projecting);
  const missing = projections && findMissingMedian(table, projections);
  const broken = findBrokenLine(table);
  const medianClosed = projections && !missing;
  const extra = !projections
    ? 'undecided'
    : medianClosed
      ? null
      : findJoinExtra(table, projections, searching);
  const { equivalent, counterexample } =
    medianClosed && !broken
      ? { equivalent: true, counterexample: null }
      : compareOnSubdomains(
          table,
          [...(missing?.tuples ?? []), ...(broken?.tuples ?? [])],
          searching,
        );
  const ranks = tableRanks(whole, supported, table, projections, medianClosed === true && !broken);
  const unsupported = whole.sizes.map((size, place) => {
    const kept = new Set(supported[place]);
    return range(size).filter((value) => !kept.has(value));
  });

  const hasNoOrder =
    !!projections && !ranks && equivalent === false && failsInEveryOrder(table, searching);
  const placed = (tuple: Tuple): Tuple => tuple.map((value, place) => supported[place][value]);
  return {
    kind: verdictKind(whole.tuples.length, equivalent, ranks ? true : hasNoOrder ? false : null),
    form: 'table',
    allowed: whole.tuples.length,
    medianClosed,
    complementRowConvex: !broken,
    equivalent,
    interiorUnsupported: unsupported.map((values, place) => interiorOf(values, whole.sizes[place])),
    unsupported,
    decomposable: extra === 'undecided' ? null : extra === null,
    counterexample:
      counterexample &&
      counterexample.map((values, place) => values.map((value) => supported[place][value])),
    order:
      ranks &&
      ranks.map((own, place) => withUnsupportedAtEnds(unsupported[place], closestOrder(own))),
    missingMedian: missing && {
      tuples: missing.tuples.map(placed),
      median: placed(missing.median),
    },
    brokenLine: broken && { place: broken.place, tuples: broken.tuples.map(placed) },
    ranks,
  };
}
