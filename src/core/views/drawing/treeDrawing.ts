// One search tree, labelled with its decisions wherever there is room.
import type { Problem } from '../../problem/problem.ts';
import type { Racer } from '../../solving/search/race.ts';
import { METHOD_NAMES } from '../../solving/search/words.ts';
import { plural } from '../../basics/wording/counts.ts';
import { phrase, strong } from '../../basics/wording/phrase.ts';
import { PAPER, TOKENS } from './colours.ts';
import { stacked, type Part } from './compose.ts';
import { clamp } from '../../basics/numbers.ts';
import { filledBoxes, labelRuns, type Point, type Shape, type TextRun } from './drawing.ts';
import { shortened } from './matrixLayout.ts';
import { phraseRuns } from './paragraph.ts';
import { boxAround, disc, lines, plain, polygon, ring, runsWidth, textAt } from './shapes.ts';
import { foldTree, layOutTree, type PlacedNode, type TreeLayout } from './treeLayout.ts';
import {
  countsAt,
  drawnTree,
  markSolving,
  nodeCorners,
  type DrawnTree,
  type NodeKind,
} from './treeScene.ts';

const TEXT = 12.5;
/** The most width that all trees may take with full decisions, with values alone, and with no labels. */
const WIDTHS = { page: [1000, 2400, 1000], slide: [1000, 1400, 1000] };
const SIZES = {
  row: 54,
  mostLabelledRows: 30,
  unlabelledHeight: 520,
  leastTree: 250,
  margin: 22,
  widestName: 7,
};
const COLOURS = {
  branch: TOKENS['hue-0'],
  failure: TOKENS.bad,
  solution: TOKENS.good,
  open: PAPER,
};

export interface PlannedTree {
  readonly racer: Racer;
  readonly tree: DrawnTree;
  readonly layout: TreeLayout;
  /** For each placed node: its whole decision, its value alone, and its variable. */
  readonly labels: readonly (readonly TextRun[][])[];
}

interface Spacing {
  /** An index into a node's labels, or 2 for none. */
  readonly form: number;
  readonly column: number;
  readonly row: number;
}

export function planTree(problem: Problem, racer: Racer, revealed: number | null): PlannedTree {
  const tree = drawnTree(problem, racer);
  const unfolded = new Set<number>();
  for (let node = revealed ?? 0; node > 0; node = tree.parents[node])
    unfolded.add(tree.parents[node]);
  const layout = layOutTree(foldTree(tree.parents, tree.size), unfolded);
  const decisions = layout.nodes.slice(1).map(({ node }) => {
    const { name, labels, order } = problem.variables[racer.tree.variables[node]];
    return [name, labels[order[racer.tree.positions[node]]]];
  });
  const [names, values] = [0, 1].map((part) =>
    shortened(
      decisions.map((texts) => texts[part]),
      SIZES.widestName,
    ).map(labelRuns),
  );
  const labels = layout.nodes.slice(1).map(({ node }, at) => {
    const isRefutation = racer.tree.refutations[node];
    return [
      [...names[at], ...plain(isRefutation ? ' ≠ ' : ' = '), ...values[at]],
      [...(isRefutation ? plain('≠') : []), ...values[at]],
      names[at],
    ];
  });
  return { racer, tree, layout, labels: [[[], [], []], ...labels] };
}

export function spacingOf(plans: readonly PlannedTree[], isForSlide = false): Spacing {
  const widths = isForSlide ? WIDTHS.slide : WIDTHS.page;
  const columns = plans.reduce((sum, { layout }) => sum + layout.columns, 0);
  const rows = Math.max(...plans.map(({ layout }) => layout.rows));
  const needed = [0, 1].map((form) =>
    Math.max(
      form ? 26 : 56,
      ...plans.flatMap(({ labels }) => labels.map((forms) => runsWidth(forms[form]) * TEXT + 8)),
    ),
  );
  const form =
    rows > SIZES.mostLabelledRows
      ? -1
      : needed.findIndex((column, at) => column * columns <= widths[at]);
  if (form >= 0) return { form, column: needed[form], row: SIZES.row };
  return {
    form: 2,
    column: Math.min(26, widths[2] / columns),
    row: Math.min(SIZES.row, SIZES.unlabelledHeight / rows),
  };
}

