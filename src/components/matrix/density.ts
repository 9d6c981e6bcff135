// Counts the zeros under each dot of a picture whose cells are too small to draw one by one.
import { bitCount, has, type BitSet } from '../../core/basics/bits/bitSet.ts';
import { HUE_COUNT, hueIndex } from '../../core/views/drawing/colours.ts';
import type { Scene } from '../../core/views/drawing/scene.ts';
import { byAxis, COLUMNS, ROWS, type Axis, type Pair } from '../../core/basics/grid/axes.ts';
import type { Slots } from './viewport.ts';

/** Each dot covers `stride` lines both ways, a power of two. Places and sizes are in dots. */
export interface DotField {
  readonly stride: number;
  readonly start: Pair<number>;
  readonly size: Pair<number>;
}

/** In a palette's `zeros`, grey comes after the hues. */
export const GREY = HUE_COUNT;

/** Receives a row of dots, with the zeros of each colour and all the cells under each dot. */
export type DotRowListener = (
  row: number,
  zeros: readonly (readonly [number, Uint32Array])[],
  cells: Uint32Array,
) => void;

class ZeroCounts {
  private readonly counts: Uint32Array[];
  private used: [number, Uint32Array][] = [];

  constructor(width: number) {
    // A word's last dots may lie past the edge.
    this.counts = Array.from({ length: GREY + 1 }, () => new Uint32Array(width + 32));
  }

  of(colour: number): Uint32Array {
    if (!this.used.some(([other]) => other === colour))
      this.used.push([colour, this.counts[colour].fill(0)]);
    return this.counts[colour];
  }

  take(): [number, Uint32Array][] {
    return this.used.splice(0);
  }
}

/** Returns the colour of the zeros in a row, except for those in an unsupported column. */
export function colourOf({ axes }: Scene, row: number): number {
  const hue = axes[ROWS].hues[row];
  return hue === null ? GREY : hueIndex(hue);
}

const BITS_IN_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => bitCount(byte));

/** `from` is the word of the first dot. */
function addZeros(
  into: Uint32Array,
  ones: BitSet,
  among: BitSet,
  from: number,
  to: number,
  stride: number,
): void {
  const shift = 31 - Math.clz32(stride);
  const part = Math.min(stride, 8);
  const mask = (1 << part) - 1;
  for (let word = from; word < to; word++) {
    let bits = among[word] & ~ones[word];
    if (!bits) continue;
    const base = (word - from) << 5;
    if (stride >= 32) into[base >>> shift] += bitCount(bits);
    else
      for (let at = base; bits; bits >>>= part, at += part)
        into[at >>> shift] += BITS_IN_BYTE[bits & mask];
  }
}

/** Counts every zero exactly. The field must start on a word of the bit sets. */
export function countZeros(
  scene: Scene,
  { stride, start, size }: DotField,
  listen: DotRowListener,
): void {
  const [height, width] = byAxis((axis) => scene.grid[axis].length);
  const { supported } = scene.axes[COLUMNS];
  const unsupported = supported.map(
    (bits, word) => ~bits & (~0 >>> Math.max(0, 32 * word + 32 - width)),
  );
  const hasUnsupported = unsupported.some(Boolean);
  const [from, to] = [
    (start[COLUMNS] * stride) >>> 5,
    Math.min(supported.length, ((start[COLUMNS] + size[COLUMNS]) * stride + 31) >>> 5),
  ];
  const widths = Uint32Array.from({ length: size[COLUMNS] }, (_, dot) =>
    Math.min(stride, width - (start[COLUMNS] + dot) * stride),
  );
  const fullCells = widths.map((across) => across * stride);
  const counter = new ZeroCounts(size[COLUMNS]);
  for (let dotRow = 0; dotRow < size[ROWS]; dotRow++) {
    const top = (start[ROWS] + dotRow) * stride;
    const depth = Math.min(stride, height - top);
    for (let row = top; row < top + depth; row++) {
      addZeros(
        counter.of(colourOf(scene, row)),
        scene.grid[ROWS][row],
        supported,
        from,
        to,
        stride,
      );
      if (hasUnsupported)
        addZeros(counter.of(GREY), scene.grid[ROWS][row], unsupported, from, to, stride);
    }
    listen(
      dotRow,
      counter.take(),
      depth === stride ? fullCells : widths.map((across) => across * depth),
    );
  }
}

/** Each dot samples at most this many lines of each axis. */
const MOST_SAMPLES = 2;

function linesUnder(
  scene: Scene,
  slots: Slots,
  { stride, start, size }: DotField,
  axis: Axis,
): number[][] {
  const dots = Array.from({ length: size[axis] }, (): number[] => []);
  const seen = new Uint32Array(size[axis]);
  for (let line = 0; line < scene.grid[axis].length; line++) {
    const dot = Math.floor(((slots[axis]?.[line] ?? line) + 0.5) / stride) - start[axis];
    if (dot < 0 || dot >= dots.length) continue;
    // A hash picks among a dot's lines, so that the first ones are not favoured.
    const place =
      seen[dot]++ < MOST_SAMPLES
        ? dots[dot].length
        : (Math.imul(line, 0x9e3779b1) >>> 8) % seen[dot];
    if (place < MOST_SAMPLES) dots[dot][place] = line;
  }
  return dots;
}

/** Moving lines cannot be counted a word at a time, so each dot samples a few of them. */
export function sampleZeros(
  scene: Scene,
  slots: Slots,
  field: DotField,
  listen: DotRowListener,
): void {
  const [rows, columnsUnder] = byAxis((axis) => linesUnder(scene, slots, field, axis));
  const columns = Int32Array.from(columnsUnder.flat());
  const dots = Int32Array.from(columnsUnder.flatMap((lines, dot) => lines.map(() => dot)));
  const cells = [0, 1, MOST_SAMPLES].map((depth) =>
    Uint32Array.from(columnsUnder, ({ length }) => length * depth),
  );
  const { supported } = scene.axes[COLUMNS];
  const hasUnsupported = columns.some((column) => !has(supported, column));
  const counter = new ZeroCounts(columnsUnder.length);
  rows.forEach((lines, dotRow) => {
    for (const row of lines) {
      const [ones, own] = [scene.grid[ROWS][row], counter.of(colourOf(scene, row))];
      const grey = hasUnsupported ? counter.of(GREY) : own;
      for (let at = 0; at < columns.length; at++) {
        const column = columns[at];
        (hasUnsupported && !has(supported, column) ? grey : own)[dots[at]] +=
          ~(ones[column >>> 5] >>> column) & 1;
      }
    }
    listen(dotRow, counter.take(), cells[lines.length]);
  });
}
