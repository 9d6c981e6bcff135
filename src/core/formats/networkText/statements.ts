// A network as text, one statement a line:
//   var x, y: 1..5
//   before: x < y
//   matrix(x, y) 011/101/110
//   table(x, y, z) (1, 2, a) (2, 2, b)
//   allDifferent(x, y, z)
import { matrixFrom } from '../../basics/bits/bitMatrix.ts';
import { checkedConstraint, nearestWord } from '../../problem/formula/corrections.ts';
import { namesListed, variablesOf } from '../../problem/formula/declarations.ts';
import { QUOTED, unquoted } from '../../problem/formula/domain.ts';
import type { Unnamed } from '../../problem/formula/formulaConstraint.ts';
import {
  indexOfName,
  isPlainName,
  withoutSubscripts,
  withoutZeros,
} from '../../problem/formula/names.ts';
import type { Note } from '../../problem/formula/notes.ts';
import { outline } from '../../problem/formula/outline.ts';
import { parseFormula } from '../../problem/formula/parse.ts';
import { blanked, unquotedAny, unwrapped } from '../../problem/formula/pieces.ts';
import { relationOf } from '../../problem/formula/relationOf.ts';
import { ALL_DIFFERENT } from '../../problem/formula/terms.ts';
import { quote, refusal } from '../../problem/inputError.ts';
import { indicesOf } from '../../problem/labels.ts';
import { checkLimit, checkMatrixSize } from '../../problem/limits.ts';
import { namesOf, relationOfTuples, type Relation, type Variable } from '../../problem/problem.ts';
import { distinctTuples } from '../../basics/tuples/combinations.ts';
import { pairsOfPlaces } from '../../basics/tuples/table.ts';
import { plural } from '../../basics/wording/counts.ts';

const WORD = new RegExp(`${QUOTED}|[^\\s,()"]+`, 'g');
const LIST = `((?:${QUOTED}|[^()"])*)`;

const wordsIn = (text: string): string[] =>
  (text.match(WORD) ?? []).map((word) => (word.startsWith('"') ? unquoted(word) : word));

/** "x, y: 1..5". */
export const readDeclaration = (text: string): Variable[] =>
  variablesOf(outline(`var ${text}`).declarations, []);

function scopeOf(names: readonly string[], variables: readonly Variable[]): number[] {
  const scope = names.map((name) => {
    const index = indexOfName(name, variables);
    if (index >= 0) return index;
    const meant = nearestWord(name, namesOf(variables));
    throw refusal(
      'syntax',
      `There is no variable ${quote(name)}.${meant ? ` Did you mean ${quote(meant)}?` : ''}`,
    );
  });
  if (new Set(scope).size < scope.length) throw refusal('syntax', 'A variable is listed twice.');
  return scope;
}

/** The digits follow the current order of both variables. */
function matrixOf(body: string, scope: readonly Variable[]): Relation {
  if (scope.length !== 2) throw refusal('syntax', 'A matrix is on two variables.');
  const [height, width] = scope.map(({ order }) => order.length);
  checkMatrixSize(height, width);
  const rows = body.trim().split(/[\s/]+/);
  if (rows.length !== height || rows.some((row) => row.length !== width || /[^01]/.test(row))) {
    throw refusal(
      'syntax',
      `This matrix needs ${plural(height, 'row')} of ${plural(width, 'digit')}, each 0 or 1, parted by “/”.`,
    );
  }
  const [rowOf, columnOf] = scope.map(({ order }) => indicesOf(order));
  const isAllowed = (row: number, column: number): boolean =>
    rows[rowOf.get(row) ?? 0][columnOf.get(column) ?? 0] === '1';
  return { kind: 'matrix', matrix: matrixFrom(height, width, isAllowed) };
}

function tableOf(body: string, scope: readonly Variable[]): Relation {
  const identities = scope.map(({ labels }) => indicesOf(labels));
  const tuples = [...body.matchAll(new RegExp(`\\(${LIST}\\)|[^\\s,]+`, 'g'))].map(
    ([whole, inside]) => {
      const words = inside === undefined ? null : wordsIn(inside);
      if (words?.length !== scope.length)
        throw refusal(
          'syntax',
          `${quote(whole)} is not a tuple of ${plural(scope.length, 'value')} in brackets.`,
        );
      return words.map((word, place) => {
        const value =
          identities[place].get(word) ?? identities[place].get(withoutZeros(unquotedAny(word)));
        if (value === undefined)
          throw refusal('syntax', `${scope[place].name} has no value ${quote(word)}.`);
        return value;
      });
    },
  );
  checkLimit('tuples', tuples.length);
  const sizes = scope.map(({ labels }) => labels.length);
  return relationOfTuples(sizes, sizes.length === 2 ? tuples : distinctTuples(tuples));
}

