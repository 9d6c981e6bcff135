// Recording a tree, and going through its decisions again with another engine.
import { NONE } from '../../basics/bits/bitSet.ts';
import type { Progress } from '../../problem/progress.ts';
import type { Engine } from '../engine/engine.ts';
import type { TimedSearch } from './timedSearch.ts';
import {
  blankTree,
  BRANCH,
  decisionAt,
  FAILURE,
  MOST_KEPT_NODES,
  SOLUTION,
  type Decision,
  type SearchTree,
} from './tree.ts';

const OUTCOMES = { branches: BRANCH, fails: FAILURE, solution: SOLUTION };

/** Runs a search that has been run before once more, as far as its nodes are kept. */
export function recordTree(timed: TimedSearch, onProgress?: Progress): SearchTree {
  const { search } = timed;
  const tree = blankTree(Math.min(search.nodes, MOST_KEPT_NODES));
  timed.restart();
  search.onNode = ({ index, parent, decision, outcome }) => {
    tree.parents[index] = parent;
    tree.outcomes[index] = OUTCOMES[outcome];
    tree.variables[index] = decision?.variable ?? NONE;
    tree.positions[index] = decision?.position ?? NONE;
    tree.refutations[index] = Number(decision?.kind === 'remove');
  };
  while (search.nodes < tree.size && timed.advance(tree.size - search.nodes))
    onProgress?.(search.nodes / tree.size);
  search.onNode = undefined;
  return tree;
}

/** Without propagating. */
export function decide(engine: Engine, { variable, position, isRefutation }: Decision): void {
  if (isRefutation) engine.remove(variable, position);
  else engine.assign(variable, position);
}

interface Visitor {
  /** Asked of each node but the root, while the engine stands at its parent. */
  enters(node: number): boolean;
  /** Hears of each entered node that the engine survives, while it stands there. */
  onAlive?(node: number): void;
}

const NODES_PER_REPORT = 64;

/** Takes an engine through a tree, leaving out what is below a node that fails or is not entered. */
export function replay(
  engine: Engine,
  tree: SearchTree,
  visitor: Visitor,
  onProgress?: Progress,
): void {
  const marks = new Int32Array(tree.size).fill(NONE);
  let entered = 0;
  engine.reset();
  for (let node = 0; node < tree.size; node++) {
    if (node > 0) {
      const mark = marks[tree.parents[node]];
      if (mark === NONE) continue;
      engine.restore(mark);
      if (!visitor.enters(node)) continue;
      decide(engine, decisionAt(tree, node));
    }
    if (entered++ % NODES_PER_REPORT === 0) onProgress?.(node / tree.size);
    if (!engine.propagate()) continue;
    marks[node] = engine.mark();
    visitor.onAlive?.(node);
  }
}
