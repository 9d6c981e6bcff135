// Edits of a block: the cells where some rows and some columns of the shown matrix cross.
import type { BitMatrix } from '../basics/bits/bitMatrix.ts';
import { add, has, remove, setOf, type BitSet } from '../basics/bits/bitSet.ts';
import { COLUMNS, ROWS, type Block } from '../basics/grid/axes.ts';
import { withMatrix } from './matrixEdits.ts';
import type { OrderedMatrix } from './orderedMatrix.ts';
import type { Problem } from './problem.ts';

/** As for a whole matrix, filling forbids and clearing allows. */
const CHANGES = {
  fill: (bits: number, mask: number): number => bits & ~mask,
  clear: (bits: number, mask: number): number => bits | mask,
  invert: (bits: number, mask: number): number => bits ^ mask,
};
export type BlockChange = keyof typeof CHANGES;

/** `write` changes a copy of each of the rows, and is told which of them it is. */
function rewriteRows(
  ordered: OrderedMatrix,
  positions: readonly number[],
  write: (bits: BitSet, index: number) => void,
): Problem {
  const rows = [...ordered.matrix.rows];
  positions.forEach((position, index) => {
    const row = ordered.values[ROWS][position];
    rows[row] = rows[row].slice();
    write(rows[row], index);
  });
  return withMatrix(ordered, { ...ordered.matrix, rows });
}

const columnsOf = ({ values }: OrderedMatrix, block: Block): number[] =>
  block[COLUMNS].map((position) => values[COLUMNS][position]);

export function changeBlock(ordered: OrderedMatrix, block: Block, change: BlockChange): Problem {
  const mask = setOf(ordered.matrix.width, columnsOf(ordered, block));
  const apply = CHANGES[change];
  return rewriteRows(ordered, block[ROWS], (bits) => {
    for (let word = 0; word < bits.length; word++) bits[word] = apply(bits[word], mask[word]);
  });
}

/** Writes `cells` over a block from its first cell on. They repeat if the block is larger. */
export function writeBlock(ordered: OrderedMatrix, block: Block, cells: BitMatrix): Problem {
  const columns = columnsOf(ordered, block);
  return rewriteRows(ordered, block[ROWS], (bits, index) => {
    const source = cells.rows[index % cells.rows.length];
    for (let place = 0; place < columns.length; place++) {
      if (has(source, place % cells.width)) add(bits, columns[place]);
      else remove(bits, columns[place]);
    }
  });
}
