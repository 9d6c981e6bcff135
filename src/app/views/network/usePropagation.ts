import type { Comparison } from '../../../core/theory/propagation/comparison.ts';
import type { Frame } from '../../../core/theory/propagation/trace.ts';
import type { Task } from '../../tasks/task.ts';
import { useTask } from '../../tasks/useTask.ts';
import { useWorkspaceState } from '../../workspace/context.ts';
import {
  frameIn,
  propagationOf,
  propagationTaskOf,
  timeIn,
  type Propagation,
} from '../../workspace/network.ts';
import type { WorkspaceState } from '../../workspace/workspace.ts';

interface ShownPropagation {
  readonly task: Task<Comparison> | null;
  /** These two are there once the task is done. */
  readonly propagation?: Propagation;
  readonly frame?: Frame;
  readonly time: number;
}

/** The workspace's propagation at its playhead. While it is not wanted, nothing is worked out. */
export function usePropagation(isWanted = true): ShownPropagation {
  const task = useWorkspaceState((state) => (isWanted ? propagationTaskOf(state) : null));
  useTask(task);
  const shown = (state: WorkspaceState): Propagation | undefined =>
    isWanted ? propagationOf(state) : undefined;
  const propagation = useWorkspaceState(shown);
  const time = useWorkspaceState((state) => timeIn(state, shown(state)?.trace));
  const frame = useWorkspaceState((state) => {
    const trace = shown(state)?.trace;
    return trace && frameIn(state, trace);
  });
  return { task, propagation, frame, time };
}
