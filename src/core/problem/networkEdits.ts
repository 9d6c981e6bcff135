import { InputError, quote } from './inputError.ts';
import { firstRepeat } from './labels.ts';
import { checkLimit } from './limits.ts';
import { namesOf, withinLimits, type Constraint, type Problem, type Variable } from './problem.ts';

type Draft = Omit<Constraint, 'name'> & { readonly name?: string };

function checkNames(names: readonly string[], what: string): void {
  const clash = firstRepeat(names);
  if (clash !== undefined)
    throw new InputError(`Another ${what} is already called ${quote(clash)}.`);
}

/** Adds constraints, naming c1, c2… those without a name. With `replaced`, they take its place. */
export function withConstraints(
  problem: Problem,
  drafts: readonly Draft[],
  replaced?: number,
): Problem {
  const at = replaced ?? problem.constraints.length;
  const others = problem.constraints.toSpliced(at, 1);
  const names = [...others, ...drafts].flatMap(({ name }) => name ?? []);
  checkNames(names, 'constraint');
  const taken = new Set(names);
  let number = others.length;
  const freshName = (): string => {
    while (taken.has(`c${++number}`));
    return `c${number}`;
  };
  const added = drafts.map((draft) => ({ ...draft, name: draft.name ?? freshName() }));
  checkLimit('constraints', others.length + added.length);
  return withinLimits({
    ...problem,
    constraints: [...others.slice(0, at), ...added, ...others.slice(at)],
  });
}

export const deleteConstraint = (problem: Problem, constraint: number): Problem =>
  withConstraints(problem, [], constraint);

export function addVariables(problem: Problem, added: readonly Variable[]): Problem {
  const variables = [...problem.variables, ...added];
  checkNames(namesOf(variables), 'variable');
  checkLimit('variables', variables.length);
  return withinLimits({ ...problem, variables });
}

/** Its constraints go with it. */
export function deleteVariable(problem: Problem, variable: number): Problem {
  if (problem.variables.length === 1)
    throw new InputError('A network needs at least one variable.');
  const constraints = problem.constraints
    .filter(({ scope }) => !scope.includes(variable))
    .map((constraint) => ({
      ...constraint,
      scope: constraint.scope.map((other) => (other > variable ? other - 1 : other)),
    }));
  return { ...problem, variables: problem.variables.toSpliced(variable, 1), constraints };
}
