// Matrices and arcs as flat arrays of integers.
import { bitCount, NONE, wordsFor, type BitSet } from '../../basics/bits/bitSet.ts';
import { AXES, type Pair } from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import type { Store } from './store.ts';

/** One variable's side of a matrix. Each `At` is an index into the layout's words. */
export interface Side {
  readonly size: number;
  /** A line for each of its values, over the other variable's values. */
  readonly linesAt: number;
  /** The set of its values that have a support, and whether that is all of them. */
  readonly supportedAt: number;
  readonly isAllSupported: boolean;
  /** For each value, its line's zeros at supported values; NONE if it has no support. */
  readonly zerosAt: number;
  /** A supported value with the most of those zeros, or NONE if there are none; and their number. */
  readonly widest: number;
  readonly mostZeros: number;
}

type Lines = Pick<Side, 'size' | 'linesAt' | 'supportedAt' | 'zerosAt'> & { supported: number };

/** A matrix on two variables: a binary constraint, or a projection of a table. */
export interface Link {
  readonly constraint: number;
  readonly scope: readonly number[];
  readonly grid: Grid;
}

/** One direction of a link, which prunes `target` after `source` has changed. */
export interface MatrixArc {
  readonly constraint: number;
  readonly target: number;
  readonly source: number;
  readonly targetSide: Side;
  readonly sourceSide: Side;
}

/** Lays out each distinct matrix once, by rows and by columns. */
export class Layout {
  readonly words: Int32Array;
  private readonly sides = new Map<Grid, Pair<Side>>();
  private length = 0;

  constructor(links: readonly Link[]) {
    const grids = [...new Set(links.map(({ grid }) => grid))];
    const room = (size: number, across: number): number =>
      size * wordsFor(across) + wordsFor(size) + size;
    let length = 0;
    for (const [rows, columns] of grids)
      length += room(rows.length, columns.length) + room(columns.length, rows.length);
    this.words = new Int32Array(length);
    for (const grid of grids) {
      const [rows, columns] = [
        this.add(grid[0], grid[1].length),
        this.add(grid[1], grid[0].length),
      ];
      this.sides.set(grid, [this.sideOf(rows, columns), this.sideOf(columns, rows)]);
    }
  }

  /** Copies the lines, and leaves their numbers of ones where the zeros will be. */
  private add(lines: readonly BitSet[], across: number): Lines {
    const { words } = this;
    const [size, linesAt, stride] = [lines.length, this.length, wordsFor(across)];
    const supportedAt = linesAt + size * stride;
    const zerosAt = supportedAt + wordsFor(size);
    let supported = 0;
    for (let value = 0; value < size; value++) {
      const line = lines[value];
      let ones = 0;
      for (let word = 0, at = linesAt + value * stride; word < stride; word++) {
        const bits = line[word] | 0;
        if (bits === 0) continue;
        words[at + word] = bits;
        ones += bits === ~0 ? 32 : bitCount(bits);
      }
      words[zerosAt + value] = ones;
      if (!ones) continue;
      supported++;
      words[supportedAt + (value >> 5)] |= 1 << value;
    }
    this.length = zerosAt + size;
    return { size, linesAt, supportedAt, zerosAt, supported };
  }

  private sideOf({ size, linesAt, supportedAt, zerosAt, supported }: Lines, across: Lines): Side {
    const { words } = this;
    let [widest, mostZeros] = [NONE, 0];
    for (let value = 0; value < size; value++) {
      const ones = words[zerosAt + value];
      const zeros = (words[zerosAt + value] = ones ? across.supported - ones : NONE);
      if (zeros <= mostZeros) continue;
      widest = value;
      mostZeros = zeros;
    }
    const isAllSupported = supported === size;
    return { size, linesAt, supportedAt, isAllSupported, zerosAt, widest, mostZeros };
  }

  /** The arc that prunes the variable at `place`. */
  arc({ constraint, scope, grid }: Link, place: number): MatrixArc {
    const sides = this.sides.get(grid) as Pair<Side>;
    return {
      constraint,
      target: scope[place],
      source: scope[1 - place],
      targetSide: sides[place],
      sourceSide: sides[1 - place],
    };
  }

  arcs(links: readonly Link[]): MatrixArc[] {
    const arcs: MatrixArc[] = [];
    for (const link of links) arcs.push(this.arc(link, 0), this.arc(link, 1));
    return arcs;
  }
}

/** Records of one length, those of a variable side by side. */
export interface Records {
  readonly fields: Int32Array;
  /** For each variable, where its records begin; one more entry ends the last. */
  readonly from: Int32Array;
}

/** Groups items by their source, in the order given. */
export function recordsBySource<Item extends { readonly source: number }>(
  variables: number,
  items: readonly Item[],
  length: number,
  fieldsOf: (item: Item) => readonly number[],
): Records {
  const from = new Int32Array(variables + 1);
  for (const { source } of items) from[source + 1] += length;
  for (let variable = 0; variable < variables; variable++) from[variable + 1] += from[variable];
  const [fields, next] = [new Int32Array(from[variables]), from.slice()];
  for (const item of items) {
    const values = fieldsOf(item);
    for (let field = 0; field < length; field++) fields[next[item.source]++] = values[field];
  }
  return { fields, from };
}

/** Removes the values whose lines are all zero, once: no change of a domain bears on them. */
export function unsupportedRemover(
  store: Store,
  layout: Layout,
  links: readonly Link[],
): () => boolean {
  const lacking: number[] = [];
  for (const link of links)
    for (const place of AXES) {
      const { target, targetSide, constraint } = layout.arc(link, place);
      if (!targetSide.isAllSupported) lacking.push(target, targetSide.supportedAt, constraint);
    }
  return () => {
    for (let at = 0; at < lacking.length; at += 3) {
      const target = lacking[at];
      const lost = store.keepOnly(
        target,
        layout.words,
        lacking[at + 1],
        0,
        store.wordCounts[target] - 1,
      );
      if (lost !== 0 && !store.shrink(target, lost, lacking[at + 2])) return false;
    }
    return true;
  };
}
