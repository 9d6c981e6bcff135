// A search tree as plain data. The page reads it, so this file imports no engine.

/** `variable = position`, or for a refutation `variable ≠ position`. */
export interface Decision {
  readonly variable: number;
  readonly position: number;
  readonly isRefutation: boolean;
}

export const [BRANCH, FAILURE, SOLUTION] = [0, 1, 2];

/** Why a stronger method has no such node. `markAvoided` defines them; 0 is a node that it has. */
export const [FAILED_ABOVE, REFUTED, SETTLED] = [1, 2, 3];

export const MOST_KEPT_NODES = 100_000;

/**
 * The first nodes in the order visited, so a subtree is a run of nodes that starts with its root.
 * Each has the decision that leads to it; the root's variable and position are −1.
 */
export interface SearchTree {
  readonly size: number;
  /** −1 for the root. */
  readonly parents: Int32Array;
  readonly outcomes: Uint8Array;
  readonly variables: Int32Array;
  readonly positions: Int32Array;
  readonly refutations: Uint8Array;
}

export const blankTree = (size: number): SearchTree => ({
  size,
  parents: new Int32Array(size),
  outcomes: new Uint8Array(size),
  variables: new Int32Array(size),
  positions: new Int32Array(size),
  refutations: new Uint8Array(size),
});

export const decisionAt = (tree: SearchTree, node: number): Decision => ({
  variable: tree.variables[node],
  position: tree.positions[node],
  isRefutation: tree.refutations[node] === 1,
});

/** The decisions from the root down to a node. */
export function pathTo(tree: SearchTree, node: number): Decision[] {
  const path: Decision[] = [];
  for (let at = node; at > 0; at = tree.parents[at]) path.push(decisionAt(tree, at));
  return path.reverse();
}

/** For each node, the number of decisions above it. */
export function depthsOf({ size, parents }: SearchTree): Int32Array {
  const depths = new Int32Array(size);
  for (let node = 1; node < size; node++) depths[node] = depths[parents[node]] + 1;
  return depths;
}

/** Each time in between shows that many nodes. The start and the end show the whole trees. */
export const endOfRace = (race?: {
  readonly racers: readonly { readonly tree: SearchTree }[];
}): number => 1 + Math.max(0, ...(race?.racers.map(({ tree }) => tree.size) ?? []));

const COLUMNS = ['parents', 'outcomes', 'variables', 'positions', 'refutations'] as const;

export const areSameTree = (one: SearchTree, other: SearchTree): boolean =>
  one.size === other.size &&
  COLUMNS.every((column) => one[column].every((value, node) => value === other[column][node]));
