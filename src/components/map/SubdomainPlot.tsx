import { memo, useMemo, type PointerEvent, type ReactNode } from 'react';
import type { MapAxis, SubdomainMap } from '../../core/theory/subdomains/subdomainMap.ts';
import { dotsOf, type Dots } from '../../core/views/drawing/mapDots.ts';
import { COLUMNS, ROWS, type Axis, type Pair } from '../../core/basics/grid/axes.ts';
import { LabelSeries } from '../text/Label.tsx';
import { clamp } from '../../core/basics/numbers.ts';
import './map.css';

/** A group's size is written only if it has this share of the axis. */
const LEAST_SHARE = 0.045;

const PlotDots = memo(function PlotDots({
  map,
  dots: { height, width, points },
}: {
  readonly map: SubdomainMap;
  readonly dots: Dots;
}): ReactNode {
  const strokes = ['', '', '', ''];
  for (let start = 0, end = 1; start < points.length; start = end++) {
    const kind = map.kinds[points[start]];
    while (end % width && map.kinds[points[end]] === kind) end++;
    if (kind)
      strokes[kind] += `M${start % width},${Math.floor(start / width) + 0.5}h${end - start}`;
  }
  const rules = (isMain: boolean): string =>
    map.axes
      .flatMap(({ groups, length }, axis) =>
        groups.slice(1).flatMap(({ start, hasHoles }, index) => {
          if ((hasHoles !== groups[index].hasHoles) !== isMain) return [];
          return axis === ROWS
            ? `M0,${(start * height) / length}H${width}`
            : `M${(start * width) / length},0V${height}`;
        }),
      )
      .join('');
  return (
    <svg
      aria-hidden
      className="layer"
      viewBox={`0 0 ${width} ${height}`}
      preserveAspectRatio="none"
    >
      {strokes.map((path, kind) => path && <path key={kind} data-kind={kind} d={path} />)}
      <path className="size-rules" d={rules(false)} />
      <path className="half-rules" d={rules(true)} />
    </svg>
  );
});

function AxisLabels({
  axis,
  subsets: { groups, length },
  names,
}: {
  readonly axis: Axis;
  readonly subsets: MapAxis;
  readonly names: readonly string[];
}): ReactNode {
  const split = (groups.find(({ hasHoles }) => hasHoles)?.start ?? length) / length;
  return (
    <div aria-hidden className="map-axis" data-axis={axis}>
      <div className="map-axis-title">
        <span style={{ flexGrow: 1 }}>
          <span data-names={Math.min(names.length, 2)}>
            <span className="map-question">how many values</span>
            <span className="map-of"> of </span>
            <span className="map-names">
              <LabelSeries labels={names} />
            </span>
          </span>
        </span>
      </div>
      <div className="map-halves">
        <span style={{ flexGrow: split }}>
          <span>no holes</span>
        </span>
        <span style={{ flexGrow: 1 - split }}>
          <span>with holes</span>
        </span>
      </div>
      <div className="map-sizes">
        {groups.map(({ start, end, size }) => (
          <span key={start} style={{ flexGrow: (end - start) / length }}>
            {(end - start) / length >= LEAST_SHARE && (
              <span>
                {size} <span className="map-noun">{size === 1 ? 'value' : 'values'}</span>
              </span>
            )}
          </span>
        ))}
      </div>
    </div>
  );
}

interface SubdomainPlotProps {
  readonly map: SubdomainMap;
  readonly names: Pair<readonly string[]>;
  readonly marked: number | null;
  readonly onPoint: (point: number | null) => void;
  readonly onChoose: (point: number) => void;
  /** These are laid over the points. */
  readonly children?: ReactNode;
}

/** Subsets of the rows run down, and those of the columns across. The axes give their sizes. */
export function SubdomainPlot({
  map,
  names,
  marked,
  onPoint,
  onChoose,
  children,
}: SubdomainPlotProps): ReactNode {
  const dots = useMemo(() => dotsOf(map), [map]);
  const [rows, columns] = map.axes;
  const pointAt = ({
    currentTarget,
    clientX,
    clientY,
  }: Pick<PointerEvent, 'currentTarget' | 'clientX' | 'clientY'>): number => {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const dot = (share: number, size: number): number =>
      clamp(Math.floor(share * size), 0, size - 1);
    return dots.points[
      dot((clientY - top) / height, dots.height) * dots.width +
        dot((clientX - left) / width, dots.width)
    ];
  };
  return (
    <div className="subdomain-plot">
      <AxisLabels axis={COLUMNS} subsets={columns} names={names[COLUMNS]} />
      <AxisLabels axis={ROWS} subsets={rows} names={names[ROWS]} />
      <div
        role="img"
        aria-label="Subdomain map"
        className="map-field"
        onPointerMove={(event) => onPoint(pointAt(event))}
        onPointerLeave={() => onPoint(null)}
        onClick={(event) => onChoose(pointAt(event))}
      >
        <PlotDots map={map} dots={dots} />
        {marked !== null && (
          <span
            className="map-cursor anchored"
            style={{
              top: `${(100 * (Math.floor(marked / columns.length) + 0.5)) / rows.length}%`,
              left: `${(100 * ((marked % columns.length) + 0.5)) / columns.length}%`,
            }}
          />
        )}
      </div>
      {children}
    </div>
  );
}
