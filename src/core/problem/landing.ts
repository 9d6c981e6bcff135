import { range } from '../basics/numbers.ts';
import { AXES, byAxis, type Block, type Pair } from '../basics/grid/axes.ts';

export interface Landing {
  readonly block: Block;
  /** So many of the pasted rows and columns lie past the end of the matrix. */
  readonly overhang: Pair<number>;
}

/**
 * Says where pasted cells go, as a spreadsheet would: all over `target` if they tile it, and
 * otherwise down and to the right from its first cell.
 */
export function landingOf(pasted: Pair<number>, target: Block, size: Pair<number>): Landing {
  if (AXES.every((axis) => target[axis].length % pasted[axis] === 0))
    return { block: target, overhang: [0, 0] };
  const overhang = byAxis((axis) => Math.max(0, target[axis][0] + pasted[axis] - size[axis]));
  const block = byAxis((axis) =>
    range(pasted[axis] - overhang[axis]).map((step) => target[axis][0] + step),
  );
  return { block, overhang };
}
