import { countOnes, matrixFrom, type BitMatrix } from '../../basics/bits/bitMatrix.ts';
import { quote } from '../../problem/inputError.ts';
import { areDistinct, distinctLabels } from '../../problem/labels.ts';
import { checkMatrixSize } from '../../problem/limits.ts';
import { matrixProblem, numberedLabels } from '../../problem/problem.ts';
import { byAxis } from '../../basics/grid/axes.ts';
import { plural } from '../../basics/wording/counts.ts';
import type { Parsed, ReadOptions } from '../readOptions.ts';
import { strayCell, withBlanks, type Vocabulary } from './cells.ts';
import { doubtsAbout } from './doubts.ts';
import { namesFrom } from './labels.ts';
import { findLayout, type SheetLayout } from './layout.ts';
import { withLabelsFirst } from './margins.ts';
import { isNumber, rowError, shownFields, usualWidth, type Sheet, type SheetRow } from './sheet.ts';

function rowLabels(
  body: readonly SheetRow[],
  { indent, labelColumns }: SheetLayout,
): { labels: string[]; dropsSerial: boolean } {
  if (!labelColumns) return { labels: numberedLabels(body.length), dropsSerial: false };
  const parts = body.map((row) => shownFields(row).slice(indent, indent + labelColumns));
  const names = parts.map((fields) => fields.slice(1).join(' ').trim());
  // A serial number adds nothing to names that differ anyway.
  const dropsSerial =
    parts.every(([serial], row) => names[row] && isNumber(serial)) && areDistinct(names);
  return {
    labels: dropsSerial ? names : parts.map((fields) => fields.join(' ').trim()),
    dropsSerial,
  };
}

function describeLabels({ header, labelColumns }: SheetLayout, areLast: boolean): string {
  if (areLast) return header ? 'first row and last column are labels' : 'last column is labels';
  const columns = labelColumns > 1 ? `first ${labelColumns} columns` : 'first column';
  if (header && labelColumns === 1) return 'first row and column are labels';
  if (header) return labelColumns ? `first row and ${columns} are labels` : 'first row is labels';
  return labelColumns ? `${columns} ${labelColumns > 1 ? 'are' : 'is'} labels` : 'no labels';
}

/** A sheet's layout in one vocabulary, with the rows and the width of its cells. */
interface Cells {
  readonly vocabulary: Vocabulary;
  readonly layout: SheetLayout;
  readonly body: readonly SheetRow[];
  readonly offset: number;
  readonly width: number;
}

/** `rows` has no titles, but has its blank rows. */
function findCells(rows: readonly SheetRow[], vocabulary: Vocabulary, options: ReadOptions): Cells {
  const layout = findLayout(
    rows.filter(({ fields }) => fields.length),
    vocabulary,
    options,
  );
  const { header, labelColumns } = layout;
  const offset = layout.indent + labelColumns;
  // Among crosses without row labels, a row of bare separators is a row of zeros.
  const body =
    vocabulary.blankIsZero && !labelColumns
      ? rows.filter(({ line }) => line > (header?.line ?? 0))
      : layout.body;
  const written = vocabulary.blankIsZero
    ? body.reduce((most, row) => Math.max(most, row.width), 0)
    : usualWidth(body);
  return {
    vocabulary,
    layout,
    body,
    offset,
    width: header ? header.fields.length : written - offset,
  };
}

/** The cells as 1s and blanks, if blanks are there and nothing else says "forbidden". */
function findOnesAndBlanks(
  sheet: Sheet,
  rows: readonly SheetRow[],
  usual: Cells,
  options: ReadOptions,
): Cells | null {
  const saysNo = (field: string): boolean => usual.vocabulary.read(field) === false;
  const hasZero = ({ body, offset }: Cells, from: number): boolean =>
    body
      .slice(from)
      .some(({ fields }) =>
        fields.some((field, column) => column >= offset + from && saysNo(field)),
      );
  if (usual.vocabulary.blankIsZero || hasZero(usual, 1)) return null;
  const hasDots = rows.some(({ fields }) => fields.some((field) => field === '.' || field === '-'));
  if (sheet.losesBlanks && !hasDots) return null;
  const cells = findCells(rows, withBlanks(usual.vocabulary), options);
  const { body, offset, width, vocabulary, layout } = cells;
  if (width < 1 || hasZero(cells, 0)) return null;
  checkMatrixSize(body.length, width);
  // Each distinct row, with 1 for an allowed cell and 0 for a blank one.
  const shapes = new Set(
    body.map(({ fields, width: written }) =>
      Array.from(
        { length: sheet.omitsLastBlanks ? width : Math.min(width, written - offset) },
        (_, column) => Number(vocabulary.read(fields[offset + column] ?? '')),
      ).join(''),
    ),
  );
  const filled = [...shapes].filter((shape) => shape.includes('1'));
  if (!filled.length || ![...shapes].some((shape) => shape.includes('0'))) return null;
  const hasOnlyMargin =
    filled.length === 1 &&
    /^0*1+0*$/.test(filled[0]) &&
    (!layout.labelColumns || shapes.size === 1);
  if (layout.header || hasDots || !hasOnlyMargin) return cells;
  if (sheet.omitsLastBlanks && body.every(({ fields }) => fields.length))
    return layout.labelColumns ? cells : null;
  throw rowError(
    sheet.noun,
    body[0].line,
    ': beside cells that are all allowed, empty rows or columns may be forbidden pairs or a mere margin. Write 0 in them, or remove them.',
  );
}

