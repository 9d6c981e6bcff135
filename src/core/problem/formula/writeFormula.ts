import type { Expression, Operator } from './expression.ts';

/** From the loosest to the tightest. Other operators are written as functions. */
const LEVELS: readonly Partial<Record<Operator, string>>[] = [
  { iff: '<->' },
  { imp: '->' },
  { or: 'or', xor: 'xor' },
  { and: 'and' },
  { not: 'not ' },
  { eq: '=', ne: '!=', lt: '<', le: '<=', gt: '>', ge: '>=', in: 'in' },
  { range: '..' },
  { add: '+', sub: '-' },
  { mul: '*', div: 'div', mod: 'mod' },
  { neg: '-' },
  { pow: '^' },
];
const FROM_THE_LEFT: readonly Operator[] = ['or', 'and', 'add', 'sub', 'mul', 'div', 'mod'];

const isCallOf = (node: Expression, ...operators: Operator[]): boolean =>
  node.kind === 'call' && operators.includes(node.operator);

const isPartial = (node: Expression): boolean =>
  isCallOf(node, 'div', 'mod', 'pow') || (node.kind === 'call' && node.operands.some(isPartial));

/** Text that parses to the same meaning. It is in brackets if it binds less tightly than `least`. */
export function writeFormula(node: Expression, least = 0): string {
  if (node.kind === 'truth') return String(Boolean(node.value));
  if ('value' in node)
    return node.value < 0 && least >= LEVELS.length - 1 ? `(${node.value})` : String(node.value);
  if (node.kind !== 'call') return node.kind === 'name' ? node.name : `"${node.name}"`;
  const { operands } = node;
  // XCSP3's chains are the least of their links. That is their conjunction, unless one can be undefined.
  const isChain =
    node.operator === 'min' && operands.every((link) => isCallOf(link, 'eq', 'ne', 'iff'));
  const operator = isChain && !operands.some(isPartial) ? 'and' : node.operator;
  const level = LEVELS.findIndex((signs) => operator in signs);
  const list = (items: readonly Expression[]): string =>
    items.map((item) => writeFormula(item, 1)).join(', ');
  if (level < 0 && isChain) return `(min(${list(operands)}) = 1)`;
  if (level < 0) return `${operator}(${list(operands)})`;
  const sign = LEVELS[level][operator];
  const parts = operands.map((operand, index) =>
    writeFormula(operand, level + Number(index > 0 || !FROM_THE_LEFT.includes(operator))),
  );
  let text = parts.join(operator === 'range' || operator === 'pow' ? sign : ` ${sign} `);
  if (operator === 'not' || operator === 'neg') text = sign + text;
  if (operator === 'in') text = `${parts[0]} in {${list(operands.slice(1))}}`;
  return level < least ? `(${text})` : text;
}
