// What the theory says of one constraint of any arity, alone, in its current order and on its
// supported values. A verdict is plain data, by position. A null boolean is undecided.
import type { Claim } from './counterexample.ts';
import type { Block } from '../../basics/grid/axes.ts';
import type { Component } from '../relation/components.ts';
import type { BrokenLine, MedianFault } from '../relation/convexity.ts';
import type { SupportedGrid } from '../relation/support.ts';
import type { Obstruction } from '../reordering/obstruction.ts';
import type { Ranks } from '../reordering/ranks.ts';
import type { Reordering } from '../reordering/reorder.ts';
import type { BrokenTableLine } from '../table/convexity.ts';
import type { MissingMedian } from '../table/median.ts';
import type { Values } from '../../basics/tuples/table.ts';

export const VERDICT_KINDS = [
  'equivalent',
  'reorderable',
  'impossible',
  'undecided',
  'unsatisfiable',
] as const;
export type VerdictKind = (typeof VERDICT_KINDS)[number];

/** A verdict without its certificates: enough to put it into words, and cheap to copy. */
export interface VerdictSummary {
  readonly kind: VerdictKind;
  readonly form: 'matrix' | 'table';
  /** The number of allowed tuples. */
  readonly allowed: number;
  readonly medianClosed: boolean | null;
  readonly complementRowConvex: boolean;
  /** Whether BC ≡ AC, which holds vacuously when nothing is allowed. */
  readonly equivalent: boolean | null;
  /** Unsupported values between supported ones. BC misses them, but the kind ignores them. */
  readonly interiorUnsupported: Values;
}

interface CommonVerdict extends VerdictSummary {
  readonly unsupported: Values;
  /** Whether the relation is the join of its pairwise projections. */
  readonly decomposable: boolean | null;
  /** A subdomain on which BC and AC differ, and from which no value can be dropped. */
  readonly counterexample: Values | null;
  /** The closest order of all values that puts the constraint in the class, if there is one. */
  readonly order: Values | null;
}

export interface MatrixVerdict extends CommonVerdict {
  readonly form: 'matrix';
  readonly equivalent: boolean;
  readonly unsupported: Block;
  readonly grid: SupportedGrid;
  readonly medianFault: MedianFault | null;
  readonly complementFault: BrokenLine | null;
  readonly counterexamples: Readonly<Record<Claim, Block | null>>;
  readonly components: readonly Component[];
  /** Exactly one of these two is null. */
  readonly reordering: Reordering | null;
  readonly obstruction: Obstruction | null;
}

export interface TableVerdict extends CommonVerdict {
  readonly form: 'table';
  readonly missingMedian: MissingMedian | null;
  readonly brokenLine: BrokenTableLine | null;
  readonly ranks: readonly Ranks[] | null;
}

export type Verdict = MatrixVerdict | TableVerdict;

/** `hasOrder` is null where no order was found, but one may exist. */
export function verdictKind(
  allowed: number,
  equivalent: boolean | null,
  hasOrder: boolean | null,
): VerdictKind {
  if (!allowed) return 'unsatisfiable';
  if (equivalent) return 'equivalent';
  if (hasOrder) return 'reorderable';
  return equivalent === null || hasOrder === null ? 'undecided' : 'impossible';
}

/** Those of a variable's ascending unsupported positions that are in no run at an end of its order. */
export const interiorOf = (unsupported: readonly number[], size: number): number[] =>
  unsupported.filter(
    (value, index) => value !== index && size - value !== unsupported.length - index,
  );

/** Whether it is a table too large for its projections, from which any order would come. */
export const wasNoOrderSought = ({ medianClosed }: VerdictSummary): boolean =>
  medianClosed === null;

/** Whether BC equals AC on the supported values, but not on the declared domains. */
export const missesUnsupported = ({ kind, interiorUnsupported }: VerdictSummary): boolean =>
  kind === 'equivalent' && interiorUnsupported.some(({ length }) => length > 0);
