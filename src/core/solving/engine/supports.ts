// Three ways to find a value's support.
import { bitCount, first, NONE, type BitSet } from '../../basics/bits/bitSet.ts';
import { remembered } from '../../basics/remembered.ts';
import type { Network } from '../../problem/network/network.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import type { Table } from '../../basics/tuples/table.ts';
import { recordsBySource, type Layout, type Link, type Records } from './layout.ts';
import type { Strength } from './methods.ts';
import type { Store } from './store.ts';
import { ValuePruner } from './valuePruner.ts';

/** On matrices, where a support may lie anywhere in the hull, or only the bounds are tested. */
export class LinePruner extends ValuePruner {
  private readonly words: Int32Array;
  private readonly linesAt: Int32Array;

  constructor(
    store: Store,
    network: Network,
    layout: Layout,
    links: readonly Link[],
    strength: Strength,
  ) {
    const constraints = links.map(({ constraint }) => constraint);
    super(store, network, constraints, strength);
    this.words = layout.words;
    this.linesAt = Int32Array.from(layout.arcs(links), ({ targetSide }) => targetSide.linesAt);
  }

  protected hasSupport(arc: number, position: number): boolean {
    const { words, store } = this;
    const { state } = store;
    const other = this.variables[arc ^ 1];
    const stride = store.wordCounts[other];
    const line = this.linesAt[arc] + Math.imul(position, stride);
    if (!this.strength.usesHulls) {
      for (let word = 0, at = store.wordsAt[other]; word < stride; word++)
        if ((words[line + word] & state[at + word]) !== 0) return true;
      return false;
    }
    const lowest = state[this.hullsAt + 2 * other];
    const highest = state[this.hullsAt + 2 * other + 1];
    let mask = ~0 << lowest;
    for (let word = lowest >> 5; word < highest >> 5; word++, mask = ~0)
      if ((words[line + word] & mask) !== 0) return true;
    return (words[line + (highest >> 5)] & mask) << (31 - (highest & 31)) !== 0;
  }
}

/** A table's tuples end to end, and for each place and position the tuples that have it. */
interface FlatTable {
  readonly cells: Int32Array;
  /** By place; the records are indices into `cells`, grouped by position. */
  readonly lists: readonly Records[];
  /** By place and position, the entry of its list that was last a support. Constraints share these hints. */
  readonly residues: readonly Int32Array[];
}

function flatten({ sizes, tuples }: Table): FlatTable {
  const cells = new Int32Array(tuples.length * sizes.length);
  tuples.forEach((tuple, index) => cells.set(tuple, index * sizes.length));
  const lists = sizes.map((size, place) => {
    const entries = tuples.map((tuple, index) => ({ source: tuple[place], index }));
    return recordsBySource(size, entries, 1, ({ index }) => [index * sizes.length]);
  });
  return { cells, lists, residues: lists.map(({ from }) => from.slice()) };
}

export class TablePruner extends ValuePruner {
  private readonly tables: readonly FlatTable[];

  constructor(store: Store, network: Network, constraints: readonly number[], strength: Strength) {
    super(store, network, constraints, strength);
    const known = new Map<Table, FlatTable>();
    this.tables = constraints.map((constraint) => {
      const { table } = network.arranged(constraint) as { table: Table };
      return remembered(known, table, () => flatten(table));
    });
  }

  protected hasSupport(arc: number, position: number): boolean {
    const { variables } = this;
    const owner = this.owners[arc];
    const firstArc = this.firstArcs[owner];
    const arity = this.firstArcs[owner + 1] - firstArc;
    const { cells, lists, residues } = this.tables[owner];
    const { fields, from } = lists[arc - firstArc];
    const hints = residues[arc - firstArc];
    const end = from[position + 1];
    let entry = hints[position];
    for (let left = end - from[position]; left > 0; left--) {
      const tuple = fields[entry];
      let place = 0;
      while (place < arity && this.isInReach(variables[firstArc + place], cells[tuple + place]))
        place++;
      if (place === arity) {
        hints[position] = entry;
        return true;
      }
      if (++entry === end) entry = from[position];
    }
    return false;
  }
}

/** Counts the cells or tuples that a plain scan reads: from the start, until it meets a support. */
export class CountingPruner extends ValuePruner {
  checks = 0;
  private readonly relations: readonly (Grid | FlatTable)[];

  constructor(store: Store, network: Network, constraints: readonly number[], strength: Strength) {
    super(store, network, constraints, strength);
    const known = new Map<Table, FlatTable>();
    this.relations = constraints.map((constraint) => {
      const arranged = network.arranged(constraint);
      return arranged.kind === 'matrix'
        ? arranged.grid
        : remembered(known, arranged.table, () => flatten(arranged.table));
    });
  }

  protected hasSupport(arc: number, position: number): boolean {
    const owner = this.owners[arc];
    const firstArc = this.firstArcs[owner];
    const place = arc - firstArc;
    const relation = this.relations[owner];
    if (!('cells' in relation))
      return this.scanLine(relation[place][position], this.variables[firstArc + 1 - place]);
    const { fields, from } = relation.lists[place];
    const arity = relation.lists.length;
    for (let entry = from[position]; entry < from[position + 1]; entry++) {
      this.checks++;
      let at = 0;
      while (
        at < arity &&
        this.isInReach(this.variables[firstArc + at], relation.cells[fields[entry] + at])
      )
        at++;
      if (at === arity) return true;
    }
    return false;
  }

  /** It reads a word at a time, but counts cell by cell. */
  private scanLine(line: BitSet, other: number): boolean {
    const { state, wordsAt } = this.store;
    if (this.strength.usesHulls) {
      const lowest = state[this.hullsAt + 2 * other];
      const highest = state[this.hullsAt + 2 * other + 1];
      const found = first(line, lowest);
      const isFound = found !== NONE && found <= highest;
      this.checks += (isFound ? found : highest) - lowest + 1;
      return isFound;
    }
    for (let word = 0; word < line.length; word++) {
      const kept = state[wordsAt[other] + word];
      const supports = kept & line[word];
      if (kept !== 0) this.checks += bitCount(kept & (supports ^ (supports - 1)));
      if (supports !== 0) return true;
    }
    return false;
  }
}
