// The core's viewport, with what only the page needs of it.
import type { CSSProperties } from 'react';
import type { Box } from '../../core/views/drawing/drawing.ts';

export { AT_REST, type Slots } from '../../core/views/drawing/transition.ts';
export * from '../../core/views/drawing/viewport.ts';

export function boxStyle({ x, y, width, height }: Box): CSSProperties {
  return { left: x, top: y, width, height };
}

export const boxPath = ({ x, y, width, height }: Box): string =>
  `M${x},${y}h${width}v${height}h${-width}z`;
