// The view that a workspace shows, in the terms of a lesson's figure.
import { count } from '../../core/basics/bits/bitSet.ts';
import type { FigureSettings } from '../../core/teaching/lesson/lesson.ts';
import type { Problem } from '../../core/problem/problem.ts';
import { selectionOf } from '../../core/problem/selection.ts';
import { kindInFocus, nearestViewOf } from './matrix.ts';
import { propagationOf, selectedOf, shownNetworkOf, timeIn, variableOf } from './network.ts';
import type { WorkspaceState } from './workspace.ts';

export interface ShownFigure {
  readonly problem: Problem;
  readonly settings: FigureSettings;
}

function playerOf(state: WorkspaceState): Pick<FigureSettings, 'level' | 'step'> {
  // Arcs chosen by hand are no part of a figure, and a step means nothing without them.
  const step = state.exploration.choices.size ? 0 : timeIn(state, propagationOf(state)?.trace);
  return { level: state.playback.level, ...(step > 0 && { step }) };
}

function networkView(state: WorkspaceState): FigureSettings {
  if (state.panel === 'constraint') return { view: 'network' };
  if (state.panel === 'order') return { view: 'shared-order', variable: variableOf(state) };
  if (state.panel === 'propagation') return { view: 'propagation', ...playerOf(state) };
  const { methods, variables, branching, findsAll, view, time } = state.search;
  return {
    view: view === 'detection' ? 'detection' : 'search',
    search: { methods, variables, branching, findsAll },
    ...(time > 0 && { step: time }),
  };
}

/** The Workbench shows several views at once. This is the one that the user has turned to. */
function workbenchView(state: WorkspaceState, hasSubdomain: boolean): FigureSettings {
  const { story, time } = state.playback;
  if (story === 'reordering') return { view: 'reordering', ...(time > 0 && { step: time }) };
  if (nearestViewOf(state)) return { view: 'nearest' };
  if (state.showsMap) return { view: 'map' };
  if (!hasSubdomain && time === 0) return { view: 'matrix' };
  return { view: kindInFocus(state) === 'matrix' ? 'pruning' : 'propagation', ...playerOf(state) };
}

/** A constraint that is shown alone comes without its network. A split becomes the subdomain. */
export function figureOf(state: WorkspaceState): ShownFigure {
  const { problem } = shownNetworkOf(state).network;
  const { splits, split } = state.exploration;
  const isPropagating = state.isIsolated || state.panel === 'propagation';
  const kept = (isPropagating && splits[split]?.start) || selectedOf(state);
  const hasSubdomain = problem.variables.some(({ order }, at) => count(kept[at]) < order.length);
  const view = state.isIsolated ? workbenchView(state, hasSubdomain) : networkView(state);
  return {
    problem,
    settings: { ...view, ...(hasSubdomain && { selection: selectionOf(problem, kept) }) },
  };
}
