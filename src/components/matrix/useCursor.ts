import { useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { byAxis, type Cell, type Pair } from '../../core/basics/grid/axes.ts';

interface CursorControls {
  readonly cursor: Cell;
  /** Moves the cursor and takes the focus there. */
  moveTo(cursor: Cell): void;
  /** Moves the cursor to where the focus already is. */
  follow(cursor: Cell): void;
}

/** The cursor is the one cell or label of the grid that is in the tab order. */
export function useCursor(ref: RefObject<HTMLElement | null>, size: Pair<number>): CursorControls {
  const [stored, setStored] = useState<Cell>([0, 0]);
  const wantsFocus = useRef(false);
  useLayoutEffect(() => {
    if (!wantsFocus.current) return;
    wantsFocus.current = false;
    const target = ref.current?.querySelector<HTMLElement>('[role=grid] [tabindex="0"]');
    target?.focus({ preventScroll: true });
    // The page follows the keyboard, but never moves under a pointer.
    if (target?.matches(':focus-visible')) target.scrollIntoView({ block: 'nearest' });
  });
  return {
    cursor: byAxis((axis) => Math.min(stored[axis], size[axis] - 1)),
    follow: (cursor) => setStored((old) => (String(old) === String(cursor) ? old : cursor)),
    moveTo([row, column]) {
      wantsFocus.current = true;
      setStored([row, column]);
    },
  };
}
