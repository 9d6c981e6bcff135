import { quote, type InputError, type TextSpan } from '../inputError.ts';
import { formulaError, type Operator } from './expression.ts';
import { tokenize, type Token } from './tokens.ts';

/** A place in a formula's tokens, with the means to look ahead and to complain. */
export class TokenCursor {
  protected readonly tokens: Token[];
  protected index = 0;

  constructor(private readonly text: string) {
    this.tokens = tokenize(text);
  }

  protected get next(): Token {
    return this.tokens[this.index];
  }

  protected sees(symbol: string, ahead = 0): boolean {
    const token = this.tokens.at(this.index + ahead);
    return token?.kind === 'symbol' && token.text === symbol;
  }

  protected takes(symbol: string): boolean {
    return this.sees(symbol) && ++this.index > 0;
  }

  /** For a word that is no keyword, since it may also name a variable or a value. */
  protected seesWord(word: string, ahead = 0): boolean {
    const token = this.tokens.at(this.index + ahead);
    return token?.kind === 'name' && token.text.toLowerCase() === word;
  }

  /** Takes all the words of a phrase, or none. */
  protected takesWords(phrase: string): boolean {
    const words = phrase.split(' ');
    const isThere = words.every((word, ahead) => this.seesWord(word, ahead));
    if (isThere) this.index += words.length;
    return isThere;
  }

  protected takesOneOf(bySymbol: ReadonlyMap<string, Operator>): Operator | undefined {
    const operator = this.next.kind === 'symbol' ? bySymbol.get(this.next.text) : undefined;
    if (operator) this.index++;
    return operator;
  }

  protected since(start: Token): TextSpan {
    return [start.span[0], this.tokens[this.index - 1].span[1]];
  }

  protected unexpected(wanted: string): InputError {
    const { kind, span } = this.next;
    const found =
      kind === 'end' ? 'The formula ends' : `There is ${quote(this.text.slice(...span))}`;
    return formulaError(`${found} where ${wanted} should follow.`, span);
  }

  protected close(symbol: string, opener: Token): void {
    if (this.takes(symbol)) return;
    if (this.next.kind !== 'end') throw this.unexpected(quote(symbol));
    throw formulaError(
      `This ${quote(this.text.slice(...opener.span))} still needs its ${quote(symbol)}.`,
      opener.span,
    );
  }

  protected touchesPrevious(): boolean {
    return this.tokens[this.index - 1].span[1] === this.next.span[0];
  }
}
