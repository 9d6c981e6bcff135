import type { DOMAttributes } from 'react';
import type { Lit } from '../../../core/views/options.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { isLit } from '../../workspace/highlights.ts';
import { areSameItem, hover, togglePin } from '../../workspace/pointer.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';

interface Pointable {
  /** For the element that lights its cells on hover and focus, and is lit by them. */
  readonly area: DOMAttributes<HTMLElement> & { 'data-lit': boolean };
  /** For the button that keeps them lit, which is the way in for touch. */
  readonly pin: { 'aria-pressed': boolean; onClick(): void };
}

export function usePointable(item: Lit): Pointable {
  const workspace = useWorkspace();
  const { shown, isCurrent } = useMatrix();
  const isPinned = useWorkspaceState(({ options }) => areSameItem(options.lit, item));
  const isHovered = useWorkspaceState(({ hovered }) => isCurrent && isLit(shown, hovered, item));
  const enter = (): void => hover(workspace, item);
  const leave = (): void => hover(workspace, null);
  return {
    area: {
      'data-lit': isPinned || isHovered,
      onPointerEnter: enter,
      onPointerLeave: leave,
      onFocus: enter,
      onBlur: leave,
    },
    pin: { 'aria-pressed': isPinned, onClick: () => togglePin(workspace, item) },
  };
}
