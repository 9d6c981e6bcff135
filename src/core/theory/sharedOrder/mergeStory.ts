import { classesOf, findClash, mergeSteps } from '../reordering/ranks.ts';
import type { Values } from '../../basics/tuples/table.ts';
import type { Network } from '../../problem/network/network.ts';
import { demandsOn, type SharedOrdering } from './sharedOrder.ts';

/** With more constraints than this, only those that change the merge are told. */
const MOST_TOLD = 6;

export interface MergeStep {
  readonly constraint: number;
  /** By position. */
  readonly classes: Values;
  readonly isReversed: boolean;
  /** Null when it does not fit. */
  readonly merged: Values | null;
}

export interface MergeStory {
  /** Where there is a clash, just its constraints. */
  readonly steps: readonly MergeStep[];
  readonly passedOver: number;
  /** The constraints on the variable for which no order works. */
  readonly unorderable: readonly number[];
  /** The constraints on the variable for which none was sought. */
  readonly unexamined: readonly number[];
}

/** How the orders of one variable merge, a constraint at a time, as in Example 3. */
export function mergeStory(
  network: Network,
  { ranks, closure, unexamined }: SharedOrdering,
  variable: number,
): MergeStory {
  const positions = closure[variable];
  const all = demandsOn(network, ranks, variable);
  const list = all.map((demand) => demand.ranks);
  const merges = mergeSteps(list, positions.length);
  const sizes = merges.map(
    (merge) => merge?.ranks.reduce((most, rank) => Math.max(most, rank), 0) ?? 0,
  );
  const told = merges.includes(null)
    ? findClash(list, positions.length).map((index) => all[index])
    : all.filter((demand, index) =>
        all.length <= MOST_TOLD ? demand.ranks.includes(1) : sizes[index] > (sizes[index - 1] ?? 0),
      );

  const placed = (own: Int32Array): Values =>
    classesOf(own).map((indices) => indices.map((index) => positions[index]));
  const steps = mergeSteps(
    told.map((demand) => demand.ranks),
    positions.length,
  ).map((merge, index): MergeStep => ({
    constraint: told[index].constraint,
    classes: placed(told[index].ranks),
    isReversed: merge?.isReversed ?? false,
    merged: merge && placed(merge.ranks),
  }));
  const constraints = network.arcsOn[variable].map((arc) => network.arcs[arc].constraint);
  const isUnexamined = new Set(unexamined);
  return {
    steps,
    passedOver: all.length - told.length,
    unorderable: constraints.filter(
      (constraint) => !ranks[constraint] && !isUnexamined.has(constraint),
    ),
    unexamined: constraints.filter((constraint) => isUnexamined.has(constraint)),
  };
}
