import { memo, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Scene } from '../../core/views/drawing/scene.ts';
import { usePalette } from '../styles/palette.ts';
import { drawCells, ROOM_FOR } from './drawCells.ts';
import { isLargeGrid } from './largeGrid.ts';
import { isUnfinished, paintDensity } from './paintDensity.ts';
import { AT_REST, boxStyle, SMALLEST_SEPARATE_CELL, windowBox, type Viewport } from './viewport.ts';

/** With more cells in view than this, drawing them one by one would make the view stutter. */
const MOST_SEPARATE_CELLS = { still: 1600, panned: 480 };

interface MatrixCanvasProps {
  readonly scene: Scene;
  readonly viewport: Viewport;
}

/** Draws the cells in view, for every matrix on screen. Exports are drawn by core/figure. */
export const MatrixCanvas = memo(function MatrixCanvas({
  scene,
  viewport,
}: MatrixCanvasProps): ReactNode {
  const ref = useRef<HTMLCanvasElement>(null);
  const drawn = useRef<'rest' | 'slide' | null>(null);
  const palette = usePalette();
  const exact = windowBox(viewport);
  const { x, y } = exact;
  const [width, height] = [exact.width, exact.height].map(Math.ceil);
  useLayoutEffect(() => {
    const canvas = ref.current;
    const context = canvas?.getContext('2d');
    if (!canvas || !context) return;
    const scale = devicePixelRatio;
    const [across, down] = [width, height].map((length) => Math.round(length * scale));
    const isResized = canvas.width !== across || canvas.height !== down;
    if (isResized) Object.assign(canvas, { width: across, height: down });
    context.setTransform(scale, 0, 0, scale, -x * scale, -y * scale);
    const inView = (width * height) / viewport.cell ** 2;
    const isPanned = inView < 0.9 * viewport.size[0] * viewport.size[1];
    const isCrowded =
      viewport.cell < ROOM_FOR.digits * (isPanned ? 1.5 : 1) &&
      inView > MOST_SEPARATE_CELLS[isPanned ? 'panned' : 'still'];
    const paint =
      viewport.cell < SMALLEST_SEPARATE_CELL || isCrowded || viewport.isDraft
        ? paintDensity
        : drawCells;
    const phase = viewport.slots === AT_REST ? 'rest' : 'slide';
    let frame = 0;
    const draw = (): void => {
      drawn.current = phase;
      context.clearRect(x, y, width + 1, height + 1);
      paint(context, scene, viewport, palette);
      if (paint === paintDensity && phase === 'rest' && isUnfinished(canvas))
        frame = requestAnimationFrame(draw);
    };
    // When a large matrix appears, or starts or ends a slide, the page has enough else to do.
    const mayWait =
      isLargeGrid(scene.grid) && drawn.current !== phase && !(isResized && drawn.current);
    const timer = mayWait ? setTimeout(draw) : void draw();
    return () => {
      clearTimeout(timer);
      cancelAnimationFrame(frame);
    };
  }, [scene, viewport, palette, x, y, width, height]);
  return (
    <canvas
      ref={ref}
      aria-hidden
      style={{ position: 'absolute', ...boxStyle({ x, y, width, height }) }}
    />
  );
});