export function nodeShape(
  { isGrey }: DrawnTree,
  kind: NodeKind,
  isFolded: boolean,
  at: Point,
  radius: number,
): Shape {
  const colour = isGrey ? TOKENS['ink-soft'] : COLOURS[kind];
  const corners = nodeCorners(isFolded ? 'folded' : kind, radius);
  return corners ? polygon(at, corners, colour) : disc(at, radius, colour);
}

export function drawTree(
  { racer, tree, layout, labels }: PlannedTree,
  { form, column, row }: Spacing,
  shown: number,
  current: number | null,
): Part {
  const { nodes, columns, rows } = layout;
  const radius = clamp(Math.min(column * 0.34, row * 0.18), 1.2, 8);
  const width = Math.max(SIZES.leastTree, columns * column + (form === 1 ? 2 * SIZES.margin : 0));
  const pointOf = (placed: PlacedNode): Point => ({
    x: width / 2 + (placed.column - (columns - 1) / 2) * column,
    y: SIZES.margin + placed.depth * row,
  });
  const grown = nodes.filter(({ node }) => node < shown);
  const edges = (isWanted: (node: number) => unknown): Point[][] =>
    grown
      .filter(({ parent, node }) => parent >= 0 && isWanted(node))
      .map((placed) => [pointOf(nodes[placed.parent]), pointOf(placed)]);
  const path = new Set<number>();
  for (let node = current ?? -1; node >= 0; node = tree.parents[node]) path.add(node);
  // A node inside a folded subtree is shown by the triangle that holds it.
  const ringed = grown.findLast(({ node }) => path.has(node));
  const solving = markSolving(tree, shown);
  const texts = nodes.flatMap((placed, at): Shape[] => {
    if (placed.node >= shown || form > 1) return [];
    const { x, y } = pointOf(placed);
    const above = { x, y: y - radius * 1.35 - 11 };
    const runs = labels[at][form];
    const branches = form === 1 && nodes[at + 1]?.parent === at && nodes[at + 1].node < shown;
    return [
      ...(at
        ? [
            filledBoxes([boxAround(above, runsWidth(runs) * TEXT + 2, TEXT + 1)], 3, PAPER),
            textAt(runs, above, TEXT, TOKENS.ink, 'middle'),
          ]
        : []),
      ...(branches
        ? [textAt(labels[at + 1][2], { x: x + radius + 5, y: y - 1 }, TEXT - 1, TOKENS['ink-soft'])]
        : []),
    ];
  });
  const shapes: Shape[] = [
    {
      kind: 'lines',
      lines: edges((node) => tree.avoided?.[node]),
      colour: TOKENS.mark,
      width: Math.max(4, 3.2 * radius),
      isRound: true,
    },
    lines(
      edges(() => true),
      TOKENS['rule-strong'],
      { width: clamp(radius / 4, 0.5, 1.3) },
    ),
    lines(
      edges((node) => path.has(node)),
      TOKENS.ink,
      { width: 2 },
    ),
    ...texts,
    ...grown.map((placed) => {
      const { node, hidden } = placed;
      const kind = !hidden ? tree.kindOf(node) : solving[node] ? 'solution' : 'failure';
      return nodeShape(tree, kind, hidden > 0, pointOf(placed), radius);
    }),
    ...(ringed
      ? [ring(pointOf(ringed), Math.max(6, radius * 1.35 + 3), TOKENS.ink, { width: 2 })]
      : []),
  ];
  const counts = countsAt(racer, shown);
  const name = strong(phrase`${METHOD_NAMES[racer.method]}`);
  const heading = phrase`${name} ${plural(counts.nodes, 'node')}, ${plural(counts.solutions, 'solution')}`;
  const title = {
    width,
    height: 20,
    shapes: [textAt(phraseRuns(heading), { x: width / 2, y: 10 }, 14, TOKENS.ink, 'middle')],
  };
  return stacked([title, { width, height: (rows - 1) * row + 2 * SIZES.margin, shapes }], 0);
}
