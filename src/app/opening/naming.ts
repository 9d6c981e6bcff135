import {
  describeSize,
  isLoneMatrix,
  orderedLabels,
  type Problem,
  type Variable,
} from '../../core/problem/problem.ts';
import { plural } from '../../core/basics/wording/counts.ts';

const MOST = { listed: 3, characters: 60, wordCharacters: 16 };

function shorten(text: string, most: number): string {
  const characters = [
    ...text
      .slice(0, 4 * most)
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  return characters.length > most
    ? `${characters.slice(0, most - 1).join('')}…`
    : characters.join('');
}

const series = (words: readonly string[]): string =>
  words
    .slice(0, MOST.listed)
    .map((word) => shorten(word, MOST.wordCharacters))
    .join(', ') + (words.length > MOST.listed ? '…' : '');

const isNumbered = ({ labels }: Variable): boolean =>
  labels.every((label, value) => label === String(value + 1));

/** A title for a work that has none: its formula, its variables, its labels or its size. */
export function titleFor(problem: Problem): string {
  const { variables, constraints } = problem;
  const [only] = constraints.length === 1 ? constraints : [];
  if (only?.formula) return shorten(only.formula, MOST.characters);
  const names = series(variables.map(({ name }) => name));
  if (!isLoneMatrix(problem))
    return only?.relation.kind === 'table' && only.scope.length > 2
      ? `Table on ${names}`
      : `${plural(constraints.length, 'constraint')}${names && ` on ${names}`}`;
  const axes = only.scope.map((variable) => variables[variable]);
  if (names !== 'x, y') return axes.map(({ name }) => series([name])).join(' × ');
  if (axes.every(isNumbered)) return `${describeSize(problem)} matrix`;
  return axes.map((axis) => series(orderedLabels(axis))).join(' × ');
}
