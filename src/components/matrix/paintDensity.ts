import type { Scene } from '../../core/views/drawing/scene.ts';
import { AXES, byAxis, COLUMNS, ROWS } from '../../core/basics/grid/axes.ts';
import type { Palette } from '../styles/palette.ts';
import { sampleZeros, type DotField } from './density.ts';
import { DensityTiles, imageOf, type Tile } from './densityTiles.ts';
import {
  AT_REST,
  boxOf,
  lengthOf,
  lineAt,
  SMALLEST_SEPARATE_CELL,
  windowBox,
  type Viewport,
} from './viewport.ts';

/** More dots along a side than this cost more time than they add detail. */
const MOST_DOTS = { still: 720, sliding: 320 };

/** Chooses dots of about one device pixel, or of one cell if that is larger. */
function fieldOf(viewport: Viewport, scale: number): DotField {
  const { cell, window } = viewport;
  const linesInView = Math.sqrt(lengthOf(window[ROWS]) * lengthOf(window[COLUMNS])) / cell;
  const mostDots = MOST_DOTS[viewport.slots === AT_REST ? 'still' : 'sliding'];
  const forSpeed = Math.ceil(Math.log2(linesInView / mostDots));
  const stride = 2 ** Math.max(0, Math.round(-Math.log2(cell * scale)), forSpeed);
  const [start, end] = [0, 1].map((edge) =>
    byAxis((axis) => Math.floor(lineAt(viewport, axis, window[axis][edge]) / stride)),
  );
  return { stride, start, size: byAxis((axis) => end[axis] - start[axis] + 1) };
}

const keptTiles = new WeakMap<object, DensityTiles>();

function tilesOf(
  { canvas }: CanvasRenderingContext2D,
  scene: Scene,
  { slots }: Viewport,
  field: DotField,
  palette: Palette,
): Tile[] {
  if (slots !== AT_REST) {
    const image = imageOf(field.size, palette, (listen) =>
      sampleZeros(scene, slots, field, listen),
    );
    return [{ field, image }];
  }
  const tiles = keptTiles.get(canvas) ?? new DensityTiles();
  keptTiles.set(canvas, tiles);
  return tiles.covering(scene, palette, field);
}

/** Whether a canvas shows only the start of its first picture, and should be painted again. */
export const isUnfinished = (canvas: object): boolean => keptTiles.get(canvas)?.isBegun ?? false;

function cutGaps(context: CanvasRenderingContext2D, viewport: Viewport, scale: number): void {
  const { cell, origin, window } = viewport;
  for (const axis of AXES) {
    const [first, last] = window[axis].map((edge) => lineAt(viewport, axis, edge));
    for (let line = first + 1; line <= last; line++) {
      const edge = Math.round((origin[axis] + line * cell - 0.5) * scale) / scale;
      const { x, y, width, height } = boxOf(axis, [edge, edge + 1], window[1 - axis]);
      context.clearRect(x, y, width, height);
    }
  }
}

let scratch: OffscreenCanvas | undefined;

/** Draws small cells as one image, in which a dot is as strong as the share of zeros under it. */
export function paintDensity(
  context: CanvasRenderingContext2D,
  scene: Scene,
  viewport: Viewport,
  palette: Palette,
): void {
  const { cell, origin } = viewport;
  const scale = context.getTransform().a;
  const field = fieldOf(viewport, scale);
  const [height, width] = field.size;
  if (!scratch || scratch.width < width || scratch.height < height)
    scratch = new OffscreenCanvas(
      Math.max(width, scratch?.width ?? 0),
      Math.max(height, scratch?.height ?? 0),
    );
  const tiles = tilesOf(context, scene, viewport, field, palette);
  if (isUnfinished(context.canvas)) scratch.getContext('2d')?.clearRect(0, 0, width, height);
  for (const tile of tiles) {
    const [y, x] = byAxis((axis) => tile.field.start[axis] - field.start[axis]);
    scratch.getContext('2d')?.putImageData(tile.image, x, y);
  }

  const dot = cell * field.stride;
  const [top, left] = byAxis((axis) => origin[axis] + field.start[axis] * dot);
  const box = windowBox(viewport);
  context.save();
  context.beginPath();
  context.rect(box.x, box.y, Math.ceil(box.width), Math.ceil(box.height));
  context.clip();
  // Dots smaller than a pixel are blended, so that none is dropped.
  context.imageSmoothingEnabled = dot * scale < 1;
  context.drawImage(scratch, 0, 0, width, height, left, top, width * dot, height * dot);
  context.restore();
  if (cell >= SMALLEST_SEPARATE_CELL && viewport.slots === AT_REST)
    cutGaps(context, viewport, scale);
}
