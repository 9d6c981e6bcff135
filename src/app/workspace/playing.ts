// The workspace's one player. It plays a propagation, or the reordering algorithm on a matrix.
import { playerOf, type Player } from '../../components/player/player.ts';
import type { Playhead } from '../../components/player/PlayerBar.tsx';
import { selectBlock } from '../../core/problem/selection.ts';
import type { Level } from '../../core/theory/propagation/levels.ts';
import type { Block } from '../../core/basics/grid/axes.ts';
import { CLAIMS, type Claim } from '../../core/theory/verdict/counterexample.ts';
import { UNEXPLORED, type ViewOptions } from '../../core/views/options.ts';
import type { Showing } from '../../core/views/view.ts';
import { isAmong, type ViewName } from '../../core/views/viewNames.ts';
import { edit, select } from './editing.ts';
import { analysisOf, isPreviewing, stageOf, stagesOf } from './matrix.ts';
import { propagationOf } from './network.ts';
import { showView, timeOf } from './showing.ts';
import { PASSING_VIEWS, type Workspace, type WorkspaceState } from './workspace.ts';

function playheadOf(state: WorkspaceState): Playhead & { readonly end: number } {
  const end =
    state.view === 'reordering'
      ? stagesOf(state).length - 1
      : (propagationOf(state)?.trace.end ?? 0);
  return { time: Math.min(timeOf(state), end), playing: state.playing, speed: state.speed, end };
}

export const playheadIn = ({ time, playing, speed }: Playhead): Playhead => ({
  time,
  playing,
  speed,
});

export const showingIn = (state: WorkspaceState): Showing & Playhead => ({
  ...playheadIn(state),
  view: state.view,
  options: state.options,
});

export function setPlayhead(workspace: Workspace, change: Partial<Playhead>): void {
  const state = workspace.getState();
  workspace.setState({
    time: timeOf(state),
    ...change,
    afterRevision: null,
    options: state.options.lit ? { ...state.options, lit: null } : state.options,
    // Lines move between the stages of reordering, so a place that was pointed at means nothing now.
    hovered: isPreviewing(state) ? null : state.hovered,
  });
}

export const playerIn = (workspace: Workspace): Player =>
  playerOf(
    () => playheadOf(workspace.getState()),
    (change) => setPlayhead(workspace, change),
  );

/** The view in which a workspace plays its propagation. */
const pruningViewOf = ({ isIsolated, mainView }: WorkspaceState): ViewName =>
  isIsolated ? mainView : 'propagation';

/** Goes back to before the first step, and forgets which arcs the user chose. */
export function rewind(workspace: Workspace, change: Partial<ViewOptions>): void {
  showView(workspace, pruningViewOf(workspace.getState()), { arcs: UNEXPLORED.arcs, ...change }, 0);
  workspace.setState(({ left: { search } }) => ({ left: { search } }));
}

/** Goes to a level's run: to `time`, or else to where the user left it, with the arcs chosen there. */
export const chooseLevel = (workspace: Workspace, level: Level, time?: number): void =>
  showView(workspace, workspace.getState().view, { level }, time);

export function playFromStart(workspace: Workspace, change: Partial<ViewOptions> = {}): void {
  showView(workspace, pruningViewOf(workspace.getState()), change, 1);
  workspace.setState({ playing: true });
}

/** Selects a claim's counterexample and plays the weaker level up to where it stops. */
export function showCounterexample(workspace: Workspace, claim: Claim): void {
  // The counterexample must be one for the stored order, not for a preview.
  closePreview(workspace);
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

/** Returns to the main view, and drops whatever is only previewed. */
export function closePreview(workspace: Workspace): void {
  const { view, mainView } = workspace.getState();
  if (view !== mainView && isAmong(PASSING_VIEWS, view)) showView(workspace, mainView, {}, 0);
}

/** Keeps the working order if the algorithm has reached it, and otherwise moves nothing. */
export function closeWalkthrough(workspace: Workspace): void {
  const state = workspace.getState();
  if (state.view !== state.mainView && stageOf(state)?.name === 'stack')
    edit(workspace, ({ problem }) => problem);
  else closePreview(workspace);
}
