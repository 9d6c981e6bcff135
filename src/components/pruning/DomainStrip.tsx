import { useRef, type ReactNode } from 'react';
import type { BitSet } from '../../core/basics/bits/bitSet.ts';
import type { AxisScene } from '../../core/views/drawing/scene.ts';
import { textWidth } from '../../core/views/drawing/textWidth.ts';
import { CHIP, drawBar, drawChips, type Values } from '../../core/views/drawing/valueDrawing.ts';
import { useElementSize } from '../controls/useElementSize.ts';
import { Picture } from '../figure/Picture.tsx';
import { Label } from '../text/Label.tsx';
import './pruning.css';

/** In rem. */
const [TYPE, LONGEST_NAME] = [0.82, 4];

/** How many rem a unit of the drawing takes. */
const unitFor = (leastType = 0): number => Math.max(TYPE, leastType) / CHIP.text;

/** Returns the width, in rem, that the variable's name and the labels of all selected values need. */
export function namedWidth({ name, labels }: AxisScene, selected: BitSet, leastType = 0): number {
  const chips = drawChips({ labels, selected, kept: selected })?.width ?? Infinity;
  return chips * unitFor(leastType) + Math.min(LONGEST_NAME, textWidth(name)) + 0.4;
}

interface DomainStripProps extends Omit<Values, 'labels'> {
  readonly scene: Pick<AxisScene, 'name' | 'labels'>;
  /** Values are named if there is room, and drawn as one bar otherwise. */
  readonly named: boolean;
}

/** Shows the selected values of one variable, and which of them a run has removed. */
export function DomainStrip({
  scene: { name, labels },
  named,
  ...sets
}: DomainStripProps): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  const { width = 0, rem = 1, leastType } = useElementSize(ref) ?? {};
  const [values, unit] = [{ labels, ...sets }, unitFor(leastType)];
  const chips = named ? drawChips(values) : null;
  const drawing = chips ?? drawBar(values, width / rem / unit);
  const size = {
    width: chips ? `${chips.width * unit}rem` : '100%',
    height: `${CHIP.height * unit}rem`,
  };
  return (
    <span className="strip flex-row">
      <span className="strip-name truncated">
        <Label text={name} />
      </span>
      <span ref={ref} className="strip-values flex-row">
        <Picture fits drawing={drawing} style={size} />
      </span>
    </span>
  );
}
