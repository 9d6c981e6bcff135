import { useMemo } from 'react';
import { count } from '../../../core/basics/bits/bitSet.ts';
import type { Phrase } from '../../../core/basics/wording/phrase.ts';
import type { OrderedMatrix } from '../../../core/problem/orderedMatrix.ts';
import { countValues } from '../../../core/theory/propagation/comparison.ts';
import { describeCatch, describeMiss } from '../../../core/theory/propagation/reasons.ts';
import { useTask } from '../../tasks/useTask.ts';
import { useWorkspaceState } from '../../workspace/context.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { propagationTaskOf, selectedOf, shownNetworkOf } from '../../workspace/network.ts';
import type { WorkspaceState } from '../../workspace/workspace.ts';

/** A subdomain with more values than this is no story, and is too slow to tell at each step of a drag. */
const MOST_VALUES_TOLD = 64;

export const leavesOutValues = (state: WorkspaceState, matrix: OrderedMatrix): boolean =>
  shownNetworkOf(state, matrix).network.problem.variables.some(
    ({ order }, variable) => count(selectedOf(state, matrix)[variable]) < order.length,
  );

/** On the selected subdomain: what BC misses and why, or else what it removes. */
export function useRunInWords(): {
  readonly missed?: Phrase | null;
  readonly caught?: Phrase | null;
} {
  const { ordered } = useMatrix().stored;
  const { network } = useWorkspaceState((state) => shownNetworkOf(state, ordered));
  const runs = useTask(
    useWorkspaceState((state) =>
      leavesOutValues(state, ordered) && countValues(selectedOf(state, ordered)) <= MOST_VALUES_TOLD
        ? propagationTaskOf(state, ordered)
        : null,
    ),
  ).value;
  return useMemo(
    () =>
      runs ? { missed: describeMiss(network, runs), caught: describeCatch(network, runs) } : {},
    [network, runs],
  );
}
