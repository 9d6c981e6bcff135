import { blankRows, type BitMatrix } from '../../basics/bits/bitMatrix.ts';
import { add, type BitSet } from '../../basics/bits/bitSet.ts';
import { checkMatrixSize } from '../../problem/limits.ts';
import { DIGITS, guessVocabulary, withBlanks, type Vocabulary } from './cells.ts';

export interface BareCells {
  readonly cells: BitMatrix;
  readonly vocabulary: Vocabulary;
}

const SAMPLE = 50;
const ONE = 49;

/** Reads a line of lone digits without splitting it, which is what keeps a large block quick. */
function readDigits(line: string, separator: string, width: number, into: BitSet): boolean {
  if (line.length !== 2 * width - 1) return false;
  const between = separator.charCodeAt(0);
  for (let column = 0; column < width; column++) {
    const code = line.charCodeAt(2 * column);
    if ((code | 1) !== ONE || (column && line.charCodeAt(2 * column - 1) !== between)) return false;
    if (code === ONE) add(into, column);
  }
  return true;
}

/** Reads a rectangle in which every field is a cell. Anything else, such as a label, gives null. */
export function readBareCells(text: string): BareCells | null {
  // Tabs stay, since one at either end stands beside a blank cell.
  const lines = text.split('\n').map((line) => (line.endsWith('\r') ? line.slice(0, -1) : line));
  if (lines.at(-1) === '') lines.pop();
  if (!text.trim()) return null;
  const separator = ['\t', ';', ','].find((mark) => lines[0].includes(mark)) ?? ' ';
  const fieldsOf = (line: string): string[] =>
    separator === ' '
      ? line.trim().split(/^\s*[01]+\s*$/.test(line) ? '' : / +/)
      : line.split(separator).map((field) => field.trim());
  const sample = lines
    .slice(0, SAMPLE)
    .filter(Boolean)
    .flatMap((line) => fieldsOf(line).slice(0, SAMPLE));
  const guess = guessVocabulary(sample).vocabulary;
  // Beside a 0, a blank is the corner of a labelled sheet, or a cell that nobody filled in.
  const vocabulary = sample.includes('') && !guess.blankIsZero ? withBlanks(guess) : guess;
  const isCell = (field: string): boolean => vocabulary.read(field) !== undefined;
  if (!sample.every(isCell)) return null;
  const width = fieldsOf(lines[0]).length;
  // Only in a single column can an empty line be a cell.
  while (lines.at(-1) === '' && (width > 1 || !vocabulary.blankIsZero)) lines.pop();
  checkMatrixSize(lines.length, width);
  const rows = blankRows(lines.length, width);
  for (const [row, line] of lines.entries()) {
    if (vocabulary === DIGITS && readDigits(line, separator, width, rows[row])) continue;
    const fields = fieldsOf(line);
    if (fields.length !== width || !fields.every(isCell)) return null;
    rows[row].fill(0);
    fields.forEach((field, column) => vocabulary.read(field) && add(rows[row], column));
  }
  return { cells: { width, rows }, vocabulary };
}
