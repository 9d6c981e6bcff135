// Where a formula has a second likely meaning that would change a cell, says so and offers it.
import { InputError, quote, type TextSpan } from '../inputError.ts';
import { areSameRelation, type Relation } from '../problem.ts';
import { indexOfName, type Declared } from './names.ts';
import { call, type Call, type Expression } from './expression.ts';
import { withExactDivision } from './fractions.ts';
import { noteOn, type Note } from './notes.ts';
import { parseConditions, parseFormula } from './parse.ts';
import { edited, hideQuoted, type Edit } from './pieces.ts';
import { unpadded } from './plainNotation.ts';
import { relationOf } from './relationOf.ts';
import { writeFormula } from './writeFormula.ts';

/** Another meaning, as edits. Further spellings of it come first, and are offered if they agree. */
interface Rereading {
  readonly message: string;
  readonly spellings: readonly (() => Edit[])[];
}

const callsIn = (node: Expression): Call[] =>
  node.kind === 'call' ? [node, ...[...new Set(node.operands)].flatMap(callsIn)] : [];

function replacing(
  node: Expression,
  replace: (original: Call, rebuilt: Call) => Expression,
): Expression {
  if (node.kind !== 'call') return node;
  return replace(
    node,
    call(
      node.operator,
      node.operands.map((operand) => replacing(operand, replace)),
      node.span,
    ),
  );
}

/** The remainder that has the sign of the divisor. */
const floored = (remainder: Call): Call =>
  call('mod', [call('add', [remainder, remainder.operands[1]]), remainder.operands[1]]);

/** Runs such as "a ≠ b ≠ c", whose links share their middle operand. */
function unequalChains(calls: readonly Call[]): Expression[][] {
  const chains: Expression[][] = [];
  for (const {
    operator,
    operands: [left, right],
    span,
  } of calls) {
    if (operator !== 'ne' || span[0] !== left.span[0]) continue;
    const chain = chains.find((other) => other.at(-1) === left);
    if (chain) chain.push(right);
    else chains.push([left, right]);
  }
  return chains.filter(({ length }) => length > 2);
}

