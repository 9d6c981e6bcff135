import type { Reordering } from './reorder.ts';

/** Halving keeps the factors of similar size, which big multiplications need to be quick. */
function product(from: number, to: number): bigint {
  if (from >= to) return BigInt(to);
  const middle = (from + to) >>> 1;
  return product(from, middle) * product(middle + 1, to);
}

/** Lemma 4: how many orders of the supported values work. */
export function countWorkingOrders(reordering: Reordering | null): bigint {
  if (!reordering) return 0n;
  let total = 1n;
  for (const classes of reordering.classes) {
    for (const lines of classes) total *= product(1, lines.length);
    if (classes.length > 1) total *= 2n;
  }
  return total;
}
