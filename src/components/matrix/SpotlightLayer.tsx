import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { across, AXES, type Axis } from '../../core/relation/axes.ts';
import type { Spotlight } from './marks.ts';
import { boxOf, boxPath, cellBox, stretchesOf, windowBox, type Viewport } from './viewport.ts';

export const SMALLEST_MARK = 11;

/** One path over all the lines that pass `isCovered`; crossings are covered only once. */
export function linesPath(
  viewport: Viewport,
  isCovered: (axis: Axis, position: number) => boolean,
): string {
  return AXES.flatMap((axis) =>
    stretchesOf(viewport, axis, (position) => isCovered(axis, position)).map(({ extent }) =>
      boxPath(boxOf(axis, extent, viewport.window[across(axis)])),
    ),
  ).join('');
}

interface SpotlightLayerProps {
  readonly viewport: Viewport;
  readonly spotlight: Spotlight;
}

export function SpotlightLayer({ viewport, spotlight }: SpotlightLayerProps): ReactNode {
  if (spotlight.kind === 'block') {
    const bright = spotlight.lines.map((lines) => new Set(lines));
    return (
      <path
        className="veil"
        data-mark="block"
        d={linesPath(viewport, (axis, position) => !bright[axis].has(position))}
      />
    );
  }
  const { cells, culprit, keepsRest } = spotlight;
  const openings = cells.map((cell) => boxPath(cellBox(viewport, cell))).join('');
  return (
    <>
      {!keepsRest && (
        <path className="veil" fillRule="evenodd" d={boxPath(windowBox(viewport)) + openings} />
      )}
      {cells
        .toSorted((one, other) => Number(one === culprit) - Number(other === culprit))
        .map((cell) => (
          <rect
            key={String(cell)}
            className={clsx('lit-cell', { culprit: cell === culprit })}
            data-lit={String(cell)}
            rx={Math.max(2, viewport.cell * 0.09)}
            {...cellBox(viewport, cell, SMALLEST_MARK)}
          />
        ))}
    </>
  );
}
