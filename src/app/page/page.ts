// What there is only one of on a page: the route, the open workspace, a dialog and a notice.
import { create } from 'zustand';
import { FIRST_EXAMPLE } from '../../core/examples/matrices.ts';
import { InputError } from '../../core/problem/inputError.ts';
import type { Axis, Line, Pair } from '../../core/basics/grid/axes.ts';
import type { Task } from '../tasks/task.ts';
import {
  createWorkspace,
  type Source,
  type Workspace,
  type WorkspaceState,
} from '../workspace/workspace.ts';

export const SCREENS = {
  workbench: { name: 'Workbench', address: '#/' },
  network: { name: 'Network', address: '#/network' },
  atlas: { name: 'Atlas', address: '#/atlas' },
  learn: { name: 'Learn', address: '#/learn' },
} as const;
export type Screen = keyof typeof SCREENS;

/** Where the user is. It is no part of any work. */
export interface Route {
  readonly screen: Screen;
  readonly address: string;
}

export type DialogRequest =
  | {
      readonly kind:
        'examples' | 'generate' | 'resize' | 'help' | 'saved-works' | 'share' | 'add-to-lesson';
    }
  /** Without a workspace it exports the screen. A lesson's figure gives its own. */
  | { readonly kind: 'export'; readonly workspace?: Workspace }
  | { readonly kind: 'network-text' }
  /** Without an index these add one. */
  | { readonly kind: 'variable'; readonly variable?: number }
  | {
      readonly kind: 'constraint';
      readonly constraint?: number;
      readonly scope?: readonly number[];
    }
  | { readonly kind: 'select-values'; readonly variable: number }
  | { readonly kind: 'import'; readonly source?: Source }
  | { readonly kind: 'rename-variable'; readonly axis: Axis }
  | { readonly kind: 'rename-value'; readonly line: Line }
  | { readonly kind: 'line-menu'; readonly line: Line; readonly at: Pair<number> };

export interface Action {
  readonly label: string;
  readonly hint?: string;
  readonly run: () => void;
}

export interface Notice {
  /** News goes at the next change; the others stay until another work is shown. */
  readonly kind: 'news' | 'warning' | 'refusal';
  readonly text: string;
  readonly actions: readonly Action[];
}

export interface PageState {
  readonly route: Route;
  /** The one that the Workbench or the Network screen shows, or showed last. */
  readonly workspace: Workspace;
  /** Those that Back can return to, the latest first. */
  readonly formerWorkspaces: readonly Workspace[];
  /** The id of the workspace that each screen returns to. */
  readonly lastShown: Partial<Record<Screen, string>>;
  /** An input that is being read in the worker. */
  readonly opening: { readonly name: string; readonly task: Task<unknown> } | null;
  readonly dialog: DialogRequest | null;
  /** The workspace that the dialog acts on, where that is a figure's and not the open one. */
  readonly dialogWorkspace: Workspace | null;
  readonly notice: Notice | null;
  readonly isPresenting: boolean;
  /** While presenting, so that the room can be asked first. */
  readonly hidesVerdict: boolean;
}

export const usePage = create<PageState>(() => ({
  route: { screen: 'workbench', address: SCREENS.workbench.address },
  workspace: createWorkspace(FIRST_EXAMPLE),
  formerWorkspaces: [],
  lastShown: {},
  opening: null,
  dialog: null,
  dialogWorkspace: null,
  notice: null,
  isPresenting: false,
  hidesVerdict: false,
}));

export const showsWork = ({ route: { screen } }: Pick<PageState, 'route'>): boolean =>
  screen === 'workbench' || screen === 'network';

export const openWorkspaces = (): Workspace[] => {
  const { workspace, formerWorkspaces } = usePage.getState();
  return [workspace, ...formerWorkspaces];
};

/** Calls `listener` at each change of the open workspace, whichever that is. */
export function watchWorkspace(
  listener: (state: WorkspaceState, before: WorkspaceState, workspace: Workspace) => void,
): () => void {
  const watch = ({ workspace }: PageState): (() => void) =>
    workspace.subscribe((state, before) => listener(state, before, workspace));
  let stopWatching = watch(usePage.getState());
  const stopFollowing = usePage.subscribe((page, before) => {
    if (page.workspace === before.workspace) return;
    stopWatching();
    stopWatching = watch(page);
  });
  return () => [stopWatching, stopFollowing].forEach((stop) => stop());
}

export const showDialog = (dialog: DialogRequest | null, workspace?: Workspace): void =>
  usePage.setState({ dialog, dialogWorkspace: workspace ?? null });

/** The id of the page's input for files. */
export const PICKER = 'file-picker';

export const pickFiles = (): void => document.getElementById(PICKER)?.click();

export const notify = (kind: Notice['kind'], text: string, ...actions: Action[]): void =>
  usePage.setState({ notice: { kind, text, actions } });

export function dropNews(): void {
  if (usePage.getState().notice?.kind === 'news') usePage.setState({ notice: null });
}

/** Runs an action and turns its refusal into a notice. */
export function attempt(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify('refusal', error.message);
  }
}
