// What each operator means. Everything is a number: false is 0 and true is 1. NaN stands for
// "undefined", as after a division by zero, and Infinity for "too large to be exact". Both spread
// through whatever needs them, and only through that, which is how `and`, `or` and `if` are lazy.

export type Binary = (left: number, right: number) => number;

function power(base: number, exponent: number): number {
  if (base === 0 && exponent < 0) return NaN;
  if (exponent < 0 || exponent > 64) return Math.trunc(base ** exponent);
  // Math.pow may round even where the exact result fits.
  let result = 1;
  for (let factor = 0; factor < exponent; factor++) result *= base;
  return result;
}

/** These need both sides, and are given only sound ones. */
export const STRICT = {
  add: (left, right) => left + right,
  sub: (left, right) => left - right,
  mul: (left, right) => left * right,
  div: (left, right) => (left - (left % right)) / right,
  mod: (left, right) => left % right,
  pow: power,
  min: Math.min,
  max: Math.max,
  neg: (value) => -value,
  abs: Math.abs,
  not: (value) => (value ? 0 : 1),
  eq: (left, right) => (left === right ? 1 : 0),
  ne: (left, right) => (left !== right ? 1 : 0),
  lt: (left, right) => (left < right ? 1 : 0),
  le: (left, right) => (left <= right ? 1 : 0),
  gt: (left, right) => (left > right ? 1 : 0),
  ge: (left, right) => (left >= right ? 1 : 0),
  xor: (left, right) => (!left !== !right ? 1 : 0),
  iff: (left, right) => (!left === !right ? 1 : 0),
} satisfies Record<string, Binary>;

/** A vector holds a value for each value of the last variable, or one for all of them. */
export const maskOf = (vector: Float64Array): number => (vector.length > 1 ? ~0 : 0);

/** Gives whether some result has just grown too large. */
export function applyStrict(
  apply: Binary,
  lefts: Float64Array,
  rights: Float64Array,
  results: Float64Array,
): boolean {
  const leftMask = maskOf(lefts);
  const rightMask = maskOf(rights);
  let overflows = false;
  for (let index = 0; index < results.length; index++) {
    const left = lefts[index & leftMask];
    const right = rights[index & rightMask];
    if (left - left !== right - right) {
      results[index] = Math.abs(left) + Math.abs(right);
      continue;
    }
    const result = apply(left, right);
    const isTooLarge = Math.abs(result) > Number.MAX_SAFE_INTEGER;
    results[index] = isTooLarge ? Infinity : result;
    overflows ||= isTooLarge;
  }
  return overflows;
}

export function applyChoice(
  conditions: Float64Array,
  ones: Float64Array,
  others: Float64Array,
  results: Float64Array,
): void {
  const [conditionMask, oneMask, otherMask] = [conditions, ones, others].map(maskOf);
  for (let index = 0; index < results.length; index++) {
    const condition = conditions[index & conditionMask];
    if (!Number.isFinite(condition)) results[index] = condition;
    else results[index] = condition ? ones[index & oneMask] : others[index & otherMask];
  }
}
