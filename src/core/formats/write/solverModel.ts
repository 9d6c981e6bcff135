// What XCSP3 and MiniZinc share: identifiers for variables, integers for values, tuples for relations.
import { complement, countOnes } from '../../basics/bits/bitMatrix.ts';
import { members } from '../../basics/bits/bitSet.ts';
import { refusal } from '../../problem/inputError.ts';
import { asInteger, indicesOf } from '../../problem/labels.ts';
import {
  orderedLabels,
  type Constraint,
  type Problem,
  type Variable,
} from '../../problem/problem.ts';
import { byAxis } from '../../basics/grid/axes.ts';
import { arrange } from '../../basics/grid/grid.ts';
import { compareTuples } from '../../basics/tuples/combinations.ts';
import { formatCount } from '../../basics/wording/counts.ts';

const MOST_TUPLES = 5_000_000;
/** Gecode's integers end near 2³¹. */
const LARGEST_VALUE = 2 ** 30;

export interface SolverVariable {
  readonly id: string;
  readonly name: string;
  /** The integer at each position. It rises, so that a solver's bounds are those of the order. */
  readonly integers: readonly number[];
  /** The label at each position, where the integers are not the labels themselves. */
  readonly labels: readonly string[] | null;
  readonly order: readonly number[];
}

function solverVariable(variable: Variable, index: number): SolverVariable {
  const { name, order } = variable;
  const labels = orderedLabels(variable);
  const own = labels.map((label) => asInteger(label) ?? NaN);
  const areOwn = own.every(
    (value, position) => Math.abs(value) <= LARGEST_VALUE && !(value <= own[position - 1]),
  );
  return {
    // Only a letter with digits is sure to be no keyword; any other name gets a prefix.
    id: /^[A-Za-z]\d*$/.test(name)
      ? name
      : `v${index + 1}_${name.replace(/\W+/g, '_').slice(0, 30)}`,
    name,
    order,
    integers: areOwn ? own : labels.map((_, position) => position + 1),
    labels: areOwn ? null : labels,
  };
}

export const solverVariables = ({ variables }: Problem): SolverVariable[] =>
  variables.map(solverVariable);

/** What a reader of the model must know when it is only part of an instance; else nothing. */
function caveatsOf({ skipped = [] }: Problem): string[] {
  const kinds = skipped.map(({ source, count }) => `${count} ${source.replace(/\W/g, '_')}`);
  return kinds.length ? [`Only the part that was read. Left out: ${kinds.join(', ')}.`] : [];
}

/** "1..4" for a run, as both languages write it; else null. */
export function asRange(integers: readonly number[]): string | null {
  const [lowest, highest] = [integers[0], integers[integers.length - 1]];
  return integers.length > 1 && highest - lowest + 1 === integers.length
    ? `${lowest}..${highest}`
    : null;
}

export interface SolverTable {
  readonly scope: readonly SolverVariable[];
  readonly listsConflicts: boolean;
  /** In lexicographic order, in groups that suit one line each. */
  readonly lines: readonly (readonly (readonly number[])[])[];
}

export interface SolverModel {
  readonly caveats: readonly string[];
  readonly variables: readonly SolverVariable[];
  readonly tables: readonly SolverTable[];
}

/** Lists the forbidden pairs instead where `mayListConflicts` and they are fewer. */
export function solverModel(problem: Problem, mayListConflicts: boolean): SolverModel {
  const variables = solverVariables(problem);
  let total = 0;
  const addToTotal = (tuples: number): void => {
    if ((total += tuples) > MOST_TUPLES)
      throw refusal(
        'limit',
        `The model would list more than ${formatCount(MOST_TUPLES)} tuples. Export JSON instead.`,
      );
  };
  const tableOf = ({ relation, scope: indices }: Constraint): SolverTable => {
    const scope = indices.map((index) => variables[index]);
    if (relation.kind === 'table') {
      addToTotal(relation.tuples.length);
      const positions = scope.map(({ order }) => indicesOf(order));
      const tuples = relation.tuples.map((tuple) =>
        tuple.map((value, place) => scope[place].integers[positions[place].get(value) ?? 0]),
      );
      tuples.sort(compareTuples);
      return { scope, listsConflicts: false, lines: tuples.map((tuple) => [tuple]) };
    }
    const { matrix } = relation;
    const [allowed, cells] = [countOnes(matrix.rows), matrix.width * matrix.rows.length];
    const listsConflicts = mayListConflicts && allowed > cells / 2 && allowed < cells;
    addToTotal(listsConflicts ? cells - allowed : allowed);
    const orders = byAxis((axis) => scope[axis].order);
    const [rows] = arrange(listsConflicts ? complement(matrix) : matrix, orders);
    const lines = rows.map((bits, row) =>
      members(bits).map((column) => [scope[0].integers[row], scope[1].integers[column]]),
    );
    return { scope, listsConflicts, lines: lines.filter((line) => line.length) };
  };
  return { caveats: caveatsOf(problem), variables, tables: problem.constraints.map(tableOf) };
}
