import { InputError } from '../../problem/inputError.ts';
import type { OrderedMatrix } from '../../problem/orderedMatrix.ts';
import type { GraphDetail } from '../../theory/relation/zeroGraph.ts';
import { matrixVerdict } from '../../theory/verdict/matrixVerdict.ts';
import { phrase } from '../../basics/wording/phrase.ts';
import { drawChains } from './chainDrawing.ts';
import { placeChains } from './chainGeometry.ts';
import { chainsCaption, chainsSceneOf } from './chainScene.ts';
import { TOKENS } from './colours.ts';
import { finished, shapesAt, stacked, type Part } from './compose.ts';
import type { Drawing } from './drawing.ts';
import { placeGraph, type GraphGeometry } from './graphGeometry.ts';
import { detailFor } from './graphLayout.ts';
import { captionOf, censusOf, graphOf, looksOf } from './graphScene.ts';
import { drawNodes } from './nodeDrawing.ts';
import { paragraph } from './paragraph.ts';
import type { Scene } from './scene.ts';

const ROOM = { width: 520, height: 420, rem: 17 };
const CHAINS_HEIGHT = 620;

/** Crops to the nodes and the crests of the links. */
function cropped(geometry: GraphGeometry): Part {
  const crests = geometry.links.map(({ points: [from, control, to] }) => ({
    at: { x: (from.x + 2 * control.x + to.x) / 4, y: (from.y + 2 * control.y + to.y) / 4 },
    side: 4,
  }));
  const reach = (way: 'x' | 'y', sign: number): number =>
    [...geometry.nodes, ...crests].reduce(
      (most, { at, side }) => Math.max(most, sign * at[way] + side / 2),
      -Infinity,
    );
  const [x, y] = [reach('x', -1), reach('y', -1)];
  const shapes = shapesAt(drawNodes(geometry), { x, y });
  return { width: x + reach('x', 1), height: y + reach('y', 1), shapes };
}

const withCaption = (picture: Part, caption: string): Part =>
  stacked([picture, paragraph(phrase`${caption}`, ROOM.width, 12, TOKENS['ink-soft'])], 10, true);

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
  if (detail === 'chains') {
    const chains = chainsSceneOf(matrixVerdict(ordered.grid), scene);
    const picture = drawChains(placeChains(chains, { ...ROOM, height: CHAINS_HEIGHT }));
    const caption = chainsCaption(chains);
    return finished(`Chains of nested zeros. ${caption}`, withCaption(picture, caption));
  }
  const graph = graphOf(census, detail);
  const picture = cropped(placeGraph(graph, looksOf(graph, ordered, scene), ROOM));
  const caption = captionOf(census, detail);
  return finished(
    `Graph of zeros. ${caption}`,
    detail === 'zeros' ? picture : withCaption(picture, caption),
  );
}
