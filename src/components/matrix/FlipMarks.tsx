import { useMemo, type ReactNode } from 'react';
import { has, members } from '../../core/basics/bits/bitSet.ts';
import { flipSizes, type Highlight } from '../../core/views/drawing/marks.ts';
import { COLUMNS, ROWS } from '../../core/basics/grid/axes.ts';
import type { Grid } from '../../core/basics/grid/grid.ts';
import {
  AT_REST,
  isWithin,
  lineMiddle,
  middleOf,
  SMALLEST_SEPARATE_CELL,
  visibleLines,
  type Viewport,
} from './viewport.ts';
import './flips.css';

/** In pixels. Where cells are smaller, one mark stands for the flips of its kind around it. */
const SMALLEST_FLIP = 9;
/** Below this a mark has no sign inside. */
const SMALLEST_SIGNED = 13;

/** More marks than this, each larger than its cell, would hide the matrix. */
const MOST_OVERSIZED = 700;

type Spot = readonly [x: number, y: number];

/** A light disc with a plus for a 0 that becomes 1; a dark diamond with a minus for the reverse. */
function Flips({
  allows,
  spots,
  size,
}: {
  readonly allows: boolean;
  readonly spots: readonly Spot[];
  readonly size: number;
}): ReactNode {
  const { radius, arm } = flipSizes(allows, size);
  const shape = allows
    ? `m${-radius},0a${radius},${radius} 0 1 0 ${2 * radius},0a${radius},${radius} 0 1 0 ${-2 * radius},0`
    : `m${-radius},0l${radius},${-radius}l${radius},${radius}l${-radius},${radius}z`;
  const sign = `m${-arm},0h${2 * arm}${allows ? `m${-arm},${-arm}v${2 * arm}` : ''}`;
  const repeated = (path: string): string => spots.map((spot) => `M${spot.join()}${path}`).join('');
  return (
    <g className={allows ? 'flip allows' : 'flip forbids'} data-flips={spots.length}>
      <path d={repeated(shape)} strokeWidth={size < SMALLEST_SIGNED ? 1 : 1.5} />
      {size >= SMALLEST_SIGNED && (
        <path className="sign" d={repeated(sign)} strokeWidth={Math.min(3, size / 11)} />
      )}
    </g>
  );
}

/** One mark, for a legend. */
export function FlipSample({ allows }: { readonly allows: boolean }): ReactNode {
  return (
    <svg className="flip-sample" viewBox="0 0 22 22" aria-hidden>
      <Flips allows={allows} spots={[[11, 11]]} size={22} />
    </svg>
  );
}

interface FlipMarksProps {
  readonly viewport: Viewport;
  readonly before: Grid;
  readonly after: Grid;
  /** While some cells are lit, only the flips among them are marked. */
  readonly highlight: Highlight | null;
}

/** The places of the 0s that become 1s, and of the 1s that become 0s. */
function spotsOf({ viewport, before, after, highlight }: FlipMarksProps): Spot[][] {
  const lit = highlight?.kind === 'cells' ? new Set(highlight.cells.map(String)) : null;
  const perMark = Math.ceil(SMALLEST_FLIP / viewport.cell);
  const found = [new Map<number, Spot>(), new Map<number, Spot>()];
  for (const row of visibleLines(viewport, ROWS)) {
    const [line, y] = [before[ROWS][row], lineMiddle(viewport, ROWS, row)];
    if (!isWithin(y, viewport.window[ROWS])) continue;
    for (const column of members(line.map((bits, word) => bits ^ after[ROWS][row][word]))) {
      const spots = found[Number(has(line, column))];
      const key = Math.floor(row / perMark) * viewport.size[COLUMNS] + Math.floor(column / perMark);
      if (spots.has(key) || (lit && !lit.has(`${row},${column}`))) continue;
      const x = lineMiddle(viewport, COLUMNS, column);
      if (isWithin(x, viewport.window[COLUMNS])) spots.set(key, [x, y]);
    }
  }
  return found.map((spots) => [...spots.values()]);
}

/** Marks the cells in which two grids differ, once their lines have come to rest. */
export default function FlipMarks({
  viewport,
  before,
  after,
  highlight,
}: FlipMarksProps): ReactNode {
  const spots = useMemo(
    () =>
      viewport.slots === AT_REST &&
      !viewport.isDraft &&
      spotsOf({ viewport, before, after, highlight }),
    [viewport, before, after, highlight],
  );
  if (!spots) return null;
  if (
    viewport.cell < SMALLEST_SEPARATE_CELL &&
    spots[0].length + spots[1].length > MOST_OVERSIZED
  ) {
    const [top, left] = [viewport.window[ROWS][1], middleOf(viewport.window[COLUMNS])];
    return (
      <p className="flips-hint raised small" style={{ top, left }}>
        Zoom in to see the marks
      </p>
    );
  }
  const size = Math.max(viewport.cell, SMALLEST_FLIP * 0.75);
  return (
    <svg className="flip-marks layer" aria-hidden>
      <Flips allows spots={spots[0]} size={size} />
      <Flips allows={false} spots={spots[1]} size={size} />
    </svg>
  );
}
