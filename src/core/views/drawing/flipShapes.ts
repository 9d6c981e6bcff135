// The marks on the cells that a repair changes.
import { has, members } from '../../basics/bits/bitSet.ts';
import { COLUMNS, ROWS } from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { PAPER, TOKENS, type Colour } from './colours.ts';
import { filledBoxes, grouped, type Point, type Shape } from './drawing.ts';
import type { Highlight } from './marks.ts';
import { borders, boxAround, lines } from './shapes.ts';
import { isWithin, lineMiddle, visibleLines, type Viewport } from './viewport.ts';

/** In pixels. Where cells are smaller, one mark stands for the flips of its kind around it. */
const SMALLEST_FLIP = 9;
/** Below this a mark has no sign inside. */
const SMALLEST_SIGNED = 13;

type Flips = readonly [allowed: readonly Point[], forbidden: readonly Point[]];

/** Where 0s become 1s, and where 1s become 0s. While some cells are lit, only those count. */
export function flipsIn(
  viewport: Viewport,
  before: Grid,
  after: Grid,
  highlight?: Highlight | null,
): Flips {
  const lit = highlight?.kind === 'cells' ? new Set(highlight.cells.map(String)) : null;
  const perMark = Math.ceil(SMALLEST_FLIP / viewport.cell);
  const found = [new Map<number, Point>(), new Map<number, Point>()];
  for (const row of visibleLines(viewport, ROWS)) {
    const [line, y] = [before[ROWS][row], lineMiddle(viewport, ROWS, row)];
    if (!isWithin(y, viewport.window[ROWS])) continue;
    for (const column of members(line.map((bits, word) => bits ^ after[ROWS][row][word]))) {
      const spots = found[Number(has(line, column))];
      const key = Math.floor(row / perMark) * viewport.size[COLUMNS] + Math.floor(column / perMark);
      if (spots.has(key) || (lit && !lit.has(`${row},${column}`))) continue;
      const x = lineMiddle(viewport, COLUMNS, column);
      if (isWithin(x, viewport.window[COLUMNS])) spots.set(key, { x, y });
    }
  }
  return [[...found[0].values()], [...found[1].values()]];
}

const strokesThrough = (spots: readonly Point[], right: number, down: number): Point[][] =>
  spots.map(({ x, y }) => [-1, 1].map((sign) => ({ x: x + sign * right, y: y + sign * down })));

/** A light disc with a plus for a 0 that becomes 1; a dark diamond with a minus for the reverse. */
export function flipShapes([allowed, forbidden]: Flips, cell: number): Shape[] {
  const size = Math.max(cell, SMALLEST_FLIP * 0.75);
  const [radius, reach, arm] = [0.38, 0.48, 0.19].map((share) => Math.min(size, 52) * share);
  const [edge, isSigned] = size < SMALLEST_SIGNED ? [1, false] : [1.5, true];
  const signs = (strokes: Point[][], colour: Colour): Shape =>
    lines(isSigned ? strokes : [], colour, { width: Math.min(3, size / 11) });
  // A diagonal stroke as wide as it is long is a diamond, and thousands of those are one shape.
  const diamonds = (half: number, colour: Colour): Shape =>
    lines(strokesThrough(forbidden, half / 2, half / 2), colour, { width: half * Math.SQRT2 });
  const discs = allowed.map((at) => boxAround(at, 2 * radius));
  return [
    ...grouped({ mark: 'allows', data: { flips: allowed.length } }, [
      filledBoxes(discs, radius, PAPER),
      borders(discs, radius, TOKENS.ink, { width: edge }),
      signs([...strokesThrough(allowed, arm, 0), ...strokesThrough(allowed, 0, arm)], TOKENS.ink),
    ]),
    ...grouped({ mark: 'forbids', data: { flips: forbidden.length } }, [
      diamonds(reach + edge * 0.7, PAPER),
      diamonds(reach - edge * 0.7, TOKENS.ink),
      signs(strokesThrough(forbidden, arm, 0), PAPER),
    ]),
  ];
}
