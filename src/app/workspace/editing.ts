// Every change to a work goes through here, so that undo, the player and the pointer stay in step.
import type { MatrixEditor } from '../../components/matrix/editor.ts';
import { areEqual } from '../../core/basics/bits/bitSet.ts';
import { moveValues } from '../../core/problem/domainEdits.ts';
import { paintCells } from '../../core/problem/matrixEdits.ts';
import { hasMatrix, orderedMatrix, type OrderedMatrix } from '../../core/problem/orderedMatrix.ts';
import {
  areSameProblem,
  areSameRelation,
  isLoneMatrix,
  type Problem,
} from '../../core/problem/problem.ts';
import { carrySelection, markSelected, type Selection } from '../../core/problem/selection.ts';
import {
  NOTHING_CHOSEN,
  openingTime,
  UNEXPLORED,
  USUAL_OPTIONS,
} from '../../core/views/options.ts';
import { isAmong, type ViewName } from '../../core/views/viewNames.ts';
import { record, stepBack, stepForward, type History } from './history.ts';
import { recordOf, shownMatrixOf } from './matrix.ts';
import { whenPrepared } from './preparing.ts';
import { fetchRestating, whenRestated } from './restating.ts';
import {
  isSearchedUnasked,
  PASSING_VIEWS,
  workOf,
  type Work,
  type Workspace,
  type WorkspaceState,
} from './workspace.ts';

export type Editing = (shown: OrderedMatrix) => Problem;
export type Selecting = (shown: OrderedMatrix, selection: Selection) => Selection;

/** Whatever was playing or pointed at belonged to the former state of the work. */
function rewound(state: WorkspaceState, view: ViewName): WorkspaceState {
  const { options, mainView } = state;
  return {
    ...state,
    ...{ view, playing: false, afterRevision: null, left: {} },
    options: {
      ...options,
      ...UNEXPLORED,
      ...NOTHING_CHOSEN,
      lit: null,
      before: view === 'best-order' ? options.before : null,
    },
    time: view === mainView && view !== 'before-after' ? 0 : openingTime(view),
    ...{ hovered: null, isTyping: false, seeking: null, preview: null },
  };
}

/** A search, a preview or a walkthrough held for the work as it was. A best order holds while the cells do. */
function viewAfterEdit(state: WorkspaceState): ViewName {
  const { view, mainView, seeking } = state;
  if (view === 'what-if' || (view === 'best-order' && !seeking && recordOf(state))) return view;
  return isAmong(PASSING_VIEWS, view) ? mainView : view;
}

function onItsScreen(state: WorkspaceState): WorkspaceState {
  const mainView = state.isIsolated ? 'matrix' : 'network';
  const options = { ...state.options, slice: USUAL_OPTIONS.slice };
  return rewound({ ...state, mainView, options }, mainView);
}

/** The constraint in focus is followed by its name, unless `focus` gives another. */
export function setHistory(workspace: Workspace, history: History<Work>, focus?: number): void {
  const state = workspace.getState();
  const { problem } = history.present;
  const name = workOf(state).problem.constraints.at(state.constraint)?.name;
  const index = focus ?? problem.constraints.findIndex((other) => other.name === name);
  const constraint = Math.max(0, index);
  const isIsolated = state.isIsolated && hasMatrix(problem, constraint);
  const options = {
    ...state.options,
    started: state.options.started && isSearchedUnasked(problem),
  };
  const next = { ...state, history, constraint, isIsolated, options };
  workspace.setState(
    isIsolated === state.isIsolated ? rewound(next, viewAfterEdit(next)) : onItsScreen(next),
  );
}

export const areSameWork = (one: Work, other: Work): boolean =>
  one.title === other.title &&
  areSameProblem(one.problem, other.problem) &&
  one.selection.every((set, variable) => areEqual(set, other.selection[variable]));

const withStep = (history: History<Work>, before: Work): History<Work> =>
  areSameWork(before, history.present) ? history : record(history, before);

interface ChangeOptions {
  /** False joins the change to the last step of undo. */
  readonly isStep?: boolean;
  readonly focus?: number;
}

export function changeWork(
  workspace: Workspace,
  change: Partial<Work>,
  { isStep = true, focus }: ChangeOptions = {},
): void {
  const { history, gestureStart } = workspace.getState();
  const next = { ...history, present: { ...history.present, ...change } };
  setHistory(workspace, isStep && !gestureStart ? withStep(next, history.present) : next, focus);
}

/** The selection follows its values. */
export function replaceProblem(
  workspace: Workspace,
  edited: Problem,
  options: ChangeOptions = {},
): void {
  const work = workOf(workspace.getState());
  const problem = areSameProblem(edited, work.problem) ? work.problem : edited;
  const selection = carrySelection(work.selection, work.problem, problem);
  changeWork(workspace, { problem, selection }, options);
}

