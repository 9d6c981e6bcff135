import { has } from '../../core/basics/bits/bitSet.ts';
import type { Scene } from '../../core/views/drawing/scene.ts';
import { byAxis, COLUMNS, ROWS } from '../../core/basics/grid/axes.ts';
import type { Palette } from '../styles/palette.ts';
import { colourOf, GREY } from './density.ts';
import { lineExtent, visibleLines, type Viewport } from './viewport.ts';

/** Cells get round corners and digits from these sizes, in pixels. */
export const ROOM_FOR = { roundCorners: 14, digits: 17 };

/** In pixels: the smallest type that a presented page wants. */
function leastType(): number {
  const root = document.documentElement;
  if (!root.hasAttribute('data-presenting')) return 0;
  const page = getComputedStyle(root);
  return Number(page.getPropertyValue('--least-type')) * parseFloat(page.fontSize);
}

/** Draws cells one by one. Zeros go on top, so that they stay in sight while lines cross. */
export function drawCells(
  context: CanvasRenderingContext2D,
  scene: Scene,
  viewport: Viewport,
  palette: Palette,
): void {
  const { cell } = viewport;
  const { supported } = scene.axes[COLUMNS];
  const scale = context.getTransform().a;
  const snap = (offset: number): number => Math.round(offset * scale) / scale;
  const gap = snap(Math.max(1, cell * 0.045));
  const [rows, columns] = byAxis((axis) =>
    visibleLines(viewport, axis).map((position) => {
      const [start, end] = lineExtent(viewport, axis, position).map((edge) => snap(edge + gap / 2));
      return { position, start, length: end - start - gap };
    }),
  );
  const type = Math.max(leastType(), Math.min(cell * 0.52, 6 + cell * 0.24));
  const hasDigits = cell >= Math.max(ROOM_FOR.digits, 1.15 * type);
  context.font = `500 ${type}px ${palette.font}`;
  context.textAlign = 'center';
  const digitDrop = context.measureText('0').actualBoundingBoxAscent / 2;

  for (const allowed of [true, false]) {
    for (const row of rows) {
      const bits = scene.grid[ROWS][row.position];
      const rowSwatch = palette.zeros[colourOf(scene, row.position)];
      for (const column of columns) {
        if (has(bits, column.position) !== allowed) continue;
        const zero = has(supported, column.position) ? rowSwatch : palette.zeros[GREY];
        const swatch = allowed ? palette.one : zero;
        context.fillStyle = swatch.fill;
        if (cell < ROOM_FOR.roundCorners) {
          context.fillRect(column.start, row.start, column.length, row.length);
          continue;
        }
        context.beginPath();
        context.roundRect(column.start, row.start, column.length, row.length, cell * 0.07);
        context.fill();
        if (!hasDigits) continue;
        context.fillStyle = swatch.digit;
        context.fillText(
          allowed ? '1' : '0',
          column.start + column.length / 2,
          row.start + row.length / 2 + digitDrop,
        );
      }
    }
  }
}
