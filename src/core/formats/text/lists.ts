// Bracketed lists: Python, NumPy, JSON, MATLAB, MiniZinc, and tuples such as (1,2)(2,3).
import { unquoted } from '../../problem/formula/domain.ts';
import { InputError, quote, refusal } from '../../problem/inputError.ts';
import { checkLimit, MAX_NESTING } from '../../problem/limits.ts';
import { addRow, rowError, SPARE_LINES, type Sheet, type SheetRow } from '../sheet/sheet.ts';

const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '{': '}' };
const TOKEN =
  /(?:#|%|\/\/)[^\n]*|\.\.\.[ \t]*\n|"(?:[^"\\\n]|\\.){0,999}"|'[^'\n]{0,999}'|[[\](){};|\n]|[^\s,[\](){};|]+/g;
/** What may come before the data: comments, imports, an assignment, a call. */
const OPENING =
  /^(?:\s*(?:#|%|\/\/|import |from )[^\n]*\n){0,20}\s*(?:[\w. ]{1,60}(?:=|:=|<-)\s*)?[\w.]{0,40}[[({]/;
const OPERATION = /\b(transpose|rot90|flip\w*|reshape|invert|logical_not|tri[lu]|c|[rc]bind)\s*\(/;
/** A keyword argument such as dtype=int, a key of an object, or the name of a call. */
const NOT_A_CELL = /^[A-Za-z_][\w.]*(=.*)?$|^["':]/;

interface List {
  readonly opener: string;
  readonly line: number;
  /** Its own values, in the rows that semicolons, bars or line ends make. */
  readonly pieces: string[][];
  hasLists: boolean;
}

const mistake = (line: number, cause: string): InputError => rowError('Line', line, `: ${cause}`);

const unquote = (token: string): string => (/^(["']).*\1$/.test(token) ? unquoted(token) : token);

function checkBetweenRows({ pieces, line }: List): void {
  const fail = (subject: string, rest: string): InputError =>
    refusal('cells', `The ${subject} that starts on line ${line} has ${rest}.`, { line });
  const tokens = pieces.flat();
  if (tokens.filter((token) => token === ':').length > 1)
    throw fail('object', 'several keys. Give just the list of rows');
  const stray = tokens.find((token) => !NOT_A_CELL.test(token) || /^(true|false)$/i.test(token));
  if (stray !== undefined) throw fail('list', `${quote(stray)} between its rows`);
}

export function looksLikeLists(text: string): boolean {
  const startsAsList = /^\s*[[{]\s*[[({]/.test(text.slice(0, 200));
  const endsAsList = /[\])}][;,]?[ \t]*([#%][^\n]*)?$/.test(text.trimEnd().slice(-200));
  const start = text.slice(0, 4096);
  const opening = OPENING.exec(start)?.[0];
  // A call such as alldifferent(a, b) holds no list.
  const isBareCall =
    /\w\($/.test(opening ?? '') && !/[[{]|\(\s*\(/.test(start) && !OPERATION.test(start);
  return (startsAsList || endsAsList) && opening !== undefined && !isBareCall;
}

/** The innermost lists are the rows; a lone list is cut into rows. Null for text that is no list. */
export function readLists(text: string): Sheet | null {
  const opening = OPENING.exec(text.slice(0, 4096));
  if (!opening || !looksLikeLists(text)) return null;

  const [, operation] = OPERATION.exec(text.slice(0, 4096)) ?? [];
  if (operation)
    throw refusal(
      'cells',
      `The list is inside ${operation}(…), which is not applied. Give the rows of the matrix themselves.`,
    );

  const start = opening[0].length - 1;
  let line = opening[0].split('\n').length;
  const open: List[] = [];
  const innermost: { list: List; depth: number }[] = [];
  let [values, outermost] = [0, ''];
  for (const [token] of text.slice(start).matchAll(TOKEN)) {
    const list = open.at(-1);
    if (token.endsWith('\n')) line++;
    if (/^(#|%|\/\/)|^\.\.\..*\n/.test(token)) continue;
    if (Object.hasOwn(CLOSERS, token)) {
      if (list) list.hasLists = true;
      else if (innermost[0]?.depth)
        throw mistake(line, 'a second matrix starts here. Give one at a time.');
      if (open.push({ opener: token, line, pieces: [[]], hasLists: false }) > MAX_NESTING) {
        throw mistake(line, 'the lists are nested too deeply.');
      }
    } else if (')]}'.includes(token)) {
      if (!list || CLOSERS[list.opener] !== token)
        throw mistake(line, `this ${quote(token)} closes nothing.`);
      open.pop();
      if (list.hasLists) checkBetweenRows(list);
      else checkLimit('tuples', innermost.push({ list, depth: open.length }) - SPARE_LINES);
      outermost ||= open.at(-1)?.opener ?? '';
    } else if (';|\n'.includes(token)) {
      if (list?.pieces.at(-1)?.length) list.pieces.push([]);
    } else if (token === '...') {
      throw mistake(line, '“...” stands for cells that were left out. Print the whole array.');
    } else if (list) {
      checkLimit('values', list.pieces[list.pieces.length - 1].push(token) - SPARE_LINES);
      checkLimit('cells', ++values - 2 ** 20);
    } else {
      throw mistake(line, `${quote(token)} stands outside the brackets.`);
    }
  }
  const unclosed = open.at(-1);
  if (unclosed) throw mistake(unclosed.line, `this ${quote(unclosed.opener)} is never closed.`);
  const misplaced = innermost.find(({ depth }) => depth !== innermost[0].depth);
  if (misplaced)
    throw mistake(misplaced.list.line, 'a matrix is a list of rows, all at one depth.');

  const [{ list: first, depth }] = innermost;
  const isLone =
    innermost.length === 1 && first.pieces.length > 1 && (depth === 0 || outermost === '(');
  const written = isLone
    ? first.pieces.filter((piece) => piece.length)
    : innermost.map(({ list }) => list.pieces.flat());
  const rows: SheetRow[] = [];
  written.forEach((fields, row) => addRow(rows, row + 1, fields.map(unquote)));
  return { rows, noun: 'Row', suggestsPairs: first.opener === '(' && outermost !== '(' };
}
