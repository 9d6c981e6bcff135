// Which view a workspace shows, and with which options.
import { openingTime, type ViewOptions } from '../../core/views/options.ts';
import type { Showing } from '../../core/views/view.ts';
import { isAmong, SEARCH_VIEWS, type ViewName } from '../../core/views/viewNames.ts';
import { storedMatrixOf } from './matrix.ts';
import { seekingFor } from './nearestState.ts';
import { propagationOf, timeIn } from './network.ts';
import { PASSING_VIEWS, type Workspace, type WorkspaceState } from './workspace.ts';

export const setOptions = (workspace: Workspace, change: Partial<ViewOptions>): void =>
  workspace.setState(({ options }) => ({ options: { ...options, ...change } }));

/** Views with the same player share a time. Each level's propagation is a player of its own. */
export function playerName({ view, options }: Pick<Showing, 'view' | 'options'>): string {
  if (isAmong(SEARCH_VIEWS, view)) return 'search';
  return isAmong([...PASSING_VIEWS, 'shared-order', 'proof'], view) ? view : options.level;
}

/** The time of the player, with a revision that was chosen by hand turned into one. */
export const timeOf = (state: WorkspaceState): number =>
  state.afterRevision === null ? state.time : timeIn(state, propagationOf(state)?.trace);

/** Without a time, a propagation or a search goes on where the user left it, and any other view starts afresh. */
export function showView(
  workspace: Workspace,
  view: ViewName,
  change: Partial<ViewOptions> = {},
  time?: number,
): void {
  const state = workspace.getState();
  const left = {
    ...state.left,
    [playerName(state)]: { view: state.view, options: state.options, time: timeOf(state) },
  };
  const wanted = { ...state.options, lit: null, before: null, ...change };
  const name = playerName({ view, options: wanted });
  const there =
    time === undefined && (name === wanted.level || name === 'search') ? left[name] : undefined;
  const options = there && name === wanted.level ? { ...wanted, arcs: there.options.arcs } : wanted;
  workspace.setState({
    ...{ view, options, left, playing: false, afterRevision: null },
    time: time ?? there?.time ?? openingTime(view),
    seeking: seekingFor({ view, options }, () => storedMatrixOf(state)),
    preview: null,
    // Lines move between these views, so a place that was pointed at means nothing now.
    hovered: null,
  });
}

/** On the Network screen, the merge of another variable opens on its result. */
export function chooseVariable(workspace: Workspace, variable: number): void {
  setOptions(workspace, { variable });
  const { view, mainView } = workspace.getState();
  if (view === 'shared-order' && view !== mainView) showView(workspace, view);
}

/** The tabs of the Network screen. The last holds all the views of a search. */
const PANELS = ['network', 'shared-order', 'propagation', 'search'] as const;

export type NetworkPanel = (typeof PANELS)[number];

export const panelOf = ({ view }: WorkspaceState): NetworkPanel =>
  PANELS.find((panel) => panel === view) ?? 'search';
