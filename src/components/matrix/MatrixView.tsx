import { clsx } from 'clsx';
import { SquareDashedMousePointer } from 'lucide-react';
import {
  use,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { count, members } from '../../core/basics/bits/bitSet.ts';
import type { Scene } from '../../core/views/drawing/scene.ts';
import { widestText } from '../../core/views/drawing/textWidth.ts';
import { ascending } from '../../core/basics/numbers.ts';
import {
  AXES,
  byAxis,
  COLUMNS,
  pairOn,
  ROWS,
  type Axis,
  type Cell,
} from '../../core/basics/grid/axes.ts';
import { wholeDomain, type Subdomain } from '../../core/basics/grid/subdomain.ts';
import { IconButton } from '../controls/Button.tsx';
import { onDemand } from '../controls/onDemand.tsx';
import { ShowsTools } from '../controls/showsTools.ts';
import { useElementSize, type ElementSize } from '../controls/useElementSize.ts';
import { AxisTools } from './AxisTools.tsx';
import { Bands } from './Bands.tsx';
import { HEADER, type MarkedBlock } from './block.ts';
import { movesByLabels, type MatrixEditor } from './editor.ts';
import { layOut, type Geometry, type Target } from './geometry.ts';
import { pressKey } from './gridKeys.ts';
import { useIsReadyFor } from './largeGrid.ts';
import { MarkLayers } from './MarkLayers.tsx';
import type { Highlight, PruningMarks } from '../../core/views/drawing/marks.ts';
import { MatrixCanvas } from './MatrixCanvas.tsx';
import { MatrixGrid } from './MatrixGrid.tsx';
import { Ticks } from './Ticks.tsx';
import { useCamera } from './useCamera.ts';
import { useClipboard } from './useClipboard.ts';
import { useCursor } from './useCursor.ts';
import { usePointer } from './usePointer.ts';
import { useSlots } from './useSlots.ts';
import { AT_REST, boxStyle, windowBox } from './viewport.ts';
import { ZOOM_STEP, ZoomTools } from './ZoomTools.tsx';
import './matrix.css';

const BlockOutline = onDemand(() => import('./BlockOutline.tsx'));

const MOST_NAMED = 6;
/** In ems. Where a label is wider than this, the columns' labels get frames of one width. */
const WORD_WIDTH = 2;

const ZOOM_KEYS: Record<string, number> = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP };

interface MatrixViewProps {
  readonly label: string;
  readonly scene: Scene;
  readonly editor: MatrixEditor;
  readonly pruning: PruningMarks | null;
  readonly highlight: Highlight | null;
  /** These labels are shown as selected, in place of the subdomain that is being pruned. */
  readonly chosen?: Subdomain;
  readonly block?: MarkedBlock | null;
  readonly showsLinks?: boolean;
  /** The overlay is drawn over everything else. */
  readonly overlay?: (geometry: Geometry) => ReactNode;
  readonly pointed: Target | null;
  readonly onPoint: (target: Target | null) => void;
  /** Without a caption there is no footer, and so there are no zoom buttons. */
  readonly caption?: ReactNode;
}

/** Returns the lines to name when there is no room to name them all. */
function notableLines({ highlight, pruning, pointed }: MatrixViewProps, axis: Axis): number[] {
  if (highlight?.kind === 'cells') return ascending(highlight.cells.map((cell) => cell[axis]));
  if (pruning?.visible && count(pruning.selected[axis]) <= MOST_NAMED)
    return members(pruning.selected[axis]);
  if (pruning?.step?.axis === axis) return [pruning.step.position];
  return [pointedLines(pointed)[axis]].filter((position) => position !== HEADER);
}

function pointedLines(target: Target | null): Cell {
  if (!target || target.zone === 'band') return [HEADER, HEADER];
  return target.zone === 'cell' ? target.cell : pairOn(target.axis, target.position, HEADER);
}

function targetUnder(cursor: Cell): Target {
  if (!cursor.includes(HEADER)) return { zone: 'cell', cell: cursor };
  const axis = cursor[ROWS] === HEADER ? COLUMNS : ROWS;
  return { zone: 'label', axis, position: cursor[axis] };
}

interface MeasuredProps extends MatrixViewProps {
  readonly surface: RefObject<HTMLDivElement | null>;
  readonly room: ElementSize;
}

