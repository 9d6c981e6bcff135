import { allSteps, type Steps } from '../basics/bits/steps.ts';
import { rearrange, withMatrix } from '../problem/matrixEdits.ts';
import type { FoundRepair } from '../theory/nearest/found.ts';
import { sceneOf, type Scene } from './drawing/scene.ts';
import { orderedMatrix, type OrderedMatrix } from '../problem/orderedMatrix.ts';
import type { Problem } from '../problem/problem.ts';
import { monotoneArrangement } from '../theory/reordering/monotone.ts';
import type { Arrangement } from '../theory/reordering/reorder.ts';
import { matrixVerdictSteps } from '../theory/verdict/matrixVerdict.ts';
import type { MatrixVerdict } from '../theory/verdict/verdict.ts';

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

export interface RepairedMatrix {
  /** The present cells, in the order of the repair. */
  readonly shown: AnalyzedMatrix;
  /** The cells after the flips, in that order. */
  readonly repaired: AnalyzedMatrix;
  /** The present cells, under the colours and outlines of the repaired ones. */
  readonly scene: Scene;
}

export function repairedMatrix(start: OrderedMatrix, found: FoundRepair): RepairedMatrix {
  const shown = analyzeMatrix(rearrange(start, found.order), start.constraint);
  const repaired = analyzeMatrix(withMatrix(shown.ordered, found.matrix), start.constraint);
  return { shown, repaired, scene: { ...repaired.scene, grid: shown.scene.grid } };
}
