import type { Lit } from '../../core/views/options.ts';
import type { PointedItem, Workspace } from './workspace.ts';

export const areSameItem = (one: PointedItem | null, other: PointedItem | null): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

export function hover(workspace: Workspace, hovered: PointedItem | null): void {
  if (!areSameItem(hovered, workspace.getState().hovered)) workspace.setState({ hovered });
}

export const togglePin = (workspace: Workspace, item: Lit): void =>
  workspace.setState(({ options }) => ({
    hovered: null,
    options: { ...options, lit: areSameItem(options.lit, item) ? null : item },
  }));
