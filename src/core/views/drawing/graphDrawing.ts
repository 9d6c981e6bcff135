import { InputError } from '../../problem/inputError.ts';
import type { OrderedMatrix } from '../../problem/orderedMatrix.ts';
import { COLUMNS } from '../../basics/grid/axes.ts';
import type { GraphDetail } from '../../theory/relation/zeroGraph.ts';
import { matrixVerdict } from '../../theory/verdict/matrixVerdict.ts';
import { drawChains } from './chainDrawing.ts';
import { chainsSceneOf } from './chainScene.ts';
import { coloursOf, tint, TOKENS } from './colours.ts';
import { centredText, filledBoxes, type Drawing, type Point, type Shape } from './drawing.ts';
import { placeGraph } from './graphGeometry.ts';
import { detailFor } from './graphLayout.ts';
import { captionOf, censusOf, graphOf, looksOf } from './graphScene.ts';
import { NODE_LEADING } from './nodeText.ts';
import type { Scene } from './scene.ts';

const ROOM = { width: 520, height: 420, rem: 17 };
const MARGIN = 8;
const CAPTION = { size: 11, leading: 15 };

/** The graph of zeros, as the Workbench shows it. A coarser graph says so in a caption. */
export function drawGraph(
  ordered: OrderedMatrix,
  scene: Scene,
  wanted: GraphDetail | null = null,
): Drawing {
  const census = censusOf(ordered.matrix);
  if (!census.nodeCounts.zeros)
    throw new InputError('The graph is empty: the supported values have no zero.');
  const detail = detailFor(census, wanted);
  if (detail === 'chains') return drawChains(chainsSceneOf(matrixVerdict(ordered.grid), scene));
  const graph = graphOf(census, detail);
  const looks = looksOf(graph, ordered, scene);
  const { nodes, curves, linkStrength } = placeGraph(graph, looks, ROOM);

  // Crops to the nodes and the crests of the links.
  const crests = curves.map(([from, control, to]) => ({
    at: { x: (from.x + 2 * control.x + to.x) / 4, y: (from.y + 2 * control.y + to.y) / 4 },
    side: 4,
  }));
  const reach = (side: 'x' | 'y', sign: number): number =>
    [...nodes, ...crests].reduce(
      (most, node) => Math.max(most, sign * node.at[side] + node.side / 2),
      -Infinity,
    ) + MARGIN;
  const description = captionOf(census, graph.detail);
  const caption = graph.detail === 'zeros' ? [] : description.split(/(?<=\.) /);
  const inner = { width: reach('x', 1) + reach('x', -1), height: reach('y', 1) + reach('y', -1) };
  const width = Math.ceil(Math.max(inner.width, caption.length ? ROOM.width : 0));
  const shift = { x: reach('x', -1) + (width - inner.width) / 2, y: reach('y', -1) };
  const moved = ({ x, y }: Point): Point => ({ x: x + shift.x, y: y + shift.y });

  const links = curves.map(([from, control, to], index): Shape => ({
    kind: 'curve',
    points: [moved(from), moved(control), moved(to)],
    width: 1.3,
    colour: tint(coloursOf(looks[graph.links[index][0]].hue).fill, linkStrength),
  }));
  const discs = nodes.flatMap(({ at, side, fontSize, text }, index): Shape[] => {
    const { fill, onFill } = coloursOf(looks[index].hue);
    const box = { ...moved({ x: at.x - side / 2, y: at.y - side / 2 }), width: side, height: side };
    const disc = filledBoxes(
      [box],
      side * (graph.nodes[index].axis === COLUMNS ? 0.18 : 0.5),
      fill,
    );
    const written = text.map((runs, line) => {
      const y = at.y + (line - (text.length - 1) / 2) * NODE_LEADING * fontSize;
      return centredText(runs, moved({ x: at.x, y }), fontSize, onFill);
    });
    return fontSize ? [disc, ...written] : [disc];
  });
  const lines = caption.map((text, index) => {
    const at = { x: width / 2, y: inner.height + (index + 0.6) * CAPTION.leading };
    return centredText([{ text, style: 'plain' }], at, CAPTION.size, TOKENS['ink-soft']);
  });
  const height = Math.ceil(
    inner.height + (caption.length && caption.length * CAPTION.leading + MARGIN),
  );
  return {
    description: `Graph of zeros. ${description}`,
    width,
    height,
    shapes: [...links, ...discs, ...lines],
  };
}
