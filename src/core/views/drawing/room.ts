// Small parts that fill whatever room they get, on screen and on paper.
import { TOKENS } from './colours.ts';
import { shapesAt, sideBySide, stacked, type Part } from './compose.ts';
import type { Point, Shape, TextRun } from './drawing.ts';
import { runsWidth, textAt } from './shapes.ts';

export type Room = Pick<Part, 'width' | 'height'>;

/** No text in a room is smaller. A screen enlarges the whole picture until this is its own least type. */
export const TYPE = 13;
export const LINE = 17;

export const segment = (x: number, y: number, toX: number, toY: number): Point[] => [
  { x, y },
  { x: toX, y: toY },
];

/** One line of text. */
export const words = (runs: readonly TextRun[], colour: string = TOKENS.ink): Part => ({
  width: runsWidth(runs) * TYPE,
  height: LINE,
  shapes: [textAt(runs, { x: 0, y: LINE / 2 }, TYPE, colour)],
});

/** From left to right, in as many lines as it takes. */
export function wrapped(parts: readonly Part[], width: number, gap: number, leading = 2): Part {
  const rows: Part[][] = [];
  let used = Infinity;
  for (const part of parts) {
    if (used + part.width > width) used = 0;
    if (used) rows[rows.length - 1].push(part);
    else rows.push([part]);
    used += part.width + gap;
  }
  return stacked(
    rows.map((row) => sideBySide(row, gap)),
    leading,
  );
}

/** An entry of a key. The sample is drawn around the origin, and is `width` wide. */
export function keyEntry(sample: Shape[], width: number, runs: readonly TextRun[]): Part {
  const text = words(runs, TOKENS['ink-soft']);
  return {
    ...text,
    width: width + 5 + text.width,
    shapes: [
      ...shapesAt({ shapes: sample }, { x: width / 2, y: LINE / 2 }),
      ...shapesAt(text, { x: width + 5, y: 0 }),
    ],
  };
}
