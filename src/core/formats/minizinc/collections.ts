// MiniZinc's operators and functions on sets and arrays.
import { plural } from '../../basics/wording/counts.ts';
import { Unread } from './errors.ts';
import type { Builtin, Guards } from './guards.ts';
import { ALWAYS, fixed, truth, type Term } from './terms.ts';
import {
  highestOf,
  listOf,
  rangeSet,
  setOf,
  writeRange,
  type ArrayValue,
  type IntegerSet,
  type Value,
  type Values,
} from './values.ts';

const interval = (skipsFirst: number, skipsLast: number): Builtin => [
  ([from, to], { values }) =>
    rangeSet(
      values.integer(from) + skipsFirst,
      values.integer(to) - skipsLast,
      values.term(from).type,
    ),
  2,
];

function combined(
  given: Value[],
  values: Values,
  keeps: (isLeft: boolean, isRight: boolean) => boolean,
): IntegerSet {
  const sets = given.map(values.set);
  const [left, right] = sets.map((set) => new Set(values.members(set)));
  const kept = [...left, ...right].filter((value) => keeps(left.has(value), right.has(value)));
  return setOf(kept, sets[sets[0].size ? 0 : 1].type);
}

const setOperator = (keeps: (isLeft: boolean, isRight: boolean) => boolean): Builtin => [
  (given, { values }) => combined(given, values, keeps),
  2,
];

const isSubset = (given: Value[], { values }: Guards): Term =>
  truth(!combined(given, values, (isLeft, isRight) => isLeft && !isRight).size);

const reshaping = (dimensions: number): Builtin => [
  (given, { values }) => {
    const { cells } = values.array(given[given.length - 1]);
    return given.length === 1
      ? listOf(cells)
      : values.shaped(given.slice(0, -1).map(values.set), cells);
  },
  dimensions === 1 ? 1 : dimensions + 1,
  dimensions + 1,
];

function indicesIn(value: Value, dimensions: number, values: Values): readonly IntegerSet[] {
  const { indices } = values.array(value);
  if (indices.length === dimensions) return indices;
  throw values.error(
    `Expected an array of ${plural(dimensions, 'dimension')}, but it has ${indices.length}.`,
  );
}

const indexSet = (place: number, dimensions: number): Builtin => [
  ([array], { values }) => indicesIn(array, dimensions, values)[place],
  1,
];

/** An index outside its range makes the result undefined. */
export function access(
  array: ArrayValue,
  indices: readonly (Term | IntegerSet)[],
  context: Guards,
): Value {
  const { values } = context;
  indicesIn(array, indices.length, values);
  indices.forEach((index, dimension) => {
    const set = array.indices[dimension];
    if (
      index.kind === 'set' &&
      index.size &&
      (index.lowest < set.lowest || highestOf(index) > highestOf(set))
    )
      throw values.error(`The slice ${writeRange(index)} is outside ${writeRange(set)}.`);
    if (index.kind === 'set') return;
    const isInside = values.isMember(index, set);
    if (isInside !== ALWAYS) context.guard(isInside, `An index is outside ${writeRange(set)}`);
  });
  if (array.cells.length || indices.some((index) => index.kind === 'set' && !index.size))
    return values.select(array, indices);
  throw new Unread('element', 'It looks into an empty array.');
}

const line = (dimension: number): Builtin => [
  ([array, index], context) => {
    const { values } = context;
    const indices = indicesIn(array, 2, values).map((set, place) =>
      place === dimension ? values.term(index) : set,
    );
    return access(values.array(array), indices, context);
  },
  2,
];

const toSet: Builtin = [
  ([array], { values }) => {
    const terms = values.terms(array);
    return setOf(terms.map(values.integer), terms[0]?.type ?? 'int');
  },
  1,
];

export const COLLECTION_FUNCTIONS: Record<string, Builtin> = {
  '..': interval(0, 0),
  '..<': interval(0, 1),
  '<..': interval(1, 0),
  '<..<': interval(1, 1),
  '{}': toSet,
  array2set: toSet,
  set2array: [([set], { values }) => listOf(values.cells(set)), 1],
  union: setOperator(() => true),
  intersect: setOperator((isLeft, isRight) => isLeft && isRight),
  diff: setOperator((_, isRight) => !isRight),
  symdiff: setOperator((isLeft, isRight) => isLeft !== isRight),
  subset: [isSubset, 2],
  superset: [(given, context) => isSubset(given.toReversed(), context), 2],
  card: [([set], { values }) => fixed(values.set(set).size), 1],
  anon_enum: [
    ([size], { values }) => rangeSet(1, size.kind === 'set' ? size.size : values.integer(size)),
    1,
  ],
  length: [([array], { values }) => fixed(values.array(array).cells.length), 1],
  '++': [
    (given, { values }) => {
      if (given.some(({ kind }) => kind !== 'array'))
        throw new Unread('++', 'Only arrays are joined.');
      return listOf(given.flatMap((array) => values.cells(array)));
    },
    2,
    Infinity,
  ],
  reverse: [
    ([array], { values }) =>
      values.shaped(indicesIn(array, 1, values), values.cells(array).toReversed()),
    1,
  ],
  array1d: reshaping(1),
  array2d: reshaping(2),
  array3d: reshaping(3),
  index_set: indexSet(0, 1),
  index_set_1of2: indexSet(0, 2),
  index_set_2of2: indexSet(1, 2),
  row: line(0),
  col: line(1),
};
