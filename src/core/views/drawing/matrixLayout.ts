// Where the cells and labels of a matrix go on paper.
import { count } from '../../basics/bits/bitSet.ts';
import { across, byAxis, COLUMNS, ROWS, type Axis, type Pair } from '../../basics/grid/axes.ts';
import type { Scene } from './scene.ts';
import { labelShortener } from './shortLabels.ts';
import { textWidth, widestText } from './textWidth.ts';
import { AT_REST } from './transition.ts';
import type { Viewport } from './viewport.ts';

export const CELL = { largest: 36, leastWithDigits: 18, leastWithLabels: 10, smallest: 0.1 };
/** Without labels a smaller matrix says as much, and leaves the bands readable on a page. */
const SIDE = { withLabels: 900, without: 540 };
export const DEPTH = { margin: 6, name: 26, band: 26, gap: 7, hull: 14 };
/** A label is cut to this many ems. */
const WIDEST_LABEL = 24;
const TICK_SIZE = 10;
/** The room for the line that says what the parts' names mean. */
export const KEY = { width: 250, height: 22 };

export interface LayoutOptions {
  /** Leaves room for hulls between the labels and the cells. */
  readonly hasHulls?: boolean;
  /** Leaves room for any order of the lines and for any bands, so that the cells never shift. */
  readonly isSteady?: boolean;
  readonly largestCell?: number;
}

export interface MatrixLayout extends Viewport {
  /** From the labels to the cells. */
  readonly gap: number;
  /** One line in so many is named. */
  readonly stride: number;
  readonly fontSize: number;
  /** Whether the labels of the columns read from bottom to top. */
  readonly upright: boolean;
  readonly names: readonly string[];
  readonly nameMiddle: Pair<number>;
  readonly width: number;
  readonly height: number;
}

/** The stretches over which `keyOf` stays the same. */
export function stretches<T>(
  size: number,
  keyOf: (index: number) => T,
): { key: T; start: number; length: number }[] {
  const found: { key: T; start: number; length: number }[] = [];
  for (let index = 0; index < size; index++) {
    const [key, last] = [keyOf(index), found.at(-1)];
    if (last && last.key === key) last.length++;
    else found.push({ key, start: index, length: 1 });
  }
  return found;
}

export function shortened(labels: readonly string[], ems = WIDEST_LABEL): string[] {
  const onOneLine = labels.map((label) => label.replace(/\s+/g, ' '));
  return onOneLine.map(labelShortener(onOneLine, ems));
}

/** Where there is no room to name every line, one in so many is named. */
function labelStride(cell: number): number {
  if (cell >= CELL.leastWithLabels) return 1;
  const least = (2 * TICK_SIZE) / cell;
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((step) => step * decade >= least) ?? 10);
}

/** The labels that are written along an axis. */
export const shownLabels = ({ axes }: Scene, axis: Axis, stride: number): string[] =>
  shortened(axes[axis].labels.filter((_, line) => (line + 1) % stride === 0));

/** On a slide the digits of a longer side could not be read, and would fill TeX's memory. */
const LONGEST_SIDE_WITH_DIGITS = 16;

export const largestCellOnSlide = ({ grid }: Scene): number =>
  grid.some(({ length }) => length > LONGEST_SIDE_WITH_DIGITS)
    ? CELL.leastWithDigits - 1
    : CELL.largest;

export function layOutMatrix(
  scene: Scene,
  { hasHulls, isSteady, largestCell = CELL.largest }: LayoutOptions = {},
): MatrixLayout {
  const size = byAxis((axis) => scene.grid[axis].length);
  const longest = Math.max(...size);
  const side = longest * CELL.leastWithLabels <= SIDE.withLabels ? SIDE.withLabels : SIDE.without;
  const cell = Math.max(
    CELL.smallest,
    Math.min(largestCell, Math.floor((20 * side) / longest) / 20),
  );
  const stride = labelStride(cell);
  const fontSize = stride > 1 ? TICK_SIZE : Math.min(14, cell * 0.75);
  const labels = byAxis((axis) => shownLabels(scene, axis, isSteady ? 1 : stride));
  const upright = widestText(labels[COLUMNS]) * fontSize > cell * stride - 2;
  const hasBands = byAxis(
    (axis) =>
      isSteady ||
      scene.axes[axis].parts.some(Boolean) ||
      count(scene.axes[axis].supported) < size[axis],
  );
  const hull = hasHulls ? DEPTH.hull : 0;
  const origin = byAxis((axis) => {
    const side = across(axis);
    const ems =
      side === ROWS || upright ? widestText(labels[side]) : Math.min(1, labels[side].length);
    return (
      hull +
      Math.ceil(
        DEPTH.margin +
          DEPTH.name +
          (hasBands[side] ? DEPTH.band : 0) +
          ems * fontSize +
          (ems ? 2 : 1) * DEPTH.gap,
      )
    );
  });
  const names = shortened(scene.axes.map(({ name }) => name));
  // A long name over a small matrix is centred further along, so that it stays in the figure.
  const nameMiddle = byAxis((axis) =>
    Math.max(origin[axis] + (size[axis] * cell) / 2, textWidth(names[axis]) * 8.5),
  );
  const [height, width] = byAxis((axis) =>
    Math.ceil(
      Math.max(origin[axis] + size[axis] * cell, nameMiddle[axis] + textWidth(names[axis]) * 8.5) +
        DEPTH.margin +
        (stride > 1 ? TICK_SIZE : 0),
    ),
  );
  const hasKey = isSteady || scene.axes.some(({ parts }) => parts.some(Boolean));
  return {
    size,
    cell,
    origin,
    window: byAxis((axis) => [origin[axis], origin[axis] + size[axis] * cell]),
    slots: AT_REST,
    gap: DEPTH.gap + hull,
    stride,
    fontSize,
    upright,
    names,
    nameMiddle,
    width: Math.max(width, hasKey ? KEY.width : 0),
    height: height + (hasKey ? KEY.height : 0),
  };
}
