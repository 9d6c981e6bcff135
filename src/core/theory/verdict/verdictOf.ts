import {
  isQuickToPropagate,
  Network,
  subproblem,
  type Arranged,
} from '../../problem/network/network.ts';
import { BUDGETS } from '../../problem/limits.ts';
import type { Problem } from '../../problem/problem.ts';
import { Budget } from '../../basics/tuples/budget.ts';
import { countSubdomains } from '../table/equivalence.ts';
import { volumeOf } from '../../basics/tuples/table.ts';
import { matrixVerdict } from './matrixVerdict.ts';
import { tableVerdict, type TableBudgets } from './tableVerdict.ts';
import type { Verdict } from './verdict.ts';

/** What one part of the analysis of some tables may cost together. Larger tables are given more. */
export function budgetFor(tables: Iterable<Arranged>): Budget {
  const { steps, stepsPerValue } = BUDGETS.analysis;
  let volume = 0;
  for (const arranged of tables) if (arranged.kind === 'table') volume += volumeOf(arranged.table);
  return new Budget(steps + stepsPerValue * volume);
}

export const tableBudgetsFor = (tables: readonly Arranged[]): TableBudgets => ({
  projecting: budgetFor(tables),
  searching: budgetFor(tables),
});

export const arrangedVerdict = (
  arranged: Arranged,
  budgets = tableBudgetsFor([arranged]),
): Verdict =>
  arranged.kind === 'matrix' ? matrixVerdict(arranged.grid) : tableVerdict(arranged.table, budgets);

/** The verdict on one constraint of any arity, with a whole budget to itself. */
export const verdictOf = (problem: Problem, constraint = 0): Verdict =>
  arrangedVerdict(new Network(subproblem(problem, constraint)).arranged(0));

const QUICK_SUBDOMAINS = 20_000;

/** Whether its verdict and its propagation take only a moment. */
export const isQuickToAnalyze = (problem: Problem): boolean =>
  isQuickToPropagate(problem) &&
  problem.constraints.every(
    ({ scope }) =>
      scope.length < 3 ||
      countSubdomains(scope.map((variable) => problem.variables[variable].order.length)) <=
        QUICK_SUBDOMAINS,
  );
