import type { ReactNode } from 'react';
import { AXES, byAxis, COLUMNS, ROWS, type Block } from '../../core/basics/grid/axes.ts';
import { PAPER, TOKENS } from '../../core/views/drawing/colours.ts';
import { grouped } from '../../core/views/drawing/drawing.ts';
import { borders, veil } from '../../core/views/drawing/shapes.ts';
import { Picture } from '../figure/Picture.tsx';
import { stripOf, type Geometry } from './geometry.ts';
import { atLeast, boxOf, stretchesOf } from './viewport.ts';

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
    extents[COLUMNS].map((right) => boxOf(ROWS, down, right)),
  );
  const grips = AXES.filter((axis) => lines[axis].length < geometry.size[axis]).flatMap((axis) =>
    extents[axis].map((along) => boxOf(axis, along, stripOf(geometry, axis, 'grip'))),
  );
  const shapes = grouped({ mark: 'marked-block' }, [
    // The tint has no hue, or a 1 under it would pass for a 0.
    veil([...cells, ...grips], TOKENS.ink, 0.08),
    borders(cells, 0, PAPER, { width: 5 }),
    borders(cells, 0, TOKENS.ink, { width: 2, dash: [7, 4] }),
  ]);
  return <Picture className="matrix-marks layer" drawing={{ shapes }} />;
}
