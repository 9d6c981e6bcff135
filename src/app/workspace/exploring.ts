// What the user can do to a propagation: choose arcs and select values.
import { has, members, setOf } from '../../core/basics/bits/bitSet.ts';
import { WEAKEST } from '../../core/theory/propagation/levels.ts';
import { endOfRevision } from '../../core/theory/propagation/trace.ts';
import type { Values } from '../../core/basics/tuples/table.ts';
import { setSelection } from './editing.ts';
import {
  frameIn,
  propagationOf,
  selectedOf,
  shownNetworkOf,
  timeIn,
  type Propagation,
} from './network.ts';
import { playerIn, playFromStart } from './playing.ts';
import { workOf, type Workspace } from './workspace.ts';

export const propagationIn = (workspace: Workspace): Propagation | undefined =>
  propagationOf(workspace.getState());

/** To the end of the revision under way, or else of the next one. */
export function stepArc(workspace: Workspace): void {
  const [state, trace] = [workspace.getState(), propagationIn(workspace)?.trace];
  if (!trace) return;
  const { revision } = frameIn(state, trace);
  const end = endOfRevision(trace, revision);
  const isUnderWay = end > timeIn(state, trace);
  playerIn(workspace).seek(isUnderWay ? end : endOfRevision(trace, revision + 1));
}

/** Revises `arc` next, instead of the first in the queue. */
export function reviseArc(workspace: Workspace, arc: number): void {
  const [state, trace] = [workspace.getState(), propagationIn(workspace)?.trace];
  if (!trace) return;
  const next = Math.min(frameIn(state, trace).revision + 1, trace.revisions.length);
  if (!trace.closure && next === trace.revisions.length) return;
  const earlier = [...state.options.arcs].filter(([revision]) => revision < next);
  const options = { ...state.options, arcs: new Map(earlier).set(next, arc) };
  workspace.setState({ options, playing: false, afterRevision: next });
}

/** `change` gives the new positions of a variable of the network shown, or nothing to leave it. */
function selectPositions(
  workspace: Workspace,
  change: (variable: number) => readonly number[] | undefined,
  isAutomatic = false,
): void {
  const state = workspace.getState();
  const { network, variables } = shownNetworkOf(state);
  const selection = [...workOf(state).selection];
  network.problem.variables.forEach(({ order }, variable) => {
    const values = change(variable)?.map((position) => order[position]);
    if (values) selection[variables[variable]] = setOf(order.length, values);
  });
  setSelection(workspace, selection, isAutomatic);
}

export const selectValues = (
  workspace: Workspace,
  variable: number,
  positions: readonly number[],
): void => selectPositions(workspace, (other) => (other === variable ? positions : undefined));

export function toggleValue(workspace: Workspace, variable: number, position: number): void {
  const selected = selectedOf(workspace.getState())[variable];
  const others = members(selected).filter((other) => other !== position);
  selectValues(workspace, variable, has(selected, position) ? others : [...others, position]);
}

/** Selects a counterexample and plays BC on it. */
export function showSubdomain(workspace: Workspace, values: Values): void {
  selectPositions(workspace, (variable) => values[variable], true);
  playFromStart(workspace, { level: WEAKEST });
}
