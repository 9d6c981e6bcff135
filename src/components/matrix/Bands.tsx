import { clsx } from 'clsx';
import { memo, type ReactNode } from 'react';
import { has } from '../../core/basics/bits/bitSet.ts';
import { PART_SIGNS, partsKeepTheirHues, type Scene } from '../../core/views/drawing/scene.ts';
import { ROWS, type Axis, type Pair } from '../../core/basics/grid/axes.ts';
import { PARTS, type Part } from '../../core/theory/reordering/reorder.ts';
import { hueStyle } from '../styles/palette.ts';
import { PART_WORDS, PartName } from '../text/Label.tsx';
import { stripOf, type Geometry } from './geometry.ts';
import {
  AT_REST,
  boxOf,
  boxStyle,
  clipped,
  lengthOf,
  lineExtent,
  stretchesOf,
  visibleLines,
  boxPath,
  middleOf,
  type Extent,
  type Stretch,
} from './viewport.ts';

/** A part's word with its name, its name alone, or only its sign needs this many rem. */
const ROOM_FOR = { word: 5.75, name: 1.35, sign: 0.5 };

/** While the parts are mixed, a line's tag points to where the line belongs. */
const POINTERS: Pair<Record<Part, string>> = [
  { minus: '↑', equal: '·', plus: '↓' },
  { minus: '←', equal: '·', plus: '→' },
];

interface BandsProps extends Pick<Scene, 'grouped' | 'axes'> {
  readonly geometry: Geometry;
  readonly axis: Axis;
}

/** Shows an axis's partition as bands, or as a tag on each line while the parts are mixed. */
export const Bands = memo(function Bands({ grouped, axes, geometry, axis }: BandsProps): ReactNode {
  const { parts, hues, supported } = axes[axis];
  const { rem, window } = geometry;
  if (!geometry.fitsLabels && geometry.slots !== AT_REST) return null;
  const areBands = grouped && geometry.slots === AT_REST;
  const strip = stripOf(geometry, axis, 'band');
  const stretches = (isIncluded: (position: number) => boolean): Stretch[] =>
    areBands || !geometry.fitsLabels
      ? stretchesOf(geometry, axis, isIncluded)
      : visibleLines(geometry, axis)
          .filter(isIncluded)
          .map((position) => ({
            position,
            extent: clipped(lineExtent(geometry, axis, position), window[axis]),
          }));

  const hasRoom = ({ extent }: Stretch): boolean =>
    lengthOf(extent) >= ROOM_FOR.sign * rem && (areBands || geometry.fitsLabels);
  const groups = [
    ...PARTS.map((part) => ({
      part,
      stretches: stretches((position) => parts[position] === part),
    })),
    { part: null, stretches: stretches((position) => !has(supported, position)) },
  ].filter((group) => group.stretches.length > 0);
  const isColoured = partsKeepTheirHues(axes);
  const textOf = (part: Part | null, room: number): ReactNode => {
    if (!part) return '∅';
    if (!areBands) return POINTERS[axis][part];
    if (room < ROOM_FOR.name * rem) return PART_SIGNS[part];
    return (
      <>
        {room >= ROOM_FOR.word * rem && <span className="part-word">{PART_WORDS[part]} </span>}
        <PartName part={part} />
      </>
    );
  };
  const stripe: Extent = [middleOf(strip) - 0.3 * rem, middleOf(strip) + 0.3 * rem];
  return (
    <div className={clsx('bands', axis === ROWS ? 'of-rows' : 'of-columns')} aria-hidden>
      {/* Hundreds of stretches may be too thin to name, so those of a part are one path. */}
      <svg className="matrix-marks layer">
        {groups.map(({ part, stretches }) => (
          <path
            key={part}
            className={clsx('stripes', part)}
            style={hueStyle(hues[stretches[0].position])}
            d={stretches
              .flatMap((stretch) =>
                hasRoom(stretch) ? [] : boxPath(boxOf(axis, stretch.extent, stripe)),
              )
              .join('')}
          />
        ))}
      </svg>
      {groups.flatMap(({ part, stretches }) =>
        stretches.filter(hasRoom).map(({ position, extent }) => {
          const hue = isColoured || !areBands ? hues[position] : null;
          return (
            <div
              key={position}
              className={clsx('centred', { band: areBands && part })}
              data-part={part ?? 'unsupported'}
              style={{ ...boxStyle(boxOf(axis, extent, strip)), ...hueStyle(hue) }}
            >
              <span>{textOf(part, lengthOf(extent))}</span>
            </div>
          );
        }),
      )}{' '}
    </div>
  );
});
