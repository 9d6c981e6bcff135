import type { Bar, ChainGeometry } from './chainGeometry.ts';
import { coloursOf, PAPER, tint, TOKENS } from './colours.ts';
import type { Part } from './compose.ts';
import { filledBoxes, grouped, hitArea, type Box, type Shape } from './drawing.ts';
import { borders, boxAround, middleOfBox } from './shapes.ts';

/** The rows outside a chain are drawn with this share of their colour. */
const OUTSIDE_STRENGTH = 0.35;

/** The chains of nested zero sets. Each bar is a target, by its index. */
export function drawChains(
  { bars, texts, links, width, height }: ChainGeometry,
  isLit: (bar: Bar) => boolean = () => false,
): Part {
  // The bars of one colour are one shape, so that no seams show between thin ones.
  const fills = new Map<string, Box[]>([[TOKENS.one, bars.map(({ track }) => track)]]);
  for (const { hue, role, zeros } of bars) {
    const colour = tint(coloursOf(hue).fill, role === 'outside' ? OUTSIDE_STRENGTH : 1);
    fills.set(colour, [...(fills.get(colour) ?? []), ...zeros]);
  }
  const faults = bars.flatMap((bar) => bar.faults);
  // A dot marks each fault, so that colour is not its only sign.
  const dots = faults.map((box) => boxAround(middleOfBox(box), Math.min(4, box.width * 0.6)));
  const targets = bars.flatMap((bar, id) => {
    const data = { role: bar.role, lit: isLit(bar) };
    return grouped({ id, label: bar.description, mark: 'bar', data }, [
      hitArea(bar.area),
      borders(data.lit ? [bar.area] : [], Math.min(3, bar.area.height / 2), TOKENS.ink, {
        width: 1.5,
      }),
    ]);
  });
  const shapes = [
    ...[...fills].map(([colour, boxes]) => filledBoxes(boxes, 0, colour)),
    filledBoxes(faults, 0, TOKENS.bad),
    filledBoxes(dots, 0, PAPER),
    ...links.map((points): Shape => ({ kind: 'curve', points, width: 1.5, colour: TOKENS.bad })),
    ...texts,
    ...targets,
  ];
  return { width, height, shapes };
}
