import {
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useState,
  type RefObject,
} from 'react';
import { byAxis, COLUMNS, ROWS, type Cell, type Pair } from '../../core/basics/grid/axes.ts';
import type { Subdomain } from '../../core/basics/grid/subdomain.ts';
import {
  centredOn,
  closeUp,
  place,
  pointIn,
  targetAt,
  type Camera,
  type Geometry,
  type Layout,
} from './geometry.ts';
import { useZoomGestures } from './useZoomGestures.ts';
import { clamp } from '../../core/basics/numbers.ts';
import { middleOf, type Slots } from './viewport.ts';

export interface CameraControls {
  readonly geometry: Geometry;
  zoomBy(factor: number): void;
  fit(): void;
  /** Zooms in until a cell and its neighbours can be read. */
  zoomTo(cell: Cell): void;
  /** Keeps the current view, even when the subdomain goes away. */
  hold(): void;
  /** Pans just far enough to show a cell. A negative position leaves that axis alone. */
  reveal(cell: Cell): void;
}

const PIXELS_PER_WHEEL_LINE = 20;
/** A matrix of more cells is drawn as a draft until zooming pauses for so many milliseconds. */
const [MOST_CELLS_IN_DETAIL, ZOOM_PAUSE] = [2500, 120];
/** A cell of this many rem is comfortable to read. */
const READING_SIZE = 1.8;

/**
 * Ctrl+wheel and pinching zoom. The wheel, two fingers, the middle button and `dragPans` pan.
 * Until the user does any of that, the camera moves in on `subdomain`.
 */
export function useCamera(
  ref: RefObject<HTMLElement | null>,
  layout: Layout,
  slots: Slots,
  dragPans: boolean,
  subdomain: Subdomain | null,
): CameraControls {
  const [chosen, setChosen] = useState<Camera | null>(null);
  const [dismissed, setDismissed] = useState<Subdomain | null>(null);
  const [isZooming, setZooming] = useState(false);
  const geometry = useMemo(() => {
    const suggested = subdomain && subdomain !== dismissed ? closeUp(layout, subdomain) : null;
    const placed = place(layout, chosen ?? suggested, slots);
    const isDraft = isZooming && layout.size[ROWS] * layout.size[COLUMNS] > MOST_CELLS_IN_DETAIL;
    return isDraft ? { ...placed, isDraft, fitsLabels: false } : placed;
  }, [layout, chosen, subdomain, dismissed, slots, isZooming]);
  useEffect(() => {
    const timer = setTimeout(() => setZooming(false), ZOOM_PAUSE);
    return () => clearTimeout(timer);
  }, [geometry.cell, isZooming]);
  const setCamera = (camera: Camera | null): void => {
    setChosen(camera);
    setDismissed(subdomain);
  };
  const { cell, origin, window, zoomed } = geometry;

  const move = (next: Camera): void => setCamera(next.cell > layout.cellRange[0] ? next : null);
  const panBy = (shift: Pair<number>): void => {
    if (shift.some(Boolean)) move({ cell, origin: byAxis((axis) => origin[axis] + shift[axis]) });
  };

  const startsGesture = useEffectEvent(
    (element: Element, event: MouseEvent | TouchEvent): boolean => {
      if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
      if (event.type === 'dblclick') return false;
      if ('touches' in event ? event.touches.length > 1 : event.button === 1) return true;
      const point = pointIn(element, 'touches' in event ? event.touches[0] : event);
      return dragPans && zoomed && targetAt(geometry, point)?.zone === 'cell';
    },
  );
  const onZoom = useEffectEvent((next: Camera) => {
    if (next.cell !== cell) setZooming(true);
    move(next);
  });
  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (event.ctrlKey || event.metaKey) return event.preventDefault();
    if (!zoomed) return;
    event.preventDefault();
    const scale = event.deltaMode ? -PIXELS_PER_WHEEL_LINE : -1;
    const [down, right] =
      event.shiftKey && !event.deltaX ? [0, event.deltaY] : [event.deltaY, event.deltaX];
    panBy([down * scale, right * scale]);
  });

  const [smallest, largest] = layout.cellRange;
  const gestures = useZoomGestures(smallest < READING_SIZE * layout.rem);
  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    const stop = gestures?.listenForZoom(element, [smallest, largest], {
      startsGesture: (event) => startsGesture(element, event),
      onZoom: (next) => onZoom(next),
    });
    const pan = (event: WheelEvent): void => onWheel(event);
    element.addEventListener('wheel', pan, { passive: false });
    return () => {
      stop?.();
      element.removeEventListener('wheel', pan);
    };
  }, [ref, gestures, smallest, largest]);
  useLayoutEffect(() => {
    if (ref.current) gestures?.continueFrom(ref.current, geometry);
  });

  return {
    geometry,
    fit: () => setCamera(null),
    zoomTo(target) {
      const next = clamp(Math.max(cell, READING_SIZE * layout.rem), smallest, largest);
      move(centredOn(layout.area, next, target));
    },
    hold: () => move({ cell, origin }),
    zoomBy(factor) {
      const next = clamp(cell * factor, smallest, largest);
      const centre = byAxis((axis) => middleOf(window[axis]));
      move({
        cell: next,
        origin: byAxis((axis) => centre[axis] - ((centre[axis] - origin[axis]) * next) / cell),
      });
    },
    reveal: (target) =>
      panBy(
        byAxis((axis) => {
          if (!zoomed || target[axis] < 0) return 0;
          const start = origin[axis] + target[axis] * cell;
          return clamp(start, window[axis][0], window[axis][1] - cell) - start;
        }),
      ),
  };
}
