// Expressions over the variables of a model, which are named by their indices.
import { call, type Expression } from '../../problem/formula/expression.ts';
import { remembered } from '../../basics/remembered.ts';
import type { TextSpan } from '../../problem/inputError.ts';
import { checkLimit } from '../../problem/limits.ts';
import { pairsOfPlaces } from '../../basics/tuples/table.ts';

const NOWHERE: TextSpan = [0, 0];

/** Stands for the model's variable with this index. */
export const variableAt = (index: number, span = NOWHERE): Expression => ({
  kind: 'name',
  name: `$${index}`,
  span,
});

export const integer = (value: number, span = NOWHERE): Expression => ({
  kind: 'number',
  value,
  span,
});

/** One condition for each pair of items: they differ, or both are one of the exceptions. */
export function differentPairs(
  items: readonly Expression[],
  exceptions: readonly Expression[] = [],
): Expression[] {
  checkLimit('constraints', (items.length * (items.length - 1)) / 2);
  return pairsOfPlaces(items.length).map(([one, other]) => {
    const differ = call('ne', [items[one], items[other]]);
    return exceptions.length
      ? call('or', [differ, call('in', [items[one], ...exceptions])])
      : differ;
  });
}

export interface Shape {
  /** The variables that the expression names, in the order in which they first occur. */
  readonly scope: number[];
  /** The expression with each variable named by its place in the scope. */
  readonly root: Expression;
  /** Equal for expressions that differ only in their variables. */
  readonly key: string;
}

export function shapeOf(expression: Expression): Shape {
  const places = new Map<number, number>();
  const seen = new Map<Expression, readonly [Expression, number]>();
  const words: string[] = [];
  // A node may stand in many places, so each is written once and then referred to by its number.
  const visit = (node: Expression): readonly [Expression, number] =>
    remembered(seen, node, () => {
      if (node.kind === 'call') {
        const operands = node.operands.map(visit);
        const word = `${node.operator}(${operands.map(([, number]) => number)})`;
        return [{ ...node, operands: operands.map(([operand]) => operand) }, words.push(word)];
      }
      if ('value' in node) return [node, words.push(node.kind + node.value)];
      if (node.kind === 'quoted') return [node, words.push(JSON.stringify(node.name))];
      if (!/^\$\d+$/.test(node.name)) throw new Error(`${node.name} is not from variableAt.`);
      const place = remembered(places, Number(node.name.slice(1)), () => places.size);
      return [variableAt(place, node.span), words.push(`$${place}`)];
    });
  const [root] = visit(expression);
  return { scope: [...places.keys()], root, key: words.join(' ') };
}
