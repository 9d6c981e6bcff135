import type { Pair } from '../../basics/grid/axes.ts';
import { isNumber } from './sheet.ts';

/** A spreadsheet would run a field that starts like this, unless an apostrophe comes first. */
const FORMULA_START = /^'*[=+\-@]/;

export const guardLabel = (label: string): string =>
  FORMULA_START.test(label) && !/^-\d+(\.\d+)?$/.test(label) ? `'${label}` : label;

export const unguardLabel = (field: string): string =>
  field.startsWith("'") && FORMULA_START.test(field) ? field.slice(1) : field;

/** Two fields as the variables' names, if they will do. */
export function namesFrom(fields: readonly string[]): Pair<string> | undefined {
  const [rows, columns] = fields.map((field) => field.trim());
  return fields.length === 2 && rows && columns && rows !== columns ? [rows, columns] : undefined;
}

const MISSING = /^(n\/?a|nan|null|none|\?|-|#.+[!?]|#n\/a)$/i;

/** Neither blank, nor a number, nor a mark for a missing value. */
export const isName = (field: string): boolean =>
  field !== '' && !isNumber(field) && !MISSING.test(field);

/** Such as "a", "12" or "v3", of which no title is made. */
export const isShortLabel = (field: string): boolean => /^.$|^\D{0,4}\d+$/u.test(field);

/** Whether the first word has a capital and the later ones have none, as in "Room plan". */
export const isSentence = (words: string): boolean =>
  /^\p{Lu}\p{Ll}+ (?=\P{Lu}*$).*\p{Ll}{3}/u.test(words);

/** Whether words are plainly a title rather than labels. */
export const isProse = (words: string): boolean =>
  /:\s*$|^\s*((the|my|our)\s|an? \w{4})|\s(of|the|for|by|with|between|and|versus|vs\.?)\s|\smatrix\s*$|^\s*(matrix|table|example|exercise|figure) \d/i.test(
    words,
  ) ||
  (/^\p{Lu}\p{Ll}/u.test(words) &&
    /\s(in|on|at|to|per) (\w{4}|[A-Z\d])|\b(matrix|constraints?|relation)\b/.test(words));
