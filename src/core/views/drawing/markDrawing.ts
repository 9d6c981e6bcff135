// A matrix with the marks that the Workbench lays over it.
import { has, members } from '../../basics/bits/bitSet.ts';
import { across, AXES, pairOn, ROWS, type Axis, type Cell } from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import type { Span } from '../../basics/grid/subdomain.ts';
import { PAPER, tint, TOKENS } from './colours.ts';
import type { Part } from './compose.ts';
import { filledBoxes, type Box, type Shape, type TextShape } from './drawing.ts';
import {
  flipSizes,
  isSearchedBy,
  isStruck,
  keptValuesOf,
  type Highlight,
  type MarkedStep,
  type PruningMarks,
} from './marks.ts';
import {
  cellShapes,
  labelShapes,
  loneCellShapes,
  nameShape,
  outlineShapes,
  partShapes,
} from './matrixDrawing.ts';
import {
  boxOn,
  CELL,
  cellBox,
  DEPTH,
  layOutMatrix,
  pointOn,
  stretches,
  type MatrixLayout,
} from './matrixLayout.ts';
import type { Scene } from './scene.ts';
import {
  borders,
  boxAround,
  disc,
  hatching,
  lines,
  middleOfBox,
  polygon,
  ring,
  runsWidth,
  strike,
} from './shapes.ts';

export interface MatrixMarks {
  readonly pruning?: PruningMarks | null;
  readonly highlight?: Highlight | null;
  /** The cells in which this grid differs from the scene's are marked as flips. */
  readonly repaired?: Grid;
}

const FADING = 0.74;
const SMALLEST_MARK = 11;
const SMALLEST_HATCHED = 5;

type Included = (position: number) => boolean;

/** The stretches of the included lines, each reaching from `from` over `depth` across them. */
function linesBoxes(
  { size, origin, cell }: MatrixLayout,
  axis: Axis,
  isIncluded: Included,
  from: number,
  depth: number,
): Box[] {
  return stretches(size[axis], isIncluded)
    .filter(({ key }) => key)
    .map(({ start, length }) =>
      boxOn(axis, pointOn(axis, origin[axis] + start * cell, from), length * cell, depth),
    );
}

function overSpan(
  layout: MatrixLayout,
  axis: Axis,
  isIncluded: Included,
  [first, last]: Span,
): Box[] {
  const from = layout.origin[across(axis)] + first * layout.cell;
  return first > last
    ? []
    : linesBoxes(layout, axis, isIncluded, from, (last - first + 1) * layout.cell);
}

export const fading = (boxes: readonly Box[]): Shape => ({
  kind: 'boxes',
  boxes,
  radius: 0,
  colour: PAPER,
  opacity: FADING,
});

/** It reaches a little past the cells, so as to fade the outlines of the staircases too. */
const fadedLines = (layout: MatrixLayout, isFaded: (axis: Axis, line: number) => boolean): Shape =>
  fading(
    AXES.flatMap((axis) => {
      const other = across(axis);
      return linesBoxes(
        layout,
        axis,
        (line) => isFaded(axis, line),
        layout.origin[other] - 2,
        layout.size[other] * layout.cell + 4,
      );
    }),
  );

function stepShapes(
  scene: Scene,
  layout: MatrixLayout,
  pruning: PruningMarks,
  step: MarkedStep,
): Shape[] {
  const { cell, origin, size } = layout;
  const { axis, position, support } = step;
  const other = across(axis);
  const [middle, depth] = [origin[axis] + (position + 0.5) * cell, Math.max(cell, 4)];
  const along = (isIncluded: Included): Box[] =>
    linesBoxes(layout, other, isIncluded, middle - depth / 2, depth);
  const isSearched: Included = (place) => isSearchedBy(pruning, step, place);
  const found = support && pairOn(axis, position, support.position);
  const candidates = along((place) => isSearched(place) && has(scene.grid[axis][position], place));
  const radius = Math.max(cell, SMALLEST_MARK * 1.6) * 0.36;
  const dash = support?.inHole ? ([radius * 0.377, radius * 0.251] as const) : undefined;
  const ends = [0, size[other] * cell].map((offset) =>
    pointOn(axis, middle, origin[other] + offset),
  );
  return [
    ...(found ? loneCellShapes(scene, layout, found) : []),
    borders(
      along(() => true),
      Math.min(2, cell / 2),
      TOKENS.ink,
      { width: 1.25 },
    ),
    { kind: 'boxes', boxes: candidates, radius: 0, colour: TOKENS.good, opacity: 0.17 },
    borders(along(isSearched), 0, found ? TOKENS.good : TOKENS.bad, { width: cell > 20 ? 3.5 : 2 }),
    found
      ? ring(middleOfBox(cellBox(layout, found)), radius, TOKENS.good, { width: 2.5, dash })
      : lines([ends], TOKENS.bad, { width: 3 }),
  ];
}

