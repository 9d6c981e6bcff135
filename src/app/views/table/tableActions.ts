import { applyOrder } from '../../../core/problem/domainEdits.ts';
import { movesAnything } from '../../../core/theory/reordering/reorder.ts';
import type { Verdict } from '../../../core/theory/verdict/verdict.ts';
import { replaceProblem } from '../../workspace/editing.ts';
import { showSubdomain } from '../../workspace/exploring.ts';
import { workOf, type Workspace } from '../../workspace/workspace.ts';
import type { Command } from '../../commands/commands.ts';

/** What follows from the verdict on the table in focus. The last action is the main one. */
export function tableActions({ counterexample, order, allowed }: Verdict): Command[] {
  const reorder = (workspace: Workspace): void => {
    const state = workspace.getState();
    const { problem } = workOf(state);
    const { scope } = problem.constraints[state.constraint];
    if (order) replaceProblem(workspace, applyOrder(problem, order, scope));
  };
  return [
    ...(counterexample
      ? [
          {
            label: 'Show counterexample',
            run: (workspace: Workspace) => showSubdomain(workspace, counterexample),
          },
        ]
      : []),
    ...(allowed && order && movesAnything(order) ? [{ label: 'Reorder', run: reorder }] : []),
  ];
}
