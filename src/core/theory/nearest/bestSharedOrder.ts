// For a network without a shared order: an order for each variable that suits the most constraints.
import type { Values } from '../../basics/tuples/table.ts';
import { applyOrder } from '../../problem/domainEdits.ts';
import type { Problem } from '../../problem/problem.ts';
import { seededRandom } from '../../basics/random/random.ts';
import { range } from '../../basics/numbers.ts';
import { ranksOf } from '../reordering/ranks.ts';
import { judgeNetwork, ranksIn, summariseNetwork } from '../verdict/networkVerdict.ts';
import { countEquivalent } from '../verdict/networkWords.ts';
import { DemandSearch, directionOf } from './demandSearch.ts';

export interface BestSharedOrder {
  /** For each variable, its positions in the new order, as `applyOrder` takes them. */
  readonly order: Values;
  /** The constraints on which BC prunes like AC, as the network's verdict counts them. */
  readonly before: number;
  /** The same once the order is applied. It is never below `before`. */
  readonly after: number;
  /** The constraints for which some order works. Often no one order suits them all. */
  readonly atMost: number;
}

/** The first run only climbs. Each later one starts from the best order so far, at its own heat. */
const HEATS = [0, 1, 4, 2, 1, 4, 2, 0.5];
const SWEEPS = 100;
const MOST_STEPS = 3e7;

/** Its work is counted in steps, so the same seed gives the same answer on any machine. */
export function bestSharedOrder(
  problem: Problem,
  seed: number,
  onProgress?: (share: number, soFar: BestSharedOrder) => void,
): BestSharedOrder {
  const { variables, constraints } = problem;
  const present = variables.map(({ order }) => range(order.length));
  const verdicts = judgeNetwork(problem, (verdict) => ({
    kind: verdict.kind,
    form: verdict.form,
    ranks: verdict.kind === 'unsatisfiable' ? null : ranksIn(verdict),
    unsupported: verdict.unsupported,
  })).constraints;
  const before = verdicts.filter(({ kind }) => kind === 'equivalent').length;
  const atMost = before + verdicts.filter(({ kind }) => kind === 'reorderable').length;
  let best: BestSharedOrder = { order: present, before, after: before, atMost };
  if (before === atMost) return best;
  onProgress?.(0, best);

  // A table can be equivalent outside the class. Only its present order is known to keep it so.
  const demanded = verdicts.map(({ kind, ranks, unsupported }, constraint) =>
    ranks || kind !== 'equivalent'
      ? ranks
      : constraints[constraint].scope.map((variable, place) => {
          const skipped = new Set(unsupported[place]);
          const kept = present[variable].filter((value) => !skipped.has(value));
          return ranksOf(
            kept.map((value) => [value]),
            present[variable].length,
          );
        }),
  );
  // Ranks settle a matrix (Lemma 4), but a table has to be judged again.
  const tables = constraints.filter((_, constraint) => verdicts[constraint].form === 'table');
  const countIn = (order: Values): number =>
    verdicts.filter(
      ({ form, ranks }, constraint) =>
        form === 'matrix' &&
        ranks?.every((own, place) => directionOf(order[constraints[constraint].scope[place]], own)),
    ).length +
    countEquivalent(
      summariseNetwork({ problem: applyOrder({ variables, constraints: tables }, order) })
        .constraints,
    )[0];

  const search = new DemandSearch(problem, demanded);
  const random = seededRandom(seed);
  const steps = Math.min(MOST_STEPS, SWEEPS * search.stepsOfSweep);
  for (const [run, heat] of HEATS.entries()) {
    const { score } = search;
    search.anneal(heat ? steps : steps / 8, heat, random);
    if (search.score > score) {
      search.moveLess();
      const { order } = search;
      const after = countIn(order);
      if (after > best.after) best = { order, before, after, atMost: Math.max(atMost, after) };
    }
    if (run < HEATS.length - 1) onProgress?.((run + 0.5) / HEATS.length, best);
  }
  return best;
}
