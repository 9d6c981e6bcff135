// The values of a part of a formula along one row, and the quick way to compute them.
import { maskOf, STRICT, type Binary } from './operations.ts';

export interface Vector {
  readonly values: Float64Array;
  /** The latest variable but the last on which it depends, or −1 if it is the same in every row. */
  readonly depth: number;
  /** No value is further from 0. Infinity where one may be undefined or too large. */
  readonly bound: number;
  /** How it is computed again for another row. `apply` is null for a choice. */
  readonly origin?: Step & { readonly apply: Binary | null; readonly inputs: readonly Vector[] };
}

export interface Step {
  readonly depth: number;
  /** In operations on one number. */
  readonly cost: number;
  readonly run: () => void;
}

/** What starting a step costs, beside its operations. */
export const STEP_COST = 12;

export const boundOf = (values: Float64Array): number =>
  values.reduce((most, value) => Math.max(most, value === value ? Math.abs(value) : Infinity), 0);

export const fixed = (values: Float64Array): Vector => ({
  values,
  depth: -1,
  bound: boundOf(values),
});

const { add, sub, mul, div, mod, min, max, neg, abs, not, eq, ne, lt, le, gt, ge, xor, iff } =
  STRICT;
const TESTS: readonly Binary[] = [not, eq, ne, lt, le, gt, ge, xor, iff];
const SELECTIONS: readonly Binary[] = [min, max, neg, abs];

export function boundAfter(apply: Binary, left: Vector, right: Vector): number {
  if (left.bound + right.bound === Infinity) return Infinity;
  if (TESTS.includes(apply)) return 1;
  if (SELECTIONS.includes(apply)) return Math.max(left.bound, right.bound);
  if (apply === div || apply === mod)
    return right.depth < 0 && !right.values.includes(0) ? left.bound : Infinity;
  const bound =
    apply === mul
      ? left.bound * right.bound
      : apply === add || apply === sub
        ? left.bound + right.bound
        : Infinity;
  return bound > Number.MAX_SAFE_INTEGER ? Infinity : bound;
}

const INLINED: readonly Binary[] = [add, sub, mul, abs, eq, ne, lt, le, gt, ge];

export const isInlined = (apply: Binary): boolean => INLINED.includes(apply);

/**
 * `applyStrict` where every result is known to be sound. The commonest operators are written out,
 * since a call for each number takes several times as long.
 */
export function soundStep(
  apply: Binary,
  lefts: Float64Array,
  rights: Float64Array,
  results: Float64Array,
): () => void {
  const kind = INLINED.indexOf(apply);
  return () => applySound(kind, apply, lefts, rights, results);
}

function applySound(
  kind: number,
  apply: Binary,
  lefts: Float64Array,
  rights: Float64Array,
  results: Float64Array,
): void {
  const leftMask = maskOf(lefts);
  const rightMask = maskOf(rights);
  for (let index = 0; index < results.length; index++) {
    const left = lefts[index & leftMask];
    const right = rights[index & rightMask];
    // prettier-ignore
    switch (kind) {
      case 0: results[index] = left + right; break;
      case 1: results[index] = left - right; break;
      case 2: results[index] = left * right; break;
      case 3: results[index] = Math.abs(left); break;
      case 4: results[index] = +(left === right); break;
      case 5: results[index] = +(left !== right); break;
      case 6: results[index] = +(left < right); break;
      case 7: results[index] = +(left <= right); break;
      case 8: results[index] = +(left > right); break;
      case 9: results[index] = +(left >= right); break;
      default: results[index] = apply(left, right);
    }
  }
}
