import { coloursOf, PAPER, tint, TOKENS } from './colours.ts';
import type { Part } from './compose.ts';
import { centredText, filledBoxes, grouped, type Shape } from './drawing.ts';
import type { GraphGeometry } from './graphGeometry.ts';
import { NODE_LEADING } from './nodeText.ts';
import { boxAround } from './shapes.ts';

/** The strength of what is not lit while something is. */
const UNLIT = { link: 0.14, node: 0.32 };

/** The graph of zeros. Each node is a target, by its index. */
export function drawNodes(
  { nodes, links, linkStrength, width, height }: GraphGeometry,
  lit: readonly number[] = [],
): Part {
  const edges = [false, true].flatMap((areLit) =>
    links.flatMap(({ ends, points }): Shape | [] => {
      // A lone node lights its links, and several light the links between them.
      const isLit = ends.filter((end) => lit.includes(end)).length >= (lit.length > 1 ? 2 : 1);
      if (isLit !== areLit) return [];
      const strength = isLit ? 1 : lit.length ? UNLIT.link : linkStrength;
      const colour = tint(coloursOf(nodes[ends[0]].look.hue).fill, strength);
      return { kind: 'curve', points, width: isLit ? 2 : 1.3, colour };
    }),
  );
  const discs = nodes.flatMap(({ at, side, isSquare, fontSize, text, look }, id) => {
    const { fill, onFill } = coloursOf(look.hue);
    const isLit = lit.includes(id);
    const isFaint = lit.length > 0 && !isLit;
    const plate = (margin: number, colour: string): Shape =>
      filledBoxes(
        [boxAround(at, side + 2 * margin)],
        side * (isSquare ? 0.18 : 0.5) + margin,
        colour,
      );
    const written = (fontSize ? text : []).map((runs, line) => {
      const y = at.y + (line - (text.length - 1) / 2) * NODE_LEADING * fontSize;
      return centredText(runs, { x: at.x, y }, fontSize, isFaint ? TOKENS.ink : onFill);
    });
    return grouped({ id, label: look.description, mark: 'node', data: { lit: isLit } }, [
      ...(isLit ? [plate(3.5, TOKENS.ink)] : []),
      plate(1.5, PAPER),
      plate(0, tint(fill, isFaint ? UNLIT.node : 1)),
      ...written,
    ]);
  });
  return { width, height, shapes: [...grouped({ mark: 'edges' }, edges), ...discs] };
}
