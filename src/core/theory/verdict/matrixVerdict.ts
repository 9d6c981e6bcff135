import { count } from '../../basics/bits/bitSet.ts';
import { allSteps, type Steps } from '../../basics/bits/steps.ts';
import { findCounterexamples } from './counterexample.ts';
import { byAxis, COLUMNS, ROWS } from '../../basics/grid/axes.ts';
import { findComponents } from '../relation/components.ts';
import { findComplementFault, findMedianFault } from '../relation/convexity.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { onSupportedValues, unsupportedLines } from '../relation/support.ts';
import { findObstruction } from '../reordering/obstruction.ts';
import { reorder } from '../reordering/reorder.ts';
import { linesOf } from '../reordering/zeroClasses.ts';
import { interiorOf, verdictKind, type MatrixVerdict } from './verdict.ts';

/** Theorem 1: BC ≡ AC exactly when the matrix has neither a median fault nor a complement fault. */
export const matrixVerdict = (ones: Grid): MatrixVerdict => allSteps(matrixVerdictSteps(ones));

export function* matrixVerdictSteps(ones: Grid): Steps<MatrixVerdict> {
  const grid = onSupportedValues(ones);
  yield;
  const components = findComponents(grid);
  yield;
  const obstruction = findObstruction(grid, components);
  yield;
  const reordering = obstruction ? null : reorder(grid, components);
  yield;
  // If the closest working order is the current one, there is no fault to look for.
  const works = reordering?.classes.every((classes) =>
    linesOf(classes).every((line, at, all) => !at || all[at - 1] < line),
  );
  const medianFault = works ? null : findMedianFault(grid);
  const complementFault = works ? null : findComplementFault(grid);
  const equivalent = !medianFault && !complementFault;
  const counterexamples = findCounterexamples(ones, medianFault, complementFault);
  const unsupported = byAxis((axis) => unsupportedLines(grid, axis));
  const allowed = components.reduce(
    (cells, { zeroCount }) => cells - zeroCount,
    count(grid.supported[ROWS]) * count(grid.supported[COLUMNS]),
  );
  return {
    kind: verdictKind(allowed, equivalent, !obstruction),
    form: 'matrix',
    allowed,
    medianClosed: !medianFault,
    complementRowConvex: !complementFault,
    equivalent,
    interiorUnsupported: byAxis((axis) => interiorOf(unsupported[axis], ones[axis].length)),
    unsupported,
    decomposable: true,
    counterexample: counterexamples['bc-ac'],
    order: reordering && reordering.arrangement,
    grid,
    medianFault,
    complementFault,
    counterexamples,
    components,
    reordering,
    obstruction,
  };
}