/** Edits the matrix as it is shown. An InputError leaves everything as it was, and reaches the caller. */
export function edit(
  workspace: Workspace,
  apply: Editing,
  shown = shownMatrixOf(workspace.getState()),
): void {
  const edited = apply(shown);
  const { problem } = shown;
  if (isLoneMatrix(problem)) return replaceProblem(workspace, edited);
  const stored = workOf(workspace.getState()).problem;
  whenRestated(problem, edited, (restated) => {
    if (workOf(workspace.getState()).problem === stored) replaceProblem(workspace, restated);
  });
}

/** As `edit`, for a change that may touch every line. A large matrix is prepared first. */
export function editWhole(workspace: Workspace, apply: Editing): void {
  const shown = shownMatrixOf(workspace.getState());
  const edited = apply(shown);
  whenPrepared(workspace, edited, () => edit(workspace, () => edited, shown));
}

export const hasAutomaticSelection = (state: WorkspaceState): boolean =>
  workOf(state).selection === state.automaticSelection;

/**
 * An automatic selection is made for the user, to show something. Several in a row are one step of
 * undo, and they leave Redo as it is.
 */
export function setSelection(
  workspace: Workspace,
  selection: Selection,
  isAutomatic = false,
): void {
  const before = workspace.getState();
  if (isAmong(PASSING_VIEWS, before.view)) workspace.setState({ view: before.mainView });
  const { future } = before.history;
  changeWork(workspace, { selection }, { isStep: !(isAutomatic && hasAutomaticSelection(before)) });
  if (isAutomatic)
    workspace.setState(({ history }) => ({
      automaticSelection: selection,
      history: { ...history, future },
    }));
}

export function select(workspace: Workspace, apply: Selecting, isAutomatic = false): void {
  const state = workspace.getState();
  setSelection(workspace, apply(shownMatrixOf(state), workOf(state).selection), isAutomatic);
}

/** Shows the constraint in focus alone, or within its network. The history stays as it is. */
export function isolate(workspace: Workspace, isIsolated: boolean): void {
  const state = workspace.getState();
  if (isIsolated) fetchRestating().catch(() => undefined);
  if (isIsolated !== state.isIsolated) workspace.setState(onItsScreen({ ...state, isIsolated }));
}

export function endGesture(workspace: Workspace): void {
  const { history, gestureStart } = workspace.getState();
  if (gestureStart)
    workspace.setState({ history: withStep(history, gestureStart), gestureStart: null });
}

/** What a pointer or the keyboard can do to a matrix. By default it is that of the constraint in focus. */
export function gesturesOn(
  workspace: Workspace,
  constraint?: number,
): Required<Omit<MatrixEditor, 'domains' | 'blocks'>> {
  const { getState, setState } = workspace;
  const change = (apply: Editing): void =>
    edit(
      workspace,
      apply,
      constraint === undefined ? undefined : orderedMatrix(workOf(getState()).problem, constraint),
    );
  return {
    begin: () => setState((state) => ({ gestureStart: state.gestureStart ?? workOf(state) })),
    end: () => endGesture(workspace),
    cancel() {
      const { history, gestureStart } = getState();
      setState({ gestureStart: null });
      if (gestureStart) setHistory(workspace, { ...history, present: gestureStart });
    },
    paint: (cells, allowed) => change((shown) => paintCells(shown, cells, allowed)),
    select: (axis, positions, isOn) =>
      select(workspace, (shown, selection) =>
        markSelected(shown, selection, axis, positions, isOn),
      ),
    move({ axis, position }, to) {
      change(({ problem, variables }) => moveValues(problem, variables[axis], [position], to));
      return to;
    },
  };
}

/** Where one constraint of a network changes, the focus goes there, so that the change is seen. */
function travel(workspace: Workspace, step: (history: History<Work>) => History<Work>): void {
  endGesture(workspace);
  const { history } = workspace.getState();
  const next = step(history);
  const [before, after] = [history, next].map(({ present }) => present.problem.constraints);
  const changed = after.flatMap(({ relation }, index) =>
    before.length > 1 && before[index] && areSameRelation(relation, before[index].relation)
      ? []
      : [index],
  );
  setHistory(workspace, next, changed.length === 1 ? changed[0] : undefined);
}

/** While an order is only previewed, that preview is what there is to take back. */
export function undo(workspace: Workspace): void {
  const { view, mainView, seeking } = workspace.getState();
  const isPreview = seeking || (view === 'reordering' && view !== mainView);
  travel(workspace, isPreview ? (history) => history : stepBack);
}

export const redo = (workspace: Workspace): void => travel(workspace, stepForward);
