import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { across, AXES, byAxis, pairOn, type Cell } from '../../core/basics/grid/axes.ts';
import { ARROWS } from '../controls/arrowKeys.ts';
import { pointIn, type Geometry } from './geometry.ts';
import { clamp } from '../../core/basics/numbers.ts';
import { boxOf, boxStyle, cellBox, lineAt, lineMiddle } from './viewport.ts';
import './median.css';

interface MedianPointsProps {
  readonly geometry: Geometry;
  readonly points: readonly Cell[];
  readonly nameOf: (cell: Cell) => string;
  /** This point, by its index, is drawn unlike the other two. */
  readonly apart?: number;
  /** Without these two, the points are only shown. */
  readonly median?: { readonly cell: Cell; readonly isMissing: boolean };
  readonly onMove?: (point: number, to: Cell) => void;
}

/** Draws three movable points over a matrix, and their median where the middle lines cross. */
export function MedianPoints({
  geometry,
  points,
  nameOf,
  apart,
  median,
  onMove,
}: MedianPointsProps): ReactNode {
  const drag = (point: number, event: PointerEvent<HTMLElement>): void => {
    const handle = event.currentTarget;
    if (!handle.hasPointerCapture(event.pointerId) || !handle.parentElement) return;
    const offsets = pointIn(handle.parentElement, event);
    const cell = byAxis((axis) => lineAt(geometry, axis, offsets[axis]));
    onMove?.(point, cell);
  };
  const nudge = (point: number, event: KeyboardEvent): void => {
    if (!(event.key in ARROWS)) return;
    event.preventDefault();
    const [[axis, distance], cell] = [ARROWS[event.key], points[point]];
    const position = clamp(cell[axis] + distance, 0, geometry.size[axis] - 1);
    onMove?.(point, pairOn(axis, position, cell[across(axis)]));
  };
  return (
    <div className="median-points">
      {median && (
        <>
          {AXES.map((axis) => {
            const middle = lineMiddle(geometry, axis, median.cell[axis]);
            const box = boxOf(axis, [middle - 1, middle + 1], geometry.window[across(axis)]);
            return <div key={axis} className="middle-line" style={boxStyle(box)} />;
          })}
          <div
            className="median"
            data-missing={median.isMissing}
            data-cell={String(median.cell)}
            style={boxStyle(cellBox(geometry, median.cell))}
          />
        </>
      )}
      {points.map((cell, point) => (
        <button
          key={point}
          type="button"
          className={point === apart ? 'apart' : undefined}
          aria-label={`Point ${point + 1} at ${nameOf(cell)}`}
          title="Drag, or use the arrow keys"
          disabled={!onMove}
          style={boxStyle(cellBox(geometry, cell))}
          onPointerDown={(event) => {
            event.stopPropagation();
            event.currentTarget.setPointerCapture(event.pointerId);
          }}
          onPointerMove={(event) => drag(point, event)}
          onKeyDown={(event) => nudge(point, event)}
        />
      ))}
    </div>
  );
}
