// Drawing and hit-testing share this layout around the cells. From the cells outwards, each axis
// has its hull bracket, its labels, its partition band and its name; the grips lie opposite.
import { isEmpty } from '../../core/basics/bits/bitSet.ts';
import { hullOf, type Subdomain } from '../../core/basics/grid/subdomain.ts';
import {
  across,
  AXES,
  byAxis,
  COLUMNS,
  ROWS,
  type Axis,
  type Cell,
  type Line,
  type Pair,
} from '../../core/basics/grid/axes.ts';
import type { ElementSize } from '../controls/useElementSize.ts';
import { clamp } from '../../core/basics/numbers.ts';
import {
  isWithin,
  lengthOf,
  lineAt,
  middleOf,
  type Extent,
  type Slots,
  type Viewport,
} from './viewport.ts';

/** The strips beside the cells are this many rem deep. */
type Depths = Readonly<Record<'hull' | 'band' | 'name' | 'grip', number>>;
const ROOMY: Depths = { hull: 0.6, band: 1.7, name: 1.5, grip: 1.5 };
const COMPACT: Pair<Depths> = [
  { hull: 0.5, band: 1.5, name: 1.3, grip: 1.3 },
  { hull: 0.5, band: 1.1, name: 1.4, grip: 1.2 },
];
/** On a slide the grips are out of sight, and the cells get their room. */
const ON_A_SLIDE: Pair<Depths> = [
  { hull: 0.5, band: 1.5, name: 1.4, grip: 0.7 },
  { hull: 0.5, band: 1.2, name: 1.4, grip: 0.7 },
];
/** Beside small type the columns' name goes to the corner, and leaves its strip to the rows. */
const DENSE: Pair<Depths> = [
  { hull: 0.35, band: 1.15, name: 1.1, grip: 0.9 },
  { hull: 0.4, band: 0.9, name: 0, grip: 0.9 },
];
/** A matrix with more lines than this on one side is compact. */
const MOST_ROOMY_LINES = 12;
/** So is one whose room is less than this many rem both ways, as on a phone. */
const LEAST_ROOMY_SIDE = 24;
const LEAST_LABEL_DEPTH = 1.5;
/** A label needs this many ems beside its text. */
export const LABEL_PADDING = 0.9;
/** In small type, a label is cut to this many ems, unless it is a row's and there is width to spare. */
const DENSE_LABEL = 8.5;
const READABLE_CELL = 0.9;
const LARGEST_CELL = 5.5;
const LARGEST_ZOOMED_CELL = 3.5;
const FONT = { least: 0.7, long: 0.72, most: 1.1 };
/** These smaller sizes are tried in turn if they let every line have its label. */
const DENSE_FONTS = [0.7, 0.66, 0.62, 0.58, 0.55, 0.52];

const fitsLabel = (cell: number, fontSize: number): boolean => cell >= fontSize * 0.95;

export interface Layout {
  readonly rem: number;
  readonly size: Pair<number>;
  /** Cells may be drawn anywhere in this area. */
  readonly area: Pair<Extent>;
  /** Cells range from the size at which the whole matrix shows to that of the closest zoom. */
  readonly cellRange: Extent;
  readonly fontSize: number;
  readonly labelDepth: Pair<number>;
  readonly depths: Pair<Depths>;
  /** Column labels are turned upright if they do not fit flat. */
  readonly upright: boolean;
}

/** `labelWidths` are the widest label of each axis, in ems. */
export function layOut(
  { width, height, rem, leastType = 0 }: ElementSize,
  size: Pair<number>,
  labelWidths: Pair<number>,
): Layout {
  const room = [height, width];
  const isCompact =
    Math.max(...size) > MOST_ROOMY_LINES || Math.max(...room) < LEAST_ROOMY_SIDE * rem;
  const usual: Pair<Depths> = leastType ? ON_A_SLIDE : isCompact ? COMPACT : [ROOMY, ROOMY];
  const deepestLabel = (axis: Axis): number =>
    Math.min((axis === ROWS ? 0.3 : 0.24) * room[across(axis)], 13 * rem);
  const attempt = (fontSize: number, upright: boolean, depths = usual): Layout => {
    const labelDepth = byAxis((axis) => {
      const ems = axis === ROWS || upright ? labelWidths[axis] + LABEL_PADDING : 1.6;
      const deepest =
        depths === DENSE
          ? Math.max(DENSE_LABEL * fontSize, axis === ROWS ? 0.21 * width : 0)
          : deepestLabel(axis);
      return Math.max(LEAST_LABEL_DEPTH * rem, Math.min(ems * fontSize, deepest));
    });
    const area = byAxis((axis): Extent => {
      const { hull, band, name, grip } = depths[across(axis)];
      const start = labelDepth[across(axis)] + (hull + band + name) * rem;
      return [start, Math.max(start + 1, room[axis] - grip * rem)];
    });
    const fit = Math.min(
      leastType ? Infinity : LARGEST_CELL * rem,
      ...AXES.map((axis) => lengthOf(area[axis]) / size[axis]),
    );
    const cellRange: Extent = [fit, Math.max(fit, LARGEST_ZOOMED_CELL * rem)];
    return { rem, size, area, cellRange, fontSize, labelDepth, depths, upright };
  };
  const withFont = (fontSize: number, depths = usual): Layout => {
    const flat = attempt(fontSize, false, depths);
    const fitsFlat = (labelWidths[COLUMNS] + 0.15) * fontSize <= flat.cellRange[0];
    return fitsFlat ? flat : attempt(fontSize, true, depths);
  };
  const [roughCell] = attempt(FONT.least * rem, false).cellRange;
  // Long labels get smaller type before they are cut short.
  const uncut = Math.max(
    FONT.long * rem,
    deepestLabel(ROWS) / (Math.max(...labelWidths) + LABEL_PADDING),
  );
  // So do the columns' labels before they are turned upright.
  const flat = roughCell / (labelWidths[COLUMNS] + LABEL_PADDING);
  const wanted = Math.min(roughCell * 0.42, uncut, flat < FONT.long * rem ? Infinity : flat);
  const plain = withFont(clamp(wanted, FONT.least * rem, FONT.most * rem));
  const large = leastType * rem > plain.fontSize ? [withFont(leastType * rem)] : [];
  const layouts = [...large, plain, ...DENSE_FONTS.map((font) => withFont(font * rem, DENSE))];
  return layouts.find(({ cellRange, fontSize }) => fitsLabel(cellRange[0], fontSize)) ?? plain;
}

