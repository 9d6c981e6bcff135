import type { ReactNode } from 'react';
import type { Filter } from '../../core/theory/atlas/properties.ts';
import { describeFilter } from '../../core/theory/atlas/words.ts';
import { REGIONS } from '../../core/views/drawing/diagram.ts';
import { drawClassBoxes } from '../../core/views/drawing/diagramDrawing.ts';
import { FittedPicture } from '../figure/FittedPicture.tsx';

interface ClassDiagramProps {
  readonly countOf: (filter: Filter) => number;
  readonly filter: Filter;
  readonly onFilter: (filter: Filter) => void;
}

/** Shows how the classes nest and overlap. Pressing a region chooses it, or lets it go. */
export function ClassDiagram({ countOf, filter, onFilter }: ClassDiagramProps): ReactNode {
  return (
    <FittedPicture
      className="class-diagram"
      aria-label="Classes"
      draw={(room) => drawClassBoxes(countOf, filter, room)}
      onGesture={(gesture, region, { currentTarget }) => {
        const own = REGIONS[Number(region)].filter;
        const name = describeFilter(own);
        // SVG has no tooltips by attribute, so the element around the picture lends its own.
        currentTarget.closest('div')?.setAttribute('title', gesture === 'leave' ? '' : name);
        if (gesture === 'press') onFilter(name === describeFilter(filter) ? {} : own);
      }}
    />
  );
}
