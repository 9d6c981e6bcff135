import { applyOrder } from '../../core/problem/domainEdits.ts';
import { hasMatrix } from '../../core/problem/orderedMatrix.ts';
import type { Problem } from '../../core/problem/problem.ts';
import type { Values } from '../../core/basics/tuples/table.ts';
import { goToConstraint } from '../page/navigation.ts';
import { attempt, showDialog } from '../page/page.ts';
import { replaceProblem } from '../workspace/editing.ts';
import { workOf, type NetworkPanel, type Workspace } from '../workspace/workspace.ts';

/** A refusal becomes a notice. */
export const editNetwork = (workspace: Workspace, apply: (problem: Problem) => Problem): void =>
  attempt(() => replaceProblem(workspace, apply(workOf(workspace.getState()).problem)));

export const showPanel = (workspace: Workspace, panel: NetworkPanel): void =>
  workspace.setState(({ playback }) => ({ panel, playback: { ...playback, playing: false } }));

export function chooseConstraint(workspace: Workspace, constraint: number): void {
  workspace.setState({ constraint });
  if (workspace.getState().panel !== 'propagation') showPanel(workspace, 'constraint');
}

/** In the Workbench; one with too few variables for that, in its dialog. */
export function openConstraint(workspace: Workspace, constraint: number): void {
  if (hasMatrix(workOf(workspace.getState()).problem, constraint))
    goToConstraint(workspace, constraint);
  else showDialog({ kind: 'constraint', constraint });
}

export const applySharedOrder = (workspace: Workspace, order: Values): void =>
  editNetwork(workspace, (problem) => applyOrder(problem, order));
