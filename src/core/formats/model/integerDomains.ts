import { remembered } from '../../basics/remembered.ts';
import { checkLimit, LIMITS } from '../../problem/limits.ts';
import type { Variable } from '../../problem/problem.ts';
import { range } from '../../basics/numbers.ts';

export type Interval = readonly [lowest: number, highest: number];
export type Domain = Pick<Variable, 'labels' | 'order'>;

/** Rising, and without overlaps. */
function merged(intervals: readonly Interval[]): Interval[] {
  const parts: [number, number][] = [];
  for (const [lowest, highest] of intervals.toSorted(([one], [other]) => one - other)) {
    const last = parts.at(-1);
    if (last && lowest <= last[1]) last[1] = Math.max(last[1], highest);
    else parts.push([lowest, highest]);
  }
  return parts;
}

export const countIntegers = (intervals: readonly Interval[]): number =>
  merged(intervals).reduce((sum, [lowest, highest]) => sum + (highest - lowest + 1), 0);

/** The values in any of the intervals, from the least. */
export const integerLabels = (intervals: readonly Interval[]): string[] =>
  merged(intervals).flatMap(([lowest, highest]) =>
    range(highest - lowest + 1).map((step) => String(lowest + step)),
  );

/** For the sizes of all variables, before any is built. One that is too wide is not read at all. */
export function checkAllValues(sizes: readonly number[]): void {
  const read = sizes.filter((size) => size <= LIMITS.values);
  checkLimit(
    'allValues',
    read.reduce((sum, size) => sum + size, 0),
  );
}

/** Builds each distinct domain of a network once. */
export class IntegerDomains {
  private readonly known = new Map<string, Domain>();

  /** Past the limit for one variable it throws, with no place. */
  of(intervals: readonly Interval[]): Domain {
    return remembered(this.known, intervals.join(' '), () => {
      const size = countIntegers(intervals);
      checkLimit('values', size);
      return { labels: integerLabels(intervals), order: range(size) };
    });
  }
}
