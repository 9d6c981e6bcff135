import type { BitSet } from '../../basics/bits/bitSet.ts';
import type { InputError, TextSpan } from '../inputError.ts';
import { formulaError } from './expression.ts';
import { applyChoice, applyStrict, type Binary } from './operations.ts';
import { planRow } from './rowPlan.ts';
import {
  boundAfter,
  boundOf,
  fixed,
  isInlined,
  soundStep,
  STEP_COST,
  type Vector,
} from './vector.ts';

const MOST_NUMBERS = 2 ** 25;

export const tooLarge = (span: TextSpan): InputError =>
  formulaError('This grows too large to compute exactly: the limit is 2⁵³.', span, 'limit');

export const constant = (value: number): Vector => fixed(Float64Array.of(value));

export interface RowFiller {
  /** Sets `bits` to the last variable's values for which the condition holds. */
  (others: readonly number[], bits: BitSet): void;
  /** The operations that compiling took, and those that all rows take in lexicographic order. */
  readonly work: { readonly done: number; readonly rows: number };
}

/**
 * A formula as steps on vectors, which evaluates a row at a time: every value of the last variable
 * at once, for fixed values of the others. A step runs again only when one of its variables changes.
 */
export class Program {
  readonly variables: readonly Vector[];
  private numbers = 0;
  private overflow: TextSpan | null = null;

  /** `codes` has, for each variable, its values as numbers. */
  constructor(private readonly codes: readonly Float64Array[]) {
    this.variables = codes.map((values, depth) =>
      depth === codes.length - 1
        ? fixed(values)
        : { values: new Float64Array(1), depth, bound: boundOf(values) },
    );
  }

  private derive(
    { apply, inputs }: { apply: Binary | null; inputs: readonly Vector[] },
    { bound, costOfEach }: { bound: number; costOfEach: number },
    span: TextSpan,
    stepInto: (results: Float64Array) => () => void,
  ): Vector {
    const length = Math.max(...inputs.map(({ values }) => values.length));
    if ((this.numbers += length) > MOST_NUMBERS)
      throw formulaError('The formula is too long for a domain this large.', span, 'limit');
    const values = new Float64Array(length);
    const depth = Math.max(...inputs.map((input) => input.depth));
    const run = stepInto(values);
    const cost = STEP_COST + costOfEach * length;
    if (depth >= 0) return { values, depth, bound, origin: { depth, cost, run, apply, inputs } };
    run();
    return fixed(values);
  }

  strict(apply: Binary, left: Vector, right: Vector, span: TextSpan): Vector {
    const bound = boundAfter(apply, left, right);
    const costOfEach = bound < Infinity && isInlined(apply) ? 1 : 6;
    return this.derive({ apply, inputs: [left, right] }, { bound, costOfEach }, span, (results) =>
      bound < Infinity
        ? soundStep(apply, left.values, right.values, results)
        : () => {
            if (applyStrict(apply, left.values, right.values, results)) this.overflow = span;
          },
    );
  }

  choice(condition: Vector, one: Vector, other: Vector, span: TextSpan): Vector {
    const bound = condition.bound < Infinity ? Math.max(one.bound, other.bound) : Infinity;
    return this.derive(
      { apply: null, inputs: [condition, one, other] },
      { bound, costOfEach: 2 },
      span,
      (results) => () => applyChoice(condition.values, one.values, other.values, results),
    );
  }

  fillerOf(root: Vector): RowFiller {
    const { codes, variables } = this;
    const { steps, bits: row } = planRow(root, codes.at(-1)?.length ?? 1);
    const rowsUpTo = [1];
    for (const { length } of codes.slice(0, -1))
      rowsUpTo.push(rowsUpTo[rowsUpTo.length - 1] * length);
    const eachRow = 2 * STEP_COST + codes.length + row.length;
    const rows = steps.reduce(
      (sum, { cost, depth }) => sum + cost * rowsUpTo[depth + 1],
      eachRow * rowsUpTo[rowsUpTo.length - 1],
    );
    let isFirst = true;
    const fill = (others: readonly number[], bits: BitSet): void => {
      let changed = Infinity;
      for (let depth = others.length - 1; depth >= 0; depth--) {
        const { values } = variables[depth];
        if (values[0] !== codes[depth][others[depth]]) changed = depth;
        values[0] = codes[depth][others[depth]];
      }
      let start = isFirst ? 0 : steps.length;
      isFirst = false;
      while (start > 0 && steps[start - 1].depth >= changed) start--;
      for (; start < steps.length; start++) steps[start].run();
      if (root.bound === Infinity && root.values.includes(Infinity))
        throw tooLarge(this.overflow ?? [0, 0]);
      for (let word = 0; word < row.length; word++) bits[word] = row[word];
    };
    return Object.assign(fill, { work: { done: 10 * this.numbers, rows } });
  }
}
