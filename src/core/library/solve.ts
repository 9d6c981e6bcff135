// Search by labels, shared by the command and the library.
import { fullSet } from '../basics/bits/bitSet.ts';
import { refusal } from '../problem/inputError.ts';
import type { Problem, Skipped } from '../problem/problem.ts';
import { METHODS, type Method } from '../solving/engine/methods.ts';
import type { SearchRules } from '../solving/search/search.ts';
import { TimedSearch, type Clock } from '../solving/search/timedSearch.ts';
import type { PartialOption } from '../theory/verdict/skipped.ts';

export const VARIABLE_ORDERS = ['smallest', 'given'] as const;
export const BRANCHINGS = ['two-way', 'values'] as const;

export interface SolveOptions extends PartialOption {
  /** By default `ac`. */
  method?: Method;
  /** By default `smallest`: the first of the smallest open domains. `given` takes the first open one. */
  variables?: (typeof VARIABLE_ORDERS)[number];
  /** By default `two-way`: the first value, then the rest. `values` makes a child for each value. */
  branching?: (typeof BRANCHINGS)[number];
  /** Whether to go on after the first solution. */
  all?: boolean;
  /** By default there is no limit. */
  maxNodes?: number;
}

export interface SolveReport {
  solutions: number;
  /** Whether the whole tree was searched. */
  complete: boolean;
  /** A label for each variable's name. */
  first: Record<string, string> | null;
  /** The root counts. */
  nodes: number;
  searchMs: number;
  setUpMs: number;
  /** Where there are any, the solutions solve only the part that was read. */
  skipped: Skipped[];
}

export const SOLVE_OPTIONS = {
  method: METHODS,
  variables: VARIABLE_ORDERS,
  branching: BRANCHINGS,
  all: 'boolean',
  maxNodes: 'number',
  partial: 'boolean',
} as const;

function rulesFrom(problem: Problem, options: SolveOptions): SearchRules {
  const { method = 'ac', variables = 'smallest', branching = 'two-way' } = options;
  const { all = false, maxNodes = Infinity } = options;
  if (maxNodes !== Infinity && !(Number.isInteger(maxNodes) && maxNodes >= 1))
    throw refusal('option', 'The option maxNodes must be a whole number, 1 or more.');
  const start = problem.variables.map(({ order }) => fullSet(order.length));
  const mostSolutions = all ? Infinity : 1;
  return { problem, start, method, variables, branching, mostNodes: maxNodes, mostSolutions };
}

/** Sets the search up, without visiting a node. */
export const prepareSearch = (problem: Problem, options: SolveOptions, now: Clock): TimedSearch =>
  new TimedSearch(rulesFrom(problem, options), now, { mostFound: 1 });

const rounded = (ms: number): number => Math.round(1000 * ms) / 1000;

/** What a search has found so far. */
export function reportSearch({ search, found, searchMs, setUpMs }: TimedSearch): SolveReport {
  const { variables, skipped = [] } = search.rules.problem;
  const solution = found.at(0);
  return {
    solutions: search.solutions,
    complete: search.isComplete,
    first: solution
      ? Object.fromEntries(
          variables.map(({ name, labels, order }, at) => [name, labels[order[solution[at]]]]),
        )
      : null,
    nodes: search.nodes,
    searchMs: rounded(searchMs),
    setUpMs: rounded(setUpMs),
    skipped: [...skipped],
  };
}

export function solveWith(now: Clock, problem: Problem, options: SolveOptions): SolveReport {
  const timed = prepareSearch(problem, options, now);
  while (timed.advance());
  return reportSearch(timed);
}
