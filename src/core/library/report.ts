// The label-based face of the core, shared by the command and the library.
import { members, setOf, type BitSet } from '../basics/bits/bitSet.ts';
import { Network } from '../problem/network/network.ts';
import { InputError, quote, refusal } from '../problem/inputError.ts';
import { orderedLabels, type Problem, type Skipped, type Variable } from '../problem/problem.ts';
import { LEVELS, type Level } from '../theory/propagation/levels.ts';
import { networkClosure } from '../theory/propagation/propagator.ts';
import { range } from '../basics/numbers.ts';
import { countWorkingOrders } from '../theory/reordering/orderCount.ts';
import { withUnsupportedAtEnds } from '../theory/reordering/reorder.ts';
import { isOrderUndecided } from '../theory/sharedOrder/sharedOrder.ts';
import type { Values } from '../basics/tuples/table.ts';
import { judgeNetwork } from '../theory/verdict/networkVerdict.ts';

/** Labels by variable name. */
export type Domains = Record<string, string[]>;

/** Lists of labels, one for each variable of a scope. */
export type ScopeValues = string[][];

/** A null among the booleans stands for undecided, which a binary constraint never is. */
export interface ConstraintReport {
  name: string;
  source: string;
  /** Whether it is one of the pairs that stand for a global constraint. */
  decomposed: boolean;
  scope: string[];
  allowed: number;
  medianClosed: boolean | null;
  complementRowConvex: boolean;
  decomposable: boolean | null;
  equivalent: boolean | null;
  counterexample: ScopeValues | null;
  reorderable: boolean | null;
  order: ScopeValues | null;
  classOrder: ScopeValues | null;
  orderCount: string | null;
  obstruction: ScopeValues | null;
  unsupported: ScopeValues;
}

export interface Report {
  variables: { name: string; values: string[] }[];
  constraints: ConstraintReport[];
  network: {
    closure: Domains | null;
    sharedOrder: Domains | null;
    /** True when `sharedOrder` is null although such an order may exist. */
    undecided?: true;
    clash: { variable: string; constraints: string[] } | null;
  };
  skipped: Skipped[];
}

const labelsAt = ({ labels, order }: Variable, positions: readonly number[]): string[] =>
  positions.map((position) => labels[order[position]]);

const domainsOf = ({ variables }: Problem, values: Values): Domains =>
  Object.fromEntries(
    variables.map((variable, index) => [variable.name, labelsAt(variable, values[index])]),
  );

/** The positions of some labels of a variable. */
export function positionsOf(variable: Variable, labels: readonly string[]): number[] {
  const positions = new Map(orderedLabels(variable).map((label, position) => [label, position]));
  return labels.map((label) => {
    const position = positions.get(label);
    if (position === undefined)
      throw new InputError(`${variable.name} has no value ${quote(label)}.`);
    return position;
  });
}

function keptSet(variable: Variable, keep: Domains): BitSet {
  const size = variable.order.length;
  return setOf(
    size,
    Object.hasOwn(keep, variable.name) ? positionsOf(variable, keep[variable.name]) : range(size),
  );
}

/** A subdomain by position. A variable not in `keep` keeps every value. */
export function keptSets(problem: Problem, keep: Domains): BitSet[] {
  const names = problem.variables.map(({ name }) => name);
  const unknown = Object.keys(keep).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new InputError(
      `There is no variable ${quote(unknown)}. The first are ${names.slice(0, 5).join(', ')}.`,
    );
  }
  return problem.variables.map((variable) => keptSet(variable, keep));
}

/** The closure of a subdomain, or null on a wipe-out. A variable not in `keep` keeps every value. */
export function propagate(problem: Problem, level: Level, keep: Domains = {}): Domains | null {
  if (!LEVELS.includes(level)) throw refusal('option', 'The level must be ac, rc or bc.');
  const result = networkClosure(new Network(problem), keptSets(problem, keep), level);
  return result && domainsOf(problem, result.sets.map(members));
}

function presentOrder({ order }: Variable, unsupported: readonly number[]): readonly number[] {
  const isUnsupported = new Set(unsupported);
  const supported = range(order.length).filter((position) => !isUnsupported.has(position));
  return withUnsupportedAtEnds(unsupported, supported);
}

/** The verdicts with their proofs, as plain JSON. */
export function analyze(problem: Problem): Report {
  const { constraints: verdicts, ordering } = judgeNetwork(problem, (verdict) => ({
    kind: verdict.kind,
    allowed: verdict.allowed,
    medianClosed: verdict.medianClosed,
    complementRowConvex: verdict.complementRowConvex,
    decomposable: verdict.decomposable,
    equivalent: verdict.equivalent,
    counterexample: verdict.counterexample,
    order: verdict.order,
    orderCount: verdict.form === 'matrix' ? String(countWorkingOrders(verdict.reordering)) : null,
    obstruction: verdict.form === 'matrix' ? verdict.obstruction?.lines : null,
    unsupported: verdict.unsupported,
  }));
  const { variables, constraints, skipped = [] } = problem;
  const clash = ordering?.clash;
  return {
    variables: variables.map((variable) => ({
      name: variable.name,
      values: orderedLabels(variable),
    })),
    constraints: constraints.map(({ name, source, scope, decomposed = false }, index) => {
      const found = verdicts[index];
      const listed = (values: Values): ScopeValues =>
        values.map((positions, place) => labelsAt(variables[scope[place]], positions));
      // Outside the class, a table may still work in its present order.
      const order =
        found.order ??
        (found.equivalent
          ? scope.map((variable, place) =>
              presentOrder(variables[variable], found.unsupported[place]),
            )
          : null);
      return {
        name,
        source,
        decomposed,
        scope: scope.map((variable) => variables[variable].name),
        allowed: found.allowed,
        medianClosed: found.medianClosed,
        complementRowConvex: found.complementRowConvex,
        decomposable: found.decomposable,
        equivalent: found.equivalent,
        counterexample: found.counterexample && listed(found.counterexample),
        reorderable: found.kind === 'undecided' ? null : found.kind !== 'impossible',
        order: order && listed(order),
        classOrder: found.order && listed(found.order),
        orderCount: found.orderCount,
        obstruction: found.obstruction ? listed(found.obstruction) : null,
        unsupported: listed(found.unsupported),
      };
    }),
    network: {
      closure: ordering && domainsOf(problem, ordering.closure),
      sharedOrder: ordering?.order ? domainsOf(problem, ordering.order) : null,
      ...(ordering && isOrderUndecided(ordering) && { undecided: true }),
      clash: clash
        ? {
            variable: variables[clash.variable].name,
            constraints: clash.constraints.map((index) => constraints[index].name),
          }
        : null,
    },
    skipped: [...skipped],
  };
}
