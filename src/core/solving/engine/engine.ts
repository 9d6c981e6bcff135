// What the state's status slot holds. A fresh state needs every constraint revised, not only the queue.
import { NONE, type BitSet } from '../../basics/bits/bitSet.ts';
import type { Network } from '../../problem/network/network.ts';
import type { Method } from './methods.ts';
import { prunersFor, type Pruners } from './pruners.ts';
import { firstWordOf, lastWordOf, SIZE, SPAN, Store, type Pruner } from './store.ts';

const FRESH = 0;
const STARTED = 1;
const FAILED = 2;

export interface EngineOptions {
  /**
   * Scans plainly and counts, which is slower and reaches the same closures. A check is a cell or a
   * tuple that a scan from the start of a line reads until it meets a support, or a test of a threshold.
   */
  readonly countsChecks?: boolean;
}

/** The fast path of propagation, for search. Constructing it is the set-up. Values are positions. */
export class Engine {
  /** With `own-order`, the constraints on two or more variables that have a working order. */
  readonly qualifyingConstraints: number;
  /** Those of them that run by their bounds in it. */
  readonly boundConstraints: number;
  private readonly store: Store;
  private readonly pruners: readonly Pruner[];
  private readonly starts: Pruners['starts'];
  private readonly counters: readonly { checks: number }[];
  private readonly statusAt: number;
  /** A constraint without variables that is false, or NONE. */
  private readonly falseConstant: number;

  constructor(
    readonly network: Network,
    start: readonly BitSet[],
    readonly method: Method,
    { countsChecks = false }: EngineOptions = {},
  ) {
    this.store = new Store(start);
    this.statusAt = this.store.extend([FRESH]);
    const pruners = prunersFor(this.store, network, method, countsChecks);
    this.pruners = pruners.list;
    this.starts = pruners.starts;
    this.counters = pruners.counters;
    this.qualifyingConstraints = pruners.qualifying;
    this.boundConstraints = pruners.byBounds;
    this.falseConstant = network.problem.constraints.findIndex(
      ({ scope, relation }) =>
        !scope.length && relation.kind === 'table' && !relation.tuples.length,
    );
  }

  /** Since the set-up or `reset`; 0 unless they are counted. */
  get checks(): number {
    return this.counters.reduce((sum, { checks }) => sum + checks, 0);
  }

  /** The constraint that made the last failure; NONE if a decision did, or a domain was empty from the start. */
  get failedConstraint(): number {
    return this.store.failedConstraint;
  }

  /** The variable that the last failure emptied; NONE for a false constraint without variables. */
  get failedVariable(): number {
    return this.store.failedVariable;
  }

  has(variable: number, position: number): boolean {
    return this.store.has(variable, position);
  }

  size(variable: number): number {
    return this.store.size(variable);
  }

  /** The first kept position that is at least `from`, or NONE. */
  first(variable: number, from = 0): number {
    return this.store.first(variable, from);
  }

  /** A copy of the domains. After a failure they are as it left them, with one empty. */
  sets(): BitSet[] {
    const { state, wordsAt, wordCounts } = this.store;
    return Array.from(
      wordsAt,
      (at, variable) => new Uint32Array(state.subarray(at, at + wordCounts[variable])),
    );
  }

  /** The first variable with several values, or the first of the smallest such; NONE if there is none. */
  openVariable(wantsSmallest: boolean): number {
    const { state, wordsAt } = this.store;
    let best = NONE;
    let bestSize = 2 ** 29;
    for (let variable = 0; variable < wordsAt.length; variable++) {
      const size = state[wordsAt[variable] + SIZE];
      if (size < 2 || size >= bestSize) continue;
      if (size === 2 || !wantsSmallest) return variable;
      best = variable;
      bestSize = size;
    }
    return best;
  }

  /** Keeps one value, without propagating. False if it is gone, which empties the domain. */
  assign(variable: number, position: number): boolean {
    const { store } = this;
    const at = store.wordsAt[variable];
    let lost = 0;
    const span = store.state[at + SPAN];
    for (let word = firstWordOf(span); word <= lastWordOf(span); word++) {
      const bits = store.state[at + word] & (word === position >> 5 ? ~(1 << position) : ~0);
      if (bits !== 0) lost += store.clear(at + word, bits);
    }
    if (lost === 0) return store.has(variable, position);
    return store.shrink(variable, lost, NONE) || this.fail();
  }

  /** Without propagating. False if that empties the domain, or if the value is gone, which changes nothing. */
  remove(variable: number, position: number): boolean {
    if (!this.store.has(variable, position)) return false;
    return this.store.remove(variable, position, NONE) || this.fail();
  }

  /** Prunes to the method's closure. False on a wipe-out, and from then on until `restore`. */
  propagate(): boolean {
    const { store, pruners } = this;
    const status = store.state[this.statusAt];
    if (status === FAILED) return false;
    if (status === FRESH && !this.start()) return this.fail();
    for (let variable = store.take(); variable !== NONE; variable = store.take())
      for (let index = 0; index < pruners.length; index++)
        if (!pruners[index].wake(variable)) return this.fail();
    return true;
  }

  private start(): boolean {
    const { store } = this;
    store.write(this.statusAt, STARTED);
    if (this.falseConstant !== NONE) return store.fail(NONE, this.falseConstant);
    for (let variable = 0; variable < store.wordsAt.length; variable++) {
      if (store.size(variable) === 0) return store.fail(variable, NONE);
      store.enqueue(variable);
    }
    return this.starts.every((start) => start());
  }

  private fail(): false {
    this.store.write(this.statusAt, FAILED);
    return false;
  }

  /** The present state, for `restore`. It holds until an earlier one is restored. */
  mark(): number {
    const { store, statusAt } = this;
    // The queue is not restored, so changes that still wait in it must be found again.
    if (store.hasQueued && store.state[statusAt] === STARTED) store.write(statusAt, FRESH);
    return store.trailLength;
  }

  restore(mark: number): void {
    this.store.restore(mark);
  }

  /** Goes back to the state after the set-up. */
  reset(): void {
    this.store.restore(0);
    for (const counter of this.counters) counter.checks = 0;
  }
}
