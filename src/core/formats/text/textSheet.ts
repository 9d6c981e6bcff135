import type { ReadOptions } from '../readOptions.ts';
import { isAnyCell } from '../sheet/cells.ts';
import { isNumber, type Sheet } from '../sheet/sheet.ts';
import { checkFieldCount, guessSeparator, readDelimited, sampleRows, SPACES } from './delimited.ts';
import { readDigits } from './digits.ts';
import { looksLikeLatex, readLatex } from './latex.ts';
import { looksLikeLists, readLists } from './lists.ts';
import { looksLikeMarkdown, readMarkdown } from './markdown.ts';
import { hasRLabels, readPrintout, withoutConsole } from './printout.ts';

const DECLARED_SEPARATOR = /^"?sep=(.)"?$/im;
/** A comparison of names, a range or a lone bracket: a piece of a model. "a=1" and "size=big" are labels. */
const PIECE_OF_MODEL =
  /[\w)] ?([≠≤≥]|[!<>=]=|[<>]| =) ?[a-zA-Z(]|\w\.\.\w|:$|^[^({]*[)}]$|[({][^)}]*$/;
/** A field such as "x: 0", after which "1" is the next value of a list and no cell. */
const OPENS_LIST = /([:=∈{[(]|\bin |\|)\s*[^\s)\]]*$/;
/** How many lines of titles and labels may stand above the cells of a plain sheet. */
const MOST_ABOVE = 3;

/** Labels and then nothing but cells make a table, whatever else the labels look like. */
export function isPlainlySheet(text: string): boolean {
  if (!text.slice(0, 2 ** 19).includes('\n')) return false;
  return [',', ';', '\t'].some((separator) => {
    const rows = sampleRows(text, separator).slice(0, 20);
    const width = rows.at(-1)?.length ?? 0;
    const fits = (fields: readonly string[]): boolean =>
      fields.length === width && fields.slice(1).every((field) => !field || isAnyCell(field));
    const above = rows.findLastIndex((fields) => !fits(fields)) + 1;
    const body = rows.slice(above).filter((fields) => fields.slice(1).some(Boolean));
    const hasCorner = above <= 1 && rows[0]?.length === width && /^$|\\/.test(rows[0][0]);
    const isLabel = (field: string): boolean =>
      /\p{L}/u.test(field) && !isAnyCell(field) && (separator !== ',' || !OPENS_LIST.test(field));
    const isUnderLabels = above <= MOST_ABOVE && rows[Math.max(above - 1, 0)]?.length === width;
    return body.some(([label]) => hasCorner || (isUnderLabels && isLabel(label)));
  });
}

/** Whether a text is a table in one of the notations, or has rows that are mostly cells, or pairs. */
export function looksLikeSheet(written: string): boolean {
  const text = withoutConsole(written);
  const start = text.slice(0, 4096);
  if (
    DECLARED_SEPARATOR.test(start.slice(0, 9)) ||
    hasRLabels(start) ||
    /^[\s,;|"]*$|^[,;]/.test(start)
  )
    return true;
  if (looksLikeLatex(text) || looksLikeMarkdown(text) || looksLikeLists(text)) return true;
  if (/^\s*\d+\/[\d/]+\s*$/.test(start)) return true;
  const rows = sampleRows(text, guessSeparator(text)).filter(
    (fields) => !/^[#%]( |$)/.test(fields[0]),
  );
  const isValue = (field: string): boolean => isAnyCell(field) || isNumber(field);
  const hasCells = (fields: readonly string[]): boolean => {
    const values = fields.filter((field) => !field || isValue(field)).length;
    const isOfModel = fields.some((field) => /^([<>≠≤≥=]|[!<>=]=)$/.test(field));
    return (
      !isOfModel &&
      (values >= fields.length / 2 || (fields.length < 6 && isAnyCell(fields[fields.length - 1])))
    );
  };
  const pairs = rows.filter((fields) => fields.findLastIndex(Boolean) === 1);
  const pieces = pairs.filter((fields) =>
    fields.slice(0, 2).every((field) => PIECE_OF_MODEL.test(field)),
  );
  const isOfPairs = pairs.length > 1 && pairs.length >= rows.length / 2;
  if (
    isOfPairs &&
    pieces.length >= pairs.length / 2 &&
    !pairs.every((fields) => isAnyCell(fields[1]) || /^[01]+$/.test(fields[1]))
  )
    return false;
  const last = rows.at(-1) ?? [];
  const hasCorner = rows.some(
    (fields) => fields[0] === '' && fields.length > 1 && fields.length === last.length,
  );
  return (
    isOfPairs ||
    hasCorner ||
    rows.filter(hasCells).length >= Math.max(1, rows.length / 3) ||
    (last.length > 0 && last.every(isAnyCell))
  );
}

/** Recognises a sheet's notation by its content. */
export function readTextSheet(written: string, options: ReadOptions): Sheet {
  const text = withoutConsole(written);
  // Excel's "sep=" line gives way to an empty one, so that line numbers stay true.
  const declared = DECLARED_SEPARATOR.exec(text.slice(0, 9));
  const body = text.slice(declared?.[0].length);
  const given = options.separator ?? declared?.[1] ?? (hasRLabels(body) ? SPACES : undefined);
  // A sheet that starts with an empty or a named corner is delimited, whatever its labels hold.
  const hasCorner = /^(?:,|"?[^\s"\\][^\n\\]{0,200}\\[^\n\\&{]{1,200},)/.test(body);
  const sheet =
    given || hasCorner
      ? null
      : (readDigits(body) ?? readLatex(body) ?? readMarkdown(body) ?? readLists(body));
  if (sheet) return sheet;
  const separator = given ?? guessSeparator(body);
  checkFieldCount(body, separator);
  const found =
    separator === SPACES ? readPrintout(body, options.header) : readDelimited(body, separator);
  return { ...found, choices: { separator } };
}
