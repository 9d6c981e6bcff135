import type { Problem } from '../../problem/problem.ts';
import type { Selection } from '../../problem/selection.ts';
import type { Level } from '../../theory/propagation/levels.ts';

export const FORMAT_TAG = 'staircase';
export const FORMAT_VERSION = 1;

export const PANELS = ['constraint', 'order', 'propagation', 'race'] as const;

/** Where in a problem its reader should start. */
export interface View {
  readonly screen: 'workbench' | 'network';
  /** The constraint in focus, by its index. */
  readonly constraint?: number;
  /** On the Network screen: which panel is open. */
  readonly panel?: (typeof PANELS)[number];
  readonly story: 'pruning' | 'reordering';
  readonly level: Level;
  readonly step: number;
}

/** What a file, a link or a saved work holds. Verdicts are never part of it. */
export interface Document {
  readonly title?: string;
  readonly problem: Problem;
  readonly selection?: Selection;
  readonly view?: View;
}
