import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import {
  count,
  difference,
  first,
  firstOutside,
  fullSet,
  has,
  members,
  NONE,
  type BitSet,
} from '../../core/basics/bits/bitSet.ts';
import { followsHole } from '../../core/views/drawing/marks.ts';
import type { AxisScene } from '../../core/views/drawing/scene.ts';
import { textWidth } from '../../core/views/drawing/textWidth.ts';
import { formatCount } from '../../core/basics/wording/counts.ts';
import './pruning.css';
import { Label } from '../text/Label.tsx';

const MOST_NAMED = 40;
const MOST_STROKES = 100;

/** In rem, as pruning.css has them. */
const CHIP = { type: 0.82, least: 1.3, padding: 0.5, gap: 0.12, hole: 0.5, longestName: 4 };
/** A tabular digit is a little wider than the estimate for text. */
const SAFETY = 1.09;

/** Returns the width, in rem, that the variable's name and the labels of all selected values need. */
export function namedWidth({ name, labels }: AxisScene, selected: BitSet, leastType = 0): number {
  if (count(selected) > MOST_NAMED) return Infinity;
  const positions = members(selected);
  const widthOf = (text: string): number =>
    textWidth(text) * Math.max(CHIP.type, leastType) * SAFETY;
  return positions.reduce(
    (total, position) =>
      total +
      Math.max(CHIP.least, widthOf(labels[position]) + CHIP.padding) +
      CHIP.gap +
      (followsHole(selected, position) ? CHIP.hole : 0),
    Math.min(CHIP.longestName, widthOf(name)) + 0.3,
  );
}

interface DomainStripProps {
  readonly scene: Pick<AxisScene, 'name' | 'labels'>;
  readonly selected: BitSet;
  readonly kept: BitSet;
  readonly disputed: BitSet;
  readonly tested: number | null;
  /** Values are named if there is room, and drawn as one bar otherwise. */
  readonly named: boolean;
}

function Chips({ scene, selected, kept, disputed, tested }: DomainStripProps): ReactNode {
  return members(selected).map((position) => (
    <span
      key={position}
      className={clsx('chip', {
        removed: !has(kept, position),
        disputed: has(disputed, position),
        tested: position === tested,
        'after-hole': followsHole(selected, position),
      })}
    >
      <span>
        <Label text={scene.labels[position]} />
      </span>
      {!has(kept, position) && <span className="visually-hidden"> removed</span>}
    </span>
  ));
}

/** Draws a stroke for each value of a small domain, and joins neighbours in a large one. */
function valuesPath(values: BitSet, size: number, y: number): string {
  if (size <= MOST_NAMED)
    return members(values)
      .map((position) => `M${position},${y}h0.82`)
      .join('');
  // Gaps narrower than this could not be seen.
  const least = Math.ceil(size / MOST_STROKES);
  const everything = fullSet(size);
  let path = '';
  for (let start = first(values); start !== NONE;) {
    const gap = firstOutside(everything, values, start + least);
    const end = gap === NONE ? size : gap;
    path += `M${start},${y}H${end}`;
    start = first(values, end);
  }
  return path;
}

function Bar({ scene, selected, kept, disputed }: DomainStripProps): ReactNode {
  const size = scene.labels.length;
  return (
    <>
      <svg className="bar" viewBox={`0 0 ${size} 10`} preserveAspectRatio="none" aria-hidden>
        <path className="bar-removed" d={valuesPath(difference(selected, kept), size, 4)} />
        <path className="bar-kept" d={valuesPath(kept, size, 4)} />
        <path className="bar-disputed" d={valuesPath(disputed, size, 9)} />
      </svg>
      <span className="soft bar-count" style={{ minWidth: `${formatCount(size).length + 4}ch` }}>
        {formatCount(count(kept))} kept
      </span>
    </>
  );
}

/** Shows the selected values of one variable, and which of them a run has removed. */
export function DomainStrip(props: DomainStripProps): ReactNode {
  const Values = props.named ? Chips : Bar;
  return (
    <span className="strip flex-row">
      <span className="strip-name truncated">
        <Label text={props.scene.name} />
      </span>
      <Values {...props} />
    </span>
  );
}
