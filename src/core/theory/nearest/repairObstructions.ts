// Obstructions that share no cell. An obstruction has no all-zero line of its own, so it is one
// whatever happens to the cells around it, and every repair flips one of its nine cells.
import { matrixFrom, matrixOfPairs } from '../../basics/bits/bitMatrix.ts';
import { add, has, lowestBit, NONE, remove, type BitSet } from '../../basics/bits/bitSet.ts';
import { between, shuffled, type Random } from '../../basics/random/random.ts';
import { ascending, range } from '../../basics/numbers.ts';
import {
  cellsOfBlock,
  COLUMNS,
  ROWS,
  type Block,
  type Cell,
  type Pair,
} from '../../basics/grid/axes.ts';
import { gridOf, type Grid } from '../../basics/grid/grid.ts';
import { workingRanks } from '../reordering/ranks.ts';

/** A column of three rows is a pattern from 0 to 7. For each: the pairs that make it an obstruction. */
let completions: Pair<number>[][] | undefined;

function completionsOf(pattern: number): Pair<number>[] {
  completions ??= range(8).map((own) =>
    cellsOfBlock([range(8), range(8)]).filter(([one, other]) => {
      const columns = [own, one, other];
      const matrix = matrixFrom(3, 3, (row, column) => ((columns[column] >> row) & 1) === 1);
      return one < other && !workingRanks(gridOf(matrix));
    }),
  );
  return completions[pattern];
}

/** A column of this pattern that is not `taken` in any of the rows, looking from a word on. */
function freeColumn(
  cells: readonly BitSet[],
  taken: readonly BitSet[],
  pattern: number,
  from: number,
): number {
  const [a, b, c] = cells;
  const [notA, notB, notC] = [(pattern & 1) - 1, ((pattern >> 1) & 1) - 1, (pattern >> 2) - 1];
  for (let step = 0; step < a.length; step++) {
    const word = (from + step) % a.length;
    const free = ~(taken[0][word] | taken[1][word] | taken[2][word]);
    // The pattern has a one, so no bit past the last column matches.
    const bits = (a[word] ^ notA) & (b[word] ^ notB) & (c[word] ^ notC) & free;
    if (bits) return word * 32 + lowestBit(bits);
  }
  return NONE;
}

/** Tries two more rows, drawn by chance, for an obstruction through a cell. */
function obstructionAt(
  grid: Grid,
  taken: readonly BitSet[],
  [row, column]: Cell,
  random: Random,
): Block | null {
  const last = grid[ROWS].length - 1;
  const rows = [row, between(0, last, random), between(0, last, random)];
  if (rows[1] === rows[2] || rows.includes(row, 1)) return null;
  if (has(taken[rows[1]], column) || has(taken[rows[2]], column)) return null;
  const cells = rows.map((each) => grid[ROWS][each]);
  const masks = rows.map((each) => taken[each]);
  const own = cells.reduce((bits, line, at) => bits | (Number(has(line, column)) << at), 0);
  const from = between(0, cells[0].length - 1, random);
  const found: number[] = [];
  const columnOf = (pattern: number): number =>
    (found[pattern] ??= freeColumn(cells, masks, pattern, from));
  const pair = completionsOf(own).find((patterns) => patterns.every((p) => columnOf(p) !== NONE));
  return pair ? [ascending(rows), ascending([column, ...pair.map(columnOf)])] : null;
}

/** More than anyone will look through. */
const MOST_OBSTRUCTIONS = 50_000;
const MOST_ROUNDS = 200;

/**
 * Each obstruction holds one of the `flips` of a repair, so they are looked for there. The first
 * half of the tries keeps clear of the other flips, which may each give an obstruction of their own.
 */
export function packObstructions(
  grid: Grid,
  flips: readonly Cell[],
  mostTries: number,
  random: Random,
): Block[] {
  const size = [grid[ROWS].length, grid[COLUMNS].length] as const;
  const taken = matrixOfPairs(...size, flips).rows;
  const blocks: Block[] = [];
  let open = shuffled(flips.slice(0, mostTries), random);
  const rounds = Math.min(MOST_ROUNDS, 4 + flips.length * 4);
  for (const isSparing of [true, false]) {
    if (!isSparing) for (const [row, column] of open) remove(taken[row], column);
    let tries = mostTries / 2;
    for (let round = 0; round < rounds && tries > 0; round++) {
      open = open.filter((cell) => {
        if (!isSparing && has(taken[cell[ROWS]], cell[COLUMNS])) return false;
        if (tries-- <= 0 || blocks.length === MOST_OBSTRUCTIONS) return true;
        const block = obstructionAt(grid, taken, cell, random);
        if (!block) return true;
        for (const [row, column] of cellsOfBlock(block)) add(taken[row], column);
        blocks.push(block);
        return false;
      });
    }
  }
  return blocks;
}
