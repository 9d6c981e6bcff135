// A fast path for one matrix, with no network, queue or record. Tests hold it to the Propagator.
import { isEmpty, NONE, remove } from '../../basics/bits/bitSet.ts';
import { across, byAxis, COLUMNS, ROWS, type Axis } from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { hullOf, type Span, type Subdomain } from '../../basics/grid/subdomain.ts';
import { acceptsHoles, type Level } from './levels.ts';
import { findSupport, testValues } from './revisers.ts';

function revise(grid: Grid, kept: Subdomain, axis: Axis, level: Level): void {
  const others = kept[across(axis)];
  const hull = hullOf(others);
  testValues(kept[axis], level, (value) => {
    const isSupported = findSupport(grid[axis][value], others, hull, level) !== NONE;
    if (!isSupported) remove(kept[axis], value);
    return isSupported;
  });
}

const areSameSpan = (one: Span, other: Span): boolean => one[0] === other[0] && one[1] === other[1];

/** Definition 1: what `level` leaves of a subdomain, or null on a wipe-out. */
export function closure(grid: Grid, subdomain: Subdomain, level: Level): Subdomain | null {
  if (subdomain.some(isEmpty)) return null;
  const kept = byAxis((axis) => subdomain[axis].slice());
  const queue: Axis[] = [ROWS, COLUMNS];
  for (let axis = queue.shift(); axis !== undefined; axis = queue.shift()) {
    const hull = hullOf(kept[axis]);
    revise(grid, kept, axis, level);
    if (isEmpty(kept[axis])) return null;
    // What AC removes supported no kept value. But a hull that shrinks may shed a supporting hole.
    const mayHaveLostSupport = acceptsHoles(level) && !areSameSpan(hull, hullOf(kept[axis]));
    if (mayHaveLostSupport && queue.length === 0) queue.push(across(axis));
  }
  return kept;
}
