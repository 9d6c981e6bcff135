import type { Progress } from '../../problem/progress.ts';
import type { Method } from '../engine/methods.ts';
import { replay } from './replay.ts';
import type { Engine } from './search.ts';
import { decisionAt, FAILED_ABOVE, REFUTED, SETTLED, type SearchTree } from './tree.ts';

/**
 * The methods that always prune at least as much as each one, the strongest first. Forward checking
 * and BC are not comparable: only the first removes inner values, only the second looks further ahead.
 */
const STRONGER: Readonly<Record<Method, readonly Method[]>> = {
  bt: ['ac', 'own-order', 'rc', 'bc', 'fc'],
  fc: ['ac', 'own-order', 'rc'],
  bc: ['ac', 'own-order', 'rc'],
  rc: ['ac', 'own-order'],
  ac: [],
  'own-order': [],
};

/** The strongest of `rivals` that is stronger than `method`, or else AC; null if none can be stronger. */
export const strongerThan = (method: Method, rivals: readonly Method[]): Method | null =>
  STRONGER[method].find((other) => rivals.includes(other)) ?? STRONGER[method].at(0) ?? null;

/**
 * For each node of a weaker method's tree, why `stronger` has no such node when it is given the same
 * decisions, or 0 if it has one.
 *
 * - FAILED_ABOVE: it fails at an ancestor. The node at which it fails is visited, and so is not marked.
 * - REFUTED: its pruning has ruled out this decision, or one above. `x = a` is ruled out when a is
 *   gone, and `x ≠ a` when only a is left.
 * - SETTLED: its pruning has made the decision true, so it is in this state already. This spares the
 *   one node and not its subtree. A settled solution is not lost: it is found at an ancestor.
 *
 * So the two children of a two-way branch are both kept, or one is refuted and the other settled.
 * Backtracking and forward checking need no rule of their own, since they too branch only on values
 * that they have kept. With variables in the given order, the unmarked nodes are exactly the stronger
 * method's own tree. With the smallest domain first they need not be: left to itself it would choose
 * other variables, and its tree may be smaller or larger.
 */
export function markAvoided(tree: SearchTree, stronger: Engine, onProgress?: Progress): Uint8Array {
  const reasons = new Uint8Array(tree.size).fill(FAILED_ABOVE, 1);
  const enters = (node: number): boolean => {
    const { variable, position, isRefutation } = decisionAt(tree, node);
    const isKept = stronger.has(variable, position);
    if (isKept && stronger.size(variable) > 1) reasons[node] = 0;
    else reasons[node] = isKept === isRefutation ? REFUTED : SETTLED;
    return reasons[node] !== REFUTED;
  };
  replay(stronger, tree, { enters }, onProgress);
  for (let node = 1; node < tree.size; node++)
    if (reasons[tree.parents[node]] === REFUTED) reasons[node] = REFUTED;
  return reasons;
}
