// The tighter half of the grammar: arithmetic, functions and brackets.
import { quote, type TextSpan } from '../inputError.ts';
import { MAX_NESTING } from '../limits.ts';
import { call, formulaError, tooDeep, type Expression, type Operator } from './expression.ts';
import { TokenCursor } from './tokenCursor.ts';
import type { Token } from './tokens.ts';

type Operators = ReadonlyMap<string, Operator>;
export const operators = (bySymbol: Record<string, Operator>): Operators =>
  new Map(Object.entries(bySymbol));

const SUMS = operators({ '+': 'add', '-': 'sub' });
const PRODUCTS = operators({ '*': 'mul', div: 'div', mod: 'mod' });
/** How many values each function takes; 0 stands for any number but none. */
const ARITIES = { abs: 1, min: 0, max: 0, div: 2, mod: 2, pow: 2 } as const;
const isFunction = (name: string): name is keyof typeof ARITIES => Object.hasOwn(ARITIES, name);
/** A run of these is one call, so that a long sum is not a deep one. */
const FLATTENED: readonly Operator[] = ['add', 'mul', 'and', 'or'];

export function joined(operator: Operator, left: Expression, right: Expression): Expression {
  const extendsLeft =
    left.kind === 'call' && left.operator === operator && FLATTENED.includes(operator);
  return call(operator, extendsLeft ? [...left.operands, right] : [left, right]);
}

export const ALL_DIFFERENT = /all_?diff(?:erent(?:constraint)?)?|(?:all_?)?distinct|different/i;
const PREDICATE = new RegExp(`^(?:even|odd|${ALL_DIFFERENT.source})$`, 'i');

export const isFunctionName = (name: string): boolean =>
  isFunction(name.toLowerCase()) || PREDICATE.test(name);

export const numberAt = (value: number, span: TextSpan): Expression => ({
  kind: 'number',
  value,
  span,
});

/** Whether `divisor` divides `value`, or with "ne" does not. The signs do not matter. */
export const divisibility = (
  operator: Operator,
  value: Expression,
  divisor: Expression,
  span: TextSpan,
): Expression => call(operator, [call('mod', [value, divisor], span), numberAt(0, span)], span);

export abstract class TermParser extends TokenCursor {
  private depth = 0;
  /** Inside |…| a bar that follows a value closes it; elsewhere it means "or". */
  protected inBars = false;

  protected nested<T>(parse: () => T, inBars = this.inBars): T {
    if (++this.depth > MAX_NESTING) throw tooDeep(this.next.span);
    const outer = this.inBars;
    this.inBars = inBars;
    const result = parse();
    this.inBars = outer;
    this.depth--;
    return result;
  }

  protected abstract formula(): Expression;

  protected list(item: () => Expression, closer: string, opener: Token): Expression[] {
    const items: Expression[] = [];
    if (!this.sees(closer)) {
      do items.push(this.nested(item, false));
      while (this.takes(','));
    }
    this.close(closer, opener);
    return items;
  }

  protected sum(): Expression {
    let left = this.product();
    for (let operator; (operator = this.takesOneOf(SUMS));)
      left = joined(operator, left, this.product());
    return left;
  }

  /** The end of "x ≡ y (mod 3)". */
  protected seesModulus(): boolean {
    return this.sees('(') && this.sees('mod', 1) && !this.sees('(', 2);
  }

  /** In "x + 1 is even" and "1 to 4" the word is no factor, for a value follows it. */
  private seesPhrase(): boolean {
    const isWord = ['is', 'to', 'divides'].some((word) => this.seesWord(word));
    return (
      isWord &&
      (this.sees('not', 1)
        ? !this.sees('in', 2)
        : !['symbol', 'end'].includes(this.tokens[this.index + 1].kind))
    );
  }

  /** "2x", "2(x + y)", "2|x|" and "(x + 1)(y + 1)" multiply. */
  private seesFactor(): boolean {
    const previous = this.tokens[this.index - 1];
    if (this.seesModulus() || this.seesPhrase()) return false;
    if (previous.kind !== 'number')
      return (
        previous.text === ')' &&
        (this.sees('(') || (this.next.kind === 'name' && this.touchesPrevious()))
      );
    if (this.next.kind === 'name' || this.sees('(')) return true;
    if (this.inBars || !this.sees('|') || this.sees('|', 1) || !this.touchesPrevious())
      return false;
    return this.tokens.some((token, index) => index > this.index && token.text === '|');
  }

