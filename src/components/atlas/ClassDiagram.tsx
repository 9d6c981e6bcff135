import type { CSSProperties, ReactNode } from 'react';
import { BOXES, REGIONS } from '../../core/views/drawing/diagram.ts';
import { PROPERTIES, type Filter, type Property } from '../../core/theory/atlas/properties.ts';
import { boxWords, describeFilter } from '../../core/theory/atlas/words.ts';
import { formatCount } from '../../core/basics/wording/counts.ts';

interface ClassDiagramProps {
  readonly countOf: (filter: Filter) => number;
  readonly filter: Filter;
  readonly onFilter: (filter: Filter) => void;
}

function insetOf(property: Property): CSSProperties {
  const [left, top, right, bottom] = BOXES[property];
  return { inset: `${top}% ${100 - right}% ${100 - bottom}% ${left}%` };
}

/** Shows how the classes nest and overlap. Areas are not to scale. */
export function ClassDiagram({ countOf, filter, onFilter }: ClassDiagramProps): ReactNode {
  return (
    <div role="group" aria-label="Classes" className="class-diagram">
      {PROPERTIES.toReversed().map((property) => (
        <div
          key={property}
          className="class-box"
          data-property={property}
          style={insetOf(property)}
        >
          <span>
            <strong>{boxWords(property)[0]}</strong>{' '}
            {property !== 'monotone' && formatCount(countOf({ [property]: true }))}{' '}
            <span className="class-term">{boxWords(property)[1]}</span>
          </span>
        </div>
      ))}
      {REGIONS.map(({ left, top, filter: own }) => {
        const name = describeFilter(own);
        const isChosen = name === describeFilter(filter);
        return (
          <button
            key={name}
            type="button"
            className="anchored"
            title={name}
            aria-label={`${formatCount(countOf(own))}: ${name}`}
            aria-pressed={isChosen}
            style={{ left: `${left}%`, top: `${top}%` }}
            onClick={() => onFilter(isChosen ? {} : own)}
          >
            {formatCount(countOf(own))}
          </button>
        );
      })}
    </div>
  );
}
