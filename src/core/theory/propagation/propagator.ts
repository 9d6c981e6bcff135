import { first, last, type BitSet } from '../../basics/bits/bitSet.ts';
import type { Network } from '../../problem/network/network.ts';
import { DomainStore } from './domainStore.ts';
import { acceptsHoles, testsOnlyBounds, type Level } from './levels.ts';
import { reviserOf, type ArcTestListener, type Reviser } from './revisers.ts';

export const NO_ARC = -1;

/** A queue of arcs, revised first in, first out, until none can prune. */
export class Propagator {
  readonly domains: DomainStore;
  /** Hears of each arc that joins the queue. */
  onEnqueue?: (arc: number) => void;
  private readonly revisers: readonly Reviser[];
  private readonly isQueued: Uint8Array;
  private queue: number[] = [];
  private head = 0;

  constructor(
    readonly network: Network,
    start: readonly BitSet[],
    private readonly level: Level,
  ) {
    this.domains = new DomainStore(start);
    this.isQueued = new Uint8Array(network.arcs.length);
    this.revisers = network.problem.constraints.map((_, constraint) =>
      reviserOf(network, constraint, level, this.domains),
    );
  }

  private enqueue(arc: number): void {
    if (this.isQueued[arc]) return;
    this.isQueued[arc] = 1;
    this.queue.push(arc);
    this.onEnqueue?.(arc);
  }

  /** Queues every arc. False if there is nothing to prune: a domain is empty, or a constant is false. */
  start(): boolean {
    const isFalse = this.network.problem.constraints.some(
      ({ scope, relation }) =>
        !scope.length && relation.kind === 'table' && !relation.tuples.length,
    );
    if (isFalse || this.domains.sizes.includes(0)) return false;
    this.network.arcs.forEach((_, arc) => this.enqueue(arc));
    return true;
  }

  /** Takes the first arc from the queue, or the one asked for. NO_ARC when there is none. */
  take(wanted = NO_ARC): number {
    if (wanted !== NO_ARC && this.isQueued[wanted])
      this.queue.splice(this.queue.indexOf(wanted, this.head), 1);
    const arc =
      wanted !== NO_ARC ? wanted : this.head < this.queue.length ? this.queue[this.head++] : NO_ARC;
    if (arc !== NO_ARC) this.isQueued[arc] = 0;
    return arc;
  }

  private wake(variable: number, haveBoundsMoved: boolean, cause: number): void {
    const { arcs, arcsOn, firstArcs } = this.network;
    for (const arc of arcsOn[variable]) {
      // What AC removes supported nothing in the same constraint. BC and RC look only at hulls.
      if (acceptsHoles(this.level) ? !haveBoundsMoved : arc === cause) continue;
      const { constraint } = arcs[arc];
      const end = firstArcs[constraint + 1] ?? arcs.length;
      for (let sibling = firstArcs[constraint]; sibling < end; sibling++) {
        // BC must also test a new bound of the variable itself.
        if (sibling !== arc || (testsOnlyBounds(this.level) && arc !== cause))
          this.enqueue(sibling);
      }
    }
  }

  private followUp(variable: number, before: number, cause: number): boolean {
    const { sets, sizes, removals } = this.domains;
    if (removals.length === before) return true;
    if (!sizes[variable]) return false;
    const [lowest, highest] = [first(sets[variable]), last(sets[variable])];
    let haveBoundsMoved = false;
    for (let at = before + 1; at < removals.length; at += 2)
      haveBoundsMoved ||= removals[at] < lowest || removals[at] > highest;
    this.wake(variable, haveBoundsMoved, cause);
    return true;
  }

  revise(arc: number, onTest?: ArcTestListener): boolean {
    const { constraint, place, variable } = this.network.arcs[arc];
    const before = this.domains.removals.length;
    this.revisers[constraint].revise(place, onTest);
    return this.followUp(variable, before, arc);
  }

  /** Revises until the queue is empty, or empties it on a wipe-out and gives false. */
  settle(): boolean {
    let isAlive = true;
    for (let arc = this.take(); arc !== NO_ARC; arc = this.take()) isAlive &&= this.revise(arc);
    [this.queue, this.head] = [[], 0];
    return isAlive;
  }
}

/** Definition 1: what a level leaves of a subdomain, with its removals; null on a wipe-out. */
export function networkClosure(
  network: Network,
  start: readonly BitSet[],
  level: Level,
): DomainStore | null {
  const propagator = new Propagator(network, start, level);
  return propagator.start() && propagator.settle() ? propagator.domains : null;
}
