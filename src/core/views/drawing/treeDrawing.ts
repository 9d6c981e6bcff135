// One search tree, labelled with its decisions wherever there is room.
import { clamp } from '../../basics/numbers.ts';
import { PAPER, TOKENS } from './colours.ts';
import { sideBySide, type Part } from './compose.ts';
import { filledBoxes, type Point, type Shape } from './drawing.ts';
import { keyEntry, TYPE } from './room.ts';
import { borders, boxAround, lines, plain, polygon, ring, runsWidth, textAt } from './shapes.ts';
import type { PlacedNode } from './treeLayout.ts';
import { pointOf, type PlannedTree, type Spacing } from './treePlan.ts';
import { markSolving, NODE_WORDS, type NodeKind } from './treeScene.ts';

const COLOURS = {
  branch: TOKENS['hue-0'],
  failure: TOKENS.bad,
  solution: TOKENS.good,
  open: PAPER,
};
const DIAMOND = [
  [0, -1.3],
  [1.3, 0],
  [0, 1.3],
  [-1.3, 0],
];
const TRIANGLE = [
  [0, -1],
  [1.1, 2.2],
  [-1.1, 2.2],
];

/** The shapes of CP-Profiler: circles branch, squares fail, diamonds solve and triangles fold. */
function nodeShapes(
  kind: NodeKind,
  isFolded: boolean,
  points: readonly Point[],
  radius: number,
  isGrey = false,
): Shape[] {
  const colour = isGrey && kind !== 'open' ? TOKENS['ink-soft'] : COLOURS[kind];
  if (isFolded || kind === 'solution') {
    const corners = (isFolded ? TRIANGLE : DIAMOND).map(([x, y]) => ({
      x: x * radius,
      y: y * radius,
    }));
    return points.map((at) => polygon(at, corners, colour));
  }
  const boxes = points.map((at) => boxAround(at, radius * (kind === 'failure' ? 1.76 : 2)));
  return [
    filledBoxes(boxes, kind === 'failure' ? 0 : radius, colour),
    ...(kind === 'open' ? [borders(boxes, radius, TOKENS['rule-strong'], { width: 1.5 })] : []),
  ];
}

export function drawTreeKey(isGrey = false, hasFolds = false): Part {
  const entries = (['branch', 'failure', 'solution'] as const).map((kind) =>
    keyEntry(nodeShapes(kind, false, [{ x: 0, y: 0 }], 5, isGrey), 14, plain(NODE_WORDS[kind])),
  );
  const fold = nodeShapes('failure', true, [{ x: 0, y: -3 }], 4.5, isGrey);
  return sideBySide([...entries, hasFolds && keyEntry(fold, 14, plain('folded subtree'))], 12);
}

/**
 * The tree's first `shown` nodes. Its edges are all drawn, but only the nodes that are `inView`.
 * The function that it returns marks a current node, and keeps all other shapes as they are.
 */
export function drawTree(
  plan: PlannedTree,
  spacing: Spacing,
  shown: number,
  inView: (at: Point) => boolean = () => true,
): (current: number | null) => Part {
  const {
    tree,
    layout: { nodes },
    labels,
  } = plan;
  const { form, column, row, width, height } = spacing;
  const radius = clamp(Math.min(column * 0.34, row * 0.18), 1.2, 9.5);
  const points = nodes.map((placed) => pointOf(plan, spacing, placed));
  const grown = [...nodes.keys()].filter((at) => nodes[at].node < shown);
  const visible = grown.filter((at) => inView(points[at]));
  const edges = (isWanted: (node: number) => unknown): Point[][] =>
    grown
      .filter((at) => at && isWanted(nodes[at].node))
      .map((at) => [points[nodes[at].parent], points[at]]);
  // A folded subtree is drawn as a solution if it holds one.
  const solving = nodes.length < tree.size ? markSolving(tree, shown) : [];
  const kindOf = ({ node, hidden }: PlacedNode): NodeKind =>
    !hidden ? tree.kindOf(node) : solving[node] ? 'solution' : 'failure';

  const decisionsOf = (some: readonly number[]): Shape[] => {
    const written = some.filter(Boolean).map((at) => {
      const runs = labels[at][form === 'value' ? form : 'whole'];
      const half = (runsWidth(runs) * TYPE) / 2;
      const above = {
        x: clamp(points[at].x, half, width - half),
        y: points[at].y - radius * 1.35 - 10,
      };
      return {
        text: textAt(runs, above, TYPE, TOKENS.ink, 'middle'),
        box: boxAround(above, 2 * half, TYPE),
      };
    });
    return [
      filledBoxes(
        written.map(({ box }) => box),
        3,
        PAPER,
      ),
      ...written.map(({ text }) => text),
    ];
  };
  // Where children show only their values, their variable stands beside the parent, if it fits there.
  const variables = (form === 'value' ? visible : []).flatMap((at) => {
    if (nodes[at + 1]?.parent !== at || nodes[at + 1].node >= shown) return [];
    const [{ x, y }, { variable }] = [points[at], labels[at + 1]];
    const next = points.find((other, index) => index > at && other.y === y);
    const end = x + radius + 4 + runsWidth(variable) * TYPE;
    if (next && end > next.x - 1.4 * radius) return [];
    const [side, anchor] = end > width ? ([-1, 'end'] as const) : ([1, 'start'] as const);
    return textAt(variable, { x: x + side * (radius + 4), y }, TYPE, TOKENS['ink-soft'], anchor);
  });
  const marks = (Object.keys(COLOURS) as NodeKind[]).flatMap((kind) =>
    [false, true].flatMap((isFolded) => {
      const own = visible.filter(
        (at) => nodes[at].hidden > 0 === isFolded && kindOf(nodes[at]) === kind,
      );
      return own.length
        ? nodeShapes(
            kind,
            isFolded,
            own.map((at) => points[at]),
            radius,
            tree.isGrey,
          )
        : [];
    }),
  );
  const under: Shape[] = [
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
  ];
  const over = [...marks, ...decisionsOf(form === 'none' ? [] : visible), ...variables];

  return (current) => {
    const path = new Set<number>();
    for (let node = current ?? -1; node >= 0; node = tree.parents[node]) path.add(node);
    // A node inside a folded subtree is shown by the triangle that holds it.
    const ringed = grown.filter((at) => path.has(nodes[at].node)).slice(-1);
    const shapes = [
      ...under,
      lines(
        edges((node) => path.has(node)),
        TOKENS.ink,
        { width: 2 },
      ),
      ...over,
      ...ringed.map((at) =>
        ring(points[at], Math.max(6, radius * 1.35 + 3), TOKENS.ink, { width: 2 }),
      ),
      ...decisionsOf(form === 'none' ? ringed : []),
    ];
    return { width, height, shapes };
  };
}
