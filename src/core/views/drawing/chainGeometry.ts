// Where the bars of the chains go in a given box, for the screen and for figures alike.
import { has } from '../../basics/bits/bitSet.ts';
import { COLUMNS, ROWS } from '../../basics/grid/axes.ts';
import { linesOf } from '../../theory/reordering/zeroClasses.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import { clamp } from '../../basics/numbers.ts';
import { entriesOf } from './chainEntries.ts';
import { describeBar, type ChainsScene } from './chainScene.ts';
import { TOKENS } from './colours.ts';
import { labelRuns, type Box, type Point, type TextRun, type TextShape } from './drawing.ts';
import type { Hue } from './scene.ts';
import { textAt } from './shapes.ts';
import { labelShortener } from './shortLabels.ts';
import { textWidth, widestText } from './textWidth.ts';

/** These are in rem. */
const [LINK_DEPTH, COUNT_DEPTH, WIDEST_CELL] = [0.8, 1.9, 3];
/** A chain needs this height for the names of its columns, which are cut to so many ems. */
const [ROOM_FOR_NAMES, LONGEST_NAME] = [{ flat: 7, upright: 22 }, 10];
/** The picture grows with its box from this size in rem, up to so many times. */
const [USUAL_SIZE, MOST_GROWTH] = [{ width: 30, height: 24 }, 1.5];

export interface Bar {
  readonly rows: readonly number[];
  readonly hue: Hue | null;
  readonly role: 'nested' | 'break' | 'outside';
  readonly description: string;
  /** The whole line of the picture, which can be pointed at. */
  readonly area: Box;
  /** All the component's columns. */
  readonly track: Box;
  readonly zeros: readonly Box[];
  /** The zeros that the other row of the break lacks. */
  readonly faults: readonly Box[];
}

export interface ChainGeometry {
  readonly bars: readonly Bar[];
  readonly texts: readonly TextShape[];
  /** Each joins the two rows of a break. */
  readonly links: readonly (readonly [Point, Point, Point])[];
  readonly width: number;
  readonly height: number;
}

/** The stretches of a track whose columns pass a test. Thin columns are sampled, two pixels apart. */
function boxesAlong(
  track: Box,
  columns: readonly number[],
  passes: (column: number) => boolean,
  keepsRare = false,
): Box[] {
  const count = Math.max(1, Math.min(columns.length, Math.floor(track.width / 2)));
  const side = track.width / count;
  const gap = side >= 6 && track.height >= 6 ? 1 : 0;
  const boxes: { x: number; y: number; width: number; height: number }[] = [];
  let previous = -2;
  for (let place = 0; place < count; place++) {
    const from = Math.floor((place * columns.length) / count);
    const to = Math.floor(((place + 1) * columns.length) / count);
    if (!(keepsRare ? columns.slice(from, to).some(passes) : passes(columns[from]))) continue;
    if (!gap && previous === place - 1) boxes[boxes.length - 1].width += side;
    else boxes.push({ ...track, x: track.x + place * side, width: side - gap });
    previous = place;
  }
  return boxes;
}

/** Names the columns where there is room. `cell` and the depth are in ems, and `height` in rem. */
function columnHeader(
  names: readonly string[],
  cell: number,
  height: number,
): { names: readonly string[]; depth: number; upright: boolean } {
  const none = { names: [], depth: 0, upright: false };
  if (cell < 1 || height < ROOM_FOR_NAMES.flat) return none;
  if (widestText(names) + 0.15 <= cell) return { names, depth: 1.3, upright: false };
  if (height < ROOM_FOR_NAMES.upright) return none;
  const short = names.map(labelShortener(names, LONGEST_NAME));
  return { names: short, depth: widestText(short) + 0.5, upright: true };
}

