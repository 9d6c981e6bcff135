import { memo, type ReactNode } from 'react';
import { count, difference, first, has, last, members } from '../../core/basics/bits/bitSet.ts';
import type { Scene } from '../../core/views/drawing/scene.ts';
import { across, AXES, COLUMNS, ROWS, type Axis } from '../../core/basics/grid/axes.ts';
import { lineMiddle, pathPoint, visibleLines, type Viewport } from './viewport.ts';

/** With more zeros in view, a line's edges become one stroke, and then the dots are left out. */
const MOST_ZEROS = { arcs: 60, dots: 1500 };

interface LinkLayerProps {
  readonly scene: Scene;
  readonly viewport: Viewport;
}

/** Draws the graph of zeros with each node on its own cell. */
export const LinkLayer = memo(function LinkLayer({ scene, viewport }: LinkLayerProps): ReactNode {
  const { cell } = viewport;
  const centre = (axis: Axis, position: number): number => lineMiddle(viewport, axis, position);
  const lines = AXES.flatMap((axis) =>
    visibleLines(viewport, axis)
      .filter((position) => has(scene.axes[axis].supported, position))
      .map((position) => ({
        axis,
        position,
        zeros: difference(scene.axes[across(axis)].supported, scene.grid[axis][position]),
      })),
  );
  const rows = lines.filter(({ axis }) => axis === ROWS);
  const zeroCount = rows.reduce((total, { zeros }) => total + count(zeros), 0);

  const edges = lines.flatMap(({ axis, position, zeros }) => {
    const at = (place: number, lift = 0): string =>
      pathPoint(axis, centre(axis, position) - lift, place);
    const edge = (from: number, to: number, lift: number): string => {
      const [start, end] = [centre(across(axis), from), centre(across(axis), to)];
      return `M${at(start)}Q${at((start + end) / 2, lift)} ${at(end)}`;
    };
    if (zeroCount > MOST_ZEROS.arcs)
      return count(zeros) > 1 ? [edge(first(zeros), last(zeros), 0)] : [];
    const places = members(zeros);
    // The more zeros an edge passes over, the more it bends.
    return places.flatMap((from, index) =>
      places
        .slice(index + 1)
        .map((to, passed) => edge(from, to, cell * 0.9 * (1 - 0.55 ** passed))),
    );
  });
  const dots =
    zeroCount > MOST_ZEROS.dots
      ? []
      : rows.flatMap(({ position, zeros }) => members(zeros).map((column) => [position, column]));
  return (
    <g className="links" data-mark="links" strokeWidth={Math.min(1.6, cell / 9)}>
      <path d={edges.join('')} />
      {dots.map(([row, column]) => (
        <circle
          key={`${row} ${column}`}
          cx={centre(COLUMNS, column)}
          cy={centre(ROWS, row)}
          r={cell * 0.19}
        />
      ))}
    </g>
  );
});
