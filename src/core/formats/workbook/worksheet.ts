// The rows of one sheet of a workbook.
import { checkLimit } from '../../problem/limits.ts';
import { isAnyCell } from '../sheet/cells.ts';
import { addRow, checkBlankRows, checkSheetSize, type SheetRow } from '../sheet/sheet.ts';
import { damaged, isSet, walk } from './parts.ts';
import { unescaped, type NumberReader } from './values.ts';

/** Both have gaps where cells are empty. `shown` has only what differs from its field. */
interface Line {
  readonly fields: string[];
  readonly shown: string[];
}

/** A column counts from 0, a line from 1. */
interface Place {
  readonly line: number;
  readonly column: number;
}

export interface Worksheet {
  readonly rows: SheetRow[];
  /** What its formulas hold. */
  readonly formulas: 'none' | 'zeros' | 'values';
  /** The formulas that have no value. */
  readonly uncalculated: readonly Place[];
  readonly hidesCells: boolean;
}

function placeOf(reference: string): Place {
  const [, letters = 'A', digits] = /^([A-Z]{1,3})(\d{0,7})/.exec(reference) ?? [];
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { line: Number(digits), column };
}

const shownAt = ({ fields, shown }: Line, column: number): string =>
  shown[column] ?? fields[column] ?? '';

/** Labels of groups, such as days over "am" and "pm", become part of the labels under them. */
function joinLabels(groups: Line, labels: Line): void {
  groups.fields.forEach((_, column) => {
    const parts = new Set([groups, labels].map((line) => shownAt(line, column)));
    labels.fields[column] = labels.shown[column] = [...parts].join(' ').trim();
  });
}

/** A merged cell stands for each cell that it covers, but a title or a row's label is not repeated sideways. */
function spreadMerged(lines: Map<number, Line>, ranges: readonly string[]): void {
  const countFilled = ({ fields }: Line): number => fields.filter(Boolean).length;
  const firstWithCells = [...lines].find(([, { fields }]) => isAnyCell(fields.at(-1) ?? ''))?.[0];
  const groupLines = new Set<number>();
  let covered = 0;
  for (const range of ranges) {
    const [from, to = from] = range.split(':').map(placeOf);
    const source = lines.get(from.line);
    const field = source?.fields[from.column];
    if (!source || !field || !(to.line >= from.line && to.column >= from.column)) continue;
    const isAbove = from.line < (firstWithCells ?? Infinity);
    if (isAbove && countFilled(source) === 1 && to.column > from.column) continue;
    const isGroup = isAbove && from.column > 0 && to.column > from.column;
    const right = isGroup || isAnyCell(field) ? to.column : from.column;
    checkLimit('cells', (covered += (to.line - from.line + 1) * (right + 1)));
    if (isGroup) groupLines.add(from.line);
    const shown = shownAt(source, from.column);
    for (let line = from.line; line <= to.line; line++) {
      const target = lines.get(line) ?? { fields: [], shown: [] };
      lines.set(line, target);
      checkSheetSize(lines.size, right + 1);
      for (let column = from.column; column <= right; column++)
        [target.fields[column], target.shown[column]] = [field, shown];
    }
  }
  for (const line of [...groupLines].sort((one, other) => one - other)) {
    const [groups, labels] = [lines.get(line), lines.get(line + 1)];
    const isUnderGroup = (field: string, column: number): boolean =>
      Boolean(field && groups?.fields[column]) &&
      groups?.fields[column] === groups?.fields[column - 1] &&
      !isAnyCell(field);
    if (!groups || !labels?.fields.some(isUnderGroup)) continue;
    joinLabels(groups, labels);
    lines.delete(line);
  }
}

function rowsOf(lines: Map<number, Line>): SheetRow[] {
  const rows: SheetRow[] = [];
  for (const [number, line] of [...lines].sort(([one], [other]) => one - other)) {
    checkBlankRows(number - (rows[0]?.line ?? number), number);
    // A sheet leaves out its empty rows, which between crosses are rows of zeros.
    for (let gap = (rows.at(-1)?.line ?? number) + 1; gap < number; gap++)
      addRow(rows, gap, ['', '']);
    const fields = Array.from(line.fields, (field = '') => field);
    const shown = line.shown.length ? fields.map((_, column) => shownAt(line, column)) : undefined;
    addRow(rows, number, fields, shown);
  }
  return rows;
}

export function readWorksheet(
  xml: Uint8Array,
  strings: readonly string[],
  readNumber: NumberReader,
): Worksheet {
  const lines = new Map<number, Line>();
  const ranges: string[] = [];
  const uncalculated: Place[] = [];
  let current: Line = { fields: [], shown: [] };
  let cell = { type: '', style: 0, isFormula: false, text: null as string | null };
  let [line, column, widest] = [0, -1, 0];
  let [hidesCells, isPhonetic] = [false, false];
  let formulas: Worksheet['formulas'] = 'none';

  const endCell = (): void => {
    const { type, style, isFormula, text } = cell;
    if (isFormula && (text === null || (text === '' && type !== 'str')))
      uncalculated.push({ line, column });
    if (text === null) return;
    if (isFormula && formulas !== 'values')
      formulas = Number(text || NaN) === 0 ? 'zeros' : 'values';
    if (type === 'n') {
      const [field, shown] = readNumber(text, style);
      current.fields[column] = field;
      if (shown !== field) current.shown[column] = shown;
    } else if (type === 'b') current.fields[column] = isSet(text) ? 'TRUE' : 'FALSE';
    else if (type === 'd') current.fields[column] = text.replace(/T00:00:00[.0]*Z?$/, '');
    else if (type !== 's') current.fields[column] = unescaped(text).trim();
    else if (Number(text) in strings) current.fields[column] = strings[Number(text)].trim();
    else throw damaged();
  };
  walk(xml, {
    open(name, { r, t = 'n', s, ref = '', hidden }) {
      if (name === 'c') {
        column = r ? placeOf(r).column : column + 1;
        cell = { type: t, style: Number(s ?? 0), isFormula: false, text: null };
      } else if (name === 'row')
        [current, line, column] = [{ fields: [], shown: [] }, Number(r) || line + 1, -1];
      else if (name === 'f') cell.isFormula = true;
      else if (name === 'rPh') isPhonetic = true;
      else if (name === 'mergeCell') ranges.push(ref);
      if (isSet(hidden) && (name === 'row' || name === 'col')) hidesCells = true;
    },
    close(name, text) {
      if (name === 'v') cell.text = text;
      else if (name === 't' && !isPhonetic) cell.text = (cell.text ?? '') + text;
      else if (name === 'rPh') isPhonetic = false;
      else if (name === 'c') endCell();
      else if (name === 'row' && current.fields.length) {
        checkSheetSize(lines.size, (widest = Math.max(widest, current.fields.length)));
        lines.set(line, current);
      }
    },
  });
  spreadMerged(lines, ranges);
  return { rows: rowsOf(lines), formulas, uncalculated, hidesCells };
}
