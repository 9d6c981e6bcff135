// What a pruning lays over a matrix: the dimming, the holes, the step and the hull brackets.
import { has } from '../../basics/bits/bitSet.ts';
import { across, AXES, pairOn, ROWS, type Axis, type Pair } from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { tint, TOKENS } from './colours.ts';
import { filledBoxes, grouped, type Shape } from './drawing.ts';
import { isSearchedBy, keptValuesOf, type MarkedStep, type PruningMarks } from './marks.ts';
import { borders, fading, hatching, lines, middleOfBox, ring, veil, without } from './shapes.ts';
import {
  atLeast,
  boxesAlong,
  boxOf,
  cellBox,
  clipped,
  lineBoxes,
  lineExtent,
  middleOf,
  pointOn,
  SMALLEST_MARK,
  SMALLEST_SEPARATE_CELL,
  type Extent,
  type Viewport,
} from './viewport.ts';

/** Until a run starts, what is left out only pales, so that the matrix can be read whole. */
const PALING = 0.45;

const hullExtent = (viewport: Viewport, axis: Axis, [first, last]: Pair<number>): Extent =>
  clipped(
    [lineExtent(viewport, axis, first)[0], lineExtent(viewport, axis, last)[1]],
    viewport.window[axis],
  );

function stepShapes(
  grid: Grid,
  viewport: Viewport,
  pruning: PruningMarks,
  step: MarkedStep,
): Shape[] {
  const { axis, position, span, support } = step;
  const [{ cell, window }, other] = [viewport, across(axis)];
  const line = atLeast(lineExtent(viewport, axis, position), 4);
  const isSearched = (place: number): boolean =>
    cell < 1 ? span[0] <= place && place <= span[1] : isSearchedBy(pruning, step, place);
  // A tint over zeros would spoil their colour, so they are only outlined.
  const isTinted = (place: number): boolean =>
    cell >= 1 && isSearched(place) && has(grid[axis][position], place);
  const colour = support ? TOKENS.good : TOKENS.bad;
  // Each step's marks fade in afresh, unless they are too fine for that to be seen.
  const id = cell < 1 ? undefined : `${axis} ${position}`;
  const search = [
    borders([boxOf(axis, line, window[other])], 2, TOKENS.ink, { width: 1.25 }),
    ...grouped({ id, mark: 'searched' }, [
      veil(boxesAlong(viewport, other, isTinted, line), TOKENS.good, 0.17),
      borders(boxesAlong(viewport, other, isSearched, line), 0, colour, {
        width: cell > 20 ? 4 : 2.5,
      }),
    ]),
  ];
  if (!support) {
    const ends = window[other].map((end) => pointOn(axis, middleOf(line), end));
    return [...search, ...grouped({ id, mark: 'strike' }, [lines([ends], colour, { width: 3 })])];
  }
  const found = cellBox(viewport, pairOn(axis, position, support.position), SMALLEST_MARK * 1.6);
  const radius = found.width * 0.36;
  // Ten dashes go round.
  const dash = support.inHole ? ([radius * 0.377, radius * 0.251] as const) : undefined;
  return [
    ...search,
    ...grouped({ id, mark: support.inHole ? 'support-in-hole' : 'support' }, [
      ring(middleOfBox(found), radius, colour, { width: 3, dash }),
    ]),
  ];
}

/** Dims what is left out, hatches the holes, and marks the current step on the cells. */
export function pruningShapes(grid: Grid, viewport: Viewport, pruning: PruningMarks): Shape[] {
  const { step, unfaded = [], hasHulls } = pruning;
  const { isKept, isHole, hulls } = keptValuesOf(pruning);
  // Hatching or an opening that is coarser than the cells would only blur them.
  const isFine = viewport.cell < SMALLEST_SEPARATE_CELL;
  // A support in a hole must stay readable.
  const support = step?.support ? [pairOn(step.axis, step.position, step.support.position)] : [];
  const bright = isFine ? [] : [...unfaded, ...support].map((cell) => cellBox(viewport, cell));
  const holes = (isFine || !hasHulls || viewport.isDraft ? [] : AXES).flatMap((axis) => {
    const [first, last] = hulls[across(axis)];
    if (first > last) return [];
    const reach = hullExtent(viewport, across(axis), [first, last]);
    return boxesAlong(viewport, axis, (line) => isHole(axis, line), reach);
  });
  const dimmed = lineBoxes(viewport, (axis, line) => !isKept(axis, line));
  return [
    ...grouped({ mark: 'dimming' }, [
      fading(without(dimmed, bright), hasHulls ? undefined : PALING),
    ]),
    ...grouped({ mark: 'holes' }, [
      { ...hatching(without(holes, bright)), colour: tint(TOKENS['rule-strong'], 0.7) },
    ]),
    ...(step ? stepShapes(grid, viewport, pruning, step) : []),
  ];
}

/** A bracket in `strip`, beside an axis's hull: solid along kept values and hatched along holes. */
export function hullShapes(
  viewport: Viewport,
  pruning: PruningMarks,
  axis: Axis,
  strip: Extent,
): Shape[] {
  const { isKept, isHole, hulls } = keptValuesOf(pruning);
  const [first, last] = hulls[axis];
  if (first > last || !pruning.hasHulls) return [];
  const [outer, inner] = strip;
  const bar: Extent = [outer + (inner - outer) * 0.25, outer + (inner - outer) * 0.65];
  const [start, end] = hullExtent(viewport, axis, hulls[axis]);
  const bracket = [
    ...[inner, bar[0]].map((side) => pointOn(axis, start, side)),
    ...[bar[0], inner].map((side) => pointOn(axis, end, side)),
  ];
  const mark = axis === ROWS ? 'row-hull' : 'column-hull';
  return grouped({ mark, data: { span: `${first},${last}` } }, [
    hatching(
      boxesAlong(viewport, axis, (line) => viewport.cell >= 1 && isHole(axis, line), bar),
      5,
    ),
    filledBoxes(
      boxesAlong(viewport, axis, (line) => isKept(axis, line), bar),
      0,
      TOKENS.ink,
    ),
    lines(start < end ? [bracket] : [], TOKENS.ink, { width: 1.25 }),
  ]);
}
