// Reads what is text already. It needs no detector of encodings, and no reader of archives.
import { quote, refusal } from '../problem/inputError.ts';
import { checkFileSize } from '../problem/limits.ts';
import { describeSize } from '../problem/problem.ts';
import type { Progress } from '../problem/progress.ts';
import { formatCount } from '../basics/wording/counts.ts';
import type { Document } from './document/document.ts';
import { refuseOtherText, unrecognised } from './otherFormats.ts';
import { tidyText } from './tidyText.ts';
import { READERS, readTable } from './readers.ts';
import type { Parsed, ReadOptions, Suggestion } from './readOptions.ts';
import { looksLikeMatrixMarket } from './text/matrixMarket.ts';
import { isPlainlySheet } from './text/textSheet.ts';

export interface Reading extends Document {
  /** How the input was understood, for people: "18 × 14, first row and column are labels". */
  readonly description: string;
  /** Guesses that the reader could not confirm, as sentences. */
  readonly warnings: readonly string[];
  /** Other inputs that were probably meant. */
  readonly suggestions?: readonly Suggestion[];
  /** The options that applied to this input, as given or as guessed. */
  readonly choices: ReadOptions;
}

/** Whoever gives one of these says that a text is a table. */
const TABLE_OPTIONS = ['shape', 'header', 'labelColumns', 'separator', 'totals'] as const;

/** The text is as `tidyText` gives it. */
export function parseText(written: string, options: ReadOptions, onProgress?: Progress): Parsed {
  // Markdown fences become empty lines, so that line numbers stay true.
  const text = /^\s*```\w*\n/.test(written) ? written.replace(/^[ \t]*```.*$/gm, '') : written;
  const saysTable =
    TABLE_OPTIONS.some((key) => options[key] !== undefined) ||
    (options.nonzero && !looksLikeMatrixMarket(text));
  if (saysTable || isPlainlySheet(text)) return readTable(text, options);
  refuseOtherText(text);
  const reader = READERS.find(({ recognises }) => recognises(text));
  if (!reader) throw unrecognised(text);
  return reader.read(text, options, onProgress);
}

export function checkOptions({
  labelColumns = 0,
  separator = ',',
  shape = 'matrix',
}: ReadOptions): void {
  if (!Number.isInteger(labelColumns) || labelColumns < 0)
    throw refusal('option', 'The number of label columns must be 0 or more.');
  if (!/^[^"\r\n]$/.test(separator))
    throw refusal('option', `${quote(separator)} cannot be a separator: give one character.`);
  if (shape !== 'matrix' && shape !== 'pairs')
    throw refusal('option', 'The shape must be matrix or pairs.');
}

export function readingOf({ remarks, warnings = [], choices = {}, ...document }: Parsed): Reading {
  const skipped = document.problem.skipped?.reduce((total, { count }) => total + count, 0);
  const notRead = skipped ? [`${formatCount(skipped)} skipped`] : [];
  const description = [describeSize(document.problem), ...remarks, ...notRead].join(', ');
  return { ...document, description, warnings, choices };
}

/** `readProblem` for pasted text, links and saved work. */
export function readText(text: string, options: ReadOptions = {}, onProgress?: Progress): Reading {
  checkFileSize(text.length);
  checkOptions(options);
  return readingOf(parseText(tidyText(text), options, onProgress));
}
