import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type DOMAttributes,
  type MouseEvent,
  type PointerEvent,
} from 'react';
import { byAxis, pairOn, type Cell, type Line } from '../../core/basics/grid/axes.ts';
import type { Grid } from '../../core/basics/grid/grid.ts';
import type { Subdomain } from '../../core/basics/grid/subdomain.ts';
import { blockBetween, HEADER, withLineToggled, type MarkedBlock } from './block.ts';
import { startDrag, startMarking, type Drag } from './drags.ts';
import { GESTURES, movesByLabels, type MatrixEditor } from './editor.ts';
import { pointIn, targetAt, type Target } from './geometry.ts';
import type { CameraControls } from './useCamera.ts';
import { clamp } from '../../core/basics/numbers.ts';
import { lineAt } from './viewport.ts';

/** A press that travels fewer pixels than this is a tap. */
const TAP_DISTANCE = 6;

interface PointerContext {
  readonly grid: Grid;
  readonly selected: Subdomain;
  readonly editor: MatrixEditor;
  readonly camera: CameraControls;
  readonly dragPans: boolean;
  /** With the block tool, a drag marks as if Shift were down. */
  readonly dragMarks: boolean;
  readonly block: MarkedBlock | null;
  readonly cursor: Cell;
  readonly onCursor: (cursor: Cell) => void;
  readonly onPoint: (target: Target | null) => void;
}

interface Press {
  readonly pointerId: number;
  readonly target: Target;
  readonly start: readonly [number, number];
  readonly drag: Drag;
  /** This is set while a block is marked. A tap, unlike a drag, stretches it from `tapFrom`. */
  readonly marking?: { readonly tapFrom: Cell | null };
  cell: Cell;
  isTap: boolean;
  hasLeft?: boolean;
  /** A finger may be about to scroll or pinch, so it acts only once it has moved or lifted. */
  isWaiting: boolean;
}

interface PointerControls {
  readonly handlers: DOMAttributes<HTMLElement>;
  readonly heldLine: Line | null;
}

/** Returns the cursor's place for a cell, or for a line by its label or its grip. */
const placeOf = (target: Target): Cell =>
  target.zone === 'cell' ? target.cell : pairOn(target.axis, target.position, HEADER);

