// Stretches of a text that remember where they stand, so that a mistake can be pointed at.
import type { TextSpan } from '../inputError.ts';
import { unquoted } from './domain.ts';

export interface Piece {
  readonly text: string;
  readonly offset: number;
}

export const blanked = (text: string): string => ' '.repeat(text.length);

export const spanOf = ({ text, offset }: Piece): TextSpan => [offset, offset + text.length];

/** A part of a piece, without the space around it. */
export function cut({ text, offset }: Piece, start = 0, end = text.length): Piece {
  const part = text.slice(start, end).trimEnd();
  const trimmed = part.trimStart();
  return { text: trimmed, offset: offset + start + part.length - trimmed.length };
}

/** In any kind of quotes. An apostrophe, as in o'clock, opens nothing. */
export const ANY_QUOTED = String.raw`"(?:[^"\\\n]|\\.)*"|(?<![\p{L}\d])(?:'[^'\n]*'|‘[^’\n]*’|“[^”\n]*”)(?![\p{L}\d])`;
const QUOTES = new RegExp(ANY_QUOTED, 'gu');

export const unquotedAny = (word: string): string =>
  /^".*"$/.test(word) ? unquoted(word) : word.replace(/^['‘“](.*)['’”]$/, '$1').trim();

/** The text with underscores for whatever is in quotes. */
export const hideQuoted = (text: string): string =>
  text.replace(QUOTES, (quoted) => `"${'_'.repeat(quoted.length - 2)}"`);

/** The text with underscores for whatever is in quotes or in brackets that close. */
export function hideNested(text: string): string {
  const flat = hideQuoted(text);
  const open: number[] = [];
  const outermost: TextSpan[] = [];
  for (const { 0: bracket, index } of flat.matchAll(/[([{⟨⟦)\]}⟩⟧]/g)) {
    if ('([{⟨⟦'.includes(bracket)) open.push(index + 1);
    else if (open.length) {
      const start = open.pop() ?? 0;
      while (outermost.length && outermost[outermost.length - 1][0] > start) outermost.pop();
      outermost.push([start, index]);
    }
  }
  return edited(
    flat,
    outermost.map((span) => ({ span, text: '_'.repeat(span[1] - span[0]) })),
  );
}

/** Splits where `separator`, a global pattern, matches outside quotes and brackets. */
export function splitAt(piece: Piece, separator: RegExp): Piece[] {
  const parts: Piece[] = [];
  let start = 0;
  for (const match of hideNested(piece.text).matchAll(separator)) {
    parts.push(cut(piece, start, match.index));
    start = match.index + match[0].length;
  }
  return [...parts, cut(piece, start)].filter(({ text }) => text);
}

/** What is inside, if the whole piece is one pair of brackets. */
export function unwrapped(piece: Piece): Piece {
  const whole = cut(piece);
  return /^[([{]_*[)\]}]$/.test(hideNested(whole.text)) ? cut(whole, 1, -1) : whole;
}

export interface Edit {
  readonly span: TextSpan;
  readonly text: string;
}

/** The edits come in order, and do not overlap. */
export function edited(text: string, edits: readonly Edit[]): string {
  let [result, end] = ['', 0];
  for (const { span, text: replacement } of edits) {
    result += text.slice(end, span[0]) + replacement;
    end = span[1];
  }
  return result + text.slice(end);
}
