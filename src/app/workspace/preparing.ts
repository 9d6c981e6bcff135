// Arranging and analysing a large matrix takes several frames. So it is done in turns before the
// work changes, and the last few results are kept for Undo and Redo.
import { LARGE_CELL_COUNT } from '../../components/matrix/largeGrid.ts';
import type { Steps } from '../../core/basics/bits/steps.ts';
import { orderedMatrixSteps } from '../../core/problem/orderedMatrix.ts';
import { isLoneMatrix, type Problem } from '../../core/problem/problem.ts';
import { createTask, inTurns, resultOf, type Run } from '../tasks/task.ts';
import { analysisSteps, type AnalyzedMatrix } from '../../core/views/analyzedMatrix.ts';
import type { Cache } from './cache.ts';
import { workOf, type Workspace } from './workspace.ts';

/** At 4,096² each holds 4 MB. */
const MOST_KEPT = 4;

const isLarge = (problem: Problem): boolean =>
  isLoneMatrix(problem) &&
  problem.variables.reduce((cells, { order }) => cells * order.length, 1) > LARGE_CELL_COUNT;

const keptIn = (cache: Cache): readonly AnalyzedMatrix[] =>
  (cache.get('prepared')?.result as AnalyzedMatrix[] | undefined) ?? [];

export const preparedFor = (cache: Cache, problem: Problem): AnalyzedMatrix | undefined =>
  keptIn(cache).find(({ ordered }) => ordered.problem === problem);

function keep(cache: Cache, analysis: AnalyzedMatrix): void {
  const others = keptIn(cache).filter((other) => other !== analysis);
  cache.set('prepared', { inputs: [], result: [analysis, ...others].slice(0, MOST_KEPT) });
}

function* stepsFor(problem: Problem): Steps<AnalyzedMatrix> {
  const ordered = yield* orderedMatrixSteps(problem);
  yield;
  return yield* analysisSteps(ordered);
}

/** Afterwards the workspace can show the problem at once. */
export async function prepare(
  workspace: Workspace,
  problem: Problem,
  run: Pick<Run<unknown>, 'signal'>,
): Promise<void> {
  if (isLarge(problem)) keep(workspace.getState().cache, await inTurns(stepsFor(problem), run));
}

/**
 * Calls `apply` once `problem` can be shown without a wait: for most matrices, at once.
 * If the matrix changes first, `problem` is out of date and is dropped.
 */
export function whenPrepared(workspace: Workspace, problem: Problem, apply: () => void): void {
  if (!isLarge(problem)) return apply();
  const { history, cache } = workspace.getState();
  const present = cache.get('analysis')?.result as AnalyzedMatrix | undefined;
  if (present?.ordered.problem === history.present.problem) keep(cache, present);
  void resultOf(createTask((run) => prepare(workspace, problem, run))).then(
    () => workOf(workspace.getState()).problem === history.present.problem && apply(),
  );
}
