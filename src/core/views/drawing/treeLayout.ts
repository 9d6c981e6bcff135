// Places a tree on a grid: one column for each leaf that is drawn, and one row for each depth.
/** Every node comes after its parent, and the root's parent is −1. */
export type Parents = ArrayLike<number>;

export interface PlacedNode {
  readonly node: number;
  /** An index into the placed nodes; −1 for the root. */
  readonly parent: number;
  readonly column: number;
  readonly depth: number;
  /** The nodes that are folded away under it. */
  readonly hidden: number;
}

export interface TreeLayout {
  /** Each node is followed by its descendants. */
  readonly nodes: readonly PlacedNode[];
  readonly columns: number;
  readonly rows: number;
}

export interface Folding {
  /** For each node, the size of its subtree. */
  readonly sizes: Int32Array;
  readonly children: readonly (readonly number[] | undefined)[];
  /** Subtrees of up to this many nodes are folded; 1 folds nothing. */
  readonly limit: number;
}

export const MOST_DRAWN_NODES = 2000;

/** Folds the smallest subtrees first, until few enough nodes are left to draw. */
export function foldTree(parents: Parents, size: number, most = MOST_DRAWN_NODES): Folding {
  const sizes = new Int32Array(size).fill(1);
  const children: number[][] = [];
  for (let node = 1; node < size; node++) (children[parents[node]] ??= []).push(node);
  for (let node = size - 1; node > 0; node--) sizes[parents[node]] += sizes[node];
  const countDrawn = (limit: number): number =>
    sizes.reduce((sum, _, node) => sum + Number(!node || sizes[parents[node]] > limit), 0);
  let limit = 1;
  // Once a tree must be folded at all, a few hundred shapes say more than two thousand.
  if (size > most) while (countDrawn(limit) > most / 4) limit = Math.ceil(limit * 1.3);
  return { sizes, children, limit };
}

/** A parent stands midway over its first and last child. The nodes in `unfolded` show their children. */
export function layOutTree(
  { sizes, children, limit }: Folding,
  unfolded: ReadonlySet<number>,
): TreeLayout {
  const nodes: { -readonly [Key in keyof PlacedNode]: PlacedNode[Key] }[] = [];
  let [columns, rows] = [0, 0];
  // A search can be thousands of nodes deep, so this keeps a stack of its own.
  const stack = sizes.length ? [{ node: 0, parent: -1, depth: 0 }] : [];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { node, depth } = next;
    const isFolded = sizes[node] <= limit && !unfolded.has(node);
    const below = (!isFolded && children[node]) || [];
    const hidden = below.length ? 0 : sizes[node] - 1;
    const parent = nodes.push({ ...next, hidden, column: below.length ? NaN : columns++ }) - 1;
    rows = Math.max(rows, depth + 1);
    for (const child of below.toReversed()) stack.push({ node: child, parent, depth: depth + 1 });
  }
  const lastColumns: number[] = [];
  for (let index = nodes.length - 1; index >= 0; index--) {
    const placed = nodes[index];
    if (Number.isNaN(placed.column))
      placed.column = (nodes[index + 1].column + lastColumns[index]) / 2;
    if (placed.parent >= 0) lastColumns[placed.parent] ??= placed.column;
  }
  return { nodes, columns, rows };
}
