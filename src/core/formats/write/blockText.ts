import { has } from '../../basics/bits/bitSet.ts';
import { ROWS, type Block } from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';

const [TAB, NEWLINE, ZERO] = [9, 10, 48];

/** Writes a block as a spreadsheet puts it on the clipboard: digits, with tabs between them. */
export function blockText(grid: Grid, [rows, columns]: Block): string {
  const bytes = new Uint8Array(2 * rows.length * columns.length).fill(TAB);
  let end = 0;
  for (const row of rows) {
    const bits = grid[ROWS][row];
    for (let place = 0; place < columns.length; place++, end += 2)
      bytes[end] = has(bits, columns[place]) ? ZERO + 1 : ZERO;
    bytes[end - 1] = NEWLINE;
  }
  return new TextDecoder().decode(bytes);
}
