// Lists and matrices of variables, values and expressions, with their compact forms written out.
import { quote, refusal } from '../../problem/inputError.ts';
import { range } from '../../basics/numbers.ts';
import { intervalOf } from './domains.ts';
import type { Declarations } from './variables.ts';
import { wordsOf, xmlError, type Element } from './xml.ts';

const MOST_ITEMS = 2 ** 20;

function checkLength(length: number): void {
  if (!(length <= MOST_ITEMS))
    throw refusal('limit', 'Too many items: the limit is 2²⁰ for one list.');
}

/** What "0x3" or "*x2" stands for; null for any other word. */
export function repeated(word: string): string[] | null {
  const [, value, times] = /^([+-]?\d+|\*)x(\d+)$/.exec(word) ?? [];
  if (value === undefined) return null;
  checkLength(Number(times));
  return Array<string>(Number(times)).fill(value);
}

/** Splits at spaces and commas outside brackets, so that an expression is one word. */
function outerWords(text: string, element: Element): string[] {
  const words = [''];
  let depth = 0;
  for (const [token] of text.replace(/\s+\(/g, '(').matchAll(/[(),]|\s+|[^(),\s]+/g)) {
    if (token === '(') depth++;
    if (token === ')' && !depth--) break;
    if (!depth && /^[\s,]/.test(token)) words.push('');
    else words[words.length - 1] += token;
    if (token === ')' && !depth) words.push('');
  }
  if (depth) throw xmlError(element, 'the brackets of this list do not match.');
  return words.filter(Boolean);
}

function writtenOut(words: readonly string[], itemsFor: (word: string) => string[]): string[] {
  let length = 0;
  return words.flatMap((word) => {
    const items = itemsFor(word);
    checkLength((length += items.length));
    return items;
  });
}

/** A word that is no variable, value or expression is refused, even where nothing would use it. */
function itemsFor(word: string, element: Element, declared: Declarations): string[] {
  const items = declared.namesOf(word, element);
  if (items) return items;
  if (
    declared.symbols.has(word) ||
    /^([+-]?(\d|infinity)[\w./+-]*(?<!x\d+)|\*|true|false|\w+\([^]*\))$/.test(word)
  )
    return [word];
  const values = repeated(word);
  if (!values) throw xmlError(element, `${quote(word)} is not a declared variable or value.`);
  return values;
}

/** The items of an element's text. Undefined cells of an array are passed over. */
export function itemsOf(element: Element, declared: Declarations): string[] {
  const plain = wordsOf(element.text);
  // Nearly every list only names variables, one by one.
  if (plain.every((word) => declared.indices.has(word))) return plain;
  const words = /[(),]/.test(element.text) ? outerWords(element.text, element) : plain;
  return writtenOut(words, (word) => itemsFor(word, element, declared));
}

/** The same for a list of values, where "1..3" stands for three. */
export const valuesOf = (element: Element, declared: Declarations): string[] =>
  writtenOut(itemsOf(element, declared), (item) => {
    const interval = item.includes('..') && intervalOf(item);
    if (!interval) return [item];
    const length = interval[1] - interval[0] + 1;
    if (length < 1) throw xmlError(element, `${quote(item)} runs backwards.`);
    checkLength(length);
    return range(length).map((step) => String(interval[0] + step));
  });

/** The rows of "x[][]", or of "(a,b)(x[1][])". An undefined cell keeps its place, as an empty string. */
export function rowsOf(matrix: Element, declared: Declarations): string[][] {
  const words = outerWords(matrix.text, matrix);
  if (words.length === 1 && !words[0].startsWith('(')) return declared.matrixOf(words[0], matrix);
  const rows = words.map((row) => {
    if (!row.startsWith('('))
      throw xmlError(matrix, `${quote(row)} is not a row of a matrix, which stands in brackets.`);
    return writtenOut(outerWords(row.slice(1, -1), matrix), (word) =>
      /^\w+(\[[\d.]*\])+$/.test(word)
        ? declared.placesOf(word, matrix)
        : itemsFor(word, matrix, declared),
    );
  });
  if (!rows.length || rows.some(({ length }) => length !== rows[0].length))
    throw xmlError(matrix, 'a matrix needs rows of one length.');
  return rows;
}
