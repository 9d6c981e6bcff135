import { clsx } from 'clsx';
import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react';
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
import { SubdomainPlot } from './SubdomainPlot.tsx';

const KINDS = ['all agree', 'only BC ≠ RC', 'only RC ≠ AC', 'all three differ'];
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
  `${describeValues(valuesAt(map, point), variables)}: ${KINDS[map.kinds[point]]}.`;

/** A sample never rounds a share to nothing or to everything. */
function amountOf({ isExact, kinds }: SubdomainMap, count: number): string {
  if (isExact) return formatCount(count);
  if (count === 0 || count === kinds.length)
    return count ? 'the whole sample' : 'none in the sample';
  const percent = (100 * count) / kinds.length;
  return percent < 0.1 ? '< 0.1%' : percent > 99.9 ? '> 99.9%' : `≈ ${percent.toFixed(1)}%`;
}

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
  const names = splitForMap(variables.map(({ name }) => name));

  return (
    <>
      <SubdomainPlot map={map} names={names} marked={point} onPoint={preview} onChoose={choose}>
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
      </SubdomainPlot>
      <ul
        aria-label="Counts"
        className={clsx('map-legend', { sampled: !isExact })}
        aria-busy={!counts}
      >
        {KINDS.map((name, kind) => (
          <li key={name} data-kind={kind}>
            {!isExact && `${name}: `}
            <strong>{counts ? amountOf(map, counts[kind]) : '…'}</strong>
            {isExact && ` ${name}`}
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
