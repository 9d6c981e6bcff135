// Keeps a constraint's formula and its relation in step while variables change.
import {
  formulaConstraint,
  scopeIn,
  type Unnamed,
} from '../../problem/formula/formulaConstraint.ts';
import { indexOfName, isPlainName } from '../../problem/formula/names.ts';
import { tokenize } from '../../problem/formula/tokens.ts';
import { renameVariable, setValues } from '../../problem/domainEdits.ts';
import { InputError } from '../../problem/inputError.ts';
import {
  areSameRelation,
  type Constraint,
  type Problem,
  type Variable,
} from '../../problem/problem.ts';

/**
 * The formula of a constraint on `before`, evaluated on `after`; null if it cannot be. Its variables
 * take their new names, and a value that is now also a variable's name is quoted.
 */
function restate(
  { formula, scope }: Constraint,
  before: readonly Variable[],
  after: readonly Variable[],
): Unnamed | null {
  const names = new Map(scope.map((variable) => [before[variable].name, after[variable].name]));
  if (formula === undefined || ![...names.values()].every(isPlainName)) return null;
  const scoped = scope.map((variable) => before[variable]);
  const respell = (word: string): string =>
    names.get(scoped[indexOfName(word, scoped)]?.name) ??
    (after.some(({ name }) => name === word) ? `"${word}"` : word);
  try {
    const text = tokenize(formula).reduceRight(
      (rest, { kind, text: word, span }) =>
        kind === 'name' ? rest.slice(0, span[0]) + respell(word) + rest.slice(span[1]) : rest,
      formula,
    );
    return formulaConstraint(text, after, scope);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** A formula that, read among `variables`, names the constraint's scope and gives its relation. */
export function trueFormula(
  constraint: Constraint,
  variables: readonly Variable[],
): string | undefined {
  const restated = restate(constraint, variables, variables);
  if (!restated?.formula || !areSameRelation(restated.relation, constraint.relation))
    return undefined;
  const named = scopeIn(restated.formula, variables);
  return constraint.scope.every((variable) => named.includes(variable))
    ? restated.formula
    : undefined;
}

/**
 * Evaluates again the formulas on the variables that an edit changed. Where one no longer makes
 * sense, the values that stay keep what they had. So do values that were only renamed, unless
 * `areValuesNew`.
 */
export function restateFormulas(before: Problem, after: Problem, areValuesNew = false): Problem {
  const constraints = after.constraints.map((constraint, index) => {
    const former = before.constraints[index];
    const changed = former.scope
      .map((variable) => [before.variables[variable], after.variables[variable]])
      .filter(([one, other]) => one.name !== other.name || one.labels !== other.labels);
    const restated = changed.length ? restate(former, before.variables, after.variables) : null;
    if (!restated || String(former.scope) !== String(constraint.scope)) return constraint;
    const isResized = changed.some(([one, other]) => one.labels.length !== other.labels.length);
    return areValuesNew || isResized || areSameRelation(restated.relation, constraint.relation)
      ? { ...constraint, relation: restated.relation, formula: restated.formula }
      : constraint;
  });
  return { ...after, constraints };
}

/** The comments of a variable or a constraint follow it to its new name. */
export const withCommentsMoved = (
  problem: Problem,
  kind: 'variable' | 'constraint',
  from: string,
  to: string,
): Problem =>
  problem.comments
    ? {
        ...problem,
        comments: problem.comments.map((comment) =>
          comment[kind] === from ? { ...comment, [kind]: to } : comment,
        ),
      }
    : problem;

/** Gives a variable a new name and new values, which are matched with the old ones by label. */
export const redeclare = (
  problem: Problem,
  variable: number,
  { name, labels }: Variable,
): Problem =>
  restateFormulas(
    problem,
    withCommentsMoved(
      setValues(renameVariable(problem, variable, name), variable, labels),
      'variable',
      problem.variables[variable].name,
      name,
    ),
    true,
  );
