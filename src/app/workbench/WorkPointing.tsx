import type { ReactNode } from 'react';
import { hover, togglePin } from '../store/attention.ts';
import { shownOf } from '../store/derive.ts';
import { useStore } from '../store/state.ts';
import { PointingContext } from './usePointable.ts';

/** Lets the views inside point at the matrix of the open work. */
export function WorkPointing({ children }: { readonly children: ReactNode }): ReactNode {
  const shown = useStore(shownOf);
  const hovered = useStore((state) => state.hovered);
  const pinned = useStore((state) => state.pinned);
  return (
    <PointingContext value={{ shown, hovered, pinned, hover, togglePin }}>
      {children}
    </PointingContext>
  );
}
