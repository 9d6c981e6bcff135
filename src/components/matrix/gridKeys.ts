import type { KeyboardEvent } from 'react';
import { has } from '../../core/basics/bits/bitSet.ts';
import type { BlockChange } from '../../core/problem/blockEdits.ts';
import {
  across,
  AXES,
  byAxis,
  COLUMNS,
  pairOn,
  ROWS,
  type Axis,
  type Cell,
  type Line,
} from '../../core/basics/grid/axes.ts';
import { isSet, type Grid } from '../../core/basics/grid/grid.ts';
import type { Subdomain } from '../../core/basics/grid/subdomain.ts';
import { ARROWS } from '../controls/arrowKeys.ts';
import { blockBetween, HEADER, type MarkedBlock } from './block.ts';
import type { MatrixEditor } from './editor.ts';
import { clamp } from '../../core/basics/numbers.ts';

const MOVES: typeof ARROWS = { ...ARROWS, PageUp: [ROWS, -10], PageDown: [ROWS, 10] };

const BLOCK_KEYS: Partial<Record<string, BlockChange>> = {
  '0': 'fill',
  '1': 'clear',
  Delete: 'clear',
  Backspace: 'clear',
  ' ': 'invert',
  Enter: 'invert',
};

interface KeyContext {
  readonly grid: Grid;
  readonly selected: Subdomain;
  readonly editor: MatrixEditor;
  readonly cursor: Cell;
  readonly block: MarkedBlock | null;
}

function labelUnder(cursor: Cell): Line | null {
  const axis = AXES.find((side) => cursor[across(side)] === HEADER);
  return axis === undefined ? null : { axis, position: cursor[axis] };
}

/** With Shift the block grows to the cursor's next place. Without, it is let go. */
function goTo(next: Cell, { shiftKey }: KeyboardEvent, context: KeyContext): Cell {
  const { grid, editor, cursor, block } = context;
  if (shiftKey) editor.blocks?.mark(blockBetween(grid, block?.anchor ?? cursor, next));
  else if (block) editor.blocks?.mark(null);
  return next;
}

function moveCursor(
  event: KeyboardEvent,
  [axis, distance]: readonly [Axis, number],
  context: KeyContext,
): Cell {
  const { grid, selected, editor, cursor } = context;
  const { altKey, shiftKey } = event;
  const label = labelUnder(cursor);
  const isStep = Math.abs(distance) === 1;
  const reachesLabels = !altKey && !shiftKey && label?.axis !== axis && isStep;
  const position = clamp(
    cursor[axis] + distance,
    reachesLabels ? HEADER : 0,
    grid[axis].length - 1,
  );
  const at = (own: number): Cell => pairOn(axis, own, cursor[across(axis)]);
  if ((altKey || shiftKey) && cursor[axis] === HEADER) return cursor;
  if (altKey && !shiftKey)
    return at(editor.move?.({ axis, position: cursor[axis] }, position) ?? cursor[axis]);
  // In a figure, which has no blocks, Shift alone paints too.
  if (!shiftKey || !isStep || (!altKey && editor.blocks)) return goTo(at(position), event, context);
  if (context.block) editor.blocks?.mark(null);
  if (label) editor.select?.(axis, [position], has(selected[axis], label.position));
  else editor.paint?.([at(position)], isSet(grid, cursor));
  return at(position);
}

/** Ctrl+A marks every cell, Shift+Space the rows of the block, and Ctrl+Space its columns. */
function markLines(event: KeyboardEvent, { grid, editor, cursor, block }: KeyContext): boolean {
  const withControl = event.ctrlKey || event.metaKey;
  const isAll = withControl && event.key.toLowerCase() === 'a';
  if (!editor.blocks || !(isAll || (event.key === ' ' && (withControl || event.shiftKey))))
    return false;
  const axis = labelUnder(cursor)?.axis ?? (withControl ? COLUMNS : ROWS);
  const anchor = pairOn(axis, isAll ? HEADER : (block?.anchor ?? cursor)[axis], HEADER);
  editor.blocks.mark(blockBetween(grid, anchor, cursor));
  return true;
}

function actOnLabel(event: KeyboardEvent, line: Line, { selected, editor }: KeyContext): boolean {
  const { axis, position } = line;
  const { domains } = editor;
  if (event.key === ' ') editor.select?.(axis, [position], !has(selected[axis], position));
  else if (!domains) return false;
  else if (event.key === 'F2') domains.rename(line);
  else if (event.key === 'Delete' || event.key === 'Backspace') domains.remove(line);
  else if (event.key === 'Insert') domains.insert({ axis, position: position + 1 });
  else if (event.key === 'Enter') {
    const { bottom, left } = (event.target as Element).getBoundingClientRect();
    domains.openMenu(line, [bottom, left]);
  } else return false;
  return true;
}

/** Acts on a key and gives the cursor's next place, or null for a key that is not the grid's. */
export function pressKey(event: KeyboardEvent, context: KeyContext): Cell | null {
  const { grid, editor, cursor, block } = context;
  const { key } = event;
  const label = labelUnder(cursor);
  const withControl = event.ctrlKey || event.metaKey;
  if (key === 'Home' || key === 'End') {
    const endOf = (axis: Axis): number => (key === 'Home' ? 0 : grid[axis].length - 1);
    const along = label?.axis ?? COLUMNS;
    const next = byAxis((axis) => (withControl || axis === along ? endOf(axis) : cursor[axis]));
    return goTo(next, event, context);
  }
  if (markLines(event, context)) return cursor;
  if (withControl) return null;
  if (key in MOVES) return moveCursor(event, MOVES[key], context);
  if (label && actOnLabel(event, label, context)) return cursor;
  const change = BLOCK_KEYS[key];
  if (!change || (label && !block)) return null;
  if (block) editor.blocks?.change(block.lines, change);
  else editor.paint?.([cursor], change === 'invert' ? !isSet(grid, cursor) : change === 'clear');
  return cursor;
}
