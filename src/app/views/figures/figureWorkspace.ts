import { useMemo } from 'react';
import type { Gesture, MatrixEditor } from '../../../components/matrix/editor.ts';
import { markSubdomain, type PruningMarks } from '../../../core/views/drawing/marks.ts';
import { count } from '../../../core/basics/bits/bitSet.ts';
import type { Figure, FigureView } from '../../../core/teaching/lesson/lesson.ts';
import { orderedMatrix } from '../../../core/problem/orderedMatrix.ts';
import type { Problem } from '../../../core/problem/problem.ts';
import { selectAll, selectBlock, selectedPositions } from '../../../core/problem/selection.ts';
import { proofOf } from '../../../core/theory/proof/proofs.ts';
import type { ProofStep } from '../../../core/theory/proof/proofStep.ts';
import { byAxis, type Block } from '../../../core/basics/grid/axes.ts';
import { STAGE_NAMES } from '../../../core/theory/reordering/stages.ts';
import { derive } from '../../workspace/cache.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { gesturesOn, hasAutomaticSelection } from '../../workspace/editing.ts';
import { figureOf, type ShownFigure } from '../../workspace/figureSettings.ts';
import { analysisOf } from '../../workspace/matrix.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { USUAL_SEARCH } from '../../workspace/searchState.ts';
import {
  createWorkspace,
  UNPLAYED,
  workOf,
  type NetworkPanel,
  type Workspace,
  type WorkspaceState,
} from '../../workspace/workspace.ts';

/** The views that show any problem as a network, each with its panel of the Network screen. */
export const NETWORK_VIEWS: Partial<Record<FigureView, NetworkPanel>> = {
  network: 'constraint',
  propagation: 'propagation',
  'shared-order': 'order',
  search: 'race',
  detection: 'race',
};

/** A workspace for a small problem. Without `selected`, every value is. */
export function workspaceWith(
  title: string,
  problem: Problem,
  selected?: Block,
  start?: Partial<WorkspaceState>,
): Workspace {
  const selection = selected && selectBlock(orderedMatrix(problem), selectAll(problem), selected);
  return createWorkspace({ title, problem, selection }, start);
}

export function figureWorkspace(title: string, figure: Figure): Workspace {
  const { view, problem, selection, level = UNPLAYED.level, step = 0, variable = null } = figure;
  const panel = NETWORK_VIEWS[view];
  const story = view === 'reordering' ? view : 'pruning';
  // Only the reordering has an end that is known here. The other players stop at theirs.
  const time =
    panel === 'race' ? 0 : Math.min(step, view === 'reordering' ? STAGE_NAMES.length - 1 : step);
  return createWorkspace(
    { title, problem, selection },
    {
      isIsolated: !panel,
      mainStory: story,
      playback: { ...UNPLAYED, story, level, time },
      panel: panel ?? 'constraint',
      search:
        panel === 'race'
          ? {
              ...USUAL_SEARCH,
              ...figure.search,
              view: view === 'detection' ? view : 'tree',
              isStarted: true,
              time: step,
            }
          : USUAL_SEARCH,
      variable,
      lanes: figure.lanes,
      showsMap: view === 'map',
    },
  );
}

/** The figure as it stands, in the view that its author chose. */
export function shownFigure(state: WorkspaceState, figure: Figure): ShownFigure {
  const { problem, settings } = figureOf(state);
  const { view, lanes, compare, proves, points } = figure;
  // A counterexample is played in the place of the conditions, which have no player of their own.
  if (view === 'conditions' && showsPruning(state, figure)) return { problem, settings };
  return {
    problem,
    settings: { ...settings, view, lanes, compare, proves, points: state.points ?? points },
  };
}

export function proofIn(state: WorkspaceState, { proves = 'lemma-1' }: Figure): ProofStep[] {
  const { ordered, verdict } = analysisOf(state);
  return derive(state, 'proof', [proves, verdict], () => proofOf(proves, ordered, verdict));
}

function leavesValuesOut(state: WorkspaceState): boolean {
  const { problem, selection } = workOf(state);
  return problem.variables.some(({ order }, variable) => count(selection[variable]) < order.length);
}

/** Whether the lanes and the player stand in the place of the conditions. */
export function showsPruning(state: WorkspaceState, { view, step }: Figure): boolean {
  if (view === 'conditions') return hasAutomaticSelection(state);
  return (
    view === 'matrix' && (hasAutomaticSelection(state) || leavesValuesOut(state) || Boolean(step))
  );
}

/** The marks of the selection on the matrix on screen. Null while every value is selected. */
export function useSubdomainMarks(): PruningMarks | null {
  const { problem, variables } = useMatrix().shown.ordered;
  const selection = useWorkspaceState((state) => leavesValuesOut(state) && workOf(state).selection);
  return useMemo(() => {
    if (!selection) return null;
    const positions = selectedPositions(problem, selection);
    return markSubdomain(byAxis((axis) => positions[variables[axis]]));
  }, [problem, variables, selection]);
}

/** An editor that offers only some gestures; none while the figure's question is open. */
export function useEditor(
  gestures: readonly Gesture[],
  isLocked: unknown,
  constraint?: number,
): MatrixEditor {
  const { begin, end, cancel, ...all } = gesturesOn(useWorkspace(), constraint);
  const offered = Object.fromEntries(gestures.map((gesture) => [gesture, all[gesture]]));
  return isLocked ? {} : { begin, end, cancel, ...offered };
}
