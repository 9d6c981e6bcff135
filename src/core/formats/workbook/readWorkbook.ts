// Chooses the sheet of an .xlsx file, and says what its values cannot be trusted for.
import { quote, refusal } from '../../problem/inputError.ts';
import { otherZip } from '../otherFormats.ts';
import { guessVocabulary } from '../sheet/cells.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { damaged, isSet, relationshipsOf, unzip, walk, type Attributes } from './parts.ts';
import { numberReader, sharedStrings } from './values.ts';
import { readWorksheet, type Worksheet } from './worksheet.ts';

const RECALCULATE = 'Open the workbook in a spreadsheet program, recalculate it and save it again.';

function sheetOf(worksheet: Worksheet, name: string, count: number, isStale: boolean): Sheet {
  const [missing] = worksheet.uncalculated;
  if (missing) {
    const place = { sheet: name, row: missing.line, cell: missing.column + 1 };
    throw refusal(
      'unsupported',
      `Row ${place.row}, column ${place.cell}: this formula was never calculated, so the file holds no value for it. ${RECALCULATE}`,
      place,
    );
  }
  // A program that writes formulas and cannot calculate them leaves 0 in each.
  if (isStale && worksheet.formulas === 'zeros')
    throw refusal(
      'unsupported',
      `The workbook’s formulas were never calculated: all of them hold 0. ${RECALCULATE}`,
      { sheet: name },
    );
  const warnings: string[] = [];
  if (isStale && worksheet.formulas === 'values')
    warnings.push(
      `The workbook’s formulas may not have been calculated, so their values, and the verdict, may be wrong. ${RECALCULATE}`,
    );
  if (worksheet.hidesCells) warnings.push('Hidden rows and columns were read like the others.');
  return {
    rows: worksheet.rows,
    noun: 'Row',
    omitsLastBlanks: true,
    choices: { sheet: name },
    remarks: count > 1 ? [`sheet ${quote(name)} of ${count}`] : [],
    warnings,
  };
}

/** The named sheet, or else the first visible one that has cells, or failing that anything. */
export function readWorkbook(bytes: Uint8Array, chosen?: string): Sheet {
  const archive = unzip(bytes);
  const main = relationshipsOf(archive, '').get('officeDocument') ?? 'xl/workbook.xml';
  if (/\.bin$/i.test(main)) throw otherZip(archive.paths);
  const parts = relationshipsOf(archive, main);
  const partOf = (type: string): Uint8Array | undefined =>
    archive.read(parts.get(type) ?? `xl/${type}.xml`);
  const listed: Attributes[] = [];
  let [startsIn1904, isStale] = [false, false];
  walk(archive.read(main), {
    open(name, attributes) {
      const { date1904, fullCalcOnLoad, calcMode, calcOnSave = '1' } = attributes;
      if (name === 'sheet') listed.push(attributes);
      if (name === 'workbookPr') startsIn1904 ||= isSet(date1904);
      if (name === 'calcPr')
        isStale = isSet(fullCalcOnLoad) || (calcMode === 'manual' && !isSet(calcOnSave));
    },
  });
  if (!listed.length) throw otherZip(archive.paths);

  const candidates = listed.filter(({ name, state = 'visible' }) =>
    chosen === undefined ? state === 'visible' : name === chosen,
  );
  if (chosen !== undefined && !candidates.length) {
    const names = listed.map(({ name }) => quote(name)).join(', ');
    throw refusal('option', `There is no sheet ${quote(chosen)}, only ${names}.`);
  }
  const strings = sharedStrings(partOf('sharedStrings'));
  const readNumber = numberReader(partOf('styles'), startsIn1904);
  let notes: [Worksheet, string] | undefined;
  for (const attributes of candidates) {
    const [, id] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
    const xml = archive.read(parts.get(id ?? ''));
    if (!xml) throw damaged();
    const worksheet = readWorksheet(xml, strings, readNumber);
    const { rows, uncalculated } = worksheet;
    const { score } = guessVocabulary(rows.slice(0, 50).flatMap(({ fields }) => fields));
    // Several formulas without values may be the matrix itself; one may be a date among notes.
    if (score || uncalculated.length > 1)
      return sheetOf(worksheet, attributes.name, listed.length, isStale);
    if (rows.length || uncalculated.length) notes ??= [worksheet, attributes.name];
  }
  if (notes) return sheetOf(...notes, listed.length, isStale);
  if (chosen === undefined) throw refusal('cells', 'The workbook is empty.');
  throw refusal('cells', `The sheet ${quote(chosen)} is empty.`, { sheet: chosen });
}
