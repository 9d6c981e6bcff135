// What a picture of a search tree shows, with no pixels in it.
import type { Problem } from '../../problem/problem.ts';
import type { Racer } from '../../solving/search/race.ts';
import { BRANCH, FAILURE, SOLUTION } from '../../solving/search/tree.ts';
import { namesColours } from './colourNames.ts';
import type { Parents } from './treeLayout.ts';

/** A node that has not been visited is open. */
export type NodeKind = 'branch' | 'failure' | 'solution' | 'open';

export const NODE_WORDS: Record<NodeKind, string> = {
  branch: 'branches',
  failure: 'fails',
  solution: 'solution',
  open: 'not visited',
};

/** Every node comes after its parent. */
export interface DrawnTree {
  readonly size: number;
  readonly parents: Parents;
  kindOf(node: number): NodeKind;
  /** The decision that leads to a node, as a variable, a sign and a value. The root has only a name. */
  labelOf(node: number): readonly [string, string, string];
  /** Not zero for the nodes that a stronger method avoids. */
  readonly avoided?: ArrayLike<number> | null;
  /** Where values are colours, a node has none, which could contradict its label. */
  readonly isGrey?: boolean;
}

const KINDS: Record<number, NodeKind> = {
  [BRANCH]: 'branch',
  [FAILURE]: 'failure',
  [SOLUTION]: 'solution',
};

export const isOnColours = ({ variables }: Problem): boolean =>
  variables.some(({ labels }) => namesColours(labels));

export function drawnTree(problem: Problem, { tree, avoided }: Racer): DrawnTree {
  return {
    size: tree.size,
    parents: tree.parents,
    avoided,
    isGrey: isOnColours(problem),
    kindOf: (node) => KINDS[tree.outcomes[node]],
    labelOf(node) {
      if (!node) return ['The root', '', ''];
      const { name, labels, order } = problem.variables[tree.variables[node]];
      return [name, tree.refutations[node] ? '≠' : '=', labels[order[tree.positions[node]]]];
    },
  };
}

/** 1 for each node that has a solution below it, among the first `shown`. */
export function markSolving({ size, parents, kindOf }: DrawnTree, shown: number): Uint8Array {
  const marks = new Uint8Array(size);
  for (let node = Math.min(shown, size) - 1; node > 0; node--)
    if (marks[node] || kindOf(node) === 'solution') marks[parents[node]] = 1;
  return marks;
}

/** What a method has visited and found. With `shown`, only what its first nodes hold. */
export function countsAt(racer: Racer, shown = Infinity): Pick<Racer, 'nodes' | 'solutions'> {
  if (shown >= racer.nodes) return racer;
  const outcomes = racer.tree.outcomes.subarray(0, shown);
  return { nodes: shown, solutions: outcomes.filter((outcome) => outcome === SOLUTION).length };
}
