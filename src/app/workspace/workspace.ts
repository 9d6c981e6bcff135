// A workspace holds one work and the user's decisions about it. Everything else is derived from it.
import { createStore, type StoreApi } from 'zustand';
import type { MarkedBlock } from '../../components/matrix/block.ts';
import type { Target } from '../../components/matrix/geometry.ts';
import type { Playhead } from '../../components/player/PlayerBar.tsx';
import type { BitSet } from '../../core/basics/bits/bitSet.ts';
import type { Point } from '../../core/views/drawing/drawing.ts';
import type { Document, View } from '../../core/formats/document/document.ts';
import type { ReadOptions } from '../../core/formats/readOptions.ts';
import type { FormulaInput } from '../../core/problem/formula/formula.ts';
import type { InputErrorData } from '../../core/problem/inputError.ts';
import { hasMatrix, type OrderedMatrix } from '../../core/problem/orderedMatrix.ts';
import { isLoneMatrix, type Problem } from '../../core/problem/problem.ts';
import { selectAll, type Selection } from '../../core/problem/selection.ts';
import { STRONGEST, WEAKEST, type Level } from '../../core/theory/propagation/levels.ts';
import type { Choices } from '../../core/theory/propagation/trace.ts';
import type { Axis, Block, Cell } from '../../core/basics/grid/axes.ts';
import type { GraphDetail } from '../../core/theory/relation/zeroGraph.ts';
import type { Part } from '../../core/theory/reordering/reorder.ts';
import type { Tuple } from '../../core/basics/tuples/combinations.ts';
import type { Claim } from '../../core/theory/verdict/counterexample.ts';
import type { Cache } from './cache.ts';
import { startHistory, type History } from './history.ts';
import { NOTHING_SOUGHT, type NearestState } from './nearestState.ts';
import { USUAL_SEARCH, type SearchState } from './searchState.ts';

/** What is saved, and what undo restores. */
export interface Work {
  readonly title: string;
  readonly problem: Problem;
  readonly selection: Selection;
}

export type NetworkPanel = NonNullable<View['panel']>;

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

/** The user's way through a propagation. It starts afresh with each change of the work. */
export interface Exploration {
  readonly splits: readonly Split[];
  readonly split: number;
  readonly choices: Choices;
  /** Puts the playhead at the end of this revision, whatever its time turns out to be. */
  readonly afterRevision: number | null;
  /** Where the user was in each level that they have left. */
  readonly left: Partial<Record<Level, { readonly choices: Choices; readonly time: number }>>;
}

export const UNEXPLORED: Exploration = {
  splits: [],
  split: -1,
  choices: new Map(),
  afterRevision: null,
  left: {},
};

export interface Playback extends Playhead {
  /** What the player plays: a pruning run, or the reordering algorithm. */
  readonly story: View['story'];
  readonly level: Level;
  /** The level to contrast with `level` when its run is over, if that one removes more. */
  readonly stronger: Level;
}

export const UNPLAYED: Playback = {
  story: 'pruning',
  level: WEAKEST,
  stronger: STRONGEST,
  time: 0,
  playing: false,
  speed: 1,
};

/** What the user is pointing at, in a matrix or beside it. */
export type PointedItem =
  | { readonly kind: 'matrix'; readonly constraint: number; readonly target: Target }
  | { readonly kind: 'claim'; readonly claim: Claim }
  /** The verdict's own, unless `lines` gives another. */
  | { readonly kind: 'obstruction'; readonly lines?: Block }
  | { readonly kind: 'subdomain'; readonly lines: Block }
  /** Tuples of a table, by position. */
  | { readonly kind: 'tuples'; readonly tuples: readonly Tuple[]; readonly faulty: Tuple | null }
  | { readonly kind: 'part'; readonly axis: Axis; readonly part: Part }
  | { readonly kind: 'node'; readonly node: number; readonly lines: Block };

/** An input, kept so that it can be read again with other options. */
export interface Source {
  readonly name: string;
  readonly input: Uint8Array | string;
  readonly options: ReadOptions;
  /** What it gave, once it has been opened. */
  readonly result?: Problem;
}

/** What the formula bar holds for a constraint and could not read. */
export interface UnreadFormula {
  readonly constraint: number;
  readonly input: FormulaInput;
  readonly mistake: InputErrorData;
}

