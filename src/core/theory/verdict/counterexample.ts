import type { Level } from '../propagation/levels.ts';
import { closure } from '../propagation/matrixClosure.ts';
import { ascending } from '../../basics/numbers.ts';
import { across, COLUMNS, pairOn, ROWS, type Block } from '../../basics/grid/axes.ts';
import { firstSupport, type BrokenLine, type MedianFault } from '../relation/convexity.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { areSameClosure, subdomainOf } from '../../basics/grid/subdomain.ts';
import { minimalValues } from '../table/minimalValues.ts';

/** Each claim of equivalence, with its weaker and its stronger level. */
export const CLAIMS = {
  'bc-rc': ['bc', 'rc'],
  'rc-ac': ['rc', 'ac'],
  'bc-ac': ['bc', 'ac'],
} as const satisfies Record<string, readonly [Level, Level]>;
export type Claim = keyof typeof CLAIMS;

/** Lemma 1's proof: the bounds are supported, but a value between them has no support in the hull. */
function fromMedianFault(fault: MedianFault): Block {
  if (fault.kind === 'gap')
    return pairOn<readonly number[]>(fault.line.axis, [fault.line.position], fault.line.places);
  const outerCells = fault.allowed.filter(([row]) => row !== fault.median[ROWS]);
  return [
    ascending(fault.allowed.map((cell) => cell[ROWS])),
    ascending(outerCells.map((cell) => cell[COLUMNS])),
  ];
}

/** Lemma 2's proof: the 1 between two zeros becomes a hole, and each zero gets a support. */
export function blockFromComplementFault(
  grid: Grid,
  { axis, position, places }: BrokenLine,
): Block {
  const ends = [places[0], places[2]];
  const supports = ends.map((place) => firstSupport(grid, across(axis), place));
  return pairOn(axis, ascending([position, ...supports]), ends);
}

const sizeOf = ([rows, columns]: Block): number => rows.length + columns.length;

/** With fewer values, one variable has a single one and the other only its two ends, so all levels agree. */
const SMALLEST = 4;

function minimise(grid: Grid, block: Block, claim: Claim): Block {
  if (sizeOf(block) <= SMALLEST) return block;
  return minimalValues(block, (kept) => {
    if (sizeOf(kept) < SMALLEST) return false;
    const start = subdomainOf(grid, kept);
    const [weaker, stronger] = CLAIMS[claim].map((level) => closure(grid, start, level));
    return !areSameClosure(weaker, stronger);
  });
}

/**
 * For each claim that fails, a subdomain of at most five supported values on which its two closures
 * differ, and agree again when any one value is dropped.
 */
export function findCounterexamples(
  grid: Grid,
  medianFault: MedianFault | null,
  complementFault: BrokenLine | null,
): Record<Claim, Block | null> {
  const bcRc = medianFault && minimise(grid, fromMedianFault(medianFault), 'bc-rc');
  const rcAc =
    complementFault && minimise(grid, blockFromComplementFault(grid, complementFault), 'rc-ac');
  // AC ⊆ RC ⊆ BC, so whatever parts two neighbouring levels also parts BC from AC.
  const isBest = bcRc && sizeOf(bcRc) === SMALLEST;
  const [bcAc = null] = (isBest ? [bcRc] : [bcRc, rcAc])
    .flatMap((block) => (block ? [minimise(grid, block, 'bc-ac')] : []))
    .sort((one, other) => sizeOf(one) - sizeOf(other));
  return { 'bc-rc': bcRc, 'rc-ac': rcAc, 'bc-ac': bcAc };
}
