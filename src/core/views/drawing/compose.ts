// Puts drawings together into one.
import type { Box, Drawing, Point, Shape } from './drawing.ts';

/** A part of a figure. */
export type Part = Omit<Drawing, 'description'>;

const MARGIN = 10;

function moved(shape: Shape, by: Point, factor = 1): Shape {
  const move = ({ x, y }: Point): Point => ({ x: x * factor + by.x, y: y * factor + by.y });
  const moveBox = (box: Box): Box => ({
    ...move(box),
    width: box.width * factor,
    height: box.height * factor,
  });
  switch (shape.kind) {
    case 'text':
      return { ...shape, at: move(shape.at), size: shape.size * factor };
    case 'boxes':
    case 'borders':
      return { ...shape, boxes: shape.boxes.map(moveBox), radius: shape.radius * factor };
    case 'lines':
      return { ...shape, lines: shape.lines.map((line) => line.map(move)) };
    case 'curve': {
      const [from, control, to] = shape.points;
      return { ...shape, points: [move(from), move(control), move(to)] };
    }
    default:
      return { ...shape, points: shape.points.map(move) };
  }
}

export const shapesAt = ({ shapes }: Pick<Part, 'shapes'>, at: Point): Shape[] =>
  shapes.map((shape) => moved(shape, at));

/** Lines keep their width. */
export const enlarged = ({ width, height, shapes }: Part, factor: number): Part => ({
  width: width * factor,
  height: height * factor,
  shapes: shapes.map((shape) => moved(shape, { x: 0, y: 0 }, factor)),
});

type Parts = readonly (Part | null | false | undefined)[];

function inLine(given: Parts, gap: number, isDown: boolean, isCentred: boolean): Part {
  const parts = given.filter((part) => !!part);
  const [along, sideways] = isDown
    ? (['height', 'width'] as const)
    : (['width', 'height'] as const);
  const breadth = Math.max(0, ...parts.map((part) => part[sideways]));
  let offset = 0;
  const shapes = parts.flatMap((part) => {
    const [start, side] = [offset, isCentred ? (breadth - part[sideways]) / 2 : 0];
    offset += part[along] + gap;
    return shapesAt(part, isDown ? { x: side, y: start } : { x: start, y: side });
  });
  const length = Math.max(0, offset - gap);
  return isDown
    ? { width: breadth, height: length, shapes }
    : { width: length, height: breadth, shapes };
}

/** One under the other. Missing parts take no room. */
export const stacked = (parts: Parts, gap: number, isCentred = false): Part =>
  inLine(parts, gap, true, isCentred);

/** From left to right, with their tops level. */
export const sideBySide = (parts: Parts, gap: number): Part => inLine(parts, gap, false, false);

/** The same part, in room of at least this size. */
export const withRoom = (part: Part, width: number, height = 0): Part => ({
  ...part,
  width: Math.max(width, part.width),
  height: Math.max(height, part.height),
});

/** Makes a whole figure of a part. */
export const finished = (description: string, part: Part): Drawing => ({
  description,
  width: Math.ceil(part.width + 2 * MARGIN),
  height: Math.ceil(part.height + 2 * MARGIN),
  shapes: shapesAt(part, { x: MARGIN, y: MARGIN }),
});

/** What explains a picture stands under it on a page, and beside it on a slide. */
export interface Arrangement {
  readonly isForSlide?: boolean;
  /** Leaves out the lanes and the sentence. */
  readonly isBare?: boolean;
  /** Sets pictures one under the other. */
  readonly isNarrow?: boolean;
}

const NOTES = { least: 440, most: 640, onSlide: 390, gap: 16, gapOnSlide: 30 };

export interface NotesOnSlide {
  /** How far down they start. */
  readonly top?: number;
  /** The height that they may need. Beside a higher picture they grow with it. */
  readonly height?: number;
}

/** A picture with its notes, which are set to the width that they are given. */
export function withNotes(
  picture: Part,
  notesIn: (width: number) => Parts,
  { isForSlide, isBare }: Arrangement,
  { top = 0, height = 440 }: NotesOnSlide = {},
): Part {
  if (isBare) return picture;
  const notesAt = (width: number, factor: number): Part =>
    enlarged(stacked(notesIn(width), NOTES.gap), Math.max(1, factor));
  if (!isForSlide) {
    const width = Math.min(NOTES.most, Math.max(NOTES.least, picture.width));
    return stacked([picture, notesAt(width, picture.width / width)], NOTES.gap, true);
  }
  const notes = notesAt(NOTES.onSlide, picture.height / height);
  return sideBySide(
    [picture, stacked([{ width: 0, height: top, shapes: [] }, notes], 0)],
    NOTES.gapOnSlide,
  );
}
