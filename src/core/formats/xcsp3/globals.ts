// The global constraints that are read, as the expressions of their pairs.
import { quote, refusal } from '../../problem/inputError.ts';
import { checkLimit } from '../../problem/limits.ts';
import { pairsOfPlaces } from '../../basics/tuples/table.ts';
import { itemsOf, rowsOf, valuesOf } from './lists.ts';
import type { Declarations } from './variables.ts';
import { childOf, xmlError, type Element } from './xml.ts';

/** The items of the child with this name. A list may also be the element's own text. */
function itemsIn(element: Element, name: string, declared: Declarations): string[] {
  const [child, second] = element.children.filter((other) => other.name === name);
  if (second) throw refusal('unsupported', 'It is on several lists.');
  if (name === 'list') return itemsOf(child ?? element, declared);
  return child ? valuesOf(child, declared) : [];
}

function linesOf(element: Element, matrix: Element, declared: Declarations): string[][] {
  if (element.children.some((child) => child !== matrix && child.name !== 'except'))
    throw refusal('unsupported', 'It is on several lists.');
  const rows = rowsOf(matrix, declared);
  const columns = (rows[0] ?? []).map((_, column) => rows.map((row) => row[column]));
  return [...rows, ...columns].map((line) => line.filter(Boolean));
}

function allDifferent(element: Element, declared: Declarations): string[] {
  const matrix = childOf(element, 'matrix');
  const lines = matrix ? linesOf(element, matrix, declared) : [itemsIn(element, 'list', declared)];
  if (childOf(element, 'except')?.text.includes('('))
    throw refusal('unsupported', 'Its exceptions are tuples.');
  const exceptions = itemsIn(element, 'except', declared);
  const pairs = lines.reduce((sum, { length }) => sum + (length * (length - 1)) / 2, 0);
  checkLimit('constraints', pairs);
  return lines.flatMap((items) =>
    pairsOfPlaces(items.length).map(([one, other]) => {
      const differ = `ne(${items[one]},${items[other]})`;
      return exceptions.length ? `or(${differ},in(${items[one]},set(${exceptions})))` : differ;
    }),
  );
}

function allEqual(element: Element, declared: Declarations): string[] {
  if (childOf(element, 'except')) throw refusal('unsupported', 'It has exceptions.');
  return itemsIn(element, 'list', declared).flatMap((item, index, items) =>
    index ? [`eq(${items[index - 1]},${item})`] : [],
  );
}

const CASES: Record<string, string | undefined> = {
  increasing: 'le',
  strictlyIncreasing: 'lt',
  decreasing: 'ge',
  strictlyDecreasing: 'gt',
};

function ordered(element: Element, declared: Declarations): string[] {
  const operator =
    childOf(element, 'operator')?.text.trim() ?? CASES[element.attributes.case ?? ''] ?? '';
  if (!/^[lg][te]$/.test(operator))
    throw xmlError(element, `${quote(operator)} is not one of the operators lt, le, ge and gt.`);
  const [items, lengths] = ['list', 'lengths'].map((name) => itemsIn(element, name, declared));
  if (lengths.length && lengths.length !== items.length - 1)
    throw xmlError(element, 'there must be one length fewer than variables.');
  const shifted = items.map((item, index) =>
    lengths[index] ? `add(${item},${lengths[index]})` : item,
  );
  return items.slice(1).map((item, index) => `${operator}(${shifted[index]},${item})`);
}

function instantiation(element: Element, declared: Declarations): string[] {
  const [items, values] = ['list', 'values'].map((name) => itemsIn(element, name, declared));
  if (items.length !== values.length)
    throw xmlError(element, `there are ${items.length} variables but ${values.length} values.`);
  return items.flatMap((item, index) =>
    values[index] === '*' ? [] : [`eq(${item},${values[index]})`],
  );
}

export const GLOBALS = new Map(Object.entries({ allDifferent, allEqual, ordered, instantiation }));
