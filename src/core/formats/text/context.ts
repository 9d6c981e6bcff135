// Burmeister's .cxt format of formal concept analysis: "B", a name, two counts, the labels, the rows.
import { matrixFrom } from '../../basics/bits/bitMatrix.ts';
import { quote, refusal } from '../../problem/inputError.ts';
import { distinctLabels } from '../../problem/labels.ts';
import { checkMatrixSize } from '../../problem/limits.ts';
import { matrixProblem } from '../../problem/problem.ts';
import { plural } from '../../basics/wording/counts.ts';
import type { Parsed } from '../readOptions.ts';
import { numberedLines } from '../sheet/sheet.ts';

const OPENING = /^\s*B *\n(?:([^\n]*)\n)?\s*?(\d+) *\n(\d+) *\n/;

/** A column of 0s and 1s under the label "B" starts in the same way. */
export const looksLikeContext = (text: string): boolean =>
  OPENING.test(text.slice(0, 1000)) &&
  (/^\s*B *\n *\n/.test(text) || /[^\d\s]/.test(text.slice(0, 2 ** 20).replace('B', '')));

export function readContext(text: string): Parsed {
  const [opening = '', title, ...sizes] = OPENING.exec(text.slice(0, 1000)) ?? [];
  const [height, width] = sizes.map(Number);
  if (!height || !width) throw refusal('syntax', 'The .cxt file is empty.');
  checkMatrixSize(height, width);
  const skipped = opening.split('\n').length - 1;
  const expected = 2 * height + width;
  const lines: { line: number; content: string }[] = [];
  for (const [line, content] of numberedLines(text))
    if (
      line > skipped &&
      content.trim() &&
      lines.push({ line, content: content.trim() }) > expected
    )
      break;
  if (lines.length !== expected) {
    const line = lines.at(-1)?.line ?? skipped;
    throw refusal(
      'syntax',
      `Line ${line}: a .cxt file of ${height} × ${width} has ${height + width} labels and then ${plural(height, 'row')}, but this one ${lines.length < expected ? 'ends here' : 'goes on'}.`,
      { line },
    );
  }
  const rows = lines.splice(height + width);
  const misfit = rows.find(({ content }) => content.length !== width || /[^xX.]/.test(content));
  if (misfit)
    throw refusal(
      'syntax',
      `Line ${misfit.line}: ${quote(misfit.content)} is not a .cxt row of ${width} crosses and dots.`,
      { line: misfit.line },
    );
  const labels = lines.map(({ content }) => content);
  return {
    problem: matrixProblem(
      matrixFrom(height, width, (row, column) => rows[row].content[column] !== '.'),
      [distinctLabels(labels.slice(0, height)), distinctLabels(labels.slice(height))],
    ),
    ...(title?.trim() && { title: title.trim() }),
    remarks: ['a formal context (.cxt)'],
  };
}
