// Writes a term in the notation of the formula bar, where it has a short form there.
import { isPlainName } from '../../problem/formula/names.ts';
import type { Variable } from '../../problem/problem.ts';
import { isFixed, type Term } from './terms.ts';
import { labelOf } from './values.ts';

const LONGEST = 240;
const [LOOSEST, COMPARISON, SUM, TIGHTEST] = [0, 5, 6, 10];

/** Each operator's symbol, and how tightly it binds in a formula. */
const INFIX: Partial<Record<Term['operator'], readonly [string, number]>> = {
  iff: ['<->', 0],
  imp: ['->', 1],
  or: ['or', 2],
  xor: ['xor', 2],
  and: ['and', 3],
  eq: ['=', COMPARISON],
  ne: ['!=', COMPARISON],
  lt: ['<', COMPARISON],
  le: ['<=', COMPARISON],
  gt: ['>', COMPARISON],
  ge: ['>=', COMPARISON],
  add: ['+', SUM],
  sub: ['-', SUM],
  mul: ['*', 7],
  div: ['div', 7],
  mod: ['mod', 7],
};
const FUNCTIONS = ['abs', 'min', 'max', 'pow', 'if'];

/** Undefined where it is long, or where a formula cannot say it, as with an order of names. */
export function formulaOf(root: Term, variables: readonly Variable[]): string | undefined {
  let room = LONGEST;
  const refuse = (): string => {
    room = -1;
    return '';
  };
  const nameOf = ({ variable = 0 }: Term): string =>
    isPlainName(variables[variable].name) ? variables[variable].name : refuse();
  const bracketed = (text: string, binding: number, needed: number): string =>
    binding < needed ? `(${text})` : text;

  const hasOwnLabels = ({ variable, lowest, type }: Term): boolean =>
    variable === undefined || variables[variable].labels[0] === labelOf(lowest, type);

  /** In a formula, an enum's values are names, which can only be compared with their own kind. */
  function named({ operator, operands: [subject, ...others] }: Term): string {
    const { labels } = variables[subject.variable ?? 0];
    const words = others.map((other) => {
      if (other.type !== subject.type || ![subject, other].every(hasOwnLabels)) return refuse();
      if (other.variable !== undefined) return nameOf(other);
      const label = labelOf(other.lowest, other.type);
      if (
        !isFixed(other) ||
        !labels.includes(label) ||
        /["\d]/.test(label[0]) ||
        label.includes('"')
      )
        return refuse();
      return isPlainName(label) ? label : `"${label}"`;
    });
    const right =
      operator === 'in' ? `in {${words.join(', ')}}` : `${INFIX[operator]?.[0]} ${words[0]}`;
    return `${nameOf(subject)} ${right}`;
  }

  function write(term: Term, needed: number): string {
    const { operator, operands, type } = term;
    if ((room -= 2) < 0) return '';
    const [first, second] = operands;
    if (operator === 'constant')
      return type === 'bool'
        ? labelOf(term.lowest, type)
        : bracketed(String(term.lowest), term.lowest < 0 ? SUM : TIGHTEST, needed);
    if (term.variable !== undefined) {
      const [label] = variables[term.variable].labels;
      if (label === 'false' && term.lowest === 0 && !Array.isArray(type))
        return bracketed(`${nameOf(term)} = "true"`, COMPARISON, needed);
      return type === 'int' && hasOwnLabels(term) ? nameOf(term) : refuse();
    }
    if (
      ['eq', 'ne', 'in'].includes(operator) &&
      first.variable !== undefined &&
      Array.isArray(first.type)
    )
      return bracketed(named(term), COMPARISON, needed);
    const listed = (terms: readonly Term[], binding = LOOSEST): string =>
      terms.map((one) => write(one, binding)).join(', ');
    if (FUNCTIONS.includes(operator)) return `${operator}(${listed(operands)})`;
    if (operator === 'neg') return bracketed(`-${write(first, TIGHTEST)}`, SUM, needed);
    if (operator === 'not') return bracketed(`not ${write(first, TIGHTEST)}`, 4, needed);
    if (operator === 'range') return operands.map((end) => write(end, SUM)).join('..');
    if (operator === 'in') {
      const set =
        second.operator === 'range' ? write(second, SUM) : `{${listed(operands.slice(1), SUM)}}`;
      return bracketed(`${write(first, SUM)} in ${set}`, COMPARISON, needed);
    }
    const [symbol, binding] = INFIX[operator] ?? [refuse(), 0];
    const parts = operands.map((operand, place) =>
      write(operand, !place && binding >= SUM ? binding : binding + 1),
    );
    return bracketed(parts.join(` ${symbol} `), binding, needed);
  }

  const text = write(root, LOOSEST);
  return room >= 0 && text.length <= LONGEST ? text : undefined;
}
