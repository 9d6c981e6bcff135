// Neighbouring values that can stand for each other in every tuple. BC and AC keep or remove them
// alike, so the two agree on a table exactly when they agree with one value for each such run.
import { range } from '../../basics/numbers.ts';
import { productOf, type Tuple } from '../../basics/tuples/combinations.ts';
import type { Table, Values } from '../../basics/tuples/table.ts';

function mix(number: number): number {
  const once = Math.imul(number ^ (number >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** The first value of each run. It is a guess, from a hash of what goes with each value. */
export function guessRuns({ sizes, tuples }: Table): Values {
  const codes = sizes.map((size, place) =>
    Int32Array.from(range(size), (value) => mix(((place + 1) << 16) + value)),
  );
  const hashes = sizes.map((size) => new Int32Array(size));
  for (const tuple of tuples) {
    let sum = 0;
    for (let place = 0; place < tuple.length; place++) sum = (sum + codes[place][tuple[place]]) | 0;
    for (let place = 0; place < tuple.length; place++)
      hashes[place][tuple[place]] += mix((sum - codes[place][tuple[place]]) | 0);
  }
  return hashes.map((own) =>
    range(own.length).filter((value) => !value || own[value] !== own[value - 1]),
  );
}

/** The table with one value for each run, or null if the values of some run are not equal after all. */
export function mergeRuns({ sizes, tuples }: Table, starts: Values): Table | null {
  const runOf = starts.map((own, place) => {
    const runs = new Int32Array(sizes[place]);
    own.forEach((start, run) => runs.fill(run, start));
    return runs;
  });
  const lengthOf = (run: number, place: number): number =>
    (starts[place][run + 1] ?? sizes[place]) - starts[place][run];
  const merged = starts.map(({ length }) => length);
  const isSeen = new Uint8Array(productOf(merged));
  const distinct: Tuple[] = [];
  for (const tuple of tuples) {
    let index = 0;
    for (let place = 0; place < tuple.length; place++)
      index = index * merged[place] + runOf[place][tuple[place]];
    if (!isSeen[index]) distinct.push(tuple.map((value, place) => runOf[place][value]));
    isSeen[index] = 1;
  }
  const covered = distinct.reduce((sum, runs) => sum + productOf(runs.map(lengthOf)), 0);
  return covered === tuples.length ? { sizes: merged, tuples: distinct } : null;
}
