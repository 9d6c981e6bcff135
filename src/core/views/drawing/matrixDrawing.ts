import { has } from '../../basics/bits/bitSet.ts';
import { refusal } from '../../problem/inputError.ts';
import { across, AXES, byAxis, COLUMNS, ROWS, type Axis } from '../../basics/grid/axes.ts';
import { PARTS, type Part } from '../../theory/reordering/reorder.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import { coloursOf, tint, TOKENS } from './colours.ts';
import {
  centredText,
  filledBoxes,
  labelRuns,
  type Box,
  type Drawing,
  type Point,
  type Shape,
  type TextRun,
  type TextShape,
} from './drawing.ts';
import {
  CELL,
  DEPTH,
  KEY,
  layOutMatrix,
  shownLabels,
  stretches,
  type MatrixLayout,
} from './matrixLayout.ts';
import { outlineShapes } from './markShapes.ts';
import { plain } from './shapes.ts';
import { PART_SIGNS, PART_WORDS, partsKeepTheirHues, type Hue, type Scene } from './scene.ts';
import { AT_REST, type Slots } from './transition.ts';
import { boxOf, lineMiddle, pointOn } from './viewport.ts';

const MOST_BOXES = 250_000;

type Look = Hue | null | 'one';

/** A cell's look: a one, a zero of some component, or a zero of an unsupported line. */
function lookOf({ grid, axes }: Scene, row: number, column: number): Look {
  if (has(grid[ROWS][row], column)) return 'one';
  return has(axes[COLUMNS].supported, column) ? axes[ROWS].hues[row] : null;
}

const fillOf = (look: Look): string => (look === 'one' ? TOKENS.one : coloursOf(look).fill);
const radiusOf = (cell: number): number => (cell >= CELL.leastWithDigits ? cell * 0.07 : 0);

/** A stretch of a row, less the gap between cells. */
function runBox({ cell, origin }: MatrixLayout, row: number, column: number, length = 1): Box {
  const gap = cell >= CELL.leastWithLabels ? Math.max(1, cell * 0.045) : 0;
  return {
    x: origin[COLUMNS] + column * cell + gap / 2,
    y: origin[ROWS] + row * cell + gap / 2,
    width: length * cell - gap,
    height: cell - gap,
  };
}

function digitsIn(box: Box, look: Look, cell: number): Shape[] {
  if (cell < CELL.leastWithDigits) return [];
  const colour = look === 'one' ? TOKENS['one-digit'] : coloursOf(look).onFill;
  const at = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  return [centredText(labelRuns(look === 'one' ? '1' : '0'), at, 6 + cell * 0.24, colour)];
}

function cellShapes(scene: Scene, layout: MatrixLayout): Shape[] {
  const { cell, slots } = layout;
  const [height, width] = layout.size;
  const areSeparate = cell >= CELL.leastWithLabels;
  const boxes = new Map<Look, Box[]>([
    ['one', areSeparate ? [] : [{ ...runBox(layout, 0, 0, width), height: height * cell }]],
  ]);
  const digits: Shape[] = [];
  let total = 0;
  for (let row = 0; row < height; row++) {
    for (const { start, length } of stretches(width, (column) =>
      areSeparate || slots[COLUMNS] ? column : lookOf(scene, row, column),
    )) {
      const look = lookOf(scene, row, start);
      if (look === 'one' && !areSeparate) continue;
      if (++total > MOST_BOXES) {
        throw refusal(
          'limit',
          `The figure would need more than ${formatCount(MOST_BOXES)} shapes. Reorder the matrix, or take a smaller one.`,
        );
      }
      const box = runBox(
        layout,
        slots[ROWS]?.[row] ?? row,
        slots[COLUMNS]?.[start] ?? start,
        length,
      );
      if (!boxes.get(look)?.push(box)) boxes.set(look, [box]);
      digits.push(...digitsIn(box, look, cell));
    }
  }
  const radius = radiusOf(cell);
  // While lines cross, each cell covers the digit under it, and zeros lie on top.
  if (slots !== AT_REST && digits.length)
    return [...boxes].flatMap(([look, own]) =>
      own.flatMap((box) => [
        filledBoxes([box], radius, fillOf(look)),
        ...digitsIn(box, look, cell),
      ]),
    );
  return [...[...boxes].map(([look, own]) => filledBoxes(own, radius, fillOf(look))), ...digits];
}

/** Only the cells, without digits, in a square around a point. */
export function thumbnailShapes(scene: Scene, at: Point, side: number): Shape[] {
  const size = byAxis((axis) => scene.grid[axis].length);
  const cell = Math.min(CELL.leastWithDigits - 1, side / Math.max(...size));
  const origin = [at.y - (size[ROWS] * cell) / 2, at.x - (size[COLUMNS] * cell) / 2] as const;
  return cellShapes(scene, { ...layOutMatrix(scene), cell, origin });
}

