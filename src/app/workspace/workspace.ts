// A workspace holds one work and the user's decisions about it. Everything else is derived from it.
import { createStore, type StoreApi } from 'zustand';
import type { MarkedBlock } from '../../components/matrix/block.ts';
import type { Target } from '../../components/matrix/geometry.ts';
import type { Playhead } from '../../components/player/PlayerBar.tsx';
import type { Document, View } from '../../core/formats/document/document.ts';
import type { ReadOptions } from '../../core/formats/readOptions.ts';
import type { FormulaInput } from '../../core/problem/formula/formula.ts';
import { InputError, type InputErrorData } from '../../core/problem/inputError.ts';
import { subproblem } from '../../core/problem/network/network.ts';
import { hasMatrix, orderedMatrix, type OrderedMatrix } from '../../core/problem/orderedMatrix.ts';
import { isLoneMatrix, weightOf, type Problem } from '../../core/problem/problem.ts';
import { selectAll, type Selection } from '../../core/problem/selection.ts';
import { readViewOptions } from '../../core/views/optionRules.ts';
import { USUAL_OPTIONS, type Lit } from '../../core/views/options.ts';
import type { ProblemForm, Showing } from '../../core/views/view.ts';
import { isAmong, NETWORK_VIEWS, type ViewName } from '../../core/views/viewNames.ts';
import type { Cache } from './cache.ts';
import { startHistory, type History } from './history.ts';
import { seekingFor, type NearestState } from './nearestState.ts';

/** What is saved, and what undo restores. */
export interface Work {
  readonly title: string;
  readonly problem: Problem;
  readonly selection: Selection;
}

/** What the user is pointing at, in a matrix or beside it. */
export type PointedItem =
  Lit | { readonly kind: 'matrix'; readonly constraint: number; readonly target: Target };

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

export interface WorkspaceState extends Showing, Playhead, NearestState {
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
  readonly hovered: PointedItem | null;
  /** The block, with the matrix and the order in which it was marked. Read it with `markedBlockOf`. */
  readonly block: (MarkedBlock & Pick<OrderedMatrix, 'constraint' | 'values'>) | null;

  /** The view that an edit returns to, from one that holds only for the work as it was. */
  readonly mainView: ViewName;
  /** Puts the playhead at the end of this revision, whatever its time turns out to be. */
  readonly afterRevision: number | null;
  /** Where the user was in each player that they have left, by `playerName`. */
  readonly left: Partial<Record<string, Showing>>;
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

const MOST_WEIGHT_SEARCHED_UNASKED = 150_000;

export const isSearchedUnasked = (problem: Problem): boolean =>
  weightOf(problem) <= MOST_WEIGHT_SEARCHED_UNASKED;

/** The problem in whose terms the options are written. */
export const problemShown = (
  problem: Problem,
  { isIsolated, constraint }: Pick<WorkspaceState, 'isIsolated' | 'constraint'>,
): Problem => (isIsolated ? subproblem(problem, constraint) : problem);

/** The views that take the place of the pruning in the Workbench. */
export const PASSING_VIEWS = [
  'reordering',
  'before-after',
  'best-order',
  'repair',
  'what-if',
] as const;

/** How a screen shows any view. The Workbench shows most of them at once. */
export function onScreen({ view, options, time }: Showing, form: ProblemForm): Showing {
  if (
    form === 'network'
      ? isAmong(NETWORK_VIEWS, view)
      : form === 'matrix' && isAmong(PASSING_VIEWS, view)
  )
    return { view, options, time };
  return {
    view: form === 'network' ? 'network' : 'matrix',
    options: view === 'map' ? { ...options, beside: view } : options,
    time: view === 'matrix' || view === 'pruning' ? time : 0,
  };
}

/** Options that do not fit must not keep the work itself from opening. */
function showingFrom(
  { name = 'matrix', options: texts = {}, step = 0 }: View,
  problem: Problem,
  form: ProblemForm,
): Showing {
  try {
    const read = readViewOptions(texts, problem);
    const started = read.started && isSearchedUnasked(problem) && !problem.skipped?.length;
    return onScreen({ view: name, options: { ...read, started }, time: step }, form);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return onScreen({ view: name, options: USUAL_OPTIONS, time: 0 }, form);
  }
}

/** What `start` leaves out is as usual. A view that the document names comes before both. */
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
  const form = isIsolated ? constraints[constraint].relation.kind : 'network';
  const mainView = isIsolated ? 'matrix' : 'network';
  const showing: Showing = view?.name
    ? showingFrom(view, problemShown(problem, { isIsolated, constraint }), form)
    : {
        view: start.view ?? mainView,
        options: start.options ?? USUAL_OPTIONS,
        time: start.time ?? 0,
      };
  return createStore<WorkspaceState>(() => ({
    id: newId(),
    cache: new Map(),
    source: null,
    history: startHistory(workFrom(document)),
    gestureStart: null,
    isTyping: false,
    unread: null,
    automaticSelection: null,
    hovered: null,
    block: null,
    mainView,
    afterRevision: null,
    left: {},
    playing: false,
    speed: 1,
    seeking:
      form === 'matrix' ? seekingFor(showing, () => orderedMatrix(problem, constraint)) : null,
    preview: null,
    bestOrder: null,
    ...start,
    ...showing,
    constraint,
    isIsolated,
  }));
}

export const screenOf = ({ isIsolated }: WorkspaceState): View['screen'] =>
  isIsolated ? 'workbench' : 'network';
