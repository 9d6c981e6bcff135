import { Network, type Arranged } from '../../problem/network/network.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Progress } from '../../problem/progress.ts';
import { selectAll } from '../../problem/selection.ts';
import { networkClosure } from '../propagation/propagator.ts';
import { byAxis } from '../../basics/grid/axes.ts';
import { ranksOf, type Ranks } from '../reordering/ranks.ts';
import { movesAnything } from '../reordering/reorder.ts';
import {
  cuttingCost,
  findSharedOrdering,
  type KnownRanks,
  type SharedOrdering,
} from '../sharedOrder/sharedOrder.ts';
import { volumeOf } from '../../basics/tuples/table.ts';
import {
  wasNoOrderSought,
  type Verdict,
  type VerdictKind,
  type VerdictSummary,
} from './verdict.ts';
import { arrangedVerdict, budgetFor, tableBudgetsFor } from './verdictOf.ts';

export interface NetworkVerdict<Each = VerdictSummary> {
  readonly kind: VerdictKind;
  /** Each constraint is judged alone. Equal ones share one object. */
  readonly constraints: readonly Each[];
  /** Null when AC wipes the network out. */
  readonly ordering: SharedOrdering | null;
}

/** In a shared order BC equals AC on the network, whatever its constraints do alone. */
function networkKind(
  constraints: readonly Pick<Verdict, 'kind'>[],
  ordering: SharedOrdering | null,
): VerdictKind {
  if (!ordering) return 'unsatisfiable';
  if (!constraints.length) return 'undecided';
  if (ordering.order) return movesAnything(ordering.order) ? 'reorderable' : 'equivalent';
  const worstFirst = ['impossible', 'undecided', 'reorderable'] as const;
  return worstFirst.find((worst) => constraints.some(({ kind }) => kind === worst)) ?? 'equivalent';
}

export function ranksIn(verdict: Verdict): readonly Ranks[] | null {
  if (verdict.form === 'table') return verdict.ranks;
  const { reordering, grid } = verdict;
  return reordering && byAxis((axis) => ranksOf(reordering.classes[axis], grid.ones[axis].length));
}

/**
 * Both kinds of reordering: an order for each constraint, and one for each variable. `keep` picks
 * what stays of each verdict, since holding on to thousands of whole ones is slow.
 */
export function judgeNetwork<Each extends Pick<Verdict, 'kind'>>(
  problem: Problem,
  keep: (verdict: Verdict) => Each,
  onProgress?: Progress,
): NetworkVerdict<Each> {
  const network = new Network(problem);
  const all = problem.constraints.map((_, constraint) => network.arranged(constraint));
  // The smallest tables come first, so that the budget decides as many as it can.
  const sizeOf = (arranged: Arranged): number =>
    arranged.kind === 'table' ? volumeOf(arranged.table) : 0;
  const distinct = [...new Set(all)].sort((one, other) => sizeOf(one) - sizeOf(other));
  const budgets = tableBudgetsFor(distinct);
  const kept = new Map<Arranged, Each>();
  const ranks: KnownRanks = new Map();
  for (const arranged of distinct) {
    onProgress?.(kept.size / (2 * distinct.length));
    const verdict = arrangedVerdict(arranged, budgets);
    if (!wasNoOrderSought(verdict)) ranks.set(arranged, ranksIn(verdict));
    kept.set(arranged, keep(verdict));
  }
  const constraints = all.map((arranged) => kept.get(arranged) as Each);
  const pruned = networkClosure(network, selectAll(problem), 'ac');
  let done = all.length;
  const step = (): void => onProgress?.(done++ / (2 * all.length));
  // Cutting each distinct relation down once is always paid for.
  const budget = budgetFor(distinct);
  for (const arranged of distinct) budget.left += cuttingCost(arranged);
  const impossible = new Set(distinct.filter((one) => kept.get(one)?.kind === 'impossible'));
  const ordering = pruned && findSharedOrdering(network, pruned, ranks, impossible, budget, step);
  return { kind: networkKind(constraints, ordering), constraints, ordering };
}

export const networkVerdict = (problem: Problem, onProgress?: Progress): NetworkVerdict<Verdict> =>
  judgeNetwork(problem, (verdict) => verdict, onProgress);

function summaryOf(verdict: Verdict): VerdictSummary {
  const { kind, form, allowed, medianClosed, equivalent } = verdict;
  const { complementRowConvex, interiorUnsupported } = verdict;
  return {
    kind,
    form,
    allowed,
    medianClosed,
    equivalent,
    complementRowConvex,
    interiorUnsupported,
  };
}

/** The verdict without the constraints' certificates, which would be slow to post from a worker. */
export const summariseNetwork = (
  { problem }: { readonly problem: Problem },
  onProgress?: Progress,
): NetworkVerdict => judgeNetwork(problem, summaryOf, onProgress);
