// The search of a workspace: its race, the node in focus, and what the user can do with them.
import { playerOf, type Player } from '../../components/player/player.ts';
import { LEVELS } from '../../core/theory/propagation/levels.ts';
import { range } from '../../core/basics/numbers.ts';
import { describeNode, type NodeState } from '../../core/solving/search/node.ts';
import type { Race, Racer } from '../../core/solving/search/race.ts';
import { endOfRace, pathTo, SOLUTION } from '../../core/solving/search/tree.ts';
import { isQuickToAnalyze } from '../../core/theory/verdict/verdictOf.ts';
import { finishedTask, type Task } from '../tasks/task.ts';
import { workerTask } from '../tasks/workerTask.ts';
import { derive } from './cache.ts';
import { selectedOf, shownNetworkOf } from './network.ts';
import { rewind } from './playing.ts';
import { NOTHING_CHOSEN, type SearchState } from './searchState.ts';
import type { Workspace, WorkspaceState } from './workspace.ts';

export const viewOf = ({ search }: WorkspaceState): NonNullable<SearchState['view']> =>
  search.view ?? (search.methods.length > 1 ? 'tree' : 'solutions');

export function raceTaskOf(state: WorkspaceState): Task<Race> | null {
  const { isStarted, methods, variables, branching, mostNodes, findsAll } = state.search;
  if (!isStarted) return null;
  const { problem } = shownNetworkOf(state).network;
  const mostSolutions = findsAll ? Infinity : 1;
  const rules = {
    problem,
    start: selectedOf(state),
    methods,
    variables,
    branching,
    mostNodes,
    mostSolutions,
  };
  return derive(state, 'race', Object.values(rules), () => workerTask('race', rules));
}

export const isGrowing = ({ time }: SearchState, race: Race): boolean =>
  time > 0 && time < endOfRace(race);

/** The node that was pressed, else the one that has just grown. Null while the whole trees are shown. */
export function nodeIn(search: SearchState, race: Race, racer = search.racer): number | null {
  if (search.node !== null) return racer === search.racer ? search.node : null;
  return isGrowing(search, race) ? Math.min(search.time, race.racers[racer].tree.size) - 1 : null;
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

export const changeSearch = (workspace: Workspace, change: Partial<SearchState>): void =>
  workspace.setState(({ search }) => ({ search: { ...search, ...change } }));

/** Other rules give other trees, so whatever was chosen in the former ones is dropped. */
export const changeRules = (workspace: Workspace, change: Partial<SearchState>): void =>
  changeSearch(workspace, { ...NOTHING_CHOSEN, ...change });

export function startSearch(workspace: Workspace): void {
  changeRules(workspace, { isStarted: true });
  raceTaskOf(workspace.getState())?.retry();
}

/** A first step starts the search, so that a class sees the tree grow before it sees it whole. */
export const searchPlayer = (workspace: Workspace, race?: Race): Player =>
  playerOf(
    () => ({ ...workspace.getState().search, end: race ? endOfRace(race) : 2 }),
    (change) =>
      changeSearch(workspace, {
        ...change,
        ...('time' in change && {
          node: null,
          isStarted: true,
          view: viewOf(workspace.getState()) === 'detection' ? 'detection' : 'tree',
        }),
      }),
  );

/** Goes to the node of a solution, if the tree is kept that far. */
export function showSolutionInTree(workspace: Workspace, { tree }: Racer, solution: number): void {
  const nodes = range(tree.size).filter((node) => tree.outcomes[node] === SOLUTION);
  changeSearch(workspace, { view: 'tree', time: 0, playing: false, node: nodes[solution] ?? null });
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
  rewind(workspace, { splits, split: splits.length - 1 }, { level });
  workspace.setState({ panel: 'propagation' });
}
