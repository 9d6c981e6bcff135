import { allSteps, type Steps } from '../../core/basics/bits/steps.ts';
import { sceneOf, type Scene } from '../../core/views/drawing/scene.ts';
import { orderedMatrix, type OrderedMatrix } from '../../core/problem/orderedMatrix.ts';
import type { Problem } from '../../core/problem/problem.ts';
import { monotoneArrangement } from '../../core/theory/reordering/monotone.ts';
import type { Arrangement } from '../../core/theory/reordering/reorder.ts';
import { matrixVerdictSteps } from '../../core/theory/verdict/matrixVerdict.ts';
import type { MatrixVerdict } from '../../core/theory/verdict/verdict.ts';

/** A matrix with what the theory says of it and how it is drawn. */
export interface AnalyzedMatrix {
  readonly ordered: OrderedMatrix;
  readonly verdict: MatrixVerdict;
  readonly scene: Scene;
}

export const analyzeOrdered = (ordered: OrderedMatrix): AnalyzedMatrix =>
  allSteps(analysisSteps(ordered));

export function* analysisSteps(ordered: OrderedMatrix): Steps<AnalyzedMatrix> {
  const verdict = yield* matrixVerdictSteps(ordered.grid);
  return { ordered, verdict, scene: sceneOf(ordered, verdict) };
}

export const analyzeMatrix = (
  problem: Problem,
  constraint = 0,
  slice?: readonly number[],
): AnalyzedMatrix => analyzeOrdered(orderedMatrix(problem, constraint, slice));

const monotoneOrders = new WeakMap<AnalyzedMatrix, Arrangement | null>();

export function monotoneIn(matrix: AnalyzedMatrix): Arrangement | null {
  if (!monotoneOrders.has(matrix))
    monotoneOrders.set(matrix, monotoneArrangement(matrix.ordered.grid));
  return monotoneOrders.get(matrix) ?? null;
}
