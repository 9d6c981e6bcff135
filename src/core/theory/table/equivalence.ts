// Outside the class, Theorem 2 says nothing, so BC and AC are compared on subdomains.
import { blankRows } from '../../basics/bits/bitMatrix.ts';
import { add, firstShared, lowestBit, NONE, type BitSet } from '../../basics/bits/bitSet.ts';
import { between, seededRandom, type Random } from '../../basics/random/random.ts';
import { ascending, range } from '../../basics/numbers.ts';
import { unlimited, type Budget } from '../../basics/tuples/budget.ts';
import { productOf, type Tuple } from '../../basics/tuples/combinations.ts';
import { guessRuns, mergeRuns } from './equalValues.ts';
import { minimalValues } from './minimalValues.ts';
import { valuesIn, volumeOf, type Table, type Values } from '../../basics/tuples/table.ts';

const MOST_SUBDOMAINS = 2 ** 20;
/** How many values of tuples a search may look at, and how many subdomains it tries at the least and most. */
const SEARCH = { work: 2e7, least: 20, most: 4000, beforeTryingAll: 100 };

/** Steps for a value of a subdomain that is tried, a subset in `tryAll`, and a value that is merged. */
const COST = { value: 60, subset: 12, merging: 6 };

function inHull(tuples: readonly Tuple[], values: Values): Tuple[] {
  if (values.some((kept) => !kept.length)) return [];
  const lows = Int32Array.from(values, (kept) => kept[0]);
  const highs = Int32Array.from(values, (kept) => kept[kept.length - 1]);
  const inside: Tuple[] = [];
  for (const tuple of tuples) {
    let place = 0;
    while (place < lows.length && lows[place] <= tuple[place] && tuple[place] <= highs[place])
      place++;
    if (place === lows.length) inside.push(tuple);
  }
  return inside;
}

/** The closures differ exactly when BC's still has a value that AC would remove. */
function differ(all: readonly Tuple[], start: Values, budget: Budget): boolean {
  // Where no hull has a value between its bounds, BC and AC make the same tests.
  const hasInside = (kept: readonly number[]): boolean => kept[kept.length - 1] - kept[0] > 1;
  budget.spend(COST.value * start.flat().length);
  for (let [values, tuples] = [start, all]; values.some(hasInside);) {
    budget.spend(3 * tuples.length);
    tuples = inHull(tuples, values);
    budget.spend(values.length * (2 * tuples.length + 4 * COST.value));
    const supports = valuesIn(tuples, values.length);
    const trimmed = values.map((kept, place) => {
      const isSupported = (value: number): boolean => supports[place].includes(value);
      return kept.slice(kept.findIndex(isSupported), kept.findLastIndex(isSupported) + 1);
    });
    if (trimmed.some((kept) => !kept.length)) return false;
    if (trimmed.every((kept, place) => kept.length === values[place].length)) {
      const wide = range(trimmed.length).filter((place) => hasInside(trimmed[place]));
      const inside = tuples.filter((tuple) =>
        wide.every((place) => trimmed[place].includes(tuple[place])),
      );
      return valuesIn(inside, trimmed.length).some(
        (supported, place) => supported.length < trimmed[place].length,
      );
    }
    values = trimmed;
  }
  return false;
}

/** The values of a few tuples, perhaps with one value added or one dropped. */
function draw({ sizes, tuples }: Table, hints: readonly Tuple[], random: Random): Values {
  const pick = (): Tuple => {
    const source = hints.length && random() < 0.4 ? hints : tuples;
    return source[between(0, source.length - 1, random)];
  };
  const values = valuesIn(range(between(2, 4, random)).map(pick), sizes.length);
  const place = between(0, sizes.length - 1, random);
  const toggled = between(0, sizes[place] - 1, random);
  const kept = values[place].includes(toggled)
    ? values[place].filter((value) => value !== toggled)
    : ascending([...values[place], toggled]);
  return random() < 0.3 ? values : values.with(place, kept);
}

function search(
  table: Table,
  hints: readonly Tuple[],
  most: number,
  budget: Budget,
): Values | null {
  const random = seededRandom(table.tuples.length);
  const affordable = Math.max(
    SEARCH.least,
    SEARCH.work / (table.tuples.length * table.sizes.length),
  );
  for (let attempt = 0; attempt < Math.min(most, affordable) && budget.left; attempt++) {
    const values = draw(table, hints, random);
    if (differ(table.tuples, values, budget)) return values;
  }
  return null;
}

