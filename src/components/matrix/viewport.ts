// Where cells are on screen. Axis 0, the rows, runs down; axis 1, the columns, runs right.
import type { Box } from '../../core/figure/drawing.ts';
import {
  COLUMNS,
  pairOn,
  ROWS,
  type Axis,
  type Cell,
  type Pair,
} from '../../core/relation/axes.ts';

/** From one pixel offset to another. */
export type Extent = readonly [number, number];

/** For each axis: where each position is drawn while lines slide, or null when all are in place. */
export type Slots = Pair<readonly number[] | null>;
export const AT_REST: Slots = [null, null];

/** In pixels. Below this, cells are a texture: a gap between them would hide more than it shows. */
export const SMALLEST_SEPARATE_CELL = 5;

export interface Viewport {
  /** The side of one cell. */
  readonly cell: number;
  readonly size: Pair<number>;
  /** Where the first line starts, in view or not. */
  readonly origin: Pair<number>;
  /** The part of the screen that shows cells. */
  readonly window: Pair<Extent>;
  readonly slots: Slots;
  /** Set during a zoom over many cells, when there is no time for labels and digits. */
  readonly isHurried?: boolean;
}

export const clamp = (value: number, lowest: number, highest: number): number =>
  Math.min(highest, Math.max(lowest, value));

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

export const boxStyle = ({
  x,
  y,
  width,
  height,
}: Box): Record<'left' | 'top' | 'width' | 'height', number> => ({
  left: x,
  top: y,
  width,
  height,
});

export const boxPath = ({ x, y, width, height }: Box): string =>
  `M${x},${y}h${width}v${height}h${-width}z`;

export const windowBox = ({ window }: Viewport): Box => boxOf(ROWS, window[ROWS], window[COLUMNS]);

export function lineExtent(
  { cell, origin, slots }: Viewport,
  axis: Axis,
  position: number,
): Extent {
  const start = origin[axis] + (slots[axis]?.[position] ?? position) * cell;
  return [start, start + cell];
}

export const cellBox = (viewport: Viewport, [row, column]: Cell, least = 0): Box =>
  boxOf(
    ROWS,
    atLeast(lineExtent(viewport, ROWS, row), least),
    atLeast(lineExtent(viewport, COLUMNS, column), least),
  );

/** The line nearest to a pixel offset. */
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
  /** The first line of the run. */
  readonly position: number;
  readonly extent: Extent;
}

/** Whole pixels, as many as the included lines would fill, and at least one for a lone line. */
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
  const runs: { position: number; extent: [number, number] }[] = [];
  let owed = 0;
  for (let pixel = 0; pixel < total.length; pixel++) {
    if (!included[pixel]) owed = 0;
    else owed += included[pixel] / total[pixel];
    if (owed <= 0) continue;
    owed--;
    const [previous, end] = [runs.at(-1), Math.min(to, from + pixel + 1)];
    if (previous?.extent[1] === from + pixel) previous.extent[1] = end;
    else runs.push({ position: firsts[pixel], extent: [from + pixel, end] });
  }
  return runs;
}

/** The visible lines that pass `isIncluded`, merged where they touch and clipped to the window. */
export function stretchesOf(
  viewport: Viewport,
  axis: Axis,
  isIncluded: (position: number) => boolean,
): Stretch[] {
  if (viewport.cell < 1) return pixelStretches(viewport, axis, isIncluded);
  const runs: Stretch[] = [];
  for (const position of visibleLines(viewport, axis).filter(isIncluded)) {
    const extent = clipped(lineExtent(viewport, axis, position), viewport.window[axis]);
    const previous = runs.at(-1);
    if (previous && Math.abs(previous.extent[1] - extent[0]) < 0.001) {
      runs[runs.length - 1] = { ...previous, extent: [previous.extent[0], extent[1]] };
    } else {
      runs.push({ position, extent });
    }
  }
  return runs;
}
