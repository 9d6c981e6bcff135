import { clsx } from 'clsx';
import { memo, useId, type ReactNode } from 'react';
import { has } from '../../core/basics/bits/bitSet.ts';
import {
  isSearchedBy,
  keptValuesOf,
  type KeptValues,
  type MarkedStep,
  type PruningMarks,
} from '../../core/views/drawing/marks.ts';
import { across, AXES, pairOn, ROWS, type Axis, type Pair } from '../../core/basics/grid/axes.ts';
import type { Grid } from '../../core/basics/grid/grid.ts';
import { areSameClosure } from '../../core/basics/grid/subdomain.ts';
import { stripOf, type Geometry } from './geometry.ts';
import { linesPath, SMALLEST_MARK } from './HighlightLayer.tsx';
import {
  atLeast,
  boxOf,
  boxPath,
  cellBox,
  clipped,
  lineExtent,
  middleOf,
  pathPoint,
  SMALLEST_SEPARATE_CELL,
  stretchesOf,
  windowBox,
  type Extent,
} from './viewport.ts';

interface LayerProps {
  readonly grid: Grid;
  readonly geometry: Geometry;
  readonly pruning: PruningMarks;
  /** Holes are filled with this SVG paint. */
  readonly hatch: string;
}

/** Most steps remove nothing, and then the domains need not be drawn again. */
const keepSameValues = (one: LayerProps, other: LayerProps): boolean =>
  one.geometry === other.geometry &&
  areSameClosure(one.pruning.kept, other.pruning.kept) &&
  [one, other].every(({ pruning: { step } }) => !step || step.support);

function hullExtent(geometry: Geometry, axis: Axis, [first, last]: Pair<number>): Extent {
  return [lineExtent(geometry, axis, first)[0], lineExtent(geometry, axis, last)[1]];
}

function StepMarks({
  grid,
  geometry,
  pruning,
  step,
}: LayerProps & { step: MarkedStep }): ReactNode {
  const { axis, position, span, support } = step;
  const other = across(axis);
  const line = atLeast(lineExtent(geometry, axis, position), 4);
  const isSearched = (place: number): boolean => isSearchedBy(pruning, step, place);
  const pathOf = (isIncluded: (place: number) => boolean): string =>
    stretchesOf(geometry, other, isIncluded)
      .map(({ extent }) => boxPath(boxOf(axis, line, extent)))
      .join('');
  const found =
    support && cellBox(geometry, pairOn(axis, position, support.position), SMALLEST_MARK * 1.6);
  const [start, end] = geometry.window[other];
  return (
    <>
      <rect className="tested" data-mark="tested" rx={3} {...boxOf(axis, line, [start, end])} />
      {/* A tint over zeros would spoil their colour, so they are only outlined. */}
      {geometry.cell >= 1 && (
        <path
          className="candidates"
          d={pathOf((place) => isSearched(place) && has(grid[axis][position], place))}
        />
      )}
      <path
        className={clsx('searched', { 'in-vain': !support })}
        data-mark="searched"
        d={pathOf(geometry.cell < 1 ? (place) => span[0] <= place && place <= span[1] : isSearched)}
      />
      {found ? (
        <g
          className={clsx('support', { 'in-hole': support.inHole })}
          data-mark={support.inHole ? 'support-in-hole' : 'support'}
        >
          <circle
            cx={found.x + found.width / 2}
            cy={found.y + found.height / 2}
            r={found.width * 0.36}
            pathLength={20}
          />
        </g>
      ) : (
        <path
          className="strike"
          data-mark="strike"
          pathLength={1}
          d={`M${pathPoint(axis, middleOf(line), start)}L${pathPoint(axis, middleOf(line), end)}`}
        />
      )}
    </>
  );
}

const Dimming = memo(function Dimming({ geometry, pruning, hatch }: LayerProps): ReactNode {
  const { isKept, isHole, hulls } = keptValuesOf(pruning);
  // Hatching that is coarser than the cells would only blur them.
  const holes = (geometry.cell < SMALLEST_SEPARATE_CELL ? [] : AXES).flatMap((axis) => {
    const other = across(axis);
    const [first, last] = hulls[other];
    if (first > last) return [];
    const reach = hullExtent(geometry, other, hulls[other]);
    const stretches = stretchesOf(geometry, axis, (position) => isHole(axis, position));
    return stretches.map(({ extent }) => boxPath(boxOf(axis, extent, reach)));
  });
  return (
    <>
      <path
        className="dimming"
        d={linesPath(geometry, (axis, position) => !isKept(axis, position))}
      />
      {holes.length > 0 && (
        <path className="holes" data-mark="holes" fill={hatch} d={holes.join('')} />
      )}
    </>
  );
}, keepSameValues);

/** Dims what is left out, hatches the holes, and marks the current step on the cells. */
export function PruningLayer(props: LayerProps): ReactNode {
  const { geometry, pruning } = props;
  const { step, unfaded = [] } = pruning;
  const clip = useId();
  // A support in a hole must stay readable, so its cell is cut out of the dimming and the hatching.
  const cells = step?.support
    ? [...unfaded, pairOn(step.axis, step.position, step.support.position)]
    : unfaded;
  // An opening that was cut twice would close again.
  const openings = new Set(cells.map((cell) => boxPath(cellBox(geometry, cell))));
  const opening = geometry.cell >= SMALLEST_SEPARATE_CELL ? [...openings].join('') : '';
  return (
    <>
      <clipPath id={clip}>
        <path clipRule="evenodd" d={boxPath(windowBox(geometry)) + opening} />
      </clipPath>
      <g clipPath={opening ? `url(#${clip})` : undefined}>
        <Dimming {...props} />
      </g>
      {step && (
        <StepMarks
          // Each step's marks fade in afresh, unless they are too fine for that to be seen.
          key={geometry.cell < 1 ? null : `${step.axis} ${step.position}`}
          {...props}
          step={step}
        />
      )}
    </>
  );
}

/** Draws a bracket beside each hull, solid along kept values and hatched along holes. */
export const HullBrackets = memo(function HullBrackets({
  geometry,
  pruning,
  hatch,
}: LayerProps): ReactNode {
  const { isKept, isHole, hulls } = keptValuesOf(pruning);
  return AXES.map((axis) => {
    const [first, last] = hulls[axis];
    if (first > last) return null;
    const [outer, inner] = stripOf(geometry, axis, 'hull');
    const bar: Extent = [outer + (inner - outer) * 0.25, outer + (inner - outer) * 0.65];
    const along = (isIncluded: KeptValues['isKept'], least: number): string =>
      stretchesOf(geometry, axis, (position) => isIncluded(axis, position))
        .map(({ extent }) => boxPath(boxOf(axis, atLeast(extent, least), bar)))
        .join('');
    const [start, end] = clipped(hullExtent(geometry, axis, hulls[axis]), geometry.window[axis]);
    const corners = [
      pathPoint(axis, start, inner),
      pathPoint(axis, start, bar[0]),
      pathPoint(axis, end, bar[0]),
      pathPoint(axis, end, inner),
    ];
    return (
      <g
        key={axis}
        className="hull"
        data-mark={axis === ROWS ? 'row-hull' : 'column-hull'}
        data-span={`${first},${last}`}
      >
        {geometry.cell >= 1 && <path fill={hatch} d={along(isHole, 0)} />}
        <path className="hull-kept" d={along(isKept, 1)} />
        {start < end && <polyline points={corners.join(' ')} />}
      </g>
    );
  });
}, keepSameValues);