/** Looks for a subdomain that BC leaves as it is and AC does not. Subsets are bit masks here. */
function tryAll({ sizes, tuples }: Table, budget: Budget): Values | null | 'undecided' {
  if (!budget.left) return 'undecided';
  const arity = sizes.length;
  const withValue = sizes.map((size) => blankRows(size, tuples.length));
  tuples.forEach((tuple, index) =>
    tuple.forEach((value, place) => add(withValue[place][value], index)),
  );
  // At each depth, the tuples inside the subsets chosen so far, and those inside their hulls.
  const [inside, inHulls] = [0, 1].map(() => blankRows(arity + 1, tuples.length));
  inside[0].fill(~0);
  inHulls[0].fill(~0);
  const subsets = sizes.map(() => 0);

  const narrow = (sets: readonly BitSet[], place: number, subset: number): void => {
    const [outer, inner] = [sets[place], sets[place + 1].fill(0)];
    for (let rest = subset; rest; rest &= rest - 1) {
      const having = withValue[place][lowestBit(rest)];
      for (let word = 0; word < inner.length; word++) inner[word] |= outer[word] & having[word];
    }
  };
  const supports = (allowed: BitSet, place: number, values: number): boolean => {
    for (let rest = values; rest; rest &= rest - 1)
      if (firstShared(withValue[place][lowestBit(rest)], allowed) === NONE) return false;
    return true;
  };
  const highestOf = (subset: number): number => 1 << (31 - Math.clz32(subset));
  const hasSupportedBounds = (subset: number, place: number, depth: number): boolean =>
    supports(inHulls[depth], place, (subset & -subset) | highestOf(subset));

  const differsBelow = (place: number): boolean => {
    if (place === arity) {
      return (
        subsets.every((subset, at) => hasSupportedBounds(subset, at, arity)) &&
        subsets.some((subset, at) => !supports(inside[arity], at, subset))
      );
    }
    for (let subset = 1; subset < 1 << sizes[place] && budget.left; subset++) {
      budget.spend(COST.subset + (sizes[place] * inside[0].length) / 2);
      subsets[place] = subset;
      narrow(inHulls, place, 2 * highestOf(subset) - (subset & -subset));
      // A bound without support now will have none in any smaller subdomain.
      if (!hasSupportedBounds(subset, place, place + 1)) continue;
      narrow(inside, place, subset);
      if (differsBelow(place + 1)) return true;
    }
    return false;
  };
  if (!differsBelow(0)) return budget.left ? null : 'undecided';
  return subsets.map((subset, place) =>
    range(sizes[place]).filter((value) => (subset >> value) & 1),
  );
}

export const countSubdomains = (sizes: readonly number[]): number =>
  productOf(sizes.map((size) => 2 ** size - 1));

/** The table with one value for each run of equal ones, if all its subdomains can then be tried. */
function reduced(table: Table, budget: Budget): { table: Table; starts: Values } | null {
  const canTryAll = (sizes: readonly number[]): boolean =>
    countSubdomains(sizes) <= MOST_SUBDOMAINS;
  const starts = budget.take(COST.merging * volumeOf(table)) && guessRuns(table);
  const merged =
    starts && canTryAll(starts.map(({ length }) => length)) && mergeRuns(table, starts);
  if (merged) return { table: merged, starts };
  return canTryAll(table.sizes) ? { table, starts: table.sizes.map(range) } : null;
}

function findCounterexample(
  table: Table,
  hints: readonly Tuple[],
  budget: Budget,
): Values | null | 'undecided' {
  // In a domain of two values both are bounds, so no subdomain can tell BC from AC.
  const hasOnlyBounds = ({ sizes }: Table): boolean => sizes.every((size) => size < 3);
  const small = reduced(table, budget);
  if (!small)
    return (hasOnlyBounds(table) ? null : search(table, hints, SEARCH.most, budget)) ?? 'undecided';
  if (hasOnlyBounds(small.table)) return null;
  const near = search(table, hints, SEARCH.beforeTryingAll, budget);
  if (near) return near;
  const found = tryAll(small.table, budget);
  return found && found !== 'undecided'
    ? found.map((runs, place) => runs.map((run) => small.starts[place][run]))
    : found;
}

export interface Equivalence {
  /** True only after every subdomain has been tried; null when there are too many for that or for the budget. */
  readonly equivalent: boolean | null;
  /** No value can be dropped from it. */
  readonly counterexample: Values | null;
}

/**
 * Definition 2, for BC and AC on a table whose values are all supported. `hints` are tuples near a
 * broken condition.
 */
export function compareOnSubdomains(
  table: Table,
  hints: readonly Tuple[],
  budget = unlimited(),
): Equivalence {
  const found = findCounterexample(table, hints, budget);
  if (found === 'undecided') return { equivalent: null, counterexample: null };
  if (!found) return { equivalent: true, counterexample: null };
  const near = inHull(table.tuples, found);
  const counterexample = minimalValues(found, (kept) => differ(near, kept, budget));
  return { equivalent: false, counterexample };
}