function rereadingsOf(text: string, scope: readonly Declared[]): Rereading[] {
  const conditions = parseConditions(text);
  const calls = conditions.flatMap(callsIn);
  const signOf = ({ operands: [left, right] }: Call): string =>
    text.slice(left.span[1], right.span[0]).trim();
  const isSlash = (node: Call): boolean => node.operator === 'div' && /^[/÷]$/.test(signOf(node));
  const isFloor = (node: Call): boolean => node.operator === 'div' && signOf(node) === '//';
  const isNatural = (node: Expression): boolean =>
    node.kind === 'call'
      ? node.operator === 'abs' ||
        (['add', 'mul'].includes(node.operator) && node.operands.every(isNatural))
      : !(
          'name' in node &&
          scope[indexOfName(node.name, scope)]?.labels.some((label) => label.startsWith('-'))
        );
  const maySign = (node: Call): boolean => !node.operands.every(isNatural);
  // The parser's own remainders, as for "is even", are only compared with 0.
  const isSigned = (node: Call): boolean =>
    node.operator === 'mod' &&
    node.operands[0].span[1] <= node.operands[1].span[0] &&
    maySign(node);
  /** Rewrites the conditions in which `test` finds something. `div` keeps the sign that it was typed with. */
  const rewriting =
    (test: (node: Call) => boolean, rewrite: (node: Expression) => Expression) => (): Edit[] =>
      conditions
        .filter((node) => callsIn(node).some(test))
        .map((node) => ({ span: node.span, text: writeFormula(rewrite(node)) }));
  const each = (test: (node: Call) => boolean, rewrite: (node: Call) => Expression) => (): Edit[] =>
    conditions
      .filter((node) => callsIn(node).some(test))
      .map((node) => {
        const written = writeFormula(
          replacing(node, (original, rebuilt) => (test(original) ? rewrite(rebuilt) : rebuilt)),
        );
        return {
          span: node.span,
          text:
            callsIn(node).some(isSlash) && !callsIn(node).some(isFloor)
              ? written.replaceAll(' div ', ' / ')
              : written,
        };
      });
  const clearings = [false, true].flatMap((squares) =>
    (['none', 'test', 'divide'] as const).map((guard) => ({ squares, guard })),
  );
  const rereadings: Rereading[] = [];
  if (calls.some(isSlash))
    rereadings.push({
      message:
        '“/” drops the fraction and keeps the whole part, so 1/2 is 0. That changes what is allowed here; write “div” if you mean it.',
      spellings: clearings.map((clearing) =>
        rewriting(isSlash, (node) => withExactDivision(node, isSlash, clearing)),
      ),
    });
  if (calls.some(isSigned))
    rereadings.push({
      message:
        'A remainder has the sign of its left side, so −1 mod 2 is negative: −1, not 1. That changes what is allowed here.',
      spellings: [each(isSigned, floored)],
    });
  if (calls.some((node) => isFloor(node) && maySign(node)))
    rereadings.push({
      message:
        '“//” rounds a negative quotient toward zero, not down as in Python. That changes what is allowed here.',
      spellings: [
        each(isFloor, ({ operands }) =>
          call('div', [call('sub', [operands[0], floored(call('mod', operands))]), operands[1]]),
        ),
      ],
    });
  for (const chain of unequalChains(calls)) {
    const span: TextSpan = [chain[0].span[0], chain[chain.length - 1].span[1]];
    const terms = chain.map((term) => unpadded(text.slice(...term.span)));
    rereadings.push({
      message: `${quote(text.slice(...span))} compares only neighbours, so ${terms[0]} may equal ${terms[2]}: it is not all-different.`,
      spellings: [() => [{ span, text: `allDifferent(${terms.join(', ')})` }]],
    });
  }
  for (const match of hideQuoted(text).matchAll(
    /(?<=(?:\bin|[∈∉])\s*)(?:[[(]\s*(-?\d+)\s*,\s*(-?\d+)\s*[\])]|[{[]\s*(\d+)\s*[-–]\s*(\d+)\s*[}\]])/g,
  )) {
    const [first, last] = match.slice(1).filter(Boolean).map(Number);
    if (first >= last || match[0].startsWith('(')) continue;
    const reading = match[1]
      ? `the two values ${first} and ${last}`
      : `a subtraction, which gives ${first - last}`;
    rereadings.push({
      message: `${quote(match[0])} is read as ${reading}.`,
      spellings: [
        () => [{ span: [match.index, match.index + match[0].length], text: `{${first}..${last}}` }],
      ],
    });
  }
  return rereadings;
}

/** `relation` is what the formula gives on `scope`. */
export function surprisesIn(text: string, scope: readonly Declared[], relation: Relation): Note[] {
  if (!/[/÷%∈∉]|mod|in\b|(?:≠|!=|<>)[^]*(?:≠|!=|<>)|[~/]=/i.test(text)) return [];
  const tryOut = (spell: () => Edit[]): { edits: Edit[]; relation: Relation } | null => {
    try {
      const edits = spell();
      return { edits, relation: relationOf(parseFormula(edited(text, edits)), scope) };
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  };
  return rereadingsOf(text, scope).flatMap(({ message, spellings }): Note[] => {
    const meant = tryOut(spellings[spellings.length - 1]);
    // Where the other meaning is too large to compute, nothing shows that it agrees.
    if (!meant)
      return [noteOn([0, text.length], message.replace('That changes', 'That may change'))];
    if (areSameRelation(meant.relation, relation)) return [];
    let { edits } = meant;
    for (const spell of spellings.slice(0, -1)) {
      const simpler = tryOut(spell);
      if (!simpler || !areSameRelation(simpler.relation, meant.relation)) continue;
      edits = simpler.edits;
      break;
    }
    return [{ message, span: edits[0].span, edits }];
  });
}
