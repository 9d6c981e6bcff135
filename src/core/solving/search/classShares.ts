import type { BitSet } from '../../basics/bits/bitSet.ts';
import type { Arranged } from '../../problem/network/network.ts';
import type { Progress } from '../../problem/progress.ts';
import type { Engine } from '../engine/engine.ts';
import { seededRandom, shuffled } from '../../basics/random/random.ts';
import { range } from '../../basics/numbers.ts';
import { CLOSED, IN_CLASS, ORDERABLE, OUTSIDE, type Detector } from './detection.ts';
import { replay } from './replay.ts';
import { depthsOf, FAILURE, type SearchTree } from './tree.ts';

/**
 * By depth, the mean share of the constraints over the unfailed nodes there, solutions included. The
 * lists end at the deepest such node that was looked at, and are empty without constraints.
 */
export interface ClassShares {
  /** In the class on the domains left, in the current order; see `Detector`. */
  readonly classShares: readonly number[];
  /** In the class in some order, perhaps the current one. */
  readonly orderableShares: readonly number[];
  /**
   * With two or more variables that have several values. All the others are trivially in the class,
   * so `classShares − (1 − openShares)` is the share that is both open and in the class.
   */
  readonly openShares: readonly number[];
  /** Whether some nodes or constraints were left out. The sample is seeded, so it is the same each time. */
  readonly isSampled: boolean;
  /** How many of each were looked at. */
  readonly sample: { readonly nodes: number; readonly constraints: number };
}

export const NO_SHARES: ClassShares = {
  classShares: [],
  orderableShares: [],
  openShares: [],
  isSampled: false,
  sample: { nodes: 0, constraints: 0 },
};

export interface SampleLimits {
  readonly constraints: number;
  /** Counted in tests of a small matrix. */
  readonly work: number;
}

const LIMITS: SampleLimits = { constraints: 500, work: 80_000 };
const FEWEST_CONSTRAINTS = 50;
/** Of copying a domain, or of passing over a constraint that needs no test. */
const COST_OF_LOOKING = 0.02;
const SEED = 2009;

/** What one test costs at most, where a small matrix costs 1. */
function costOf(arranged: Arranged): number {
  return arranged.kind === 'matrix'
    ? 1 + (arranged.grid[0].length * arranged.grid[1].length) / 2000
    : 5 + (arranged.table.tuples.length * arranged.table.sizes.length) / 20;
}

/** Up to `most` constraints. It takes fewer, down to a least number, if a node would cost too much. */
function sampleConstraints(
  detector: Detector,
  rootSets: readonly BitSet[],
  most: number,
  allowedWork: number,
): { constraints: number[]; atRoot: number[]; workPerNode: number } {
  const { network } = detector;
  const drawn = shuffled(range(network.problem.constraints.length), seededRandom(SEED));
  const atRoot: number[] = [];
  let workPerNode = rootSets.length * COST_OF_LOOKING;
  for (const constraint of drawn.slice(0, most)) {
    if (atRoot.length >= FEWEST_CONSTRAINTS && workPerNode >= allowedWork) break;
    const status = detector.statusOf(constraint, rootSets);
    atRoot.push(status);
    workPerNode += status >= IN_CLASS ? COST_OF_LOOKING : costOf(network.arranged(constraint));
  }
  return { constraints: drawn.slice(0, atRoot.length), atRoot, workPerNode };
}

/** Up to `most` unfailed nodes, by depth. Each depth gets an equal part, and the top ones go first. */
function sampleNodes(tree: SearchTree, depths: Int32Array, most: number): number[][] {
  const levels: number[][] = [];
  for (let node = 0; node < tree.size; node++)
    if (tree.outcomes[node] !== FAILURE && depths[node] < most)
      (levels[depths[node]] ??= []).push(node);
  const random = seededRandom(SEED);
  const narrowestFirst = range(levels.length).sort(
    (one, other) => levels[one].length - levels[other].length,
  );
  let left = most;
  narrowestFirst.forEach((depth, done) => {
    const part = Math.floor(left / (levels.length - done));
    if (levels[depth].length > part) levels[depth] = shuffled(levels[depth], random).slice(0, part);
    left -= levels[depth].length;
  });
  return levels;
}

const [SKIPPED, PASSED, MEASURED] = [0, 1, 2];

/** `engine` is the one that built the tree, and `nodes` counts those that were not kept too. */
export function measureClassShares(
  { tree, nodes }: { readonly tree: SearchTree; readonly nodes: number },
  engine: Engine,
  detector: Detector,
  onProgress?: Progress,
  limits = LIMITS,
): ClassShares {
  const total = detector.network.problem.constraints.length;
  engine.reset();
  if (!total || !tree.size || !engine.propagate()) return NO_SHARES;
  const depths = depthsOf(tree);
  const height = 1 + depths.reduce((most, depth) => Math.max(most, depth), 0);
  const { constraints, atRoot, workPerNode } = sampleConstraints(
    detector,
    engine.sets(),
    limits.constraints,
    limits.work / height,
  );
  const levels = sampleNodes(tree, depths, Math.ceil(limits.work / workPerNode));
  const roles = new Uint8Array(tree.size);
  for (const node of levels.flat()) roles[node] = MEASURED;
  for (let node = tree.size - 1; node > 0; node--)
    if (roles[node] !== SKIPPED) roles[tree.parents[node]] ||= PASSED;

  // An answer never falls along a branch, so each node starts from the last answers above it.
  const statuses: (readonly number[])[] = [];
  const tallies = levels.map(() => [0, 0, 0, 0]);
  const onAlive = (node: number): void => {
    const depth = depths[node];
    statuses[depth] = depth ? statuses[depth - 1] : atRoot;
    if (roles[node] !== MEASURED) return;
    const sets = engine.sets();
    statuses[depth] = statuses[depth].map((above, at) =>
      detector.statusOf(constraints[at], sets, above),
    );
    for (const status of statuses[depth]) tallies[depth][status]++;
    onProgress?.(node / tree.size);
  };
  replay(engine, tree, { enters: (node) => roles[node] !== SKIPPED, onAlive }, onProgress);

  const sharesOf = (...wanted: number[]): number[] =>
    tallies.map(
      (tally, depth) =>
        wanted.reduce((sum, status) => sum + tally[status], 0) /
        (levels[depth].length * constraints.length),
    );
  const sample = { nodes: levels.flat().length, constraints: constraints.length };
  const unfailed = tree.outcomes.filter((outcome) => outcome !== FAILURE).length;
  return {
    classShares: sharesOf(IN_CLASS, CLOSED),
    orderableShares: sharesOf(ORDERABLE, IN_CLASS, CLOSED),
    openShares: sharesOf(OUTSIDE, ORDERABLE, IN_CLASS),
    isSampled: tree.size < nodes || sample.nodes < unfailed || sample.constraints < total,
    sample,
  };
}
