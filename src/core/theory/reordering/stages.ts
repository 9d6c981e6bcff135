import { members } from '../../basics/bits/bitSet.ts';
import { ascending, range } from '../../basics/numbers.ts';
import { byAxis, type Axis } from '../../basics/grid/axes.ts';
import type { Component } from '../relation/components.ts';
import { unsupportedLines, type SupportedGrid } from '../relation/support.ts';
import {
  allOneLines,
  withUnsupportedAtEnds,
  type Arrangement,
  type Reordering,
} from './reorder.ts';

export const STAGE_NAMES = ['start', 'drop', 'colour', 'split', 'sort', 'stack'] as const;
export type StageName = (typeof STAGE_NAMES)[number];

/** The matrix after one step of the reordering algorithm. */
export interface Stage {
  readonly name: StageName;
  readonly arrangement: Arrangement;
  readonly fails: boolean;
}

interface StageInput {
  readonly grid: SupportedGrid;
  readonly components: readonly Component[];
  readonly reordering: Reordering | null;
  readonly equivalent: boolean;
}

/** Proposition 4 step by step, up to the working order or the step that fails. */
export function reorderingStages({
  grid,
  components,
  reordering,
  equivalent,
}: StageInput): Stage[] {
  const stage = (name: StageName, order: (axis: Axis) => number[], fails = false): Stage => ({
    name,
    arrangement: byAxis((axis) => withUnsupportedAtEnds(unsupportedLines(grid, axis), order(axis))),
    fails,
  });
  const supported = (axis: Axis): number[] => members(grid.supported[axis]);
  const unmoved = byAxis((axis) => range(grid.ones[axis].length));
  const opening: Stage[] = [
    { name: 'start', arrangement: unmoved, fails: false },
    stage('drop', supported),
    stage('colour', supported, components.length > 2),
  ];
  if (components.length > 2) return opening;

  // The two blocks lie side by side until stacking puts the all-one lines between them. A matrix
  // that works already is left as it is.
  const groups = byAxis((axis) => {
    if (!reordering)
      return [...components.map(({ lines }) => lines[axis]), allOneLines(grid, axis)];
    const { minus, equal, plus } = reordering.partition[axis];
    return equivalent ? [minus, equal, plus] : [minus, plus, equal];
  });
  const split = (axis: Axis): number[] => groups[axis].flatMap(ascending);
  if (!reordering) return [...opening, stage('split', split), stage('sort', split, true)];
  return [
    ...opening,
    stage('split', split),
    stage('sort', (axis) => groups[axis].flat()),
    { name: 'stack', arrangement: reordering.arrangement, fails: false },
  ];
}
