// Which pruner takes which constraint.
import { remembered } from '../../basics/remembered.ts';
import type { Network } from '../../problem/network/network.ts';
import { tableRanks } from '../../theory/reordering/tableRanks.ts';
import { projectionsOf, type Projection, type Table } from '../../basics/tuples/table.ts';
import { BlockPruner, isSmallBlock } from './blockPruner.ts';
import { BoundPruner, CountingBoundPruner, type Watch } from './boundPruner.ts';
import { Layout, unsupportedRemover, type Link, type MatrixArc } from './layout.ts';
import { strengthOf, type Method } from './methods.ts';
import { OwnOrders } from './ownOrder.ts';
import type { Pruner, Store } from './store.ts';
import { CountingPruner, LinePruner, TablePruner } from './supports.ts';
import { FEW_VALUES, WordPruner, type WakingArc } from './wordPruner.ts';

export interface Pruners {
  /** The work that no change of a domain will call for. Every variable is woken after it. */
  readonly starts: (() => boolean)[];
  readonly list: Pruner[];
  /** The pruners that count. */
  readonly counters: (Pruner & { checks: number; start(): boolean })[];
  readonly qualifying: number;
  readonly byBounds: number;
}

/** The constraints as matrices, and those that stay tables. */
interface Parts {
  readonly links: Link[];
  readonly tables: number[];
}

/**
 * With own orders, a table in the class is replaced by its projections on two variables. Being closed
 * under the median, it has a tuple within given bounds as soon as each of them has one.
 */
function partsOf(network: Network, usesOwnOrders: boolean): Parts {
  const parts: Parts = { links: [], tables: [] };
  const known = new Map<Table, Projection[] | null>();
  const staircasesOf = (table: Table): Projection[] | null =>
    remembered(known, table, () => tableRanks(table) && projectionsOf(table));
  network.problem.constraints.forEach(({ scope }, constraint) => {
    if (!scope.length) return;
    const arranged = network.arranged(constraint);
    if (arranged.kind === 'matrix')
      return void parts.links.push({ constraint, scope, grid: arranged.grid });
    const projections = usesOwnOrders && scope.length > 1 && staircasesOf(arranged.table);
    if (!projections) return void parts.tables.push(constraint);
    for (const { places, grid } of projections)
      parts.links.push({ constraint, scope: places.map((place) => scope[place]), grid });
  });
  return parts;
}

/** The watches of both arcs of a link; null if no order works. */
function watchesOf(orders: OwnOrders, arcs: readonly MatrixArc[]): Watch[] | null {
  const watches: Watch[] = [];
  for (const arc of arcs) {
    const walks = orders.walksOf(arc);
    if (!walks) return null;
    for (const walk of walks) watches.push({ source: arc.source, arc, walk });
  }
  return watches;
}

/** Whether both domains fit one word, so that AC's routine reads a line as quickly as a bound is tested. */
const isNarrow = ({ grid }: Link): boolean => grid[0].length <= 32 && grid[1].length <= 32;

/** The links by the routine that prunes them. */
interface Routes {
  readonly qualifying: Link[];
  readonly byBounds: Link[];
  readonly others: Link[];
  readonly blocks: Watch[];
  readonly watches: Watch[];
  readonly wordArcs: WakingArc[];
}

/** A run that counts takes no short cut: whatever has a working order runs by its bounds. */
function routesOf(
  layout: Layout,
  links: readonly Link[],
  orders: OwnOrders | null,
  waits: boolean,
  countsChecks: boolean,
): Routes {
  const routes: Routes = {
    qualifying: [],
    byBounds: [],
    others: [],
    blocks: [],
    watches: [],
    wordArcs: [],
  };
  for (const link of links) {
    const arcs = layout.arcs([link]);
    const watches = orders && watchesOf(orders, arcs);
    const isBlock = watches !== null && !countsChecks && isSmallBlock(watches);
    const isWatched = watches !== null && (isBlock || countsChecks || !isNarrow(link));
    if (watches) routes.qualifying.push(link);
    (isWatched ? routes.byBounds : routes.others).push(link);
    if (isWatched) (isBlock ? routes.blocks : routes.watches).push(...watches);
    if (isBlock) continue;
    for (const arc of arcs) {
      // A source with more values than a line has zeros supports that line's value.
      const most = waits ? 1 : arc.targetSide.mostZeros;
      const wakingSize = isWatched ? Math.min(most, FEW_VALUES) : most;
      routes.wordArcs.push({ source: arc.source, arc, wakingSize });
    }
  }
  return routes;
}

const countConstraints = (links: readonly Link[]): number =>
  new Set(links.map(({ constraint }) => constraint)).size;

export function prunersFor(
  store: Store,
  network: Network,
  method: Method,
  countsChecks: boolean,
): Pruners {
  const strength = strengthOf(method);
  const waits = strength.waitsFor !== 'none';
  const { links, tables } = partsOf(network, method === 'own-order');
  const layout = new Layout(links);
  const { words } = layout;
  const orders = method === 'own-order' ? new OwnOrders(words) : null;
  const { qualifying, byBounds, others, blocks, watches, wordArcs } = routesOf(
    layout,
    links,
    orders,
    waits,
    countsChecks,
  );
  const pruners: Pruners = {
    starts: [],
    list: [],
    counters: [],
    qualifying: countConstraints(qualifying),
    byBounds: countConstraints(byBounds),
  };
  const { starts, list, counters } = pruners;
  const add = (pruner: Pruner & { start(): boolean }): void => {
    starts.push(() => pruner.start());
    list.push(pruner);
  };

  if (countsChecks) {
    if (orders) {
      const bounds = new BoundPruner(store, words, orders.steps, watches, 0);
      counters.push(
        new CountingBoundPruner(store, bounds, unsupportedRemover(store, layout, byBounds)),
      );
    }
    const scanned = [...others.map(({ constraint }) => constraint), ...tables];
    counters.push(new CountingPruner(store, network, scanned, strength));
    counters.forEach(add);
    return pruners;
  }
  if (strength.testsBounds || strength.usesHulls)
    add(new LinePruner(store, network, layout, links, strength));
  else {
    if (!waits) starts.push(unsupportedRemover(store, layout, links));
    if (orders && blocks.length) list.push(new BlockPruner(store, words, orders.steps, blocks));
    // The lines of a few values are read more quickly than their bounds are found.
    if (orders && watches.length)
      list.push(new BoundPruner(store, words, orders.steps, watches, FEW_VALUES));
    if (wordArcs.length)
      list.push(new WordPruner(store, layout, wordArcs, strength.waitsFor === 'all'));
  }
  if (tables.length) add(new TablePruner(store, network, tables, strength));
  return pruners;
}
