// Density pictures are cached in tiles, so that panning and editing repaint only a few.
import { rgb } from 'd3';
import { areEqual } from '../../core/basics/bits/bitSet.ts';
import type { Scene } from '../../core/views/drawing/scene.ts';
import { byAxis, COLUMNS, ROWS, type Pair } from '../../core/basics/grid/axes.ts';
import type { Palette } from '../styles/palette.ts';
import { countZeros, type DotField, type DotRowListener } from './density.ts';

/** A tile is this many dots high and wide. */
const TILE: Pair<number> = [64, 256];
/** Each canvas keeps this many tiles, which cover about three screens. */
const MOST_TILES = 150;
/** A first picture counts about this many cells in a frame. A later one replaces another, so it is whole at once. */
const MOST_CELLS_AT_FIRST = 2 ** 21;

/** Mixes each dot from the colours of the cells under it, which `count` tells. */
export function imageOf(
  [height, width]: Pair<number>,
  palette: Palette,
  count: (listen: DotRowListener) => void,
): ImageData {
  const image = new ImageData(width, height);
  // Writing through this view avoids the cost of clamping.
  const bytes = new Uint8Array(image.data.buffer);
  const { r, g, b } = rgb(palette.one.fill);
  new Uint32Array(bytes.buffer).fill(new Uint32Array(Uint8Array.of(r, g, b, 255).buffer)[0]);
  const shifts = palette.zeros
    .map(({ fill }) => rgb(fill))
    .map((own) => [own.r - r, own.g - g, own.b - b]);
  count((row, zeros, cells) => {
    for (const [colour, counts] of zeros) {
      const [red, green, blue] = shifts[colour];
      for (let dot = 0, at = 4 * row * width; dot < width; dot++, at += 4) {
        if (!counts[dot]) continue;
        const share = counts[dot] / cells[dot];
        bytes[at] += (red * share) | 0;
        bytes[at + 1] += (green * share) | 0;
        bytes[at + 2] += (blue * share) | 0;
      }
    }
  });
  return image;
}

export interface Tile {
  readonly field: DotField;
  readonly image: ImageData;
}

function looksSame(one: Scene, other: Scene, { stride, start, size }: DotField): boolean {
  const [before, after] = [one, other].map(({ axes }) => axes);
  if (
    one.grid.some((lines, axis) => lines.length !== other.grid[axis].length) ||
    !areEqual(before[COLUMNS].supported, after[COLUMNS].supported)
  )
    return false;
  for (let row = start[ROWS] * stride; row < (start[ROWS] + size[ROWS]) * stride; row++)
    if (
      one.grid[ROWS][row] !== other.grid[ROWS][row] ||
      before[ROWS].hues[row] !== after[ROWS].hues[row]
    )
      return false;
  return true;
}

export class DensityTiles {
  /** The tile that was used longest ago comes first. */
  private readonly tiles = new Map<string, Tile>();
  private drawn?: { readonly scene: Scene; readonly palette: Palette };
  /** Whether the first picture is unfinished. Each call of `covering` adds to it. */
  isBegun = false;

  /** Returns tiles that together cover the field. Only a first picture may lack some, and then `isBegun`. */
  covering(scene: Scene, palette: Palette, { stride, start, size }: DotField): Tile[] {
    const { tiles, drawn } = this;
    let cellsLeft = !drawn || this.isBegun ? MOST_CELLS_AT_FIRST : Infinity;
    this.isBegun = false;
    if (drawn && (drawn.scene !== scene || drawn.palette !== palette))
      for (const [key, { field }] of tiles)
        if (drawn.palette !== palette || !looksSame(drawn.scene, scene, field)) tiles.delete(key);
    this.drawn = { scene, palette };

    const found: Tile[] = [];
    const first = byAxis((axis) => start[axis] - (start[axis] % TILE[axis]));
    for (let top = first[ROWS]; top < start[ROWS] + size[ROWS]; top += TILE[ROWS]) {
      for (
        let left = first[COLUMNS];
        left < start[COLUMNS] + size[COLUMNS];
        left += TILE[COLUMNS]
      ) {
        const [key, corner] = [`${stride} ${top} ${left}`, [top, left] as const];
        const field = {
          stride,
          start: corner,
          size: byAxis((axis) =>
            Math.min(TILE[axis], Math.ceil(scene.grid[axis].length / stride) - corner[axis]),
          ),
        };
        if (!tiles.has(key)) {
          this.isBegun = cellsLeft <= 0;
          if (this.isBegun) return found;
          cellsLeft -= field.size[ROWS] * field.size[COLUMNS] * stride ** 2;
        }
        const tile = tiles.get(key) ?? {
          field,
          image: imageOf(field.size, palette, (listen) => countZeros(scene, field, listen)),
        };
        tiles.delete(key);
        tiles.set(key, tile);
        found.push(tile);
      }
    }
    for (const key of tiles.keys()) if (tiles.size > MOST_TILES) tiles.delete(key);
    return found;
  }
}
