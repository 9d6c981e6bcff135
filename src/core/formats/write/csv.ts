import type { OrderedMatrix } from '../../problem/orderedMatrix.ts';
import type { Problem } from '../../problem/problem.ts';
import { solverVariables } from './solverModel.ts';
import { COLUMNS, ROWS } from '../../basics/grid/axes.ts';
import { digitsOf } from '../document/rowText.ts';
import { guardLabel } from '../sheet/labels.ts';

/** Without a byte-order mark Excel takes UTF-8 for the local code page. */
const withMark = (text: string): string => `${/\P{ASCII}/u.test(text) ? '\uFEFF' : ''}${text}\n`;

/** Semicolons and tabs are quoted too, since spreadsheets in some locales split at them. */
function field(label: string): string {
  // White space hides no formula from a spreadsheet, and our reader drops it anyway.
  const bare = label.trimStart();
  const guarded = guardLabel(bare) === bare ? label : guardLabel(bare);
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** Rows of text as CSV, in which no field is a formula. */
export const writeRows = (rows: readonly (readonly string[])[]): string =>
  withMark(rows.map((row) => row.map(field).join()).join('\n'));

/** For each integer of an XCSP3 or MiniZinc export, the value that it stands for. */
export function writeValueMap(problem: Problem): string {
  const rows = solverVariables(problem).flatMap(({ id, name, integers, labels }) =>
    integers.map((integer, position) =>
      [id, integer, field(name), field(labels?.[position] ?? String(integer))].join(),
    ),
  );
  return withMark(['variable,value,original variable,original value', ...rows].join('\n'));
}

/** A row for each solution, with tabs between the cells, as a spreadsheet takes it from the clipboard. */
export const writeSolutions = (names: readonly string[], solutions: readonly string[][]): string =>
  [names, ...solutions].map((row) => `${row.map(field).join('\t')}\n`).join('');

export function writeCsv({ names, labels, grid }: OrderedMatrix): string {
  const keepsNames = String(names) !== 'x,y' && !names.some((name) => name.includes('\\'));
  const header = [keepsNames ? names.join('\\') : '', ...labels[COLUMNS]].map(field);
  const rows = grid[ROWS].map((bits, row) =>
    [field(labels[ROWS][row]), ...digitsOf(bits, grid[COLUMNS].length)].join(),
  );
  return withMark([header.join(), ...rows].join('\n'));
}
