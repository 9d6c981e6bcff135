import type { BlockChange } from '../../core/problem/blockEdits.ts';
import type { Axis, Block, Cell, Line, Pair } from '../../core/basics/grid/axes.ts';
import type { MarkedBlock } from './block.ts';

/** These edits change the variables themselves, and not only the cells. */
export interface DomainEditor {
  insert(line: Line): void;
  /** The other lines of a block go with this one. */
  remove(line: Line): void;
  rename(line: Line): void;
  renameVariable(axis: Axis): void;
  /** `at` is [down, right] in the window. */
  openMenu(line: Line, at: Pair<number>): void;
}

export interface BlockEditor {
  mark(block: MarkedBlock | null): void;
  change(lines: Block, change: BlockChange): void;
  /** Returns the cells as a spreadsheet takes them. */
  textOf(lines: Block): string;
  paste(lines: Block, text: string): void;
}

/**
 * An editor lists what the user can do to a matrix, by pointer or by keyboard alike. An edit
 * whose method is left out is not offered.
 */
export interface MatrixEditor {
  /** Calls between `begin` and `end` are one gesture, and so one step of undo. */
  begin?(): void;
  end?(): void;
  cancel?(): void;
  paint?(cells: readonly Cell[], allowed: boolean): void;
  select?(axis: Axis, positions: readonly number[], selected: boolean): void;
  /** Returns where the line ends up, which is short of `to` if its block meets the edge. */
  move?(line: Line, to: number): number;
  readonly blocks?: BlockEditor;
  readonly domains?: DomainEditor;
}

/** The zone in which a drag starts decides its gesture. */
export const GESTURES = { cell: 'paint', label: 'select', grip: 'move' } as const;
export type Gesture = (typeof GESTURES)[keyof typeof GESTURES];

/** Where labels select nothing, they serve as grips. */
export const movesByLabels = ({ move, select, blocks }: MatrixEditor): boolean =>
  Boolean(move && !select && !blocks);