  private product(): Expression {
    for (let left = this.signed(); ;) {
      const operator = this.takesOneOf(PRODUCTS) ?? (this.seesFactor() ? 'mul' : undefined);
      if (!operator) return left;
      left = joined(operator, left, this.signed());
    }
  }

  private signed(): Expression {
    const start = this.next;
    if (this.takes('+')) return this.nested(() => this.signed());
    if (this.takes('-')) return call('neg', [this.nested(() => this.signed())], this.since(start));
    const base = this.atom();
    if (this.takes('^')) return call('pow', [base, this.nested(() => this.signed())]);
    const { span } = this.next;
    const value = this.takes('²') ? 2 : this.takes('³') ? 3 : 0;
    return value ? call('pow', [base, { kind: 'number', value, span }]) : base;
  }

  private atom(): Expression {
    const token = this.next;
    const { kind, text, span } = token;
    const word = text.toLowerCase();
    if (kind !== 'quoted' && this.sees('(', 1) && isFunction(word)) return this.application(word);
    if (kind === 'name' && this.sees('(', 1) && PREDICATE.test(word)) return this.predicate(word);
    if (this.takes('if')) return this.nested(() => this.conditional(token));
    if (this.takes('true') || this.takes('false'))
      return { kind: 'truth', value: Number(text === 'true'), span };
    if (this.takes('(') || this.takes('|')) {
      const inner = this.nested(() => this.formula(), text === '|');
      this.close(text === '(' ? ')' : '|', token);
      return text === '('
        ? { ...inner, span: this.since(token) }
        : call('abs', [inner], this.since(token));
    }
    if (kind === 'symbol' || kind === 'end') throw this.unexpected('a value');
    this.index++;
    if (kind === 'name' && this.sees('(') && !this.seesModulus()) {
      throw formulaError(
        `${quote(text)} is not a function. There are abs, min, max and if; to multiply, write *.`,
        span,
      );
    }
    return kind === 'number' ? { kind, value: Number(text), span } : { kind, name: text, span };
  }

  private application(operator: keyof typeof ARITIES): Expression {
    const arity = ARITIES[operator];
    const [start, opener] = this.tokens.slice(this.index, (this.index += 2));
    const operands = this.list(() => this.formula(), ')', opener);
    if (arity ? operands.length !== arity : !operands.length) {
      const wanted = ['at least one value', 'one value', 'two values'][arity];
      throw formulaError(`${operator} takes ${wanted}.`, this.since(start));
    }
    return call(operator, operands, this.since(start));
  }

  /** "even(x)", "odd(x)", and "allDifferent(x, y, z)", whose list may have brackets of its own. */
  private predicate(word: string): Expression {
    const [start, opener] = this.tokens.slice(this.index, (this.index += 2));
    const isList = this.takes('{');
    const operands = this.list(() => this.formula(), isList ? '}' : ')', opener);
    if (isList) this.close(')', opener);
    const span = this.since(start);
    const isParity = word === 'even' || word === 'odd';
    if (isParity ? operands.length !== 1 : operands.length < 2 || operands.length > MAX_NESTING)
      throw formulaError(
        `${start.text} takes ${isParity ? 'one value' : `from 2 to ${MAX_NESTING} values`}.`,
        span,
      );
    if (isParity)
      return divisibility(word === 'even' ? 'eq' : 'ne', operands[0], numberAt(2, span), span);
    const pairs = operands.flatMap((one, index) =>
      operands.slice(index + 1).map((other) => call('ne', [one, other], span)),
    );
    return call('and', pairs, span);
  }

  /** Whether the bracket that comes next holds a comma of its own. */
  protected seesArguments(): boolean {
    if (!this.sees('(')) return false;
    for (let ahead = 1, open = 1; open > 0 && this.index + ahead < this.tokens.length; ahead++) {
      if (open === 1 && this.sees(',', ahead)) return true;
      open +=
        Number(this.sees('(', ahead) || this.sees('{', ahead)) -
        Number(this.sees(')', ahead) || this.sees('}', ahead));
    }
    return false;
  }

  /** "if(c, a, b)" or "if c then a else b". Without "else" it is an implication. */
  private conditional(start: Token): Expression {
    if (this.seesArguments()) {
      const operands = this.list(() => this.formula(), ')', this.tokens[this.index++]);
      if (operands.length !== 3)
        throw formulaError('if takes a condition and two values.', this.since(start));
      return call('if', operands, this.since(start));
    }
    const operands = [this.formula()];
    this.close('then', start);
    operands.push(this.formula());
    if (this.takes('else')) operands.push(this.formula());
    this.takes('endif');
    return call(operands.length === 3 ? 'if' : 'imp', operands, this.since(start));
  }
}
