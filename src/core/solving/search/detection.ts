// Detection during search: whether a constraint is in the class on the domains that are left.
import { count, members, type BitSet } from '../../basics/bits/bitSet.ts';
import { remembered } from '../../basics/remembered.ts';
import type { Arranged, Network } from '../../problem/network/network.ts';
import { findComponents } from '../../theory/relation/components.ts';
import { findComplementFault, findMedianFault } from '../../theory/relation/convexity.ts';
import { arrange, rowsOf } from '../../basics/grid/grid.ts';
import { onSupportedValues } from '../../theory/relation/support.ts';
import { findObstruction } from '../../theory/reordering/obstruction.ts';
import { tableRanks } from '../../theory/reordering/tableRanks.ts';
import { findBrokenLine } from '../../theory/table/convexity.ts';
import { findMissingMedian } from '../../theory/table/median.ts';
import { arrangeTable, projectionsOf, valuesIn, type Values } from '../../basics/tuples/table.ts';

/** No order works; some order works; the current one does; at most one variable is open, so any does. */
export const [OUTSIDE, ORDERABLE, IN_CLASS, CLOSED] = [0, 1, 2, 3];

/** The memory of answers is emptied when it grows past this. */
const MOST_REMEMBERED = 200_000;

function classify(arranged: Arranged, values: Values): number {
  if (arranged.kind === 'matrix') {
    const grid = onSupportedValues(arrange(rowsOf(arranged.grid), [values[0], values[1]]));
    if (!findComplementFault(grid) && !findMedianFault(grid)) return IN_CLASS;
    return findObstruction(grid, findComponents(grid)) ? OUTSIDE : ORDERABLE;
  }
  const left = arrangeTable(arranged.table, values);
  if (!left.tuples.length) return IN_CLASS;
  const supported = valuesIn(left.tuples, values.length);
  const table = arrangeTable(left, supported);
  const projections = projectionsOf(table);
  if (!projections) return OUTSIDE;
  if (!findBrokenLine(table) && !findMissingMedian(table, projections)) return IN_CLASS;
  return tableRanks(left, supported, table, projections) ? ORDERABLE : OUTSIDE;
}

/**
 * Applies Theorem 1 or 2 to a constraint's sub-relation: the removed values are dropped, and so are
 * those left without a support in it. One that allows nothing is in the class vacuously, as in the
 * report. A table too large to project counts as outside. Removing values never lowers an answer.
 */
export class Detector {
  private readonly numbers = new Map<Arranged, number>();
  private readonly answers = new Map<string, number>();

  constructor(readonly network: Network) {}

  /** `known` is its status on some larger domains, which may spare the test. */
  statusOf(constraint: number, sets: readonly BitSet[], known = OUTSIDE): number {
    if (known === CLOSED) return CLOSED;
    const { scope } = this.network.problem.constraints[constraint];
    let open = 0;
    for (const variable of scope) if (count(sets[variable]) > 1) open++;
    if (open < 2) return CLOSED;
    if (known === IN_CLASS) return IN_CLASS;
    const arranged = this.network.arranged(constraint);
    let key = String(remembered(this.numbers, arranged, () => this.numbers.size));
    for (const variable of scope) key += ` ${sets[variable].join()}`;
    if (this.answers.size > MOST_REMEMBERED) this.answers.clear();
    return remembered(this.answers, key, () =>
      classify(
        arranged,
        scope.map((variable) => members(sets[variable])),
      ),
    );
  }
}
