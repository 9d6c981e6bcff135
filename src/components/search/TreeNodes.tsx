import { clsx } from 'clsx';
import { memo, type ReactNode } from 'react';
import type { Point } from '../../core/views/drawing/drawing.ts';
import { NODE_WORDS, nodeCorners, type NodeKind } from '../../core/views/drawing/treeScene.ts';
import { plural } from '../../core/basics/wording/counts.ts';

function shapePath(kind: NodeKind | 'folded', radius: number): string {
  const corners = nodeCorners(kind, radius);
  if (corners) return `M${corners.map(({ x, y }) => `${x},${y}`).join(' ')}z`;
  return `M${-radius},0a${radius},${radius} 0 1 0 ${2 * radius},0a${radius},${radius} 0 1 0 ${-2 * radius},0`;
}

interface TreeNodeProps extends Point {
  readonly id: string;
  readonly depth: number;
  readonly kind: NodeKind;
  readonly hidden: number;
  readonly radius: number;
  readonly name: string;
  /** What there is room to write above it. */
  readonly text: string;
  /** The variable that it branches on, where its children have no room for that. */
  readonly variable: string;
  /** At the right edge, that variable is written on the left. */
  readonly isAtEdge: boolean;
  readonly isCurrent: boolean;
}

export const TreeNode = memo(function TreeNode(props: TreeNodeProps): ReactNode {
  const { id, x, y, depth, kind, hidden, radius, name, text, variable, isAtEdge, isCurrent } =
    props;
  const outcome = hidden ? `${plural(hidden, 'node')} folded` : NODE_WORDS[kind];
  return (
    <g transform={`translate(${x} ${y})`}>
      <g
        id={id}
        role="treeitem"
        aria-label={`${name}, ${outcome}`}
        aria-level={depth + 1}
        aria-selected={isCurrent}
      >
        {isCurrent && <circle className="tree-ring" r={Math.max(6, radius * 1.35 + 3)} />}
        <path data-node={kind} d={shapePath(hidden ? 'folded' : kind, radius)} />
      </g>
      {text && (
        <text aria-hidden y={-radius * 1.35 - 5}>
          {text}
        </text>
      )}
      {variable && (
        <text
          aria-hidden
          className={clsx('tree-variable', { before: isAtEdge })}
          x={(isAtEdge ? -1 : 1) * (radius + 4)}
          dy="0.3em"
        >
          {variable}
        </text>
      )}
    </g>
  );
});

/** Says what the shapes mean. */
export function TreeKey({ children }: { readonly children?: ReactNode }): ReactNode {
  return (
    <ul className="tree-key flex-wrap small soft" aria-label="Shapes">
      {(['branch', 'failure', 'solution'] as const).map((kind) => (
        <li key={kind} className="flex-row">
          <svg viewBox="-7 -7 14 14" aria-hidden>
            <path data-node={kind} d={shapePath(kind, 5)} />
          </svg>
          {NODE_WORDS[kind]}
        </li>
      ))}
      {children}
    </ul>
  );
}
