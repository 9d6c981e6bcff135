// What a clicker does to a figure: it steps the player, takes the view's next action, and takes both back.
import type { Race } from '../../../core/solving/search/race.ts';
import type { Figure } from '../../../core/teaching/lesson/lesson.ts';
import { selectBlock } from '../../../core/problem/selection.ts';
import { movesAnything } from '../../../core/theory/reordering/reorder.ts';
import type { Need, Prepared } from '../../../core/views/preparations.ts';
import { leavesValuesOut, type Shown } from '../../../core/views/view.ts';
import { prepareView, VIEWS } from '../../../core/views/views.ts';
import { COMMANDS, type Command } from '../../commands/commands.ts';
import { applySharedOrder } from '../../commands/networkActions.ts';
import { preparationOf } from '../../workspace/prepared.ts';
import { shownIn } from '../../workspace/shown.ts';
import { tableActions } from '../table/tableActions.ts';
import { select } from '../../workspace/editing.ts';
import { analysisOf } from '../../workspace/matrix.ts';
import { setPlayhead, showCounterexample } from '../../workspace/playing.ts';
import { searchPlayer } from '../../workspace/search.ts';
import { networkVerdictTaskOf, verdictTaskOf } from '../../workspace/verdicts.ts';
import type { Workspace, WorkspaceState } from '../../workspace/workspace.ts';
import { showsPruning } from './figureWorkspace.ts';

interface Run {
  readonly time: number;
  /** The times at which the clicker halts, in rising order. The last is the end. */
  readonly stops: readonly number[];
  seek(time: number): void;
}

/** The run that the figure's player shows, if it has one. */
function runOf(workspace: Workspace): Run | null {
  const state = workspace.getState();
  const shown: Shown = { ...shownIn(state), view: showsPruning(state) ? 'pruning' : state.view };
  const view = VIEWS[shown.view];
  if (!view.stops) return null;
  const task = preparationOf(state, shown);
  const prepared = task ? task.read().value : prepareView(shown);
  const isSearch = view.needs === 'race';
  if (task && !prepared && !isSearch) return null;
  // A search that is still running has a first step already.
  const stops = task && !prepared ? [1] : view.stops(shown, prepared as Prepared[Need]);
  return {
    time: Math.min(shown.time, stops.at(-1) ?? 0),
    stops,
    seek: isSearch
      ? searchPlayer(workspace, prepared as Race | undefined).seek
      : (time) => setPlayhead(workspace, { time, playing: false }),
  };
}

/** Gives what to do, or nothing where the action has no point. */
type Action = (state: WorkspaceState, figure: Figure) => Command['run'] | false | null | undefined;

/** A counterexample waits at its start for the next press. */
const halted =
  (run: Command['run']): Command['run'] =>
  (workspace) => {
    run(workspace);
    setPlayhead(workspace, { time: 0, playing: false });
  };

const counterexample: Action = (state, figure) => {
  const claim = state.options.compare ?? 'bc-ac';
  // The author's own subdomain has just been played in its place.
  return (
    !leavesValuesOut(figure) &&
    analysisOf(state).verdict.counterexamples[claim] &&
    halted((workspace) => showCounterexample(workspace, claim))
  );
};

const pointOnMap: Action = (state) => {
  const block = analysisOf(state).verdict.counterexamples['bc-ac'];
  return (
    block &&
    ((workspace) => select(workspace, (shown, kept) => selectBlock(shown, kept, block), true))
  );
};

const reorder: Action = (state) =>
  movesAnything(analysisOf(state).verdict.reordering?.arrangement ?? []) && COMMANDS.reorder.run;

const ifNoOrderWorks =
  ({ run }: Command): Action =>
  (state) =>
    analysisOf(state).verdict.kind === 'impossible' && run;

const applyRepair: Action = ({ preview }) => preview?.repair && COMMANDS.applyRepair.run;

const onTable =
  ({ label }: Command): Action =>
  (state) => {
    const verdict = verdictTaskOf(state).read().value;
    const action = verdict && tableActions(verdict).find((other) => other.label === label);
    return action && halted(action.run);
  };

const shareOrder: Action = (state) => {
  const order = networkVerdictTaskOf(state).read().value?.ordering?.order;
  if (!order || !movesAnything(order)) return null;
  return (workspace) => {
    applySharedOrder(workspace, order);
    // The merge has been shown, so it stays at its end.
    if (state.view === 'shared-order') setPlayhead(workspace, { time: state.time });
  };
};

function actionsOf({ view, form }: Figure): readonly Action[] {
  if (view === 'network' || view === 'shared-order') return [shareOrder];
  if (form !== 'matrix')
    return view === 'matrix' ? [COMMANDS.showCounterexample, COMMANDS.reorder].map(onTable) : [];
  switch (view) {
    case 'matrix':
      return [counterexample, reorder];
    case 'conditions':
      return [counterexample];
    case 'map':
      return [pointOnMap];
    case 'graph':
    case 'partition':
    case 'obstruction':
    case 'orders':
      return [reorder];
    case 'nearest':
      return [
        reorder,
        ...[COMMANDS.bestOrder, COMMANDS.leastRepair].map(ifNoOrderWorks),
        applyRepair,
      ];
    default:
      return [];
  }
}

/** An action that was taken, by its place, with the state before it and the time after it. */
interface Taken {
  readonly place: number;
  readonly before: WorkspaceState;
  readonly start: number;
}

const takenIn = new WeakMap<Workspace, readonly Taken[]>();

/** One press of the clicker. False means that the figure has nothing more to show that way. */
export function stepFigure(workspace: Workspace, figure: Figure, step: 1 | -1): boolean {
  const taken = takenIn.get(workspace) ?? [];
  const last = taken.at(-1);
  const run = runOf(workspace);
  if (run) {
    const start = last?.start ?? Math.min(figure.time, run.stops.at(-1) ?? 0);
    const stops = [start, ...run.stops.filter((stop) => stop > start)];
    const next =
      step > 0 ? stops.find((stop) => stop > run.time) : stops.findLast((stop) => stop < run.time);
    if (next !== undefined) {
      run.seek(next);
      return true;
    }
  }
  if (step < 0) {
    if (last) workspace.setState(last.before, true);
    takenIn.set(workspace, taken.slice(0, -1));
    return last !== undefined;
  }
  const before = workspace.getState();
  for (const [place, action] of actionsOf(figure).entries()) {
    const take = place > (last?.place ?? -1) && action(before, figure);
    if (!take) continue;
    take(workspace);
    takenIn.set(workspace, [...taken, { place, before, start: runOf(workspace)?.time ?? 0 }]);
    return true;
  }
  return false;
}
