import type { OrderedClasses } from './zeroClasses.ts';

/**
 * How many more pairs of lines would swap if the classes were laid out forwards rather than
 * backwards. Negative means that forwards is closer to the current order.
 */
export function forwardSurplus(classes: OrderedClasses, size: number): number {
  const seen = new Int32Array(size + 1); // A Fenwick tree over the lines of earlier classes.
  let seenCount = 0;
  let surplus = 0;
  for (const lines of classes) {
    for (const line of lines) {
      let before = 0;
      for (let node = line; node > 0; node &= node - 1) before += seen[node];
      surplus += seenCount - 2 * before;
    }
    for (const line of lines) {
      for (let node = line + 1; node <= size; node += node & -node) seen[node]++;
    }
    seenCount += lines.length;
  }
  return surplus;
}
