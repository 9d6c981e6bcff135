// One order for each variable that puts every constraint in the class.
import { first, members } from '../../basics/bits/bitSet.ts';
import { remembered } from '../../basics/remembered.ts';
import type { Arranged, Network } from '../../problem/network/network.ts';
import { selectAll } from '../../problem/selection.ts';
import type { DomainStore } from '../propagation/domainStore.ts';
import { networkClosure } from '../propagation/propagator.ts';
import { range } from '../../basics/numbers.ts';
import {
  closestOrder,
  findClash,
  mergeAll,
  workingRanks,
  type Ranks,
} from '../reordering/ranks.ts';
import { tableRanks } from '../reordering/tableRanks.ts';
import type { Budget } from '../../basics/tuples/budget.ts';
import { projectionsOf, volumeOf, type Values } from '../../basics/tuples/table.ts';

export interface Clash {
  readonly variable: number;
  /** Two or three, each reorderable, whose orders on the variable cannot be merged. */
  readonly constraints: readonly number[];
  /** Whether it rules a shared order out. A table may also work in an order outside the class. */
  readonly isProof: boolean;
}

export interface SharedOrdering {
  /** For each variable, the positions that AC leaves on the whole network. */
  readonly closure: Values;
  /** For each constraint and place, ranks of those values; null where no order works on them. */
  readonly ranks: readonly (readonly Ranks[] | null)[];
  /** The constraints whose ranks are null only because they are too large to look for an order. */
  readonly unexamined: readonly number[];
  /** Those of which it is proved that no order works. For a table, null ranks do not prove that. */
  readonly unsuited: readonly number[];
  /** For each variable, all its positions in the shared order. Without a constraint there is none. */
  readonly order: Values | null;
  readonly clash: Clash | null;
}

export interface Demand {
  readonly constraint: number;
  readonly ranks: Ranks;
}

/** What the reorderable constraints on a variable ask of its order. */
export function demandsOn(
  { arcs, arcsOn }: Network,
  ranks: SharedOrdering['ranks'],
  variable: number,
): Demand[] {
  return arcsOn[variable].flatMap((arc) => {
    const { constraint, place } = arcs[arc];
    const own = ranks[constraint];
    return own ? [{ constraint, ranks: own[place] }] : [];
  });
}

/**
 * Puts the values that AC removes around `kept`, so that BC strips them all. Those that BC strips
 * already stay where they are. The others follow the kept ones, the first removed outermost.
 */
function withRemovedValues(network: Network, kept: Values): Values {
  const whole = selectAll(network.problem);
  const spans = networkClosure(network, whole, 'bc')?.sets ?? whole;
  const removals = networkClosure(network, spans, 'ac')?.removals ?? [];
  const inner = kept.map((positions) => [...positions]);
  for (let at = removals.length - 2; at >= 0; at -= 2) inner[removals[at]].push(removals[at + 1]);
  return inner.map((positions, variable) => {
    const all = members(whole[variable]);
    const start = first(spans[variable]);
    return [...all.slice(0, start), ...positions, ...all.slice(start + positions.length)];
  });
}

export type KnownRanks = Map<Arranged, readonly Ranks[] | null>;

/** Whether no shared order was found, though one may exist. */
export const isOrderUndecided = ({ order, ranks, unsuited, clash }: SharedOrdering): boolean =>
  !order && ranks.length > 0 && !unsuited.length && !clash?.isProof;

/** Steps for each value of a table that is examined. */
const EXAMINING_COST = 16;

/** The steps that cutting a relation down to the closure takes. */
export const cuttingCost = (arranged: Arranged): number =>
  arranged.kind === 'table'
    ? 4 * volumeOf(arranged.table)
    : (arranged.grid[0].length * arranged.grid[1].length) / 8;

/** Undefined for a table that the budget does not cover. */
function ranksOn(
  arranged: Arranged,
  known: KnownRanks,
  budget: Budget,
): readonly Ranks[] | null | undefined {
  if (arranged.kind === 'matrix')
    return remembered(known, arranged, () => workingRanks(arranged.grid));
  const { table } = arranged;
  if (!known.has(arranged) && EXAMINING_COST * volumeOf(table) <= budget.left) {
    // After AC every value is supported.
    const projections = projectionsOf(table, budget);
    if (!projections) return undefined;
    budget.spend(EXAMINING_COST * volumeOf(table));
    known.set(arranged, tableRanks(table, table.sizes.map(range), table, projections));
  }
  return known.get(arranged);
}

/**
 * Proposition 5, on `pruned`, the AC closure of the whole domains. `known` caches ranks, and
 * `impossible` holds the tables that fail in every order.
 */
export function findSharedOrdering(
  network: Network,
  pruned: DomainStore,
  known: KnownRanks,
  impossible: ReadonlySet<Arranged>,
  budget: Budget,
  onStep?: () => void,
): SharedOrdering {
  const { variables, constraints } = network.problem;
  const closure = pruned.sets.map(members);
  const identities = closure.map((positions, variable) =>
    positions.map((position) => variables[variable].order[position]),
  );
  const unexamined: number[] = [];
  const unsuited: number[] = [];
  const ranks = constraints.map(({ scope }, constraint) => {
    onStep?.();
    const isPruned = scope.some(
      (variable) => closure[variable].length < variables[variable].order.length,
    );
    const whole = network.arranged(constraint);
    const values = scope.map((variable) => identities[variable]);
    const isAffordable = cuttingCost(whole) <= budget.left;
    const arranged = !isPruned ? whole : isAffordable && network.arranged(constraint, values);
    if (isPruned && arranged && !known.has(arranged)) budget.spend(cuttingCost(whole));
    const found = arranged ? ranksOn(arranged, known, budget) : undefined;
    if (found === undefined) unexamined.push(constraint);
    if (found === null && arranged && (arranged.kind === 'matrix' || impossible.has(arranged)))
      unsuited.push(constraint);
    return found ?? null;
  });

  const found = { closure, ranks, unexamined, unsuited };
  const order: number[][] = [];
  for (const [variable, positions] of closure.entries()) {
    const demands = demandsOn(network, ranks, variable);
    const list = demands.map((demand) => demand.ranks);
    const merged = mergeAll(list, positions.length);
    if (!merged) {
      const clashing = findClash(list, positions.length).map((index) => demands[index].constraint);
      const isProof = clashing.every((index) => constraints[index].scope.length === 2);
      return { ...found, order: null, clash: { variable, constraints: clashing, isProof } };
    }
    order.push(merged.includes(1) ? closestOrder(merged).map((at) => positions[at]) : positions);
  }
  const exists = ranks.length > 0 && !ranks.includes(null);
  return { ...found, order: exists ? withRemovedValues(network, order) : null, clash: null };
}
