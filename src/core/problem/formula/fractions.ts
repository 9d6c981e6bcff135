// Rewrites a condition so that its divisions are exact, by multiplying out their denominators.
import { call, type Call, type Expression, type Operator } from './expression.ts';
import { allOf } from './parse.ts';
import { divisibility, numberAt } from './terms.ts';
import { writeFormula } from './writeFormula.ts';

interface Fraction {
  readonly numerator: Expression;
  /** The factors of the denominator. */
  readonly below: readonly Expression[];
}

export interface Clearing {
  /** Whether to square each divisor, which keeps an inequality true where it is negative. */
  readonly squares: boolean;
  /** How a divisor of 0 is kept out: not at all, by a test, or by dividing by it as before. */
  readonly guard: 'none' | 'test' | 'divide';
}

/** These give the same, times k, when all their operands are multiplied by k > 0. */
const SCALING: readonly Operator[] = ['add', 'sub', 'neg', 'abs', 'min', 'max', 'mod', 'range'];
const TESTS: readonly Operator[] = ['eq', 'ne', 'lt', 'le', 'gt', 'ge', 'in'];

function product(factors: readonly Expression[]): Expression {
  const [first] = factors;
  if (first.kind === 'call' && first.operator === 'range')
    return call(
      'range',
      first.operands.map((end) => product(factors.with(0, end))),
    );
  const flat = factors.flatMap((factor) =>
    factor.kind === 'call' && factor.operator === 'mul' ? factor.operands : factor,
  );
  const number = flat.reduce(
    (total, factor) => total * (factor.kind === 'number' ? factor.value : 1),
    1,
  );
  const others = flat.filter(({ kind }) => kind !== 'number');
  const all = number === 1 && others.length ? others : [numberAt(number, first.span), ...others];
  return all.length > 1 ? call('mul', all) : all[0];
}

/** The factors of `all` that `some` lacks, each as often as it lacks it. */
function lacking(all: readonly Expression[], some: readonly Expression[]): Expression[] {
  const texts = some.map((factor) => writeFormula(factor));
  return all.filter((factor) => {
    const index = texts.indexOf(writeFormula(factor));
    return index < 0 || !texts.splice(index, 1);
  });
}

/** The numerators over a common denominator, and its factors. */
function overOne(fractions: readonly Fraction[]): [Expression[], Expression[]] {
  const common = fractions.reduce<Expression[]>(
    (all, { below }) => [...all, ...lacking(below, all)],
    [],
  );
  return [
    fractions.map(({ numerator, below }) =>
      common.length ? product([numerator, ...lacking(common, below)]) : numerator,
    ),
    common,
  ];
}

export function withExactDivision(
  root: Expression,
  isExact: (division: Call) => boolean,
  { squares, guard }: Clearing,
): Expression {
  function fractionOf(node: Expression, divisors: Expression[]): Fraction {
    if (node.kind !== 'call') return { numerator: node, below: [] };
    const { operator, span } = node;
    const own = TESTS.includes(operator) ? [] : divisors;
    const parts = node.operands.map((operand) => fractionOf(operand, own));
    const [left, right] = parts;
    if (operator === 'div' && isExact(node)) {
      const { numerator: divisor } = right;
      const isPositive = divisor.kind === 'number' && divisor.value > 0;
      if (!isPositive) divisors.push(divisor);
      const sign = squares && !isPositive ? [divisor] : [];
      return {
        numerator: product([left.numerator, ...right.below, ...sign]),
        below: [...left.below, divisor, ...sign],
      };
    }
    const below = parts.flatMap((part) => part.below);
    if (!below.length)
      return {
        numerator: call(
          operator,
          parts.map(({ numerator }) => numerator),
          span,
        ),
        below,
      };
    if (operator === 'mul')
      return { numerator: product(parts.map(({ numerator }) => numerator)), below };
    if (operator === 'pow' && !right.below.length) {
      const raised = (base: Expression): Expression => call('pow', [base, right.numerator]);
      return { numerator: raised(left.numerator), below: left.below.map(raised) };
    }
    const [numerators, common] = overOne(operator === 'if' ? parts.slice(1) : parts);
    if (operator === 'if')
      return { numerator: call('if', [left.numerator, ...numerators]), below: common };
    if (SCALING.includes(operator)) return { numerator: call(operator, numerators), below: common };
    if (operator === 'div') return { numerator: call('div', numerators), below: [] };
    if (!TESTS.includes(operator)) return { numerator: node, below: [] };
    const zero = numberAt(0, span);
    const guards = (guard === 'none' ? [] : own).map((divisor) =>
      guard === 'test' ? call('ne', [divisor, zero]) : divisibility('eq', zero, divisor, span),
    );
    return { numerator: allOf([...guards, call(operator, numerators)]), below: [] };
  }
  return fractionOf(root, []).numerator;
}
