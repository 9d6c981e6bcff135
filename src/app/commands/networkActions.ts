import { applyOrder } from '../../core/problem/domainEdits.ts';
import { hasMatrix } from '../../core/problem/orderedMatrix.ts';
import type { Problem } from '../../core/problem/problem.ts';
import type { Values } from '../../core/basics/tuples/table.ts';
import { goToConstraint } from '../page/navigation.ts';
import { attempt, showDialog } from '../page/page.ts';
import { replaceProblem } from '../workspace/editing.ts';
import { searchViewOf } from '../workspace/search.ts';
import { showView, type NetworkPanel } from '../workspace/showing.ts';
import { workOf, type Workspace } from '../workspace/workspace.ts';

/** A refusal becomes a notice. */
export const editNetwork = (workspace: Workspace, apply: (problem: Problem) => Problem): void =>
  attempt(() => replaceProblem(workspace, apply(workOf(workspace.getState()).problem)));

export const showPanel = (workspace: Workspace, panel: NetworkPanel): void =>
  showView(workspace, panel === 'search' ? searchViewOf(workspace.getState()) : panel);

export function chooseConstraint(workspace: Workspace, constraint: number): void {
  workspace.setState({ constraint });
  if (workspace.getState().view !== 'propagation') showPanel(workspace, 'network');
}

/** In the Workbench; one with too few variables for that, in its dialog. */
export function openConstraint(workspace: Workspace, constraint: number): void {
  if (hasMatrix(workOf(workspace.getState()).problem, constraint))
    goToConstraint(workspace, constraint);
  else showDialog({ kind: 'constraint', constraint });
}

export const applySharedOrder = (workspace: Workspace, order: Values): void =>
  editNetwork(workspace, (problem) => applyOrder(problem, order));