const partRuns = (part: Part): TextRun[] => [
  { text: 'D', style: 'italic' },
  { text: PART_SIGNS[part], style: 'sup' },
];

/** Says what the parts' names mean, under the matrix. */
function keyShapes({ axes }: Scene, { width, height }: MatrixLayout): Shape[] {
  if (!axes.some(({ parts }) => parts.some(Boolean))) return [];
  const runs = PARTS.flatMap((part) => [
    ...partRuns(part),
    ...plain(` ${PART_WORDS[part]}${part === 'plus' ? ' of the order' : ', '}`),
  ]);
  return [
    centredText(runs, { x: width / 2, y: height - KEY.height / 2 }, 11.5, TOKENS['ink-soft']),
  ];
}

/** Bands where the parts lie together, else a tag on each line. */
function partShapes(scene: Scene, { cell, origin }: MatrixLayout, axis: Axis): Shape[] {
  const { parts, hues, supported } = scene.axes[axis];
  const keyOf = (line: number): string | null =>
    has(supported, line) ? parts[line] : 'unsupported';
  const areTags = !scene.grouped && cell >= CELL.leastWithLabels;
  const edge = DEPTH.margin + DEPTH.name;
  const isColoured = partsKeepTheirHues(scene.axes);
  return stretches(parts.length, (line) => (areTags ? line : keyOf(line))).flatMap(
    ({ start, length }): Shape[] => {
      if (!keyOf(start)) return [];
      const [part, { fill, ink }] = [parts[start], coloursOf(isColoured ? hues[start] : null)];
      const [from, room] = [origin[axis] + start * cell, length * cell];
      if (room < CELL.leastWithLabels || (!scene.grouped && !areTags)) {
        const strip = boxOf(axis, [from, from + room], [edge + 8, edge + 18]);
        return [
          filledBoxes([strip], 0, tint(coloursOf(hues[start]).fill, part === 'equal' ? 0.35 : 1)),
        ];
      }
      const runs = part && room >= 20 ? partRuns(part) : plain(part ? PART_SIGNS[part] : '∅');
      const name = centredText(
        runs,
        pointOn(axis, from + room / 2, edge + DEPTH.band / 2),
        12,
        ink,
      );
      if (areTags || !part) return [name];
      const band = boxOf(axis, [from + 1, from + room - 1], [edge + 1, edge + DEPTH.band - 1]);
      return [filledBoxes([band], 4, tint(fill, 0.2)), name];
    },
  );
}

function nameShape({ names, nameMiddle }: MatrixLayout, axis: Axis): Shape {
  const at = pointOn(axis, nameMiddle[axis], DEPTH.margin + 10);
  return {
    ...centredText(labelRuns(names[axis]), at, 16, TOKENS.ink),
    upright: axis === ROWS && names[axis].length > 2,
  };
}

export function labelShapes(scene: Scene, layout: MatrixLayout, axis: Axis): TextShape[] {
  const { origin, stride, fontSize, upright, gap } = layout;
  const isFlat = axis === COLUMNS && !upright;
  const edge = origin[across(axis)] - gap - (isFlat ? fontSize / 2 : 0);
  return shownLabels(scene, axis, stride).map((label, index) => {
    const line = (index + 1) * stride - 1;
    const at = pointOn(axis, lineMiddle(layout, axis, line), edge);
    return {
      ...centredText(labelRuns(label), at, fontSize, TOKENS.ink),
      anchor: isFlat ? 'middle' : axis === ROWS ? 'end' : 'start',
      upright: axis === COLUMNS && upright,
    };
  });
}

/** All but the labels and the marks. Lines on the move have no bands or outlines. */
export const groundShapes = (scene: Scene, layout: MatrixLayout): Shape[] => [
  ...AXES.map((axis) => nameShape(layout, axis)),
  ...cellShapes(scene, layout),
  ...outlineShapes(scene, layout),
  ...(layout.slots === AT_REST ? AXES : []).flatMap((axis) => partShapes(scene, layout, axis)),
  ...keyShapes(scene, layout),
];

export const describeMatrix = ({ names, size }: MatrixLayout): string =>
  `Constraint matrix of ${names[ROWS]} and ${names[COLUMNS]}, ${size.join(' × ')}`;

/** The matrix with its partition, as the Workbench shows it. */
export function drawMatrix(
  scene: Scene,
  layout = layOutMatrix(scene),
  slots: Slots = AT_REST,
): Drawing {
  const moving = { ...layout, slots };
  const labels = AXES.flatMap((axis) => labelShapes(scene, moving, axis));
  const shapes = [...groundShapes(scene, moving), ...labels];
  return {
    description: describeMatrix(layout),
    width: layout.width,
    height: layout.height,
    shapes,
  };
}