function MeasuredMatrix(props: MeasuredProps): ReactNode {
  const { surface, room } = props;
  const { label, scene, editor, pruning, highlight, showsLinks, pointed, onPoint, caption } = props;
  const { grid, axes } = scene;
  const [rowLabels, columnLabels] = axes.map(({ labels }) => labels);
  const labelWidths = useMemo(
    () => [widestText(rowLabels), widestText(columnLabels)] as const,
    [rowLabels, columnLabels],
  );
  const layout = useMemo(
    () => layOut(room, [rowLabels.length, columnLabels.length], labelWidths),
    [room, rowLabels, columnLabels, labelWidths],
  );
  const showsTools = use(ShowsTools);
  const [tool, setTool] = useState<'pan' | 'block' | null>(null);
  const [dragPans, dragMarks, block] = [tool === 'pan', tool === 'block', props.block ?? null];
  const { slots, rearrangement } = useSlots(axes);
  const pruned = pruning?.started ? pruning.selected : null;
  const camera = useCamera(surface, layout, slots, dragPans, pruned);
  const { geometry } = camera;
  const { cursor, moveTo, follow } = useCursor(surface, layout.size);
  const selected = props.chosen ?? pruning?.selected ?? wholeDomain(grid);
  const { handlers, heldLine } = usePointer({
    grid,
    selected,
    editor,
    camera,
    dragPans,
    dragMarks,
    block,
    cursor,
    onCursor: moveTo,
    onPoint,
  });
  useClipboard(
    surface,
    editor.blocks,
    (isOnCell) => block?.lines ?? (isOnCell ? byAxis((axis) => [cursor[axis]]) : null),
  );

  // Arrows pressed while Shift or Alt stays down are one gesture.
  const isInGesture = useRef(false);
  const setInGesture = (inGesture: boolean): void => {
    if (inGesture !== isInGesture.current) editor[inGesture ? 'begin' : 'end']?.();
    isInGesture.current = inGesture;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    setInGesture(event.key.startsWith('Arrow') && (event.shiftKey || event.altKey));
    const zooms = event.key in ZOOM_KEYS && !event.ctrlKey && !event.metaKey;
    const next = zooms ? cursor : pressKey(event, { grid, selected, editor, cursor, block });
    if (!next) return;
    event.preventDefault();
    moveTo(next);
    if (zooms) camera.zoomBy(ZOOM_KEYS[event.key]);
    else camera.reveal(next);
  };

  // A zoomed view pans to the faulty cell or to the current step.
  const step = pruning?.step;
  const faulty = highlight?.kind === 'cells' ? highlight.faulty : undefined;
  const [actionRow, actionColumn] =
    faulty ??
    (step ? pairOn(step.axis, step.position, step.support?.position ?? HEADER) : [HEADER, HEADER]);
  const reveal = useEffectEvent(camera.reveal);
  useEffect(() => reveal([actionRow, actionColumn]), [actionRow, actionColumn]);

  const fit = useEffectEvent(camera.fit);
  useEffect(() => void (rearrangement && fit()), [rearrangement]);

  const showFault = (): void => {
    const cell = scene.findFaultyCell?.();
    if (!cell) return;
    camera.zoomTo(cell);
    moveTo(cell);
  };
  const lit = heldLine ? pairOn(heldLine.axis, heldLine.position, HEADER) : pointedLines(pointed);
  return (
    <>
      <div
        ref={surface}
        className={clsx('matrix-surface', {
          holding: heldLine,
          tight: geometry.cell < geometry.fontSize * 1.7,
          dense: geometry.cell < geometry.fontSize * 1.4,
          pans: dragPans && geometry.zoomed,
          zoomed: geometry.zoomed,
          paints: editor.paint,
          selects: editor.select,
          moves: movesByLabels(editor),
          'marks-block': dragMarks,
          calm: !showsTools,
          worded: labelWidths[COLUMNS] > WORD_WIDTH,
          // A line's place in the working order matters while lines are moved, and not in a pruning.
          'hides-places': pruning && !heldLine && !['band', 'grip'].includes(pointed?.zone ?? ''),
        })}
        style={{ height: room.height, fontSize: geometry.fontSize }}
        onKeyUp={({ shiftKey, altKey }) => shiftKey || altKey || setInGesture(false)}
        onBlur={({ currentTarget, relatedTarget }) =>
          currentTarget.contains(relatedTarget) || setInGesture(false)
        }
        {...handlers}
      >
        <MatrixCanvas scene={scene} viewport={geometry} />
        <MarkLayers
          {...{ scene, geometry, pruning, highlight, showsLinks, heldLine }}
          pointedCell={pointed?.zone === 'cell' ? pointed.cell : null}
        />
        <div className="cell-zone" style={boxStyle(windowBox(geometry))} />
        {AXES.map((axis) => (
          <div key={axis}>
            <Bands grouped={scene.grouped} axes={axes} geometry={geometry} axis={axis} />
            <AxisTools
              axis={axis}
              scene={axes[axis]}
              geometry={geometry}
              editor={editor}
              pointed={lit[axis]}
              active={heldLine || pointed?.zone === 'grip' ? lit[axis] : HEADER}
            />
            {!geometry.fitsLabels && geometry.slots === AT_REST && (
              <Ticks
                geometry={geometry}
                axis={axis}
                scene={scene}
                notable={notableLines(props, axis)}
              />
            )}
          </div>
        ))}
        {block && <BlockOutline geometry={geometry} lines={block.lines} />}
        <MatrixGrid
          block={block?.lines}
          {...{ label, scene, geometry, pruning, selected, cursor, onKeyDown }}
          pointed={lit}
          onCursor={(next, byKeyboard) => {
            follow(next);
            if (byKeyboard) onPoint(targetUnder(next));
          }}
          onLeave={() => onPoint(null)}
        />
        {props.overlay?.(geometry)}
      </div>
      {caption !== undefined && (
        <div className="matrix-footer flex-row">
          <div className="matrix-caption small">
            {dragMarks && !block ? 'Drag over cells or labels to mark a block.' : caption}
          </div>
          {editor.blocks && (showsTools || block || dragMarks) && (
            <IconButton
              icon={SquareDashedMousePointer}
              label="Drag to mark a block"
              caption="Block"
              aria-pressed={dragMarks}
              onClick={() => setTool(dragMarks ? null : 'block')}
            />
          )}
          <ZoomTools
            camera={camera}
            onShowFault={scene.findFaultyCell && showFault}
            dragPans={dragPans}
            onDragPans={(pans) => setTool(pans ? 'pan' : null)}
          />
        </div>
      )}
    </>
  );
}

/** Shows a matrix and lets the user edit it. It fills the room that its parent gives it. */
export function MatrixView(props: MatrixViewProps): ReactNode {
  const sizer = useRef<HTMLDivElement>(null);
  const surface = useRef<HTMLDivElement>(null);
  const room = useElementSize(sizer);
  const isReady = useIsReadyFor(props.scene.grid);
  return (
    <div className={clsx('matrix', { bare: props.caption === undefined })}>
      <div ref={sizer} className="matrix-sizer" />
      {room && isReady && <MeasuredMatrix {...props} surface={surface} room={room} />}
    </div>
  );
}
