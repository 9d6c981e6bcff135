// AC, RC and BC on one arc, in the current order (Definition 1).
import {
  countUpTo,
  first,
  firstShared,
  has,
  last,
  NONE,
  type BitSet,
} from '../../basics/bits/bitSet.ts';
import type { Network } from '../../problem/network/network.ts';
import { pairOn, type Axis } from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { hullOf, type Span } from '../../basics/grid/subdomain.ts';
import type { Tuple } from '../../basics/tuples/combinations.ts';
import type { Table } from '../../basics/tuples/table.ts';
import type { DomainStore } from './domainStore.ts';
import { acceptsHoles, testsOnlyBounds, type Level } from './levels.ts';

/** Hears of each test before its value is removed. The support is null when the test fails. */
export type ArcTestListener = (position: number, support: Tuple | null) => void;

export interface Reviser {
  revise(place: number, onTest?: ArcTestListener): void;
}

/** The first support on a line: among the kept values for AC, else anywhere in their hull. */
export function findSupport(line: BitSet, others: BitSet, hull: Span, level: Level): number {
  const found = acceptsHoles(level) ? first(line, hull[0]) : firstShared(line, others);
  return found <= hull[1] ? found : NONE;
}

/** The cells that a plain scan from the start of the hull reads until it knows. */
function checksFor(others: BitSet, hull: Span, support: number, level: Level): number {
  const reach = support === NONE ? hull[1] : support;
  return acceptsHoles(level) ? reach - hull[0] + 1 : countUpTo(others, reach);
}

/** Tests what `level` tests. `survives` must remove from `own` a value that fails. */
export function testValues(own: BitSet, level: Level, survives: (value: number) => boolean): void {
  let value = first(own);
  if (testsOnlyBounds(level)) {
    while (value !== NONE && !survives(value)) value = first(own, value + 1);
    let upper = last(own);
    while (upper !== value && !survives(upper)) upper = last(own);
  } else {
    for (; value !== NONE; value = first(own, value + 1)) survives(value);
  }
}

/** A test costs a pass over one line's words. */
function matrixReviser(
  grid: Grid,
  scope: readonly number[],
  level: Level,
  domains: DomainStore,
): Reviser {
  return {
    revise(place, onTest) {
      const [variable, others] = [scope[place], domains.sets[scope[1 - place]]];
      const span = hullOf(others);
      testValues(domains.sets[variable], level, (position) => {
        const support = findSupport(grid[place][position], others, span, level);
        domains.tests++;
        domains.checks += checksFor(others, span, support, level);
        onTest?.(position, support === NONE ? null : pairOn(place as Axis, position, support));
        if (support === NONE) domains.remove(variable, position);
        return support !== NONE;
      });
    },
  };
}

/** For each place and position, the tuples that have it. */
const tupleLists = new WeakMap<Table, Tuple[][][]>();

function tuplesByValue(table: Table): Tuple[][][] {
  const known = tupleLists.get(table);
  if (known) return known;
  const lists = table.sizes.map((size) => Array.from({ length: size }, (): Tuple[] => []));
  for (const tuple of table.tuples)
    tuple.forEach((value, place) => lists[place][value].push(tuple));
  tupleLists.set(table, lists);
  return lists;
}

/** A test reads the tuples that have the value until one is valid; each is a check. */
function tableReviser(
  table: Table,
  scope: readonly number[],
  level: Level,
  domains: DomainStore,
): Reviser {
  return {
    revise(place, onTest) {
      const sets = scope.map((variable) => domains.sets[variable]);
      const [starts, ends] = [sets.map((set) => first(set)), sets.map(last)];
      const fits = (value: number, at: number): boolean =>
        acceptsHoles(level) ? starts[at] <= value && value <= ends[at] : has(sets[at], value);
      testValues(sets[place], level, (position) => {
        const support = tuplesByValue(table)[place][position].find(
          (tuple) => ++domains.checks && tuple.every(fits),
        );
        domains.tests++;
        onTest?.(position, support ?? null);
        if (!support) domains.remove(scope[place], position);
        return Boolean(support);
      });
    },
  };
}

export function reviserOf(
  network: Network,
  constraint: number,
  level: Level,
  domains: DomainStore,
): Reviser {
  const { scope } = network.problem.constraints[constraint];
  const arranged = network.arranged(constraint);
  return arranged.kind === 'matrix'
    ? matrixReviser(arranged.grid, scope, level, domains)
    : tableReviser(arranged.table, scope, level, domains);
}
