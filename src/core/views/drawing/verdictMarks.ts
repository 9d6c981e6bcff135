// How a constraint's verdict looks in a network: the pen of its edges, and a round badge.
import type { VerdictKind } from '../../theory/verdict/verdict.ts';
import { VERDICT_LABELS } from '../../theory/verdict/words.ts';
import { PAPER, TOKENS } from './colours.ts';
import type { Part } from './compose.ts';
import type { Pen, Point, Shape } from './drawing.ts';
import { keyEntry, segment } from './room.ts';
import { disc, lines, plain } from './shapes.ts';

export const BADGE = 8.4;
export const NO_VERDICT = { colour: TOKENS['rule-strong'], width: 1.6 };

export const VERDICT_PENS: Record<VerdictKind, Pen & { colour: string }> = {
  equivalent: { colour: TOKENS.good, width: 2 },
  reorderable: { colour: TOKENS['hue-4'], width: 1.8, dash: [7, 4] },
  impossible: { colour: TOKENS.bad, width: 1.8, dash: [2, 3.5] },
  undecided: { ...NO_VERDICT, width: 1 },
  unsatisfiable: { ...NO_VERDICT, dash: [14, 3] },
};

/** The strokes of each sign, as points around its middle: a tick, two arrows, a cross, "?" and a bar. */
const SIGNS: Record<VerdictKind, readonly string[]> = {
  equivalent: ['-3.6,0.2 -1.2,2.6 3.6,-2.6'],
  reorderable: ['-3.8,-1.6 3.8,-1.6 1.6,-3.8', '3.8,1.6 -3.8,1.6 -1.6,3.8'],
  impossible: ['-2.8,-2.8 2.8,2.8', '2.8,-2.8 -2.8,2.8'],
  undecided: ['-2.3,-2.4 -1.2,-3.9 1.2,-3.9 2.3,-2.2 0,-0.2 0,1', '0,3.8 0,4'],
  unsatisfiable: ['-3.8,0 3.8,0'],
};

export function badgeShapes(kind: VerdictKind, at: Point): Shape[] {
  const strokes = SIGNS[kind].map((stroke) =>
    stroke.split(' ').map((pair) => {
      const [x, y] = pair.split(',').map(Number);
      return { x: at.x + x, y: at.y + y };
    }),
  );
  return [
    disc(at, BADGE, VERDICT_PENS[kind].colour),
    { kind: 'lines', lines: strokes, colour: PAPER, width: 1.6, isRound: true },
  ];
}

export function drawVerdictEntry(kind: VerdictKind): Part {
  const { colour, ...pen } = VERDICT_PENS[kind];
  const sample = [
    lines([segment(-24, 0, 8, 0)], colour, pen),
    ...badgeShapes(kind, { x: 15, y: 0 }),
  ];
  return keyEntry(sample, 48, plain(VERDICT_LABELS[kind]));
}
