// The ways to give variables their values: "x, y: 1..4", "x ∈ {1, 2}", "D(x) = …", "1 ≤ x ≤ 4".
import { remembered } from '../../basics/remembered.ts';
import { InputError, quote, refusal } from '../inputError.ts';
import { firstRepeat } from '../labels.ts';
import { checkLimit } from '../limits.ts';
import { newVariable, type Variable } from '../problem.ts';
import { range } from '../../basics/numbers.ts';
import { withoutSubscripts, type Declared } from './names.ts';
import { formulaError } from './expression.ts';
import { noteOn, within, type Note } from './notes.ts';
import {
  ANY_QUOTED,
  cut,
  hideQuoted,
  spanOf,
  splitAt,
  unquotedAny,
  unwrapped,
  type Piece,
} from './pieces.ts';
import { plainNotation } from './plainNotation.ts';
import { readRuns } from './readDomain.ts';
import { labelsOf, loneValue, runBetween, sizeOf, type Run } from './runs.ts';
import { isKeyword, NAME } from './tokens.ts';

export interface Declaration {
  /** None stands for every listed variable that has no domain of its own. */
  readonly names: readonly string[];
  /** "D" is for "D(x) =" and its like, and "≤" for bounds. */
  readonly sign: ':' | '∈' | 'in' | '=' | 'D' | '≤';
  readonly domain: Piece;
}

const WORD = new RegExp(String.raw`${ANY_QUOTED}|\.{2,}|[…⋯]|(?:[^\s,"….]|\.(?!\.))+`, 'gu');

/** "x, y and z", or "x1, ..., x4". Dots that lead nowhere, as in "x1, ..., xn", give an empty name. */
export function namesListed(text: string): string[] {
  const words = (text.match(WORD) ?? []).filter(
    (word, index, all) => word !== 'and' || index === 0 || index === all.length - 1,
  );
  let count = 0;
  return words.flatMap((word, index) => {
    if (!/^(\.\.+|[…⋯])$/.test(word)) return unquotedAny(word);
    const [from = '', to = ''] = [words[index - 1], words[index + 1]];
    try {
      const { size, labelAt } = runBetween(from, to, [0, 0], words[index - 2]);
      checkLimit('variables', (count += size));
      return range(size).slice(1, -1).map(labelAt);
    } catch (error) {
      if (!(error instanceof InputError) || error.kind === 'limit') throw error;
      return '';
    }
  });
}

const ONE = String.raw`(?:${NAME.source}|"_*")`;
const NAMES = String.raw`${ONE}(?:(?:\s*,\s*|\s+and\s+|[\s,]*(?:\.{2,3}|[…⋯])[\s,]*)${ONE})*`;
const HEAD = new RegExp(String.raw`^(${NAMES})\s*(:=?|∈|=(?!=)|(?<=\s)in\b)`, 'u');
const DOMAIN_OF =
  /^(?:d|dom|domains?)\s*(?:\(([^()]+)\)|\[([^[\]]+)\]|\sof\s+([^=:]+?))\s*(?::?=|:|\sis\s)\s*/i;
const BOUNDS = new RegExp(
  String.raw`^([-−]?\d+)\s*(<=?|≤)\s*(${NAMES})\s*(<=?|≤)\s*([-−]?\d+)$`,
  'u',
);

