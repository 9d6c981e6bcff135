import type { BitMatrix } from '../../basics/bits/bitMatrix.ts';
import { LARGEST_SIDE } from './atlas.ts';
import { PROPERTIES, propertiesSetTo, type Filter, type Property } from './properties.ts';

export const PROPERTY_NAMES: Readonly<Record<Property, string>> = {
  monotone: 'monotone',
  equivalent: 'BC ≡ AC',
  connected: 'connected row convex',
  rowConvex: 'row convex',
  complementRowConvex: 'complement row convex',
  reorderable: 'reorderable',
};

/** What each property says, in the Workbench's words. The paper's term follows it. */
export const PLAIN_NAMES: Readonly<Record<Property, string>> = {
  monotone: 'One staircase at most',
  equivalent: 'BC prunes like AC',
  connected: 'The 1s hang together',
  rowConvex: 'No 0 between two 1s',
  complementRowConvex: 'No 1 between two 0s',
  reorderable: 'Some order works',
};

/** The heading of a class's box in the diagram, and its term. The two innermost hold only one. */
export const boxWords = (property: Property): readonly [string, string?] =>
  property === 'monotone'
    ? [PROPERTY_NAMES[property]]
    : property === 'equivalent'
      ? [PLAIN_NAMES[property]]
      : [PLAIN_NAMES[property], PROPERTY_NAMES[property]];

const CLAUSES: Readonly<Record<Property, string>> = {
  monotone: 'there is one staircase at most',
  equivalent: 'BC prunes like AC',
  connected: 'the 1s hang together',
  rowConvex: 'no 0 lies between 1s',
  complementRowConvex: 'no 1 lies between 0s',
  reorderable: 'some order works',
};

const adjectiveOf = (property: Property): string =>
  property === 'equivalent' ? 'equivalent' : PROPERTY_NAMES[property];

export const describeFilter = (filter: Filter): string =>
  PROPERTIES.flatMap((property) =>
    filter[property] === undefined
      ? []
      : `${filter[property] ? '' : 'not '}${adjectiveOf(property)}`,
  ).join(', ');

/** Words the question that a filter's matches refute, or confirm if it excludes nothing. */
export function questionOf(filter: Filter): string {
  const [premises, conclusions] = [true, false].map((wanted) =>
    new Intl.ListFormat('en-GB', { type: wanted ? 'conjunction' : 'disjunction' }).format(
      propertiesSetTo(filter, wanted).map((property) => CLAUSES[property]),
    ),
  );
  if (!conclusions) return premises && `Is there a matrix where ${premises}?`;
  return premises
    ? `If ${premises}, does it follow that ${conclusions}?`
    : `Is it always true that ${conclusions}?`;
}

export const matchName = (filter: Filter): string =>
  propertiesSetTo(filter, false).length ? 'counterexample' : 'example';

/** It never says that a conjecture is true, since small cases prove nothing. */
export function answerOf(filter: Filter, smallest: BitMatrix | null): string {
  const match = matchName(filter);
  return smallest
    ? `${match === 'example' ? 'Yes' : 'No'}. The smallest ${match} is ${smallest.rows.length}×${smallest.width}.`
    : `No ${match} up to ${LARGEST_SIDE}×${LARGEST_SIDE}. This search says nothing of larger matrices.`;
}