export interface WorkspaceState extends NearestState {
  /** Names the workspace within its tab, across reloads too. */
  readonly id: string;
  readonly cache: Cache;
  readonly source: Source | null;

  readonly history: History<Work>;
  /** The work as it was when the gesture under way began. */
  readonly gestureStart: Work | null;
  /** Whether the last change was a keystroke in the formula bar. */
  readonly isTyping: boolean;
  readonly unread: UnreadFormula | null;
  /** The selection that a command last made for the user. */
  readonly automaticSelection: Selection | null;

  /** The constraint in focus. */
  readonly constraint: number;
  /** Whether that constraint is shown alone, without its network. Then it has two variables or more. */
  readonly isIsolated: boolean;
  /** For a table: the positions of its third and further variables. */
  readonly slice: readonly number[];
  /** The variable in focus. Null stands for the one with the most constraints. */
  readonly variable: number | null;
  readonly hovered: PointedItem | null;
  readonly pinned: PointedItem | null;
  /** The block, with the matrix and the order in which it was marked. Read it with `markedBlockOf`. */
  readonly block: (MarkedBlock & Pick<OrderedMatrix, 'constraint' | 'values'>) | null;

  readonly playback: Playback;
  /** The story that the player returns to after an edit. */
  readonly mainStory: Playback['story'];
  readonly exploration: Exploration;
  readonly search: SearchState;

  readonly panel: NetworkPanel;
  /** Where variables have been dragged to, by name, as shares of the graph's box. */
  readonly draggedTo: ReadonlyMap<string, Point>;
  /** The levels that a lesson's figure compares, if not all. */
  readonly lanes?: readonly Level[];
  /** Where the points of a median have been moved to, by position. */
  readonly points?: readonly Cell[];
  readonly showsLinks: boolean;
  /** The subdomain map, in place of the graph of zeros. */
  readonly showsMap: boolean;
  /** Null leaves the choice to the size of the graph. */
  readonly graphDetail: GraphDetail | null;
}

export type Workspace = StoreApi<WorkspaceState>;

/** Unlike randomUUID, this also works on a site without HTTPS. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');

export const workOf = (state: WorkspaceState): Work => state.history.present;

export const workFrom = ({ title, problem, selection }: Document): Work => ({
  title: title?.trim() || 'Untitled',
  problem,
  selection: selection ?? selectAll(problem),
});

/** What `start` leaves out follows from the document, or is as usual. */
export function createWorkspace(
  document: Document,
  start: Partial<WorkspaceState> = {},
): Workspace {
  const { problem, view } = document;
  const { constraints } = problem;
  const isSingle =
    isLoneMatrix(problem) || (constraints.length === 1 && constraints[0].scope.length > 2);
  const wanted = start.constraint ?? view?.constraint ?? 0;
  const constraint = wanted < constraints.length ? wanted : 0;
  const isIsolated =
    (start.isIsolated ?? (view ? view.screen === 'workbench' : isSingle)) &&
    hasMatrix(problem, constraint);
  const playback = start.playback ?? UNPLAYED;
  const isMatrix = isIsolated && constraints[constraint].relation.kind === 'matrix';
  return createStore<WorkspaceState>(() => ({
    id: newId(),
    cache: new Map(),
    source: null,
    history: startHistory(workFrom(document)),
    gestureStart: null,
    isTyping: false,
    unread: null,
    automaticSelection: null,
    slice: [],
    variable: null,
    hovered: null,
    pinned: null,
    block: null,
    mainStory: 'pruning',
    exploration: UNEXPLORED,
    search: USUAL_SEARCH,
    panel: view?.panel ?? 'constraint',
    draggedTo: new Map(),
    showsLinks: false,
    showsMap: false,
    ...NOTHING_SOUGHT,
    bestOrder: null,
    graphDetail: null,
    ...start,
    constraint,
    isIsolated,
    playback: view
      ? {
          ...playback,
          story: isMatrix ? view.story : 'pruning',
          level: view.level,
          time: view.step,
        }
      : playback,
  }));
}

export const screenOf = ({ isIsolated }: WorkspaceState): View['screen'] =>
  isIsolated ? 'workbench' : 'network';
