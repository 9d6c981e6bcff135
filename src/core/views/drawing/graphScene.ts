// The graph is built on value identities, so that reordering the matrix does not redraw it.
import type { BitMatrix } from '../../basics/bits/bitMatrix.ts';
import { labelsOf, type OrderedMatrix } from '../../problem/orderedMatrix.ts';
import { ascending } from '../../basics/numbers.ts';
import { byAxis, ROWS, type Block } from '../../basics/grid/axes.ts';
import { gridOf } from '../../basics/grid/grid.ts';
import { onSupportedValues } from '../../theory/relation/support.ts';
import {
  buildZeroGraph,
  takeZeroCensus,
  type GraphNode,
  type NodeDetail,
  type ZeroCensus,
  type ZeroGraph,
} from '../../theory/relation/zeroGraph.ts';
import { formatCount, LINE_NOUNS, plural } from '../../basics/wording/counts.ts';
import type { Point } from './drawing.ts';
import { layOutGraph, MOST_COMPONENTS, readableDetail } from './graphLayout.ts';
import type { Hue, Scene } from './scene.ts';

export const censusOf = (matrix: BitMatrix): ZeroCensus =>
  takeZeroCensus(onSupportedValues(gridOf(matrix)));

export interface LaidOutGraph extends ZeroGraph {
  readonly layout: readonly Point[];
}

export function graphOf(census: ZeroCensus, detail: NodeDetail): LaidOutGraph {
  const whole = buildZeroGraph(census, detail);
  const graph =
    detail === 'components' ? { ...whole, nodes: whole.nodes.slice(0, MOST_COMPONENTS) } : whole;
  return { ...graph, layout: layOutGraph(graph) };
}

export function captionOf(census: ZeroCensus, detail: NodeDetail): string {
  const { zeros, components } = census.nodeCounts;
  const tally = `${plural(zeros, 'zero')} in ${plural(components, 'component')}`;
  if (detail === 'zeros') return `${tally}. Zeros that share a row or a column are joined.`;
  const opening = readableDetail(census) === 'zeros' ? `${tally}.` : `${tally}: too many to draw.`;
  if (detail === 'classes')
    return `${opening} One node for each class of equal rows (round) or columns (square), joined by their 0s.`;
  return `${opening} One node for each component${components > MOST_COMPONENTS ? `; the first ${MOST_COMPONENTS} are shown` : ', with its size'}.`;
}

export interface NodeLook {
  /** The node's lines, as positions in the current order. */
  readonly lines: Block;
  readonly hue: Hue | null;
  /** What to write in the node: one label, or a row's and then a column's. */
  readonly labels: readonly string[];
  /** How many more lines are equal to the one that it names. */
  readonly twins: number;
  readonly description: string;
}

function wordsFor(
  { axis, zeroCount }: GraphNode,
  detail: NodeDetail,
  [rows, columns]: readonly string[][],
): Pick<NodeLook, 'labels' | 'twins' | 'description'> {
  if (detail === 'components') {
    const description = `${plural(zeroCount, 'zero')} on ${plural(rows.length, 'row')} and ${plural(columns.length, 'column')}`;
    return { labels: [formatCount(zeroCount)], twins: 0, description };
  }
  if (axis === undefined) {
    return {
      labels: [rows[0], columns[0]],
      twins: 0,
      description: `The zero at row ${rows[0]}, column ${columns[0]}`,
    };
  }
  const labels = [rows, columns][axis];
  if (labels.length === 1)
    return {
      labels,
      twins: 0,
      description: `The ${LINE_NOUNS[axis]} ${labels[0]}`,
    };
  const more = labels.length > 4 ? ` and ${formatCount(labels.length - 4)} more` : '';
  return {
    labels: [labels[0]],
    twins: labels.length - 1,
    description: `Equal ${LINE_NOUNS[axis]}s ${labels.slice(0, 4).join(', ')}${more}`,
  };
}

export function looksOf(
  { nodes, detail }: ZeroGraph,
  ordered: OrderedMatrix,
  scene: Scene,
): NodeLook[] {
  const positions = byAxis(
    (axis) => new Map(ordered.values[axis].map((value, position) => [value, position])),
  );
  const blocks = nodes.map((node) =>
    byAxis((axis) => ascending(node.lines[axis].map((value) => positions[axis].get(value) ?? 0))),
  );
  return blocks.map((lines, node) => ({
    lines,
    hue: scene.axes[ROWS].hues[lines[ROWS][0]],
    ...wordsFor(nodes[node], detail, labelsOf(ordered, lines)),
  }));
}
