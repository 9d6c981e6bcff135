// What a lesson's Markdown is read into. It is plain data, so it can come from a worker.
import type { PhrasingContent, RootContent } from 'mdast';
import type { Exercise } from '../exercises/exercise.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Selection } from '../../problem/selection.ts';
import type { ProofName } from '../../theory/proof/proofs.ts';
import type { Level } from '../../theory/propagation/levels.ts';
import type { Cell } from '../../basics/grid/axes.ts';
import type { RaceRules } from '../../solving/search/race.ts';
import type { Claim } from '../../theory/verdict/counterexample.ts';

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

/** One constraint on two variables, one constraint on more, or anything else. */
export type ProblemForm = 'matrix' | 'table' | 'network';

/** Each view with the forms that it can show. Every form can be shown as a network. */
export const VIEW_FORMS = {
  matrix: ['matrix', 'table'],
  supports: ['matrix'],
  conditions: ['matrix'],
  median: ['matrix'],
  graph: ['matrix'],
  partition: ['matrix'],
  obstruction: ['matrix'],
  orders: ['matrix'],
  proof: ['matrix'],
  pruning: ['matrix'],
  reordering: ['matrix'],
  map: ['matrix', 'table'],
  nearest: ['matrix'],
  projections: ['table'],
  network: ['matrix', 'table', 'network'],
  propagation: ['matrix', 'table', 'network'],
  'shared-order': ['matrix', 'table', 'network'],
  search: ['matrix', 'table', 'network'],
  detection: ['matrix', 'table', 'network'],
} as const satisfies Record<string, readonly ProblemForm[]>;
export type FigureView = keyof typeof VIEW_FORMS;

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

export interface SearchChoices extends Pick<RaceRules, 'methods' | 'variables' | 'branching'> {
  readonly findsAll: boolean;
}

/** What a block says about its problem, besides a question. What is left out is as usual. */
export interface FigureSettings {
  readonly view: FigureView;
  /** The subdomain. Without one, every value is kept. */
  readonly selection?: Selection;
  /** The level that the player plays. */
  readonly level?: Level;
  /** The levels that have a lane; else all. */
  readonly lanes?: readonly Level[];
  /** Where the player of a pruning, reordering, proof, propagation or search stands. It may lie past the end. */
  readonly step?: number;
  /** For `conditions` and `median`: the only pair of levels whose condition is shown. */
  readonly compare?: Claim;
  /** For `median`: three cells, by position. The reader always gives them. */
  readonly points?: readonly Cell[];
  /** For `proof`. */
  readonly proves?: ProofName;
  /** For `shared-order`: the variable whose orders are merged. */
  readonly variable?: number;
  /** For `search` and `detection`. The reader always gives them. */
  readonly search?: SearchChoices;
}

export interface Figure extends FigureSettings {
  readonly problem: Problem;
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
