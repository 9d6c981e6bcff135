import { isEmpty } from '../../basics/bits/bitSet.ts';
import { findComponents } from '../relation/components.ts';
import { findComplementFault, findMedianFault } from '../relation/convexity.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { onSupportedValues } from '../relation/support.ts';
import { monotoneArrangement } from '../reordering/monotone.ts';
import { findObstruction } from '../reordering/obstruction.ts';
import { movesAnything } from '../reordering/reorder.ts';

export const PROPERTIES = [
  'monotone',
  'equivalent',
  'connected',
  'rowConvex',
  'complementRowConvex',
  'reorderable',
] as const;
export type Property = (typeof PROPERTIES)[number];

/** A set of properties, one bit for each. */
export type Traits = number;

export const traitOf = (property: Property): Traits => 1 << PROPERTIES.indexOf(property);

export const hasEmptyLine = (ones: Grid): boolean => ones.some((lines) => lines.some(isEmpty));

/** For a matrix without an empty line, in its current order. */
export function traitsOf(ones: Grid): Traits {
  const grid = onSupportedValues(ones);
  const [medianFault, complementFault] = [findMedianFault(grid), findComplementFault(grid)];
  const monotone = monotoneArrangement(ones);
  const holds: Record<Property, boolean> = {
    monotone: monotone !== null && !movesAnything(monotone),
    equivalent: !medianFault && !complementFault,
    connected: !medianFault,
    rowConvex: medianFault?.kind !== 'gap',
    complementRowConvex: !complementFault,
    reorderable: !findObstruction(grid, findComponents(grid)),
  };
  return PROPERTIES.reduce(
    (traits, property) => (holds[property] ? traits | traitOf(property) : traits),
    0,
  );
}

/** True requires a property and false excludes it. */
export type Filter = Readonly<Partial<Record<Property, boolean>>>;

/** Conjectures worth a try. The Atlas opens on the first. */
export const SUGGESTED_QUESTIONS: readonly Filter[] = [
  { rowConvex: true, complementRowConvex: true, equivalent: false },
  { equivalent: true, monotone: false },
  { monotone: true, equivalent: false },
  { connected: true, reorderable: false },
];

export const propertiesSetTo = (filter: Filter, wanted: boolean): Property[] =>
  PROPERTIES.filter((property) => filter[property] === wanted);

export function matcherOf(filter: Filter): (traits: Traits) => boolean {
  const [required, excluded] = [true, false].map((wanted) =>
    propertiesSetTo(filter, wanted).reduce((traits, property) => traits | traitOf(property), 0),
  );
  return (traits) => (traits & (required | excluded)) === required;
}