export function usePointer({
  grid,
  selected,
  editor,
  camera,
  dragPans,
  dragMarks,
  block,
  cursor,
  onCursor,
  onPoint,
}: PointerContext): PointerControls {
  const press = useRef<Press>(null);
  const [heldLine, setHeldLine] = useState<Line | null>(null);
  const { geometry } = camera;

  const targetOf = (event: MouseEvent): Target | null =>
    targetAt(geometry, pointIn(event.currentTarget, event));
  const cellNear = (event: MouseEvent): Cell => {
    const point = pointIn(event.currentTarget, event);
    // The point may lie one line past the edge, so that dragging there scrolls gently.
    return byAxis((axis) => {
      const [start, end] = geometry.window[axis];
      return lineAt(geometry, axis, clamp(point[axis], start - geometry.cell, end + geometry.cell));
    });
  };
  const isFarOutside = (event: MouseEvent): boolean =>
    pointIn(event.currentTarget, event).some(
      (offset, axis) =>
        Math.abs(offset - clamp(offset, ...geometry.window[axis])) > 2 * geometry.rem,
    );
  const release = (how: 'end' | 'cancel'): void => {
    if (!press.current) return;
    press.current = null;
    setHeldLine(null);
    editor[how]?.();
  };

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (!press.current) return;
    // No shortcut may change the matrix under a drag.
    event.stopPropagation();
    if (event.key === 'Escape') release('cancel');
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener('keydown', listener, { capture: true });
    return () => removeEventListener('keydown', listener, { capture: true });
  }, []);

  const onPointerDown = (event: PointerEvent<HTMLElement>): void => {
    // A second finger means a pinch, and the first one's stroke was not meant.
    if (!event.isPrimary) return release('cancel');
    // A press that closes a menu or a definition does nothing else.
    if (document.querySelector('.menu, .popover')) return;
    const hit = targetOf(event);
    const target: Target | null =
      hit?.zone === 'label' && movesByLabels(editor) ? { ...hit, zone: 'grip' } : hit;
    if (event.button !== 0 || !target || target.zone === 'band') return;
    const { blocks } = editor;
    const place = placeOf(target);
    if (blocks && target.zone !== 'cell' && (event.ctrlKey || event.metaKey)) {
      blocks.mark(withLineToggled(grid, block, target));
      return onCursor(place);
    }
    if (event.ctrlKey || !editor[GESTURES[target.zone]]) return;
    if (target.zone === 'cell' && dragPans && geometry.zoomed) return;
    const marks = blocks && (event.shiftKey || (dragMarks && target.zone !== 'grip'));
    if (block && !marks && target.zone !== 'grip') {
      blocks?.mark(null);
      // A press that lets go of a block paints nothing, so it can choose where to paste.
      if (target.zone === 'cell') return onCursor(place);
    }
    const hasFocus = event.currentTarget.contains(document.activeElement);
    const tapFrom = event.shiftKey ? (block?.anchor ?? (hasFocus ? cursor : null)) : null;
    event.currentTarget.setPointerCapture(event.pointerId);
    camera.hold();
    editor.begin?.();
    const drag = marks
      ? startMarking(place, grid, blocks)
      : startDrag(target, grid, selected, editor);
    const cell = cellNear(event);
    press.current = {
      pointerId: event.pointerId,
      target,
      start: [event.clientX, event.clientY],
      drag,
      marking: marks ? { tapFrom } : undefined,
      cell,
      isTap: true,
      isWaiting: event.pointerType === 'touch' && target.zone !== 'grip',
    };
    onPoint(null);
    if (!press.current.isWaiting) setHeldLine(drag(cell));
    if (marks || target.zone !== 'grip') onCursor(place);
  };

  const onPointerMove = (event: PointerEvent<HTMLElement>): void => {
    const current = press.current;
    if (!current)
      return onPoint(event.pointerType === 'touch' || event.buttons ? null : targetOf(event));
    if (event.pointerId !== current.pointerId) return;
    const { target, start } = current;
    const cell = cellNear(event);
    // A stroke that has left the matrix paints nothing until it is back.
    if (target.zone === 'cell' && !current.marking && isFarOutside(event)) {
      current.hasLeft = true;
      return;
    }
    if (Math.hypot(event.clientX - start[0], event.clientY - start[1]) > TAP_DISTANCE)
      current.isTap = false;
    if (String(cell) === String(current.cell) || (current.isTap && target.zone === 'grip')) return;
    if (current.isWaiting) current.drag(current.cell);
    current.isWaiting = false;
    current.cell = cell;
    setHeldLine(current.drag(cell, current.hasLeft));
    current.hasLeft = false;
    camera.reveal(target.zone === 'cell' ? cell : pairOn(target.axis, cell[target.axis], HEADER));
  };

  const onPointerUp = (event: PointerEvent<HTMLElement>): void => {
    if (event.pointerId !== press.current?.pointerId) return;
    const { target, isTap, isWaiting, drag, cell, marking } = press.current;
    if (isWaiting) drag(cell);
    release('end');
    if (marking) {
      const corner = target.zone === 'cell' ? cell : pairOn(target.axis, cell[target.axis], HEADER);
      if (marking.tapFrom && isTap && String(corner) === String(placeOf(target)))
        editor.blocks?.mark(blockBetween(grid, marking.tapFrom, corner));
      onCursor(corner);
    } else if (target.zone === 'grip' && isTap)
      editor.domains?.openMenu(target, [event.clientY, event.clientX]);
  };

  const onContextMenu = (event: MouseEvent<HTMLElement>): void => {
    if (!editor.domains) return;
    const target = targetOf(event);
    if (press.current || target?.zone === 'label' || target?.zone === 'grip')
      event.preventDefault();
    if (!target || target.zone === 'cell' || target.zone === 'band') return;
    release('cancel');
    editor.domains.openMenu(target, [event.clientY, event.clientX]);
  };

  return {
    heldLine,
    handlers: {
      onPointerDown,
      onPointerMove,
      onPointerUp,
      onContextMenu,
      // The browser would take the focus from the cursor, and with Shift it would select text.
      onMouseDown(event) {
        const hasFocus = event.currentTarget.contains(document.activeElement);
        if (editor.blocks && hasFocus && !event.button && targetOf(event)) event.preventDefault();
      },
      onPointerCancel: () => release('cancel'),
      onPointerLeave: () => onPoint(null),
      onDoubleClick(event) {
        const target = targetOf(event);
        if (target?.zone === 'label' && !block) editor.domains?.rename(target);
      },
    },
  };
}
