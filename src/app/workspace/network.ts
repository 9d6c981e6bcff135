// The network that a workspace shows, and its propagation. A lone matrix is a network too: a view
// passes the one that it shows as `matrix`, which lags for a moment after an edit of a large one.
import type { BitSet } from '../../core/basics/bits/bitSet.ts';
import { markPruning, type PruningMarks } from '../../core/views/drawing/marks.ts';
import {
  busiestVariable,
  isQuickToPropagate,
  Network,
  networkOfMatrix,
  subproblem,
} from '../../core/problem/network/network.ts';
import type { OrderedMatrix } from '../../core/problem/orderedMatrix.ts';
import { selectedPositions } from '../../core/problem/selection.ts';
import { compareLevels, type Comparison } from '../../core/theory/propagation/comparison.ts';
import type { Level } from '../../core/theory/propagation/levels.ts';
import {
  endOfRevision,
  frameAt,
  type Frame,
  type Trace,
} from '../../core/theory/propagation/trace.ts';
import { range } from '../../core/basics/numbers.ts';
import { isAmong } from '../../core/views/viewNames.ts';
import { finishedTask, type Task } from '../tasks/task.ts';
import { workerTask } from '../tasks/workerTask.ts';
import { derive } from './cache.ts';
import { kindInFocus, storedMatrixOf } from './matrix.ts';
import { PASSING_VIEWS, workOf, type WorkspaceState } from './workspace.ts';

/** The whole network, or the one constraint that is shown alone. */
export interface ShownNetwork {
  readonly network: Network;
  /** For each of its variables, the index in the whole problem. */
  readonly variables: readonly number[];
}

export function shownNetworkOf(state: WorkspaceState, matrix?: OrderedMatrix): ShownNetwork {
  if (kindInFocus(state) === 'matrix') {
    const ordered = matrix ?? storedMatrixOf(state);
    return derive(state, 'matrix network', [ordered], () => ({
      network: networkOfMatrix(ordered),
      variables: ordered.variables,
    }));
  }
  const { problem } = workOf(state);
  const constraint = state.isIsolated ? state.constraint : null;
  return derive(state, 'network', [problem, constraint], () => ({
    network: new Network(constraint === null ? problem : subproblem(problem, constraint)),
    variables:
      constraint === null ? range(problem.variables.length) : problem.constraints[constraint].scope,
  }));
}

export function selectedOf(state: WorkspaceState, matrix?: OrderedMatrix): readonly BitSet[] {
  const [{ network, variables }, { selection }] = [shownNetworkOf(state, matrix), workOf(state)];
  return derive(state, 'selected', [network, selection], () =>
    selectedPositions(
      network.problem,
      variables.map((variable) => selection[variable]),
    ),
  );
}

/** One matrix is already arranged, and is pruned on the spot whatever its size. */
export function propagationTaskOf(state: WorkspaceState, matrix?: OrderedMatrix): Task<Comparison> {
  const { network } = shownNetworkOf(state, matrix);
  const { splits, split, arcs: choices } = state.options;
  const start = splits[split]?.start ?? selectedOf(state, matrix);
  return derive(state, 'propagation', [network, start, choices], () =>
    kindInFocus(state) === 'matrix' || isQuickToPropagate(network.problem)
      ? finishedTask(compareLevels(network, start, choices))
      : workerTask('propagateAll', { problem: network.problem, start, choices }),
  );
}

/** The run of the chosen level, among those of all levels. */
export interface Propagation {
  readonly trace: Trace;
  readonly results: Comparison;
}

/** Missing until its task is done. */
export function propagationOf(
  state: WorkspaceState,
  matrix?: OrderedMatrix,
): Propagation | undefined {
  const results = propagationTaskOf(state, matrix).read().value;
  const trace = results?.[state.options.level];
  return derive(state, 'chosen run', [trace], () => results && trace && { trace, results });
}

export function timeIn(state: WorkspaceState, trace?: Trace): number {
  const { afterRevision } = state;
  if (!trace) return 0;
  return afterRevision === null
    ? Math.min(state.time, trace.end)
    : endOfRevision(trace, afterRevision);
}

export function frameIn(state: WorkspaceState, trace: Trace): Frame {
  const time = timeIn(state, trace);
  return derive(state, 'frame', [trace, time], () =>
    frameAt(shownNetworkOf(state).network, trace, time),
  );
}

/** The marks on a matrix or a table's slice. The leftovers of `weakest` are marked as disputed. */
export function pruningOf(
  state: WorkspaceState,
  matrix?: OrderedMatrix,
  weakest?: Level,
): PruningMarks | null {
  const propagation = !isAmong(PASSING_VIEWS, state.view) && propagationOf(state, matrix);
  if (!propagation) return null;
  const { trace, results } = propagation;
  const time = timeIn(state, trace);
  return derive(state, 'pruning', [trace, time, weakest], () =>
    markPruning(shownNetworkOf(state, matrix).network, results, trace.level, time, weakest),
  );
}

/** A network's outcome is kept back until the last step. The Workbench shows its own at once. */
export const foretells = (state: WorkspaceState): boolean => state.isIsolated;

export function variableOf(state: WorkspaceState): number {
  const { network } = shownNetworkOf(state);
  const busiest = derive(state, 'busiest', [network], () => busiestVariable(network));
  return Math.min(state.options.variable ?? busiest, network.arcsOn.length - 1);
}
