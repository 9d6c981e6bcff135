import { OUTSIDE_STRENGTH, placeChains, type Bar } from './chainGeometry.ts';
import { chainsCaption, type ChainsScene } from './chainScene.ts';
import { coloursOf, PAPER, tint, TOKENS } from './colours.ts';
import {
  centredText,
  filledBoxes,
  labelRuns,
  type Box,
  type Drawing,
  type Shape,
} from './drawing.ts';

const ROOM = { width: 520, height: 620, rem: 17 };
const MARGIN = 8;
const CAPTION = { size: 11, leading: 15 };

/** The chains of nested zero sets, as the Workbench shows them, with their caption. */
export function drawChains(scene: ChainsScene): Drawing {
  const { bars, texts, links, dots, height } = placeChains(scene, ROOM);
  const description = chainsCaption(scene);
  const caption = description.split(/(?<=\.) /);
  const shapes: Shape[] = [
    filledBoxes(
      bars.map(({ track }) => track),
      0,
      TOKENS.one,
    ),
    ...chainFills(bars),
    filledBoxes(
      bars.flatMap(({ faults }) => faults),
      0,
      TOKENS.bad,
    ),
    filledBoxes(dots, 0, PAPER),
    ...links.map((points): Shape => ({ kind: 'curve', points, width: 1.5, colour: TOKENS.bad })),
    ...texts.map(({ tone, ...text }): Shape => ({ ...text, kind: 'text', colour: TOKENS[tone] })),
    ...caption.map((text, index) => {
      const at = { x: ROOM.width / 2, y: height + MARGIN + (index + 0.6) * CAPTION.leading };
      return centredText(labelRuns(text), at, CAPTION.size, TOKENS['ink-soft']);
    }),
  ];
  return {
    description: `Chains of nested zeros. ${description}`,
    width: ROOM.width,
    height: Math.ceil(height + caption.length * CAPTION.leading + 2 * MARGIN),
    shapes: shapes.filter((shape) => shape.kind !== 'boxes' || shape.boxes.length),
  };
}

/** The bars of one colour are one shape, so that no seams show between thin ones. */
function chainFills(bars: readonly Bar[]): Shape[] {
  const fills = new Map<string, Box[]>();
  for (const { hue, role, zeros } of bars) {
    const colour = tint(coloursOf(hue).fill, role === 'outside' ? OUTSIDE_STRENGTH : 1);
    fills.set(colour, [...(fills.get(colour) ?? []), ...zeros]);
  }
  return [...fills].map(([colour, boxes]) => filledBoxes(boxes, 0, colour));
}
