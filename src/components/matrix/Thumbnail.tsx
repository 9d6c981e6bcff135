import { useMemo, useRef, type ReactNode } from 'react';
import type { Scene } from '../../core/views/drawing/scene.ts';
import { AXES, byAxis } from '../../core/basics/grid/axes.ts';
import { useElementSize } from '../controls/useElementSize.ts';
import type { Highlight } from '../../core/views/drawing/marks.ts';
import { focusShapes } from '../../core/views/drawing/markShapes.ts';
import { Picture } from '../figure/Picture.tsx';
import { MatrixCanvas } from './MatrixCanvas.tsx';
import { AT_REST, type Extent, type Viewport } from './viewport.ts';
import './matrix.css';

interface ThumbnailProps {
  readonly scene: Scene;
  readonly highlight?: Highlight | null;
}

/** Shows only the cells, as large as the CSS variable --thumbnail allows. */
export function Thumbnail({ scene, highlight }: ThumbnailProps): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  const side = useElementSize(ref)?.width;
  const viewport = useMemo((): Viewport | null => {
    if (!side) return null;
    const size = byAxis((axis) => scene.grid[axis].length);
    const cell = Math.min(...AXES.map((axis) => side / size[axis]));
    const origin = byAxis((axis) => Math.round((side - size[axis] * cell) / 2));
    const window = byAxis((axis): Extent => [origin[axis], origin[axis] + size[axis] * cell]);
    return { cell, size, origin, window, slots: AT_REST };
  }, [scene, side]);
  return (
    <span ref={ref} className="thumbnail">
      {viewport && <MatrixCanvas scene={scene} viewport={viewport} />}
      {viewport && highlight && (
        <Picture
          className="matrix-marks layer"
          drawing={{ shapes: focusShapes(scene, viewport, null, highlight) }}
        />
      )}
    </span>
  );
}
