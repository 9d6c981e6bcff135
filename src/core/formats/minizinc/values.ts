// Sets and arrays, and the checks that a value is of the kind that is needed.
import { range } from '../../basics/numbers.ts';
import { productOf } from '../../basics/tuples/combinations.ts';
import { plural } from '../../basics/wording/counts.ts';
import { Steps, Unread, unreadChoice, unreadFloat, unreadIf } from './errors.ts';
import {
  ALWAYS,
  apply,
  choice,
  compound,
  fixed,
  isFixed,
  NEVER,
  some,
  truth,
  type Term,
  type TermType,
} from './terms.ts';

export interface IntegerSet {
  readonly kind: 'set';
  readonly type: TermType;
  readonly lowest: number;
  readonly size: number;
  /** In rising order. A range has none, so that it may be of any size. */
  readonly members?: readonly number[];
}

export interface ArrayValue {
  readonly kind: 'array';
  /** Each is a range. */
  readonly indices: readonly IntegerSet[];
  /** The last index runs fastest. */
  readonly cells: readonly Value[];
}

export type Value =
  | Term
  | IntegerSet
  | ArrayValue
  | { readonly kind: 'float'; readonly value: number }
  | { readonly kind: 'string'; readonly text: string }
  | { readonly kind: 'anonymous' }
  /** What a missing "else" gives. It is true as a condition, and is not read as anything else. */
  | { readonly kind: 'noElse' };

export const rangeSet = (lowest: number, highest: number, type: TermType = 'int'): IntegerSet => ({
  kind: 'set',
  type,
  lowest,
  size: Math.max(0, highest - lowest + 1),
});

export const highestOf = ({ lowest, size, members }: IntegerSet): number =>
  members?.at(-1) ?? lowest + size - 1;

export function setOf(values: readonly number[], type: TermType): IntegerSet {
  const members = [...new Set(values)].sort((one, other) => one - other);
  const whole = rangeSet(members[0] ?? 1, members.at(-1) ?? 0, type);
  return whole.size === members.length ? whole : { ...whole, size: members.length, members };
}

export const listOf = (cells: readonly Value[]): ArrayValue => ({
  kind: 'array',
  indices: [rangeSet(1, cells.length)],
  cells,
});

export const labelOf = (value: number, type: TermType): string =>
  type === 'bool' ? String(value === 1) : (type !== 'int' && type[value - 1]) || String(value);

export const writeRange = (set: IntegerSet): string =>
  `${labelOf(set.lowest, set.type)}..${labelOf(highestOf(set), set.type)}`;

const KINDS = { term: 'a number', set: 'a set', array: 'an array', string: 'a string' } as const;

/** Takes values apart, counting the steps, and refuses those of a wrong kind. */
export class Values extends Steps {
  private as<Kind extends keyof typeof KINDS>(
    kind: Kind,
    value: Value,
  ): Extract<Value, { kind: Kind }> {
    if (value.kind === kind) return value as Extract<Value, { kind: Kind }>;
    if (value.kind === 'float') throw unreadFloat();
    if (value.kind === 'noElse') throw unreadIf();
    if (value.kind === 'anonymous') throw new Unread('_', 'It has a variable without a name.');
    throw this.error(`Expected ${KINDS[kind]}, but found ${KINDS[value.kind]}.`);
  }

  readonly term = (value: Value): Term => this.as('term', value);
  readonly array = (value: Value): ArrayValue => this.as('array', value);
  readonly set = (value: Value): IntegerSet => this.as('set', value);

  readonly boolean = (value: Value): Term => {
    if (value.kind === 'noElse') return ALWAYS;
    if (value.kind === 'term' && value.type === 'bool') return value;
    throw this.error('A condition is needed here. Compare the value with something.');
  };

  readonly integer = (value: Value): number => {
    const term = this.term(value);
    if (isFixed(term)) return term.lowest;
    throw term.unread ?? new Unread('set', 'It has a set or a size that depends on a variable.');
  };

  members(set: IntegerSet): readonly number[] {
    this.spend(set.size);
    return set.members ?? range(set.size).map((step) => set.lowest + step);
  }

  /** Of an array, or of a set. */
  cells(value: Value): readonly Value[] {
    if (value.kind === 'set') return this.members(value).map((member) => fixed(member, value.type));
    const { cells } = this.array(value);
    this.spend(cells.length);
    return cells;
  }

  terms(value: Value): Term[] {
    return this.cells(value).map(this.term);
  }

  isMember(term: Term, set: IntegerSet): Term {
    const [lowest, highest] = [set.lowest, highestOf(set)];
    if (!set.size || term.highest < lowest || term.lowest > highest) return NEVER;
    const constant = (value: number): Term => fixed(value, set.type);
    if (set.members) {
      const members = this.members(set);
      if (isFixed(term)) return truth(members.includes(term.lowest));
      return compound('in', [term, ...members.map(constant)], 'bool');
    }
    if (term.lowest >= lowest && term.highest <= highest) return ALWAYS;
    return compound(
      'in',
      [term, compound('range', [lowest, highest].map(constant), 'int')],
      'bool',
    );
  }

  /** In a set, or in an array that may hold variables. */
  isAmong(term: Term, whole: Value): Term {
    if (whole.kind === 'set') return this.isMember(term, whole);
    const members = this.terms(whole);
    if (!members.every(isFixed)) return some(members.map((member) => apply('eq', [term, member])));
    return this.isMember(term, setOf(members.map(this.integer), members[0]?.type ?? 'int'));
  }

  shaped(indices: readonly IntegerSet[], cells: readonly Value[]): ArrayValue {
    if (indices.some(({ members }) => members))
      throw this.error('An index set must be a range without gaps.');
    const size = productOf(indices.map((set) => set.size));
    if (size === cells.length) return { kind: 'array', indices, cells };
    throw this.error(
      `The index sets ask for ${plural(size, 'value')}, but the array has ${cells.length}.`,
    );
  }

  /** A set among the indices keeps its dimension. Every index is taken to be within its range. */
  select(array: ArrayValue, indices: readonly (Term | IntegerSet)[]): Value {
    const pick = (dimension: number, offset: number): Value[] => {
      this.spend(1);
      if (dimension === indices.length) return [array.cells[offset]];
      const [index, set] = [indices[dimension], array.indices[dimension]];
      const at = (value: number): Value[] =>
        this.nested(() => pick(dimension + 1, offset * set.size + value - set.lowest));
      if (index.kind === 'set') return this.members(index).flatMap(at);
      // A variable index chooses by halves, so that a long array is not a deep formula.
      const between = (from: number, to: number): Value[] => {
        if (from >= to) return at(clamped(from));
        const middle = Math.floor((from + to) / 2);
        const isLow = apply(from === middle ? 'eq' : 'le', [index, fixed(middle, index.type)]);
        const [low, high] = [between(from, middle), between(middle + 1, to)];
        this.spend(2 * low.length);
        return low.map((one, place) => {
          const other = high[place];
          if (one.kind === 'term' && other.kind === 'term') return choice(isLow, one, other);
          throw unreadChoice('element');
        });
      };
      const clamped = (value: number): number =>
        Math.min(Math.max(value, set.lowest), highestOf(set));
      return between(clamped(index.lowest), clamped(index.highest));
    };
    const cells = pick(0, 0);
    const kept = indices.filter((index) => index.kind === 'set');
    return kept.length ? this.shaped(kept, cells) : cells[0];
  }
}
