// Columns set apart by spaces, as people type them and as R, pandas and NumPy print them.
import { isAnyCell, isForbidden } from '../sheet/cells.ts';
import { isProse, isSentence, isShortLabel } from '../sheet/labels.ts';
import {
  checkSheetSize,
  isComment,
  isNumber,
  numberedLines,
  rowError,
  withoutLastBlanks,
  type Sheet,
  type SheetRow,
} from '../sheet/sheet.ts';
import {
  checkEvenGaps,
  cutIntoColumns,
  mayHaveBlanks,
  standsOver,
  startsAfterLabel,
  WORD,
  type SpacedRow,
} from './spacing.ts';

/** Words with single spaces between them. R sets its logical cells only that far apart. */
const PHRASE = /\S+(?: (?!TRUE\b|FALSE\b)\S+)*/g;
const OUTPUT_MARK = /^(##|#>)( |$)/gm;
const PROMPT =
  /^(>{1,3} [A-Za-z_][\w.$]*(\(.*\)| *(<-|[<>=]=?|!=) .*)? *|>{1,3} *|In \[\d+\]:.*|Out\[\d+\]: *)$/gm;
/** A rule, the types of a tibble's columns, or the size that pandas and R print. */
const DECORATION =
  /^\s*([-=]{2}[-=+ ]*|(<\w+>\s*)+|\[\d+ rows x \d+ columns\]\s*|(# A tibble:|\d+ x \d+ sparse Matrix) .*)$/;
const ELISION = /(^|\s)(\.\.\.|…)\s+\S*\d|^\s*\[ reached |^# (ℹ|…|i) .*more /;
const R_LABEL = /^\[,(\d+)\]$|^\[(\d+),\]$/;
const SAMPLE = 200;

export const unquote = (field: string): string =>
  field.length > 1 && field.startsWith('"') && field.endsWith('"')
    ? field.slice(1, -1).replaceAll('""', '"')
    : field;

export const splitAtSpaces = (line: string): string[] => (line.match(WORD) ?? []).map(unquote);

/** R's own labels, "[,1]" and "[1,]", are neither lists nor comma-separated. */
export const hasRLabels = (text: string): boolean =>
  /^ +\[,\d+\]|^ *\[1,\] /m.test(text.slice(0, 4096));

/** Blanks a console's prompts and knitr's marks before output. Line numbers stay true. */
export function withoutConsole(text: string): string {
  const start = text.slice(0, 4096);
  const bare = /^\s*(>|In \[|Out\[)/.test(start) ? text.replace(PROMPT, '') : text;
  const isMarked = /^(##|#>) [^\n]*\s*$/.test(text.trimEnd().slice(-2000).split('\n').at(-1) ?? '');
  return isMarked && (start.match(OUTPUT_MARK)?.length ?? 0) > Number(start.trim().includes('\n'))
    ? bare.replace(OUTPUT_MARK, '')
    : bare;
}

/** Where columns are at least two spaces apart, as pandas prints them, a label may hold a space. */
function hasWideGaps(lines: readonly string[]): boolean {
  const [top, ...body] = lines.map((content): string[] => content.match(PHRASE) ?? []);
  const width = body.at(-1)?.length ?? 0;
  const fits = (fields: string[], index: number): boolean =>
    (fields.length === width &&
      isAnyCell(fields[width - 1]) &&
      !/(^| )[01]( |$)/.test(fields[0].slice(1))) ||
    (index === 0 && fields.length === 1);
  const isHeader = top?.length === width || (top?.length === width - 1 && /^ {2}/.test(lines[0]));
  // A tibble has one space between a row's number and its first value.
  const isNumbered = body.every(([label], index) => label.startsWith(`${index + 1} `));
  return width > 1 && isHeader && !isNumbered && body.every(fits);
}

const withFields = (row: SpacedRow, fields: readonly string[]): SpacedRow => ({
  ...row,
  fields,
  width: fields.length,
});

/** A console prints a wide table in blocks of columns, each under its own labels. */
function withBlocksJoined(rows: SpacedRow[]): SpacedRow[] {
  const period =
    rows.findIndex((row, index) => index > 1 && row.fields[0] === rows[1].fields[0]) - 1;
  if (period < 2 || rows.length % period) return rows;
  const isInBlock = ({ fields, width }: SheetRow, index: number): boolean =>
    index % period === 0 ||
    (fields[0] === rows[index % period].fields[0] &&
      width === rows[index - (index % period)].width + 1);
  if (!rows.every(isInBlock)) return rows;
  return rows.slice(0, period).map((first, index) => {
    const parts = Array.from({ length: rows.length / period }, (_, block) =>
      rows[block * period + index].fields.slice(block && index ? 1 : 0),
    );
    return withFields(first, parts.flat());
  });
}

/** pandas prints the name of the rows on a line of its own, and that of the columns in the corner. */
function withNamedAxes(rows: SpacedRow[]): SpacedRow[] {
  const [top, name, first] = rows;
  if (!first || name.width !== 1 || first.width < 2 || isAnyCell(name.fields[0])) return rows;
  const corners = top.width - first.width + 1;
  const labels = top.fields.slice(corners);
  const areLabels = !labels.every(isAnyCell) || String(labels) === '0,1';
  // Among 1s alone, the name could as well be the label of a blank row.
  const hasZero = rows.slice(2).some(({ fields }) => fields.slice(1).some(isForbidden));
  if (corners < 0 || corners > 1 || !areLabels || !hasZero) return rows;
  const corner = `${name.fields[0]}\\${corners ? top.fields[0] : 'y'}`;
  return [withFields(top, [corner, ...labels]), ...rows.slice(2)];
}

function spacedRows(text: string): { rows: SpacedRow[]; isWide: boolean } {
  const lines: [line: number, content: string][] = [];
  for (const [line, content] of numberedLines(text)) {
    if (!content.trim() || DECORATION.test(content)) continue;
    if (ELISION.test(content) && lines.length)
      throw rowError(
        'Line',
        line,
        ': the printout leaves out rows or columns. Print the whole table, or save it as CSV.',
      );
    checkSheetSize(lines.push([line, content.replace(/(?<=\S) +\\$/, '')]), 0);
  }
  const isWide = hasWideGaps(lines.slice(0, SAMPLE).map(([, content]) => content));
  const rows = lines.map(([line, content], index): SpacedRow => {
    const words = /^\s*\w+ =\s*$/.test(content)
      ? [content.trim()]
      : (content.match(isWide ? PHRASE : WORD) ?? []);
    const fields = words.map((word) =>
      word[0] === '[' ? word.replace(R_LABEL, '$1$2') : unquote(word),
    );
    checkSheetSize(index + 1, fields.length);
    return { line, fields: withoutLastBlanks(fields), width: fields.length, content };
  });
  return { rows: rows.filter(({ fields }) => fields.length), isWide };
}

/** How many lines above the table are titles, even those with as many words as it has columns. */
function countTitles(rows: readonly SpacedRow[], header?: boolean): number {
  const last = rows[rows.length - 1];
  const isWords = ({ fields }: SheetRow): boolean =>
    fields.length > 1 && !fields.slice(1).some((field) => isAnyCell(field) || isNumber(field));
  const isTitle = (row: SpacedRow, next?: SpacedRow): boolean => {
    if (!next || isAnyCell(row.fields[0])) return false;
    if (row.width === 1)
      return (
        next.width !== 2 ||
        !startsAfterLabel(row, next) ||
        !standsOver(row, next) ||
        !isAnyCell(next.fields[1] ?? '')
      );
    if (isComment(row) || !last.fields.some(isAnyCell)) return false;
    if (row.fields.slice(1).every(isAnyCell))
      return isProse(row.content) && isAnyCell(next.fields[0]) && isAnyCell(last.fields[0]);
    if (
      isWords(next) &&
      next !== last &&
      !isAnyCell(next.fields[0]) &&
      (last.width > 2 || isAnyCell(last.fields[0])) &&
      !isWords(last)
    )
      return !row.fields.every((word) => isShortLabel(word));
    if (header !== undefined) return !header && !row.fields.slice(1).some(isAnyCell);
    if (standsOver(row, next)) return false;
    // A corner may have a capital that its labels lack, but one label among others hardly has.
    return isProse(row.content) || (isAnyCell(last.fields[0]) && isSentence(row.content));
  };
  return Math.max(
    0,
    rows.findIndex((row, index) => !isTitle(row, rows[index + 1])),
  );
}

/** `header` is what the user said of the first row. */
export function readPrintout(text: string, header?: boolean): Sheet {
  const { rows: all, isWide } = spacedRows(text);
  if (!all.length) return { rows: [], noun: 'Line' };
  const titles = countTitles(all, header);
  const above = all.slice(0, titles).map((row) => withFields(row, [row.content.trim()]));
  const table = all.slice(titles);
  if (!hasRLabels(text) && mayHaveBlanks(table)) {
    // A lone word may be a title, or the label of a blank row.
    for (const start of new Set([
      all.slice(0, titles).findLastIndex(({ width }) => width > 1) + 1,
      titles,
    ])) {
      const rows = cutIntoColumns(all.slice(start));
      if (rows) return { rows: [...above.slice(0, start), ...rows], noun: 'Line' };
    }
    checkEvenGaps(table);
  }

  const rows = withNamedAxes(withBlocksJoined(table));
  const [top, next] = rows;
  const isAligned = !next || isWide || standsOver(top, next);
  const lacksCorner =
    header !== false &&
    !isComment(top) &&
    next?.width === top.width + 1 &&
    rows.every((row) => row === top || row.width === next.width) &&
    startsAfterLabel(top, next) &&
    isAligned;
  const mayBeTitle = !isAligned && !top.fields.slice(1).every(isShortLabel);
  return {
    rows: [...above, lacksCorner ? withFields(top, ['', ...top.fields]) : top].concat(
      rows.slice(1),
    ),
    noun: 'Line',
    losesBlanks: true,
    ...(mayBeTitle && { possibleTitle: top.line }),
  };
}
