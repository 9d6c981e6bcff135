// The global constraints that are read. Those that can be are decomposed into their pairs.
import type { STRICT } from '../../problem/formula/operations.ts';
import { limitMessage, LIMITS } from '../../problem/limits.ts';
import { range } from '../../basics/numbers.ts';
import { pairsOfPlaces } from '../../basics/tuples/table.ts';
import { plural } from '../../basics/wording/counts.ts';
import { Unread, type Steps } from './errors.ts';
import type { Builtin } from './guards.ts';
import { all, apply, compound, fixed, isFixed, NEVER, some, total, type Term } from './terms.ts';

const allDifferent = (exception?: Term): Builtin => [
  ([array], { values }) => {
    const terms = values.terms(values.array(array));
    const pairs = (terms.length * (terms.length - 1)) / 2;
    if (pairs > LIMITS.constraints) throw new Unread('alldifferent', limitMessage('constraints'));
    values.spend(2 * pairs);
    return all(
      pairsOfPlaces(terms.length).map(([one, other]) => {
        const differ = apply('ne', [terms[one], terms[other]]);
        const pair = exception ? some([differ, apply('eq', [terms[one], exception])]) : differ;
        return { ...pair, global: 'allDifferent' };
      }),
    );
  },
  1,
];

const neighbours = (operator: keyof typeof STRICT, global: string): Builtin => [
  ([array], { values }) => {
    const terms = values.terms(values.array(array));
    return all(
      terms.slice(1).map((term, place) => ({ ...apply(operator, [terms[place], term]), global })),
    );
  },
  1,
];

const table: Builtin = [
  ([array, rows], { values }) => {
    const columns = values.terms(values.array(array));
    const { indices, cells: written } = values.array(rows);
    if (!written.length && columns.length) return NEVER;
    if (indices.length !== 2 || indices[1].size !== columns.length || !columns.length)
      throw values.error(`Each row of this table needs ${plural(columns.length, 'value')}.`);
    const cells = written as readonly Term[];
    // A table that many constraints share is gone through again only for other domains.
    values.spend(cells.length >> 5);
    if (!cells.every((cell) => cell.kind === 'term' && isFixed(cell)))
      throw values.error('The rows of a table must be fixed whole numbers.');
    const term = { ...compound('table', columns, 'bool'), cells };
    return columns.every(isFixed) ? spelledOut(term, values) : term;
  },
  2,
];

/** A table as a choice among its rows. */
export function spelledOut({ operands, cells = [] }: Term, steps: Steps): Term {
  steps.spend(2 * cells.length);
  const isRow = (row: number): Term =>
    all(
      operands.map((column, place) => apply('eq', [column, cells[row * operands.length + place]])),
    );
  return some(range(cells.length / operands.length).map(isRow));
}

const count: Builtin = [
  ([array, value, result], { values }) => {
    const matches = values.terms(array).map((term) => apply('eq', [term, values.term(value)]));
    const found = total('add', matches);
    return result ? apply('eq', [found, values.term(result)]) : found;
  },
  2,
  3,
];

export const GLOBAL_CONSTRAINTS = new Map<string, Builtin>(
  Object.entries({
    alldifferent: allDifferent(),
    all_different: allDifferent(),
    allDifferent: allDifferent(),
    all_different_int: allDifferent(),
    alldifferent_except_0: allDifferent(fixed(0)),
    all_different_except_0: allDifferent(fixed(0)),
    all_equal: neighbours('eq', 'allEqual'),
    increasing: neighbours('le', 'ordered'),
    decreasing: neighbours('ge', 'ordered'),
    strictly_increasing: neighbours('lt', 'ordered'),
    strictly_decreasing: neighbours('gt', 'ordered'),
    table,
    count,
  }),
);
