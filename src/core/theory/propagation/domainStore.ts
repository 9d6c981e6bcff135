import { count, remove, type BitSet } from '../../basics/bits/bitSet.ts';

/** The kept positions of every variable, and the removals that led to them. */
export class DomainStore {
  readonly sets: BitSet[];
  readonly sizes: number[];
  /** Each removal, in order, as its variable and then its position. */
  readonly removals: number[] = [];
  /** How many values have been tested, and how many cells or tuples that has read. */
  tests = 0;
  checks = 0;

  constructor(start: readonly BitSet[]) {
    this.sets = start.map((set) => set.slice());
    this.sizes = start.map(count);
  }

  remove(variable: number, position: number): void {
    remove(this.sets[variable], position);
    this.sizes[variable]--;
    this.removals.push(variable, position);
  }
}
