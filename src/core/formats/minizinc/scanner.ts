import { quote, type InputError } from '../../problem/inputError.ts';
import { modelError } from './errors.ts';
import type { Source } from './sources.ts';
import type { Line } from './syntax.ts';

export interface Token {
  readonly kind: 'number' | 'float' | 'name' | 'string' | 'symbol' | 'end';
  /** A string or a quoted name is without its quotes, and a symbol has its standard spelling. */
  readonly text: string;
  readonly line: Line;
}

const KEYWORDS = new Set(
  `_ ann annotation any array bool constraint default diff div else elseif endif enum false float
  function if in include int intersect let list maximize minimize mod not of opt output par
  predicate record satisfy set solve string subset superset symdiff test then true tuple type union
  var where xor`.split(/\s+/),
);
const SPELLINGS = new Map(
  String.raw`== =,≠ !=,≤ <=,≥ >=,∧ /\,∨ \/,¬ not,→ ->,← <-,↔ <->,∈ in,⊆ subset,⊇ superset,∪ union,∩ intersect`
    .split(',')
    .map((pair) => pair.split(' ') as [string, string]),
);
const CORRECTIONS = new Map(
  String.raw`&& /\,& /\,|| \/,=> -> or >=,=< <=,<=> <->,! not,// %,# %,<> !=,– -,− -,“ ",” "`
    .split(',')
    .map((pair) => [pair.split(' ', 1)[0], pair.slice(pair.indexOf(' ') + 1)]),
);

const GAP = /\s+|%.*|\/\*[^]*?\*\//y;
const TOKEN =
  /(\d+(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+))|(0x[\da-fA-F]+|0o[0-7]+|\d+)|([\p{L}_][\p{L}\p{M}\d_]*)|'([^'\n]+)'|<->|<=>|<\.\.<?|\.\.<?|->|<-|\/\\|\\\/|[<>=!]=|=[<>]|<>|&&|\/[/*]|\+\+|::|\[\||\|\]|[^]/uy;
const EQUALS = /\s*=(?!=)/y;
const ESCAPES: Record<string, string | undefined> = { n: '\n', t: '\t' };

/** Reads one token ahead, so that a long table is never held as tokens. */
export class Scanner {
  next: Token;
  private offset = 0;
  private readonly text: string;
  private line: Line;
  private previousLine: Line;

  constructor({ text, file }: Source) {
    this.text = text;
    this.line = this.previousLine = { line: 1, ...(file && { file }) };
    this.next = this.scan();
  }

  private endLine(): void {
    this.line = { ...this.line, line: this.line.line + 1 };
  }

  /** What is interpolated stays as it is written; it may hold strings of its own. */
  private scanString(): string {
    // For each interpolation that is open, the number of its open brackets.
    const open: number[] = [];
    let [content, isInString] = ['', true];
    for (this.offset++; ;) {
      let character = this.text[this.offset++] ?? '\n';
      if (character === '\n' && (isInString || this.offset > this.text.length))
        throw modelError(this.line, 'This quote is never closed.');
      if (character === '\n') this.endLine();
      else if (character === '"') {
        if (!open.length) return content;
        isInString = !isInString;
      } else if (isInString && character === '\\') {
        character = this.text[this.offset++];
        if (character === '(') isInString = !open.push(1);
        character = ESCAPES[character] ?? character;
      } else if (!isInString && character === '(') open[open.length - 1]++;
      else if (!isInString && character === ')' && !--open[open.length - 1])
        isInString = open.pop() === 0;
      content += character;
    }
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text);
    this.offset += match?.[0].length ?? 0;
    return match;
  }

  private scan(): Token {
    for (let gap; (gap = this.match(GAP)?.[0]);)
      for (let at = -1; (at = gap.indexOf('\n', at + 1)) >= 0;) this.endLine();
    const { line } = this;
    if (this.text[this.offset] === '"') return { kind: 'string', text: this.scanString(), line };
    const match = this.match(TOKEN);
    if (!match) return { kind: 'end', text: '', line: this.previousLine };
    const [text, float, digits, word, quoted] = match;
    if (float || digits) return { kind: float ? 'float' : 'number', text, line };
    if (quoted || (word && !KEYWORDS.has(word)))
      return { kind: 'name', text: quoted ?? word, line };
    if (text === '/*') throw modelError(line, 'This comment is never closed.');
    return { kind: 'symbol', text: SPELLINGS.get(text) ?? text, line };
  }

  take(): Token {
    const token = this.next;
    this.previousLine = token.line;
    this.next = this.scan();
    return token;
  }

  sees(...symbols: string[]): boolean {
    return this.next.kind === 'symbol' && symbols.includes(this.next.text);
  }

  /** Whether the next two tokens are a name and "=". */
  seesAssignment(): boolean {
    EQUALS.lastIndex = this.offset;
    return this.next.kind === 'name' && EQUALS.test(this.text);
  }

  takes(symbol: string): boolean {
    return this.sees(symbol) && Boolean(this.take());
  }

  unexpected(wanted: string): InputError {
    const { kind, text, line } = this.next;
    const found =
      kind === 'end'
        ? 'the model ends'
        : `found ${/^\p{C}$/u.test(text) ? 'an invisible character' : quote(text)}`;
    const correction = kind === 'symbol' && CORRECTIONS.get(text);
    const hint = correction ? ` MiniZinc writes ${correction}.` : '';
    // A semicolon is missing from the line before the one on which that shows.
    const place = wanted === '“;”' && !hint ? this.previousLine : line;
    return modelError(place, `Expected ${wanted}, but ${found}.${hint}`);
  }

  expect(symbol: string): void {
    if (!this.takes(symbol)) throw this.unexpected(quote(symbol));
  }

  name(): string {
    if (this.next.kind !== 'name') throw this.unexpected('a name');
    return this.take().text;
  }
}
