import { Plus } from 'lucide-react';
import { useRef, type DOMAttributes, type KeyboardEvent, type ReactNode } from 'react';
import type { Point } from '../../core/views/drawing/drawing.ts';
import type { Card } from '../../core/views/drawing/networkSpacing.ts';
import { pairOn } from '../../core/basics/grid/axes.ts';
import { ARROWS } from '../controls/arrowKeys.ts';

/** An arrow key moves a variable by this many pixels. */
const KEY_STEP = 16;
/** A press that travels no more pixels than this is a tap. */
const TAP_DISTANCE = 5;

/** Reports where an element that starts at `from` is dragged to, or that it was only pressed. */
function useDrag(
  from: Point,
  onMove: (to: Point) => void,
  onPress: () => void,
  onDrop?: (isCancelled: boolean) => void,
): DOMAttributes<HTMLElement> {
  const press = useRef<{ from: Point; pointer: Point } | null>(null);
  const hasMoved = useRef(false);
  const release = (isCancelled: boolean): void => {
    if (press.current && hasMoved.current) onDrop?.(isCancelled);
    press.current = null;
    // The browser ends a drag with a click, which must still see that the pointer has moved.
    setTimeout(() => (hasMoved.current = false));
  };
  return {
    onPointerDown({ currentTarget, pointerId, clientX, clientY }) {
      currentTarget.setPointerCapture(pointerId);
      press.current = { from, pointer: { x: clientX, y: clientY } };
    },
    onPointerMove({ clientX, clientY }) {
      if (!press.current) return;
      const [right, down] = [clientX - press.current.pointer.x, clientY - press.current.pointer.y];
      hasMoved.current ||= Math.hypot(right, down) > TAP_DISTANCE;
      if (hasMoved.current)
        onMove({ x: press.current.from.x + right, y: press.current.from.y + down });
    },
    onPointerUp: () => release(false),
    onPointerCancel: () => release(true),
    onClick: () => void (hasMoved.current || onPress()),
  };
}

interface VariableHandlesProps {
  readonly name: string;
  readonly note: string;
  /** In pixels. */
  readonly at: Card;
  readonly hasConnector: boolean;
  readonly isChosen: boolean;
  readonly onChoose: () => void;
  readonly onEdit: () => void;
  readonly onMove: (to: Point) => void;
  /** The connector is the button that is dragged to another variable to add a constraint. */
  readonly onDragConnector: (to: Point) => void;
  readonly onConnect: (isCancelled?: boolean) => void;
}

/** The buttons that lie over a variable's card. */
export function VariableHandles({
  name,
  note,
  at,
  hasConnector,
  isChosen,
  onChoose,
  onEdit,
  onMove,
  onDragConnector,
  onConnect,
}: VariableHandlesProps): ReactNode {
  const moving = useDrag(at, onMove, onChoose);
  const connectorAt = { x: at.x + at.width / 2, y: at.y - at.height / 2 };
  const connecting = useDrag(connectorAt, onDragConnector, onConnect, onConnect);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!(event.key in ARROWS)) return;
    event.preventDefault();
    const [axis, direction] = ARROWS[event.key];
    const [down, right] = pairOn(axis, direction * KEY_STEP, 0);
    onMove({ x: at.x + right, y: at.y + down });
  };
  return (
    <div
      className="variable-node anchored"
      style={{ left: at.x, top: at.y, width: at.width, height: at.height }}
    >
      <button
        type="button"
        aria-label={`Variable ${name}`}
        aria-pressed={isChosen}
        aria-description={note}
        title={name}
        onKeyDown={onKeyDown}
        onDoubleClick={onEdit}
        {...moving}
      />
      {hasConnector && (
        <button
          type="button"
          className="connector"
          aria-label={`Add a constraint on ${name}`}
          tabIndex={isChosen ? 0 : -1}
          title="Drag to another variable to add a constraint"
          {...connecting}
        >
          <Plus aria-hidden />
        </button>
      )}
    </div>
  );
}
