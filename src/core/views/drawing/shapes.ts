// Small shapes that several figures use.
import { TOKENS } from './colours.ts';
import {
  filledBoxes,
  RUN_STYLES,
  type Box,
  type Pen,
  type Point,
  type Shape,
  type TextRun,
  type TextShape,
} from './drawing.ts';
import { textWidth } from './textWidth.ts';

const HATCH = { spacing: 7, width: 0.8 };
const BOLD_WIDENING = 1.06;

export const plain = (text: string): TextRun[] => [{ text, style: 'plain' }];
export const bold = (text: string): TextRun[] => [{ text, style: 'bold' }];

export const textAt = (
  runs: readonly TextRun[],
  at: Point,
  size: number,
  colour: string = TOKENS.ink,
  anchor: TextShape['anchor'] = 'start',
): TextShape => ({ kind: 'text', runs, at, size, anchor, colour });

/** In ems, estimated. */
export const runsWidth = (runs: readonly TextRun[]): number =>
  runs.reduce(
    (sum, { text, style }) =>
      sum +
      textWidth(text) * (style === 'bold' ? BOLD_WIDENING : Math.min(1, RUN_STYLES[style].scale)),
    0,
  );

export const boxAround = ({ x, y }: Point, width: number, height = width): Box => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

export const middleOfBox = ({ x, y, width, height }: Box): Point => ({
  x: x + width / 2,
  y: y + height / 2,
});

export const lines = (paths: readonly (readonly Point[])[], colour: string, pen: Pen): Shape => ({
  kind: 'lines',
  lines: paths,
  colour,
  ...pen,
});

export const borders = (
  boxes: readonly Box[],
  radius: number,
  colour: string,
  pen: Pen,
): Shape => ({
  kind: 'borders',
  boxes,
  radius,
  colour,
  ...pen,
});

export const disc = (at: Point, radius: number, colour: string): Shape =>
  filledBoxes([boxAround(at, 2 * radius)], radius, colour);

export const ring = (at: Point, radius: number, colour: string, pen: Pen): Shape =>
  borders([boxAround(at, 2 * radius)], radius, colour, pen);

/** `offsets` are from `at`. */
export const polygon = (at: Point, offsets: readonly Point[], colour: string): Shape => ({
  kind: 'polygon',
  points: offsets.map(({ x, y }) => ({ x: at.x + x, y: at.y + y })),
  colour,
});

/** Diagonals on one lattice, so that they run on from box to box. */
export function hatching(boxes: readonly Box[], spacing = HATCH.spacing): Shape {
  const diagonals = boxes.flatMap(({ x, y, width, height }) => {
    const found: Point[][] = [];
    for (
      let sum = Math.ceil((x + y) / spacing) * spacing;
      sum < x + y + width + height;
      sum += spacing
    ) {
      const [left, right] = [Math.max(x, sum - y - height), Math.min(x + width, sum - y)];
      found.push([left, right].map((at) => ({ x: at, y: sum - at })));
    }
    return found;
  });
  return lines(diagonals, TOKENS['rule-strong'], { width: HATCH.width });
}

/** The stroke through a value that has been removed. */
export const strike = ({ x, y, width, height }: Box): Shape =>
  lines(
    [
      [
        { x, y },
        { x: x + width, y: y + height },
      ],
    ],
    TOKENS.bad,
    { width: 1.5 },
  );