function pruningShapes(scene: Scene, layout: MatrixLayout, pruning: PruningMarks): Shape[] {
  const { isKept, isHole, hulls } = keptValuesOf(pruning);
  const holes = (layout.cell < SMALLEST_HATCHED ? [] : AXES).flatMap((axis) =>
    overSpan(layout, axis, (line) => isHole(axis, line), hulls[across(axis)]),
  );
  return [
    fadedLines(layout, (axis, line) => !isKept(axis, line)),
    { ...hatching(holes), colour: tint(TOKENS['rule-strong'], 0.7) },
    ...(pruning.unfaded ?? []).flatMap((cell) => loneCellShapes(scene, layout, cell)),
    ...(pruning.step ? stepShapes(scene, layout, pruning, pruning.step) : []),
  ];
}

/** A bracket beside each hull, solid along kept values and hatched along holes. */
function hullShapes(layout: MatrixLayout, pruning: PruningMarks): Shape[] {
  const { isKept, isHole, hulls } = keptValuesOf(pruning);
  return AXES.flatMap((axis) => {
    const [first, last] = hulls[axis];
    if (first > last) return [];
    const inner = layout.origin[across(axis)] - 3;
    const outer = inner - DEPTH.hull + 5;
    const [start, end] = [first, last + 1].map((line) => layout.origin[axis] + line * layout.cell);
    const bar = (isIncluded: typeof isKept): Box[] =>
      linesBoxes(layout, axis, (line) => isIncluded(axis, line), outer, 4.5);
    const corners = [
      [start, inner],
      [start, outer],
      [end, outer],
      [end, inner],
    ];
    return [
      hatching(layout.cell < 1 ? [] : bar(isHole), 3.5),
      filledBoxes(bar(isKept), 0, TOKENS.ink),
      lines([corners.map(([along, side]) => pointOn(axis, along, side))], TOKENS.ink, {
        width: 1.25,
      }),
    ];
  });
}

function highlightShapes(scene: Scene, layout: MatrixLayout, highlight: Highlight): Shape[] {
  const outlined = (some: readonly Cell[], colour: string, width: number): Shape => {
    const side = Math.max(layout.cell, SMALLEST_MARK);
    const boxes = some.map((cell) => boxAround(middleOfBox(cellBox(layout, cell)), side));
    return borders(boxes, side * 0.09, colour, { width });
  };
  if (highlight.kind === 'block') {
    const bright = highlight.lines.map((own) => new Set(own));
    return [
      fadedLines(layout, (axis, line) => !bright[axis].has(line)),
      ...(highlight.outlined ? [outlined(highlight.outlined, TOKENS.ink, 2)] : []),
    ];
  }
  const { cells, faulty, keepsRest } = highlight;
  return [
    ...(keepsRest
      ? []
      : [
          fadedLines(layout, () => true),
          ...cells.flatMap((cell) => loneCellShapes(scene, layout, cell)),
        ]),
    outlined(cells, TOKENS.ink, 2),
    outlined(faulty ? [faulty] : [], TOKENS.bad, 3.5),
  ];
}