function differentPairs(scope: readonly number[], variables: readonly Variable[]): Unnamed[] {
  checkLimit('constraints', (scope.length * (scope.length - 1)) / 2);
  let [values, cells] = [0, 0];
  for (const { labels } of scope.map((index) => variables[index])) {
    checkLimit('networkCells', (cells += values * labels.length));
    values += labels.length;
  }
  const differ = parseFormula('a != b');
  return pairsOfPlaces(scope.length).map((places) => {
    const pair = places.map((place) => scope[place]);
    const [one, other] = pair.map((index) => variables[index]);
    const relation = relationOf(differ, [
      { ...one, name: 'a' },
      { ...other, name: 'b' },
    ]);
    const names = [one.name, other.name];
    const formula = names.every(isPlainName) ? names.join(' != ') : undefined;
    return { source: 'allDifferent', decomposed: true, scope: pair, relation, formula };
  });
}

const TABLE = new RegExp(`^\\s*(matrix|table)\\s*\\(${LIST}\\)(.*)$`, 'is');
/** "R(x, y) = {(1, 2)}", and the pair "⟨(x, y), {(1, 2)}⟩" of a scope and a relation. */
const RELATION =
  /^\s*(?:[\p{L}\d_]+\s*\(([^()]*)\)\s*[=:]|[⟨<]\s*\(([^()]*)\)\s*,)\s*[{[](.*)[}\]]\s*[⟩>]?\s*$/su;
/** "R_xy = {(1, 2)}" and "R12 = {(1, 2)}". */
const INDEXED = /^\s*[RC]_?([\p{L}\d_₀-₉]+)\s*=\s*[{[]\s*(\(.*)[}\]]\s*$/su;
/** "⟨(x, y), x ≠ y⟩". */
const SCOPE_FIRST = /^(\s*[⟨<]\s*\([^()]*\)\s*,)(.*)[⟩>]\s*$/s;
const DIFFERENT = new RegExp(
  `^\\s*(?:(?:${ALL_DIFFERENT.source})\\b\\s*:?(.*)|(.*?)\\s(?:are\\s+|must be\\s+)?(?:all\\s+|pairwise\\s+)?(?:${ALL_DIFFERENT.source})\\s*)$`,
  'is',
);

/** "R_xy = …" as "R(x, y) = …". A number stands for the variable whose name ends in it. */
function withScope(text: string, variables: readonly Variable[]): string {
  const [, indices, tuples] = INDEXED.exec(text) ?? [];
  if (!indices) return text;
  const names = (indices.includes('_') ? indices.split('_') : [...withoutSubscripts(indices)]).map(
    (index) => {
      const numbered = namesOf(variables).filter(
        (name) => /\d+$/.exec(withoutSubscripts(name))?.[0] === index,
      );
      return numbered.length === 1 ? numbered[0] : index;
    },
  );
  return `R(${names.join(', ')}) = {${tuples}}`;
}

/** The names that allDifferent lists; null if the text is anything else, such as a longer formula. */
function differentNames(text: string, variables: readonly Variable[]): string[] | null {
  const [, after, before] = (ALL_DIFFERENT.test(text) && DIFFERENT.exec(text)) || [];
  const list = after ?? before;
  if (list === undefined || (after !== undefined && !/[,(]/.test(list))) return null;
  const names = namesListed(unwrapped(unwrapped({ text: list, offset: 0 })).text);
  if (names.every((name) => indexOfName(name, variables) >= 0)) return names;
  const isFormula = /[-+*/=<>≠≤≥|()]/.test(
    list.replace(new RegExp(QUOTED, 'g'), '').replace(/^\s*\(|\)\s*$/g, ''),
  );
  return isFormula || names.some((name) => /^\d+$/.test(name) && !list.includes('"'))
    ? null
    : names;
}

/**
 * One statement without its name, as `plainNotation` gives it. Only allDifferent gives several
 * constraints. The spans of a refusal and of what is added to `notes` are within the text.
 */
export function readStatement(
  text: string,
  variables: readonly Variable[],
  notes: Note[] = [],
): Unnamed[] {
  const [, keyword, list, body] = TABLE.exec(text) ?? [];
  const [, named, paired, tuples] = keyword
    ? []
    : (RELATION.exec(withScope(text, variables)) ?? []);
  if (keyword || tuples !== undefined) {
    const scope = scopeOf(wordsIn(list ?? named ?? paired), variables);
    const members = scope.map((index) => variables[index]);
    const source = keyword?.toLowerCase() ?? 'table';
    const relation =
      source === 'matrix' ? matrixOf(body, members) : tableOf(body ?? tuples, members);
    return [{ source, scope, relation }];
  }
  const different = differentNames(text, variables);
  if (different) {
    if (different.length < 2) throw refusal('syntax', 'allDifferent takes two variables or more.');
    return differentPairs(scopeOf(different, variables), variables);
  }
  const formula = text.replace(
    SCOPE_FIRST,
    (_, scope: string, rest: string) => blanked(scope) + rest,
  );
  return [checkedConstraint(formula, variables, notes)];
}
