// What a workspace shows, in the terms of the table of views. Links, lessons and Export start here.
import type { View } from '../../core/formats/document/document.ts';
import { isLoneMatrix, orderedLabels } from '../../core/problem/problem.ts';
import { sliceOf } from '../../core/views/highlights.ts';
import { writeViewOptions } from '../../core/views/optionRules.ts';
import { isolated, leavesValuesOut, type Shown } from '../../core/views/view.ts';
import type { ViewName } from '../../core/views/viewNames.ts';
import { hasAutomaticSelection } from './editing.ts';
import { kindInFocus, storedMatrixOf } from './matrix.ts';
import { timeOf } from './showing.ts';
import {
  createWorkspace,
  problemShown,
  screenOf,
  workOf,
  type Workspace,
  type WorkspaceState,
} from './workspace.ts';

/** The Workbench shows several views at once. This is the one that the user has turned to. */
function viewOnScreen(state: WorkspaceState): ViewName {
  const { view, options } = state;
  if (view === 'conditions' && hasAutomaticSelection(state)) return 'pruning';
  if (view !== 'matrix') return view;
  if (options.beside === 'map') return 'map';
  return !options.lit && (timeOf(state) > 0 || leavesValuesOut(subjectOf(state)))
    ? 'pruning'
    : view;
}

const subjectOf = (state: WorkspaceState): Pick<Shown, 'problem' | 'selection'> =>
  state.isIsolated ? isolated(workOf(state), state.constraint) : workOf(state);

/** The labels in the last other order that the present cells had. */
export function orderBefore(state: WorkspaceState): readonly string[] | null {
  const { problem, constraint, values } = storedMatrixOf(state);
  for (const work of state.history.past.toReversed()) {
    const former = work.problem.constraints.at(constraint);
    if (former?.relation !== problem.constraints[constraint].relation) break;
    const scope = former.scope.map((variable) => work.problem.variables[variable]);
    if (String(scope.map(({ order }) => order)) !== String(values))
      return scope.flatMap(orderedLabels);
  }
  return null;
}

export function shownIn(state: WorkspaceState): Shown {
  const kind = kindInFocus(state);
  const view = viewOnScreen(state);
  const { options } = state;
  const before =
    options.before ?? (kind === 'matrix' && view !== 'best-order' ? orderBefore(state) : null);
  const slice = kind === 'table' ? sliceOf(storedMatrixOf(state)) : [];
  const { problem, selection } = subjectOf(state);
  return { problem, selection, view, options: { ...options, before, slice }, time: timeOf(state) };
}

/** As a link or a reload restores it. */
export function storedViewOf(state: WorkspaceState): View {
  const { view, constraint, isIsolated } = state;
  const { problem } = workOf(state);
  const { before } = view === 'before-after' ? shownIn(state).options : state.options;
  // A variable is one of the whole network.
  const options = { ...state.options, before, ...(isIsolated && { variable: null }) };
  return {
    screen: screenOf(state),
    ...(!isLoneMatrix(problem) && { constraint }),
    name: view,
    options: writeViewOptions(options, problemShown(problem, state)),
    step: timeOf(state),
  };
}

/** Shows what a link or a reload describes, in a workspace that holds the same work. */
export function showStoredView(workspace: Workspace, view: View): void {
  const { id, cache, source, history, unread, speed } = workspace.getState();
  const shown = createWorkspace(
    { ...history.present, view },
    { id, cache, source, history, unread, speed },
  );
  workspace.setState(shown.getState());
}