/** The declaration that a piece would be. Whether it is one, or a constraint, depends on its place. */
export function declarationIn(piece: Piece): Declaration | null {
  const names: string[] = [];
  let rest = piece;
  for (let match; (match = DOMAIN_OF.exec(rest.text)); rest = cut(rest, match[0].length))
    names.push(...namesListed(match[1] ?? match[2] ?? match[3]));
  if (names.length && !/^[{[]\s*\(/.test(rest.text)) return { names, sign: 'D', domain: rest };
  const [, low, above, bounded, below, high] = BOUNDS.exec(piece.text) ?? [];
  if (bounded) {
    const [first, last] = [low, high].map((end) => Number(end.replace('−', '-')));
    const text = `range(${first + Number(above === '<')}, ${last + Number(below !== '<')})`;
    return { names: namesListed(bounded), sign: '≤', domain: { text, offset: piece.offset } };
  }
  let sign: Declaration['sign'] | undefined;
  // "D1 = D2 = {1, 2}" has several heads.
  for (
    let match;
    (!sign || sign === '=') && (match = HEAD.exec(hideQuoted(rest.text)));
    rest = cut(rest, match[0].length)
  ) {
    names.push(...namesListed(rest.text.slice(0, match[1].length)));
    sign = match[2].replace(':=', '=') as Declaration['sign'];
  }
  return sign ? { names, sign, domain: rest } : null;
}

/** The variable that "D_x", "Dx" or "D₁" speaks of, or the unlisted name itself. Null stands for all. */
function ownerOf(name: string, listed: readonly string[]): string | null {
  const find = (wanted: string): string | undefined =>
    listed.find((other) => withoutSubscripts(other) === wanted);
  const bare = withoutSubscripts(name);
  const [, index] = /^(?:domain|dom|D)(.*)$/.exec(bare) ?? [];
  const numbered = listed.filter((other) => /\d+$/.exec(withoutSubscripts(other))?.[0] === index);
  const own =
    find(bare) ??
    (index ? (find(index) ?? (numbered.length === 1 ? numbered[0] : undefined)) : undefined);
  if (own) return own;
  if (listed.length && /^(D[ijkvx]?|[xXvV]i|dom|all|each)$/.test(bare)) return null;
  return (/^\d+$/.test(index ?? '') && listed[Number(index) - 1]) || name;
}

/** Under a list of variables, "D = {{1, 2}, {3, 4}}" gives each its set, and "D = {D1, D2}" says nothing. */
function apart(
  declaration: Declaration,
  listed: readonly string[],
  isOnly: boolean,
): Declaration[] {
  const { names, sign, domain } = declaration;
  const isForAll =
    !names.length || (String(names) === 'D' && (!listed.includes('D') || (isOnly && sign === '=')));
  if (!isForAll || !listed.length) return [declaration];
  const sets = splitAt(unwrapped(domain), /[,;]/g);
  if (
    !isOnly &&
    sets.every(({ text }) => /^(D.+|\.\.+|…)$/.test(text) && !/^D\p{Ll}{2}/u.test(text))
  )
    return [];
  if (sets.length < 2 || !sets.every(({ text }) => /^[{[]/.test(text)))
    return [{ ...declaration, names: [] }];
  return sets.map((set, index) => ({
    names: sets.length === listed.length ? [listed[index]] : [],
    sign,
    domain: set,
  }));
}

/** A domain that is counted, but not yet listed. */
interface Values {
  readonly piece: Piece;
  readonly runs: readonly Run[];
}

/** The variables in the order in which they are listed, or else declared. */
export function variablesOf(
  declarations: readonly Declaration[],
  listed: readonly Piece[],
  notes: Note[] = [],
): Variable[] {
  const order = listed.flatMap(({ text }) => namesListed(text));
  const inOrder = new Set(order);
  const fail = (piece: Piece, message: string): never =>
    within(piece, notes, () => {
      throw refusal('syntax', message);
    });
  if (order.includes(''))
    fail(listed[0], 'Dots need a numbered name at each end, as in “x1, ..., x4”.');
  const repeated = firstRepeat(order);
  if (repeated) fail(listed[0], `There is a variable ${quote(repeated)} already.`);
  const domains = new Map<string | null, Values>();
  // After "Colours = {red, green}", "x ∈ Colours" shows that it names a set and no variable.
  const sets = new Map<string, Values>();
  const usedSets = new Set<string>();
  const slots = new Set(
    declarations.flatMap(({ domain: { text } }) =>
      text.includes(',')
        ? (text.match(/\d+[-–:]\d+(?=\s*,\s*\d+[-–:])|(?<=[-–:]\d+\s*,\s*)\d+[-–:]\d+/g) ?? [])
        : [],
    ),
  );
  for (const { names, sign, domain } of declarations.flatMap((one) =>
    apart(one, order, declarations.length === 1),
  )) {
    if (names.includes(''))
      fail(
        domain,
        'Write names, a colon and their values, as in “x, y: 1..5” or “x1, ..., x4: 1..5”.',
      );
    if (sets.has(domain.text)) usedSets.add(domain.text);
    const values = sets.get(domain.text) ?? {
      piece: domain,
      // Where another variable lists "9-10" among its slots, it is one slot here too.
      runs: slots.has(domain.text)
        ? [loneValue(domain.text, [0, 0])]
        : within(domain, notes, (text, own) => readRuns(text, own, sign === '∈')),
    };
    for (const name of names.length ? names : [null]) {
      if (name && sign === '=') sets.set(name, values);
      const owner =
        name &&
        (order.length
          ? inOrder.has(name)
            ? name
            : ownerOf(name, order)
          : sign === '='
            ? name.replace(/^D_(?=\p{L})/u, '')
            : name);
      if (domains.has(owner))
        fail(
          domain,
          owner
            ? `There is a variable ${quote(owner)} already.`
            : 'Say whose domain this is, as in “x: 1..5”.',
        );
      checkLimit('variables', domains.set(owner, values).size);
    }
  }
  const named = [...domains.keys()]
    .filter((name) => name !== null)
    .filter((name) => !usedSets.has(name));
  const stray = order.length ? named.find((name) => !inOrder.has(name)) : undefined;
  if (stray)
    notes.push(
      noteOn(
        spanOf(listed[0]),
        `${quote(stray)} is not in this list, but has a domain, so it is read as one more variable.`,
      ),
    );
  const all = [...new Set([...order, ...named])];
  const valuesOf = (name: string): Values =>
    domains.get(name) ??
    domains.get(null) ??
    fail(listed[0], `${quote(name)} has no domain. Give it one, as in “${name}: 1..5”.`);
  let total = 0;
  checkLimit('variables', all.length);
  for (const name of all) checkLimit('allValues', (total += sizeOf(valuesOf(name).runs)));
  const labels = new Map<Values, string[]>();
  const list = (values: Values): string[] =>
    remembered(labels, values, () => within(values.piece, notes, () => labelsOf(values.runs)));
  return all.map((name) => newVariable(name, list(valuesOf(name))));
}

/** A domain in a field of its own, where the name is optional. */
export function parseDomain(text: string, usualName: string, notes: Note[] = []): Declared {
  const all = cut({ text: plainNotation(text), offset: 0 });
  // Neither "a:e" nor "a=1, a=2" starts with a name.
  const found = /^[a-z]:[a-z]$|^[^\s:=]+=[^\s,{[]+[\s,]+[^\s=]+=/i.test(all.text)
    ? null
    : declarationIn(all);
  const {
    names: [name, ...others],
    sign,
    domain,
  } = found ?? { names: [usualName], sign: ':', domain: all };
  if (others.length) throw formulaError('This field takes one variable.', [0, domain.offset]);
  if (isKeyword(name))
    throw formulaError(`${quote(name)} is a word of formulas, so it cannot name a variable.`, [
      0,
      domain.offset,
    ]);
  const labels = within(domain, notes, (values, own) =>
    labelsOf(readRuns(values, own, sign === '∈')),
  );
  return { name: sign === '=' ? name.replace(/^D_(?=\p{L})/u, '') : name, labels };
}
