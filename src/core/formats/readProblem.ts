import { checkFileSize } from '../problem/limits.ts';
import type { Progress } from '../problem/progress.ts';
import { openArchive } from './archive/openArchive.ts';
import { decode } from './decode.ts';
import { refuseOtherBytes } from './otherFormats.ts';
import type { ReaderOptions, ReadOptions } from './readOptions.ts';
import { checkOptions, parseText, readingOf, readText, type Reading } from './readText.ts';
import { readSheet } from './sheet/readSheet.ts';
import { isZip } from './workbook/parts.ts';
import { readWorkbook } from './workbook/readWorkbook.ts';

export type { Reading };

/**
 * The one way in, for files, pasted text, links and saved work. It goes by content, never by a
 * file's name. Throws InputError, naming the place and the cause.
 */
export function readProblem(
  input: Uint8Array | string,
  given: ReadOptions = {},
  onProgress?: Progress,
): Reading {
  const options: ReaderOptions = { ...given, decode };
  if (typeof input === 'string') return readText(input, options, onProgress);
  checkFileSize(input.length);
  checkOptions(options);
  const bytes = openArchive(input);
  if (isZip(bytes)) return readingOf(readSheet(readWorkbook(bytes, options.sheet), options));
  refuseOtherBytes(bytes);
  const { text, encoding, warnings: doubts = [] } = decode(bytes, options.encoding);
  const { warnings = [], choices, ...parsed } = parseText(text, options, onProgress);
  return readingOf({
    ...parsed,
    warnings: [...doubts, ...warnings],
    choices: { ...choices, encoding },
  });
}
