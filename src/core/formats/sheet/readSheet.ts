import { quote, refusal } from '../../problem/inputError.ts';
import { areDistinct } from '../../problem/labels.ts';
import { plural } from '../../basics/wording/counts.ts';
import type { Parsed, ReadOptions } from '../readOptions.ts';
import {
  ANSWERS,
  BLANKS_REMARK,
  COUNTS,
  DIGITS,
  isAnyCell,
  isCell,
  vocabularyOf,
  withBlanks,
  type Vocabulary,
} from './cells.ts';
import { isProse } from './labels.ts';
import { countTitleRows, findLayout } from './layout.ts';
import { withoutTotals } from './margins.ts';
import { readMatrix } from './readMatrix.ts';
import { looksLikePairs, readPairs } from './readPairs.ts';
import { isComment, type Sheet, type SheetRow } from './sheet.ts';

/** "a 0110" is a label and four cells. */
function withDigitsSplit(rows: SheetRow[]): SheetRow[] {
  const isLabelledDigits = ({ fields }: SheetRow): boolean =>
    fields.length === 2 &&
    /\p{L}/u.test(fields[0]) &&
    /^[01]{2,}$/.test(fields[1]) &&
    fields[1].length === rows[0].fields[1].length;
  if (!rows.every(isLabelledDigits)) return rows;
  return rows.map(({ line, fields: [label, digits] }) => ({
    line,
    fields: [label.replace(/:$/, ''), ...digits],
    width: digits.length + 1,
  }));
}

/** Among crosses or 1s with row labels and no header, a lone label is a row of blanks, not a title. */
function countTitles(
  rows: readonly SheetRow[],
  vocabulary: Vocabulary,
  options: ReadOptions,
  omitsLastBlanks = false,
): number {
  const titles = countTitleRows(rows, vocabulary);
  const saysNo = ({ fields }: SheetRow): boolean =>
    fields.some((field) => vocabulary.read(field) === false);
  if (!titles || (!vocabulary.blankIsZero && rows.some(saysNo))) return titles;
  const blanks = vocabulary.blankIsZero ? vocabulary : withBlanks(vocabulary);
  const { header, labelColumns } = findLayout(rows.slice(titles), blanks, options);
  return header || !labelColumns
    ? titles
    : rows.findIndex(
        (row, index) =>
          index === titles ||
          (row.width > 1 && !isComment(row)) ||
          (omitsLastBlanks && rows[index + 1].line === row.line + 1 && !isProse(row.fields[0])),
      );
}

/** NumPy's savetxt writes the columns' labels as a comment, right above rows that have only cells. */
function withCommentAsHeader(
  rows: SheetRow[],
  vocabulary: Vocabulary,
  options: ReadOptions,
): SheetRow[] {
  const index = rows.findIndex((row) => !isComment(row)) - 1;
  if (index < 0 || options.header === false) return rows;
  const {
    line,
    fields: [first, ...others],
  } = rows[index];
  const fields = [...(first.length > 1 ? [first.slice(1).trim()] : []), ...others];
  const below = rows[index + 1].fields;
  const isHeader =
    fields.length === below.length &&
    !first.includes('\\') &&
    (options.header ?? (fields.length > 1 && areDistinct(fields) && !isProse(fields.join(' ')))) &&
    below.every((field) => isCell(field, vocabulary));
  return isHeader ? rows.with(index, { line, fields, width: fields.length }) : rows;
}

/** A comment or an assignment such as "A =" is no guess, so it needs no warning. */
function titleWarnings(noun: Sheet['noun'], titles: readonly SheetRow[]): string[] {
  const [first, ...others] = titles.filter(
    (row) => !isComment(row) && !row.fields[0].endsWith('='),
  );
  if (!first) return [];
  const text = quote(first.fields.join(' ').trim());
  const more = others.length
    ? `, and so ${others.length > 1 ? 'were' : 'was'} ${others.length} more`
    : '';
  return [`${noun} ${first.line}, ${text}, was passed over as a title${more}.`];
}

/** The matrix in a sheet, written out or as a list of its allowed pairs. */
export function readSheet(sheet: Sheet, options: ReadOptions): Parsed {
  const written = withDigitsSplit(sheet.rows.filter(({ fields }) => fields.length));
  if (!written.length) throw refusal('cells', 'The input is empty.');
  // Titles and totals mislead the guess, so it is made again without them.
  const vocabularyFor = (rows: readonly SheetRow[]): Vocabulary =>
    options.nonzero ? COUNTS : vocabularyOf(rows);
  const vocabulary = vocabularyFor(written);
  const isNote = (row: SheetRow): boolean =>
    isComment(row) && row.width !== written[0].width && !row.fields.some(isAnyCell);
  const notes =
    written.length -
    1 -
    Math.max(
      0,
      written.findLastIndex((row) => !isNote(row)),
    );
  const filled = withCommentAsHeader(written.slice(0, written.length - notes), vocabulary, options);
  const titles = countTitles(filled, vocabulary, options, sheet.omitsLastBlanks);
  const table = filled.slice(titles);
  const mayBePairs =
    options.labelColumns === undefined &&
    !options.nonzero &&
    looksLikePairs(sheet, table, vocabulary === ANSWERS ? DIGITS : vocabulary);
  const isPairs = (options.shape ?? (mayBePairs ? 'pairs' : 'matrix')) === 'pairs';
  const { rows, warnings } =
    isPairs || options.totals === false
      ? { rows: table, warnings: [] }
      : withoutTotals(sheet.noun, table, vocabulary);
  const [after, before] = [
    titles ? table[0].line : 0,
    written[titles + rows.length]?.line ?? Infinity,
  ];
  const blanks = sheet.rows.filter(
    ({ fields, line }) => !fields.length && line > after && line < before,
  );
  const reading = isPairs
    ? readPairs(sheet, rows, vocabularyFor(rows), options)
    : readMatrix(
        sheet,
        rows.concat(blanks).sort((one, other) => one.line - other.line),
        vocabularyFor(rows),
        options,
      );
  const { header, labelColumns } = reading.choices ?? {};
  const spacer = sheet.rows.find(
    ({ fields, line }) => !fields.length && line < after && line > filled[titles - 1].line,
  );
  if (spacer && !header && labelColumns === 0 && reading.remarks.includes(BLANKS_REMARK))
    warnings.push(
      `${sheet.noun} ${spacer.line} is blank, and was passed over. It could be a row of forbidden pairs.`,
    );
  return {
    ...reading,
    remarks: [
      ...reading.remarks,
      ...(titles ? [`${plural(titles, 'title line')} skipped`] : []),
      ...(notes ? [`${plural(notes, 'closing comment')} skipped`] : []),
      ...(sheet.remarks ?? []),
    ],
    warnings: [
      ...(sheet.warnings ?? []),
      ...titleWarnings(sheet.noun, filled.slice(0, titles)),
      ...warnings,
      ...(reading.warnings ?? []),
    ],
    choices: {
      ...reading.choices,
      ...sheet.choices,
      ...(options.nonzero && { nonzero: true }),
      ...(rows !== table && { totals: true }),
    },
  };
}
