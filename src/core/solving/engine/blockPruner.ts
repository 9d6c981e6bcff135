// Own-order BC where the zeros are one block and both domains fit two words. The source then has two
// classes, and its bound has reached the second exactly when no value of the first is left.
import { NONE } from '../../basics/bits/bitSet.ts';
import { byWakingSize, type Watch } from './boundPruner.ts';
import { recordsBySource } from './layout.ts';
import { BITS, LINE, STEP_FIELDS, WORD } from './ownOrder.ts';
import { SIZE, type Pruner, type Store } from './store.ts';

// The fields of an arc's record.
const WAKING_SIZE = 0;
/** Two words: the source's values outside the block. */
const OUTSIDE = 1;
const TARGET_AT = 3;
/** Two words: the target's values inside it. */
const INSIDE = 4;
const TARGET = 6;
const CONSTRAINT = 7;
const FIELDS = 8;

/** Whether these watches, which are all those of a link, suit this pruner. */
export const isSmallBlock = (watches: readonly Watch[]): boolean =>
  watches.length <= 2 &&
  watches.every(({ arc, walk }) => walk.classes === 2 && arc.sourceSide.size <= 64);

/** It keeps no state, and its records hold all that it reads. It takes the values without a support to be gone. */
export class BlockPruner implements Pruner {
  private readonly arcs: Int32Array;
  private readonly arcsFrom: Int32Array;

  constructor(
    private readonly store: Store,
    words: Int32Array,
    steps: Int32Array,
    watches: readonly Watch[],
  ) {
    const { wordsAt, wordCounts } = store;
    const records = recordsBySource(
      wordsAt.length,
      byWakingSize(watches),
      FIELDS,
      ({ arc, walk }) => {
        const outside = [0, 0];
        let step = walk.firstStep;
        for (; steps[step + LINE] === NONE; step += STEP_FIELDS)
          outside[steps[step + WORD]] = steps[step + BITS];
        const line = steps[step + LINE];
        return [
          arc.targetSide.mostZeros,
          outside[0],
          outside[1],
          wordsAt[arc.target],
          ~words[line],
          wordCounts[arc.target] > 1 ? ~words[line + 1] : 0,
          arc.target,
          arc.constraint,
        ];
      },
    );
    this.arcs = records.fields;
    this.arcsFrom = records.from;
  }

  wake(source: number): boolean {
    const { store, arcs } = this;
    const { state } = store;
    const sourceAt = store.wordsAt[source];
    const size = state[sourceAt + SIZE];
    // A domain of one word is followed by another slot of the state, which the records mask out.
    const low = state[sourceAt];
    const high = state[sourceAt + 1];
    const end = this.arcsFrom[source + 1];
    for (
      let arc = this.arcsFrom[source];
      arc < end && size <= arcs[arc + WAKING_SIZE];
      arc += FIELDS
    ) {
      const outside = (low & arcs[arc + OUTSIDE]) | (high & arcs[arc + OUTSIDE + 1]);
      const at = arcs[arc + TARGET_AT];
      const lowLoss = state[at] & arcs[arc + INSIDE];
      const highLoss = state[at + 1] & arcs[arc + INSIDE + 1];
      // One branch that is seldom taken is cheaper than two that cannot be foreseen.
      if (((lowLoss | highLoss) & -(Math.clz32(outside) >> 5)) === 0) continue;
      let lost = 0;
      if (lowLoss !== 0) lost += store.clear(at, lowLoss);
      if (highLoss !== 0) lost += store.clear(at + 1, highLoss);
      if (!store.shrink(arcs[arc + TARGET], lost, arcs[arc + CONSTRAINT])) return false;
    }
    return true;
  }
}
