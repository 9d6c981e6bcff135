import { useMemo } from 'react';
import type { Gesture, MatrixEditor } from '../../../components/matrix/editor.ts';
import { markSubdomain, type PruningMarks } from '../../../core/views/drawing/marks.ts';
import type { Figure } from '../../../core/teaching/lesson/lesson.ts';
import { selectedPositions } from '../../../core/problem/selection.ts';
import { proofOf } from '../../../core/theory/proof/proofs.ts';
import type { ProofStep } from '../../../core/theory/proof/proofStep.ts';
import { byAxis } from '../../../core/basics/grid/axes.ts';
import { leavesValuesOut } from '../../../core/views/view.ts';
import { isAmong, NETWORK_VIEWS, SEARCH_VIEWS } from '../../../core/views/viewNames.ts';
import { derive } from '../../workspace/cache.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { gesturesOn, hasAutomaticSelection } from '../../workspace/editing.ts';
import { analysisOf } from '../../workspace/matrix.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import {
  createWorkspace,
  workOf,
  type Workspace,
  type WorkspaceState,
} from '../../workspace/workspace.ts';

export function figureWorkspace(
  title: string,
  { problem, selection, view, options, time }: Figure,
): Workspace {
  const isNearest = isAmong(['best-order', 'repair', 'what-if'], view);
  return createWorkspace(
    { title, problem, selection },
    {
      ...{ view, time, isIsolated: !isAmong(NETWORK_VIEWS, view) },
      options: { ...options, started: isAmong(SEARCH_VIEWS, view) },
      mainView: isNearest ? 'nearest' : view,
    },
  );
}

export function proofIn(state: WorkspaceState): ProofStep[] {
  const [{ ordered, verdict }, { proves }] = [analysisOf(state), state.options];
  return derive(state, 'proof', [proves, verdict], () => proofOf(proves, ordered, verdict));
}

/** Whether the lanes and the player stand in the place of the conditions. */
export function showsPruning(state: WorkspaceState): boolean {
  const { view } = state;
  if (view === 'conditions') return hasAutomaticSelection(state);
  return (
    view === 'pruning' ||
    (view === 'matrix' && (hasAutomaticSelection(state) || leavesValuesOut(workOf(state))))
  );
}

/** The marks of the selection on the matrix on screen. Null while every value is selected. */
export function useSubdomainMarks(): PruningMarks | null {
  const { problem, variables } = useMatrix().shown.ordered;
  const selection = useWorkspaceState(
    (state) => leavesValuesOut(workOf(state)) && workOf(state).selection,
  );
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
