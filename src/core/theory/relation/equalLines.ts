import { areEqual, hash, members } from '../../basics/bits/bitSet.ts';
import type { Axis } from '../../basics/grid/axes.ts';
import type { SupportedGrid } from './support.ts';

/** The supported lines of one axis, grouped where they are equal, in order of first appearance. */
export function equalLineClasses({ ones, supported }: SupportedGrid, axis: Axis): number[][] {
  const lines = ones[axis];
  const classes: number[][] = [];
  const buckets = new Map<number, number[][]>();
  for (const line of members(supported[axis])) {
    const key = hash(lines[line]);
    const bucket = buckets.get(key) ?? [];
    const twins = bucket.find(([sample]) => areEqual(lines[sample], lines[line]));
    if (twins) {
      twins.push(line);
    } else {
      const fresh = [line];
      classes.push(fresh);
      buckets.set(key, [...bucket, fresh]);
    }
  }
  return classes;
}
