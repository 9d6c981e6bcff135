// Values and domains as text.
import { asInteger } from '../labels.ts';
import type { Declared } from './names.ts';

/** A name or a value in double quotes, with escapes as in JSON. */
export const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;

export function unquoted(text: string): string {
  try {
    return String(JSON.parse(text)).trim();
  } catch {
    return text.slice(1, -1).trim();
  }
}

export const writeValue = (label: string): string =>
  /^-?[\p{L}\d_]+$/u.test(label) ? label : JSON.stringify(label);

/** With runs of whole numbers as ranges. */
export function writeValues(labels: readonly string[]): string {
  const items: string[] = [];
  for (let start = 0, end = 0; start < labels.length; start = ++end) {
    const first = asInteger(labels[start]);
    while (first !== null && asInteger(labels[end + 1] ?? '') === first + end + 1 - start) end++;
    items.push(end > start ? `${labels[start]}..${labels[end]}` : writeValue(labels[start]));
  }
  return items.join(', ');
}

/** The inverse of `parseDomain`. */
export const writeDomain = ({ name, labels }: Declared): string =>
  `${name}: ${writeValues(labels)}`;
