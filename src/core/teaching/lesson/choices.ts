// The choices of a prediction: the author's own, or else some made to fit the answer.
import type { ListItem, PhrasingContent } from 'mdast';
import { quote, refusal } from '../../problem/inputError.ts';
import { areSameList } from '../../problem/problem.ts';
import { selectAll } from '../../problem/selection.ts';
import { members } from '../../basics/bits/bitSet.ts';
import { LEVELS } from '../../theory/propagation/levels.ts';
import { between, seededRandom, type Random } from '../../basics/random/random.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import type { Finding, Subject } from './ask.ts';
import { ASKS, removedBy } from './asks.ts';
import type { AskName, Inline } from './lesson.ts';
import { inlineOf } from './outline.ts';
import { plainText, textNode } from './prose.ts';
import { readValues, writeValues, type ValueLists } from '../../problem/valueText.ts';

export interface Choice {
  readonly words: Inline;
  readonly isRight: boolean;
}

const NUMBER = String.raw`(\d+(?:\.\d+)?)`;
const COMPARISON = new RegExp(`^(<=|>=|<|>|≤|≥|=|)${NUMBER}$`);
const RANGE = new RegExp(`^${NUMBER}\\.\\.${NUMBER}$`);
const MOST_VALUES_IN_WORDS = 12;

/** The values that a question about values is about. */
function candidatesOf(ask: AskName, { problem, selection }: Subject): ValueLists {
  return ((ask === 'removed' && selection) || selectAll(problem)).map((kept) => members(kept));
}

const areSame = (one: ValueLists, other: ValueLists): boolean =>
  areSameList(one, other, areSameList);

/** As an author would write it before a choice. */
export function writeFinding(finding: Finding, { problem }: Subject): string {
  if (typeof finding === 'boolean') return finding ? 'yes' : 'no';
  if (typeof finding === 'number') return String(Number(finding.toFixed(3)));
  return (
    writeValues(
      problem,
      finding.map((list) => (list.length ? list : null)),
    ) || 'none'
  );
}

function holds(claim: string, finding: Finding, ask: AskName, subject: Subject): boolean {
  const refuse = (examples: string): never => {
    throw refusal(
      'syntax',
      `Say what ${quote(claim)} stands for. Start the choice with ${examples}.`,
    );
  };
  if (typeof finding === 'boolean')
    return /^(?:yes|no|true|false)$/i.test(claim)
      ? /^[yt]/i.test(claim) === finding
      : refuse('`yes` or `no`');
  if (typeof finding === 'number') {
    const bare = claim.replace(/^none$/i, '0').replace(/\s|%$|,(?=\d{3}\b)/g, '');
    const [, from, to] = RANGE.exec(bare) ?? [];
    if (from) return Number(from) <= finding && finding <= Number(to);
    const [, sign, bound] =
      COMPARISON.exec(bare) ?? refuse('a number or a range, such as `2`, `1..20` or `>20`');
    if (finding === Number(bound)) return sign !== '<' && sign !== '>';
    return (finding < Number(bound) ? /[<≤]/ : /[>≥]/).test(sign);
  }
  if (/^(?:none|nothing)$/i.test(claim)) return !finding.flat().length;
  if (/^(?:all|everything)$/i.test(claim)) return areSame(finding, candidatesOf(ask, subject));
  if (!/[=∈]/.test(claim)) refuse('`none`, `all`, or values such as `x=a; y=1,2`');
  return areSame(
    finding,
    readValues(subject.problem, claim.replace(/ and /g, '; ')).map((list) => list ?? []),
  );
}

/** An item says what it stands for in the code that it starts with, or else by its whole text. */
export function ownChoice(
  item: ListItem,
  finding: Finding,
  ask: AskName,
  subject: Subject,
): Choice {
  const all = inlineOf(item.children);
  const [first, second, ...rest] = all;
  if (first?.type !== 'inlineCode')
    return { words: all, isRight: holds(plainText(all).replace(/\.$/, ''), finding, ask, subject) };
  const start: PhrasingContent[] =
    second?.type === 'text'
      ? [textNode(second.value.trimStart())]
      : [second ?? textNode(first.value)];
  const words = [...start, ...rest].filter((node) => node.type !== 'text' || node.value);
  return { words, isRight: holds(first.value.trim(), finding, ask, subject) };
}

