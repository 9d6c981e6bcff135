import type { KeyboardEvent, PointerEvent, ReactNode, SyntheticEvent } from 'react';
import { across, byAxis, pairOn, type Cell } from '../../core/basics/grid/axes.ts';
import { clamp } from '../../core/basics/numbers.ts';
import { pointShapes, type Points } from '../../core/views/drawing/pointShapes.ts';
import { ARROWS } from '../controls/arrowKeys.ts';
import { Picture, type Gesture } from '../figure/Picture.tsx';
import { pointIn, type Geometry } from './geometry.ts';
import { lineAt } from './viewport.ts';

interface MedianPointsProps extends Omit<Points, 'cells'> {
  readonly geometry: Geometry;
  readonly points: readonly Cell[];
  readonly nameOf: (cell: Cell) => string;
  /** Without this, the points are only shown. */
  readonly onMove?: (point: number, to: Cell) => void;
}

/** Three points over a matrix, which can be dragged or moved by the arrow keys. */
export function MedianPoints({
  geometry,
  points,
  nameOf,
  onMove,
  ...marks
}: MedianPointsProps): ReactNode {
  const onGesture = (gesture: Gesture, point: number, event: SyntheticEvent): void => {
    const { currentTarget: handle, key, pointerId } = event as KeyboardEvent & PointerEvent;
    if (gesture === 'grab') {
      event.stopPropagation();
      handle.setPointerCapture(pointerId);
    } else if (gesture === 'drag' && handle.parentElement) {
      const offsets = pointIn(handle.parentElement, event as PointerEvent);
      onMove?.(
        point,
        byAxis((axis) => lineAt(geometry, axis, offsets[axis])),
      );
    } else if (gesture === 'key' && key in ARROWS) {
      event.preventDefault();
      const [[axis, distance], cell] = [ARROWS[key], points[point]];
      const position = clamp(cell[axis] + distance, 0, geometry.size[axis] - 1);
      onMove?.(point, pairOn(axis, position, cell[across(axis)]));
    }
  };
  const shapes = pointShapes(geometry, { cells: points, ...marks }, (id) => ({
    id,
    label: `Point ${id + 1} at ${nameOf(points[id])}`,
    role: onMove && 'button',
  }));
  return (
    <Picture
      tabsToEach
      className="matrix-marks median-points layer"
      drawing={{ shapes }}
      onGesture={onMove && onGesture}
    >
      {onMove && <title>Drag, or use the arrow keys</title>}
    </Picture>
  );
}
