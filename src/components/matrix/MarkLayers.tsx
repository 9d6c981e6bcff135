import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { across, AXES, type Cell, type Line } from '../../core/basics/grid/axes.ts';
import { PAPER, TOKENS } from '../../core/views/drawing/colours.ts';
import { filledBoxes, grouped, type Box, type Shape } from '../../core/views/drawing/drawing.ts';
import type { Highlight, PruningMarks } from '../../core/views/drawing/marks.ts';
import { focusShapes, linkShapes, outlineShapes } from '../../core/views/drawing/markShapes.ts';
import { hullShapes } from '../../core/views/drawing/pruningShapes.ts';
import type { Scene } from '../../core/views/drawing/scene.ts';
import { borders, grown, middleOfBox, ring } from '../../core/views/drawing/shapes.ts';
import { Picture } from '../figure/Picture.tsx';
import { stripOf, type Geometry } from './geometry.ts';
import {
  AT_REST,
  atLeast,
  boxOf,
  boxPath,
  cellBox,
  lengthOf,
  lineExtent,
  SMALLEST_MARK,
  windowBox,
} from './viewport.ts';

interface MarkLayersProps {
  readonly scene: Scene;
  readonly geometry: Geometry;
  readonly pruning: PruningMarks | null;
  readonly highlight: Highlight | null;
  readonly showsLinks?: boolean;
  readonly pointedCell: Cell | null;
  readonly heldLine: Line | null;
}

/** Thin bars that tell which part of a zoomed matrix is in view. */
const scrollBars = ({ window, origin, size, cell }: Geometry): Box[] =>
  AXES.flatMap((axis) => {
    const share = lengthOf(window[axis]) / (size[axis] * cell);
    const start = window[axis][0] + (window[axis][0] - origin[axis]) * share;
    const edge = window[across(axis)][1];
    const thumb = atLeast([start, start + lengthOf(window[axis]) * share], 12);
    return share > 0.999 ? [] : boxOf(axis, thumb, [edge + 1, edge + 4]);
  });

/** Rings a cell that breaks a condition. The search is deferred so that the verdict shows first. */
function useFaultRing(find: Scene['findFaultyCell'], geometry: Geometry): Shape[] {
  const [settled] = useDeferredValue(
    useMemo(() => [find], [find]),
    [undefined],
  );
  const cell = useMemo(() => settled?.(), [settled]);
  if (!cell || settled !== find) return [];
  const [at, radius] = [middleOfBox(cellBox(geometry, cell)), Math.max(8, geometry.cell * 0.75)];
  return grouped({ mark: 'fault' }, [
    ring(at, radius, PAPER, { width: 4.5 }),
    ring(at, radius, TOKENS.bad, { width: 2.5 }),
  ]);
}

/** Paints the core's marks over the cells, and those of the pointer over them. */
export function MarkLayers(props: MarkLayersProps): ReactNode {
  const { scene, geometry, highlight, showsLinks, pointedCell, heldLine } = props;
  const { cell, window, zoomed, fitsLabels } = geometry;
  const isAtRest = geometry.slots === AT_REST;
  const pruning = props.pruning?.visible && isAtRest ? props.pruning : null;
  const lasting = useMemo(
    () => [...outlineShapes(scene, geometry), ...(showsLinks ? linkShapes(scene, geometry) : [])],
    [scene, geometry, showsLinks],
  );
  const [focus, hulls] = useMemo(
    () => [
      focusShapes(scene, geometry, pruning, highlight),
      AXES.flatMap((axis) =>
        pruning ? hullShapes(geometry, pruning, axis, stripOf(geometry, axis, 'hull')) : [],
      ),
    ],
    [scene, geometry, pruning, highlight],
  );
  const fault = useFaultRing(zoomed || !fitsLabels ? scene.findFaultyCell : undefined, geometry);
  const held = (heldLine ? [heldLine] : []).map(({ axis, position }) =>
    boxOf(axis, atLeast(lineExtent(geometry, axis, position), 4), window[across(axis)]),
  );
  const pointed = pointedCell ? [cellBox(geometry, pointedCell, 6)] : [];
  const over = [
    ...[lasting, focus, isAtRest ? fault : []].flat(),
    ...grouped({ mark: 'pointer' }, [
      borders(pointed, cell * 0.09, TOKENS.ink, { width: 1.5 }),
      borders(held, 2, TOKENS.ink, { width: 2 }),
    ]),
  ];
  const beside = [...hulls, filledBoxes(scrollBars(geometry), 1.5, TOKENS['ink-soft'])];
  const clip = boxPath(grown(windowBox(geometry), zoomed ? 1 : SMALLEST_MARK));
  return (
    <>
      <Picture
        className="matrix-marks layer"
        drawing={{ shapes: over }}
        style={{ clipPath: `path('${clip}')` }}
      />
      <Picture className="matrix-marks layer" drawing={{ shapes: beside }} />
    </>
  );
}
