import { first, last } from '../../basics/bits/bitSet.ts';
import { matrixVerdict } from '../../theory/verdict/matrixVerdict.ts';
import { closure } from '../../theory/propagation/matrixClosure.ts';
import { blockOf, subdomainOf } from '../../basics/grid/subdomain.ts';
import { ascending } from '../../basics/numbers.ts';
import { AXES, pairOn, type Block, type Cell } from '../../basics/grid/axes.ts';
import { firstSupport } from '../../theory/relation/convexity.ts';
import { cellsIn, flipped, type Grid } from '../../basics/grid/grid.ts';
import type { Answer } from './answer.ts';
import type { Exercise } from './exercise.ts';
import { mistakeIn } from './judge.ts';

const NOTHING: Block = [[], []];

/** Every cell whose flip solves a repair. */
export const repairsOf = (exercise: Exercise): Cell[] =>
  cellsIn(exercise.grid).filter(
    (cell) => !mistakeIn(exercise, { grid: flipped(exercise.grid, cell), block: NOTHING }),
  );

/** Where the supported values give none, an unsupported value between two supported ones does. */
function counterexampleOf(ones: Grid): Block {
  const { counterexamples, interiorUnsupported, grid } = matrixVerdict(ones);
  const axis = AXES.find((side) => interiorUnsupported[side].length);
  if (counterexamples['bc-ac'] || axis === undefined) return counterexamples['bc-ac'] ?? NOTHING;
  const ends = [first(grid.supported[axis]), last(grid.supported[axis])];
  return pairOn(
    axis,
    ascending([...ends, interiorUnsupported[axis][0]]),
    ascending(ends.map((end) => firstSupport(ones, axis, end))),
  );
}

/** One right answer. It is empty for a wipe-out, and for an exercise that has none. */
export function solve(exercise: Exercise): Answer {
  const { grid } = exercise;
  switch (exercise.kind) {
    case 'prune': {
      const left = closure(grid, subdomainOf(grid, exercise.start), exercise.level);
      return left ? blockOf(left) : NOTHING;
    }
    case 'counterexample':
      return counterexampleOf(grid);
    case 'obstruction':
      return matrixVerdict(grid).obstruction?.lines ?? NOTHING;
    case 'order':
      return matrixVerdict(grid).reordering?.arrangement ?? NOTHING;
    case 'repair': {
      const cell = repairsOf(exercise).at(0);
      return cell ? [[cell[0]], [cell[1]]] : NOTHING;
    }
  }
}
