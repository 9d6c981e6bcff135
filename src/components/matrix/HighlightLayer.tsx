import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { across, AXES, type Axis, type Cell } from '../../core/basics/grid/axes.ts';
import type { Highlight } from '../../core/views/drawing/marks.ts';
import { boxOf, boxPath, cellBox, stretchesOf, windowBox, type Viewport } from './viewport.ts';

export const SMALLEST_MARK = 11;

/** Returns one path over the lines that pass `isCovered`, which covers crossings only once. */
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

interface HighlightLayerProps {
  readonly viewport: Viewport;
  readonly highlight: Highlight;
}

interface CellOutlinesProps {
  readonly viewport: Viewport;
  readonly cells: readonly Cell[];
  readonly faulty?: Cell;
}

/** Where there is room, a pale margin sets each outline off from a dark cell. */
function CellOutlines({ viewport, cells, faulty }: CellOutlinesProps): ReactNode {
  const margin = Math.min(4.5, viewport.cell * 0.1);
  return (
    <>
      {viewport.cell > 2 * SMALLEST_MARK && (
        <path
          className="lit-margin"
          strokeWidth={margin}
          d={cells
            .map((cell) => {
              const { x, y, width, height } = cellBox(viewport, cell);
              const inset = margin / 2;
              return boxPath({
                x: x + inset,
                y: y + inset,
                width: width - 2 * inset,
                height: height - 2 * inset,
              });
            })
            .join('')}
        />
      )}
      {cells
        .toSorted((one, other) => Number(one === faulty) - Number(other === faulty))
        .map((cell) => (
          <rect
            key={String(cell)}
            className={clsx('lit-cell', { faulty: cell === faulty })}
            data-lit={String(cell)}
            rx={Math.max(2, viewport.cell * 0.09)}
            {...cellBox(viewport, cell, SMALLEST_MARK)}
          />
        ))}
    </>
  );
}

export function HighlightLayer({ viewport, highlight }: HighlightLayerProps): ReactNode {
  if (highlight.kind === 'block') {
    const bright = highlight.lines.map((lines) => new Set(lines));
    return (
      <>
        <path
          className="dimming"
          data-mark="block"
          d={linesPath(viewport, (axis, position) => !bright[axis].has(position))}
        />
        {highlight.outlined && <CellOutlines viewport={viewport} cells={highlight.outlined} />}
      </>
    );
  }
  const { cells, faulty, keepsRest } = highlight;
  const openings = cells.map((cell) => boxPath(cellBox(viewport, cell))).join('');
  return (
    <>
      {!keepsRest && (
        <path className="dimming" fillRule="evenodd" d={boxPath(windowBox(viewport)) + openings} />
      )}
      <CellOutlines {...{ viewport, cells, faulty }} />
    </>
  );
}