function valuesInWords(lists: ValueLists, { problem }: Subject): string {
  const named = problem.variables.flatMap(({ name, labels, order }, variable) => {
    const listed = new Set(lists[variable]);
    const values = order.filter((value) => listed.has(value)).map((value) => labels[value]);
    return values.length ? `${name} = ${values.join(', ')}` : [];
  });
  return named.join('; ') || 'None';
}

/** The answer and up to three near misses, such as what the other levels remove. */
function valueChoices(right: ValueLists, ask: AskName, subject: Subject, random: Random): Choice[] {
  const candidates = candidatesOf(ask, subject);
  const all = candidates.flatMap((list, variable) => list.map((value) => [variable, value]));
  const changed = (): ValueLists => {
    const [variable, value] = all[between(0, all.length - 1, random)];
    const list = ask === 'median' ? [] : right[variable];
    const next = list.includes(value) ? list.filter((other) => other !== value) : [...list, value];
    return right.with(
      variable,
      next.sort((one, other) => one - other),
    );
  };
  const isWipeOut = (lists: ValueLists): boolean =>
    ask === 'removed' &&
    lists.some((list, variable) => list.length === candidates[variable].length);
  const others = [
    ...(ask === 'median' ? [] : [right.map(() => [])]),
    ...(ask === 'removed'
      ? LEVELS.map((level) => removedBy({ ...subject, options: { ...subject.options, level } }))
      : []),
    ...(all.length ? Array.from({ length: 12 }, changed) : []),
  ];
  const wordsOf = (lists: ValueLists): string =>
    isWipeOut(lists)
      ? 'Everything: a wipe-out'
      : ask === 'removed' && !lists.flat().length
        ? 'Nothing'
        : valuesInWords(lists, subject);
  if (!isWipeOut(right) && right.flat().length > MOST_VALUES_IN_WORDS)
    throw refusal(
      'limit',
      `The answer names ${formatCount(right.flat().length)} values, too many for a choice. Ask about a smaller subdomain, or write the choices under [!PREDICT].`,
    );
  const sizes = new Map(
    [right, ...others].map((lists) => [
      wordsOf(lists),
      isWipeOut(lists) ? Infinity : lists.flat().length,
    ]),
  );
  return [...sizes]
    .filter(([, size]) => size === Infinity || size <= MOST_VALUES_IN_WORDS + 1)
    .slice(0, 4)
    .sort(([one, oneSize], [other, otherSize]) => oneSize - otherSize || (one < other ? -1 : 1))
    .map(([words]) => ({ words: [textNode(words)], isRight: words === wordsOf(right) }));
}

/** Four counts in a row, or for a large one four that double. The answer may be at any place. */
function countChoices(right: number, random: Random): Choice[] {
  const place = between(0, Math.min(3, right), random);
  return [0, 1, 2, 3].map((at) => {
    const count = right < 12 ? right + at - place : Math.round(right * 2 ** (at - place));
    return { words: [textNode(formatCount(count))], isRight: at === place };
  });
}

const listed = (...choices: [string, boolean][]): Choice[] =>
  choices.map(([words, isRight]) => ({ words: [textNode(words)], isRight }));

/** The same figure always gets the same choices, so that a student's stored one is among them. */
export function usualChoices(finding: Finding, ask: AskName, subject: Subject): Choice[] {
  let seed = 1;
  for (const letter of subject.source) seed = (Math.imul(seed, 31) + letter.charCodeAt(0)) >>> 0;
  const random = seededRandom(seed);
  if (typeof finding === 'boolean') return listed(['Yes', finding], ['No', !finding]);
  if (typeof finding !== 'number') return valueChoices(finding, ask, subject, random);
  const { scale } = ASKS[ask];
  if (scale === 'ratio')
    return listed(
      ['Fewer', finding < 1],
      ['Exactly as many', finding === 1],
      ['More', finding > 1],
    );
  if (scale === 'percent')
    return listed(['Half or less', finding <= 50], ['More than half', finding > 50]);
  return countChoices(finding, random);
}
