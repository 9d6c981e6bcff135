import {
  useCallback,
  useEffect,
  useEffectEvent,
  useMemo,
  useState,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { writeValues } from '../../core/problem/formula/domain.ts';
import { orderedLabels, type Variable } from '../../core/problem/problem.ts';
import {
  BC_IS_NOT_RC,
  counterexamplePoints,
  RC_IS_NOT_AC,
  splitForMap,
  valuesAt,
  type SubdomainMap,
} from '../../core/theory/subdomains/subdomainMap.ts';
import type { Values } from '../../core/basics/tuples/table.ts';
import type { Claim } from '../../core/theory/verdict/counterexample.ts';
import { formatCount, plural } from '../../core/basics/wording/counts.ts';
import { inReadingOrder } from '../../core/basics/wording/direction.ts';
import { dotAt } from '../../core/views/drawing/mapDots.ts';
import {
  amountOf,
  drawMap,
  KIND_NAMES,
  type MapPart,
} from '../../core/views/drawing/mapDrawing.ts';
import type { Room } from '../../core/views/drawing/room.ts';
import { FittedPicture } from '../figure/FittedPicture.tsx';
import './map.css';

const MOST_NAMED = 10;

function describeValues(values: Values, variables: readonly Variable[]): string {
  const sets = values.map((positions, place) => {
    const { name } = variables[place];
    if (positions.length > MOST_NAMED) return `${plural(positions.length, 'value')} of ${name}`;
    const labels = orderedLabels(variables[place]);
    return `${name} ∈ {${writeValues(positions.map((position) => labels[position]))}}`;
  });
  return inReadingOrder(sets.join(', '));
}

const describe = (map: SubdomainMap, point: number, variables: readonly Variable[]): string =>
  `${describeValues(valuesAt(map, point), variables)}: ${KIND_NAMES[map.kinds[point]]}.`;

function summarise({ isExact, kinds, counts }: SubdomainMap, hasCounterexample?: boolean): string {
  if (!counts) return `A first sketch, while ${plural(kinds.length, 'subdomain')} are tried…`;
  const differing = kinds.length - counts[0];
  if (!isExact)
    return `An estimate from ${formatCount(kinds.length)} sampled subdomains.${differing ? '' : hasCounterexample ? ' It missed the counterexamples: they exist, but are rare.' : ' It can miss rare counterexamples.'}`;
  const all = `${plural(kinds.length, 'subdomain')} of the supported values`;
  return differing
    ? `BC ≠ AC on ${formatCount(differing)} of the ${all}.`
    : `BC = AC on all ${all}.`;
}

interface MapExplorerProps {
  readonly map: SubdomainMap;
  readonly variables: readonly Variable[];
  /** The verdict's own, which is shown if a sample finds none. */
  readonly counterexample?: Values | null;
  readonly onPreview: (values: Values | null) => void;
  /** `claim` is the first that the subdomain refutes, if any. */
  readonly onChoose: (values: Values, claim: Claim) => void;
}

/** The map with its counts, and a way through its counterexamples. */
export function MapExplorer({
  map,
  variables,
  counterexample,
  onPreview,
  onChoose,
}: MapExplorerProps): ReactNode {
  const { counts, kinds, isExact } = map;
  const faults = useMemo(() => (map.counts ? counterexamplePoints(map) : []), [map]);
  // A point or a step means something only on the map on which it was chosen.
  const [focus, setFocus] = useState({ map, point: null as number | null, step: 0 });
  const { point, step } = focus.map === map ? focus : { point: null, step: 0 };
  const endPreview = useEffectEvent(() => onPreview(null));
  useEffect(() => () => endPreview(), []);
  const preview = (next: number | null, nextStep = step): void => {
    if (!counts) return;
    setFocus({ map, point: next, step: nextStep });
    onPreview(next === null ? null : valuesAt(map, next));
  };
  const choose = (chosen: number): void => {
    const kind = kinds[chosen];
    if (counts)
      onChoose(
        valuesAt(map, chosen),
        kind & BC_IS_NOT_RC ? 'bc-rc' : kind & RC_IS_NOT_AC ? 'rc-ac' : 'bc-ac',
      );
  };
  const isEmptySample = !isExact && counts?.[0] === kinds.length;
  const draw = useCallback(
    (room: Room) => drawMap(map, splitForMap(variables.map(({ name }) => name)), room),
    [map, variables],
  );

  const fieldOf = ({ field, dots }: MapPart, scale: number): ReactNode => {
    const [left, top, width, height] = [field.x, field.y, field.width, field.height].map(
      (length) => length * scale,
    );
    const pointAt = ({ nativeEvent: { offsetX, offsetY } }: MouseEvent): number =>
      dotAt(dots, offsetY / height, offsetX / width);
    const [rows, columns] = map.axes.map(({ length }) => length);
    return (
      <div className="map-field" style={{ left, top, width, height }}>
        <div
          role="img"
          aria-label="Subdomain map"
          className="layer"
          onPointerMove={(event) => preview(pointAt(event))}
          onPointerLeave={() => preview(null)}
          onClick={(event) => choose(pointAt(event))}
        />
        {point !== null && (
          <span
            className="map-cursor anchored"
            style={{
              top: (height * (Math.floor(point / columns) + 0.5)) / rows,
              left: (width * ((point % columns) + 0.5)) / columns,
            }}
          />
        )}
        {isEmptySample && counterexample && (
          <button
            type="button"
            className="map-missed raised"
            onPointerEnter={() => onPreview(counterexample)}
            onPointerLeave={() => onPreview(null)}
            onFocus={() => onPreview(counterexample)}
            onBlur={() => onPreview(null)}
            onClick={() => onChoose(counterexample, 'bc-ac')}
          >
            <span className="soft">Outside the sample, BC ≠ AC on</span>{' '}
            <span>{describeValues(counterexample, variables)}</span>{' '}
            <strong>Play this counterexample</strong>
          </button>
        )}
      </div>
    );
  };

  return (
    <>
      <FittedPicture className="subdomain-plot" draw={draw}>
        {fieldOf}
      </FittedPicture>
      <ul aria-label="Counts" className="map-legend visually-hidden" aria-busy={!counts}>
        {KIND_NAMES.map((name, kind) => (
          <li key={name}>
            {name}: <strong>{amountOf(map, kind)}</strong>
          </li>
        ))}
      </ul>
      {!isEmptySample && (
        <label className="map-stepper flex-row soft">
          Counterexamples
          <input
            type="range"
            aria-label="Counterexamples, smallest first; Enter plays"
            title="Counterexamples, smallest first; Enter plays"
            aria-valuetext={faults.length ? describe(map, faults[step], variables) : 'none'}
            max={Math.max(0, faults.length - 1)}
            value={step}
            disabled={!faults.length}
            onChange={({ target }) => preview(faults[target.valueAsNumber], target.valueAsNumber)}
            onFocus={() => preview(faults[step])}
            onBlur={() => preview(null)}
            onPointerUp={() => faults.length && choose(faults[step])}
            onKeyDown={({ key }) => key === 'Enter' && choose(faults[step])}
          />
        </label>
      )}
      <p className="graph-caption map-caption soft">
        {point === null ? summarise(map, Boolean(counterexample)) : describe(map, point, variables)}
      </p>
    </>
  );
}
