import type { Tuple } from '../../basics/tuples/combinations.ts';
import { columnsOf, type Table } from '../../basics/tuples/table.ts';

/** Along one variable, with the others fixed: forbidden, allowed, forbidden. */
export interface BrokenTableLine {
  readonly place: number;
  readonly tuples: readonly Tuple[];
}

/** Gives equal numbers to equal pairs, counting from 0 in the order in which they first occur. */
function numberPairs(ones: Int32Array, others: Int32Array, slots: Int32Array): Int32Array {
  const numbers = new Int32Array(ones.length);
  const shift = Math.clz32(slots.length - 1);
  slots.fill(-1);
  for (let index = 0, next = 0; index < ones.length; index++) {
    const one = ones[index];
    const other = others[index];
    let slot = Math.imul(Math.imul(one, 0x85ebca6b) + other, 0x9e3779b1) >>> shift;
    while (slots[slot] >= 0 && (ones[slots[slot]] !== one || others[slots[slot]] !== other))
      slot = (slot + 1) & (slots.length - 1);
    if (slots[slot] < 0) slots[slot] = index;
    numbers[index] = slots[slot] === index ? next++ : numbers[slots[slot]];
  }
  return numbers;
}

/** The first line with a run of values that touches neither end, and the ends of its first such run. */
function findInnerRun(
  lines: Int32Array,
  values: Int32Array,
  size: number,
): { line: number; lowest: number; highest: number } | null {
  const keys = new Float64Array(lines.length);
  for (let index = 0; index < keys.length; index++)
    keys[index] = lines[index] * (size + 1) + values[index];
  keys.sort();
  for (let start = 0, end = 0; start < keys.length; start = ++end) {
    while (end + 1 < keys.length && keys[end + 1] === keys[end] + 1) end++;
    const line = Math.floor(keys[start] / (size + 1));
    const lowest = keys[start] - line * (size + 1);
    const highest = lowest + end - start;
    if (lowest > 0 && highest < size - 1) return { line, lowest, highest };
  }
  return null;
}

/** Null if the complement is row convex (Definition 4). Reads only lines that hold a tuple. */
export function findBrokenLine({ sizes, tuples }: Table): BrokenTableLine | null {
  if (sizes.every((size) => size < 3)) return null;
  const columns = columnsOf(tuples, sizes.length);
  const slots = new Int32Array(2 ** (33 - Math.clz32(tuples.length)));
  // Two tuples lie on one line when they have the same number before the place, and after it.
  const afters: Int32Array[] = [];
  afters[sizes.length - 1] = new Int32Array(tuples.length);
  for (let place = sizes.length - 1; place > 0; place--)
    afters[place - 1] = numberPairs(afters[place], columns[place], slots);

  let before: Int32Array = new Int32Array(tuples.length);
  for (const [place, size] of sizes.entries()) {
    const lines = size < 3 ? null : numberPairs(before, afters[place], slots);
    const run = lines && findInnerRun(lines, columns[place], size);
    if (run) {
      const tuple = tuples[lines.indexOf(run.line)];
      const values = [run.lowest - 1, run.lowest, run.highest + 1];
      return { place, tuples: values.map((value) => tuple.with(place, value)) };
    }
    before = numberPairs(before, columns[place], slots);
  }
  return null;
}
