// A figure as plain shapes, which the screen, SVG, TikZ and PNG all paint. Units are pixels, y runs down.
import { CLEAR, grey, printed, type Colour } from './colours.ts';
import { asSymbol } from './textWidth.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export interface TextRun {
  readonly text: string;
  readonly style: 'plain' | 'bold' | 'italic' | 'sub' | 'sup';
}

export interface Pen {
  readonly width: number;
  /** The lengths of a dash and of a gap. */
  readonly dash?: readonly [number, number];
}

/** What a run of shapes stands for on screen. Writers ignore it. */
export interface Group {
  /** Makes it a target, which reports the pointer under this id. A new id fades in afresh. */
  readonly id?: string | number;
  /** Its accessible name. A target that has one also takes the focus and keys. */
  readonly label?: string;
  /** With a label, the default is an image. */
  readonly role?: 'img' | 'button' | 'listitem';
  readonly isPressed?: boolean;
  /** What kind of thing it is, for styles and tests. It becomes `data-mark`. */
  readonly mark?: string;
  /** Further `data-` attributes. Those that are false or undefined are left out. */
  readonly data?: Readonly<Record<string, string | number | boolean | undefined>>;
}

export type Shape = { readonly colour: Colour; readonly group?: Group } &
  /** Boxes that overlap cover what lies under them only once. */
  (
    | {
        readonly kind: 'boxes';
        readonly boxes: readonly Box[];
        readonly radius: number;
        readonly opacity?: number;
      }
    | { readonly kind: 'polygon'; readonly points: readonly Point[] }
    | ({ readonly kind: 'borders'; readonly boxes: readonly Box[]; readonly radius: number } & Pen)
    | ({
        readonly kind: 'lines';
        readonly lines: readonly (readonly Point[])[];
        readonly isRound?: boolean;
      } & Pen)
    | { readonly kind: 'outline'; readonly points: readonly Point[]; readonly width: number }
    | {
        readonly kind: 'curve';
        readonly points: readonly [Point, Point, Point];
        readonly width: number;
      }
    /** `at` is halfway up the text. Upright text reads from bottom to top. */
    | {
        readonly kind: 'text';
        readonly runs: readonly TextRun[];
        readonly at: Point;
        readonly size: number;
        readonly anchor: 'start' | 'middle' | 'end';
        readonly upright?: boolean;
      }
  );

export type TextShape = Extract<Shape, { kind: 'text' }>;

export interface Drawing {
  readonly description: string;
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export const FONTS = {
  sans: "'Inter Variable', Inter, Helvetica, Arial, sans-serif",
  serif: "'STIX Two Text', 'Times New Roman', Times, serif",
};

/** How each kind of run is set, relative to the size of its text. */
export const RUN_STYLES = {
  plain: { font: FONTS.sans, italic: false, scale: 1, drop: 0 },
  bold: { font: FONTS.sans, italic: false, scale: 1, drop: 0 },
  italic: { font: FONTS.serif, italic: true, scale: 1.16, drop: 0 },
  sub: { font: FONTS.serif, italic: false, scale: 0.8, drop: 0.2 },
  sup: { font: FONTS.sans, italic: false, scale: 0.8, drop: -0.4 },
} as const;

export const BOLD_WEIGHT = 600;

/** From the middle of a text down to its baseline, relative to its size. */
export const BASELINE_DROP = 0.35;

export function labelRuns(label: string): TextRun[] {
  const symbol = asSymbol(label);
  if (!symbol) return [{ text: label, style: 'plain' }];
  const letter: TextRun = { text: symbol.letter, style: 'italic' };
  return symbol.index ? [letter, { text: symbol.index, style: 'sub' }] : [letter];
}

export function centredText(
  runs: readonly TextRun[],
  at: Point,
  size: number,
  colour: Colour,
): TextShape {
  return { kind: 'text', runs, at, size, anchor: 'middle', colour };
}

export function filledBoxes(boxes: readonly Box[], radius: number, colour: Colour): Shape {
  return { kind: 'boxes', boxes, radius, colour };
}

/** The shapes must stay next to each other. Groups do not nest: an inner one is kept. */
export const grouped = (group: Group, shapes: readonly Shape[]): Shape[] =>
  shapes.map((shape) => (shape.group ? shape : { ...shape, group }));

/** Lets the pointer hit a group anywhere in a box. */
export const hitArea = (box: Box): Shape => filledBoxes([box], 0, CLEAR);

export const isBlank = (shape: Shape): boolean =>
  'boxes' in shape ? !shape.boxes.length : 'lines' in shape && !shape.lines.length;

/** The shapes that leave ink on paper, with their colours in the form #rrggbb. */
export const inked = (shapes: readonly Shape[], inkOf = printed): Shape[] =>
  shapes.flatMap((shape) =>
    shape.colour === CLEAR || isBlank(shape) ? [] : { ...shape, colour: inkOf(shape.colour) },
  );

export const inGreys = (drawing: Drawing): Drawing => ({
  ...drawing,
  shapes: inked(drawing.shapes, grey),
});

/** Short, and the same on every machine. */
export const rounded = (value: number): number => Math.round(value * 100) / 100 + 0;

const pair = ({ x, y }: Point): string => `${rounded(x)},${rounded(y)}`;

export const curvePath = ([from, control, to]: readonly Point[]): string =>
  `M${pair(from)}Q${pair(control)} ${pair(to)}`;

function roundedBoxPath(box: Box, radius: number): string {
  const [width, height] = [box.width, box.height].map((side) => rounded(side - 2 * radius));
  if (!radius) return `M${pair(box)}h${width}v${height}h${-width}z`;
  const corner = (x: number, y: number): string =>
    `a${pair({ x: radius, y: radius })} 0 0 1 ${pair({ x: x * radius, y: y * radius })}`;
  return `M${pair({ x: box.x + radius, y: box.y })}h${width}${corner(1, 1)}v${height}${corner(-1, 1)}h${-width}${corner(-1, -1)}v${-height}${corner(1, -1)}z`;
}

/** As SVG path data, which a canvas takes too. */
export function pathOf(shape: Exclude<Shape, TextShape>): string {
  if (shape.kind === 'lines')
    return shape.lines.map((line) => `M${line.map(pair).join(' ')}`).join('');
  if (shape.kind === 'boxes' || shape.kind === 'borders')
    return shape.boxes.map((box) => roundedBoxPath(box, shape.radius)).join('');
  return shape.kind === 'curve' ? curvePath(shape.points) : `M${shape.points.map(pair).join(' ')}z`;
}
