import { COLUMNS, ROWS, type Axis } from '../../core/basics/grid/axes.ts';

/** Each arrow key moves along one axis, backwards or forwards. */
export const ARROWS: Record<string, readonly [Axis, number]> = {
  ArrowUp: [ROWS, -1],
  ArrowDown: [ROWS, 1],
  ArrowLeft: [COLUMNS, -1],
  ArrowRight: [COLUMNS, 1],
};
