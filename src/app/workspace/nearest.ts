// Turns the answers of the two searches into previews, and measures the loss of the order on screen.
import type { BestOrder } from '../../core/theory/nearest/bestOrder.ts';
import { isQuickToMeasure, lossOf, type Loss } from '../../core/theory/nearest/loss.ts';
import { subproblem } from '../../core/problem/network/network.ts';
import { rearrange } from '../../core/problem/matrixEdits.ts';
import type { OrderedMatrix } from '../../core/problem/orderedMatrix.ts';
import type { Problem } from '../../core/problem/problem.ts';
import { ascending } from '../../core/basics/numbers.ts';
import { byAxis, type Block } from '../../core/basics/grid/axes.ts';
import { movesAnything } from '../../core/theory/reordering/reorder.ts';
import { plural } from '../../core/basics/wording/counts.ts';
import { createTask, finishedTask, taskAfterPaint, type Answer, type Task } from '../tasks/task.ts';
import { workerTask } from '../tasks/workerTask.ts';
import { analyzeOrdered, repairedMatrix } from '../../core/views/analyzedMatrix.ts';
import { derive } from './cache.ts';
import { replaceProblem } from './editing.ts';
import { recordOf, shownMatrixOf } from './matrix.ts';
import {
  flipCount,
  recordFrom,
  type FoundRepair,
  type OrderRecord,
} from '../../core/theory/nearest/found.ts';
import type { Preview } from './nearestState.ts';
import type { Workspace, WorkspaceState } from './workspace.ts';

const alone = ({ problem, constraint }: OrderedMatrix): { problem: Problem } => ({
  problem: subproblem(problem, constraint),
});

export const orderTaskOf = (state: WorkspaceState): Task<BestOrder> | null =>
  derive(state, 'order search', [state.seeking], () =>
    state.seeking?.goal === 'order'
      ? workerTask('findBestOrder', alone(state.seeking.start))
      : null,
  );

export const repairTaskOf = (state: WorkspaceState): Task<FoundRepair> | null =>
  derive(state, 'repair search', [state.seeking], () =>
    state.seeking?.goal === 'repair' ? workerTask('findRepair', alone(state.seeking.start)) : null,
  );

/** In milliseconds. Each change ends a worker, so none is started in the middle of a stroke. */
const CALM_BEFORE_WORKER = 150;

function measuring(ordered: OrderedMatrix): Task<Loss> {
  if (isQuickToMeasure(ordered.grid)) return taskAfterPaint(() => lossOf(ordered.grid));
  return createTask(async (run) => {
    await new Promise((resolve) => setTimeout(resolve, CALM_BEFORE_WORKER));
    return (await import('../tasks/workerClient.ts')).inWorker('measureLoss', alone(ordered), run);
  });
}

/** The loss of the order on screen. */
export function lossTaskOf(state: WorkspaceState): Task<Loss> {
  const ordered = shownMatrixOf(state);
  return derive(state, 'loss', [ordered.grid], () => {
    const record = recordOf(state);
    return record && String(record.ordered.values) === String(ordered.values)
      ? finishedTask(record.loss)
      : measuring(ordered);
  });
}

/** Previews an answer of the search for an order. The last one is kept, as one step of undo. */
export function takeOrder(
  workspace: Workspace,
  found: BestOrder,
  status: Answer<BestOrder>['status'],
): void {
  const state = workspace.getState();
  if (!state.seeking) return;
  const { start, isRepeated } = state.seeking;
  const keep = (record: OrderRecord): void => {
    const positions = byAxis((axis) => {
      const places = new Map(start.values[axis].map((value, position) => [value, position]));
      return record.ordered.values[axis].map((value) => places.get(value) ?? 0);
    });
    const options = { ...state.options, before: start.labels.flat() };
    workspace.setState({ bestOrder: record, options, seeking: null, preview: null });
    if (!isRepeated) replaceProblem(workspace, rearrange(start, positions));
  };
  const before = { lossBefore: found.lossNow, faultsBefore: found.faultsNow };
  // Whoever has only moved away from a finished search's order is taken back there.
  const former = recordOf(state);
  const isFormerBetter = former && former.loss.share < found.lossNow.share;
  if (isFormerBetter && former.standing !== 'unfinished') return keep({ ...former, ...before });

  const record = recordFrom(start, found, status === 'done');
  if (status !== 'running') keep(record);
  else if (!isRepeated && movesAnything(found.order))
    workspace.setState({
      bestOrder: record,
      preview: { shown: analyzeOrdered(record.ordered) },
      hovered: null,
    });
}

function previewOf(start: OrderedMatrix, found: FoundRepair): Preview {
  const repair = repairedMatrix(start, found);
  const lost = found.unsupported.flat().length;
  const notice =
    `The constraint has changed: ${plural(flipCount(found), 'cell')} flipped` +
    (lost ? `, and ${plural(lost, 'value')} left without a support` : '') +
    '. Undo takes it back.';
  return { shown: repair.shown, repair: { ...repair, found, notice } };
}

/** Previews an answer of the search for a repair. The lines move only for one with fewer flips. */
export function takeRepair(workspace: Workspace, found: FoundRepair): void {
  const { seeking, preview, options } = workspace.getState();
  // What was lit is given by position, in the answer that this one replaces.
  const unlit = preview ? { ...options, lit: null } : options;
  const former = preview?.repair;
  if (!seeking || !flipCount(found)) return;
  if (!former || flipCount(found) < flipCount(former.found))
    workspace.setState({ preview: previewOf(seeking.start, found), hovered: null, options: unlit });
  else if (
    found.atLeast > former.found.atLeast ||
    found.obstructions.length > former.found.obstructions.length
  ) {
    const bound = {
      atLeast: Math.max(found.atLeast, former.found.atLeast),
      obstructions: found.obstructions,
    };
    const repair = { ...former, found: { ...former.found, ...bound } };
    workspace.setState({ preview: { ...preview, repair }, options: unlit });
  }
}

const OBSTRUCTION_SIDE = 3;

/** The obstructions behind a repair's lower bound, by position in the repair's order. */
export function obstructionsOf({ order, obstructions }: FoundRepair): {
  readonly count: number;
  at(index: number): Block;
} {
  return {
    count: obstructions.length / (2 * OBSTRUCTION_SIDE),
    at: (index) =>
      byAxis((axis) => {
        const first = (2 * index + axis) * OBSTRUCTION_SIDE;
        const lines = [...obstructions.subarray(first, first + OBSTRUCTION_SIDE)];
        return ascending(lines.map((line) => order[axis].indexOf(line)));
      }),
  };
}
