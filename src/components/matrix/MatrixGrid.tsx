import { clsx } from 'clsx';
import { memo, useMemo, type FocusEvent, type KeyboardEvent, type ReactNode } from 'react';
import { has, type BitSet } from '../../core/basics/bits/bitSet.ts';
import type { Scene } from '../../core/views/drawing/scene.ts';
import { ascending } from '../../core/basics/numbers.ts';
import {
  byAxis,
  COLUMNS,
  pairOn,
  ROWS,
  type Axis,
  type Block,
  type Cell,
  type Pair,
} from '../../core/basics/grid/axes.ts';
import { Label } from '../text/Label.tsx';
import { HEADER } from './block.ts';
import { stripOf, type Geometry } from './geometry.ts';
import { isStruck, type PruningMarks } from '../../core/views/drawing/marks.ts';
import { useShortLabels } from './useShortLabels.ts';
import {
  AT_REST,
  boxOf,
  boxStyle,
  clipped,
  lengthOf,
  lineExtent,
  visibleLines,
  type Extent,
  type Viewport,
} from './viewport.ts';

/** Past this many cells in view, only those around the cursor get an element. */
const MOST_CELLS = { whole: 1500, zoomed: 300 };
const CURSOR_REACH = 3;

interface RowCellsProps {
  readonly bits: BitSet;
  /** The columns are joined by commas, so that an unchanged list compares equal. */
  readonly columns: string;
  /** These columns are in the block. */
  readonly marked?: ReadonlySet<number>;
  readonly cursor: number | null;
  readonly cell: number;
}

const RowCells = memo(function RowCells({
  bits,
  columns,
  marked,
  cursor,
  cell,
}: RowCellsProps): ReactNode {
  return columns
    .split(',')
    .map(Number)
    .map((column) => (
      <div
        key={column}
        role="gridcell"
        aria-colindex={column + 2}
        aria-selected={marked?.has(column)}
        tabIndex={column === cursor ? 0 : -1}
        style={{ left: column * cell, width: cell }}
      >
        <span className="visually-hidden">{has(bits, column) ? 1 : 0}</span>
      </div>
    ));
});

interface MatrixGridProps {
  readonly label: string;
  readonly scene: Scene;
  readonly geometry: Geometry;
  readonly pruning: PruningMarks | null;
  readonly selected: Pair<BitSet>;
  readonly block?: Block;
  readonly cursor: Cell;
  /** The labels of this row and column are highlighted. A negative position means none. */
  readonly pointed: Cell;
  readonly onCursor: (cursor: Cell, byKeyboard: boolean) => void;
  readonly onLeave: () => void;
  readonly onKeyDown: (event: KeyboardEvent) => void;
}

/** Presents the matrix to the keyboard and to screen readers, and shows the labels that fit. */
export function MatrixGrid({
  label,
  scene,
  geometry,
  pruning,
  selected: chosen,
  block,
  cursor,
  pointed,
  onCursor,
  onLeave,
  onKeyDown,
}: MatrixGridProps): ReactNode {
  const { cell, origin, window, size, fitsLabels } = geometry;
  const shorten = useShortLabels(scene, geometry);
  const resting: Viewport = { ...geometry, slots: AT_REST };
  const withCursor = (axis: Axis, lines: number[]): number[] =>
    ascending([...lines, Math.max(0, cursor[axis])]);
  const inView = byAxis((axis) => visibleLines(resting, axis));
  const isCrowded =
    geometry.isDraft ||
    inView[ROWS].length * inView[COLUMNS].length > MOST_CELLS[geometry.zoomed ? 'zoomed' : 'whole'];
  const withCells = byAxis((axis) =>
    withCursor(
      axis,
      inView[axis].filter((line) => !isCrowded || Math.abs(line - cursor[axis]) <= CURSOR_REACH),
    ),
  );
  const withHeaders = byAxis((axis) =>
    fitsLabels ? ascending([...visibleLines(geometry, axis), ...withCells[axis]]) : withCells[axis],
  );
  const marked = useMemo(() => block?.map((lines) => new Set(lines)), [block]);
  const columnList = withCells[COLUMNS].join();

  const header = (axis: Axis, position: number): ReactNode => {
    const whole = scene.axes[axis].labels[position];
    const text = fitsLabels ? shorten[axis](whole) : whole;
    const selected = !pruning || has(pruning.selected[axis], position);
    const along: Extent = clipped(lineExtent(geometry, axis, position), window[axis]);
    const isCursor = String(cursor) === String(pairOn(axis, position, HEADER));
    return (
      <div
        key={position}
        role={axis === ROWS ? 'rowheader' : 'columnheader'}
        aria-colindex={axis === ROWS ? 1 : position + 2}
        {...(text !== whole && { 'aria-label': whole, title: whole })}
        aria-selected={has(chosen[axis], position)}
        tabIndex={isCursor ? 0 : -1}
        className={clsx('value centred', {
          upright: axis === COLUMNS && geometry.upright,
          unseen: !fitsLabels || lengthOf(along) < Math.min(cell * 0.9, geometry.fontSize * 1.2),
          'left-out': !selected,
          removed: pruning && isStruck(pruning, axis, position),
          disputed: pruning?.visible && has(pruning.disputed[axis], position),
          lit:
            pointed[axis] === position ||
            (pruning?.step?.axis === axis && pruning.step.position === position),
        })}
        style={boxStyle(boxOf(axis, along, stripOf(geometry, axis, 'label')))}
      >
        <span>
          <Label text={text} />
        </span>
      </div>
    );
  };

  const followFocus = ({ target }: FocusEvent<HTMLElement>): void => {
    const row = target.closest('[role=row]');
    if (!row) return;
    const indices = [row.getAttribute('aria-rowindex'), target.getAttribute('aria-colindex')];
    onCursor(
      byAxis((axis) => Number(indices[axis]) - 2),
      target.matches(':focus-visible'),
    );
  };

  return (
    <div
      role="grid"
      className="matrix-grid"
      aria-label={label}
      aria-rowcount={size[ROWS] + 1}
      aria-colcount={size[COLUMNS] + 1}
      aria-multiselectable
      aria-busy={geometry.slots !== AT_REST}
      tabIndex={-1}
      onFocus={followFocus}
      onBlur={onLeave}
      onKeyDown={onKeyDown}
    >
      <div role="row" aria-rowindex={1}>
        {withHeaders[COLUMNS].map((column) => header(COLUMNS, column))}
      </div>
      {withHeaders[ROWS].map((row) => {
        const [top, bottom] = clipped(lineExtent(resting, ROWS, row), window[ROWS]);
        return (
          <div key={row} role="row" aria-rowindex={row + 2}>
            {header(ROWS, row)}
            {withCells[ROWS].includes(row) && (
              <div
                role="none"
                className="row-window"
                style={boxStyle(boxOf(ROWS, [top, bottom], window[COLUMNS]))}
              >
                <div role="none" style={{ left: origin[COLUMNS] - window[COLUMNS][0] }}>
                  <RowCells
                    bits={scene.grid[ROWS][row]}
                    columns={columnList}
                    marked={marked?.[ROWS].has(row) ? marked[COLUMNS] : undefined}
                    cursor={cursor[ROWS] === row ? cursor[COLUMNS] : null}
                    cell={cell}
                  />
                </div>
              </div>
            )}
          </div>
        );
      })}
    </div>
  );
}
