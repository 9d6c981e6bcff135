// Where the graph's nodes and links go in a given box, for the screen and for figures alike.
import { COLUMNS } from '../../basics/grid/axes.ts';
import { clamp } from '../../basics/numbers.ts';
import type { Point, TextRun } from './drawing.ts';
import { SPACING } from './graphLayout.ts';
import type { LaidOutGraph, NodeLook } from './graphScene.ts';
import { nodeTexts } from './nodeText.ts';

/** In ems of the surrounding text. */
const LARGEST_RADIUS = { zeros: 1.05, classes: 1.05, components: 3.4 };
/** Text up to this width, such as "12,12", goes in a node of the usual size. */
const WIDEST_SYMBOLS = 2.8;
/** Nodes grow up to this to hold their labels whole. */
const RADIUS_FOR_WORDS = 3.6;
const SMALLEST_TEXT = 0.48;
/** A label is cut rather than set smaller than this. */
const SMALLEST_WHOLE_TEXT = 0.66;
/** The share of a node's width that its text may take. */
const TEXT_SHARE = 0.88;

/** Up to so many nodes are drawn so much larger, text and all. */
const FEW = { nodes: 6, growth: 1.25 };

/** With more links than this, one passing behind a node is the least of the reader's troubles. */
const MOST_BENT_LINKS = 120;

interface Fit {
  readonly points: readonly Point[];
  readonly radius: number;
}

/**
 * Scales a layout into a box, stretching it a little, and finds how large its nodes can be.
 * `fullness` is the most that a radius takes of the distance between two nodes.
 */
function fitInto(
  points: readonly Point[],
  width: number,
  height: number,
  largestRadius: number,
  fullness: number,
): Fit {
  const [[left, right], [top, bottom]] = (['x', 'y'] as const).map((side) => {
    const offsets = points.map((point) => point[side]);
    return [Math.min(...offsets), Math.max(...offsets)];
  });
  const fit = (margin: number): Fit => {
    const room = [
      (width - 2 * margin) / (right - left || 1),
      (height - 2 * margin) / (bottom - top || 1),
    ];
    const limit = Math.min(Math.min(...room) * 1.4, (largestRadius * 3.2) / SPACING);
    const [scaleX, scaleY] = room.map((scale) => Math.max(0, Math.min(scale, limit)));
    const fitted = points.map(({ x, y }) => ({
      x: width / 2 + (x - (left + right) / 2) * scaleX,
      y: height / 2 + (y - (top + bottom) / 2) * scaleY,
    }));
    const distances = fitted.flatMap((one, index) =>
      fitted.slice(0, index).map((other) => Math.hypot(one.x - other.x, one.y - other.y)),
    );
    return {
      points: fitted,
      radius: Math.max(2.5, Math.min(margin - 4, Math.min(...distances) * fullness)),
    };
  };
  const widest = Math.min(largestRadius + 4, width / 2, height / 2);
  return points.length === 1
    ? fit(widest)
    : fit(fit(Math.min(widest, Math.min(width, height) / 4)).radius + 6);
}

/** Straight, or bent around a node that it would seem to join. */
function curveOf(
  { points, radius }: Fit,
  link: readonly number[],
  mayBend: boolean,
): [Point, Point, Point] {
  const [from, to] = link.map((node) => points[node]);
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [alongX, alongY] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const sideways = (mayBend ? points : []).flatMap(({ x, y }, node) => {
    const along = (x - from.x) * alongX + (y - from.y) * alongY;
    const offset = (y - from.y) * alongX - (x - from.x) * alongY;
    return !link.includes(node) && along > 0 && along < length && Math.abs(offset) < radius * 1.15
      ? [offset]
      : [];
  });
  const bend = sideways.length
    ? 2 * (sideways[0] - (Math.sign(sideways[0]) || 1) * radius * 1.45)
    : 0;
  return [
    from,
    { x: (from.x + to.x) / 2 - alongY * bend, y: (from.y + to.y) / 2 + alongX * bend },
    to,
  ];
}

export interface GraphGeometry {
  readonly width: number;
  readonly height: number;
  /** A font size of 0 means that there is no room for text. */
  readonly nodes: readonly {
    readonly at: Point;
    readonly look: NodeLook;
    readonly side: number;
    readonly isSquare: boolean;
    readonly fontSize: number;
    readonly text: readonly TextRun[][];
  }[];
  readonly links: readonly { ends: readonly number[]; points: [Point, Point, Point] }[];
  /** The more links there are, the fainter each. */
  readonly linkStrength: number;
}

export function placeGraph(
  { nodes, links, detail, layout }: LaidOutGraph,
  looks: readonly NodeLook[],
  room: { width: number; height: number; rem: number; leastType?: number },
): GraphGeometry {
  const { width, height, leastType = 0 } = room;
  // Where the page wants no type under `leastType` rem, the nodes may grow to hold it.
  const rem = room.rem * Math.max(1, leastType / SMALLEST_TEXT);
  const isCoarse = detail === 'components';
  const growth = !isCoarse && !leastType && nodes.length <= FEW.nodes ? FEW.growth : 1;
  const largestText = (isCoarse ? 1.3 : 0.85) * growth * Math.min(rem, 1.4 * room.rem);
  const whole = nodeTexts(looks);
  const hasWords = !isCoarse && whole.diameter > WIDEST_SYMBOLS;
  const usual = LARGEST_RADIUS[detail] * growth * rem;
  const wanted = hasWords ? (whole.diameter * largestText) / TEXT_SHARE / 2 : 0;
  const radius = clamp(wanted, usual, RADIUS_FOR_WORDS * rem);
  const fit = fitInto(layout, width, height, radius, hasWords ? 0.44 : 0.37);
  const leastWhole = Math.max(SMALLEST_WHOLE_TEXT * room.rem, SMALLEST_TEXT * rem);
  const texts = hasWords
    ? nodeTexts(looks, (2 * fit.radius * TEXT_SHARE) / leastWhole - 0.02)
    : whole;
  const sharedWidth = texts.diameter + (isCoarse ? 0.6 : 0);
  const mostZeros = Math.max(...nodes.map(({ zeroCount }) => zeroCount));
  return {
    width,
    height,
    nodes: nodes.map(({ zeroCount, axis }, index) => {
      const side =
        2 * fit.radius * (isCoarse ? Math.max(0.55, Math.sqrt(zeroCount / mostZeros)) : 1);
      const fontSize = Math.min((side * TEXT_SHARE) / sharedWidth, largestText);
      return {
        at: fit.points[index],
        look: looks[index],
        side,
        isSquare: axis === COLUMNS,
        text: texts.lines[index],
        fontSize: fontSize >= SMALLEST_TEXT * rem ? fontSize : 0,
      };
    }),
    links: links.map((ends) => ({
      ends,
      points: curveOf(fit, ends, links.length <= MOST_BENT_LINKS),
    })),
    linkStrength: links.length > 300 ? 0.22 : links.length > 90 ? 0.4 : 0.7,
  };
}
