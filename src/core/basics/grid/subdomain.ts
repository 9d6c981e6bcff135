import { areEqual, first, fullSet, last, members, setOf, type BitSet } from '../bits/bitSet.ts';
import { byAxis, type Block, type Pair } from './axes.ts';
import type { Grid } from './grid.ts';

/** The kept positions of each axis. */
export type Subdomain = Pair<BitSet>;

/** A first and a last position, both included. */
export type Span = readonly [number, number];

export const hullOf = (kept: BitSet): Span => [first(kept), last(kept)];

export const wholeDomain = (grid: Grid): Subdomain => byAxis((axis) => fullSet(grid[axis].length));

export const subdomainOf = (grid: Grid, block: Block): Subdomain =>
  byAxis((axis) => setOf(grid[axis].length, block[axis]));

export const blockOf = (subdomain: Subdomain): Block => byAxis((axis) => members(subdomain[axis]));

/** Compares closures, a set for each variable, where null is a wipe-out. */
export const areSameClosure = (
  one: readonly BitSet[] | null,
  other: readonly BitSet[] | null,
): boolean =>
  one && other ? one.every((set, place) => areEqual(set, other[place])) : one === other;
