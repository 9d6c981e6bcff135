import {
  BASELINE_DROP,
  inked,
  rounded,
  type Box,
  type Drawing,
  type Pen,
  type Point,
  type Shape,
  type TextRun,
} from '../../views/drawing/drawing.ts';
import { CLEAR, printed } from '../../views/drawing/colours.ts';
import { refusal } from '../../problem/inputError.ts';
import { range } from '../../basics/numbers.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import { latexLabel, latexText } from '../latexText.ts';

/** In points: a pixel where there is room, and the box that a figure must fit on a page. */
const PIXEL = 0.7;
const PAGE = { width: 340, height: 520 };
/** TeX's memory holds little more. */
const MOST_SHAPES = 20_000;
const BOXES_A_PATH = 40;
const ANCHORS = { start: 'base west', middle: 'base', end: 'base east' };

const pair = ({ x, y }: Point): string => `(${rounded(x)},${rounded(y)})`;

function runText({ text, style }: TextRun): string {
  if (style === 'plain') return latexText(text);
  if (style === 'bold') return `\\textbf{${latexText(text)}}`;
  return style === 'italic'
    ? `$${latexLabel(text)}$`
    : `$${style === 'sub' ? '_' : '^'}{${text.replace('−', '-')}}$`;
}

const inGroups = <T>(items: readonly T[], size: number): T[][] =>
  range(Math.ceil(items.length / size)).map((group) =>
    items.slice(group * size, (group + 1) * size),
  );

function command(shape: Shape, colour: string, unit: number): string {
  const points = (length: number): string => `${rounded(length * unit)}pt`;
  const penOf = ({ width, dash }: Pen): string =>
    `${colour},line width=${points(width)}${dash ? `,dash pattern=on ${points(dash[0])} off ${points(dash[1])}` : ''}`;
  const boxPaths = (
    verb: string,
    options: string,
    boxes: readonly Box[],
    radius: number,
    size = BOXES_A_PATH,
  ): string => {
    const [{ x, y, width, height } = { x: 0, y: 0, width: 0, height: 0 }] = boxes;
    if (boxes.length === 1 && radius * 2 === width && width === height)
      return `\\${verb}[${options}] ${pair({ x: x + radius, y: y + radius })} circle[radius=${points(radius)}];`;
    const rectangle = (box: Box): string =>
      `${pair(box)} rectangle +${pair({ x: box.width, y: box.height })}`;
    const corners = radius ? `,rounded corners=${points(radius)}` : '';
    return inGroups(boxes, size)
      .map((some) => `\\${verb}[${options}${corners}] ${some.map(rectangle).join(' ')};`)
      .join('\n');
  };
  switch (shape.kind) {
    case 'text': {
      const { at, size, upright, anchor, runs } = shape;
      const drop = size * BASELINE_DROP;
      const base = upright ? { x: at.x + drop, y: at.y } : { x: at.x, y: at.y + drop };
      const options = `text=${colour},anchor=${ANCHORS[anchor]},scale=${rounded((size * unit) / 9.5)}${upright ? ',rotate=90' : ''}`;
      return `\\node[${options}] at ${pair(base)} {${runs.map(runText).join('')}};`;
    }
    case 'boxes':
      // Only within one path do boxes that overlap cover a place once.
      return shape.opacity
        ? boxPaths(
            'fill',
            `${colour},opacity=${shape.opacity}`,
            shape.boxes,
            shape.radius,
            shape.boxes.length || 1,
          )
        : boxPaths('fill', colour, shape.boxes, shape.radius);
    case 'borders':
      return boxPaths('draw', penOf(shape), shape.boxes, shape.radius);
    case 'polygon':
      return `\\fill[${colour}] ${shape.points.map(pair).join(' -- ')} -- cycle;`;
    case 'lines':
      return inGroups(shape.lines, BOXES_A_PATH)
        .map((some) => some.map((line) => line.map(pair).join(' -- ')).join(' '))
        .map((path) => `\\draw[${penOf(shape)}${shape.isRound ? ',line cap=round' : ''}] ${path};`)
        .join('\n');
    case 'outline':
      return `\\draw[${colour},line width=${points(shape.width)}] ${shape.points.map(pair).join(' -- ')} -- cycle;`;
    case 'curve': {
      // The cubic that equals the quadratic.
      const [from, control, to] = shape.points;
      const [one, other] = [from, to].map(({ x, y }) =>
        pair({ x: (x + 2 * control.x) / 3, y: (y + 2 * control.y) / 3 }),
      );
      return `\\draw[${colour},line width=${points(shape.width)}] ${pair(from)} .. controls ${one} and ${other} .. ${pair(to)};`;
    }
  }
}

export const countShapes = (shapes: readonly Shape[]): number =>
  shapes.reduce(
    (sum, shape) =>
      sum + ('boxes' in shape ? shape.boxes.length : 'lines' in shape ? shape.lines.length : 1),
    0,
  );

/** The lines that open a picture of these shapes, and a function that writes one of them. */
export function openPicture(
  shapes: readonly Shape[],
  unit: number,
): { opening: string[]; write: (shape: Shape) => string } {
  const colours = [...new Set(inked(shapes).map(({ colour }) => colour))];
  const nameOf = (colour: string): string => `stair${colours.indexOf(printed(colour))}`;
  return {
    opening: [
      `\\begin{tikzpicture}[x=${unit}pt,y=-${unit}pt,line join=round,inner sep=0pt,font=\\fontsize{10}{12}\\sffamily]`,
      ...colours.map(
        (colour) => `\\definecolor{${nameOf(colour)}}{HTML}{${colour.slice(1).toUpperCase()}}`,
      ),
    ],
    write: (shape) => (shape.colour === CLEAR ? '' : command(shape, nameOf(shape.colour), unit)),
  };
}

/** A tikzpicture that needs only \usepackage{tikz}, scaled to fit an article's page. */
export function writeTikz({ width, height, shapes }: Drawing): string {
  if (countShapes(shapes) > MOST_SHAPES)
    throw refusal(
      'limit',
      `The figure has more than ${formatCount(MOST_SHAPES)} shapes, too many for TeX. Use SVG or PNG, or reorder first.`,
    );
  const unit = Math.floor(1000 * Math.min(PIXEL, PAGE.width / width, PAGE.height / height)) / 1000;
  const { opening, write } = openPicture(shapes, unit);
  return [
    '% Needs \\usepackage{tikz}.',
    ...opening,
    ...shapes.map(write).filter(Boolean),
    '\\end{tikzpicture}\n',
  ].join('\n');
}
