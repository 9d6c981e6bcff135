// Splitting domains by hand, and backtracking.
import { count, members, setOf } from '../../core/basics/bits/bitSet.ts';
import { byLevel, type Level } from '../../core/theory/propagation/levels.ts';
import type { Split } from '../../core/views/options.ts';
import { propagationIn } from './exploring.ts';
import { frameIn, shownNetworkOf, type Propagation } from './network.ts';
import { rewind } from './playing.ts';
import type { Workspace, WorkspaceState } from './workspace.ts';

export function splitResults({ results }: Propagation): NonNullable<Split['results']> {
  const word = (level: Level): 'fails' | 'solution' | 'open' => {
    const { closure } = results[level];
    return !closure ? 'fails' : closure.every((set) => count(set) === 1) ? 'solution' : 'open';
  };
  return byLevel(word);
}

/** The splits, with the results of the one that is being left. */
function notedSplits(workspace: Workspace): readonly Split[] {
  const { splits, split } = workspace.getState().options;
  const propagation = propagationIn(workspace);
  if (split < 0 || !propagation) return splits;
  return splits.with(split, { ...splits[split], results: splitResults(propagation) });
}

export const visitSplit = (workspace: Workspace, split: number): void =>
  rewind(workspace, { splits: notedSplits(workspace), split });

export const hasBeenSplit = ({ options: { splits, split } }: WorkspaceState): boolean =>
  splits.some(({ parent }) => parent === split);

/** Halves what is left of a variable now, and goes into the first half. */
export function splitDomain(workspace: Workspace, variable: number): void {
  const [state, trace] = [workspace.getState(), propagationIn(workspace)?.trace];
  if (!trace) return;
  const { kept } = frameIn(state, trace);
  const values = members(kept[variable]);
  const size = shownNetworkOf(state).network.problem.variables[variable].order.length;
  const middle = Math.ceil(values.length / 2);
  const halves = [values.slice(0, middle), values.slice(middle)].map((half): Split => ({
    parent: state.options.split,
    variable,
    start: kept.with(variable, setOf(size, half)),
  }));
  const splits = notedSplits(workspace);
  rewind(workspace, { splits: [...splits, ...halves], split: splits.length });
}

/** The nearest part on the way up that has not been visited; −1 if there is none. */
export function openSplitOf({ options: { splits, split } }: WorkspaceState): number {
  for (let node = split; node >= 0; node = splits[node].parent) {
    const { parent } = splits[node];
    const sibling = splits.findIndex(
      (other, index) => index !== node && other.parent === parent && !other.results,
    );
    if (sibling >= 0) return sibling;
  }
  return -1;
}
