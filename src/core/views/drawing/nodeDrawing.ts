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
  // A lone node lights its links, and several light the links between them.
  const litLinks = links.filter(
    ({ ends }) => ends.filter((end) => lit.includes(end)).length >= (lit.length > 1 ? 2 : 1),
  );
  const curves = (own: typeof links, width: number, strength: number): Shape[] =>
    own.map(({ ends, points }) => {
      const colour = tint(coloursOf(nodes[ends[0]].look.hue).fill, strength);
      return { kind: 'curve', points, width, colour };
    });
  // Lit links are drawn again on top, so that the page need not rewrite the others.
  const edges = [
    ...curves(links, 1.3, lit.length ? UNLIT.link : linkStrength),
    ...curves(litLinks, 2, 1),
  ];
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
