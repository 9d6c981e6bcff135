import { use, type ReactNode } from 'react';
import { ShowsTools } from '../../../components/controls/showsTools.ts';
import type { Target } from '../../../components/matrix/geometry.ts';
import { Assignment, PART_WORDS, PartName } from '../../../components/text/Label.tsx';
import { has } from '../../../core/basics/bits/bitSet.ts';
import type { Scene } from '../../../core/views/drawing/scene.ts';
import { COLUMNS, ROWS, type Axis } from '../../../core/basics/grid/axes.ts';
import { isSet } from '../../../core/basics/grid/grid.ts';
import { LINE_NOUNS } from '../../../core/basics/wording/counts.ts';
import { isEmbedded } from '../../page/navigation.ts';
import { SCREENS } from '../../page/page.ts';

interface MatrixCaptionProps {
  readonly scene: Scene;
  readonly pointed: Target | null;
}

/** What is under the pointer and what pressing there does; otherwise, where to start. */
export function MatrixCaption({ scene, pointed }: MatrixCaptionProps): ReactNode {
  const value = (axis: Axis, position: number): ReactNode => (
    <Assignment name={scene.axes[axis].name} label={scene.axes[axis].labels[position]} />
  );
  if (use(ShowsTools) && !pointed)
    return <p className="aside">Cells flip, labels select, grips move.</p>;
  if (!pointed)
    return (
      !isEmbedded() && (
        <a className="button link aside" href={`${SCREENS.learn.address}/1`}>
          Start with lesson 1
        </a>
      )
    );
  if (pointed.zone === 'cell') {
    const { cell } = pointed;
    return (
      <p>
        {value(ROWS, cell[ROWS])} with {value(COLUMNS, cell[COLUMNS])} is{' '}
        {isSet(scene.grid, cell) ? 'allowed' : 'forbidden'}. Click or drag to change it; with Shift,
        to mark a block.
      </p>
    );
  }
  const { zone, axis, position } = pointed;
  const subject = value(axis, position);
  if (zone === 'label')
    return <p>{subject}: click or drag to select or leave out; double-click to rename.</p>;
  if (zone === 'grip')
    return (
      <p>
        {subject}: drag to move this {LINE_NOUNS[axis]}; click to rename, insert or delete.
      </p>
    );
  const { parts, supported } = scene.axes[axis];
  const part = parts[position];
  if (!has(supported, position))
    return (
      <p>
        {subject} has no support: its {LINE_NOUNS[axis]} is all 0s.
      </p>
    );
  return (
    part && (
      <p>
        {subject} {scene.grouped ? 'is' : 'belongs'} {part === 'equal' ? 'in' : 'at'} the{' '}
        {PART_WORDS[part]} of the order, in <PartName part={part} />.
      </p>
    )
  );
}
