import { bitCount, count, lowestBit, NONE, type BitSet } from '../../basics/bits/bitSet.ts';

/** Prunes for some of a network's constraints. */
export interface Pruner {
  /** Follows up a change of one domain. False on a wipe-out. */
  wake(variable: number): boolean;
}

/** In writes. A longer branch doubles it. */
const FIRST_TRAIL = 2 ** 16;

/** A copy with twice the room. */
export function doubled(list: Int32Array): Int32Array<ArrayBuffer> {
  const longer = new Int32Array(2 * list.length);
  longer.set(list);
  return longer;
}

/** A span is a first and a last word in one number. A domain has at most 2,048 words. */
export const spanOf = (first: number, last: number): number => (first << 16) | last;
export const firstWordOf = (span: number): number => span >> 16;
export const lastWordOf = (span: number): number => span & 0xffff;

/** Where, from a domain's first word, the state has its size, and a span outside which it is empty. */
export const SIZE = -1;
export const SPAN = -2;

/** The kept positions of every variable, a trail to take changes back, and a queue of changed variables. */
export class Store {
  /** Everything that backtracking restores: the domains, and what pruners add. */
  state: Int32Array;
  /** For each variable, where its words begin. */
  readonly wordsAt: Int32Array;
  readonly wordCounts: Int32Array;
  /** Pairs of a slot of the state and what it held. */
  trail: Int32Array;
  trailLength = 0;
  failedConstraint = NONE;
  failedVariable = NONE;
  readonly isQueued: Uint8Array;
  private readonly queue: Int32Array;
  private head = 0;
  private tail = 0;

  constructor(start: readonly BitSet[]) {
    this.wordsAt = new Int32Array(start.length);
    this.wordCounts = Int32Array.from(start, (set) => set.length);
    this.state = new Int32Array(start.reduce((sum, set) => sum + 2 + set.length, 0));
    let slot = 0;
    start.forEach((set, variable) => {
      slot += 2;
      this.state[slot + SIZE] = count(set);
      this.state[slot + SPAN] = spanOf(0, Math.max(0, set.length - 1));
      this.wordsAt[variable] = slot;
      this.state.set(set, slot);
      slot += set.length;
    });
    this.trail = new Int32Array(2 * Math.min(FIRST_TRAIL, 32 * slot + 1));
    this.isQueued = new Uint8Array(start.length);
    this.queue = new Int32Array(start.length + 1);
  }

  /** Adds slots to the state, during set-up only, and gives the first. */
  extend(values: ArrayLike<number>): number {
    const known = this.state;
    this.state = new Int32Array(known.length + values.length);
    this.state.set(known);
    this.state.set(values, known.length);
    return known.length;
  }

  write(slot: number, value: number): void {
    const at = this.trailLength;
    if (at === this.trail.length) this.trail = doubled(this.trail);
    this.trail[at] = slot;
    this.trail[at + 1] = this.state[slot];
    this.trailLength = at + 2;
    this.state[slot] = value;
  }

  /** Takes back every write since the trail had this length, and empties the queue. */
  restore(trailLength: number): void {
    const { state, trail } = this;
    for (let at = this.trailLength - 2; at >= trailLength; at -= 2)
      state[trail[at]] = trail[at + 1];
    this.trailLength = trailLength;
    while (this.take() !== NONE);
  }

  size(variable: number): number {
    return this.state[this.wordsAt[variable] + SIZE];
  }

  has(variable: number, position: number): boolean {
    return (this.state[this.wordsAt[variable] + (position >> 5)] & (1 << position)) !== 0;
  }

  /** The first kept position that is at least `from`, or NONE. */
  first(variable: number, from: number): number {
    const at = this.wordsAt[variable];
    const words = this.wordCounts[variable];
    for (let word = from >> 5, mask = ~0 << from; word < words; word++, mask = ~0) {
      const bits = this.state[at + word] & mask;
      if (bits !== 0) return 32 * word + lowestBit(bits);
    }
    return NONE;
  }

  last(variable: number): number {
    const at = this.wordsAt[variable];
    for (let word = lastWordOf(this.state[at + SPAN]); word >= 0; word--) {
      const bits = this.state[at + word];
      if (bits !== 0) return 32 * word + 31 - Math.clz32(bits);
    }
    return NONE;
  }

  /** Clears bits that are set, and gives their number. `shrink` must follow. */
  clear(slot: number, bits: number): number {
    this.write(slot, this.state[slot] ^ bits);
    return bitCount(bits);
  }

  /** Accounts for values that a constraint has cleared, and queues their variable. False on a wipe-out. */
  shrink(variable: number, lost: number, constraint: number): boolean {
    const at = this.wordsAt[variable];
    const size = this.state[at + SIZE] - lost;
    this.write(at + SIZE, size);
    if (size === 0) return this.fail(variable, constraint);
    if (this.state[at + SPAN] !== 0) this.narrowSpan(at);
    this.enqueue(variable);
    return true;
  }

  private narrowSpan(at: number): void {
    const { state } = this;
    let first = firstWordOf(state[at + SPAN]);
    let last = lastWordOf(state[at + SPAN]);
    while (state[at + first] === 0) first++;
    while (state[at + last] === 0) last--;
    if (spanOf(first, last) !== state[at + SPAN]) this.write(at + SPAN, spanOf(first, last));
  }

  /** For a position that is kept. False on a wipe-out. */
  remove(variable: number, position: number, constraint: number): boolean {
    this.clear(this.wordsAt[variable] + (position >> 5), 1 << position);
    return this.shrink(variable, 1, constraint);
  }

  /** Within some words, clears what a set in `words` lacks, and gives how much. `shrink` must follow. */
  keepOnly(variable: number, words: Int32Array, set: number, first: number, last: number): number {
    const { state } = this;
    const at = this.wordsAt[variable];
    let lost = 0;
    for (let word = first; word <= last; word++) {
      const bits = state[at + word] & ~words[set + word];
      if (bits !== 0) lost += this.clear(at + word, bits);
    }
    return lost;
  }

  fail(variable: number, constraint: number): false {
    this.failedVariable = variable;
    this.failedConstraint = constraint;
    return false;
  }

  get hasQueued(): boolean {
    return this.head !== this.tail;
  }

  enqueue(variable: number): void {
    if (this.isQueued[variable] !== 0) return;
    this.isQueued[variable] = 1;
    this.queue[this.tail] = variable;
    this.tail = this.tail + 1 === this.queue.length ? 0 : this.tail + 1;
  }

  /** The variable that has waited longest, or NONE. */
  take(): number {
    if (this.head === this.tail) return NONE;
    const variable = this.queue[this.head];
    this.head = this.head + 1 === this.queue.length ? 0 : this.head + 1;
    this.isQueued[variable] = 0;
    return variable;
  }
}
