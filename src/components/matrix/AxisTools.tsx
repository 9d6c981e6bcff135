import { clsx } from 'clsx';
import { GripHorizontal, GripVertical, Plus } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import type { AxisScene } from '../../core/views/drawing/scene.ts';
import { ROWS, type Axis } from '../../core/basics/grid/axes.ts';
import { LINE_NOUNS } from '../../core/basics/wording/counts.ts';
import { Label } from '../text/Label.tsx';
import type { MatrixEditor } from './editor.ts';
import { stripOf, type Geometry } from './geometry.ts';
import {
  boxOf,
  boxStyle,
  isWithin,
  lineExtent,
  lineMiddle,
  visibleLines,
  type Extent,
} from './viewport.ts';

/** Lines thinner than this many rem share a rail in place of their grips. */
const SMALLEST_GRIP = 0.8;

interface AxisToolsProps {
  readonly axis: Axis;
  readonly scene: AxisScene;
  readonly geometry: Geometry;
  readonly editor: MatrixEditor;
  /** The grip of this line shows even where the others are out of sight. */
  readonly pointed: number;
  /** The grip of this line is highlighted. */
  readonly active: number;
}

/** Shows an axis's controls: the variable's name, the grips and the button that adds a line. */
export function AxisTools(props: AxisToolsProps): ReactNode {
  const { axis, scene, geometry, editor, pointed, active } = props;
  const { window, rem, fitsLabels } = geometry;
  const Grip = axis === ROWS ? GripVertical : GripHorizontal;
  const place = (along: Extent, sideways: Extent): CSSProperties =>
    boxStyle(boxOf(axis, along, sideways));
  const grips = stripOf(geometry, axis, 'grip');
  const [labelStart, labelEdge] = stripOf(geometry, axis, 'label');
  const { domains } = editor;
  const hasGrips = fitsLabels && !geometry.zoomed && geometry.cell >= SMALLEST_GRIP * rem;
  const isInCorner = !geometry.depths[axis].name;
  const gripped = (hasGrips ? visibleLines(geometry, axis) : [active]).filter(
    (position) =>
      editor.move && position >= 0 && isWithin(lineMiddle(geometry, axis, position), window[axis]),
  );
  return (
    <>
      <div
        className={clsx('variable-name centred', {
          upright: axis === ROWS && scene.name.length > 2,
          'in-corner': isInCorner,
        })}
        style={
          isInCorner
            ? place(stripOf(geometry, ROWS, 'label'), [labelStart - rem, labelStart + 0.5 * rem])
            : place(window[axis], stripOf(geometry, axis, 'name'))
        }
      >
        {domains ? (
          <button
            type="button"
            className="truncated"
            aria-label={`Rename variable ${scene.name}`}
            title="Rename"
            onClick={() => domains.renameVariable(axis)}
          >
            <Label text={scene.name} />
          </button>
        ) : (
          <span>
            <Label text={scene.name} />
          </span>
        )}
      </div>
      <div
        className="label-zone"
        style={place(window[axis], [labelStart, stripOf(geometry, axis, 'hull')[1]])}
      />
      {editor.move && (
        <div
          className={clsx('grip-zone', axis === ROWS ? 'of-rows' : 'of-columns', {
            rail: !hasGrips,
          })}
          style={place(window[axis], grips)}
        />
      )}
      {gripped.map((position) => (
        <div
          key={position}
          className={clsx('grip centred', {
            pointed: position === pointed,
            active: position === active,
          })}
          data-grip={`${LINE_NOUNS[axis]} ${scene.labels[position]}`}
          style={place(lineExtent(geometry, axis, position), grips)}
        >
          <Grip aria-hidden />
        </div>
      ))}
      {domains && (
        <button
          type="button"
          className="add-line"
          aria-label={`Add ${LINE_NOUNS[axis]}`}
          title={`Add a ${LINE_NOUNS[axis]}`}
          style={place(
            [window[axis][1], window[axis][1] + 1.5 * rem],
            [labelEdge - 1.5 * rem, labelEdge],
          )}
          onClick={() => domains.insert({ axis, position: scene.labels.length })}
        >
          <Plus aria-hidden />
        </button>
      )}
    </>
  );
}
