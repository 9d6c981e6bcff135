import { add, emptySet, first, lowestBit, NONE, remove } from '../../basics/bits/bitSet.ts';
import { across, byAxis, ROWS, type Axis, type Block } from '../../basics/grid/axes.ts';
import type { SupportedGrid } from './support.ts';

/** A connected part of the graph of zeros. */
export interface Component {
  readonly lines: Block;
  readonly zeroCount: number;
}

/** The components of the graph of Definition 7, by their first row. It never builds an edge. */
export function findComponents({ ones, zeroCounts }: SupportedGrid): Component[] {
  const unseen = byAxis((axis) => emptySet(ones[axis].length));
  const unseenCounts = [0, 0];
  const owners = byAxis((axis) => new Int32Array(ones[axis].length).fill(NONE));
  zeroCounts.forEach((counts, axis) => {
    for (let line = 0; line < counts.length; line++) {
      if (!counts[line]) continue;
      add(unseen[axis], line);
      unseenCounts[axis]++;
    }
  });

  /** The unseen lines that cross one of `lines` at a zero. */
  const reachFrom = (axis: Axis, lines: readonly number[]): number[] => {
    const [open, reached] = [unseen[across(axis)], [] as number[]];
    for (const line of lines) {
      if (reached.length === unseenCounts[across(axis)]) break;
      const allowed = ones[axis][line];
      for (let word = 0; word < open.length; word++) {
        let bits = open[word] & ~allowed[word];
        if (!bits) continue;
        open[word] ^= bits;
        for (; bits; bits &= bits - 1) reached.push(word * 32 + lowestBit(bits));
      }
    }
    unseenCounts[across(axis)] -= reached.length;
    return reached;
  };

  const components: { lines: [number[], number[]]; zeroCount: number }[] = [];
  for (let seed = first(unseen[ROWS]); seed !== NONE; seed = first(unseen[ROWS], seed)) {
    remove(unseen[ROWS], seed);
    unseenCounts[ROWS]--;
    for (
      let axis: Axis = ROWS, lines = [seed];
      lines.length;
      lines = reachFrom(axis, lines), axis = across(axis)
    )
      for (const line of lines) owners[axis][line] = components.length;
    components.push({ lines: [[], []], zeroCount: 0 });
  }
  owners.forEach((list, axis) => {
    for (let line = 0; line < list.length; line++) {
      if (list[line] === NONE) continue;
      const component = components[list[line]];
      component.lines[axis].push(line);
      if (axis === ROWS) component.zeroCount += zeroCounts[ROWS][line];
    }
  });
  return components;
}
