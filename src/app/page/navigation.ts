// Moves between screens and works. An entry of the browser's history names its workspace.
import type { Document } from '../../core/formats/document/document.ts';
import { quote } from '../../core/problem/inputError.ts';
import { USUAL_OPTIONS } from '../../core/views/options.ts';
import { endGesture, isolate } from '../workspace/editing.ts';
import {
  createWorkspace,
  screenOf,
  workOf,
  type Workspace,
  type WorkspaceState,
} from '../workspace/workspace.ts';
import { notify, SCREENS, showsWork, usePage, type Action, type Screen } from './page.ts';

const MOST_FORMER_WORKSPACES = 20;

export const hasLink = (): boolean => /[?&]d=/.test(location.hash);

export const isEmbedded = (): boolean => /\?embed&/.test(location.hash);

/** The start of the address of one figure alone. */
export const EMBEDDED_FIGURE = '#/?embed&figure';

export const isEmbeddedFigure = (): boolean => location.hash.startsWith(EMBEDDED_FIGURE);

export const screenAt = (address: string): Screen =>
  (['network', 'atlas', 'learn'] as const).find((screen) =>
    address.startsWith(SCREENS[screen].address),
  ) ?? 'workbench';

export function nameThePage(name?: string): void {
  document.title = name ? `${name} · Staircase` : 'Staircase';
}

/** In milliseconds. */
const RETRY_PAUSE = 1000;

/** Safari throws at the 101st change in ten seconds, which a held key can reach. */
function writeAddress(address: string): void {
  try {
    history.replaceState(null, '', address);
  } catch {
    setTimeout(() => {
      if (usePage.getState().route.address === address) writeAddress(address);
    }, RETRY_PAUSE);
  }
}

/** Goes elsewhere in the Atlas or in Learn, without a new entry in the browser's history. */
export function replaceAddress(address: string): void {
  if (usePage.getState().route.address === address) return;
  writeAddress(address);
  usePage.setState({ route: { screen: screenAt(address), address } });
}

/** Makes a workspace the open one, wherever the user is. */
export function makeOpen(workspace: Workspace): void {
  const { workspace: former, formerWorkspaces, lastShown } = usePage.getState();
  const state = workspace.getState();
  usePage.setState({ lastShown: { ...lastShown, [screenOf(state)]: state.id } });
  if (workspace === former) return;
  endGesture(former);
  former.setState({ playing: false, hovered: null });
  usePage.setState({
    workspace,
    formerWorkspaces: [former, ...formerWorkspaces.filter((other) => other !== workspace)].slice(
      0,
      MOST_FORMER_WORKSPACES,
    ),
    notice: null,
  });
  // What is derived from a large work is large too, so only the work just left keeps it.
  for (const other of formerWorkspaces) if (other !== workspace) other.getState().cache.clear();
}

/** Shows a workspace on its screen. `replace` takes the present entry of the browser's history for it. */
export function showWorkspace(
  workspace: Workspace,
  entry: 'push' | 'replace' = 'push',
  address: string = SCREENS[screenOf(workspace.getState())].address,
): void {
  const wasElsewhere = !showsWork(usePage.getState());
  makeOpen(workspace);
  const state = workspace.getState();
  usePage.setState({ route: { screen: screenOf(state), address } });
  // The history belongs to the page around an embedded view.
  if (!isEmbedded()) history[`${entry}State`]({ workspace: state.id }, '', address);
  if (wasElsewhere) scrollTo(0, 0);
}

/** Goes from a network to one of its constraints, or with null back to the network. */
export function goToConstraint(workspace: Workspace, constraint: number | null): void {
  if (constraint !== null) workspace.setState({ constraint });
  isolate(workspace, constraint !== null);
  showWorkspace(workspace);
}

/** A workspace for another work, with the tools set as they are now. */
export function nextWorkspace(document: Document, start?: Partial<WorkspaceState>): Workspace {
  const { options, speed } = usePage.getState().workspace.getState();
  const { links, beside, level } = options;
  return createWorkspace(document, {
    options: { ...USUAL_OPTIONS, links, beside, level },
    speed,
    ...start,
  });
}

/** Leads back to where the user is now. Call it before another work is shown. */
export function wayBack(): Action {
  const { workspace, route } = usePage.getState();
  if (!showsWork({ route })) {
    const run = (): void => {
      history.pushState(null, '', route.address);
      usePage.setState({ route, notice: null });
    };
    return { label: 'Go back', hint: `Return to the ${SCREENS[route.screen].name} screen`, run };
  }
  const hint = `Return to ${quote(workOf(workspace.getState()).title)}, with its undo history`;
  return { label: 'Go back', hint, run: () => showWorkspace(workspace) };
}

/** Shows another work, with a notice that leads back to the former one. */
export function openWorkspace(workspace: Workspace): void {
  const back = wayBack();
  showWorkspace(workspace);
  notify('news', `Opened ${quote(workOf(workspace.getState()).title)}.`, back);
}

export const openWork = (document: Document, start?: Partial<WorkspaceState>): void =>
  openWorkspace(nextWorkspace(document, start));
