// The subdomains that a search compares orders on: only those on which AC removes something.
import { lowestBit } from '../../basics/bits/bitSet.ts';
import type { Random } from '../../basics/random/random.ts';
import { range } from '../../basics/numbers.ts';
import { BATCH_SIZE, prunedValues, type Batch, type Batches } from './batch.ts';

/** Packs the pruned subdomains of one batch after another, until `fill` declines or `most` are full. */
function packPruned(
  batches: Batches,
  most: number,
  fill: (batch: Batch, index: number) => boolean,
): Batch[] {
  const source = batches.blank();
  const packed: Batch[] = [];
  let taken = 0;
  for (let index = 0; taken < most * BATCH_SIZE && fill(source, index); index++) {
    let bits = source.pruned.reduce((some, value) => some | source.removed[value], 0);
    for (; bits && taken < most * BATCH_SIZE; bits &= bits - 1, taken++) {
      if (taken % BATCH_SIZE === 0) packed.push(batches.blank());
      const { kept, removed } = packed[packed.length - 1];
      const [from, to] = [lowestBit(bits), taken % BATCH_SIZE];
      for (let value = 0; value < kept.length; value++)
        kept[value] |= ((source.kept[value] >>> from) & 1) << to;
      for (const value of source.pruned)
        removed[value] |= ((source.removed[value] >>> from) & 1) << to;
    }
  }
  return packed.map((batch) => ({ ...batch, pruned: prunedValues(batch.removed) }));
}

export const allPruned = (batches: Batches): Batch[] =>
  packPruned(batches, Infinity, (batch, index) => {
    if (index < batches.count) batches.enumerate(batch, index);
    return index < batches.count;
  });

/** Up to `most` batches of random ones, as far as `draws` batches yield them. */
export function somePruned(batches: Batches, most: number, draws: number, random: Random): Batch[] {
  const turns = range(batches.values);
  return packPruned(batches, most, (batch, index) => {
    batches.draw(batch, random, turns);
    return index < draws;
  });
}
