import { useMemo } from 'react';
import type { Scene } from '../../core/views/drawing/scene.ts';
import { labelShortener } from '../../core/views/drawing/shortLabels.ts';
import type { Pair } from '../../core/basics/grid/axes.ts';
import { LABEL_PADDING, type Geometry } from './geometry.ts';

/** Returns, for each axis, a function that cuts a label to the depth of its strip. */
export function useShortLabels(
  { axes }: Scene,
  { labelDepth, fontSize, upright }: Geometry,
): Pair<(label: string) => string> {
  const [rows, columns] = axes.map(({ labels }) => labels);
  const [rowEms, columnEms] = labelDepth.map((depth) => depth / fontSize - LABEL_PADDING);
  return useMemo(
    () => [labelShortener(rows, rowEms), labelShortener(columns, upright ? columnEms : Infinity)],
    [rows, columns, rowEms, columnEms, upright],
  );
}
