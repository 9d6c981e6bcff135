// One move of a line towards a working order, aimed at a given fault.
import { across, type Axis } from '../../basics/grid/axes.ts';
import type { BrokenLine } from '../../theory/relation/convexity.ts';

/** The line at `from` goes just past the line at `to`, whose position it takes. */
export interface Move {
  readonly axis: Axis;
  readonly from: number;
  readonly to: number;
}

/**
 * Takes the odd cell of a broken line out from between the other two. `goal` lists the supported
 * lines across it in a working order. There the odd cell is not between the two, so it must pass
 * one of them, and moving one of that pair always leaves fewer pairs out of order. With the
 * closest working order as the goal, such moves therefore end in a working order.
 */
export function nextMove({ axis, places }: BrokenLine, goal: readonly number[]): Move {
  const [start, middle, end] = places;
  const isOutOfOrder = (one: number, other: number): boolean =>
    one < other !== goal.indexOf(one) < goal.indexOf(other);
  const gainOf = ({ from, to }: Move): number =>
    goal
      .filter((line) => (from < to ? from < line && line <= to : to <= line && line < from))
      .reduce((sum, line) => sum + (isOutOfOrder(from, line) ? 1 : -1), 0);
  const outer = isOutOfOrder(start, middle) ? start : end;
  const [one, other] = [
    { axis: across(axis), from: middle, to: outer },
    { axis: across(axis), from: outer, to: middle },
  ];
  return gainOf(one) >= gainOf(other) ? one : other;
}
