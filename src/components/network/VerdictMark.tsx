import type { ReactNode } from 'react';
import type { VerdictKind } from '../../core/theory/verdict/verdict.ts';
import { BADGE, badgeShapes } from '../../core/views/drawing/verdictMarks.ts';
import { Picture } from '../figure/Picture.tsx';
import './network.css';

export function VerdictMark({ kind }: { readonly kind: VerdictKind }): ReactNode {
  const shapes = badgeShapes(kind, { x: BADGE, y: BADGE });
  return (
    <Picture
      fits
      className="status-mark"
      drawing={{ width: 2 * BADGE, height: 2 * BADGE, shapes }}
    />
  );
}
