// What is left of an integer or Boolean expression once its parameters are known. An enum's values
// count from 1, false is 0 and true is 1.
import type { Operator } from '../../problem/formula/expression.ts';
import { STRICT, type Binary } from '../../problem/formula/operations.ts';
import { MAX_NESTING } from '../../problem/limits.ts';
import { range } from '../../basics/numbers.ts';
import { Unread, type Steps } from './errors.ts';

export type TermType = 'int' | 'bool' | Enumeration;
/** The names of an enum's values, in their order. */
export type Enumeration = readonly string[];

export interface Term {
  readonly kind: 'term';
  /** A constant is its bounds. The operands of "table" are its columns. */
  readonly operator: Operator | 'constant' | 'variable' | 'table' | 'unread';
  readonly operands: readonly Term[];
  readonly type: TermType;
  readonly lowest: number;
  readonly highest: number;
  readonly depth: number;
  readonly variable?: number;
  /** A table's constants, row after row. */
  readonly cells?: readonly Term[];
  /** Why it, or a part of it, was not read. */
  readonly unread?: Unread;
  /** The global constraint of which it is one pair. */
  readonly global?: string;
  /** Set on an "and" that was written as one condition, and so is not split. */
  readonly isWhole?: boolean;
}

const NONE: readonly Term[] = [];

export const leaf = (
  operator: Term['operator'],
  type: TermType,
  lowest: number,
  highest: number,
): Term => ({ kind: 'term', operator, operands: NONE, type, lowest, highest, depth: 0 });

const SMALL = range(1024).map((value) => leaf('constant', 'int', value, value));

export function fixed(value: number, type: TermType = 'int'): Term {
  if (!Number.isSafeInteger(value))
    throw new Unread('constraint', 'A number in it grows past 2⁵³.');
  // Adding 0 turns -0 into 0.
  return (type === 'int' && SMALL[value]) || leaf('constant', type, value + 0, value + 0);
}

export const [NEVER, ALWAYS] = [fixed(0, 'bool'), fixed(1, 'bool')];
export const truth = (holds: boolean): Term => (holds ? ALWAYS : NEVER);
export const isFixed = (term: Term): boolean => term.operator === 'constant';
export const unreadTerm = (unread: Unread): Term => ({ ...leaf('unread', 'bool', 0, 1), unread });

function boundsOf(operator: Term['operator'], operands: readonly Term[]): number[] {
  const [first, second] = operands;
  const total = (side: 'lowest' | 'highest'): number =>
    operands.reduce((sum, term) => sum + term[side], 0);
  if (operator === 'add') return [total('lowest'), total('highest')];
  if (operator === 'sub') return [first.lowest - second.highest, first.highest - second.lowest];
  if (operator !== 'if') return [-Infinity, Infinity];
  const third = operands[2];
  return [Math.min(second.lowest, third.lowest), Math.max(second.highest, third.highest)];
}

export function compound(
  operator: Term['operator'],
  operands: readonly Term[],
  type: TermType,
): Term {
  const [lowest, highest] = type === 'bool' ? [0, 1] : boundsOf(operator, operands);
  const depth = 1 + operands.reduce((deepest, term) => Math.max(deepest, term.depth), 0);
  if (depth > MAX_NESTING)
    throw new Unread('constraint', `It is nested more than ${MAX_NESTING} levels deep.`);
  const unread = operands.find((term) => term.unread)?.unread;
  return { kind: 'term', operator, operands, type, lowest, highest, depth, unread };
}

const CONDITIONS = new Set(['not', 'eq', 'ne', 'lt', 'le', 'gt', 'ge', 'xor', 'iff']);
const commonType = (terms: readonly Term[]): TermType =>
  terms.every(({ type }) => type === terms[0].type) ? terms[0].type : 'int';

/** Works it out if every operand is known. An undefined result is 0, and the caller guards it. */
export function apply(operator: keyof typeof STRICT, operands: readonly Term[]): Term {
  const isExtreme = operator === 'min' || operator === 'max';
  const type = CONDITIONS.has(operator) ? 'bool' : isExtreme ? commonType(operands) : 'int';
  if (!operands.every(isFixed)) {
    const term = compound(operator, operands, isExtreme && type === 'bool' ? 'int' : type);
    if (!isExtreme || type !== 'bool') return term;
    return operator === 'min' ? all(operands) : some(operands);
  }
  const operation: Binary = STRICT[operator];
  const [first, ...rest] = operands.map(({ lowest }) => lowest);
  const step = (left: number, right: number): number => fixed(operation(left, right) || 0).lowest;
  return fixed(rest.length || isExtreme ? rest.reduce(step, first) : step(first, first), type);
}

/** For "add" and "mul": without the operands that change nothing. */
export function total(operator: 'add' | 'mul', operands: readonly Term[]): Term {
  const neutral = Number(operator === 'mul');
  if (operator === 'mul' && operands.some((term) => isFixed(term) && !term.lowest)) return fixed(0);
  const kept = operands.filter((term) => !isFixed(term) || term.lowest !== neutral);
  return kept.length > 1 ? apply(operator, kept) : retyped(kept[0] ?? fixed(neutral), 'int');
}

export const retyped = (term: Term, type: TermType): Term =>
  term.type === type ? term : { ...term, type };

function junction(operator: 'and' | 'or', operands: readonly Term[]): Term {
  const decisive = Number(operator === 'or');
  if (operands.some((term) => isFixed(term) && term.lowest === decisive))
    return truth(decisive === 1);
  const open = operands.filter((term) => !isFixed(term));
  return open.length > 1 ? compound(operator, open, 'bool') : (open[0] ?? truth(decisive === 0));
}

export const all = (operands: readonly Term[]): Term => junction('and', operands);
export const some = (operands: readonly Term[]): Term => junction('or', operands);

export function implies(premise: Term, conclusion: Term): Term {
  if (isFixed(premise)) return premise.lowest ? conclusion : ALWAYS;
  if (isFixed(conclusion)) return conclusion.lowest ? ALWAYS : apply('not', [premise]);
  return compound('imp', [premise, conclusion], 'bool');
}

export function choice(condition: Term, yes: Term, no: Term): Term {
  if (isFixed(condition)) return condition.lowest ? yes : no;
  if (isFixed(yes) && isFixed(no) && yes.lowest === no.lowest) return yes;
  return compound('if', [condition, yes, no], commonType([yes, no]));
}

export const isNotZero = (term: Term): Term =>
  term.lowest > 0 || term.highest < 0 ? ALWAYS : apply('ne', [term, fixed(0)]);

/** The variables of a term, in the order in which they occur. */
export function variablesOf(root: Term, steps: Steps): number[] {
  const [seen, found] = [new Set<Term>(), new Set<number>()];
  const visit = (term: Term): void => {
    steps.spend(1);
    if (term.variable !== undefined) found.add(term.variable);
    else if (term.depth && seen.size < seen.add(term).size) term.operands.forEach(visit);
  };
  visit(root);
  return [...found];
}
