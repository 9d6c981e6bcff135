import { useMemo, type ReactNode } from 'react';
import type { Problem } from '../../core/problem/problem.ts';
import { drawTreeKey } from '../../core/views/drawing/treeDrawing.ts';
import { isOnColours } from '../../core/views/drawing/treeScene.ts';
import { Picture } from '../figure/Picture.tsx';
import './search.css';

/** Says what the shapes of a tree mean. Each node says that itself to a screen reader. */
export function TreeKey({ problem }: { readonly problem: Problem }): ReactNode {
  const drawing = useMemo(() => drawTreeKey(isOnColours(problem)), [problem]);
  return <Picture fits className="tree-key" drawing={drawing} />;
}
