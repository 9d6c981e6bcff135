// BC in each constraint's own working order, which by Theorems 1 and 2 prunes as AC does.
//
// On a staircase, the values of the target that are still supported can be read off the line of one
// bound of the source. So an arc watches that bound, and does nothing until it is removed.
import { recordsBySource, type MatrixArc } from './layout.ts';
import {
  BITS,
  LINE,
  ONES,
  RUN_BITS,
  RUN_END,
  STEP_FIELDS,
  WORD,
  ZEROS,
  type Walk,
} from './ownOrder.ts';
import { firstWordOf, lastWordOf, SIZE, SPAN, type Pruner, type Store } from './store.ts';

// The fields of a watch's record.
const WAKING_SIZE = 0;
const TARGET = 1;
const CONSTRAINT = 2;
const JUMPS_AT = 3;
const FIELDS = 4;

/** One bound of an arc's source. */
export interface Watch {
  readonly source: number;
  readonly arc: MatrixArc;
  readonly walk: Walk;
}

/** A source with more values than any line has zeros supports every value, so later watches can be passed over. */
export const byWakingSize = (watches: readonly Watch[]): Watch[] =>
  watches.toSorted((one, other) => other.arc.targetSide.mostZeros - one.arc.targetSide.mostZeros);

/** It takes the values without a support to be gone. */
export class BoundPruner implements Pruner {
  private readonly watches: Int32Array;
  /** For each variable, the number of its first watch. */
  private readonly watchesFrom: Int32Array;
  /** Where the store has the step that each watch has reached. */
  private readonly stepsAt: number;

  /** A source with at most `leftToWords` values is left to another pruner. */
  constructor(
    private readonly store: Store,
    private readonly words: Int32Array,
    private readonly steps: Int32Array,
    watches: readonly Watch[],
    private readonly leftToWords: number,
  ) {
    const variables = store.wordsAt.length;
    const sorted = byWakingSize(watches);
    const firstSteps = recordsBySource(variables, sorted, 1, ({ walk }) => [walk.firstStep]);
    this.watches = recordsBySource(variables, sorted, FIELDS, ({ arc, walk }) => [
      arc.targetSide.mostZeros,
      arc.target,
      arc.constraint,
      walk.jumpsAt,
    ]).fields;
    this.watchesFrom = firstSteps.from;
    this.stepsAt = store.extend(firstSteps.fields);
  }

  wake(source: number): boolean {
    const { store, steps, watches, stepsAt } = this;
    const { state } = store;
    const at = store.wordsAt[source];
    const size = state[at + SIZE];
    if (size <= this.leftToWords) return true;
    const end = this.watchesFrom[source + 1];
    for (let watch = this.watchesFrom[source]; watch < end; watch++) {
      const record = FIELDS * watch;
      if (size > watches[record + WAKING_SIZE]) break;
      const before = state[stepsAt + watch];
      if ((state[at + steps[before + WORD]] & steps[before + BITS]) !== 0) continue;
      // No step outside the source's span has a value left.
      const jumps = watches[record + JUMPS_AT];
      let step = Math.max(
        before,
        steps[jumps + 2 * firstWordOf(state[at + SPAN])],
        steps[jumps + 2 * lastWordOf(state[at + SPAN]) + 1],
      );
      while ((state[at + steps[step + WORD]] & steps[step + RUN_BITS]) === 0)
        step = steps[step + RUN_END];
      const kept = state[at + steps[step + WORD]];
      while ((kept & steps[step + BITS]) === 0) step += STEP_FIELDS;
      store.write(stepsAt + watch, step);
      const line = steps[step + LINE];
      if (line === steps[before + LINE]) continue;
      // What goes was a 1 in the former bound's line, and is a 0 in this one's.
      const ones = steps[before + ONES];
      const zeros = steps[step + ZEROS];
      const lost = store.keepOnly(
        watches[record + TARGET],
        this.words,
        line,
        Math.max(firstWordOf(ones), firstWordOf(zeros)),
        Math.min(lastWordOf(ones), lastWordOf(zeros)),
      );
      if (lost !== 0 && !store.shrink(watches[record + TARGET], lost, watches[record + CONSTRAINT]))
        return false;
    }
    return true;
  }

  /** Whether a slot that was written is a watch's, which is now in another class than at `before`. */
  hasChangedClass(slot: number, before: number): boolean {
    const { steps, store } = this;
    return slot >= this.stepsAt && steps[before + LINE] !== steps[store.state[slot] + LINE];
  }
}

/**
 * Counts one check for each test of a threshold: one for each value that fails, and one for the value
 * at which a bound's move to another class stops. It reads them from the trail afterwards.
 */
export class CountingBoundPruner implements Pruner {
  checks = 0;
  private readonly isSize: Uint8Array;
  private readonly sizesBefore = new Map<number, number>();

  constructor(
    private readonly store: Store,
    private readonly pruner: BoundPruner,
    private readonly removeUnsupported: () => boolean,
  ) {
    this.isSize = new Uint8Array(store.state.length);
    for (const at of store.wordsAt) this.isSize[at + SIZE] = 1;
  }

  start(): boolean {
    return this.counted(this.removeUnsupported);
  }

  wake(variable: number): boolean {
    return this.counted(() => this.pruner.wake(variable));
  }

  private counted(prune: () => boolean): boolean {
    const { store, sizesBefore } = this;
    const from = store.trailLength;
    const isAlive = prune();
    const { trail, state } = store;
    for (let at = store.trailLength - 2; at >= from; at -= 2) {
      if (this.isSize[trail[at]]) sizesBefore.set(trail[at], trail[at + 1]);
      else if (this.pruner.hasChangedClass(trail[at], trail[at + 1])) this.checks++;
    }
    for (const [slot, size] of sizesBefore) this.checks += size - state[slot];
    sizesBefore.clear();
    return isAlive;
  }
}
