// What the user can set in a view. One set of options serves all views, so a choice outlasts a visit to another.
import type { BitSet } from '../basics/bits/bitSet.ts';
import type { Axis, Block, Cell } from '../basics/grid/axes.ts';
import type { Tuple } from '../basics/tuples/combinations.ts';
import type { RaceRules } from '../solving/search/race.ts';
import type { ProofName } from '../theory/proof/proofNames.ts';
import { STRONGEST, WEAKEST, type Level } from '../theory/propagation/levels.ts';
import type { Choices } from '../theory/propagation/trace.ts';
import type { GraphDetail } from '../theory/relation/zeroGraph.ts';
import type { Part } from '../theory/reordering/reorder.ts';
import type { Claim } from '../theory/verdict/counterexample.ts';
import type { Point } from './drawing/drawing.ts';
import type { ViewName } from './viewNames.ts';

/** Something beside a matrix whose cells can be lit. Lines and tuples are by position. */
export type Lit =
  | { readonly kind: 'claim'; readonly claim: Claim }
  /** The verdict's own, unless `lines` gives another. */
  | { readonly kind: 'obstruction'; readonly lines?: Block }
  | { readonly kind: 'subdomain'; readonly lines: Block }
  | { readonly kind: 'tuples'; readonly tuples: readonly Tuple[]; readonly faulty: Tuple | null }
  | { readonly kind: 'part'; readonly axis: Axis; readonly part: Part }
  | { readonly kind: 'node'; readonly node: number; readonly lines: Block };

/** One part of a split domain. The root, the selection itself, has no entry. */
export interface Split {
  /** An index into the splits, or −1 for the root. */
  readonly parent: number;
  readonly variable: number;
  /** The positions of every variable at this node. */
  readonly start: readonly BitSet[];
  /** What each level made of it, once it has been visited. */
  readonly results?: Readonly<Record<Level, 'fails' | 'solution' | 'open'>>;
}

/** `optionRules.ts` says what each one means. */
export interface ViewOptions extends Pick<RaceRules, 'methods' | 'variables' | 'branching'> {
  readonly level: Level;
  readonly stronger: Level;
  readonly lanes?: readonly Level[];
  readonly arcs: Choices;
  readonly splits: readonly Split[];
  readonly split: number;

  readonly lit: Lit | null;
  readonly slice: Tuple;
  readonly links: boolean;
  readonly beside: 'graph' | 'why' | 'map';
  readonly detail: GraphDetail | null;
  readonly before: readonly string[] | null;
  readonly compare: Claim | null;
  readonly points: readonly Cell[] | null;
  readonly proves: ProofName;

  readonly variable: number | null;
  readonly dragged: ReadonlyMap<string, Point>;

  readonly solutions: 'all' | 'first';
  readonly nodes: number;
  readonly started: boolean;
  readonly racer: number;
  readonly node: number | null;
  readonly solution: number;
}

export type OptionName = keyof ViewOptions;

/** The user's way through a propagation starts afresh with each change of the work. */
export const UNEXPLORED = { arcs: new Map<number, number>(), splits: [], split: -1 } as const;

/** What means something only for one search. */
export const NOTHING_CHOSEN = { racer: 0, node: null, solution: 0 } as const;

export const USUAL_OPTIONS: ViewOptions = {
  level: WEAKEST,
  stronger: STRONGEST,
  ...UNEXPLORED,
  lit: null,
  slice: [],
  links: false,
  beside: 'graph',
  detail: null,
  before: null,
  compare: null,
  points: null,
  proves: 'lemma-1',
  variable: null,
  dragged: new Map(),
  methods: ['ac'],
  variables: 'smallest',
  branching: 'two-way',
  solutions: 'all',
  nodes: 10_000,
  started: false,
  ...NOTHING_CHOSEN,
};

/** A time past the end of any run. Every player stops at its own end. */
export const THE_END = 1e9;

/** These two views open on their result. */
export const openingTime = (view: ViewName): number =>
  view === 'shared-order' || view === 'before-after' ? THE_END : 0;
