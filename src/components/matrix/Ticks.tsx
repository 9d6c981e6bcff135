import { clsx } from 'clsx';
import { useMemo, type ReactNode } from 'react';
import type { Scene } from '../../core/views/drawing/scene.ts';
import { ROWS, type Axis } from '../../core/basics/grid/axes.ts';
import { Label } from '../text/Label.tsx';
import { stripOf, type Geometry } from './geometry.ts';
import { useShortLabels } from './useShortLabels.ts';
import { atLeast, boxOf, boxStyle, isWithin, lineMiddle, visibleLines } from './viewport.ts';

interface TicksProps {
  readonly geometry: Geometry;
  readonly axis: Axis;
  readonly scene: Scene;
  /** If this ascending list has any lines, only they are named. */
  readonly notable: readonly number[];
}

/** Labels some lines of a matrix that is too dense to name them all. */
export function Ticks({ geometry, axis, scene, notable }: TicksProps): ReactNode {
  const { labels } = scene.axes[axis];
  const shorten = useShortLabels(scene, geometry)[axis];
  const pitch = geometry.fontSize * 1.3;
  const least = (pitch * 1.4) / geometry.cell;
  const decade = 10 ** Math.max(0, Math.floor(Math.log10(least)));
  const stride = decade * ([1, 2, 5].find((step) => step * decade >= least) ?? 10);
  const centreOf = (position: number): number => lineMiddle(geometry, axis, position);
  const regular = useMemo(
    () =>
      visibleLines(geometry, axis).filter(
        (position) => (position + 1) % stride === 0 || (labels.length < stride * 2 && !position),
      ),
    [geometry, axis, stride, labels.length],
  );
  const lines = notable.length ? notable : regular;
  const shown = lines.filter((position) => isWithin(centreOf(position), geometry.window[axis]));
  // Notable lines may be neighbours, so their labels push each other along.
  const centres = shown.reduce<number[]>(
    (placed, position) => [
      ...placed,
      Math.max(centreOf(position), notable.length ? (placed.at(-1) ?? -pitch) + pitch : 0),
    ],
    [],
  );
  const strip = stripOf(geometry, axis, 'label');
  return shown.map((position, index) => (
    <div
      key={position}
      aria-hidden
      className={clsx('value centred tick', {
        notable: notable.length,
        upright: axis !== ROWS && geometry.upright,
      })}
      style={boxStyle(boxOf(axis, atLeast([centres[index], centres[index]], pitch), strip))}
    >
      <span>
        <Label text={shorten(labels[position])} />
      </span>
    </div>
  ));
}
