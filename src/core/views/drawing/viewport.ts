// A viewport places cells, on screen or on paper. Axis 0, the rows, runs down; axis 1 runs right.
import {
  across,
  AXES,
  COLUMNS,
  pairOn,
  ROWS,
  type Axis,
  type Cell,
  type Pair,
} from '../../basics/grid/axes.ts';
import { clamp } from '../../basics/numbers.ts';
import type { Box, Point } from './drawing.ts';
import type { Slots } from './transition.ts';

/** An extent reaches from one pixel offset to another. */
export type Extent = readonly [number, number];

/** Between cells of fewer pixels than this, a gap would hide more than it shows. */
export const SMALLEST_SEPARATE_CELL = 5;
/** A mark on one cell has at least this many pixels each way. */
export const SMALLEST_MARK = 11;

export interface Viewport {
  /** A cell's side has this many pixels. */
  readonly cell: number;
  readonly size: Pair<number>;
  /** The first line starts here, whether it is in view or not. */
  readonly origin: Pair<number>;
  /** Only this part of the picture shows cells. */
  readonly window: Pair<Extent>;
  readonly slots: Slots;
  /** A zoom over many cells is drawn as a draft, without labels and digits. */
  readonly isDraft?: boolean;
}

export const lengthOf = ([start, end]: Extent): number => end - start;
export const middleOf = ([start, end]: Extent): number => (start + end) / 2;

export const isWithin = (offset: number, [start, end]: Extent): boolean =>
  start <= offset && offset < end;

export const clipped = ([start, end]: Extent, [from, to]: Extent): Extent => [
  clamp(start, from, to),
  clamp(end, from, to),
];

/** Widens an extent about its middle, so that a mark on a tiny cell can still be seen. */
export function atLeast(extent: Extent, length: number): Extent {
  const extra = Math.max(0, length - lengthOf(extent)) / 2;
  return [extent[0] - extra, extent[1] + extra];
}

export function boxOf(axis: Axis, along: Extent, sideways: Extent): Box {
  const [down, right] = pairOn(axis, along, sideways);
  return { x: right[0], y: down[0], width: lengthOf(right), height: lengthOf(down) };
}

export function pointOn(axis: Axis, along: number, sideways: number): Point {
  const [y, x] = pairOn(axis, along, sideways);
  return { x, y };
}

export const windowBox = ({ window }: Viewport): Box => boxOf(ROWS, window[ROWS], window[COLUMNS]);

export function lineExtent(
  { cell, origin, slots }: Viewport,
  axis: Axis,
  position: number,
): Extent {
  const start = origin[axis] + (slots[axis]?.[position] ?? position) * cell;
  return [start, start + cell];
}

export const lineMiddle = (viewport: Viewport, axis: Axis, position: number): number =>
  middleOf(lineExtent(viewport, axis, position));

export const cellBox = (viewport: Viewport, [row, column]: Cell, least = 0): Box =>
  boxOf(
    ROWS,
    atLeast(lineExtent(viewport, ROWS, row), least),
    atLeast(lineExtent(viewport, COLUMNS, column), least),
  );

/** Returns the line nearest to a pixel offset. */
export const lineAt = ({ cell, origin, size }: Viewport, axis: Axis, offset: number): number =>
  clamp(Math.floor((offset - origin[axis]) / cell), 0, size[axis] - 1);

export function visibleLines(viewport: Viewport, axis: Axis): number[] {
  const [from, to] = viewport.window[axis];
  const [first, last] = viewport.slots[axis]
    ? [0, viewport.size[axis] - 1]
    : [lineAt(viewport, axis, from), lineAt(viewport, axis, to)];
  const lines: number[] = [];
  for (let position = first; position <= last; position++) {
    const start =
      viewport.origin[axis] + (viewport.slots[axis]?.[position] ?? position) * viewport.cell;
    if (start + viewport.cell > from + 0.01 && start < to - 0.01) lines.push(position);
  }
  return lines;
}

export interface Stretch {
  /** The stretch starts with this line. */
  readonly position: number;
  readonly extent: Extent;
}

/** Fills as many whole pixels as the included lines would, and at least one for a lone line. */
function pixelStretches(
  { cell, origin, window, slots, size }: Viewport,
  axis: Axis,
  isIncluded: (position: number) => boolean,
): Stretch[] {
  const [from, to] = window[axis];
  const [included, total, firsts] = [0, 1, 2].map(() => new Int32Array(Math.ceil(to - from)));
  for (let position = 0; position < size[axis]; position++) {
    const pixel = Math.floor(
      origin[axis] + ((slots[axis]?.[position] ?? position) + 0.5) * cell - from,
    );
    if (pixel < 0 || pixel >= total.length) continue;
    total[pixel]++;
    if (isIncluded(position) && !included[pixel]++) firsts[pixel] = position;
  }
  const stretches: { position: number; extent: [number, number] }[] = [];
  let remainder = 0;
  for (let pixel = 0; pixel < total.length; pixel++) {
    if (!included[pixel]) remainder = 0;
    else remainder += included[pixel] / total[pixel];
    if (remainder <= 0) continue;
    remainder--;
    const [previous, end] = [stretches.at(-1), Math.min(to, from + pixel + 1)];
    if (previous?.extent[1] === from + pixel) previous.extent[1] = end;
    else stretches.push({ position: firsts[pixel], extent: [from + pixel, end] });
  }
  return stretches;
}

/** Joins the visible lines that pass `isIncluded` where they touch, clipped to the window. */
export function stretchesOf(
  viewport: Viewport,
  axis: Axis,
  isIncluded: (position: number) => boolean,
): Stretch[] {
  if (viewport.cell < 1) return pixelStretches(viewport, axis, isIncluded);
  const stretches: Stretch[] = [];
  for (const position of visibleLines(viewport, axis).filter(isIncluded)) {
    const extent = clipped(lineExtent(viewport, axis, position), viewport.window[axis]);
    const previous = stretches.at(-1);
    if (previous && Math.abs(previous.extent[1] - extent[0]) < 0.001) {
      stretches[stretches.length - 1] = { ...previous, extent: [previous.extent[0], extent[1]] };
    } else {
      stretches.push({ position, extent });
    }
  }
  return stretches;
}

/** The stretches of the included lines, each reaching over `sideways`. */
export const boxesAlong = (
  viewport: Viewport,
  axis: Axis,
  isIncluded: (position: number) => boolean,
  sideways: Extent,
): Box[] =>
  stretchesOf(viewport, axis, isIncluded).map(({ extent }) => boxOf(axis, extent, sideways));

/** Whole rows and columns. They reach a little past the cells, over the staircases' outlines. */
export const lineBoxes = (
  viewport: Viewport,
  isIncluded: (axis: Axis, position: number) => boolean,
): Box[] =>
  AXES.flatMap((axis) => {
    const [start, end] = viewport.window[across(axis)];
    return boxesAlong(viewport, axis, (line) => isIncluded(axis, line), [start - 2, end + 2]);
  });
