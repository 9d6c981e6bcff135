// A spreadsheet copies a label such as `"Oak" table` as it is, where CSV would quote it.
import { isAnyCell } from '../sheet/cells.ts';

/** The text with every field in quotes whose first quote is part of its label. */
export function withStraysQuoted(text: string, separator: string): string {
  if (!text.includes('"')) return text;
  const mark = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const opening = new RegExp(`(?<=^|${mark})"(?:([^"]*(?:""[^"]*)*)" *(?=${mark}|$))?`, 'gm');
  const literal = new RegExp(`[^${mark}\\n]*`, 'y');
  const lines = text.slice(0, 2 ** 16).split('\n', 20);
  const widths = lines.filter(Boolean).map((line) => line.split(separator).length);
  // Two stray quotes can pass for a pair. What stands between them is then a stretch of the table.
  const holdsTable = (inside: string): boolean => {
    const [line, next] = inside.split('\n', 2);
    if (separator === '\t')
      return inside.includes('\t') && (next !== undefined || new Set(widths).size === 1);
    const cells = next === undefined ? [] : line.split(separator).slice(1);
    const isRow = cells.length + 1 === widths.at(-1) && cells.some(Boolean);
    return isRow && cells.every((field) => !field || isAnyCell(field.trim()));
  };
  let [mended, done] = ['', 0];
  for (let found; (found = opening.exec(text));) {
    if (found[1] !== undefined && !holdsTable(found[1])) continue;
    literal.lastIndex = found.index;
    const label = literal.exec(text)?.[0] ?? '';
    mended += `${text.slice(done, found.index)}"${label.replaceAll('"', '""')}"`;
    done = opening.lastIndex = literal.lastIndex;
  }
  return mended + text.slice(done);
}
