// The steps that give one row of a condition as bits. Comparing one number with a rising vector
// takes two binary searches, and logic on such rows takes one operation for 32 values.
import { emptySet, fullSet, type BitSet } from '../../basics/bits/bitSet.ts';
import { remembered } from '../../basics/remembered.ts';
import { maskOf, STRICT, type Binary } from './operations.ts';
import { STEP_COST, type Step, type Vector } from './vector.ts';

const COMPARISONS: readonly Binary[] = (['eq', 'ne', 'lt', 'le', 'gt', 'ge'] as const).map(
  (name) => STRICT[name],
);

/** A narrower row is as quick number by number. */
const LEAST_WIDTH = 32;

function packRow(values: Float64Array, width: number, bits: BitSet): void {
  const mask = maskOf(values);
  for (let start = 0; start < width; start += 32) {
    const end = Math.min(start + 32, width);
    let word = 0;
    for (let index = start; index < end; index++)
      word |= +(Math.abs(values[index & mask]) > 0) << index;
    bits[start >>> 5] = word;
  }
}

const isRising = ({ values, depth }: Vector): boolean =>
  depth < 0 &&
  values.length > 1 &&
  values.every((value, index) => !index || values[index - 1] <= value);

function countBelow(rising: Float64Array, number: number, countsEqual: boolean): number {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rising[middle] < number || (countsEqual && rising[middle] === number)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function addRun(bits: BitSet, start: number, end: number): void {
  if (start >= end) return;
  const [firstWord, lastWord] = [start >>> 5, (end - 1) >>> 5];
  const [head, tail] = [~0 << start, ~0 >>> (31 - ((end - 1) & 31))];
  bits.fill(~0, firstWord + 1, lastWord);
  bits[firstWord] |= firstWord === lastWord ? head & tail : head;
  if (firstWord < lastWord) bits[lastWord] |= tail;
}

/** `holds` compares a value of `rising` with the one value of `single`. */
function comparing(
  rising: Float64Array,
  single: Float64Array,
  holds: Binary,
  bits: BitSet,
): () => void {
  const [below, at, above] = [-1, 0, 1].map((value) => holds(value, 0));
  return () => {
    const start = countBelow(rising, single[0], false);
    const end = countBelow(rising, single[0], true);
    bits.fill(0);
    if (below) addRun(bits, 0, start);
    if (at) addRun(bits, start, end);
    if (above) addRun(bits, end, rising.length);
  };
}

/** Once the steps have run, `bits` has the values for which `root` is defined and not 0. */
export function planRow(root: Vector, width: number): { steps: Step[]; bits: BitSet } {
  const steps = new Set<Step>();
  const planned = new Map<Vector, BitSet>();
  const full = fullSet(width);

  // A long sum is a deep chain of vectors, so this keeps a stack of its own.
  function compute(vector: Vector): void {
    for (const stack = [vector]; stack.length;) {
      const { origin } = stack[stack.length - 1];
      const waiting = origin?.inputs.find((input) => input.origin && !steps.has(input.origin));
      if (waiting) stack.push(waiting);
      else if (stack.pop() && origin) steps.add(origin);
    }
  }

  function onWords(vector: Vector, bits: BitSet, levels: number): (() => void) | null {
    const { values, origin, bound } = vector;
    if (width < LEAST_WIDTH || bound === Infinity || !levels) return null;
    if (values.length === 1) {
      compute(vector);
      return () => (values[0] ? bits.set(full) : bits.fill(0));
    }
    if (!origin) return null;
    const { apply, inputs } = origin;
    if (!apply) {
      const [condition, one, other] = inputs.map((input) => bitsOf(input, levels - 1));
      return () => {
        for (let word = 0; word < bits.length; word++)
          bits[word] = (condition[word] & one[word]) | (~condition[word] & other[word]);
      };
    }
    const side = inputs.findIndex(isRising);
    if (!COMPARISONS.includes(apply) || side < 0 || inputs[1 - side].values.length > 1) return null;
    compute(inputs[1 - side]);
    const holds: Binary = side ? (value, single) => apply(single, value) : apply;
    return comparing(inputs[side].values, inputs[1 - side].values, holds, bits);
  }

  function bitsOf(vector: Vector, levels: number): BitSet {
    return remembered(planned, vector, () => {
      const { values, depth } = vector;
      const bits = emptySet(width);
      const run = onWords(vector, bits, levels);
      if (run) steps.add({ depth, cost: 5 * STEP_COST + bits.length, run });
      else {
        compute(vector);
        steps.add({ depth, cost: STEP_COST + width, run: () => packRow(values, width, bits) });
      }
      return bits;
    });
  }

  const bits = bitsOf(root, 200);
  // No step is shallower than its inputs, so this order still has each after them.
  return { steps: [...steps].sort((one, other) => one.depth - other.depth), bits };
}
