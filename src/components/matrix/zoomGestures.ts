// The gestures that zoom and pan. This is loaded on demand, because the first screen draws without it.
import { select, zoom, ZoomTransform, type D3ZoomEvent } from 'd3';
import { COLUMNS, ROWS } from '../../core/basics/grid/axes.ts';
import type { Camera } from './geometry.ts';
import { clamp } from '../../core/basics/numbers.ts';
import type { Extent } from './viewport.ts';

interface Gestures {
  readonly startsGesture: (event: MouseEvent | TouchEvent) => boolean;
  readonly onZoom: (camera: Camera) => void;
}

/** Returns the function that stops listening. */
export function listenForZoom(
  element: HTMLElement,
  cellRange: Extent,
  { startsGesture, onZoom }: Gestures,
): () => void {
  const behaviour = zoom<HTMLElement, unknown>()
    .touchable(true)
    .scaleExtent([...cellRange])
    .filter(startsGesture)
    .wheelDelta((event: WheelEvent) => clamp(-event.deltaY * 0.02, -0.5, 0.5))
    .on('zoom', ({ transform: { k, x, y } }: D3ZoomEvent<HTMLElement, unknown>) =>
      onZoom({ cell: k, origin: [y, x] }),
    );
  const selection = select(element).call(behaviour);
  return () => void selection.on('.zoom', null);
}

/** d3 continues from the transform kept on the element, which must be the clamped one. */
export function continueFrom(element: HTMLElement, { cell, origin }: Camera): void {
  select(element).property('__zoom', new ZoomTransform(cell, origin[COLUMNS], origin[ROWS]));
}
