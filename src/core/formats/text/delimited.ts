// CSV, TSV, cells copied from a spreadsheet, and columns set apart by spaces.
import Papa from 'papaparse';
import { checkLimit, LIMITS } from '../../problem/limits.ts';
import { compareTuples } from '../../basics/tuples/combinations.ts';
import { DIGITS, guessVocabulary, isCell } from '../sheet/cells.ts';
import { unguardLabel } from '../sheet/labels.ts';
import { addRow, numberedLines, SPARE_LINES, type Sheet, type SheetRow } from '../sheet/sheet.ts';
import { splitAtSpaces, unquote } from './printout.ts';
import { withStraysQuoted } from './strayQuotes.ts';

export const SPACES = ' ';
const SEPARATORS = [',', ';', '\t', '|', SPACES];
const SAMPLE = { rows: 30, characters: 2 ** 19 };

/** Papa Parse leaves the quotes on a field that has a space before them. */
const tidy = (field: string): string =>
  field.startsWith(' ') ? unquote(field.trim()).trim() : field.trim();

export function sampleRows(text: string, separator: string): string[][] {
  const sample = text.slice(0, SAMPLE.characters);
  if (separator === SPACES) {
    const rows = sample.split('\n', SAMPLE.rows).map(splitAtSpaces);
    return rows.filter((fields) => fields.length);
  }
  const config = {
    delimiter: separator,
    newline: '\n' as const,
    preview: SAMPLE.rows,
    skipEmptyLines: true,
  };
  return Papa.parse<string[]>(withStraysQuoted(sample, separator), config).data.map((fields) =>
    fields.map(tidy),
  );
}

/** The separator that uncovers the most cells. Papa Parse's own guess is misled by titles. */
export function guessSeparator(text: string): string {
  const ratings = SEPARATORS.map((separator) => {
    const rows = sampleRows(text, separator);
    const width = rows.at(-1)?.length ?? 0;
    const isEven = width > 1 && rows.every((fields) => fields.length === width);
    const inner = rows.slice(1).flatMap((fields) => fields.slice(1));
    // Split at spaces, 1s and blanks would look flawless too, and lose their blanks.
    const isOnesAndBlanks =
      separator !== SPACES &&
      inner.includes('') &&
      inner.some(DIGITS.read) &&
      inner.every((field) => !field || DIGITS.read(field));
    const isFlawless =
      isOnesAndBlanks ||
      (isEven && inner.length > 0 && inner.every((field) => isCell(field, DIGITS)));
    // Counting characters lets "1,0;0,0" split at its semicolon and not at its decimal commas.
    const { score } = guessVocabulary(rows.flat());
    const splitRows = rows.filter((fields) => fields.length > 1).length;
    // Spaces also occur inside labels, so they win only where nothing else splits the rows.
    const splits = separator === SPACES ? splitRows > 0 : splitRows > rows.length / 2;
    return {
      separator,
      rank: [Number(isFlawless), Number(splits), separator === SPACES ? 0 : score, Number(isEven)],
    };
  });
  return ratings.sort((one, other) => compareTuples(other.rank, one.rank))[0].separator;
}

function countOf(text: string, character: string, most: number): number {
  let total = 0;
  for (let at = 0; total <= most && (at = text.indexOf(character, at) + 1);) total++;
  return total;
}

/** Counts separators, so that a huge sheet is refused before any of it is held. */
export function checkFieldCount(text: string, separator: string): void {
  const slack = SPARE_LINES * LIMITS.values;
  if (text.length <= slack) return;
  const countFields = (line: string): number => {
    if (separator !== SPACES) return countOf(line, separator, slack);
    let total = 0;
    for (const word = /\S+/g; total <= slack && word.test(line);) total++;
    return total;
  };
  let fields = 0;
  for (const [, line] of numberedLines(text)) {
    const onLine = countFields(line);
    if (onLine > slack) checkLimit('values', onLine);
    checkLimit('cells', (fields += onLine) - slack);
  }
}

export function readDelimited(written: string, separator: string): Sheet {
  const text = withStraysQuoted(written, separator);
  const rows: SheetRow[] = [];
  let [line, cursor] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    // The fast mode would split the whole text into lines at once.
    fastMode: false,
    step: ({ data, meta }) => {
      const fields = data.map((field) => unguardLabel(tidy(field)));
      addRow(rows, line, fields);
      line += countOf(text.slice(cursor, meta.cursor), '\n', Infinity);
      cursor = meta.cursor;
    },
  });
  return { rows, noun: 'Line' };
}
