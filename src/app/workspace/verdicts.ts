// The verdict on a network or a table. A light problem is answered at once.
import { summariseNetwork, type NetworkVerdict } from '../../core/theory/verdict/networkVerdict.ts';
import type { Verdict } from '../../core/theory/verdict/verdict.ts';
import { isQuickToAnalyze, verdictOf } from '../../core/theory/verdict/verdictOf.ts';
import { finishedTask, type Task } from '../tasks/task.ts';
import { workerTask } from '../tasks/workerTask.ts';
import { derive } from './cache.ts';
import { shownNetworkOf } from './network.ts';
import { workOf, type WorkspaceState } from './workspace.ts';

export function networkVerdictTaskOf(state: WorkspaceState): Task<NetworkVerdict> {
  const { problem } = workOf(state);
  return derive(state, 'network verdict', [problem], () =>
    isQuickToAnalyze(problem)
      ? finishedTask(summariseNetwork({ problem }))
      : workerTask('summariseNetwork', { problem }),
  );
}

/** For a constraint that is shown alone. */
export function verdictTaskOf(state: WorkspaceState): Task<Verdict> {
  const { problem } = shownNetworkOf(state).network;
  return derive(state, 'verdict', [problem], () =>
    isQuickToAnalyze(problem)
      ? finishedTask(verdictOf(problem))
      : workerTask('verdictOf', { problem }),
  );
}
