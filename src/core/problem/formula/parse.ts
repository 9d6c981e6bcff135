// Recursive descent, from the loosest operator to the tightest.
import { call, formulaError, type Call, type Expression } from './expression.ts';
import { divisibility, joined, numberAt, operators, TermParser } from './terms.ts';
import type { Token } from './tokens.ts';

const COMPARISONS = operators({
  '=': 'eq',
  '!=': 'ne',
  '<': 'lt',
  '<=': 'le',
  '>': 'gt',
  '>=': 'ge',
});

class Parser extends TermParser {
  /** Conditions that commas part. */
  whole(): Expression[] {
    const conditions = [this.formula()];
    while (this.takes(',')) conditions.push(this.formula());
    if (this.next.kind !== 'end') throw this.unexpected('an operator');
    return conditions;
  }

  protected formula(): Expression {
    let left = this.implication();
    while (this.takes('<->')) left = joined('iff', left, this.implication());
    return left;
  }

  private implication(): Expression {
    const left = this.disjunction();
    if (!this.takes('->')) return left;
    return call('imp', [left, this.nested(() => this.implication())]);
  }

  private disjunction(): Expression {
    for (let left = this.conjunction(); ;) {
      if (this.takes('xor')) left = joined('xor', left, this.conjunction());
      else if (this.takes('or') || this.takesBarsAsOr())
        left = joined('or', left, this.conjunction());
      else return left;
    }
  }

  private takesBarsAsOr(): boolean {
    if (this.inBars || !this.takes('|')) return false;
    if (this.touchesPrevious()) this.takes('|');
    return true;
  }

  private conjunction(): Expression {
    let left = this.negation();
    while (this.takes('and')) left = joined('and', left, this.negation());
    return left;
  }

  private negation(): Expression {
    const start = this.next;
    if (!this.takes('not')) return this.comparison();
    return call('not', [this.nested(() => this.negation())], this.since(start));
  }

  /** "1 <= x < y" means both comparisons. */
  private comparison(): Expression {
    const start = this.next;
    if (this.seesArguments()) return this.tupleTest();
    let left = this.sum();
    const test =
      this.membership(() => call('in', [left, ...this.set()], this.since(start))) ??
      this.phrase(left, start);
    if (test) return test;
    const links: Call[] = [];
    for (let operator; (operator = this.takesOneOf(COMPARISONS));) {
      const right = this.sum();
      links.push(call(operator, [left, right]));
      left = right;
    }
    if (links.length === 1 && ['eq', 'ne'].includes(links[0].operator) && this.seesModulus()) {
      const [opener] = this.tokens.slice(this.index, (this.index += 2));
      const modulus = this.sum();
      this.close(')', opener);
      return divisibility(
        links[0].operator,
        call('sub', links[0].operands),
        modulus,
        this.since(start),
      );
    }
    return links.length > 1 ? call('and', links) : (links[0] ?? left);
  }

  /** After "in" or "not in", `test` reads the set. */
  private membership(test: () => Expression): Expression | undefined {
    if (this.takes('∉') || (this.sees('in', 1) && this.takes('not') && this.takes('in')))
      return call('not', [test()]);
    return this.takes('in') ? test() : undefined;
  }

  /** "is even", "is not a multiple of 3", "divides y", "is red". */
  private phrase(subject: Expression, start: Token): Expression | undefined {
    if (this.takesWords('divides'))
      return divisibility('eq', this.sum(), subject, this.since(start));
    const hasVerb = this.takesWords('is');
    const [yes, no] =
      hasVerb && this.takes('not') ? (['ne', 'eq'] as const) : (['eq', 'ne'] as const);
    const two = numberAt(2, this.next.span);
    if (this.takesWords('even')) return divisibility(yes, subject, two, this.since(start));
    if (this.takesWords('odd')) return divisibility(no, subject, two, this.since(start));
    if (!hasVerb) return undefined;
    return this.takesWords('divisible by') || this.takesWords('a multiple of')
      ? divisibility(yes, subject, this.sum(), this.since(start))
      : call(yes, [subject, this.sum()]);
  }

  private tuple(): Expression[] {
    const opener = this.next;
    if (!this.takes('(')) throw this.unexpected('a tuple such as (1, 2)');
    return this.list(() => this.sum(), ')', opener);
  }

  /** "(x, y) in {(1, 2), (2, 3)}" and "(x, y) != (1, 2)". */
  private tupleTest(): Expression {
    const start = this.next;
    const subjects = this.tuple();
    const match = (): Expression => {
      const first = this.next;
      const values = this.tuple();
      if (values.length !== subjects.length)
        throw formulaError(`This tuple needs ${subjects.length} values.`, this.since(first));
      return call(
        'and',
        values.map((value, place) => call('eq', [subjects[place], value])),
        this.since(start),
      );
    };
    if (this.takes('=')) return match();
    if (this.takes('!=')) return call('not', [match()]);
    const test = this.membership(() => {
      const opener = this.next;
      if (!this.takes('{') || this.sees('}')) throw this.unexpected('a set of tuples');
      return call('or', this.list(match, '}', opener), this.since(start));
    });
    if (!test) throw this.unexpected('“in”, = or ≠');
    return test;
  }

  /** A value, or a range as "1..4", "1:4", "1 to 4" or "1, ..., 4". */
  private member(): Expression {
    const lowest = this.sum();
    if (this.sees('..', 1) && this.takes(',')) {
      // In "2, 4, ..., 10" the values may have a step, which a range cannot have.
      const [before, comma] = this.tokens.slice(this.index - 4, this.index - 2);
      const isStepped =
        comma?.text === ',' &&
        !(
          lowest.kind === 'number' &&
          Number(before.text) === lowest.value - 1 &&
          this.tokens[this.index - 5].text !== '-'
        );
      if (isStepped)
        throw formulaError(
          'In a formula, dots stand only for steps of 1. List the values.',
          this.next.span,
        );
    }
    if (!(this.takes('..') || this.takes(':') || this.takesWords('to'))) return lowest;
    this.takes(',');
    return call('range', [lowest, this.sum()]);
  }

  private set(): Expression[] {
    const opener = this.next;
    if (this.takes('{')) return this.list(() => this.member(), '}', opener);
    if (this.seesArguments()) return this.tuple();
    if (this.sees('(', 1) && this.takesWords('range')) {
      const ends = this.tuple();
      const span = this.since(opener);
      if (ends.length !== 1 && ends.length !== 2)
        throw formulaError('In a formula, range takes one value or two.', span);
      const [first, past] = [numberAt(0, span), ...ends].slice(-2);
      return [call('range', [first, call('sub', [past, numberAt(1, span)], span)], span)];
    }
    const range = this.member();
    if (range.kind === 'call' && range.operator === 'range') return [range];
    if (
      range.kind === 'call' &&
      range.operator === 'sub' &&
      range.operands.every(({ kind }) => kind === 'number')
    )
      return [call('range', range.operands)];
    throw formulaError(
      'After “in” comes a set such as {1, 3} or a range such as 1..5.',
      range.span,
    );
  }
}

export const parseConditions = (text: string): Expression[] => new Parser(text).whole();

export const allOf = (conditions: readonly Expression[]): Expression =>
  conditions.length > 1 ? call('and', conditions) : conditions[0];

export const parseFormula = (text: string): Expression => allOf(parseConditions(text));
