// The slow work that views are drawn from. Each result is plain data, so it can come from a worker.
import { InputError } from '../problem/inputError.ts';
import { Network } from '../problem/network/network.ts';
import { orderedMatrix } from '../problem/orderedMatrix.ts';
import { isLoneMatrix, type Problem } from '../problem/problem.ts';
import { runRace, type Race } from '../solving/search/race.ts';
import {
  findBestOrder,
  findRepair,
  recordFrom,
  type FoundRepair,
  type OrderRecord,
} from '../theory/nearest/found.ts';
import { compareLevels, type Comparison } from '../theory/propagation/comparison.ts';
import { onSupportedValues } from '../theory/relation/support.ts';
import { planMatrixMap } from '../theory/subdomains/matrixPlan.ts';
import { wholeMap, type MapPlan, type SubdomainMap } from '../theory/subdomains/subdomainMap.ts';
import { planTableMap } from '../theory/subdomains/tablePlan.ts';
import { summariseNetwork, type NetworkVerdict } from '../theory/verdict/networkVerdict.ts';
import { formerOrderOf } from './formerOrder.ts';
import { raceRulesOf } from './searchMoment.ts';
import { startOf, type Shown } from './view.ts';

export function mapPlanOf(problem: Problem): MapPlan {
  const grid = isLoneMatrix(problem) && onSupportedValues(orderedMatrix(problem).grid);
  const plan = grid
    ? grid.supported.some((values) => values.some(Boolean)) && planMatrixMap(grid)
    : planTableMap(problem);
  if (plan) return plan;
  throw new InputError('The map needs a constraint that allows some tuples, but not thousands.');
}

/** Without its axes, which are not plain data. The plan has them. */
export function mapOf({ problem }: { readonly problem: Problem }): Omit<SubdomainMap, 'axes'> {
  const { isExact, kinds, counts } = wholeMap(mapPlanOf(problem));
  return { isExact, kinds, counts };
}

const unheard = (): void => undefined;

export const PREPARATIONS = {
  runs: (shown: Shown): Comparison => {
    const { splits, split, arcs } = shown.options;
    return compareLevels(new Network(shown.problem), splits[split]?.start ?? startOf(shown), arcs);
  },
  /** A picture holds no times, so its search needs no clock. */
  race: (shown: Shown): Race =>
    runRace(raceRulesOf(shown.problem, startOf(shown), shown.options), () => 0),
  verdict: ({ problem }: Shown): NetworkVerdict => summariseNetwork({ problem }),
  map: mapOf,
  repair: (shown: Shown): FoundRepair => findRepair(shown, unheard),
  bestOrder({ problem, options }: Shown): OrderRecord {
    const start = formerOrderOf(orderedMatrix(problem), options.before) ?? orderedMatrix(problem);
    return recordFrom(start, findBestOrder(start, unheard), true);
  },
};

export type Need = keyof typeof PREPARATIONS;
export type Prepared = { readonly [Name in Need]: ReturnType<(typeof PREPARATIONS)[Name]> };