/** A camera holds the zoom and the pan. Without one, the whole matrix shows. */
export type Camera = Pick<Viewport, 'cell' | 'origin'>;

/** Returns the camera that puts a position in the middle of `area`, at the given cell size. */
export function centredOn(area: Pair<Extent>, cell: number, at: readonly number[]): Camera {
  return { cell, origin: byAxis((axis) => middleOf(area[axis]) - (at[axis] + 0.5) * cell) };
}

/** Zooms in on the hulls of a subdomain, unless the whole matrix can be read as it is. */
export function closeUp({ area, cellRange, rem }: Layout, subdomain: Subdomain): Camera | null {
  if (cellRange[0] >= READABLE_CELL * rem || subdomain.some(isEmpty)) return null;
  const hulls = subdomain.map(hullOf);
  const fits = AXES.map((axis) => lengthOf(area[axis]) / (lengthOf(hulls[axis]) + 3));
  const cell = Math.min(2 * READABLE_CELL * rem, ...fits);
  if (cell < 1.5 * cellRange[0]) return null;
  return centredOn(area, cell, hulls.map(middleOf));
}

export interface Geometry extends Layout, Viewport {
  readonly zoomed: boolean;
  /** This is true if every line has room for its own label and grip. */
  readonly fitsLabels: boolean;
}

/** Keeps the camera on the matrix, and centres an axis that fits. */
export function place(layout: Layout, camera: Camera | null, slots: Slots): Geometry {
  const { area, size, cellRange, rem } = layout;
  const cell = clamp(camera?.cell ?? 0, ...cellRange);
  // Small type grows back to the usual size as the view zooms in.
  const fontSize = Math.max(layout.fontSize, Math.min(cell * 0.6, FONT.least * rem));
  const window = byAxis((axis): Extent => {
    const length = Math.min(lengthOf(area[axis]), size[axis] * cell);
    const start = Math.round(middleOf(area[axis]) - length / 2);
    return [start, start + length];
  });
  const origin = byAxis((axis) => {
    const [start, end] = window[axis];
    return clamp(camera?.origin[axis] ?? start, end - size[axis] * cell, start);
  });
  const zoomed = cell > cellRange[0] * 1.001;
  return {
    ...layout,
    cell,
    origin,
    window,
    slots,
    zoomed,
    fontSize,
    fitsLabels: fitsLabel(cell, fontSize),
  };
}

type Strip = 'hull' | 'label' | 'band' | 'name' | 'grip';

/** Returns where one of an axis's strips lies, measured across that axis. */
export function stripOf(
  { window, rem, labelDepth, depths }: Geometry,
  axis: Axis,
  strip: Strip,
): Extent {
  const [start, end] = window[across(axis)];
  const depth = depths[axis];
  if (strip === 'grip') return [end, end + depth.grip * rem];
  const labelEdge = start - depth.hull * rem;
  const bandEdge = labelEdge - labelDepth[axis];
  const nameEdge = bandEdge - depth.band * rem;
  const strips: Record<typeof strip, Extent> = {
    hull: [labelEdge, start],
    label: [bandEdge, labelEdge],
    band: [nameEdge, bandEdge],
    name: [nameEdge - depth.name * rem, nameEdge],
  };
  return strips[strip];
}

export type Target =
  | { readonly zone: 'cell'; readonly cell: Cell }
  | ({ readonly zone: 'label' | 'grip' | 'band' } & Line);

/** `point` is [down, right]. */
export function targetAt(geometry: Geometry, point: Pair<number>): Target | null {
  const cell = byAxis((axis) => lineAt(geometry, axis, point[axis]));
  const alongside = AXES.filter((axis) => isWithin(point[axis], geometry.window[axis]));
  if (alongside.length === 2) return { zone: 'cell', cell };
  for (const axis of alongside) {
    const strip = (['hull', 'label', 'band', 'grip'] as const).find((name) =>
      isWithin(point[across(axis)], stripOf(geometry, axis, name)),
    );
    if (strip) return { zone: strip === 'hull' ? 'label' : strip, axis, position: cell[axis] };
  }
  return null;
}

export function pointIn(
  element: Element,
  { clientX, clientY }: { clientX: number; clientY: number },
): Pair<number> {
  const { left, top } = element.getBoundingClientRect();
  return [clientY - top, clientX - left];
}
