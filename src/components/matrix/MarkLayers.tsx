import { memo, useDeferredValue, useId, useMemo, type ReactNode } from 'react';
import type { Scene } from '../../core/views/drawing/scene.ts';
import {
  across,
  AXES,
  COLUMNS,
  ROWS,
  type Axis,
  type Cell,
  type Line,
} from '../../core/basics/grid/axes.ts';
import { hueStyle } from '../styles/palette.ts';
import type { Geometry } from './geometry.ts';
import { HighlightLayer, SMALLEST_MARK } from './HighlightLayer.tsx';
import { LinkLayer } from './LinkLayer.tsx';
import type { Highlight, PruningMarks } from '../../core/views/drawing/marks.ts';
import { HullBrackets, PruningLayer } from './PruningLayer.tsx';
import { clamp } from '../../core/basics/numbers.ts';
import { AT_REST, atLeast, boxOf, cellBox, lengthOf, lineExtent, windowBox } from './viewport.ts';

interface SceneProps {
  readonly scene: Scene;
  readonly geometry: Geometry;
}

interface MarkLayersProps extends SceneProps {
  readonly pruning: PruningMarks | null;
  readonly highlight: Highlight | null;
  readonly showsLinks?: boolean;
  readonly pointedCell: Cell | null;
  readonly heldLine: Line | null;
}

/** Draws thin bars that tell which part of a zoomed matrix is in view. */
function ScrollBars({ geometry }: { readonly geometry: Geometry }): ReactNode {
  return AXES.map((axis) => {
    const { window, origin, size, cell } = geometry;
    const share = lengthOf(window[axis]) / (size[axis] * cell);
    if (share > 0.999) return null;
    const start = window[axis][0] + (window[axis][0] - origin[axis]) * share;
    const edge = window[across(axis)][1];
    const thumb = atLeast([start, start + lengthOf(window[axis]) * share], 12);
    const box = boxOf(axis, thumb, [edge + 1, edge + 4]);
    return <rect key={axis} className="scroll-bar" rx={1.5} {...box} />;
  });
}

/** Of an outline's many corners, those off screen or within a pixel of the last are left out. */
function pointsOf(corners: readonly Cell[], { cell, origin, window }: Geometry): string {
  const place = (corner: Cell, axis: Axis): number =>
    clamp(origin[axis] + corner[axis] * cell, window[axis][0] - 20, window[axis][1] + 20);
  let [points, lastX, lastY] = ['', Infinity, Infinity];
  for (const corner of corners) {
    const [x, y] = [place(corner, COLUMNS), place(corner, ROWS)];
    if (Math.abs(x - lastX) + Math.abs(y - lastY) < 1.5) continue;
    [lastX, lastY] = [x, y];
    points += `${Math.round(x * 10) / 10},${Math.round(y * 10) / 10} `;
  }
  return points;
}

const Outlines = memo(function Outlines({
  outlines,
  geometry,
}: Pick<Scene, 'outlines'> & { readonly geometry: Geometry }): ReactNode {
  return outlines.map(({ hue, corners }) => (
    <polygon
      key={hue}
      className="staircase"
      data-mark="staircase"
      style={hueStyle(hue)}
      strokeWidth={geometry.cell > 20 ? 3 : 1.5}
      points={pointsOf(corners, geometry)}
    />
  ));
});

/** Rings a cell that breaks a condition. The search is deferred so that the verdict shows first. */
function FaultRing({ scene, geometry }: SceneProps): ReactNode {
  const find = scene.findFaultyCell;
  const [settled] = useDeferredValue(
    useMemo(() => [find], [find]),
    [undefined],
  );
  const cell = useMemo(() => settled?.(), [settled]);
  if (!cell || settled !== find) return null;
  const { x, y, width } = cellBox(geometry, cell);
  return (
    <circle
      className="fault-ring"
      data-mark="fault"
      cx={x + width / 2}
      cy={y + width / 2}
      r={Math.max(8, width * 0.75)}
    />
  );
}

/** Draws everything that lies over the cells, from back to front. */
export function MarkLayers({
  scene,
  geometry,
  pruning,
  highlight,
  showsLinks,
  pointedCell,
  heldLine,
}: MarkLayersProps): ReactNode {
  const id = useId();
  const { cell, window } = geometry;
  const isAtRest = geometry.slots === AT_REST;
  const { x, y, width, height } = windowBox(geometry);

  const overhang = geometry.zoomed ? 1 : SMALLEST_MARK;
  const marks =
    pruning?.visible && isAtRest
      ? { grid: scene.grid, geometry, pruning, hatch: `url(#${id}hatch)` }
      : null;
  return (
    <svg className="matrix-marks layer" aria-hidden>
      <defs>
        <clipPath id={`${id}clip`}>
          <rect
            x={x - overhang}
            y={y - overhang}
            width={width + 2 * overhang}
            height={height + 2 * overhang}
          />
        </clipPath>
        <pattern
          id={`${id}hatch`}
          className="hatch"
          width={6}
          height={6}
          patternUnits="userSpaceOnUse"
          patternTransform="rotate(45)"
        >
          <rect width={1.2} height={6} />
        </pattern>
      </defs>
      <g clipPath={`url(#${id}clip)`}>
        {isAtRest && <Outlines outlines={scene.outlines} geometry={geometry} />}
        {showsLinks && <LinkLayer scene={scene} viewport={geometry} />}
        {marks && (!highlight || (highlight.kind === 'cells' && highlight.keepsRest)) && (
          <PruningLayer {...marks} />
        )}
        {highlight && <HighlightLayer viewport={geometry} highlight={highlight} />}
        {isAtRest && (geometry.zoomed || !geometry.fitsLabels) && (
          <FaultRing scene={scene} geometry={geometry} />
        )}
        {pointedCell && (
          <rect className="pointed" rx={cell * 0.09} {...cellBox(geometry, pointedCell, 6)} />
        )}
        {heldLine && (
          <rect
            className="held"
            rx={3}
            {...boxOf(
              heldLine.axis,
              atLeast(lineExtent(geometry, heldLine.axis, heldLine.position), 4),
              window[across(heldLine.axis)],
            )}
          />
        )}
      </g>
      {marks && <HullBrackets {...marks} />}
      <ScrollBars geometry={geometry} />
    </svg>
  );
}
