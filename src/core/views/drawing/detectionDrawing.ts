// The shares of the constraints on which BC prunes like AC, against the depth in a search tree.
import { range } from '../../basics/numbers.ts';
import type { Race } from '../../solving/search/race.ts';
import { pathTo } from '../../solving/search/tree.ts';
import { TOKENS } from './colours.ts';
import { stacked, type Part } from './compose.ts';
import type { Point } from './drawing.ts';
import { stretches } from './matrixLayout.ts';
import { keyEntry, segment, TYPE, wrapped, type Room } from './room.ts';
import { disc, lines, plain, textAt } from './shapes.ts';

const CURVES = [
  {
    shares: 'classShares',
    name: 'BC prunes like AC',
    colour: TOKENS['hue-0'],
    pen: { width: 2.5 },
  },
  {
    shares: 'orderableShares',
    name: 'would do so in some order',
    colour: TOKENS['hue-1'],
    pen: { width: 2.5, dash: [7, 4] },
  },
  {
    shares: 'openShares',
    name: 'still have two variables to decide',
    colour: TOKENS['rule-strong'],
    pen: { width: 1.5, dash: [2, 4] },
  },
] as const;
const MARGINS = { left: 46, right: 16, top: 12, bottom: 40 };
const MOST = { dots: 40, ticks: 8 };

/** `racer` is an index into the race. The depth of its `node` is marked. */
export function drawDetection(
  { racers }: Race,
  racer = 0,
  node: number | null = null,
  { width, height }: Room = { width: 600, height: 340 },
): Part {
  const own = racers[racer];
  const key = wrapped(
    CURVES.map(({ name, colour, pen }) =>
      keyEntry([lines([segment(-12, 0, 12, 0)], colour, pen)], 24, plain(name)),
    ),
    width,
    14,
  );
  const deepest = Math.max(1, own.classShares.length - 1);
  const bottom = height - key.height - MARGINS.bottom;
  const at = (depth: number, share: number): Point => ({
    x: MARGINS.left + (depth / deepest) * (width - MARGINS.left - MARGINS.right),
    y: bottom - share * (bottom - MARGINS.top),
  });
  // A depth at which every node fails has no share, and breaks the curve.
  const curveOf = (shares: readonly number[]): Point[][] =>
    stretches(shares.length, (depth) => Number.isFinite(shares[depth]))
      .filter(({ key: isKnown }) => isKnown)
      .map(({ start, length }) => range(length).map((by) => at(start + by, shares[start + by])));
  const levels = bottom > 7 * TYPE ? [0, 0.25, 0.5, 0.75, 1] : [0, 1];
  const stride = Math.ceil(deepest / Math.min(MOST.ticks, width / 60));
  const marked = node === null ? [] : [pathTo(own.tree, node).length];
  const soft = TOKENS['ink-soft'];
  const under = (text: string, depth: number, drop: number): ReturnType<typeof textAt> =>
    textAt(plain(text), { x: at(depth, 0).x, y: bottom + drop }, TYPE, soft, 'middle');
  const shapes = [
    lines(
      levels.map((share) => [at(0, share), at(deepest, share)]),
      TOKENS.rule,
      { width: 1 },
    ),
    ...levels.map((share) =>
      textAt(
        plain(`${100 * share}%`),
        { x: MARGINS.left - 8, y: at(0, share).y },
        TYPE,
        soft,
        'end',
      ),
    ),
    ...range(Math.floor(deepest / stride) + 1).map((tick) =>
      under(`${tick * stride}`, tick * stride, 14),
    ),
    under('depth: the number of decisions made', deepest / 2, 31),
    lines(
      marked.filter((depth) => depth <= deepest).map((depth) => [at(depth, 0), at(depth, 1)]),
      soft,
      { width: 1, dash: [2, 3] },
    ),
    ...CURVES.toReversed().map(({ shares, colour, pen }) =>
      lines(curveOf(own[shares]), colour, pen),
    ),
    ...(deepest > MOST.dots ? [] : curveOf(own.classShares).flat()).map((point) =>
      disc(point, 4, CURVES[0].colour),
    ),
  ];
  return stacked([key, { width, height: height - key.height, shapes }], 0);
}
