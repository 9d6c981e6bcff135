import { count, difference, type BitSet } from '../../basics/bits/bitSet.ts';
import { Network } from '../../problem/network/network.ts';
import type { Problem } from '../../problem/problem.ts';
import { byLevel, STRONGEST, WEAKEST, type Level } from './levels.ts';
import { frameAt, leftBy, traceOf, type Choices, type Frame, type Trace } from './trace.ts';

/** Every level, run on one subdomain. */
export type Comparison = Readonly<Record<Level, Trace>>;

export const compareLevels = (
  network: Network,
  start: readonly BitSet[],
  choices?: Choices,
): Comparison => byLevel((level) => traceOf(network, start, level, choices));

/**
 * What each level's lane shows while `level` is at `time`. The lanes keep step with that one. Unless
 * the run `foretells` its outcome, the others stay empty until the end, so as not to give it away.
 */
export function laneFrames(
  network: Network,
  runs: Comparison,
  level: Level,
  time: number,
  foretells: boolean,
): Record<Level, Frame | null> {
  const showsOutcome = time === runs[level].end || (foretells && time === 0);
  return byLevel((other) =>
    other === level || foretells || showsOutcome
      ? frameAt(network, runs[other], showsOutcome ? Infinity : time)
      : null,
  );
}

interface Request {
  readonly problem: Problem;
  readonly start: readonly BitSet[];
  readonly choices: Choices;
}

/** `compareLevels` for a worker, to which only plain data can be sent. */
export const propagateAll = ({ problem, start, choices }: Request): Comparison =>
  compareLevels(new Network(problem), start, choices);

export const countValues = (sets: readonly BitSet[]): number =>
  sets.reduce((sum, set) => sum + count(set), 0);

/** The values that the weaker level keeps and the stronger one removes. */
export function disputedValues(runs: Comparison, weaker = WEAKEST, stronger = STRONGEST): BitSet[] {
  const fewer = leftBy(runs[stronger]);
  return leftBy(runs[weaker]).map((set, variable) => difference(set, fewer[variable]));
}

/**
 * Why the weakest level made more checks than the strongest; null if it did not. The strongest ended
 * sooner in a wipe-out, or the weakest revised more arcs, or else it read values that the other had lost.
 */
export function causeOfExtraChecks(runs: Comparison): 'wipe-out' | 'revisions' | 'holes' | null {
  const [weak, strong] = [runs[WEAKEST], runs[STRONGEST]];
  if (weak.checks <= strong.checks) return null;
  if (weak.revisions.length <= strong.revisions.length) return 'holes';
  return strong.closure ? 'revisions' : 'wipe-out';
}
