import { blankRows } from '../../basics/bits/bitMatrix.ts';
import { count, emptySet, lowestBit, type BitSet } from '../../basics/bits/bitSet.ts';
import { checkLimit, checkMatrixSize, LIMITS } from '../limits.ts';
import type { Relation } from '../problem.ts';
import { advance, productOf, type Tuple } from '../../basics/tuples/combinations.ts';
import type { Declared } from './names.ts';
import { compileCondition, type Dialect } from './compile.ts';
import { withoutBudget, type ExpansionBudget } from './expansionBudget.ts';
import type { Expression } from './expression.ts';

/** Operations for each value of a scope: reading its label now, and arranging its line later. */
const VALUE_COST = 200;

/** The operations that a matrix is charged for being held and analysed. */
export const matrixCost = (height: number, width: number): number =>
  height * width + 5 * VALUE_COST * (height + width);

/**
 * The tuples of a table, in lexicographic order, from its rows, which cost `work` together. They are
 * counted first, so that a table past a limit is given up early and allocates no tuple.
 */
export function tuplesOfRows(
  sizes: readonly number[],
  fillRow: (others: readonly number[], bits: BitSet) => void,
  work: number,
  budget: ExpansionBudget,
): Tuple[] {
  budget.check('operations', work);
  const [heads, bits] = [sizes.slice(0, -1), emptySet(sizes.at(-1) ?? 1)];
  const [height, others] = [productOf(heads), heads.map(() => 0)];
  const words = new Uint32Array(height * bits.length);
  // A short tuple takes hardly less room than a triple.
  const weight = Math.max(sizes.length, 3);
  const most = Math.min(LIMITS.tuples, budget.available('values') / weight);
  let [rows, found] = [0, 0];
  try {
    for (; rows < height && found <= most; rows++, advance(others, heads)) {
      fillRow(others, bits);
      for (let word = 0; word < bits.length; word++) words[rows * bits.length + word] = bits[word];
      found += count(bits);
    }
  } finally {
    budget.spend('operations', Math.ceil((work * rows) / height));
  }
  checkLimit('tuples', found);
  budget.take('values', found * weight);
  if (!sizes.length) return found ? [[]] : [];

  const tuples: Tuple[] = [];
  const tuple = sizes.map(() => 0);
  for (let at = 0; tuples.length < found; advance(tuple, heads)) {
    for (let word = 0; word < bits.length; word++) {
      for (let rest = words[at++]; rest; rest &= rest - 1) {
        tuple[heads.length] = 32 * word + lowestBit(rest);
        tuples.push(tuple.slice());
      }
    }
  }
  return tuples;
}

/** The tuples over `scope` for which a condition holds: a matrix for two variables, else a table. */
export function relationOf(
  root: Expression,
  scope: readonly Declared[],
  dialect: Dialect = 'formula',
  budget = withoutBudget(),
): Relation {
  const sizes = scope.map(({ labels }) => labels.length);
  const [height, width] = sizes;
  if (sizes.length === 2) checkMatrixSize(height, width);
  else checkLimit('combinations', productOf(sizes));
  const holding = sizes.length === 2 ? matrixCost(height, width) : 0;
  const reading = sizes.reduce((sum, size) => sum + VALUE_COST * size, 0);
  budget.check('operations', reading + holding);
  const fillRow = compileCondition(root, scope, dialect);
  budget.spend('operations', reading + fillRow.work.done);
  if (sizes.length !== 2)
    return { kind: 'table', tuples: tuplesOfRows(sizes, fillRow, fillRow.work.rows, budget) };
  budget.take('operations', fillRow.work.rows + holding);
  const rows = blankRows(height, width);
  rows.forEach((bits, row) => fillRow([row], bits));
  return { kind: 'matrix', matrix: { width, rows } };
}
