// Sets the labels of the graph of zeros in lines that fit a round node.
import { startsRightToLeft } from '../../basics/wording/direction.ts';
import { labelRuns, type TextRun } from './drawing.ts';
import type { NodeLook } from './graphScene.ts';
import { plain, runsWidth } from './shapes.ts';
import { labelShortener } from './shortLabels.ts';
import { textWidth } from './textWidth.ts';

/** In ems, as are all lengths here. */
export const NODE_LEADING = 1.15;
const WIDEST_PAIR = 3.2;
/** A label is not cut to less than this. */
const NARROWEST_LABEL = 2.4;
/** The height of the ink of two lines, whose corners must stay inside the node. */
const PAIR_HEIGHT = 1.9;

export interface NodeTexts {
  /** For each node, its lines from top to bottom. */
  readonly lines: readonly (readonly TextRun[][])[];
  /** That of the smallest circle that holds any of them. */
  readonly diameter: number;
}

/**
 * Short pairs read "a,1". Otherwise the row stands above the column, which is also the one order
 * that readers of either direction agree on. Labels too long for `diameter` are cut, with "…".
 */
export function nodeTexts(looks: readonly NodeLook[], diameter = Infinity): NodeTexts {
  const isStacked = looks.some(
    ({ labels }) =>
      labels.length > 1 &&
      (textWidth(labels.join(',')) > WIDEST_PAIR || labels.some(startsRightToLeft)),
  );
  const height = isStacked ? PAIR_HEIGHT : 0;
  const marks = looks.map(({ twins }): TextRun[] =>
    twins ? [{ text: `+${twins}`, style: 'sup' }] : [],
  );
  const room =
    Math.sqrt(Math.max(0, diameter ** 2 - height ** 2)) - Math.max(...marks.map(runsWidth));
  const shorteners = [0, 1].map((place) =>
    labelShortener(
      [...new Set(looks.flatMap(({ labels }) => labels[place] ?? []))],
      Math.max(NARROWEST_LABEL, room),
    ),
  );
  const lines = looks.map(({ labels }, node) => {
    const [first, ...rest] = labels.map((label, place) => labelRuns(shorteners[place](label)));
    return isStacked
      ? [first, ...rest]
      : [[...first, ...rest.flatMap((runs) => [...plain(','), ...runs]), ...marks[node]]];
  });
  return { lines, diameter: Math.hypot(Math.max(1.2, ...lines.flat().map(runsWidth)), height) };
}
