// What a lesson's Markdown is read into. It is plain data, so it can come from a worker.
import type { PhrasingContent, RootContent } from 'mdast';
import type { ProblemForm, Shown } from '../../views/view.ts';
import type { Exercise } from '../exercises/exercise.ts';

export const LESSON_VERSION = 1;

/**
 * Markdown that is safe to draw. It has no `html`, reference or definition nodes. A link's address is
 * http(s), internal (`#/…`, or `#` and a section's id) or `term:` and a glossary key. An image's is a
 * `data:` address of a PNG, JPEG, GIF or WebP. A blockquote with `data.isAside` is an aside.
 */
export type Blocks = readonly RootContent[];
export type Inline = readonly PhrasingContent[];

declare module 'mdast' {
  interface BlockquoteData {
    isAside?: boolean;
  }
}

/** The predictions that a block can ask for. */
export const ASK_NAMES = [
  'equivalent',
  'reorderable',
  'median-closed',
  'complement-row-convex',
  'shared-order',
  'wipe-out',
  'outermost',
  'same-tree',
  'unsupported',
  'removed',
  'median',
  'middle',
  'tests',
  'checks',
  'counterexamples',
  'components',
  'orders',
  'flips',
  'solutions',
  'nodes-ratio',
  'checks-ratio',
  'qualifying',
] as const;
export type AskName = (typeof ASK_NAMES)[number];

export interface Figure extends Shown {
  readonly form: ProblemForm;
  /** The block's info string and content. Equal sources give equal figures. */
  readonly source: string;
}

export interface Prediction {
  readonly question: Inline;
  readonly choices: readonly Inline[];
  /** The place of the choice that the engine finds right. */
  readonly answer: number;
}

/** Something for the author to mend. With an error, the figure or its question is left out. */
export interface Remark {
  readonly kind: 'error' | 'warning';
  /** In the lesson's text, from 1. */
  readonly line: number;
  readonly message: string;
}

/** One slide. A `##` section with several figures gives one of these for each. */
export interface Section {
  /** Unique in the lesson. It is part of the section's address. */
  readonly id: string;
  /** As plain text, and as it is drawn. Both are empty before the first `##`. */
  readonly title: string;
  readonly heading: Inline;
  /** Whether it goes on under the heading of the one before. */
  readonly continues: boolean;
  /** Where it starts in the lesson's text. */
  readonly line: number;
  readonly before: Blocks;
  readonly figure: Figure | null;
  /** Why its block gave no figure. */
  readonly fault: Remark | null;
  /** At most one of these two is set. An exercise is on the figure's matrix, and has an answer. */
  readonly prediction: Prediction | null;
  readonly exercise: Exercise | null;
  /** Hidden until the prediction is answered or the exercise is done. */
  readonly after: Blocks;
  /** What to try with the figure. */
  readonly invitation: Inline;
  /** For the speaker alone. */
  readonly notes: Blocks;
}

export interface Lesson {
  readonly title: string;
  /** What stands between the title and the first section, and the speaker's notes on it. */
  readonly summary: Blocks;
  readonly notes: Blocks;
  readonly sections: readonly Section[];
  /** In the order of their lines. */
  readonly remarks: readonly Remark[];
}
