// Values of a problem as an author names them: "x=a,c; y=1..4".
import { quote, refusal } from './inputError.ts';
import { asInteger } from './labels.ts';
import { namesOf, type Problem, type Variable } from './problem.ts';

/** For each variable some values, by identity and ascending. */
export type ValueLists = readonly (readonly number[])[];

interface Word {
  readonly text: string;
  readonly isQuoted: boolean;
}

const BARE = String.raw`[^\s,;=∈'"{}()]`;
const WORD = new RegExp(
  String.raw`'((?:[^']|'')*)'|"([^"]*)"|[=∈]|${BARE}[^\s,;=∈{}()]*|['"]`,
  'g',
);
const MOST_NAMED = 8;

function wordsIn(text: string): Word[] {
  return [...text.matchAll(WORD)].map(([whole, single, double]) => {
    if (/^['"]$/.test(whole)) throw refusal('syntax', `A quote is not closed in ${quote(text)}.`);
    const quoted = single?.replaceAll("''", "'") ?? double;
    return { text: quoted ?? whole, isQuoted: quoted !== undefined };
  });
}

export const writeWord = (word: string): string =>
  new RegExp(`^${BARE}+$`).test(word) && word !== 'in' ? word : `'${word.replaceAll("'", "''")}'`;

export const someOf = (names: readonly string[]): string =>
  names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? ', …' : '');

/** The index of the variable or the constraint of this name. */
export function indexNamed(
  things: readonly { name: string }[],
  name: string,
  noun: string,
): number {
  const index = things.findIndex((thing) => thing.name === name);
  if (index >= 0) return index;
  throw refusal(
    'option',
    `There is no ${noun} ${quote(name)}. The block has ${someOf(namesOf(things))}.`,
  );
}

/** A label, or else a range of whole numbers or of single letters. */
function valuesNamed({ name, labels }: Variable, { text, isQuoted }: Word): number[] {
  if (labels.includes(text)) return [labels.indexOf(text)];
  const ends = isQuoted ? [] : text.split('..');
  const rankOf = (label: string): number =>
    (ends.every((end) => asInteger(end) !== null)
      ? asInteger(label)
      : /^\p{L}$/u.test(label)
        ? label.codePointAt(0)
        : null) ?? NaN;
  const [from, to] = ends.length === 2 ? ends.map(rankOf) : [NaN, NaN];
  const found = labels.flatMap((label, value) =>
    rankOf(label) >= from && rankOf(label) <= to ? value : [],
  );
  if (found.length) return found;
  throw refusal(
    'option',
    `${name} has no value ${quote(text)}. Its values are ${someOf(labels.map(writeWord))}.`,
  );
}

/** Null for each variable that the text does not name. */
export function readValues({ variables }: Problem, text: string): (number[] | null)[] {
  const words = wordsIn(text);
  const isSign = (word?: Word): boolean =>
    Boolean(word && !word.isQuoted && /^(?:=|∈|in)$/.test(word.text));
  const lists = variables.map((): Set<number> | null => null);
  let variable = -1;
  for (let at = 0; at < words.length; at++) {
    if (isSign(words[at + 1])) {
      variable = indexNamed(variables, words[at++].text, 'variable');
      lists[variable] ??= new Set();
    } else if (variable < 0 || isSign(words[at])) {
      const [{ name, labels }] = variables;
      throw refusal(
        'syntax',
        `Name the variable before its values, as in “${writeWord(name)}=${writeWord(labels[0])}”.`,
      );
    } else
      for (const value of valuesNamed(variables[variable], words[at])) lists[variable]?.add(value);
  }
  return lists.map((list) => list && [...list].sort((one, other) => one - other));
}

/** The inverse of `readValues`, with each variable's values in its order. */
export const writeValues = (
  { variables }: Problem,
  lists: readonly (readonly number[] | null)[],
): string =>
  variables
    .flatMap(({ name, labels, order }, variable) => {
      const list = lists[variable] && new Set(lists[variable]);
      const words = order.flatMap((value) => (list?.has(value) ? writeWord(labels[value]) : []));
      return list ? `${writeWord(name)}=${words.join()}` : [];
    })
    .join('; ');

/** The labels in a text such as "(a,4) (c,1)", in a row. */
export const labelsIn = (text: string): string[] => wordsIn(text).map((word) => word.text);
