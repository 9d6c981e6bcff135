import { memo, type ReactNode } from 'react';
import { COLUMNS, ROWS } from '../../core/basics/grid/axes.ts';
import type { Grid } from '../../core/basics/grid/grid.ts';
import { flipShapes, flipsIn } from '../../core/views/drawing/flipShapes.ts';
import type { Highlight } from '../../core/views/drawing/marks.ts';
import { Picture } from '../figure/Picture.tsx';
import { AT_REST, middleOf, SMALLEST_SEPARATE_CELL, type Viewport } from './viewport.ts';

/** More marks than this, each larger than its cell, would hide the matrix. */
const MOST_OVERSIZED = 700;

/** One mark, for a legend. */
export function FlipSample({ allows }: { readonly allows: boolean }): ReactNode {
  const spots = [{ x: 11, y: 11 }];
  const shapes = flipShapes(allows ? [spots, []] : [[], spots], 22);
  return <Picture fits className="flip-sample" drawing={{ width: 22, height: 22, shapes }} />;
}

interface FlipMarksProps {
  readonly viewport: Viewport;
  readonly before: Grid;
  readonly after: Grid;
  readonly highlight: Highlight | null;
}

/** Marks the cells in which two grids differ, once their lines have come to rest. */
export default memo(function FlipMarks({
  viewport,
  before,
  after,
  highlight,
}: FlipMarksProps): ReactNode {
  const { cell, window, slots, isDraft } = viewport;
  if (slots !== AT_REST || isDraft) return null;
  const flips = flipsIn(viewport, before, after, highlight);
  return cell < SMALLEST_SEPARATE_CELL && flips.flat().length > MOST_OVERSIZED ? (
    <p
      className="flips-hint raised small"
      style={{ top: window[ROWS][1], left: middleOf(window[COLUMNS]) }}
    >
      Zoom in to see the marks
    </p>
  ) : (
    <Picture
      className="matrix-marks flip-marks layer"
      drawing={{ shapes: flipShapes(flips, cell) }}
    />
  );
});
