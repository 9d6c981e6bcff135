import { LEVELS, type Level } from '../../core/theory/propagation/levels.ts';
import type { WorkspaceState } from '../workspace/workspace.ts';
import { usePage } from './page.ts';
import { usePreferences } from './preferences.ts';

export const OUTER_LEVELS: readonly Level[] = ['bc', 'ac'];

/** In the Workbench, RC has a lane when it is asked for or is being compared, and among the tools. */
export function lanesOf(
  { options: { lanes, level, stronger } }: WorkspaceState,
  showsTools: boolean,
): readonly Level[] {
  if ([level, stronger].includes('rc')) return LEVELS;
  return lanes ?? (showsTools ? LEVELS : OUTER_LEVELS);
}

/** A state with the lanes that are on screen, for a picture that is taken of it. */
export function withShownLanes(state: WorkspaceState): WorkspaceState {
  if (!state.isIsolated || state.id !== usePage.getState().workspace.getState().id) return state;
  const lanes = lanesOf(state, usePreferences.getState().opened === 'tools');
  return { ...state, options: { ...state.options, lanes: lanes === LEVELS ? undefined : lanes } };
}
