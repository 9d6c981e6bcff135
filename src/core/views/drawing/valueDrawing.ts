// The values of one variable during a run: named in chips where they fit, and as a bar otherwise.
import {
  count,
  difference,
  first,
  has,
  members,
  NONE,
  type BitSet,
} from '../../basics/bits/bitSet.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import { namesColours } from './colourNames.ts';
import { tint, TOKENS } from './colours.ts';
import type { Part } from './compose.ts';
import { filledBoxes, grouped, labelRuns, type Box, type Shape } from './drawing.ts';
import { shortened, stretches } from './matrixLayout.ts';
import { borders, hatching, middleOfBox, plain, strike, textAt } from './shapes.ts';
import { textWidth } from './textWidth.ts';

export const CHIP = { height: 21, text: 13, gap: 2, hole: 9, widestLabel: 8 };
const MOST_CHIPS = 40;
const MOST_STROKES = 120;

export interface Values {
  readonly labels: readonly string[];
  readonly selected: BitSet;
  readonly kept: BitSet;
  readonly disputed?: BitSet;
  readonly tested?: number | null;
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
    const hole =
      index && positions[index - 1] < position - 1
        ? [{ x, y: 4, width: CHIP.hole - CHIP.gap, height: CHIP.height - 8 }]
        : [];
    x += hole.length * CHIP.hole;
    const width = Math.max(CHIP.height, textWidth(names[index]) * CHIP.text + 9);
    const box = { x, y: 0, width, height: CHIP.height };
    x += width + CHIP.gap;
    const [isKept, isDisputed] = [kept, disputed].map((set) => set && has(set, position));
    const edge =
      position === tested
        ? TOKENS.ink
        : position === support
          ? TOKENS[namesColours(labels) ? 'ink-soft' : 'good']
          : isDisputed && TOKENS['mark-line'];
    const label = `${labels[position]}${isKept ? '' : ' removed'}`;
    const data = { removed: !isKept, disputed: isDisputed };
    const chip = grouped({ mark: 'value', label, data }, [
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
    ]);
    return [...grouped({ mark: 'gap' }, [hatching(hole, 5)]), ...chip];
  });
  return { width: Math.max(0, x - CHIP.gap), height: CHIP.height, shapes };
}

export function drawBar({ labels, selected, kept, disputed }: Values, width: number): Part {
  // Gaps narrower than a stroke could not be seen.
  const perStroke = Math.ceil(labels.length / MOST_STROKES);
  const strokes = Math.ceil(labels.length / perStroke);
  const tallyOf = (values: number): string => `${formatCount(values)} kept`;
  const end = Math.max(0, width - textWidth(tallyOf(labels.length)) * CHIP.text - 6);
  const step = end / strokes;
  // The strokes of a few values stand apart, so that they can be counted.
  const gap = labels.length <= MOST_CHIPS ? step * 0.18 : 0;
  const along = (set: BitSet | undefined, y: number, height: number): Box[] => {
    const keyOf = (stroke: number): number => {
      const next = set ? first(set, stroke * perStroke) : NONE;
      return next === NONE || next >= (stroke + 1) * perStroke ? 0 : gap ? stroke + 1 : 1;
    };
    return stretches(strokes, keyOf)
      .filter(({ key }) => key)
      .map(({ start, length }) => ({ x: start * step, y, width: length * step - gap, height }));
  };
  const tally = tallyOf(count(kept));
  return {
    width,
    height: CHIP.height,
    shapes: grouped({ label: tally }, [
      filledBoxes(along(difference(selected, kept), 10, 1.5), 0, TOKENS.bad),
      filledBoxes(along(kept, 5, 11), 0, tint(TOKENS['rule-strong'], 0.7)),
      filledBoxes(along(disputed, 18, 3), 0, TOKENS['mark-line']),
      textAt(plain(tally), { x: end + 6, y: CHIP.height / 2 }, CHIP.text, TOKENS['ink-soft']),
    ]),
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
