// Cuts a text into lines without comments, and a line into clauses.
import { declarationIn } from './declarations.ts';
import {
  blanked,
  cut,
  edited,
  hideNested,
  hideQuoted,
  spanOf,
  splitAt,
  type Piece,
} from './pieces.ts';
import { ALL_DIFFERENT } from './terms.ts';
import { NAME } from './tokens.ts';

export interface CommentPiece extends Piece {
  readonly lineStart: number;
}

/** Within a line only "# " opens a comment, for #f00 is a value, and % and // are operators. */
const COMMENT = /^([ \t]*)(?:#|(?:\/\/|%)(?!\S*:)).*$|(?<=\s)#(?: .*)?$/gm;

/** The text with spaces for its comments. `written` is the same text before `plainNotation`. */
export function withoutComments(plain: string, written: string): [string, CommentPiece[]] {
  // In Markdown, "## Domains" is a heading.
  if (/^#+ *domains?:? *$/im.test(plain) && !/^\s*var\s/m.test(plain))
    plain = plain.replace(/^#+(?= *(?:variable|domain|constraint)s?:? *$)/gim, blanked);
  const comments = [...hideQuoted(plain).matchAll(COMMENT)].map(({ 0: all, index }) => ({
    ...cut({ text: written, offset: 0 }, index, index + all.length),
    lineStart: plain.lastIndexOf('\n', index) + 1,
  }));
  return [
    edited(
      plain,
      comments.map((comment) => ({ span: spanOf(comment), text: blanked(comment.text) })),
    ),
    comments,
  ];
}

const JOINING = String.raw`(?:\b(?:and|or|xor|implies|iff|then|else)\b|[∧∨→⇒↔]|&&|\|\||/\\|\\/|[-=]>)`;
const GOES_ON = new RegExp(String.raw`[^\s,:]\s+(?:${JOINING}|[-+*=<>≠≤≥]|[<>!=]=)$`, 'i');
const CONTINUES = new RegExp(String.raw`^(?:${JOINING}|[=≠≤≥+]|[<>!]=?\s|endif$)(?!\s*:)`, 'i');

/** A line goes on inside brackets, and before or after an operator. */
export function linesOf(text: string): Piece[] {
  const lines: Piece[] = [];
  let previous = '';
  for (const line of splitAt({ text, offset: 0 }, /\n|[;.](?= +(?:Domain|Constraint)s?:)/g)) {
    const isJoined =
      previous &&
      !/^var\s/.test(previous) &&
      (GOES_ON.test(previous.slice(-40)) || CONTINUES.test(line.text));
    const offset = isJoined ? (lines.pop()?.offset ?? 0) : line.offset;
    lines.push({ text: text.slice(offset, spanOf(line)[1]), offset });
    previous = line.text;
  }
  return lines;
}

const CONDITION = new RegExp(
  String.raw`[\p{L}\d_₀-₉²³)\]}|"]\s*(?:[=<>≠≤≥⩽⩾≦≧≡≢∈∉]|[!/~]=)[=<>/!\s]*[^\s,=<>]|\S\s+(?:in|is|divides)[\s{[(]|[^\s,]\s+(?:even|odd)\s*$|\b(?:matrix|table|even|odd|${ALL_DIFFERENT.source})\s*[({[]|\ball_diff|\bare\s+(?:\w+\s+)?(?:different|distinct)`,
  'iu',
);

/** Whether a text says something of variables, as no list of values does. */
export const isCondition = (text: string): boolean => CONDITION.test(hideQuoted(text));

const ONE_NAME = String.raw`(?:${NAME.source}|\.{3}|…)`;
const SEPARATOR = new RegExp(
  String.raw`[,;]|(?<=\s)(?:(?:with|where|for)\s(?=\s*(?:-?\d+\s*[<≤]|(?:${ONE_NAME}\s*,\s*)*${NAME.source}\s*(?::|∈|\sin\b)))|and\s(?=\s*${NAME.source}\s*:)|(?:such that|subject to|s\.t\.)\s)`,
  'gu',
);
const MEMBERSHIPS = new RegExp(
  String.raw`^(?:${NAME.source}\s*(?:∈|\sin\s)\s*(?:[^\s=<>]+|\S+ to \S+)(?:\s+and\s+|$)){2,}$`,
  'u',
);
const IS_NAME = new RegExp(
  String.raw`^(?:${ONE_NAME}|"_*"|-?\d+\s*(?:<=?|≤)\s*${NAME.source}(?=$))$`,
  'u',
);

/**
 * Commas part clauses, but also names, values and tuples. So a part that says nothing by itself
 * stays with the values before it, or joins the names after it. In a formula, which has only two
 * variables, values come first.
 */
export function clausesOf(line: Piece, prefersValues: boolean): Piece[] {
  // After "var" and a colon, even "a=1, a=2" are values.
  if (/^var\s[^:;]*:\s*[^\s,;]+[=<>][^;]*$/.test(hideQuoted(line.text))) return [line];
  const split = splitAt(line, SEPARATOR);
  const parts = split.flatMap((part) =>
    split.length > 1 && MEMBERSHIPS.test(hideNested(part.text)) ? splitAt(part, /\sand\s/g) : part,
  );
  const stretch = (first: Piece, last: Piece): Piece =>
    cut(line, first.offset - line.offset, spanOf(last)[1] - line.offset);
  const heads = parts.map(declarationIn);
  const speaks = parts.map(
    (part, index) =>
      Boolean(heads[index]) ||
      isCondition(part.text) ||
      /^[^\s:\d]+\s*:\s|^var\s/.test(hideQuoted(part.text)),
  );
  const isName = (index: number): boolean => IS_NAME.test(hideQuoted(parts[index].text));
  const mayBeNames = (start: number, end: number): boolean =>
    /^var\s/.test(parts[start].text) ||
    !/[-+*/|(]|^(?:true|false)$/.test(hideQuoted(parts[end].text));
  const clauses: Piece[] = [];
  for (let start = 0, end = 0; start < parts.length; start = ++end) {
    const isBound =
      /^-?\d/.test(parts[start].text) &&
      isName(start) &&
      /^[^\s<≤]+\s*(?:(?:<=?|≤)\s*-?\d+)?$/.test(parts[start + 1]?.text ?? ' ');
    if (isBound) end++;
    while (
      end + 1 < parts.length &&
      ((!speaks[end] && mayBeNames(start, end)) ||
        (end === start &&
          /^(?:var\s(?!.*(?:[:∈=]|\sin\s))|[⟨<]\s*\(.*\)$)/.test(hideQuoted(parts[end].text))))
    )
      end++;
    const domain = heads[end]?.domain.text ?? parts[end].text;
    let next = end + 1;
    while (next < parts.length && !speaks[next]) next++;
    const isClosed =
      /[)\]}]$|\d\s*(?:\.\.|…|-|to)\s*\d+$/.test(domain) ||
      isCondition(domain) ||
      heads[end]?.sign === '=';
    const isValueList = prefersValues && heads[end]?.sign === ':';
    if (isClosed && !isValueList && next < parts.length)
      while (next > end + 1 && isName(next - 1)) next--;
    end = next - 1;
    clauses.push(stretch(parts[start], parts[end]));
  }
  return clauses;
}
