// The map of subdomains. Subsets of the rows run down, and those of the columns across.
import { COLUMNS, ROWS, type Pair } from '../../basics/grid/axes.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import { nameSeries, phrase } from '../../basics/wording/phrase.ts';
import type { MapAxis, SubdomainMap } from '../../theory/subdomains/subdomainMap.ts';
import { TOKENS } from './colours.ts';
import { shapesAt, withRoom, type Part } from './compose.ts';
import { filledBoxes, type Box, type Shape, type TextRun } from './drawing.ts';
import { dotsOf, type Dots } from './mapDots.ts';
import { shortened } from './matrixLayout.ts';
import { phraseRuns } from './paragraph.ts';
import { keyEntry, LINE, segment, TYPE, wrapped, type Room } from './room.ts';
import { bold, borders, boxAround, lines, plain, runsWidth, textAt } from './shapes.ts';

export const KIND_NAMES = ['all agree', 'only BC ≠ RC', 'only RC ≠ AC', 'all three differ'];
const KIND_COLOURS = [TOKENS.one, TOKENS['hue-4'], TOKENS['hue-5'], TOKENS.bad];
const ROW_STEP = LINE - 2;
const HAIR = { width: 1 };

/** How many points are of a kind. A sample never rounds a share to nothing or to everything. */
export function amountOf({ isExact, kinds, counts }: SubdomainMap, kind: number): string {
  if (!counts) return '…';
  if (isExact) return formatCount(counts[kind]);
  const percent = (100 * counts[kind]) / kinds.length;
  if (percent === 0 || percent === 100) return percent ? 'the whole sample' : 'none in the sample';
  return percent < 0.1 ? '< 0.1%' : percent > 99.9 ? '> 99.9%' : `≈ ${percent.toFixed(1)}%`;
}

function drawKey(map: SubdomainMap, width: number): Part {
  const swatch = [boxAround({ x: 0, y: 0 }, 10)];
  const entries = KIND_NAMES.map((name, kind) => {
    const amount = bold(amountOf(map, kind));
    return keyEntry(
      [
        filledBoxes(swatch, 2, KIND_COLOURS[kind]),
        borders(swatch, 2, TOKENS['rule-strong'], { width: 0.5 }),
      ],
      11,
      map.isExact ? [...amount, ...plain(` ${name}`)] : [...plain(`${name}: `), ...amount],
    );
  });
  return wrapped(
    entries.map((entry) => withRoom(entry, width / 2 - 7)),
    width,
    12,
    0,
  );
}

/** Neighbours of one kind in a row are one box. */
function dotShapes({ kinds }: SubdomainMap, { height, width, points }: Dots, field: Box): Shape[] {
  const [across, down] = [field.width / width, field.height / height];
  const boxes: Box[][] = [[field], [], [], []];
  for (let start = 0, end = 1; start < points.length; start = end++) {
    const kind = kinds[points[start]];
    while (end % width && kinds[points[end]] === kind) end++;
    const [x, y] = [field.x + (start % width) * across, field.y + Math.floor(start / width) * down];
    if (kind) boxes[kind].push({ x, y, width: (end - start) * across, height: down });
  }
  return boxes.map((own, kind) => filledBoxes(own, 0, KIND_COLOURS[kind]));
}

/** The first of some wordings that fits a length. */
const fitting = (length: number, ...wordings: TextRun[][]): TextRun[][] =>
  wordings.filter((runs) => runsWidth(runs) * TYPE + 3 <= length).slice(0, 1);

/** An axis's title, its halves and its sizes, and the rules between them. */
function rulerShapes(
  { groups, length }: MapAxis,
  names: readonly string[],
  field: Box,
  isDown: boolean,
): Shape[] {
  const [from, extent] = isDown ? [field.y, field.height] : [field.x, field.width];
  const offset = (index: number): number => from + (index / length) * extent;
  const write = (start: number, end: number, line: number, wordings: TextRun[][]): Shape[] =>
    fitting(offset(end) - offset(start), ...wordings).map((runs) => {
      const [along, off] = [offset((start + end) / 2), (line + 0.5) * ROW_STEP];
      const at = isDown ? { x: off, y: along } : { x: along, y: off };
      return {
        ...textAt(runs, at, TYPE, TOKENS[line ? 'ink-soft' : 'ink'], 'middle'),
        upright: isDown,
      };
    });
  const split = groups.find(({ hasHoles }) => hasHoles)?.start ?? length;
  const subject = nameSeries(shortened(names));
  const titles = [phrase`how many values of ${subject}`, phrase`values of ${subject}`, subject];
  // A bare number would pass for a value, so a size has its noun wherever that fits.
  const sizes = groups.flatMap(({ start, end, size }) => {
    const counted = plain(`${size} ${size === 1 ? 'value' : 'values'}`);
    if (!isDown) return write(start, end, 2, [counted, plain(`${size}`)]);
    const at = { x: field.x - 4, y: offset((start + end) / 2) };
    return offset(end) - offset(start) < TYPE
      ? []
      : [textAt(counted, at, TYPE, TOKENS['ink-soft'], 'end')];
  });
  const rulesAt = (indices: readonly number[], colour: string, width: number): Shape =>
    lines(
      indices
        .map(offset)
        .map((at) =>
          isDown
            ? segment(field.x, at, field.x + field.width, at)
            : segment(at, field.y, at, field.y + field.height),
        ),
      colour,
      { width },
    );
  return [
    ...write(0, length, 0, titles.map(phraseRuns)),
    ...write(0, split, 1, [plain('no holes')]),
    ...write(split, length, 1, [plain('with holes'), plain('holes')]),
    ...sizes,
    rulesAt(
      groups.slice(1).map(({ start }) => start),
      TOKENS['rule-strong'],
      0.4,
    ),
    rulesAt(split % length ? [split] : [], TOKENS.ink, 1),
  ];
}

export interface MapPart extends Part {
  /** Where the dots lie. */
  readonly field: Box;
  readonly dots: Dots;
}

/** `names` are those of the variables on each axis. */
export function drawMap(
  map: SubdomainMap,
  names: Pair<readonly string[]> = [['x'], ['y']],
  { width, height }: Room = { width: 520, height: 480 },
): MapPart {
  const [key, dots] = [drawKey(map, width), dotsOf(map)];
  const largest = Math.max(...map.axes[ROWS].groups.map(({ size }) => size));
  const x = 2 * ROW_STEP + runsWidth(plain(`${largest} values`)) * TYPE + 6;
  const y = 3 * ROW_STEP + 2;
  const field = {
    x,
    y,
    width: Math.max(1, width - x - 1),
    height: Math.max(1, height - y - key.height - 6),
  };
  const shapes = [
    ...dotShapes(map, dots, field),
    ...[ROWS, COLUMNS].flatMap((axis) =>
      rulerShapes(map.axes[axis], names[axis], field, axis === ROWS),
    ),
    borders([field], 0, TOKENS['rule-strong'], HAIR),
    ...shapesAt(key, { x: 0, y: height - key.height }),
  ];
  return { width, height, shapes, field, dots };
}
