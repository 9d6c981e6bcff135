import { firstOutside, NONE } from '../../basics/bits/bitSet.ts';
import { ROWS, type Pair } from '../../basics/grid/axes.ts';
import type { Component } from '../relation/components.ts';
import { equalLineClasses } from '../relation/equalLines.ts';
import type { SupportedGrid } from '../relation/support.ts';
import { findUnnestedRows } from './obstruction.ts';

/** Equal rows, which share one set of zeros. */
export type RowClass = readonly number[];

export interface Chain {
  /** The zeros of each class lie strictly inside those of the one before. */
  readonly nested: readonly RowClass[];
  /** The component's other classes, most zeros first. None of them can join the chain. */
  readonly outside: readonly RowClass[];
  /** A class of the chain and one outside it, each with a zero where the other has none. */
  readonly breaksAt: Pair<RowClass> | null;
}

/**
 * For each component, a chain of nested zero sets that cannot be extended. It holds every row
 * exactly when the component passes Lemma 3. Otherwise it breaks at the rows of the obstruction.
 */
export function findChains(grid: SupportedGrid, components: readonly Component[]): Chain[] {
  const [ones, counts] = [grid.ones[ROWS], grid.zeroCounts[ROWS]];
  const classes = new Map(equalLineClasses(grid, ROWS).map((rows) => [rows[0], rows]));
  const holds = ([outer]: RowClass, [inner]: RowClass): boolean =>
    firstOutside(ones[outer], ones[inner]) === NONE;
  return components.map((component): Chain => {
    const sorted = component.lines[ROWS].map((row) => classes.get(row))
      .filter((rows) => rows !== undefined)
      .sort(([one], [other]) => counts[other] - counts[one]);
    const obstruction = findUnnestedRows(grid, component);
    if (obstruction?.kind !== 'nesting') return { nested: sorted, outside: [], breaksAt: null };
    const [start, stray] = obstruction.rows.map((row) =>
      sorted.findIndex((rows) => rows.includes(row)),
    );
    const nested = [sorted[start]];
    for (const rows of sorted.slice(0, start).reverse())
      if (holds(rows, nested[0])) nested.unshift(rows);
    for (const rows of sorted.slice(start + 1))
      if (holds(nested[nested.length - 1], rows)) nested.push(rows);
    const taken = new Set(nested);
    return {
      nested,
      outside: sorted.filter((rows) => !taken.has(rows)),
      breaksAt: [sorted[start], sorted[stray]],
    };
  });
}
