// What follows from a workspace for the matrix in focus. A view passes the analysis that it shows
// as `stored`; an action leaves it out, and so always gets the present one.
import { stageScene } from '../../core/views/drawing/scene.ts';
import { rearrange } from '../../core/problem/matrixEdits.ts';
import { orderedMatrix, type OrderedMatrix } from '../../core/problem/orderedMatrix.ts';
import type { Relation } from '../../core/problem/problem.ts';
import { COLUMNS, ROWS, type Cell } from '../../core/basics/grid/axes.ts';
import { reorderingStages, type Stage } from '../../core/theory/reordering/stages.ts';
import { decisiveCells } from '../../core/theory/verdict/whatIf.ts';
import { finishedTask, taskAfterPaint, type Task } from '../tasks/task.ts';
import {
  analyzeMatrix,
  analyzeOrdered,
  type AnalyzedMatrix,
} from '../../core/views/analyzedMatrix.ts';
import { derive } from './cache.ts';
import type { OrderRecord } from '../../core/theory/nearest/found.ts';
import type { Seeking } from './nearestState.ts';
import { preparedFor } from './preparing.ts';
import { workOf, type WorkspaceState } from './workspace.ts';

/** What the workspace shows: one matrix, one table, or a whole network. */
export const kindInFocus = (state: WorkspaceState): Relation['kind'] | 'network' =>
  state.isIsolated ? workOf(state).problem.constraints[state.constraint].relation.kind : 'network';

export function storedMatrixOf(state: WorkspaceState): OrderedMatrix {
  const [{ problem }, { constraint }, { slice }] = [workOf(state), state, state.options];
  return derive<OrderedMatrix>(
    state,
    'matrix',
    [problem, constraint, slice],
    (former) =>
      preparedFor(state.cache, problem)?.ordered ??
      orderedMatrix(problem, constraint, slice, former),
  );
}

export const analysisOf = (state: WorkspaceState, matrix = storedMatrixOf(state)): AnalyzedMatrix =>
  derive(
    state,
    'analysis',
    [matrix],
    () => preparedFor(state.cache, matrix.problem) ?? analyzeOrdered(matrix),
  );

/** Up to here a matrix is analysed within the frame that draws a change. */
export const MOST_CELLS_IN_A_FRAME = 256 ** 2;

export interface AnalysisTask {
  readonly task: Task<AnalyzedMatrix>;
  /** What stays on screen, faded, until the task is done. It has the same lines in the same order. */
  readonly meanwhile: AnalyzedMatrix;
}

/** An edit of the cells of a large matrix is painted before it is analysed. */
export function analysisTaskOf(state: WorkspaceState): AnalysisTask {
  const matrix = storedMatrixOf(state);
  return derive<AnalysisTask>(state, 'analysis task', [matrix], (former) => {
    const last = former?.task.read().value ?? former?.meanwhile;
    const { labels, constraint, grid } = matrix;
    const isLargeCellEdit =
      last?.ordered.constraint === constraint &&
      last.ordered.labels.every((list, axis) => list === labels[axis]) &&
      grid[ROWS].length * grid[COLUMNS].length > MOST_CELLS_IN_A_FRAME;
    if (isLargeCellEdit)
      return { task: taskAfterPaint(() => analysisOf(state, matrix)), meanwhile: last };
    return { task: finishedTask(analysisOf(state)), meanwhile: analysisOf(state) };
  });
}

export const stagesOf = (state: WorkspaceState, stored = analysisOf(state)): readonly Stage[] =>
  derive(state, 'stages', [stored], () => reorderingStages(stored.verdict));

export function stageOf(state: WorkspaceState, stored?: AnalyzedMatrix): Stage | null {
  if (state.view !== 'reordering') return null;
  const stages = stagesOf(state, stored);
  return stages[Math.min(state.time, stages.length - 1)];
}

/** Whether the lines on screen stand in an order that is not stored. */
export const isPreviewing = ({ view, preview }: WorkspaceState): boolean =>
  view === 'reordering' || preview !== null;

/** The matrix on screen: the stored one, or its preview by a search or by the reordering algorithm. */
export function shownOf(state: WorkspaceState, stored = analysisOf(state)): AnalyzedMatrix {
  const stage = stageOf(state, stored);
  if (!stage) return state.preview?.shown ?? stored;
  return derive(state, 'stage', [stored, stage], () => {
    const { ordered, scene } = stored;
    const moved = analyzeMatrix(rearrange(ordered, stage.arrangement), ordered.constraint);
    return { ...moved, scene: stageScene(scene, moved.scene, stage) };
  });
}

/** The cells on screen. Only a preview needs the analysis for them. */
export const shownMatrixOf = (state: WorkspaceState): OrderedMatrix =>
  isPreviewing(state) ? shownOf(state).ordered : storedMatrixOf(state);

/** Null where the matrix is too large to try every flip. */
export function decisiveOf(state: WorkspaceState): readonly Cell[] | null {
  const { grid } = shownMatrixOf(state);
  return derive(state, 'decisive', [grid], () => decisiveCells(grid));
}

/** The best order that is known for the present cells. */
export function recordOf(state: WorkspaceState): OrderRecord | null {
  const { bestOrder } = state;
  const { matrix, constraint } = storedMatrixOf(state);
  return bestOrder?.ordered.matrix === matrix && bestOrder.ordered.constraint === constraint
    ? bestOrder
    : null;
}

/** Which of the two views takes the place of the player. */
export function nearestViewOf({ view }: WorkspaceState): Seeking['goal'] | null {
  return view === 'best-order'
    ? 'order'
    : view === 'repair' || view === 'what-if'
      ? 'repair'
      : null;
}