/** A sheet of one column, or of two rows, has too few cells to show what its blanks mean. */
function doubtsAboutTiny(
  { rows, noun }: Sheet,
  matrix: BitMatrix,
  { header, labelColumns }: SheetLayout,
  options: ReadOptions,
): string[] {
  const [height, { width }] = [matrix.rows.length, matrix];
  const filled = rows.filter(({ fields }) => fields.length);
  const isColumnOfOnes = width === 1 && countOnes(matrix.rows) === height;
  if (isColumnOfOnes && !labelColumns && filled.some(({ line }, index) => line > index + 1))
    return [`Empty ${noun.toLowerCase()}s were passed over. They could be forbidden pairs.`];
  if (
    isColumnOfOnes &&
    labelColumns &&
    header &&
    filled[0].fields.length === 1 &&
    options.header === undefined
  )
    return [
      `${noun} ${header.line} was read as a label. It could be a row whose pair is forbidden.`,
    ];
  const mayBeLabelled =
    height === 2 && width <= 2 && !header && !labelColumns && options.header === undefined;
  const [corner] = filled[0].fields;
  return mayBeLabelled &&
    (corner === '' || width === 1) &&
    rows.every(({ fields }) => fields.length <= 2) &&
    corner !== '1'
    ? ['The first row was read as cells. It could be a row of labels.']
    : [];
}

/** `rows` is the sheet without its titles and totals. */
export function readMatrix(
  sheet: Sheet,
  rows: readonly SheetRow[],
  guessed: Vocabulary,
  options: ReadOptions,
): Parsed {
  const { noun, losesBlanks } = sheet;
  const moved =
    options.labelColumns === undefined
      ? withLabelsFirst(
          rows.filter(({ fields }) => fields.length),
          guessed,
        )
      : null;
  const settled = moved ? { ...options, labelColumns: 1 } : options;
  const usual = findCells(moved ?? rows, guessed, settled);
  const { vocabulary, layout, body, offset, width } =
    findOnesAndBlanks(sheet, moved ?? rows, usual, settled) ?? usual;
  const { header, labelColumns } = layout;
  const { blankIsZero } = vocabulary;
  if (width < 1) {
    throw rowError(
      noun,
      body[0].line,
      `: ${quote(body[0].fields.join(' '))} holds no cells. Expected a table of 0s and 1s.`,
    );
  }
  checkMatrixSize(body.length, width);

  for (const { line, fields, width: fieldCount } of body) {
    const found = Math.max(0, fields.length - offset);
    const endsInBlanks = blankIsZero && !losesBlanks && (fieldCount > 1 || noun === 'Row');
    if (found === width || (endsInBlanks && found < width)) continue;
    const expected = header
      ? `${noun.toLowerCase()} ${header.line} labels ${plural(width, 'column')}`
      : `others have ${width}`;
    throw rowError(noun, line, ` has ${plural(found, 'cell')}, but ${expected}.`);
  }
  const matrix = matrixFrom(body.length, width, (row, column) => {
    const field = body[row].fields[offset + column] ?? '';
    const allowed = vocabulary.read(field);
    if (allowed !== undefined) return allowed;
    const pairs =
      width + offset === 2 ? ' If this is a list of allowed pairs, have it read as pairs.' : '';
    const cell = offset + column + Number(!moved);
    throw rowError(noun, body[row].line, strayCell(field, vocabulary) + pairs, cell);
  });

  const { labels: ofRows, dropsSerial } = rowLabels(body, layout);
  const given = [ofRows, header ? shownFields(header) : numberedLabels(width)];
  const labels = byAxis((axis) => distinctLabels(given[axis]));
  const renamed = given.flatMap((side, axis) =>
    side.filter((label, index) => label !== labels[axis][index]),
  ).length;
  const blankRow = body.find(({ fields }) => !fields.length);
  return {
    problem: matrixProblem(matrix, labels, namesFrom(layout.corner.split('\\'))),
    remarks: [
      describeLabels(layout, moved !== null),
      ...(vocabulary.remark ? [vocabulary.remark] : []),
      ...(renamed ? [`${plural(renamed, 'blank or repeated label')} numbered`] : []),
    ],
    warnings: [
      ...doubtsAbout(sheet, layout, settled),
      ...doubtsAboutTiny(sheet, matrix, layout, settled),
      ...(dropsSerial ? [`Column ${layout.indent + 1} was passed over as serial numbers.`] : []),
      ...(blankRow
        ? [`${noun} ${blankRow.line} is blank, and was read as a row of forbidden pairs.`]
        : []),
    ],
    choices: { shape: 'matrix', header: header !== null, ...(!moved && { labelColumns }) },
  };
}
