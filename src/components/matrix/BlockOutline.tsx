import type { ReactNode } from 'react';
import { AXES, byAxis, COLUMNS, ROWS, type Block } from '../../core/basics/grid/axes.ts';
import { stripOf, type Geometry } from './geometry.ts';
import { atLeast, boxOf, boxPath, stretchesOf } from './viewport.ts';
import './block.css';

/** A block of tiny cells is drawn at least this many pixels wide. */
const LEAST_SIDE = 4;

interface BlockOutlineProps {
  readonly geometry: Geometry;
  readonly lines: Block;
}

/** Frames a block, and tints the grips of its lines, which move together. */
export default function BlockOutline({ geometry, lines }: BlockOutlineProps): ReactNode {
  const extents = byAxis((axis) => {
    const marked = new Set(lines[axis]);
    return stretchesOf(geometry, axis, (position) => marked.has(position)).map(({ extent }) =>
      atLeast(extent, LEAST_SIDE),
    );
  });
  const cells = extents[ROWS].flatMap((down) =>
    extents[COLUMNS].map((right) => boxPath(boxOf(ROWS, down, right))),
  ).join('');
  const grips = AXES.filter((axis) => lines[axis].length < geometry.size[axis]).flatMap((axis) =>
    extents[axis].map((along) => boxPath(boxOf(axis, along, stripOf(geometry, axis, 'grip')))),
  );
  return (
    <svg className="block-outline" aria-hidden>
      <path className="block-grips" d={grips.join('')} />
      <path className="block-casing" d={cells} />
      <path className="block-frame" data-mark="marked-block" d={cells} />
    </svg>
  );
}
