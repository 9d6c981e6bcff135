// Domains as people write them: "1..8", "{red, green}", "1-4", "2, 4, ..., 10", "range(4)".
import { quote, type TextSpan } from '../inputError.ts';
import { limitMessage, LIMITS } from '../limits.ts';
import { writeValue } from './domain.ts';
import { formulaError } from './expression.ts';
import { withoutZeros } from './names.ts';
import { noteOn, type Note } from './notes.ts';
import { ANY_QUOTED, cut, spanOf, unquotedAny, unwrapped, type Piece } from './pieces.ts';
import {
  integerOf,
  loneValue,
  run,
  runBetween,
  sequenceOf,
  signed,
  sizeOf,
  type Run,
} from './runs.ts';

const BARE = String.raw`(?:[^\s,;{}[\]".…⋯∪]|\.(?!\.))+`;
const ITEM = new RegExp(String.raw`(${ANY_QUOTED})|(\.{2,}|[…⋯])|(${BARE})|"`, 'gu');
const NUMBER = String.raw`([-−–+]?\d+(?:\.0+)?)`;
const END = String.raw`([-−–+]?\d+(?:\.0+)?|[a-zA-Z])`;
const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`, 'iu');
/** After a space, a dash that touches its digits is their sign. */
const SIGNED_NEXT = String.raw`\s+[-−–]\d`;
const DASHED = whole(String.raw`${END}(?!${SIGNED_NEXT})\s*[-−–—:]\s*${END}`);
const IN_WORDS = whole(
  String.raw`(?:(?:the )?(?:integers?|numbers?|ints?)\s+)?(?:from\s+|between\s+(?=\S+\s+and))?${END}(?:\s+(?:to|through|thru|(?<=between\s+\S+\s+)and)\s+|\s*\.{2,3}\s*(?=\S+\s+(?:step|by)\s))${END}(?:\s+(?:step|by)\s+(\d+))?(?:,?\s+inclusive)?`,
);
const PYTHON = whole(
  String.raw`(?:(?:list|set|tuple)\s*\(\s*)?(?:np\.a)?range\s*\(\s*${NUMBER}\s*(?:,\s*${NUMBER}\s*)?(?:,\s*${NUMBER}\s*)?\)\s*\)?`,
);
const STEPPED = whole(`${NUMBER}:${NUMBER}:${NUMBER}`);
const INTERVAL = whole(String.raw`([[(⟦\]])\s*${NUMBER}\s*[,;]\s*${NUMBER}\s*([\])⟧[])`);

/** A domain that is one range in any spelling but dots; else null. */
function wholeRange(piece: Piece, isMember: boolean, notes: Note[]): Run | null {
  const span = spanOf(piece);
  const [, opener, low, high, closer] = INTERVAL.exec(piece.text) ?? [];
  const [first, last] = [low ?? '', high ?? ''].map(integerOf);
  if (first !== null && last !== null && first < last) {
    const [inside, both] = [`${first}..${last}`, `{${first}, ${last}}`];
    const isClosed = opener + closer === '[]';
    if (isClosed && last - first > 1) {
      const reading = isMember
        ? `every whole number from ${first} to ${last}`
        : `the two values ${first} and ${last}`;
      notes.push(
        noteOn(span, `${quote(piece.text)} is read as ${reading}.`, isMember ? both : inside),
      );
    }
    if (isClosed ? isMember : opener + closer !== '()')
      return run(
        first + Number('(]'.includes(opener)),
        last - Number(')['.includes(closer)),
        1,
        span,
      );
  }
  const { text } = unwrapped(piece);
  const python = PYTHON.exec(text)
    ?.slice(1)
    .filter(Boolean)
    .map((number) => Number(signed(number)));
  if (python) {
    const [start, past, step = 1] = python.length > 1 ? python : [0, python[0]];
    return run(start, past - Math.sign(step), step, span);
  }
  const [start, step, end] = STEPPED.exec(text)?.slice(1).map(integerOf) ?? [];
  if (typeof start === 'number' && step && typeof end === 'number') {
    notes.push(
      noteOn(span, `${quote(text)} is read as from ${start} to ${end} in steps of ${step}.`),
    );
    return run(start, end, step, span);
  }
  const [, from, to, stride = '1'] = IN_WORDS.exec(text) ?? DASHED.exec(text) ?? [];
  const places = from ? sequenceOf([from, to])?.[0] : undefined;
  if (!places || (DASHED.test(text) && places[0] > places[1])) return null;
  if (/^1?\d:(15|30|45)$/.test(text))
    notes.push(
      noteOn(
        span,
        `${quote(text)} is read as the numbers from ${from} to ${to}, not as a time.`,
        `"${text}"`,
      ),
    );
  const { size, labelAt } = runBetween(from, to, span);
  return run(0, size - 1, Number(stride), span, labelAt);
}

interface Item {
  readonly kind: 'quoted' | 'dots' | 'bare';
  readonly text: string;
  readonly span: TextSpan;
  /** Whether a comma or a semicolon parts it from the item before. */
  readonly isParted: boolean;
}

function itemsOf({ text, offset }: Piece): Item[] {
  let end = 0;
  const items = [...text.matchAll(ITEM)].map(({ 0: all, 1: quoted, 2: dots, index }): Item => {
    const isParted = /[,;∪]/.test(text.slice(end, index));
    end = index + all.length;
    const span: TextSpan = [offset + index, offset + end];
    const label = quoted ? unquotedAny(quoted) : signed(all);
    if (!label || all === '"')
      throw formulaError('Write a value, or a range with both ends, such as 1..8.', span);
    if (!quoted && all.split('(').length !== all.split(')').length)
      throw formulaError(
        `${quote(all)} is no value or range. A value with brackets goes in double quotes.`,
        span,
      );
    return { kind: quoted ? 'quoted' : dots ? 'dots' : 'bare', text: label, span, isParted };
  });
  // "1 to 3" in a list is a range, and the "and" of "red, green and blue" is no value.
  const isLoose = (index: number): boolean =>
    items[index].kind === 'bare' && items[index + 1]?.isParted === false;
  const isConjunction = (index: number): boolean =>
    /^(and|or)$/.test(items[index].text) &&
    index > 0 &&
    index === items.length - 2 &&
    isLoose(index);
  return items
    .map((item, index): Item =>
      item.text === 'to' &&
      index > 0 &&
      isLoose(index) &&
      sequenceOf([items[index - 1].text, items[index + 1].text])
        ? { ...item, kind: 'dots' }
        : item,
    )
    .map((item, index) =>
      index > 0 && isConjunction(index - 1) ? { ...item, isParted: true } : item,
    )
    .filter((_, index) => !isConjunction(index));
}

/** Among whole numbers "1-3" is a range, but a list such as "9-10, 10-11" holds labels. */
function withDashedRanges(items: readonly Item[], all: Piece, notes: Note[]): readonly Item[] {
  const ends = items.map(({ kind, text }) => {
    const numbers = (DASHED.exec(text)?.slice(1) ?? [text, text]).map(integerOf);
    return kind === 'bare' && !/:\d\d$/.test(text) && numbers.every((number) => number !== null)
      ? numbers
      : null;
  });
  const dashed = items.filter(({ text }) => DASHED.test(text));
  const areApart = ends.every(
    (pair, index) => pair && pair[0] <= pair[1] && (ends[index - 1]?.[1] ?? -Infinity) < pair[0],
  );
  if (!dashed.length || !areApart) return items;
  const asRange = ({ text }: Item): string => text.replace(DASHED, '$1..$2');
  if (dashed.length === items.length) {
    notes.push(
      noteOn(
        spanOf(all),
        `${quote(all.text)} is read as ${items.length} labels, not as ranges.`,
        items.map(asRange).join(', '),
      ),
    );
    return items;
  }
  notes.push(
    noteOn(
      spanOf(all),
      `${quote(dashed[0].text)} is read as a range, not as a label.`,
      items.map(({ text }) => writeValue(text)).join(', '),
    ),
  );
  return items.flatMap((item) =>
    itemsOf({ text: asRange(item), offset: 0 }).map((part) => ({ ...part, span: item.span })),
  );
}

/** Says where words were taken for values that may have been meant as something else. */
function noteOddities(items: readonly Item[], all: Piece, notes: Note[]): void {
  const words = items.filter(({ kind, text }) => kind === 'bare' && !/^-?[\d.]+$/.test(text));
  const isJoined = (item: Item, index: number): boolean =>
    index > 0 &&
    !item.isParted &&
    [item, items[index - 1]].every(({ kind }) => kind !== 'dots') &&
    [item, items[index - 1]].some((one) => words.includes(one));
  if (
    items.length === 1 &&
    words.length &&
    /\d.*\W|\W.*\d|^(bool(ean)?|int(eger)?s?|[ℕℤℝ])$/i.test(all.text)
  )
    notes.push(
      noteOn(
        spanOf(all),
        `${quote(all.text)} is read as a single value.`,
        /^bool/i.test(all.text) ? '0, 1' : undefined,
      ),
    );
  const [, low, high] = /^(-?\d+)\s+[-−–](\d+)$/.exec(all.text) ?? [];
  if (Number(low) < Number(high))
    notes.push(noteOn(spanOf(all), `${quote(all.text)} is read as two values.`, `${low}..${high}`));
  const isList =
    items.some(({ kind, isParted }) => isParted || kind === 'dots') ||
    words.some(({ text }) => /^([-<=>≤≥\\]+|to|through)$/.test(text));
  const index = isList && items.length < 1000 ? items.findIndex(isJoined) : -1;
  if (index < 0) return;
  const [one, other] = [items[index - 1], items[index]];
  const areWords =
    /^[\p{L}\d]+$/u.test(one.text + other.text) && !items.some(({ kind }) => kind === 'dots');
  notes.push(
    noteOn(
      [one.span[0], other.span[1]],
      `${quote(one.text)} and ${quote(other.text)} are read as two values.`,
      areWords ? `"${one.text} ${other.text}"` : undefined,
    ),
  );
}

/** The values of a domain without its name. `isMember` tells that "∈" came before it. */
export function readRuns(text: string, notes: Note[], isMember: boolean): Run[] {
  // A full stop ends a sentence, unless other values end in one too, as in "Mr., Mrs.".
  const ending = /[^.\s]\.[\s,]+\S|^\s*\p{L}+\.\s*$/u.test(text) ? /;\s*$/ : /(?:(?<!\.)\.|;)\s*$/;
  const all = cut({ text: text.replace(ending, ''), offset: 0 });
  const ranged = wholeRange(all, isMember, notes);
  const runs = ranged ? [ranged] : listedRuns(all, notes);
  if (!runs.length)
    throw formulaError('A variable needs values, such as 1..8 or red, green.', [
      text.length,
      text.length,
    ]);
  if (sizeOf(runs) > LIMITS.values)
    throw formulaError(limitMessage('values'), spanOf(all), 'limit');
  return runs;
}

function listedRuns(all: Piece, notes: Note[]): Run[] {
  const items = withDashedRanges(itemsOf(unwrapped(all)), all, notes);
  noteOddities(items, all, notes);
  // Beside 0.5, the label 1.0 keeps its spelling. In a formula it is 1 all the same.
  const hasFractions = items.some(({ text: word }) => /^-?\d*\.\d*[1-9]/.test(word));
  return items.flatMap(({ kind, text: word, span, isParted }, index) => {
    const [from, to] = [items[index - 1], items[index + 1]];
    if (kind !== 'dots')
      return from?.kind === 'dots'
        ? []
        : loneValue(kind === 'bare' && !hasFractions ? withoutZeros(word) : word, span);
    if (!from || !to || to.kind === 'dots')
      throw formulaError('Write a value, or a range with both ends, such as 1..8.', span);
    const before =
      isParted && items[index - 3]?.kind !== 'dots' ? items[index - 2]?.text : undefined;
    const between = runBetween(from.text, to.text, [from.span[0], to.span[1]], before);
    // The item before has given the first of them.
    return { ...between, size: between.size - 1, labelAt: (at: number) => between.labelAt(at + 1) };
  });
}
