// Judges an attempt by the definitions, so that every right answer is accepted.
import { has } from '../../basics/bits/bitSet.ts';
import { networkOfGrid } from '../../problem/network/network.ts';
import { closure } from '../../theory/propagation/matrixClosure.ts';
import { stepsOf, traceOf } from '../../theory/propagation/trace.ts';
import { AXES, byAxis, type Axis, type Block, type Line } from '../../basics/grid/axes.ts';
import { arrange, cellsIn, isSet, rowsOf, type Grid } from '../../basics/grid/grid.ts';
import { areSameClosure, blockOf, subdomainOf } from '../../basics/grid/subdomain.ts';
import { matrixVerdict } from '../../theory/verdict/matrixVerdict.ts';
import { attemptOf, type Answer } from './answer.ts';
import type { Attempt, Exercise } from './exercise.ts';

export type Mistake =
  /** The step at `time` of the run tests a value, and ends otherwise than the student thought. */
  | { readonly kind: 'step'; readonly time: number }
  /** The student removed a value that BC never tests. */
  | { readonly kind: 'untested'; readonly line: Line }
  | { readonly kind: 'nothing-chosen'; readonly axis: Axis }
  /** BC and AC both leave this; null is a wipe-out. */
  | { readonly kind: 'agreement'; readonly closure: Block | null }
  | { readonly kind: 'not-three-by-three' }
  | { readonly kind: 'empty-line'; readonly line: Line }
  /** The chosen lines form staircases in this order. */
  | { readonly kind: 'orderable'; readonly order: Block }
  | { readonly kind: 'not-one-flip' }
  /** The verdict of the attempt tells why. */
  | { readonly kind: 'order-fails' | 'every-order-fails' };

type Pruning = Exercise & { kind: 'prune' };

/** A wipe-out is told by emptying either variable, since a run may reach it from either side. */
function isPrunedRightly({ grid, start, level }: Pruning, block: Block): boolean {
  const kept = block.every(({ length }) => length) ? subdomainOf(grid, block) : null;
  return areSameClosure(closure(grid, subdomainOf(grid, start), level), kept);
}

function pruningMistake(exercise: Pruning, block: Block): Mistake | null {
  if (isPrunedRightly(exercise, block)) return null;
  const { grid, start, level } = exercise;
  const network = networkOfGrid(grid);
  const run = traceOf(network, subdomainOf(grid, start), level);
  const steps = stepsOf(network, run).map((step) => ({ ...step, axis: AXES[step.arc] }));
  const left = run.closure;
  const isKept = ({ axis, position }: Line): boolean => block[axis].includes(position);
  const missed = steps.findIndex((step) => !step.support && isKept(step));
  if (missed >= 0) return { kind: 'step', time: missed + 1 };
  const line = AXES.flatMap((axis) => start[axis].map((position) => ({ axis, position }))).find(
    (value) => !isKept(value) && left && has(left[value.axis], value.position),
  );
  if (!line) return null;
  const test = steps.findLastIndex(
    ({ axis, position }) => axis === line.axis && position === line.position,
  );
  return test < 0 ? { kind: 'untested', line } : { kind: 'step', time: test + 1 };
}

function counterexampleMistake(grid: Grid, block: Block): Mistake | null {
  const axis = AXES.find((side) => !block[side].length);
  if (axis !== undefined) return { kind: 'nothing-chosen', axis };
  const [bc, ac] = (['bc', 'ac'] as const).map((level) =>
    closure(grid, subdomainOf(grid, block), level),
  );
  return areSameClosure(bc, ac) ? { kind: 'agreement', closure: ac && blockOf(ac) } : null;
}

function obstructionMistake(grid: Grid, block: Block): Mistake | null {
  if (block.some((lines) => lines.length !== 3)) return { kind: 'not-three-by-three' };
  const { reordering, unsupported } = matrixVerdict(arrange(rowsOf(grid), block));
  if (!reordering) return null;
  for (const axis of AXES) {
    const [empty] = unsupported[axis];
    if (empty !== undefined)
      return { kind: 'empty-line', line: { axis, position: block[axis][empty] } };
  }
  return {
    kind: 'orderable',
    order: byAxis((axis) => reordering.arrangement[axis].map((index) => block[axis][index])),
  };
}

function orderMistake(grid: Grid, anyOrder: boolean): Mistake | null {
  const { kind } = matrixVerdict(grid);
  if (anyOrder) return kind === 'impossible' ? { kind: 'every-order-fails' } : null;
  return kind === 'equivalent' ? null : { kind: 'order-fails' };
}

/** Null for a right answer. */
export function mistakeIn(exercise: Exercise, { grid, block }: Attempt): Mistake | null {
  switch (exercise.kind) {
    case 'prune':
      return pruningMistake(exercise, block);
    case 'counterexample':
      return counterexampleMistake(exercise.grid, block);
    case 'obstruction':
      return obstructionMistake(exercise.grid, block);
    case 'order':
      return orderMistake(grid, false);
    case 'repair': {
      const flips = cellsIn(grid).filter(
        (cell) => isSet(grid, cell) !== isSet(exercise.grid, cell),
      );
      return flips.length === 1 ? orderMistake(grid, exercise.anyOrder) : { kind: 'not-one-flip' };
    }
  }
}

/** Quicker than `mistakeIn`, as it seeks no reason. The answer must be one that `isAnswerTo` admits. */
export const isRight = (exercise: Exercise, answer: Answer): boolean =>
  exercise.kind === 'prune'
    ? isPrunedRightly(exercise, answer)
    : !mistakeIn(exercise, attemptOf(exercise, answer));
