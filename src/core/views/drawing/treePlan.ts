// Where the nodes of a tree go, on paper or in a room, and which labels fit between them.
import { clamp } from '../../basics/numbers.ts';
import { labelRuns, type Point, type TextRun } from './drawing.ts';
import { shortened } from './matrixLayout.ts';
import { TYPE, type Room } from './room.ts';
import { plain, runsWidth } from './shapes.ts';
import { foldTree, layOutTree, type PlacedNode, type TreeLayout } from './treeLayout.ts';
import type { DrawnTree } from './treeScene.ts';

/** How much of its decision stands above a node. */
type Form = 'whole' | 'value' | 'none';

export interface PlannedTree {
  readonly tree: DrawnTree;
  readonly layout: TreeLayout;
  /** For each placed node: its whole decision, its value alone, and its variable. */
  readonly labels: readonly Record<'whole' | 'value' | 'variable', TextRun[]>[];
  /** The width of a column that has room for each form. */
  readonly needs: Record<'whole' | 'value', number>;
}

export interface Spacing extends Room {
  readonly form: Form;
  readonly column: number;
  readonly row: number;
}

const MARGIN = 21;
const WIDEST_NAME = 7;
const ROW = { labelled: 34, easy: 48, most: 128 };
const WIDEST_COLUMN = 104;
const PAPER = { row: 54, mostLabelledRows: 30, height: 520, leastTree: 250, leastColumn: 26 };
/** The most width that all trees may take with each form. */
const PAPER_WIDTHS = { whole: 1000, value: 2400, valueOnSlide: 1400, none: 1000 };

/** A large tree is folded, except on the way to `revealed` and at the `opened` nodes. */
export function planTree(
  tree: DrawnTree,
  revealed: number | null = null,
  opened: readonly number[] = [],
  folding = foldTree(tree.parents, tree.size),
): PlannedTree {
  const unfolded = new Set(opened);
  for (let node = revealed ?? 0; node > 0; node = tree.parents[node])
    unfolded.add(tree.parents[node]);
  const layout = layOutTree(folding, unfolded);
  const decisions = layout.nodes.map(({ node }) => (node ? tree.labelOf(node) : ['', '', '']));
  const [names, values] = [0, 2].map((part) =>
    shortened(
      decisions.map((texts) => texts[part]),
      WIDEST_NAME,
    ).map(labelRuns),
  );
  const labels = decisions.map(([, sign], at) => ({
    whole: [...names[at], ...plain(` ${sign} `), ...values[at]],
    value: [...(sign === '≠' ? plain(sign) : []), ...values[at]],
    variable: names[at],
  }));
  const [whole, value] = (['whole', 'value'] as const).map(
    (form) => labels.reduce((most, own) => Math.max(most, runsWidth(own[form])), 0) * TYPE + 4,
  );
  return { tree, layout, labels, needs: { whole, value } };
}

export const pointOf = (
  { layout }: PlannedTree,
  { width, column, row }: Spacing,
  placed: PlacedNode,
): Point => ({
  x: width / 2 + (placed.column - (layout.columns - 1) / 2) * column,
  y: MARGIN + placed.depth * row,
});

const spaced = (
  { layout }: PlannedTree,
  form: Form,
  column: number,
  row: number,
  least: Room,
): Spacing => ({
  form,
  column,
  row,
  width: Math.max(least.width, layout.columns * column + MARGIN),
  height: Math.max(least.height, (layout.rows - 1) * row + 2 * MARGIN),
});

/** On paper the trees of a race share one scale, and take the room that their labels need. */
export function spacingOnPaper(
  plans: readonly PlannedTree[],
  isForSlide = false,
): (plan: PlannedTree) => Spacing {
  const most = { ...PAPER_WIDTHS, ...(isForSlide && { value: PAPER_WIDTHS.valueOnSlide }) };
  const columns = plans.reduce((sum, { layout }) => sum + layout.columns, 0);
  const rows = Math.max(...plans.map(({ layout }) => layout.rows));
  const needed = (form: 'whole' | 'value'): number =>
    Math.max(PAPER.leastColumn, ...plans.map(({ needs }) => needs[form] + 8));
  const form = (['whole', 'value'] as const).find(
    (own) => rows <= PAPER.mostLabelledRows && needed(own) * columns <= most[own],
  );
  const [column, row] = form
    ? [needed(form), PAPER.row]
    : [Math.min(PAPER.leastColumn, most.none / columns), Math.min(PAPER.row, PAPER.height / rows)];
  return (plan) => spaced(plan, form ?? 'none', column, row, { width: PAPER.leastTree, height: 0 });
}

const fitOf = ({ layout: { columns, rows } }: PlannedTree, { width, height }: Room): Point => ({
  x: Math.max(1, width - MARGIN) / columns,
  y: Math.max(1, height - 2 * MARGIN) / Math.max(1, rows - 1),
});

/** At this zoom every decision is written whole. */
export function mostZoomIn(plan: PlannedTree, room: Room): number {
  const fit = fitOf(plan, room);
  return Math.max(1, plan.needs.whole / fit.x, ROW.easy / fit.y);
}

/** At zoom 1 the whole tree fits the room. */
export function spacingIn(plan: PlannedTree, room: Room, zoom: number): Spacing {
  const [{ needs }, fit] = [plan, fitOf(plan, room)];
  const column = Math.min(fit.x * zoom, Math.max(needs.whole, Math.min(fit.x, WIDEST_COLUMN)));
  const row = Math.min(ROW.most, clamp(ROW.easy, fit.y, fit.y * zoom));
  const form = (['whole', 'value'] as const).find(
    (own) => row >= ROW.labelled && column >= needs[own] - 0.01,
  );
  return spaced(plan, form ?? 'none', column, row, room);
}
