import { InputError, refusal } from '../../problem/inputError.ts';
import { checkLimit, checkMatrixSize, limitMessage, LIMITS } from '../../problem/limits.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import type { ReadOptions } from '../readOptions.ts';

/** One record of a sheet, whatever it was written in. */
export interface SheetRow {
  /** Where it starts in the input, counted from 1. */
  readonly line: number;
  /** Trimmed, and without the empty ones at the end. A blank row has none. */
  readonly fields: readonly string[];
  /** The fields as labels, where a workbook shows them otherwise than it holds them. */
  readonly shown?: readonly string[];
  /** The number of fields as written. */
  readonly width: number;
}

/** Rows of fields, from a workbook or from text in any notation. */
export interface Sheet {
  readonly rows: readonly SheetRow[];
  /** What messages call a record. Rows of a list may all stand on one line. */
  readonly noun: 'Line' | 'Row';
  /** Whether a blank cell leaves no trace, as between spaces. */
  readonly losesBlanks?: boolean;
  /** Whether blank cells at the end of a row are left out, as in a workbook. */
  readonly omitsLastBlanks?: boolean;
  /** A line that has as many words as a row of labels, but may be a title. */
  readonly possibleTitle?: number;
  /** Whether its notation suggests a list of pairs. */
  readonly suggestsPairs?: boolean;
  /** The options by which it was found, and what to tell the user of that. */
  readonly choices?: Pick<ReadOptions, 'separator' | 'sheet'>;
  readonly remarks?: readonly string[];
  readonly warnings?: readonly string[];
}

/** Its message names the row, and the cell if one is given, and goes on with `rest`. */
export function rowError(
  noun: Sheet['noun'],
  line: number,
  rest: string,
  cell?: number,
): InputError {
  const place = { ...(noun === 'Line' ? { line } : { row: line }), ...(cell && { cell }) };
  return refusal('cells', `${noun} ${line}${cell ? `, column ${cell}` : ''}${rest}`, place);
}

/** Lines that may turn out to be titles or labels, and so do not count against the limits yet. */
export const SPARE_LINES = 16;

/** Refuses a sheet that is plainly past a limit. A narrow one may be a long list of pairs. */
export function checkSheetSize(height: number, width: number): void {
  if (width > 2)
    checkMatrixSize(Math.max(1, height - SPARE_LINES), Math.max(1, width - SPARE_LINES));
  else checkLimit('tuples', height - SPARE_LINES);
}

/** Blank rows are no pairs, so a sheet that they stretch to `height` meets the limit of a matrix. */
export function checkBlankRows(height: number, row: number): void {
  if (height <= LIMITS.tuples + SPARE_LINES) return;
  const cause = `The sheet reaches down to row ${formatCount(row)}. Delete any stray cell below the table.`;
  throw refusal('limit', `${limitMessage('values')} ${cause}`, { row });
}

export const withoutLastBlanks = (fields: readonly string[]): string[] =>
  fields.slice(0, fields.findLastIndex(Boolean) + 1);

/** The row with its fields, as held and as shown, cut or moved by `change`. */
export const reshaped = (
  { line, fields, shown }: SheetRow,
  change: (fields: readonly string[]) => string[],
  width: number,
): SheetRow => ({
  line,
  fields: withoutLastBlanks(change(fields)),
  shown: shown && change(shown),
  width,
});

export const shownFields = ({ fields, shown }: SheetRow): readonly string[] =>
  shown?.slice(0, fields.length) ?? fields;

/** Adds a row as it is read, so that a limit is met before the rest is. */
export function addRow(
  rows: SheetRow[],
  line: number,
  written: readonly string[],
  shown?: readonly string[],
): void {
  const fields = withoutLastBlanks(written);
  // A row of bare separators matters in a sheet of crosses; an empty line never does.
  if (fields.length || written.length > 1)
    rows.push({ line, fields, shown, width: written.length });
  if (!fields.length) checkBlankRows(rows.length, line);
  checkSheetSize(rows.length, fields.length);
}

/** The lines of a text with their numbers, one at a time. */
export function* numberedLines(text: string): Generator<[number, string]> {
  for (let start = 0, line = 1; start <= text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (end > start) yield [line, text.slice(start, end)];
    start = end + 1;
  }
}

/** The most common length, so that a message blames the odd row even when it comes first. */
export function usualWidth(rows: readonly SheetRow[]): number {
  const tally = new Map<number, number>();
  for (const { fields } of rows) tally.set(fields.length, (tally.get(fields.length) ?? 0) + 1);
  return [...tally].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

export const columnOf = (rows: readonly SheetRow[], column: number): string[] =>
  rows.map(({ fields }) => fields[column] ?? '');

export const isNumber = (field: string): boolean =>
  /^[+-]?\d+([.,]\d*)?(e[+-]?\d+)?$/i.test(field.normalize('NFKC'));

export const numberIn = (field: string): number =>
  Number(field.normalize('NFKC').replace(',', '.'));

export const isComment = ({ fields }: SheetRow): boolean => /^[#%]( |$)/.test(fields[0]);
