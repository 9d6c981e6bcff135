import type { ReactNode } from 'react';
import type { AxisScene } from '../../core/views/drawing/scene.ts';
import { AXES, type Block, type Pair } from '../../core/basics/grid/axes.ts';
import { Assignment, Series } from './Label.tsx';

interface ValueSeriesProps {
  readonly axes: Pair<Pick<AxisScene, 'name' | 'labels'>>;
  readonly values: Block;
  readonly most?: number;
}

/** Lists values of both variables, as in "x = b, y = 2 and 4 more". */
export function ValueSeries({ axes, values, most = 2 }: ValueSeriesProps): ReactNode {
  const items = AXES.flatMap((axis) => {
    const { name, labels } = axes[axis];
    return values[axis]
      .slice(0, most)
      .map((at) => <Assignment key={`${axis} ${at}`} name={name} label={labels[at]} />);
  });
  return <Series items={items.slice(0, most)} total={values[0].length + values[1].length} />;
}
