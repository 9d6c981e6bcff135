// Checks an expression and turns it into a program. No text is ever run as code.
import { quote, type TextSpan } from '../inputError.ts';
import { asInteger } from '../labels.ts';
import { namesOf } from '../problem.ts';
import { formulaError, type Call, type Expression, type Operator } from './expression.ts';
import { indexOfName, withoutZeros, type Declared } from './names.ts';
import { STRICT } from './operations.ts';
import { constant, Program, tooLarge, type RowFiller } from './program.ts';
import type { Vector } from './vector.ts';

/** In XCSP3 a number may stand for a condition, and a name need not be a value of these variables. */
export type Dialect = 'formula' | 'xcsp3';

interface Typed {
  /** A condition may stand for 0 or 1; a name can only be compared for equality. */
  readonly type: 'condition' | 'number' | 'name';
  readonly vector: Vector;
  /** For a name: what to tell a user who computes with it. */
  readonly whyNoNumber?: string;
}

/** These are applied to two operands at a time. */
type Pairwise = Exclude<Operator, 'if' | 'in'>;

const LOGICAL: readonly Operator[] = ['not', 'and', 'or', 'xor', 'iff', 'imp'];
const EQUALITIES: readonly Operator[] = ['eq', 'ne'];
const ORDERINGS: readonly Operator[] = ['lt', 'le', 'gt', 'ge'];

/** Gives a function that fills the row for given values of all variables but the last. */
export function compileCondition(
  root: Expression,
  variables: readonly Declared[],
  dialect: Dialect,
): RowFiller {
  // A name gets a number that is not whole, so that it equals nothing but itself.
  const symbols = new Map<string, number>();
  const codeOf = (label: string): number => {
    const code = asInteger(withoutZeros(label)) ?? symbols.get(label) ?? symbols.size + 0.5;
    if (!Number.isInteger(code)) symbols.set(label, code);
    return code;
  };
  const program = new Program(variables.map(({ labels }) => Float64Array.from(labels, codeOf)));
  const [no, yes] = [constant(0), constant(1)];
  const names = namesOf(variables);
  const compiled = new Map<Expression, Typed>();

  function named({ kind, name, span }: Extract<Expression, { name: string }>): Typed {
    const index = kind === 'name' ? indexOfName(name, variables) : -1;
    if (index >= 0) {
      const odd = variables[index].labels.find((label) => symbols.has(label));
      const whyNoNumber =
        odd && `${name} takes the value ${quote(odd)}, which is not a whole number`;
      return { type: odd ? 'name' : 'number', vector: program.variables[index], whyNoNumber };
    }
    if (!symbols.has(name) && variables.some(({ labels }) => labels.includes(name)))
      return { type: 'number', vector: constant(codeOf(name)) };
    if (symbols.has(name) || dialect === 'xcsp3') {
      const whyNoNumber = `${quote(name)} is a name`;
      return { type: 'name', vector: constant(codeOf(name)), whyNoNumber };
    }
    const known = variables.length ? ` (${names.join(' or ')})` : '';
    throw formulaError(
      `${quote(name)} is neither a variable${known} nor one of their values.`,
      span,
    );
  }

  function combine(operator: Pairwise, left: Vector, right: Vector, span: TextSpan): Vector {
    if (operator === 'and') return program.choice(left, right, no, span);
    if (operator === 'or') return program.choice(left, yes, right, span);
    if (operator === 'imp') return program.choice(left, right, yes, span);
    if (operator === 'range') throw formulaError('A range can stand only after “in”.', span);
    return program.strict(STRICT[operator], left, right, span);
  }

  function expecting(type: 'condition' | 'number', node: Expression): Vector {
    const typed = compile(node);
    if (type === 'condition' && typed.type === 'number' && dialect === 'xcsp3')
      return combine('ne', typed.vector, no, node.span);
    if (type === 'condition' && typed.type !== 'condition') {
      throw formulaError(
        `This is a ${typed.type}, where a condition is needed. Compare it with something.`,
        node.span,
      );
    }
    if (typed.type === 'name')
      throw formulaError(
        `${typed.whyNoNumber}, so it can only be tested with =, ≠ and in.`,
        node.span,
      );
    return typed.vector;
  }

  function membership({ operands: [subject, ...members], span }: Call): Vector {
    const { vector } = compile(subject);
    const test = (member: Expression): Vector => {
      if (member.kind !== 'call' || member.operator !== 'range')
        return combine('eq', vector, compile(member).vector, span);
      const [lowest, value, highest] = [member.operands[0], subject, member.operands[1]].map(
        (node) => expecting('number', node),
      );
      const isAbove = combine('le', lowest, value, span);
      return combine('min', isAbove, combine('le', value, highest, span), span);
    };
    // Starting from the subject keeps it undefined where it is, even for an empty set.
    return members.reduce(
      (found, member) => combine('max', found, test(member), span),
      combine('ne', vector, vector, span),
    );
  }

  function applied(node: Call): Typed {
    const { operator, operands, span } = node;
    if (operator === 'in') return { type: 'condition', vector: membership(node) };
    if (operator === 'if') {
      const condition = expecting('condition', operands[0]);
      const [one, other] = operands.slice(1).map(compile);
      const loosest =
        [one, other].find(({ type }) => type === 'name') ?? (one.type === 'number' ? one : other);
      return { ...loosest, vector: program.choice(condition, one.vector, other.vector, span) };
    }
    const isLogical = LOGICAL.includes(operator);
    const isEquality = EQUALITIES.includes(operator);
    const [head, ...rest] = operands.map((operand) =>
      isEquality ? compile(operand).vector : expecting(isLogical ? 'condition' : 'number', operand),
    );
    const isUnary = ['neg', 'abs', 'not'].includes(operator);
    const vector = (isUnary ? [head] : rest).reduce(
      (left, right) => combine(operator, left, right, span),
      head,
    );
    const isCondition = isLogical || isEquality || ORDERINGS.includes(operator);
    return { type: isCondition ? 'condition' : 'number', vector };
  }

  function literal({ kind, value, span }: Extract<Expression, { value: number }>): Typed {
    if (!Number.isSafeInteger(value)) throw tooLarge(span);
    return { type: kind === 'truth' ? 'condition' : 'number', vector: constant(value) };
  }

  /** A node that stands in two places, as the middle of "a < b < c" does, is compiled once. */
  function compile(node: Expression): Typed {
    const typed =
      compiled.get(node) ??
      (node.kind === 'call' ? applied(node) : 'name' in node ? named(node) : literal(node));
    compiled.set(node, typed);
    return typed;
  }

  return program.fillerOf(expecting('condition', root));
}
