// The values of one variable during a run: named in chips where they fit, and as a bar otherwise.
import { count, has, members, type BitSet } from '../../basics/bits/bitSet.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import { namesColours } from './colourNames.ts';
import { tint, TOKENS } from './colours.ts';
import type { Part } from './compose.ts';
import { filledBoxes, labelRuns, type Box, type Shape } from './drawing.ts';
import { followsHole } from './marks.ts';
import { shortened, stretches } from './matrixLayout.ts';
import { borders, hatching, middleOfBox, plain, strike, textAt } from './shapes.ts';
import { textWidth } from './textWidth.ts';

export const CHIP = { height: 22, text: 13, gap: 3, hole: 11, widestLabel: 8 };
const MOST_CHIPS = 40;
const COUNT_WIDTH = 70;
const MOST_STROKES = 120;

export interface Values {
  readonly labels: readonly string[];
  readonly selected: BitSet;
  readonly kept: BitSet;
  readonly disputed?: BitSet;
  readonly tested?: number;
  readonly support?: number;
}

/** Null where there are too many to name. */
export function drawChips({
  labels,
  selected,
  kept,
  disputed,
  tested,
  support,
}: Values): Part | null {
  if (count(selected) > MOST_CHIPS) return null;
  const positions = members(selected);
  const names = shortened(
    positions.map((position) => labels[position]),
    CHIP.widestLabel,
  );
  let x = 0;
  const shapes = positions.flatMap((position, index): Shape[] => {
    const hole = followsHole(selected, position)
      ? [{ x, y: 4, width: CHIP.hole - CHIP.gap, height: CHIP.height - 8 }]
      : [];
    x += hole.length * CHIP.hole;
    const width = Math.max(CHIP.height, textWidth(names[index]) * CHIP.text + 10);
    const box = { x, y: 0, width, height: CHIP.height };
    x += width + CHIP.gap;
    const [isKept, isDisputed] = [kept, disputed].map((set) => set && has(set, position));
    const edge =
      position === tested
        ? TOKENS.ink
        : position === support
          ? TOKENS[namesColours(labels) ? 'ink-soft' : 'good']
          : isDisputed && TOKENS['mark-line'];
    return [
      ...(hole.length ? [hatching(hole, 4)] : []),
      filledBoxes([box], CHIP.height / 2, isDisputed ? TOKENS.mark : TOKENS.wash),
      ...(edge
        ? [borders([box], CHIP.height / 2, edge, { width: position === support ? 2.2 : 1.4 })]
        : []),
      textAt(
        labelRuns(names[index]),
        middleOfBox(box),
        CHIP.text,
        isKept ? TOKENS.ink : TOKENS['ink-soft'],
        'middle',
      ),
      ...(isKept
        ? []
        : [strike({ x: box.x + 3, y: 3, width: width - 6, height: CHIP.height - 6 })]),
    ];
  });
  return { width: Math.max(0, x - CHIP.gap), height: CHIP.height, shapes };
}

export function drawBar({ labels, selected, kept, disputed }: Values, width: number): Part {
  // Gaps narrower than a stroke could not be seen.
  const perStroke = Math.ceil(labels.length / MOST_STROKES);
  const strokes = Math.ceil(labels.length / perStroke);
  const step = (width - COUNT_WIDTH) / strokes;
  const along = (set: BitSet | undefined, y: number, height: number): Box[] => {
    const filled = new Set(set && members(set).map((position) => Math.floor(position / perStroke)));
    return stretches(strokes, (stroke) => filled.has(stroke))
      .filter(({ key }) => key)
      .map(({ start, length }) => ({ x: start * step, y, width: length * step, height }));
  };
  const tally = plain(`${formatCount(count(kept))} kept`);
  return {
    width,
    height: CHIP.height,
    shapes: [
      filledBoxes(along(selected, 10, 1.5), 0, TOKENS.bad),
      filledBoxes(along(kept, 5, 11), 0, tint(TOKENS['rule-strong'], 0.7)),
      filledBoxes(along(disputed, 18, 3), 0, TOKENS['mark-line']),
      textAt(tally, { x: width - COUNT_WIDTH + 6, y: CHIP.height / 2 }, 12, TOKENS['ink-soft']),
    ],
  };
}

export function drawValues(values: Values, width: number): Part {
  const chips = drawChips(values);
  return chips && chips.width <= width ? chips : drawBar(values, width);
}

const WIDEST_NAME = 7;

/** The names of some variables, each in room of one width. `words` are not set as symbols. */
export function drawNames(names: readonly string[], words?: ReadonlySet<string>): Part[] {
  const short = shortened(names, WIDEST_NAME);
  const width = Math.max(...short.map(textWidth)) * 14 + 10;
  return short.map((name) => ({
    width,
    height: CHIP.height,
    shapes: [
      textAt(
        words?.has(name) ? plain(name) : labelRuns(name),
        { x: 0, y: CHIP.height / 2 },
        14,
        TOKENS['ink-soft'],
      ),
    ],
  }));
}
