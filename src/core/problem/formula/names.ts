import type { Variable } from '../problem.ts';
import { isKeyword, NAME } from './tokens.ts';

export type Declared = Pick<Variable, 'name' | 'labels'>;

const WHOLE_NAME = new RegExp(`^${NAME.source}$`, 'u');

export const isPlainName = (name: string): boolean => WHOLE_NAME.test(name) && !isKeyword(name);

/** "2.0" is "2". */
export const withoutZeros = (label: string): string => label.replace(/^(-?\d+)\.0+$/, '$1');

/** The same for x₁, x_1, x[1] and x1. */
export const withoutSubscripts = (name: string): string =>
  name.normalize('NFKC').replace(/[_[\]{}]/g, '');

/** The words of a text in one spelling, so that a variable is known even where it is mistyped. */
export const wordsIn = (text: string): string[] =>
  withoutSubscripts(text)
    .toLowerCase()
    .match(/\p{L}[\p{L}\d]*/gu) ?? [];

/** A subscript may be spelt in another way, if that leaves one variable and names no value. */
export function indexOfName(name: string, variables: readonly Declared[]): number {
  const exact = variables.findIndex((variable) => variable.name === name);
  if (exact >= 0 || variables.some(({ labels }) => labels.includes(name))) return exact;
  const wanted = withoutSubscripts(name);
  const alike = variables.filter((variable) => withoutSubscripts(variable.name) === wanted);
  return alike.length === 1 ? variables.indexOf(alike[0]) : -1;
}
