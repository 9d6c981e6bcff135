export type Tuple = readonly number[];

export const productOf = (sizes: readonly number[]): number =>
  sizes.reduce((product, size) => product * size, 1);

/** Moves the first places of a tuple on, in lexicographic order. False when they wrap round. */
export function advance(tuple: number[], sizes: readonly number[]): boolean {
  let place = sizes.length - 1;
  for (; place >= 0 && ++tuple[place] === sizes[place]; place--) tuple[place] = 0;
  return place >= 0;
}

/** Every tuple over the sizes, in lexicographic order. It is one array, changed in place. */
export function* combinations(sizes: readonly number[]): Generator<Tuple> {
  const tuple = sizes.map(() => 0);
  if (sizes.includes(0)) return;
  do yield tuple;
  while (advance(tuple, sizes));
}

export function compareTuples(one: Tuple, other: Tuple): number {
  for (let place = 0; place < one.length; place++)
    if (one[place] !== other[place]) return one[place] - other[place];
  return 0;
}

/** Sorted, and without repeats. */
export const distinctTuples = (tuples: readonly Tuple[]): Tuple[] =>
  tuples
    .toSorted(compareTuples)
    .filter((tuple, index, sorted) => !index || compareTuples(tuple, sorted[index - 1]));
