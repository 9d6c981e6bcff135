import { across, AXES, type Cell } from '../../basics/grid/axes.ts';
import { PAPER, TOKENS } from './colours.ts';
import { grouped, hitArea, type Group, type Shape } from './drawing.ts';
import { borders, grown, middleOfBox, ring, veil } from './shapes.ts';
import { atLeast, boxOf, cellBox, lineMiddle, type Viewport } from './viewport.ts';

export interface Points {
  readonly cells: readonly Cell[];
  /** This point, by its index, is drawn unlike the other two. */
  readonly apart?: number;
  readonly median?: { readonly cell: Cell; readonly isMissing: boolean };
}

function medianShapes(
  viewport: Viewport,
  { cell, isMissing }: NonNullable<Points['median']>,
): Shape[] {
  const middleLines = AXES.map((axis) => {
    const middle = lineMiddle(viewport, axis, cell[axis]);
    return boxOf(axis, atLeast([middle, middle], 2), viewport.window[across(axis)]);
  });
  const [frame, radius] = [[grown(cellBox(viewport, cell), -2)], viewport.cell * 0.1];
  return grouped({ mark: 'median' }, [
    veil(middleLines, TOKENS.ink, 0.3),
    borders(frame, radius, PAPER, { width: 6 }),
    borders(frame, radius, isMissing ? TOKENS.bad : TOKENS.good, {
      width: 3.5,
      dash: isMissing ? [7, 4] : undefined,
    }),
  ]);
}

/** Three points as rings, which leave the digits readable, and their median where the middle lines cross. */
export function pointShapes(
  viewport: Viewport,
  { cells, apart, median }: Points,
  groupOf = (point: number): Group => ({ id: point }),
): Shape[] {
  const rings = cells.flatMap((cell, point) => {
    const box = cellBox(viewport, cell);
    const [at, radius] = [middleOfBox(box), viewport.cell * 0.32];
    return grouped({ mark: 'point', ...groupOf(point) }, [
      hitArea(box),
      ring(at, radius, PAPER, { width: 6 }),
      ring(at, radius, TOKENS.ink, { width: 3, dash: point === apart ? [3, 3] : undefined }),
    ]);
  });
  return [...(median ? medianShapes(viewport, median) : []), ...rings];
}
