/** Lines in groups. The order of the groups matters; the order inside one does not. */
export type OrderedClasses = readonly (readonly number[])[];

/** Groups ascending lines by their counts, the largest first. Nested lines that tie are equal. */
export function classesByCount(lines: readonly number[], counts: Int32Array): number[][] {
  let most = 0;
  for (const line of lines) most = Math.max(most, counts[line]);
  const buckets = new Array<number[] | undefined>(most + 1);
  for (const line of lines) {
    const bucket = buckets[most - counts[line]];
    if (bucket) bucket.push(line);
    else buckets[most - counts[line]] = [line];
  }
  return buckets.filter((bucket) => bucket !== undefined);
}

/** Like `flat`, which is many times slower on thousands of short lists. */
export function linesOf(classes: OrderedClasses): number[] {
  const lines: number[] = [];
  for (const group of classes) for (const line of group) lines.push(line);
  return lines;
}
