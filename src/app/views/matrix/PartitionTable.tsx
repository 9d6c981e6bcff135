import { useRef, type ReactNode } from 'react';
import { useElementSize } from '../../../components/controls/useElementSize.ts';
import { hueStyle } from '../../../components/styles/palette.ts';
import { Label, PART_WORDS, PartName } from '../../../components/text/Label.tsx';
import { Term } from '../../../components/text/Term.tsx';
import {
  partsKeepTheirHues,
  type AxisScene,
  type Scene,
} from '../../../core/views/drawing/scene.ts';
import { labelShortener } from '../../../core/views/drawing/shortLabels.ts';
import { textWidth, widestText } from '../../../core/views/drawing/textWidth.ts';
import { AXES, type Axis } from '../../../core/basics/grid/axes.ts';
import { PARTS, type Part, type Reordering } from '../../../core/theory/reordering/reorder.ts';
import { clamp } from '../../../core/basics/numbers.ts';
import { plural } from '../../../core/basics/wording/counts.ts';
import { usePointable } from './usePointable.ts';

/** In rem: the table's type, and what all padding takes of its width. */
const TABLE = { type: 0.8, padding: 2 };
/** In ems: the least and the most that the variables' names get. */
const NAMES = { least: 4, most: 9 };
const MOST_LISTED = 24;

interface PartCellProps {
  readonly scene: AxisScene;
  readonly axis: Axis;
  readonly part: Part;
  readonly lines: readonly number[];
  readonly isColoured: boolean;
  /** In ems. */
  readonly room: number;
}

function PartCell({ scene, axis, part, lines, isColoured, room }: PartCellProps): ReactNode {
  const { area, pin } = usePointable({ kind: 'part', axis, part });
  if (!lines.length) return <td className="soft">none</td>;
  const labels = lines.slice(0, MOST_LISTED).map((line) => scene.labels[line]);
  const fits =
    lines.length === 1 || (lines.length <= MOST_LISTED && textWidth(labels.join(' ')) <= room);
  return (
    <td>
      <button
        className="truncated"
        type="button"
        style={hueStyle(isColoured ? scene.hues[lines[0]] : null)}
        {...area}
        {...pin}
      >
        {fits
          ? labels.map((label) => (
              <span key={label}>
                <Label text={label} />{' '}
              </span>
            ))
          : plural(lines.length, 'value')}
      </button>
    </td>
  );
}

interface PartitionTableProps {
  readonly axes: Scene['axes'];
  readonly partition: Reordering['partition'];
}

export function PartitionTable({ axes, partition }: PartitionTableProps): ReactNode {
  const ref = useRef<HTMLTableElement>(null);
  const size = useElementSize(ref);
  const names = axes.map(({ name }) => name);
  const nameWidth = clamp(widestText(names) + 1, NAMES.least, NAMES.most);
  const shorten = labelShortener(names, nameWidth - 1);
  const ems = size
    ? (size.width / size.rem - TABLE.padding) / Math.max(TABLE.type, size.leastType ?? 0)
    : 0;
  const room = (ems - nameWidth) / PARTS.length;
  return (
    <table ref={ref} className="partition small" aria-label="Partition">
      <thead>
        <tr>
          <th scope="col" style={{ width: `${nameWidth}em` }}>
            <Term of="partition">Place</Term>
          </th>
          {PARTS.map((part) => (
            <th key={part} scope="col" className="truncated">
              {PART_WORDS[part]} <PartName part={part} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {AXES.map((axis) => (
          <tr key={axis}>
            <th scope="row" className="truncated" title={names[axis]}>
              <Label text={shorten(names[axis])} />
            </th>
            {PARTS.map((part) => (
              <PartCell
                key={part}
                scene={axes[axis]}
                axis={axis}
                part={part}
                room={room}
                isColoured={partsKeepTheirHues(axes)}
                lines={partition[axis][part]}
              />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
