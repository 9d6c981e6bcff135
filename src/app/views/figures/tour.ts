// What a clicker does to a figure: it steps the player, takes the view's next action, and takes both back.
import { setOf } from '../../../core/basics/bits/bitSet.ts';
import type { Figure } from '../../../core/teaching/lesson/lesson.ts';
import type { Network } from '../../../core/problem/network/network.ts';
import { selectBlock } from '../../../core/problem/selection.ts';
import { firstRemoval, type Trace } from '../../../core/theory/propagation/trace.ts';
import { range } from '../../../core/basics/numbers.ts';
import { movesAnything } from '../../../core/theory/reordering/reorder.ts';
import { mergeStory } from '../../../core/theory/sharedOrder/mergeStory.ts';
import { COMMANDS, type Command } from '../../commands/commands.ts';
import { applySharedOrder } from '../../commands/networkActions.ts';
import { tableActions } from '../table/tableActions.ts';
import { derive } from '../../workspace/cache.ts';
import { select } from '../../workspace/editing.ts';
import { analysisOf, stagesOf } from '../../workspace/matrix.ts';
import { propagationOf, shownNetworkOf, timeIn, variableOf } from '../../workspace/network.ts';
import { setPlayback, showCounterexample } from '../../workspace/playing.ts';
import { endOfRace } from '../../../core/solving/search/tree.ts';
import { raceTaskOf, searchPlayer } from '../../workspace/search.ts';
import { networkVerdictTaskOf, verdictTaskOf } from '../../workspace/verdicts.ts';
import type { Workspace, WorkspaceState } from '../../workspace/workspace.ts';
import { proofIn, showsPruning } from './figureWorkspace.ts';

/** No run takes more presses than this. */
export const MOST_PRESSES = 12;

interface Run {
  readonly time: number;
  /** The times at which the clicker halts, in rising order. The last is the end. */
  readonly stops: readonly number[];
  seek(time: number): void;
}

/** At most `most` of the numbers from 1 to `end`, evenly spread, with `end` among them. */
function spread(end: number, most = MOST_PRESSES): number[] {
  const size = Math.min(end, most);
  return range(size).map((index) => Math.ceil(((index + 1) * end) / size));
}

/** A short run halts at every test. A long one halts at its first, and where values are removed. */
function stopsOf(network: Network, trace: Trace): number[] {
  if (trace.end <= MOST_PRESSES) return spread(trace.end);
  const removals = trace.revisions.flatMap(({ arc, removed }) =>
    removed.map((position) => [network.arcs[arc].variable, position]),
  );
  const times = spread(removals.length, MOST_PRESSES - 2).map((place) => {
    const [variable, position] = removals[place - 1];
    const values = network.problem.variables.map(({ order }, other) =>
      setOf(order.length, other === variable ? [position] : []),
    );
    return firstRemoval(network, trace, values) ?? 1;
  });
  return [1, ...times, trace.end];
}

/** The run that the figure's player shows, if it has one. */
function runOf(workspace: Workspace, figure: Figure): Run | null {
  const state = workspace.getState();
  const { view } = figure;
  const seek = (time: number): void => setPlayback(workspace, { time, playing: false });
  const upTo = (end: number, time = state.playback.time): Run => ({
    time: Math.min(time, end),
    stops: spread(end),
    seek,
  });
  if (view === 'reordering') return upTo(stagesOf(state).length - 1);
  if (view === 'proof') return upTo(proofIn(state, figure).length - 1);
  if (view === 'search' || view === 'detection') {
    const race = raceTaskOf(state)?.read().value;
    const { seek } = searchPlayer(workspace, race);
    return { ...upTo(race ? endOfRace(race) : 1, state.search.time), seek };
  }
  const { network } = shownNetworkOf(state);
  if (view === 'shared-order') {
    const ordering = networkVerdictTaskOf(state).read().value?.ordering;
    return ordering?.ranks.length
      ? upTo(mergeStory(network, ordering, variableOf(state)).steps.length)
      : null;
  }
  const isPlayed = view === 'pruning' || view === 'propagation' || showsPruning(state, figure);
  const trace = isPlayed && propagationOf(state)?.trace;
  if (!trace) return null;
  const stops = derive(state, 'stops', [trace], () => stopsOf(network, trace));
  return { time: timeIn(state, trace), stops, seek };
}

/** Gives what to do, or nothing where the action has no point. */
type Action = (state: WorkspaceState, figure: Figure) => Command['run'] | false | null | undefined;

/** A counterexample waits at its start for the next press. */
const halted =
  (run: Command['run']): Command['run'] =>
  (workspace) => {
    run(workspace);
    setPlayback(workspace, { time: 0, playing: false });
  };

const counterexample: Action = (state, { compare = 'bc-ac', selection }) =>
  // The author's own subdomain has just been played in its place.
  !selection &&
  analysisOf(state).verdict.counterexamples[compare] &&
  halted((workspace) => showCounterexample(workspace, compare));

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
    if (state.panel === 'order') setPlayback(workspace, { time: state.playback.time });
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
  const run = runOf(workspace, figure);
  if (run) {
    const start = last?.start ?? Math.min(figure.step ?? 0, run.stops.at(-1) ?? 0);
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
    takenIn.set(workspace, [
      ...taken,
      { place, before, start: runOf(workspace, figure)?.time ?? 0 },
    ]);
    return true;
  }
  return false;
}
