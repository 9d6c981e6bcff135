// Small shapes that several figures use.
import { PAPER, TOKENS, type Colour } from './colours.ts';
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

/** A stroke wider than a pixel takes longer to paint. */
const HATCH = { spacing: 10, width: 1 };
const BOLD_WIDENING = 1.06;

export const plain = (text: string): TextRun[] => [{ text, style: 'plain' }];
export const bold = (text: string): TextRun[] => [{ text, style: 'bold' }];

export const textAt = (
  runs: readonly TextRun[],
  at: Point,
  size: number,
  colour: Colour = TOKENS.ink,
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

export const grown = (box: Box, by: number): Box =>
  boxAround(middleOfBox(box), box.width + 2 * by, box.height + 2 * by);

/** What is left of some boxes around the openings. */
export const without = (boxes: readonly Box[], openings: readonly Box[]): readonly Box[] =>
  openings.reduce((left, opening) => left.flatMap((box) => around(box, opening)), boxes);

function around(box: Box, opening: Box): Box[] {
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  const [x, xEnd] = [Math.max(box.x, opening.x), Math.min(right, opening.x + opening.width)];
  const [y, yEnd] = [Math.max(box.y, opening.y), Math.min(bottom, opening.y + opening.height)];
  if (xEnd - x < 0.01 || yEnd - y < 0.01) return [box];
  return [
    { ...box, height: y - box.y },
    { ...box, y: yEnd, height: bottom - yEnd },
    { x: box.x, y, width: x - box.x, height: yEnd - y },
    { x: xEnd, y, width: right - xEnd, height: yEnd - y },
  ].filter(({ width, height }) => width > 0.01 && height > 0.01);
}

/** What lies under it shows through. */
export const veil = (boxes: readonly Box[], colour: Colour, opacity: number): Shape => ({
  kind: 'boxes',
  boxes,
  radius: 0,
  colour,
  opacity,
});

export const fading = (boxes: readonly Box[], strength = 0.64): Shape =>
  veil(boxes, PAPER, strength);

export const lines = (paths: readonly (readonly Point[])[], colour: Colour, pen: Pen): Shape => ({
  kind: 'lines',
  lines: paths,
  colour,
  ...pen,
});

export const borders = (
  boxes: readonly Box[],
  radius: number,
  colour: Colour,
  pen: Pen,
): Shape => ({
  kind: 'borders',
  boxes,
  radius,
  colour,
  ...pen,
});

export const disc = (at: Point, radius: number, colour: Colour): Shape =>
  filledBoxes([boxAround(at, 2 * radius)], radius, colour);

export const ring = (at: Point, radius: number, colour: Colour, pen: Pen): Shape =>
  borders([boxAround(at, 2 * radius)], radius, colour, pen);

/** `offsets` are from `at`. */
export const polygon = (at: Point, offsets: readonly Point[], colour: Colour): Shape => ({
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
