// A whole matrix on paper, with the marks that the screen lays over it.
import { has } from '../../basics/bits/bitSet.ts';
import { across, AXES, type Axis } from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { tint, TOKENS } from './colours.ts';
import type { Part } from './compose.ts';
import { filledBoxes, type Shape, type TextShape } from './drawing.ts';
import { flipShapes, flipsIn } from './flipShapes.ts';
import { isStruck, type Highlight, type PruningMarks } from './marks.ts';
import { focusShapes, linkShapes } from './markShapes.ts';
import { groundShapes, labelShapes } from './matrixDrawing.ts';
import { CELL, DEPTH, layOutMatrix, type MatrixLayout } from './matrixLayout.ts';
import { pointShapes, type Points } from './pointShapes.ts';
import { hullShapes } from './pruningShapes.ts';
import type { Scene } from './scene.ts';
import { borders, boxAround, runsWidth, strike } from './shapes.ts';

export interface MatrixMarks {
  readonly pruning?: PruningMarks | null;
  readonly highlight?: Highlight | null;
  /** The cells in which this grid differs from the scene's are marked as flips. */
  readonly repaired?: Grid;
  /** Draws the graph of zeros on the cells. */
  readonly links?: boolean;
  readonly points?: Points | null;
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
  { pruning, highlight, repaired, links, points }: MatrixMarks,
  layout = layOutMatrix(scene, { hasHulls: Boolean(pruning) }),
): Part {
  const labels = AXES.flatMap((axis) =>
    labelShapes(scene, layout, axis).flatMap((label, line) =>
      pruning && layout.cell >= CELL.leastWithLabels
        ? markedLabel(label, layout, pruning, axis, line)
        : [label],
    ),
  );
  const hulls = AXES.flatMap((axis) => {
    const edge = layout.origin[across(axis)] - 3;
    return pruning ? hullShapes(layout, pruning, axis, [edge - DEPTH.hull + 2, edge]) : [];
  });
  // What never changes comes first, where overlays can share it.
  const shapes = [
    ...groundShapes(scene, layout),
    ...(links ? linkShapes(scene, layout) : []),
    ...focusShapes(scene, layout, pruning, highlight),
    ...(repaired ? flipShapes(flipsIn(layout, scene.grid, repaired, highlight), layout.cell) : []),
    ...(points ? pointShapes(layout, points) : []),
    ...hulls,
    ...labels,
  ];
  return { width: layout.width, height: layout.height, shapes };
}
