// The search of a workspace: its race, the node in focus, and what the user can do with them.
import { playerOf, type Player } from '../../components/player/player.ts';
import { LEVELS } from '../../core/theory/propagation/levels.ts';
import { range } from '../../core/basics/numbers.ts';
import { describeNode, type NodeState } from '../../core/solving/search/node.ts';
import type { Race, Racer } from '../../core/solving/search/race.ts';
import { endOfRace, pathTo, SOLUTION } from '../../core/solving/search/tree.ts';
import { isQuickToAnalyze } from '../../core/theory/verdict/verdictOf.ts';
import { NOTHING_CHOSEN, type ViewOptions } from '../../core/views/options.ts';
import { raceRulesOf } from '../../core/views/searchMoment.ts';
import { isAmong, SEARCH_VIEWS, type ViewName } from '../../core/views/viewNames.ts';
import { finishedTask, type Task } from '../tasks/task.ts';
import { workerTask } from '../tasks/workerTask.ts';
import { derive } from './cache.ts';
import { selectedOf, shownNetworkOf } from './network.ts';
import { playheadIn, rewind } from './playing.ts';
import { setOptions, showView } from './showing.ts';
import type { Workspace, WorkspaceState } from './workspace.ts';

export function raceTaskOf(state: WorkspaceState): Task<Race> | null {
  if (!state.options.started) return null;
  const rules = raceRulesOf(
    shownNetworkOf(state).network.problem,
    selectedOf(state),
    state.options,
  );
  return derive(state, 'race', Object.values(rules), () => workerTask('race', rules));
}

/** The view that the Search panel opens on: as it was left, or the solutions of one method, or the trees of a race. */
export function searchViewOf({ view, left, options }: WorkspaceState): ViewName {
  if (isAmong(SEARCH_VIEWS, view)) return view;
  return left.search?.view ?? (options.methods.length > 1 ? 'search' : 'solutions');
}

export function nodeTaskOf(
  state: WorkspaceState,
  { method, tree }: Racer,
  node: number,
): Task<NodeState> {
  return derive(state, 'node', [tree, node], () => {
    const { problem } = shownNetworkOf(state).network;
    const request = { problem, start: selectedOf(state), method, path: pathTo(tree, node) };
    return isQuickToAnalyze(problem)
      ? finishedTask(describeNode(request))
      : workerTask('describeNode', request);
  });
}

/** Other rules give other trees, so whatever was chosen in the former ones is dropped. */
export function changeRules(workspace: Workspace, change: Partial<ViewOptions>): void {
  const { view, options } = workspace.getState();
  const isNewRace = view === 'solutions' && options.methods.length < (change.methods?.length ?? 0);
  showView(workspace, isNewRace ? 'search' : view, { ...NOTHING_CHOSEN, ...change }, 0);
}

export function startSearch(workspace: Workspace): void {
  changeRules(workspace, { started: true });
  raceTaskOf(workspace.getState())?.retry();
}

/** A first step starts the search, so that a class sees the tree grow before it sees it whole. */
export const searchPlayer = (workspace: Workspace, race?: Race): Player =>
  playerOf(
    () => ({ ...playheadIn(workspace.getState()), end: race ? endOfRace(race) : 2 }),
    (change) =>
      workspace.setState(({ view, options }) => ({
        ...change,
        ...('time' in change && {
          view: view === 'detection' ? view : 'search',
          options: { ...options, node: null, started: true },
        }),
      })),
  );

export function chooseNode(workspace: Workspace, racer: number, node: number): void {
  setOptions(workspace, { racer, node });
  workspace.setState({ playing: false });
}

/** Goes to the node of a solution, if the tree is kept that far. */
export function showSolutionInTree(workspace: Workspace, { tree }: Racer, solution: number): void {
  const nodes = range(tree.size).filter((node) => tree.outcomes[node] === SOLUTION);
  showView(workspace, 'search', { node: nodes[solution] ?? null }, 0);
}

/** The domains at every node on the way to one. A deep node has many, so they are asked for apart. */
export function stepsTaskOf(
  state: WorkspaceState,
  { method, tree }: Racer,
  node: number,
): Task<NodeState> {
  const { problem } = shownNetworkOf(state).network;
  return workerTask('describeNode', {
    problem,
    start: selectedOf(state),
    method,
    path: pathTo(tree, node),
    withSteps: true,
  });
}

/** Opens the propagation at a node. Its decisions become splits, so that the user can go on by hand. */
export function openPropagation(
  workspace: Workspace,
  racer: Racer,
  node: number,
  { steps }: NodeState,
): void {
  const splits = pathTo(racer.tree, node).map(({ variable }, depth) => ({
    parent: depth - 1,
    variable,
    start: steps[depth + 1],
  }));
  const level = LEVELS.find((other) => other === racer.method) ?? 'ac';
  rewind(workspace, { splits, split: splits.length - 1, level });
}