export function placeChains(
  scene: ChainsScene,
  room: { width: number; height: number; rem: number; leastType?: number },
): ChainGeometry {
  const { width, height, leastType = 0 } = room;
  const fit = Math.min(width / USUAL_SIZE.width, height / USUAL_SIZE.height);
  const rem = clamp(fit, room.rem, MOST_GROWTH * room.rem);
  const { grid, labels, chains } = scene;
  const share = Math.max(4, height / rem / chains.length);
  const size = Math.max(0.7 * rem, leastType * room.rem);
  const names = chains
    .flatMap((chain) => entriesOf(chain, share))
    .flatMap((entry) => ('classes' in entry ? labels[ROWS][entry.classes[0][0]] : []));
  const ems = Math.min(widestText(names) + 1.2, (0.4 * width) / size);
  const shorten = labelShortener(labels[ROWS], ems - 1.2);
  const margins = [ems * size + 0.4 * rem, (LINK_DEPTH + COUNT_DEPTH) * rem];
  const most = Math.max(...chains.map(({ columns }) => columns.length));
  const cell = Math.max(0, Math.min(WIDEST_CELL * rem, (width - margins[0] - margins[1]) / most));
  const x = (width - most * cell + margins[0] - margins[1]) / 2;
  const [bars, texts, links]: [Bar[], TextShape[], [Point, Point, Point][]] = [[], [], []];
  let y = 0;
  chains.forEach((chain) => {
    const { hue, columns, breaksAt, outside } = chain;
    const end = x + columns.length * cell;
    const ends: Point[] = [];
    let written = -Infinity;
    const header = columnHeader(
      columns.map((column) => labels[COLUMNS][column]),
      cell / size,
      share,
    );
    const entries = entriesOf(chain, share - (header.depth * size) / rem);
    for (const entry of entries) {
      const [top, pitch] = [y, entry.height * rem];
      const middle = top + pitch / 2;
      y += pitch;
      if ('heading' in entry) {
        const left = Math.max(0, Math.min(x, width - textWidth(entry.heading) * size));
        const at = { x: left, y: middle + 0.08 * rem };
        texts.push(textAt(labelRuns(entry.heading), at, size, TOKENS['ink-soft']));
        if (entry !== entries[0]) continue;
        y += header.depth * size;
        const { upright } = header;
        header.names.forEach((name, place) => {
          const at = { x: x + (place + 0.5) * cell, y: y - (upright ? 0.3 : 0.6) * size };
          const anchor = upright ? 'start' : 'middle';
          texts.push({ ...textAt(labelRuns(name), at, size, TOKENS.ink, anchor), upright });
        });
        continue;
      }
      const [own] = entry.classes;
      const other = breaksAt?.includes(own) && breaksAt.find((rows) => rows !== own);
      const gap = pitch >= 6 ? Math.max(1, pitch * 0.1) : 0;
      const track = { x, y: top + gap / 2, width: end - x, height: pitch - gap };
      const isOwn = (column: number): boolean => !has(grid.ones[ROWS][own[0]], column);
      bars.push({
        rows: linesOf(entry.classes),
        hue,
        role: other ? 'break' : outside.includes(own) ? 'outside' : 'nested',
        description: describeBar(scene, chain, entry.classes),
        area: {
          x: x - margins[0],
          y: top,
          width: end - x + margins[0] + margins[1],
          height: pitch,
        },
        track,
        zeros: boxesAlong(track, columns, isOwn),
        faults: other
          ? boxesAlong(
              track,
              columns,
              (column) => isOwn(column) && has(grid.ones[ROWS][other[0]], column),
              true,
            )
          : [],
      });
      if (other) ends.push({ x: end + 2, y: middle });
      // Among thin bars only some are named, and a row of the break displaces its neighbour.
      if (middle - written < size * (pitch < size ? 1.6 : 1)) {
        if (!other) continue;
        texts.splice(-2);
      }
      written = middle;
      const twins: TextRun[] = own.length > 1 ? [{ text: `+${own.length - 1}`, style: 'sup' }] : [];
      const name = [...labelRuns(shorten(labels[ROWS][own[0]])), ...twins];
      const tally = labelRuns(formatCount(grid.zeroCounts[ROWS][own[0]]));
      const right = end + (breaksAt ? LINK_DEPTH : 0.4) * rem;
      texts.push(
        textAt(name, { x: x - 0.4 * rem, y: middle }, size, TOKENS[other ? 'bad' : 'ink'], 'end'),
        textAt(tally, { x: right, y: middle }, size, TOKENS['ink-soft']),
      );
    }
    if (ends.length)
      links.push([
        ends[0],
        { x: end + LINK_DEPTH * rem * 1.3, y: (ends[0].y + ends[1].y) / 2 },
        ends[1],
      ]);
  });
  return { bars, texts, links, width, height: y };
}
