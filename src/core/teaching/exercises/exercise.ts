import type { Level } from '../../theory/propagation/levels.ts';
import type { Block, Pair } from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';

export const EXERCISE_KINDS = [
  'prune',
  'counterexample',
  'order',
  'obstruction',
  'repair',
] as const;
export type ExerciseKind = (typeof EXERCISE_KINDS)[number];

export const DIFFICULTIES = [1, 2, 3] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** What is asked of a matrix. As in a verdict, equivalence is judged on the supported values. */
export type Question =
  | { readonly kind: 'prune'; readonly level: Level; readonly start: Block }
  | { readonly kind: 'counterexample' | 'order' | 'obstruction' }
  /** The flip must make this order work, or with `anyOrder` some order. */
  | { readonly kind: 'repair'; readonly anyOrder: boolean };

export type Exercise = Question & { readonly grid: Grid };

/** The variables' names, and their labels by position. */
export interface Naming {
  readonly names: Pair<string>;
  readonly labels: Pair<readonly string[]>;
}

export type NamedExercise = Exercise & Naming;

/** The matrix as the student has left it, and the values that are kept or chosen. */
export interface Attempt {
  readonly grid: Grid;
  readonly block: Block;
}

export const MOST_SEED = 999_999_999;

/** An endless row of exercises. The same three things give the same row in every release. */
export interface ExerciseSet {
  readonly seed: number;
  readonly difficulty: Difficulty;
  readonly kind: ExerciseKind | 'mixed';
}
