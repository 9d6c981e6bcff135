import { quote, type TextSpan } from '../inputError.ts';
import { formulaError } from './expression.ts';

export interface Token {
  readonly kind: 'number' | 'name' | 'quoted' | 'symbol' | 'end';
  /** For a symbol, its one standard spelling. */
  readonly text: string;
  readonly span: TextSpan;
}

/** Each symbol, then the other ways in which people type it. */
const SPELLINGS = [
  '<-> <=> ↔ ⇔ iff',
  '-> => ==> → ⇒ implies',
  'and && & /\\ ∧',
  'or \\/ ∨',
  'xor ⊕',
  'not ! ¬ ~',
  '= == === ≡',
  '!= !== ≠ <> /= ~= =/= ≢',
  '<= ≤ ⩽ ≦ =<',
  '>= ≥ ⩾ ≧',
  'in ∈',
  '∉',
  '- − –',
  '* × · ⋅',
  'div / // ÷',
  'mod %',
  '^ **',
  '.. ... … ⋯',
  '{ [',
  '} ]',
  ...'< > + ² ³ ( ) , : | if then else endif true false'.split(' '),
].map((line) => line.split(' '));

const STANDARD = new Map(SPELLINGS.flatMap((forms) => forms.map((form) => [form, forms[0]])));
const MARKS = [...STANDARD.keys()]
  .filter((form) => !/^[a-z]/.test(form))
  .sort((one, other) => other.length - one.length);

/** A name may have indices, as q[3] has in XCSP3; "in[3]" is a keyword and a set. */
export const NAME = /[\p{L}_][\p{L}\p{M}\d_₀-₉]*(?:(?<!\bin)\[\d+\])*/u;
const WORD = new RegExp(
  `(\\d+(?:\\.\\d+)?)|(${NAME.source})|"([^"]*)"|'([^']*)'|“([^”]*)”|‘([^’]*)’`,
  'uy',
);

export const isKeyword = (word: string): boolean => STANDARD.has(word.toLowerCase());

function tokenAt(text: string, start: number): Token {
  WORD.lastIndex = start;
  const match = WORD.exec(text);
  if (match) {
    const [whole, digits, word, ...quoted] = match;
    const span: TextSpan = [start, start + whole.length];
    if (digits && /\.\d*[1-9]/.test(digits))
      throw formulaError(
        'Only whole numbers can be used. Multiply both sides, as in 2x <= 3y.',
        span,
      );
    if (digits) return { kind: 'number', text: digits, span };
    if (!word) return { kind: 'quoted', text: quoted.join(''), span };
    const keyword = STANDARD.get(word.toLowerCase());
    return { kind: keyword ? 'symbol' : 'name', text: keyword ?? word, span };
  }
  const mark = MARKS.find((form) => text.startsWith(form, start));
  const [character] = text.slice(start, start + 2);
  const span: TextSpan = [start, start + (mark ?? character).length];
  if (mark) return { kind: 'symbol', text: STANDARD.get(mark) ?? mark, span };
  if (`"'“‘`.includes(character)) throw formulaError('This quote is never closed.', span);
  throw formulaError(`${quote(character)} has no meaning in a formula.`, span);
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let offset = 0; offset < text.length;) {
    if (/\s/.test(text[offset])) offset++;
    else offset = tokens[tokens.push(tokenAt(text, offset)) - 1].span[1];
  }
  const end = tokens.at(-1)?.span[1] ?? 0;
  return [...tokens, { kind: 'end', text: '', span: [end, end] }];
}
