import { matrixOfPairs } from '../../basics/bits/bitMatrix.ts';
import { areDistinct, asInteger, indicesOf } from '../../problem/labels.ts';
import { checkMatrixSize } from '../../problem/limits.ts';
import { matrixProblem } from '../../problem/problem.ts';
import { byAxis, COLUMNS, ROWS } from '../../basics/grid/axes.ts';
import { plural } from '../../basics/wording/counts.ts';
import type { Parsed, ReadOptions } from '../readOptions.ts';
import { isAnyCell, isCell, type Vocabulary } from './cells.ts';
import { isName, namesFrom } from './labels.ts';
import {
  columnOf,
  isNumber,
  rowError,
  shownFields,
  usualWidth,
  type Sheet,
  type SheetRow,
} from './sheet.ts';

const USUAL_HEADERS = /^(x y|x1 x2|from to|source target|row col(umn)?)$/i;

function hasHeader([top, ...rest]: readonly SheetRow[]): boolean {
  if (!rest.length) return false;
  const namesNumbers = (axis: number): boolean =>
    !isNumber(top.fields[axis]) && columnOf(rest, axis).every(isNumber);
  return USUAL_HEADERS.test(top.fields.join(' ')) || [ROWS, COLUMNS].some(namesNumbers);
}

/** Two columns are pairs only on good evidence, since a matrix with a stray 7 looks much the same. */
export function looksLikePairs(
  { suggestsPairs }: Sheet,
  rows: readonly SheetRow[],
  vocabulary: Vocabulary,
): boolean {
  const { fields: top } = rows[0];
  if (usualWidth(rows) !== 2 || top.length !== 2 || !top[0] || top[0].includes('\\')) return false;
  if (suggestsPairs) return true;
  const body = hasHeader(rows) ? rows.slice(1) : rows;
  const [firsts, seconds] = byAxis((axis) => columnOf(body, axis));
  const strays = (fields: readonly string[]): number =>
    fields.filter((field) => !/^\.?$/.test(field) && !isCell(field, vocabulary)).length;
  const repeatsNames = strays(firsts) === body.length && !areDistinct(firsts);
  return body.length > 1 && (strays(seconds) > body.length / 2 || repeatsNames);
}

/** "2.0" and "2E+00" are the value 2. */
function plainInteger(field: string): string {
  const plain = field.normalize('NFKC');
  return /^-?\d{1,15}(\.0+|(\.\d+)?e\+\d\d?)?$/i.test(plain) &&
    !/^-?0\d/.test(plain) &&
    Number.isSafeInteger(Number(plain))
    ? String(Number(plain))
    : field;
}

/** Whole numbers are sorted; other values keep the order in which they first occur. */
function domainOf(fields: readonly string[]): string[] {
  const labels = [...new Set(fields)];
  return labels.every((label) => asInteger(label) !== null)
    ? labels.sort((one, other) => Number(one) - Number(other))
    : labels;
}

export function readPairs(
  { noun }: Sheet,
  given: readonly SheetRow[],
  vocabulary: Vocabulary,
  options: ReadOptions,
): Parsed {
  // A third column may say whether each pair is allowed.
  const saysAllowed = ({ fields }: SheetRow): boolean | undefined =>
    fields.length === 3 ? vocabulary.read(fields[2]) : undefined;
  const isLong = given.length > 1 && given.slice(1).every((row) => saysAllowed(row) !== undefined);
  const rows = given.map((row) => ({
    ...row,
    fields: shownFields(row).slice(0, isLong ? 2 : undefined),
  }));
  const misfit = rows.find(({ fields }) => fields.length !== 2 || !fields[0]);
  if (misfit) {
    throw rowError(
      noun,
      misfit.line,
      ` has ${plural(misfit.fields.filter(Boolean).length, 'value')}, but a pair has two.`,
    );
  }
  const header =
    rows.length > 1 &&
    (options.header ?? (isLong ? saysAllowed(given[0]) === undefined : hasHeader(rows)));
  const body = rows.slice(Number(header));
  const fields = byAxis((axis) => columnOf(body, axis).map(plainInteger));
  const labels = byAxis((axis) => domainOf(fields[axis]));
  checkMatrixSize(labels[ROWS].length, labels[COLUMNS].length);
  const positions = labels.map(indicesOf);
  const pairs = body
    .map((_, row) => byAxis((axis) => positions[axis].get(fields[axis][row]) ?? 0))
    .filter((_, row) => saysAllowed(given[row + Number(header)]) !== false);
  const isLoneName = (side: readonly string[]): boolean =>
    !isNumber(side[0]) && side.lastIndexOf(side[0]) === 0;
  const mayBeHeader =
    options.header === undefined && !header && noun === 'Line' && fields.every(isLoneName);
  const mayBeCells =
    !options.shape &&
    areDistinct(fields[COLUMNS]) &&
    fields[COLUMNS].every(isName) &&
    fields[ROWS].slice(Number(!header)).every(isAnyCell);
  const matrix = matrixOfPairs(labels[ROWS].length, labels[COLUMNS].length, pairs);
  return {
    problem: matrixProblem(matrix, labels, header ? namesFrom(rows[0].fields) : undefined),
    remarks: [
      `a list of ${plural(pairs.length, 'allowed pair')}`,
      ...(header ? ['first row names the variables'] : []),
    ],
    warnings: [
      ...(mayBeHeader
        ? [`${noun} ${rows[0].line} was read as a pair, but could name the variables.`]
        : []),
      ...(mayBeCells
        ? ['This was read as pairs, but could be one column of cells before their labels.']
        : []),
    ],
    choices: { shape: 'pairs', header },
  };
}
