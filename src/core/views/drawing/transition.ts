import { AXES, byAxis, COLUMNS, ROWS, type Axis, type Pair } from '../../basics/grid/axes.ts';
import { clamp } from '../../basics/numbers.ts';
import type { AxisScene } from './scene.ts';

/** A line's slot is the fractional position at which it is drawn. An axis at rest has null. */
export type Slots = Pair<readonly number[] | null>;
export const AT_REST: Slots = [null, null];

const easeCubicInOut = (share: number): number =>
  share < 0.5 ? 4 * share ** 3 : 1 - 4 * (1 - share) ** 3;

/** These durations are in milliseconds. */
const DURATION = { oneLine: 140, manyLines: 850, overlap: 100 };

/** A transition moves lines from where they were drawn to their new positions. */
export interface Transition {
  readonly from: Slots;
  /** Each axis has a start and an end time. Rows go first, so that the eye can follow one. */
  readonly timing: Pair<readonly [number, number]>;
  readonly duration: number;
}

export type Axes = Pair<Pick<AxisScene, 'variable' | 'labels'>>;

export const haveSameOrder = (one: Axes, other: Axes): boolean =>
  AXES.every(
    (axis) =>
      one[axis].labels.length === other[axis].labels.length &&
      one[axis].labels.every((label, position) => label === other[axis].labels[position]),
  );

/** Returns null unless the axis shows the same values as before, in other places. */
function formerSlots(before: Axes, drawn: Slots, after: Axes, axis: Axis): number[] | null {
  const [old, now] = [before[axis], after[axis]];
  if (old.variable !== now.variable || old.labels.length !== now.labels.length) return null;
  if (old.labels === now.labels && !drawn[axis]) return null;
  const positions = new Map<string, number>();
  old.labels.forEach((label, position) =>
    positions.set(label, drawn[axis]?.[position] ?? position),
  );
  const from = now.labels.map((label, position) => positions.get(label) ?? position);
  return from.some((slot, position) => slot !== position) ? from : null;
}

export function planTransition(before: Axes, drawn: Slots, after: Axes): Transition | null {
  const from = byAxis((axis) => formerSlots(before, drawn, after, axis));
  if (!from[ROWS] && !from[COLUMNS]) return null;
  const lengths = byAxis((axis) => {
    const slots = drawn[axis] ? formerSlots(before, AT_REST, after, axis) : from[axis];
    if (!slots) return from[axis] ? DURATION.oneLine : 0;
    const moved = slots.filter((slot, position) => Math.abs(slot - position) > 1).length;
    return moved > 1 ? DURATION.manyLines : DURATION.oneLine;
  });
  const columnStart = Math.max(0, lengths[ROWS] - DURATION.overlap);
  const timing = [
    [0, lengths[ROWS]],
    [columnStart, columnStart + lengths[COLUMNS]],
  ] as const;
  return { from, timing, duration: Math.max(timing[ROWS][1], timing[COLUMNS][1]) };
}

/** Tells whether the whole matrix is being rearranged, rather than one line moved. */
export const movesManyLines = (transition: Transition | null): boolean =>
  transition !== null && transition.duration >= DURATION.manyLines;

export function slotsAt(transition: Transition | null, elapsed: number): Slots {
  if (!transition || elapsed >= transition.duration) return AT_REST;
  return byAxis((axis) => {
    const [start, end] = transition.timing[axis];
    if (elapsed >= end) return null;
    const progress = easeCubicInOut(clamp((elapsed - start) / (end - start), 0, 1));
    return (
      transition.from[axis]?.map((slot, position) => slot + (position - slot) * progress) ?? null
    );
  });
}
