import type { Axis, Cell, Line, Pair } from '../../core/relation/axes.ts';

/** Changes to the variables themselves. */
export interface DomainEditor {
  insert(line: Line): void;
  remove(line: Line): void;
  rename(line: Line): void;
  renameVariable(axis: Axis): void;
  /** `at` is [down, right] in the window. */
  openMenu(line: Line, at: Pair<number>): void;
}

/**
 * What the user can ask of a matrix. Pointer and keyboard end in the same calls. What is left out
 * is not offered.
 */
export interface MatrixEditor {
  /** Calls between `begin` and `end` are one gesture, and so one step of undo. */
  begin?(): void;
  end?(): void;
  cancel?(): void;
  paint?(cells: readonly Cell[], allowed: boolean): void;
  select?(axis: Axis, positions: readonly number[], selected: boolean): void;
  move?(line: Line, to: number): void;
  readonly domains?: DomainEditor;
}

/** The gesture that starts in each zone. */
export const GESTURES = { cell: 'paint', label: 'select', grip: 'move' } as const;
export type Gesture = (typeof GESTURES)[keyof typeof GESTURES];
