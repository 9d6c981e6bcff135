// Matrix Market files, as SciPy, R, MATLAB and the collections of sparse matrices write them.
import { blankRows } from '../../basics/bits/bitMatrix.ts';
import { add } from '../../basics/bits/bitSet.ts';
import { quote, refusal } from '../../problem/inputError.ts';
import { checkMatrixSize } from '../../problem/limits.ts';
import { matrixProblem, numberedLabels } from '../../problem/problem.ts';
import { formatCount, plural } from '../../basics/wording/counts.ts';
import type { Parsed, ReadOptions } from '../readOptions.ts';
import { COUNTS, DIGITS, strayCell } from '../sheet/cells.ts';
import { numberedLines, rowError } from '../sheet/sheet.ts';

const BANNER =
  /^\s*%+MatrixMarket\s+matrix\s+(coordinate|array)\s+(pattern|integer|real|double)\s+(general|symmetric|skew-symmetric)\s/i;

export const looksLikeMatrixMarket = (text: string): boolean =>
  /^\s*%+MatrixMarket\s/i.test(text.slice(0, 200));

function* records(text: string): Generator<[line: number, fields: string[]]> {
  for (const [line, content] of numberedLines(text))
    if (!/^\s*(%|$)/.test(content)) yield [line, content.trim().split(/\s+/, 5)];
}

export function readMatrixMarket(text: string, { nonzero = false }: ReadOptions): Parsed {
  const [, layout, type, symmetry] = BANNER.exec(text.slice(0, 400).toLowerCase()) ?? [];
  if (!layout)
    throw refusal(
      'unsupported',
      'Line 1: of Matrix Market, Staircase reads a coordinate or array matrix of pattern, integer or real values.',
      { line: 1 },
    );
  const mistake = (line: number, cause: string): Error =>
    refusal('syntax', `Line ${line}: ${cause}`, { line });
  const isSparse = layout === 'coordinate';
  const lines = records(text);
  const first = lines.next();
  const [sizeLine, sizes] = first.done ? [1, []] : first.value;
  if (sizes.length !== (isSparse ? 3 : 2) || !sizes.every((size) => /^\d+$/.test(size)))
    throw mistake(
      sizeLine,
      `Matrix Market needs its counts of rows${isSparse ? ', columns and entries' : ' and columns'} here.`,
    );
  const [height, width, stated] = sizes.map(Number);
  const isMirrored = symmetry !== 'general';
  if (!height || !width) throw mistake(sizeLine, 'the matrix is empty.');
  if (isMirrored && height !== width) throw mistake(sizeLine, 'a symmetric matrix must be square.');
  checkMatrixSize(height, width);

  // An array runs down its columns, and gives only the lower triangle of a symmetric matrix.
  const skew = Number(symmetry === 'skew-symmetric');
  const expected =
    stated ?? (isMirrored ? (height * (height + 1)) / 2 - skew * height : height * width);
  const fieldCount = isSparse ? 2 + Number(type !== 'pattern') : 1;
  const vocabulary = nonzero ? COUNTS : DIGITS;
  const rows = blankRows(height, width);
  let [row, column, count] = [skew - 1, 0, 0];
  for (const [line, fields] of lines) {
    if (++count > expected)
      throw mistake(line, `line ${sizeLine} announces only ${formatCount(expected)} entries.`);
    if (fields.length !== fieldCount)
      throw mistake(
        line,
        `an entry of this Matrix Market file has ${plural(fieldCount, 'number')}.`,
      );
    if (isSparse) [row, column] = [Number(fields[0]) - 1, Number(fields[1]) - 1];
    else if (++row === height) [row, column] = [isMirrored ? column + 1 + skew : 0, column + 1];
    if (!rows[row] || !Number.isInteger(column) || column < 0 || column >= width)
      throw mistake(line, `${quote(fields.join(' '))} is outside the ${height} × ${width} matrix.`);
    const value = isSparse ? (fields[2] ?? '1') : fields[0];
    const allowed = vocabulary.read(value);
    if (allowed === undefined)
      throw rowError('Line', line, strayCell(value, vocabulary), fieldCount);
    if (allowed) add(rows[row], column);
    if (allowed && isMirrored) add(rows[column], row);
  }
  if (count < expected)
    throw mistake(
      sizeLine,
      `${formatCount(expected)} entries are announced, but the file has ${formatCount(count)}.`,
    );
  return {
    problem: matrixProblem({ width, rows }, [numberedLabels(height), numberedLabels(width)]),
    remarks: ['Matrix Market', ...(vocabulary.remark ? [vocabulary.remark] : [])],
    choices: { nonzero },
  };
}
