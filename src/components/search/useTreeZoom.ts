import {
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  type RefObject,
} from 'react';
import { clamp } from '../../core/basics/numbers.ts';

interface TreeZoom {
  /** 1 fits the whole tree. */
  readonly zoom: number;
  zoomBy(factor: number): void;
}

/** Zooms a scrolling element about its middle, or about the pointer when the wheel turns with Ctrl. */
export function useTreeZoom(ref: RefObject<HTMLElement | null>, most: number): TreeZoom {
  const [wanted, setZoom] = useState(1);
  const zoom = clamp(wanted, 1, most);
  // The point that stays put: as shares of the content, and in pixels of the element.
  const anchor = useRef<readonly number[] | null>(null);

  const zoomBy = (factor: number, at?: readonly number[]): void => {
    const box = ref.current;
    if (!box) return;
    const [x, y] = at ?? [box.clientWidth / 2, box.scrollTop ? box.clientHeight / 2 : 0];
    anchor.current = [
      (box.scrollLeft + x) / box.scrollWidth,
      (box.scrollTop + y) / box.scrollHeight,
      x,
      y,
    ];
    setZoom(clamp(zoom * factor, 1, most));
  };
  useLayoutEffect(() => {
    const [box, [across, down, x, y]] = [ref.current, anchor.current ?? [0, 0, 0, 0]];
    box?.scrollTo(across * box.scrollWidth - x, down * box.scrollHeight - y);
  }, [ref, zoom]);

  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (!(event.ctrlKey || event.metaKey) || !ref.current) return;
    event.preventDefault();
    const { left, top } = ref.current.getBoundingClientRect();
    zoomBy(2 ** clamp(-event.deltaY / 100, -0.5, 0.5), [event.clientX - left, event.clientY - top]);
  });
  useEffect(() => {
    const box = ref.current;
    const listener = (event: WheelEvent): void => onWheel(event);
    box?.addEventListener('wheel', listener, { passive: false });
    return () => box?.removeEventListener('wheel', listener);
  }, [ref]);

  return { zoom, zoomBy };
}
