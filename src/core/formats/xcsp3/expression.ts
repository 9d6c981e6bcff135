// XCSP3's functional notation, such as le(add(x,2),y), as the formula bar's expressions.
import {
  call,
  formulaError,
  tooDeep,
  type Expression,
  type Operator,
} from '../../problem/formula/expression.ts';
import { InputError, quote, refusal, type TextSpan } from '../../problem/inputError.ts';
import { asInteger } from '../../problem/labels.ts';
import { MAX_NESTING } from '../../problem/limits.ts';
import { pairsOfPlaces } from '../../basics/tuples/table.ts';
import { integer } from '../model/expressions.ts';
import { intervalOf } from './domains.ts';
import { repeated } from './lists.ts';

type Builder = (operands: Expression[], span: TextSpan) => Expression;

const plain =
  (operator: Operator): Builder =>
  (operands, span) =>
    call(operator, operands, span);

/** With more than two operands, eq and iff hold between neighbours, and ne between all pairs. */
const chained =
  (operator: Operator): Builder =>
  (operands, span) => {
    const pairs =
      operator === 'ne'
        ? pairsOfPlaces(operands.length)
        : operands.slice(1).map((_, index) => [index, index + 1]);
    const links = pairs.map(([one, other]) =>
      call(operator, [operands[one], operands[other]], span),
    );
    // Unlike "and", "min" is undefined wherever any operand is.
    return links.length > 1 ? call('min', links, span) : links[0];
  };

/** Both a set and an interval such as 1..5 are a "range" until "in" takes them. These are the sets. */
const sets = new WeakSet<Expression>();

function setOf(members: Expression[], span: TextSpan): Expression {
  if (members.some((member) => sets.has(member)))
    throw refusal('unsupported', 'It has a set of sets.');
  const set = call('range', members, span);
  sets.add(set);
  return set;
}

function membership([subject, set]: Expression[], span: TextSpan): Expression {
  if (set.kind !== 'call' || set.operator !== 'range')
    throw refusal('unsupported', 'Its “in” is not followed by a set of values.');
  return call('in', [subject, ...(sets.has(set) ? set.operands : [set])], span);
}

const MANY = Infinity;
const MOST_PAIRWISE = 1000;

/** Each operator's builder, with its fewest and most operands. */
const OPERATORS = new Map<string, readonly [Builder, number, number]>([
  ...(['neg', 'abs', 'not'] as const).map((name) => [name, [plain(name), 1, 1]] as const),
  ...(['sub', 'div', 'mod', 'pow', 'lt', 'le', 'ge', 'gt', 'imp'] as const).map(
    (name) => [name, [plain(name), 2, 2]] as const,
  ),
  ...(['add', 'mul', 'min', 'max', 'and', 'or', 'xor'] as const).map(
    (name) => [name, [plain(name), 1, MANY]] as const,
  ),
  ['eq', [chained('eq'), 2, MANY]],
  ['iff', [chained('iff'), 2, MANY]],
  ['ne', [chained('ne'), 2, MOST_PAIRWISE]],
  ['if', [plain('if'), 3, 3]],
  ['sqr', [([base], span) => call('mul', [base, base], span), 1, 1]],
  ['dist', [(operands, span) => call('abs', [call('sub', operands, span)], span), 2, 2]],
  ['set', [setOf, 0, MANY]],
  ['in', [membership, 2, 2]],
  ['notin', [(operands, span) => call('not', [membership(operands, span)], span), 2, 2]],
]);

/** Variables are written $0, $1… A mistake has a span; what is merely not read has none. */
export function parseFunctional(
  text: string,
  symbols: ReadonlySet<string> = new Set(),
): Expression {
  const tokens = (text.match(/[(),]|[^\s(),]+/g) ?? []).flatMap(
    (word) => (!symbols.has(word) && repeated(word)?.join(' , ').split(' ')) || word,
  );
  const span: TextSpan = [0, text.length];
  let index = 0;
  const mistake = (): InputError =>
    formulaError(
      index > tokens.length
        ? 'the expression ends too soon.'
        : `the expression has an unexpected ${quote(tokens[index - 1])}.`,
      span,
    );

  function parse(depth: number): Expression {
    if (depth > MAX_NESTING) throw tooDeep(span);
    const word = tokens.at(index++);
    if (!word || '(),'.includes(word)) throw mistake();
    if (tokens[index] !== '(') {
      // A declared value such as "true" or "01" is a name, whatever else it spells.
      if (symbols.has(word) && asInteger(word) === null)
        return { kind: 'quoted', name: word, span };
      const ends = intervalOf(word)?.map((value) => integer(value, span));
      if (ends) return word.includes('..') ? call('range', ends, span) : ends[0];
      if (word === 'true' || word === 'false')
        return { kind: 'truth', value: Number(word === 'true'), span };
      if (/^[+-]?\d/.test(word))
        throw refusal('unsupported', 'It has a number that is not an integer.');
      return { kind: word.startsWith('$') ? 'name' : 'quoted', name: word, span };
    }
    const operands: Expression[] = [];
    if (tokens[++index] === ')') index++;
    else {
      do operands.push(parse(depth + 1));
      while (tokens[index++] === ',');
      if (tokens[index - 1] !== ')') throw mistake();
    }
    const known = OPERATORS.get(word);
    if (!known) throw refusal('unsupported', `It uses the operator ${quote(word)}.`);
    const [build, fewest, most] = known;
    if (operands.length < fewest || operands.length > most)
      throw formulaError(`${word} cannot take ${operands.length} operands.`, span);
    return build(operands, span);
  }

  const expression = parse(0);
  if (index++ < tokens.length) throw mistake();
  return expression;
}
