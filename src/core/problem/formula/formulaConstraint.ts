import type { Constraint, Variable } from '../problem.ts';
import { indexOfName, type Declared } from './names.ts';
import { formulaError } from './expression.ts';
import { parseFormula } from './parse.ts';
import { relationOf } from './relationOf.ts';
import { isFunctionName } from './terms.ts';
import { tokenize } from './tokens.ts';

export type Unnamed = Omit<Constraint, 'name'>;

/** A function has no name. */
function namesIn(formula: string): string[] {
  const names = tokenize(formula).filter(
    ({ kind, text }, index, tokens) =>
      kind === 'name' && !(tokens[index + 1].text === '(' && isFunctionName(text)),
  );
  return [...new Set(names.map(({ text }) => text))];
}

/** The variables that a formula names, in the order in which they occur. */
export function scopeIn(formula: string, variables: readonly Declared[]): number[] {
  const indices = namesIn(formula).map((name) => indexOfName(name, variables));
  return [...new Set(indices)].filter((index) => index >= 0);
}

/** Its scope is the variables that it names, unless one is given. */
export function formulaConstraint(
  text: string,
  variables: readonly Variable[],
  given?: readonly number[],
): Unnamed {
  const root = parseFormula(text);
  const scope = given ?? scopeIn(text, variables);
  const relation = relationOf(
    root,
    scope.map((index) => variables[index]),
  );
  if (!scope.length) throw formulaError('A constraint must name a variable.', [0, text.length]);
  return { source: 'formula', scope, relation, formula: text.trim() };
}
