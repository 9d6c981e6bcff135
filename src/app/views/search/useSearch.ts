import { useMemo } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Playhead } from '../../../components/player/PlayerBar.tsx';
import { setOf, type BitSet } from '../../../core/basics/bits/bitSet.ts';
import type { NodeState } from '../../../core/solving/search/node.ts';
import type { Race, Racer } from '../../../core/solving/search/race.ts';
import { nodeIn } from '../../../core/views/searchMoment.ts';
import type { Showing } from '../../../core/views/view.ts';
import type { Answer, Task } from '../../tasks/task.ts';
import { useLastValue, useTask } from '../../tasks/useTask.ts';
import { useWorkspaceState } from '../../workspace/context.ts';
import { selectedOf, shownNetworkOf } from '../../workspace/network.ts';
import { showingIn } from '../../workspace/playing.ts';
import { nodeTaskOf, raceTaskOf, searchViewOf } from '../../workspace/search.ts';

interface ShownRace {
  readonly search: Showing & Playhead;
  readonly task: Task<Race> | null;
  readonly answer: Answer<Race>;
  /** This is there once the search is done. */
  readonly race?: Race;
  /** The one in focus, or after Cancel the one that had found most. */
  readonly racer?: Racer;
}

/** The workspace's search. While it is not wanted, nothing runs. */
export function useRace(isWanted = true): ShownRace {
  const search = useWorkspaceState(useShallow(showingIn));
  const task = useWorkspaceState((state) => (isWanted ? raceTaskOf(state) : null));
  const answer = useTask(task);
  const cancelled = answer.status === 'cancelled' ? answer.partial?.racers : undefined;
  const racer =
    answer.value?.racers[search.options.racer] ??
    cancelled?.reduce((best, other) => (other.solutions > best.solutions ? other : best));
  return { search, task, answer, race: answer.value, racer };
}

export interface ShownNode {
  readonly before: readonly BitSet[];
  readonly kept: readonly BitSet[];
  /** Null for a solution from the table, and before a node is chosen. */
  readonly state: NodeState | null;
  /** Whether these are still the domains of the node before. */
  readonly isStale: boolean;
}

/** The domains that the Search panel shows: those of a node or a solution, or else the selection. */
export function useShownNode(isWanted = true): ShownNode {
  const { search, task, race, racer } = useRace(isWanted);
  const view = useWorkspaceState(searchViewOf);
  const selected = useWorkspaceState(selectedOf);
  const { variables } = useWorkspaceState(shownNetworkOf).network.problem;
  const node = race && view !== 'solutions' ? nodeIn(search, race) : null;
  // The state can change a moment before this view hears of its new race.
  const nodeTask = useWorkspaceState((state) =>
    racer && node !== null && raceTaskOf(state) === task ? nodeTaskOf(state, racer, node) : null,
  );
  const { value } = useTask(nodeTask);
  const last = useLastValue(useMemo(() => value && { race, value }, [race, value]));
  const solution = view === 'detection' ? undefined : racer?.found[search.options.solution];
  return useMemo(() => {
    const state = node !== null && last && last.race === race ? last.value : null;
    if (state) return { ...state, state, isStale: !value };
    const kept =
      solution && node === null
        ? variables.map(({ order }, index) => setOf(order.length, [solution[index]]))
        : selected;
    return { before: kept, kept, state, isStale: node !== null };
  }, [node, last, race, value, solution, variables, selected]);
}
