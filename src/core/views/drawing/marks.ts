// These marks can be drawn over the cells of a matrix, on screen and on paper.
import { difference, has } from '../../basics/bits/bitSet.ts';
import type { Network } from '../../problem/network/network.ts';
import {
  countValues,
  disputedValues,
  type Comparison,
} from '../../theory/propagation/comparison.ts';
import { acceptsHoles, STRONGEST, type Level } from '../../theory/propagation/levels.ts';
import { frameAt, type Frame } from '../../theory/propagation/trace.ts';
import {
  across,
  AXES,
  byAxis,
  type Axis,
  type Block,
  type Cell,
  type Line,
  type Pair,
} from '../../basics/grid/axes.ts';
import { hullOf, type Span, type Subdomain } from '../../basics/grid/subdomain.ts';

/** The test of one line. */
export interface MarkedStep extends Line {
  /** The other variable's hull. */
  readonly span: Span;
  /** Null means that the value is removed. */
  readonly support: { readonly position: number; readonly inHole: boolean } | null;
}

export interface PruningMarks {
  readonly level: Level;
  readonly selected: Subdomain;
  /** These values of `selected` are left at this moment of the run. */
  readonly kept: Subdomain;
  readonly disputed: Subdomain;
  /** These labels are struck out, in place of the selected values that are not kept. */
  readonly struck?: Subdomain;
  /** These cells stay bright even in a hole or outside the hulls. */
  readonly unfaded?: readonly Cell[];
  readonly step: MarkedStep | null;
  /** This is true from the first step of a run until it is rewound. */
  readonly started: boolean;
  /** Brackets and hatched holes wait for a run to start, unless the subdomain is the subject. */
  readonly hasHulls: boolean;
  /** This is false while all is selected and nothing runs, when marks would only be noise. */
  readonly visible: boolean;
}

/** Some cells stay bright while the rest fades. */
export type Highlight =
  | { readonly kind: 'block'; readonly lines: Block; readonly outlined?: readonly Cell[] }
  /** These cells are outlined too, and the faulty one among them most strongly. */
  | {
      readonly kind: 'cells';
      readonly cells: readonly Cell[];
      readonly faulty?: Cell;
      /** With this the other cells do not fade, which suits a matrix that is being edited. */
      readonly keepsRest?: boolean;
    };

/** Marks a subdomain outside any run. Selected values that are not in `kept` are struck out. */
export const markSubdomain = (selected: Subdomain, kept = selected): PruningMarks => ({
  level: STRONGEST,
  selected,
  kept,
  step: null,
  visible: true,
  started: false,
  hasHulls: true,
  disputed: byAxis((axis) => difference(kept[axis], kept[axis])),
});

export const isStruck = (
  { selected, kept, struck }: PruningMarks,
  axis: Axis,
  position: number,
): boolean =>
  struck
    ? has(struck[axis], position)
    : has(selected[axis], position) && !has(kept[axis], position);

/** A test of a table's third or further variable has no line on the matrix. */
function markStep({ step, kept }: Frame): MarkedStep | null {
  const axis = AXES.find((side) => side === step?.arc);
  if (!step || axis === undefined) return null;
  const { position, support, inHole } = step;
  return {
    axis,
    position,
    span: hullOf(kept[across(axis)]),
    support: support && { position: support[across(axis)], inHole },
  };
}

/** Returns what a matrix, or a slice of a table, shows of one level's run on that one constraint. */
export function markPruning(
  network: Network,
  runs: Comparison,
  level: Level,
  time: number,
  /** Values that this level keeps and the strongest removes are marked as disputed. */
  weakest?: Level,
): PruningMarks {
  const { start } = runs[level];
  const frame = frameAt(network, runs[level], time);
  const disputed = disputedValues(runs, weakest);
  const declared = network.problem.variables.reduce((sum, { order }) => sum + order.length, 0);
  return {
    level,
    selected: byAxis((axis) => start[axis]),
    kept: byAxis((axis) => frame.kept[axis]),
    disputed: byAxis((axis) => disputed[axis]),
    step: markStep(frame),
    visible: time > 0 || countValues(start) < declared,
    started: time > 0,
    hasHulls: time > 0,
  };
}

export interface KeptValues {
  isKept(axis: Axis, position: number): boolean;
  isHole(axis: Axis, position: number): boolean;
  readonly hulls: Pair<Pair<number>>;
}

/** Returns the values as the current step saw them, so the one that it removes is still kept. */
export function keptValuesOf({ kept, step }: PruningMarks): KeptValues {
  const hulls = byAxis((axis): [number, number] => {
    const ends = [...hullOf(kept[axis]), step?.axis === axis ? step.position : -1].filter(
      (end) => end >= 0,
    );
    return [Math.min(...ends), Math.max(...ends)];
  });
  const isKept = (axis: Axis, position: number): boolean =>
    has(kept[axis], position) || (step?.axis === axis && step.position === position);
  const isHole = (axis: Axis, position: number): boolean =>
    !isKept(axis, position) && hulls[axis][0] < position && position < hulls[axis][1];
  return { isKept, isHole, hulls };
}

/** Whether a step looks for a support at this position of the other variable. */
export const isSearchedBy = (
  { level, kept }: PruningMarks,
  { axis, span }: MarkedStep,
  place: number,
): boolean =>
  acceptsHoles(level) ? span[0] <= place && place <= span[1] : has(kept[across(axis)], place);