/** A light disc with a plus for a 0 that becomes 1; a dark diamond with a minus for the reverse. */
function flipShapes({ grid }: Scene, layout: MatrixLayout, repaired: Grid): Shape[] {
  const size = Math.max(layout.cell, 7);
  return grid[ROWS].flatMap((line, row) =>
    members(line.map((bits, word) => bits ^ repaired[ROWS][row][word])).flatMap((column) => {
      const allows = !has(line, column);
      const at = middleOfBox(cellBox(layout, [row, column]));
      const { radius, arm } = flipSizes(allows, size);
      const arms = (allows ? AXES : ([ROWS] as const)).map((axis) =>
        [-arm, arm].map((offset) =>
          axis === ROWS ? { ...at, x: at.x + offset } : { ...at, y: at.y + offset },
        ),
      );
      const corners = [-radius, radius].flatMap((offset) =>
        AXES.map((axis) => pointOn(axis, offset, 0)),
      );
      return [
        ...(allows
          ? [
              disc(at, radius, PAPER),
              ring(at, radius, TOKENS.ink, { width: Math.min(1.5, size / 10) }),
            ]
          : [polygon(at, corners, TOKENS.ink)]),
        lines(arms, allows ? TOKENS.ink : PAPER, { width: Math.min(3, size / 11) }),
      ];
    }),
  );
}

/** A label that is left out is faint, one that is removed is struck, and a disputed one is marked. */
function markedLabel(
  label: TextShape,
  { cell }: MatrixLayout,
  pruning: PruningMarks,
  axis: Axis,
  line: number,
): Shape[] {
  if (!has(pruning.selected[axis], line))
    return [{ ...label, colour: tint(TOKENS['ink-soft'], 0.6) }];
  const text = runsWidth(label.runs) * label.size;
  const breadth = Math.min(cell - 1, label.size + 5);
  const isFlat = label.anchor === 'middle';
  const length = Math.max(breadth, Math.min(text + 6, isFlat ? cell - 1 : Infinity));
  const { x, y } = label.at;
  const box = label.upright
    ? boxAround({ x, y: y - text / 2 }, breadth, length)
    : boxAround({ x: isFlat ? x : x - text / 2, y }, length, breadth);
  const [isDisputed, isKept] = [has(pruning.disputed[axis], line), !isStruck(pruning, axis, line)];
  const isTested = pruning.step?.axis === axis && pruning.step.position === line;
  const edge = isTested ? TOKENS.ink : isDisputed && TOKENS['mark-line'];
  return [
    filledBoxes([box], breadth / 4, isDisputed ? TOKENS.mark : TOKENS.wash),
    ...(edge ? [borders([box], breadth / 4, edge, { width: 1.2 })] : []),
    { ...label, colour: isKept ? TOKENS.ink : TOKENS['ink-soft'] },
    ...(isKept ? [] : [strike(box)]),
  ];
}

export function drawMarkedMatrix(
  scene: Scene,
  { pruning, highlight, repaired }: MatrixMarks,
  layout = layOutMatrix(scene, { hasHulls: Boolean(pruning) }),
): Part {
  const showsPruning = !highlight || (highlight.kind === 'cells' && highlight.keepsRest);
  const labels = AXES.flatMap((axis) =>
    labelShapes(scene, layout, axis).flatMap((label, line) =>
      pruning && layout.cell >= CELL.leastWithLabels
        ? markedLabel(label, layout, pruning, axis, line)
        : [label],
    ),
  );
  // What never changes comes first, where overlays can share it.
  const shapes = [
    ...AXES.map((axis) => nameShape(layout, axis)),
    ...cellShapes(scene, layout),
    ...outlineShapes(scene, layout),
    ...AXES.flatMap((axis) => partShapes(scene, layout, axis)),
    ...(pruning && showsPruning ? pruningShapes(scene, layout, pruning) : []),
    ...(highlight ? highlightShapes(scene, layout, highlight) : []),
    ...(repaired ? flipShapes(scene, layout, repaired) : []),
    ...(pruning ? hullShapes(layout, pruning) : []),
    ...labels,
  ];
  return { width: layout.width, height: layout.height, shapes };
}
