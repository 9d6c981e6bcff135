// The workspace's one player. It plays a propagation, or the reordering algorithm on a matrix.
import { playerOf, type Player } from '../../components/player/player.ts';
import type { Playhead } from '../../components/player/PlayerBar.tsx';
import { selectBlock } from '../../core/problem/selection.ts';
import type { Level } from '../../core/theory/propagation/levels.ts';
import type { Block } from '../../core/basics/grid/axes.ts';
import { CLAIMS, type Claim } from '../../core/theory/verdict/counterexample.ts';
import { edit, select } from './editing.ts';
import { analysisOf, isPreviewing, stageOf, stagesOf, storedMatrixOf } from './matrix.ts';
import { NOTHING_SOUGHT, type Seeking } from './nearestState.ts';
import { propagationOf, timeIn } from './network.ts';
import {
  UNEXPLORED,
  type Exploration,
  type Playback,
  type Workspace,
  type WorkspaceState,
} from './workspace.ts';

function playheadOf(state: WorkspaceState): Playhead & { readonly end: number } {
  const { playback } = state;
  if (playback.story === 'reordering') return { ...playback, end: stagesOf(state).length - 1 };
  const trace = propagationOf(state)?.trace;
  return { ...playback, time: timeIn(state, trace), end: trace?.end ?? 0 };
}

export function setPlayback(
  workspace: Workspace,
  change: Partial<Playback>,
  exploration: Partial<Exploration> = {},
): void {
  const state = workspace.getState();
  const { time } = state.exploration.afterRevision === null ? state.playback : playheadOf(state);
  const playback = { ...state.playback, time, ...change };
  // Lines move between the stages of reordering, so a place that was pointed at means nothing now.
  const haveLinesMoved = isPreviewing(state) || change.story;
  workspace.setState({
    ...NOTHING_SOUGHT,
    playback,
    exploration: { ...state.exploration, afterRevision: null, ...exploration },
    pinned: null,
    hovered: haveLinesMoved ? null : state.hovered,
  });
}

export const playerIn = (workspace: Workspace): Player =>
  playerOf(
    () => playheadOf(workspace.getState()),
    (change) => setPlayback(workspace, change),
  );

/** Goes back to before the first step, and forgets which arcs the user chose. */
export const rewind = (
  workspace: Workspace,
  exploration: Partial<Exploration>,
  playback: Partial<Playback> = {},
): void =>
  setPlayback(
    workspace,
    { time: 0, playing: false, ...playback },
    { choices: UNEXPLORED.choices, left: UNEXPLORED.left, ...exploration },
  );

/** Goes to a level's run: to `time`, or else to where the user left it, with the arcs chosen there. */
export function chooseLevel(workspace: Workspace, level: Level, time?: number): void {
  const state = workspace.getState();
  const { choices } = state.exploration;
  const here = { choices, time: playheadOf(state).time };
  const left = { ...state.exploration.left, [state.playback.level]: here };
  const there = (time === undefined && left[level]) || { choices, time: time ?? 0 };
  setPlayback(
    workspace,
    { level, time: there.time, playing: false },
    { choices: there.choices, left },
  );
}

export const playFromStart = (workspace: Workspace, change: Partial<Playback> = {}): void =>
  setPlayback(workspace, { ...change, story: 'pruning', time: 1, playing: true });

/** Selects a claim's counterexample and plays the weaker level up to where it stops. */
export function showCounterexample(workspace: Workspace, claim: Claim): void {
  // The counterexample must be one for the stored order, not for a preview.
  setPlayback(workspace, { story: 'pruning', time: 0 });
  const block = analysisOf(workspace.getState()).verdict.counterexamples[claim];
  if (block) playSubdomain(workspace, block, claim);
}

/** `block` belongs to the order on screen, so one that is only previewed is kept first. */
export function playSubdomain(workspace: Workspace, block: Block, claim: Claim): void {
  if (isPreviewing(workspace.getState())) edit(workspace, ({ problem }) => problem);
  select(workspace, (shown, selection) => selectBlock(shown, selection, block), true);
  const [level, stronger] = CLAIMS[claim];
  playFromStart(workspace, { level, stronger });
}

export const startWalkthrough = (workspace: Workspace): void =>
  setPlayback(workspace, { story: 'reordering', time: 0, playing: false });

/** Opens the view that searches. The search runs for as long as that view is shown. */
export function seek(workspace: Workspace, goal: Seeking['goal']): void {
  setPlayback(workspace, { story: 'pruning', time: 0, playing: false });
  workspace.setState((state) => ({ seeking: { goal, start: storedMatrixOf(state) } }));
}

/** Drops whatever is only previewed. */
export function closeNearest(workspace: Workspace): void {
  const { seeking, showsBestOrder, showsWhatIf } = workspace.getState();
  if (seeking || showsBestOrder || showsWhatIf) setPlayback(workspace, { story: 'pruning' });
}

/** Keeps the working order if the algorithm has reached it, and otherwise moves nothing. */
export function closeWalkthrough(workspace: Workspace): void {
  const state = workspace.getState();
  if (state.playback.story === state.mainStory) return;
  if (stageOf(state)?.name === 'stack') edit(workspace, ({ problem }) => problem);
  else setPlayback(workspace, { story: 'pruning', time: 0, playing: false });
}
