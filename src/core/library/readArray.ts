// A matrix that a program gives as an array of rows.
import { matrixFrom } from '../basics/bits/bitMatrix.ts';
import type { ReadOptions } from '../formats/readOptions.ts';
import { readProblem, type Reading } from '../formats/readProblem.ts';
import { quote, refusal, type InputError } from '../problem/inputError.ts';
import { firstRepeat } from '../problem/labels.ts';
import { checkLimit, checkMatrixSize } from '../problem/limits.ts';
import { describeSize, matrixProblem, numberedLabels } from '../problem/problem.ts';
import { byAxis, type Pair } from '../basics/grid/axes.ts';
import { plural } from '../basics/wording/counts.ts';
import { describeValue, isList, labelsFrom, type Label } from './arguments.ts';

/** Each row is an array or a typed array. Strings are labels in the first row or column. */
export type Rows = readonly ArrayLike<number | boolean | string>[];

export interface ArrayOptions {
  /** The labels of an array's rows, and of its columns. By default they count from 1. */
  readonly labels?: readonly [rows: ArrayLike<Label>, columns: ArrayLike<Label>];
}

const wrongCell = (value: unknown, row: number, column: number): InputError =>
  refusal(
    'cells',
    `Row ${row + 1}, column ${column + 1}: a cell must be 0, 1, true or false, not ${describeValue(value)}.`,
    { row: row + 1, cell: column + 1 },
  );

function checkRows(rows: Rows): void {
  if (!rows.length) throw refusal('cells', 'The array has no row.');
  checkLimit('tuples', rows.length);
  for (const [index, cells] of rows.entries()) {
    const mistake = (cause: string): InputError =>
      refusal('cells', `Row ${index + 1} ${cause}.`, { row: index + 1 });
    if (!isList(cells))
      throw mistake(`must be an array, as in [[1, 0], [0, 1]], not ${describeValue(cells)}`);
    if (!cells.length) throw mistake('has no cell');
    if (cells.length !== rows[0].length)
      throw mistake(`has ${plural(cells.length, 'cell')}, but row 1 has ${rows[0].length}`);
  }
}

function givenLabels(given: unknown, sizes: Pair<number>): Pair<string[]> {
  if (!Array.isArray(given) || given.length !== 2)
    throw refusal('option', 'The option labels must be two arrays: the rows’ and the columns’.');
  return byAxis((axis) => {
    const line = axis ? 'column' : 'row';
    const labels = labelsFrom(given[axis], `The ${line} labels`, 'option');
    if (labels.length !== sizes[axis]) {
      const counts = `${plural(sizes[axis], line)}, but ${plural(labels.length, `${line} label`)}`;
      throw refusal('option', `The array has ${counts}.`);
    }
    if (labels.includes('')) throw refusal('option', `A ${line} label is empty.`);
    const repeat = firstRepeat(labels);
    if (repeat !== undefined)
      throw refusal('option', `The ${line} label ${quote(repeat)} is there twice.`);
    return labels;
  });
}

/** An array that holds its own labels is read as the same list would be if it were pasted. */
function readAsList(rows: Rows, options: ReadOptions): Reading {
  checkLimit('values', rows[0].length - 1);
  checkLimit('cells', (rows.length - 1) * (rows[0].length - 1));
  const cells = rows.map((line, row) =>
    Array.from(line, (value, column) => {
      if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
        return value;
      throw wrongCell(value, row, column);
    }),
  );
  return readProblem(JSON.stringify(cells), options);
}

export function readArray(rows: Rows, { labels, ...options }: ReadOptions & ArrayOptions): Reading {
  checkRows(rows);
  const isWord = (value: unknown): boolean => typeof value === 'string';
  const isToldOfLabels = options.header || options.labelColumns || options.shape === 'pairs';
  if (labels !== undefined && isToldOfLabels)
    throw refusal('option', 'The option labels is for an array that holds nothing but cells.');
  const hasWords = isWord(rows[0][rows[0].length - 1]) || rows.some((line) => isWord(line[0]));
  if (labels === undefined && (isToldOfLabels || hasWords)) return readAsList(rows, options);

  const sizes: Pair<number> = [rows.length, rows[0].length];
  checkMatrixSize(...sizes);
  const named =
    labels === undefined
      ? byAxis((axis) => numberedLabels(sizes[axis]))
      : givenLabels(labels, sizes);
  const matrix = matrixFrom(...sizes, (row, column) => {
    const value = rows[row][column];
    if (value === 1 || value === true) return true;
    if (value === 0 || value === false) return false;
    throw wrongCell(value, row, column);
  });
  const problem = matrixProblem(matrix, named);
  return { problem, description: `${describeSize(problem)}, an array`, warnings: [], choices: {} };
}
