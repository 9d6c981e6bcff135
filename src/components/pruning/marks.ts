import { difference } from '../../core/bits/bitSet.ts';
import type { Level } from '../../core/consistency/closure.ts';
import { disputedValues, type Comparison } from '../../core/consistency/comparison.ts';
import { areSameClosure, wholeDomain, type Subdomain } from '../../core/consistency/subdomain.ts';
import { frameAt } from '../../core/consistency/trace.ts';
import { byAxis } from '../../core/relation/axes.ts';
import type { Grid } from '../../core/relation/grid.ts';
import type { PruningMarks } from '../matrix/marks.ts';

/** A subdomain with nothing said about it, but perhaps with some values struck out. */
export const markSubdomain = (selected: Subdomain, kept = selected): PruningMarks => ({
  level: 'ac',
  selected,
  kept,
  step: null,
  visible: true,
  started: false,
  disputed: byAxis((axis) => difference(kept[axis], kept[axis])),
});

/** One level's run at one time, as it is drawn on the matrix. */
export function markPruning(
  grid: Grid,
  runs: Comparison,
  level: Level,
  time: number,
  /** The level whose leftovers are marked as disputed. */
  weakest: Level = 'bc',
): PruningMarks {
  const { kept, step } = frameAt(runs[level], time);
  const selected = runs[level].start;
  return {
    level,
    selected,
    kept,
    step,
    visible: time > 0 || !areSameClosure(selected, wholeDomain(grid)),
    started: time > 0,
    disputed: disputedValues(runs[weakest], runs.ac),
  };
}
