import { clamp } from '../../basics/numbers.ts';
import type { SubdomainMap } from '../../theory/subdomains/subdomainMap.ts';

const MOST_DOTS = 256;

export interface Dots {
  readonly height: number;
  readonly width: number;
  /** The point that each dot shows, row by row. */
  readonly points: Int32Array;
}

/** A dot that covers several points shows one of them, chosen so that areas keep to the counts. */
export function dotsOf({ axes: [rows, columns], kinds }: SubdomainMap): Dots {
  const [height, width] = [rows, columns].map(({ length }) => Math.min(length, MOST_DOTS));
  const [agreeing, differing, totals, faults] = [0, 1, 2, 3].map(
    () => new Int32Array(height * width),
  );
  const dotColumns = new Int32Array(columns.length).map(
    (_, column) => (column * width) / columns.length,
  );
  for (let row = 0, point = 0; row < rows.length; row++) {
    const start = Math.floor((row * height) / rows.length) * width;
    for (let column = 0; column < columns.length; column++, point++) {
      const dot = start + dotColumns[column];
      totals[dot]++;
      if (!kinds[point]) agreeing[dot] = point;
      else {
        differing[dot] = point;
        faults[dot]++;
      }
    }
  }
  // How many dots of counterexamples are still to be shown.
  let owed = 0;
  const points = totals.map((total, dot) => {
    if (faults[dot] === total) return differing[dot];
    owed += faults[dot] / total;
    if (!faults[dot] || owed <= 0) return agreeing[dot];
    owed--;
    return differing[dot];
  });
  return { height, width, points };
}

/** The point that is shown at a place, given as shares of the height and the width. */
export function dotAt({ height, width, points }: Dots, down: number, across: number): number {
  const dot = (share: number, size: number): number => clamp(Math.floor(share * size), 0, size - 1);
  return points[dot(down, height) * width + dot(across, width)];
}
