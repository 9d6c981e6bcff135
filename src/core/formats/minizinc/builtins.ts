// MiniZinc's operators and functions, on values. The evaluator has those that are lazy.
import type { STRICT } from '../../problem/formula/operations.ts';
import { COLLECTION_FUNCTIONS } from './collections.ts';
import { Unread, unreadFloat } from './errors.ts';
import type { Builtin } from './guards.ts';
import {
  all,
  ALWAYS,
  apply,
  fixed,
  isFixed,
  isNotZero,
  NEVER,
  retyped,
  some,
  total,
  truth,
  type Term,
} from './terms.ts';
import { highestOf, listOf, rangeSet, writeRange, type Value, type Values } from './values.ts';

const strict = (operator: keyof typeof STRICT, arity = 2): Builtin => [
  (given, { values }) => apply(operator, given.map(values.term)),
  arity,
];

const logical = (operator: 'not' | 'xor' | 'iff', arity = 2): Builtin => [
  (given, { values }) => apply(operator, given.map(values.boolean)),
  arity,
];

const division = (operator: 'div' | 'mod'): Builtin => [
  (given, context) => {
    const operands = given.map(context.values.term);
    context.guard(isNotZero(operands[1]), 'This divides by zero');
    return apply(operator, operands);
  },
  2,
];

const power: Builtin = [
  (given, context) => {
    const [base, exponent] = given.map(context.values.term);
    const isNatural = exponent.lowest >= 0 ? ALWAYS : apply('ge', [exponent, fixed(0)]);
    context.guard(some([isNatural, isNotZero(base)]), 'This divides by zero');
    return apply('pow', [base, exponent]);
  },
  2,
];

function areEqual(one: Value, other: Value, values: Values): Term {
  if (one.kind === 'term') return apply('eq', [one, values.term(other)]);
  if (one.kind !== other.kind || (one.kind !== 'set' && one.kind !== 'array'))
    throw new Unread('=', 'It compares things that are not both numbers, sets or arrays.');
  const [left, right] = [values.cells(one), values.cells(other)];
  const shapeOf = (value: Value): string =>
    value.kind === 'array' ? String(value.indices.map(writeRange)) : '';
  if (left.length !== right.length) return NEVER;
  if (shapeOf(one) !== shapeOf(other))
    throw new Unread('=', 'It compares arrays with different index sets.');
  return all(left.map((cell, place) => areEqual(cell, right[place], values)));
}

const ordering = (operator: 'lt' | 'le' | 'gt' | 'ge'): Builtin => [
  (given, { values }) => {
    if (given.every(({ kind }) => kind === 'set' || kind === 'array'))
      throw new Unread('lex', 'The order of sets and of arrays is not read.');
    return apply(operator, given.map(values.term));
  },
  2,
];

const extreme = (operator: 'min' | 'max'): Builtin => [
  (given, context) => {
    const [first] = given;
    if (first.kind === 'set' && first.size)
      return fixed(operator === 'min' ? first.lowest : highestOf(first), first.type);
    const terms = context.values.terms(given.length > 1 ? listOf(given) : first);
    context.guard(truth(terms.length > 0), `This takes the ${operator} of nothing`);
    return terms.length > 1 ? apply(operator, terms) : (terms[0] ?? fixed(0));
  },
  1,
  2,
];

const real = (value: Value, values: Values): number => {
  if (value.kind === 'float') return value.value;
  if (isFixed(values.term(value))) return values.integer(value);
  throw unreadFloat();
};
const toFloat = (operation: (...reals: number[]) => number, arity = 1): Builtin => [
  (given, { values }) => ({
    kind: 'float',
    value: operation(...given.map((value) => real(value, values))),
  }),
  arity,
];
const rounding = (round: (value: number) => number): Builtin => [
  ([value], { values }) => fixed(round(real(value, values))),
  1,
];

const shifted = (step: number): Builtin => [
  (given, context) => {
    const term = context.values.term(given[given.length - 1]);
    const result = total('add', [term, fixed(step)]);
    const set =
      given.length > 1
        ? context.values.set(given[0])
        : typeof term.type === 'object' && rangeSet(1, term.type.length, term.type);
    if (!set) throw new Unread('enum', 'It steps through an enum that is not known.');
    context.guard(context.values.isMember(result, set), 'This steps past the end of the enum');
    return retyped(result, set.type);
  },
  1,
  2,
];

const same: Builtin = [([value]) => value, 1];

/** For each function of many values: whether they are conditions, and what stands for none. */
export const AGGREGATES = new Map<string, readonly [join: (terms: Term[]) => Term, neutral: Term]>([
  ['forall', [all, ALWAYS]],
  ['exists', [some, NEVER]],
  ['count', [(terms) => total('add', terms), NEVER]],
  ['sum', [(terms) => total('add', terms), fixed(0)]],
  ['product', [(terms) => total('mul', terms), fixed(1)]],
]);

export const BUILTINS = new Map<string, Builtin>(
  Object.entries({
    '+': [(given, { values }) => total('add', given.map(values.term)), 1, Infinity],
    '*': [(given, { values }) => total('mul', given.map(values.term)), 2],
    '-': strict('sub'),
    'unary -': strict('neg', 1),
    abs: strict('abs', 1),
    div: division('div'),
    mod: division('mod'),
    '^': power,
    pow: power,
    min: extreme('min'),
    max: extreme('max'),
    bool2int: [([value], { values }) => retyped(values.boolean(value), 'int'), 1],
    '=': [([one, other], { values }) => areEqual(one, other, values), 2],
    '!=': [
      ([one, other], { values }) =>
        one.kind === 'term'
          ? apply('ne', [one, values.term(other)])
          : apply('not', [areEqual(one, other, values)]),
      2,
    ],
    '<': ordering('lt'),
    '<=': ordering('le'),
    '>': ordering('gt'),
    '>=': ordering('ge'),
    not: logical('not', 1),
    xor: logical('xor'),
    '<->': logical('iff'),
    ...COLLECTION_FUNCTIONS,
    enum_next: shifted(1),
    enum_prev: shifted(-1),
    to_enum: [shifted(0)[0], 2],
    '/': toFloat((left, right) => left / right, 2),
    sqrt: toFloat(Math.sqrt),
    int2float: toFloat(Number),
    ceil: rounding(Math.ceil),
    floor: rounding(Math.floor),
    round: rounding((value) => Math.sign(value) * Math.round(Math.abs(value))),
    redundant_constraint: same,
    implied_constraint: same,
    symmetry_breaking_constraint: same,
  } satisfies Record<string, Builtin>),
);
