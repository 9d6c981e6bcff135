// The marks over the cells that are in a viewport, whether on screen or on paper.
import { count, difference, first, has, last, members } from '../../basics/bits/bitSet.ts';
import { across, AXES, COLUMNS, ROWS, type Axis, type Cell } from '../../basics/grid/axes.ts';
import { clamp } from '../../basics/numbers.ts';
import { coloursOf, PAPER, TOKENS } from './colours.ts';
import { filledBoxes, grouped, type Point, type Shape } from './drawing.ts';
import type { Highlight, PruningMarks } from './marks.ts';
import { pruningShapes } from './pruningShapes.ts';
import type { Scene } from './scene.ts';
import { borders, boxAround, fading, grown, lines, without } from './shapes.ts';
import { AT_REST } from './transition.ts';
import {
  cellBox,
  lineBoxes,
  lineMiddle,
  pointOn,
  SMALLEST_MARK,
  visibleLines,
  windowBox,
  type Viewport,
} from './viewport.ts';

/** With more zeros in view, a line's edges become one stroke, and then the dots are left out. */
const MOST_ZEROS = { arcs: 60, dots: 1500 };

/** Of a staircase's many corners, those out of view or within a pixel of the last are left out. */
export function outlineShapes(
  { outlines }: Scene,
  { cell, origin, window, slots }: Viewport,
): Shape[] {
  const place = (corner: Cell, axis: Axis): number =>
    clamp(origin[axis] + corner[axis] * cell, window[axis][0] - 20, window[axis][1] + 20);
  return (slots === AT_REST ? outlines : []).map(({ hue, corners }) => {
    const points: Point[] = [];
    for (const corner of corners) {
      const [x, y, before] = [place(corner, COLUMNS), place(corner, ROWS), points.at(-1)];
      if (!before || Math.abs(x - before.x) + Math.abs(y - before.y) >= 1.5) points.push({ x, y });
    }
    const [width, colour] = [cell > 20 ? 3 : 1.5, coloursOf(hue).ink];
    return { kind: 'outline', points, width, colour, group: { mark: 'staircase' } };
  });
}

/** The graph of zeros, with each node on its own cell. */
export function linkShapes({ axes, grid }: Scene, viewport: Viewport): Shape[] {
  const { cell } = viewport;
  const inView = AXES.flatMap((axis) =>
    visibleLines(viewport, axis)
      .filter((position) => has(axes[axis].supported, position))
      .map((position) => ({
        axis,
        zeros: difference(axes[across(axis)].supported, grid[axis][position]),
        at: (place: number, lift = 0): Point =>
          pointOn(
            axis,
            lineMiddle(viewport, axis, position) - lift,
            lineMiddle(viewport, across(axis), place),
          ),
      })),
  );
  const rows = inView.filter(({ axis }) => axis === ROWS);
  const zeroCount = rows.reduce((total, { zeros }) => total + count(zeros), 0);
  const [colour, width] = [TOKENS.ink, Math.min(1.4, cell / 9)];
  const strokes = inView.flatMap(({ zeros, at }) =>
    first(zeros) < last(zeros) ? [[at(first(zeros)), at(last(zeros))]] : [],
  );
  // The more zeros an edge passes over, the more it bends.
  const arcs = (zeroCount > MOST_ZEROS.arcs ? [] : inView).flatMap(({ zeros, at }) =>
    members(zeros).flatMap((from, index, places) =>
      places.slice(index + 2).map((to, passed): Shape => {
        const [start, end] = [from, to].map((place) =>
          at(place, cell * 0.9 * (1 - 0.55 ** (passed + 1))),
        );
        const control = { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
        return { kind: 'curve', points: [at(from), control, at(to)], colour, width };
      }),
    ),
  );
  const dots = (zeroCount > MOST_ZEROS.dots ? [] : rows).flatMap(({ zeros, at }) =>
    members(zeros).map((column) => boxAround(at(column), cell * 0.38)),
  );
  return grouped({ mark: 'links', data: { dots: dots.length } }, [
    lines(strokes, colour, { width }),
    ...arcs,
    filledBoxes(dots, cell * 0.19, PAPER),
    borders(dots, cell * 0.19, colour, { width }),
  ]);
}

/** Where there is room, a pale margin sets each outline off from a dark cell. */
function litCellShapes(viewport: Viewport, cells: readonly Cell[], faulty?: Cell): Shape[] {
  const margin = viewport.cell > 2 * SMALLEST_MARK ? Math.min(4.5, viewport.cell * 0.1) : 0;
  const margins = (margin ? cells : []).map((cell) => grown(cellBox(viewport, cell), -margin / 2));
  const outlines = cells
    .toSorted((one, other) => Number(one === faulty) - Number(other === faulty))
    .flatMap((cell) => {
      const [colour, width] = cell === faulty ? [TOKENS.bad, 3.5] : [TOKENS.ink, margin ? 3 : 2];
      const box = cellBox(viewport, cell, SMALLEST_MARK);
      return grouped({ mark: 'lit', data: { lit: String(cell) } }, [
        borders([box], box.width * 0.09, colour, { width }),
      ]);
    });
  return [borders(margins, 0, PAPER, { width: margin }), ...outlines];
}

function highlightShapes(viewport: Viewport, highlight: Highlight): Shape[] {
  if (highlight.kind === 'block') {
    const bright = highlight.lines.map((own) => new Set(own));
    const faded = lineBoxes(viewport, (axis, line) => !bright[axis].has(line));
    return [
      ...grouped({ mark: 'block' }, [fading(faded)]),
      ...litCellShapes(viewport, highlight.outlined ?? []),
    ];
  }
  const { cells, faulty, keepsRest } = highlight;
  const bright = cells.map((cell) => cellBox(viewport, cell));
  return [
    ...grouped({ mark: 'fading' }, [
      fading(without(keepsRest ? [] : [grown(windowBox(viewport), 2)], bright)),
    ]),
    ...litCellShapes(viewport, cells, faulty),
  ];
}

/** A highlight that fades the other cells takes the place of the pruning. */
export function focusShapes(
  { grid }: Scene,
  viewport: Viewport,
  pruning?: PruningMarks | null,
  highlight?: Highlight | null,
): Shape[] {
  const showsPruning = !highlight || (highlight.kind === 'cells' && highlight.keepsRest);
  return [
    ...(pruning && showsPruning ? pruningShapes(grid, viewport, pruning) : []),
    ...(highlight ? highlightShapes(viewport, highlight) : []),
  ];
}
