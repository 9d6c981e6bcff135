export function range(size: number): number[] {
  const indices: number[] = [];
  for (let index = 0; index < size; index++) indices.push(index);
  return indices;
}

/** The distinct numbers, ascending. */
export const ascending = (numbers: Iterable<number>): number[] =>
  [...new Set(numbers)].sort((one, other) => one - other);

export const clamp = (value: number, lowest: number, highest: number): number =>
  Math.min(highest, Math.max(lowest, value));
