import { blankRows, complement, type BitMatrix } from '../../basics/bits/bitMatrix.ts';
import { add, emptySet, fullSet, isEmpty, type BitSet } from '../../basics/bits/bitSet.ts';
import type { ExpansionBudget } from '../../problem/formula/expansionBudget.ts';
import { matrixCost, tuplesOfRows } from '../../problem/formula/relationOf.ts';
import { checkLimit, checkMatrixSize, LIMITS } from '../../problem/limits.ts';
import type { Relation } from '../../problem/problem.ts';
import {
  advance,
  distinctTuples,
  productOf,
  type Tuple,
} from '../../basics/tuples/combinations.ts';

/** In a tuple, stands for every value of its variable. */
export const ANY = -1;

/** The lengths of the ranges that a tuple stands for, place by place. */
const spansOf = (tuple: Tuple, sizes: readonly number[]): number[] =>
  tuple.map((value, place) => (value === ANY ? sizes[place] : 1));

/** Operations for each value of a tuple that a star stands for. */
const STAR_COST = 12;

/** The operations that a pair pays for by being listed. */
const PAIR_CREDIT = 20_000;

/** Calls `visit` with each tuple that a starred one stands for: one array, changed in place. */
function expand(starred: Tuple, sizes: readonly number[], visit: (tuple: Tuple) => void): void {
  const spans = spansOf(starred, sizes);
  const [steps, tuple] = [spans.map(() => 0), [...starred]];
  do {
    for (let place = 0; place < tuple.length; place++)
      if (starred[place] === ANY) tuple[place] = steps[place];
    visit(tuple);
  } while (advance(steps, spans));
}

/** The tuples over the distinct variables. `places` gives each written position its variable. */
export function* onDistinctVariables(
  tuples: Iterable<Tuple>,
  places: readonly number[],
  arity: number,
): Generator<Tuple> {
  if (places.length === arity) return yield* tuples;
  for (const written of tuples) {
    const tuple = Array<number>(arity).fill(ANY);
    // A variable that is twice in the scope must have one value in both places.
    const fits = written.every((value, at) => {
      if (tuple[places[at]] === ANY) tuple[places[at]] = value;
      return value === ANY || value === tuple[places[at]];
    });
    if (fits) yield tuple;
  }
}

function listedMatrix(
  [height, width]: readonly number[],
  pairs: Iterable<Tuple>,
  budget: ExpansionBudget,
): BitMatrix {
  checkMatrixSize(height, width);
  budget.check('operations', height * width);
  const rows = blankRows(height, width);
  const [inEveryRow, full] = [emptySet(width), fullSet(width)];
  let listed = 0;
  for (const [row, column] of pairs) {
    const bits = row === ANY ? inEveryRow : rows[row];
    if (column === ANY) bits.set(full);
    else add(bits, column);
    listed++;
  }
  // A file that lists many of its cells is large, and is not charged for them.
  budget.spend('operations', Math.max(0, matrixCost(height, width) - PAIR_CREDIT * listed));
  if (!isEmpty(inEveryRow))
    for (const bits of rows) inEveryRow.forEach((word, at) => (bits[at] |= word));
  return { width, rows };
}

/** `isExpanded` tells a table with tuples that the file does not list one by one. */
export function listedRelation(
  sizes: readonly number[],
  written: Iterable<Tuple>,
  listsConflicts: boolean,
  budget: ExpansionBudget,
): { relation: Relation; isExpanded: boolean } {
  if (sizes.length === 2) {
    const listed = listedMatrix(sizes, written, budget);
    const matrix = listsConflicts ? complement(listed) : listed;
    return { relation: { kind: 'matrix', matrix }, isExpanded: false };
  }
  if (listsConflicts) checkLimit('combinations', productOf(sizes));
  const [plain, starred]: Tuple[][] = [[], []];
  for (const tuple of written)
    checkLimit('tuples', (tuple.includes(ANY) ? starred : plain).push(tuple) / 4);
  const implied = starred.reduce((sum, tuple) => sum + productOf(spansOf(tuple, sizes)), 0);
  checkLimit('combinations', implied);
  budget.take('operations', STAR_COST * implied * sizes.length);
  const tuples =
    listsConflicts || (implied > productOf(sizes) / 16 && productOf(sizes) <= LIMITS.combinations)
      ? byMarking(sizes, [...plain, ...starred], listsConflicts, budget)
      : bySorting(sizes, plain, starred, implied, budget);
  return { relation: { kind: 'table', tuples }, isExpanded: listsConflicts || implied > 0 };
}

/** Marks the listed tuples among all combinations, and keeps those or the others. */
function byMarking(
  sizes: readonly number[],
  listed: readonly Tuple[],
  listsConflicts: boolean,
  budget: ExpansionBudget,
): Tuple[] {
  const work = STAR_COST * productOf(sizes);
  budget.check('operations', work);
  const isListed = new Uint8Array(productOf(sizes));
  const indexOf = (tuple: Tuple): number =>
    tuple.reduce((index, value, place) => index * sizes[place] + value, 0);
  for (const starred of listed) expand(starred, sizes, (tuple) => (isListed[indexOf(tuple)] = 1));
  const width = sizes.at(-1) ?? 1;
  const fillRow = (others: Tuple, bits: BitSet): void => {
    const start = indexOf(others) * width;
    bits.fill(0);
    for (let value = 0; value < width; value++)
      if (!isListed[start + value] === listsConflicts) add(bits, value);
  };
  return tuplesOfRows(sizes, fillRow, work, budget);
}

function bySorting(
  sizes: readonly number[],
  tuples: Tuple[],
  starred: readonly Tuple[],
  implied: number,
  budget: ExpansionBudget,
): Tuple[] {
  budget.take('values', implied * Math.max(sizes.length, 3));
  for (const tuple of starred) expand(tuple, sizes, (each) => tuples.push(each.slice()));
  const distinct = distinctTuples(tuples);
  checkLimit('tuples', distinct.length);
  return distinct;
}
