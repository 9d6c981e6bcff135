// Edits of one variable. Every constraint on it follows. Values are addressed by position.
import { transpose, type BitMatrix } from '../basics/bits/bitMatrix.ts';
import { fullSet, NONE } from '../basics/bits/bitSet.ts';
import { range } from '../basics/numbers.ts';
import { ROWS } from '../basics/grid/axes.ts';
import type { Values } from '../basics/tuples/table.ts';
import { InputError, quote } from './inputError.ts';
import { freshLabels, indicesOf } from './labels.ts';
import { checkLimit, checkMatrixSize } from './limits.ts';
import { withinLimits, type Problem, type Relation, type Variable } from './problem.ts';

const update = (problem: Problem, variable: number, change: Partial<Variable>): Problem => ({
  ...problem,
  variables: problem.variables.with(variable, { ...problem.variables[variable], ...change }),
});

/** A formula speaks of names and values, so it does not outlive a change to them. */
function redefine(problem: Problem, variable: number, change: Partial<Variable>): Problem {
  const constraints = problem.constraints.map((constraint) =>
    constraint.scope.includes(variable) ? { ...constraint, formula: undefined } : constraint,
  );
  return update({ ...problem, constraints }, variable, change);
}

function checkName(text: string, others: readonly string[], what: string): string {
  const name = text.trim();
  if (!name) throw new InputError('A name cannot be empty.');
  if (others.includes(name)) throw new InputError(`${what} is already called ${quote(name)}.`);
  return name;
}

export function renameVariable(problem: Problem, variable: number, text: string): Problem {
  const others = problem.variables.toSpliced(variable, 1).map(({ name }) => name);
  return redefine(problem, variable, { name: checkName(text, others, 'Another variable') });
}

export function renameValue(
  problem: Problem,
  variable: number,
  position: number,
  text: string,
): Problem {
  const { name, labels, order } = problem.variables[variable];
  const value = order[position];
  const label = checkName(text, labels.toSpliced(value, 1), `Another value of ${name}`);
  return redefine(problem, variable, { labels: labels.with(value, label) });
}

/** `positions` lists the current positions in their new order. */
export function permuteValues(
  problem: Problem,
  variable: number,
  positions: readonly number[],
): Problem {
  const { order } = problem.variables[variable];
  return update(problem, variable, { order: positions.map((position) => order[position]) });
}

function without(order: readonly number[], positions: readonly number[]): number[] {
  const leftOut = new Set(positions);
  return order.filter((_, position) => !leftOut.has(position));
}

/** Puts the values at some ascending positions side by side, the first of them at `to`. */
export function moveValues(
  problem: Problem,
  variable: number,
  positions: readonly number[],
  to: number,
): Problem {
  const { order } = problem.variables[variable];
  const others = without(order, positions);
  const moved = positions.map((position) => order[position]);
  return update(problem, variable, {
    order: [...others.slice(0, to), ...moved, ...others.slice(to)],
  });
}

function pickRows({ width, rows }: BitMatrix, origins: readonly number[]): BitMatrix {
  const allOnes = fullSet(width);
  return { width, rows: origins.map((origin) => (origin === NONE ? allOnes : rows[origin])) };
}

/** `origins` gives each value its former identity, or NONE if it is new. */
function renumber(relation: Relation, place: number, origins: readonly number[]): Relation {
  if (relation.kind === 'table') {
    const identities = indicesOf(origins);
    const tuples = relation.tuples.flatMap((tuple) => {
      const value = identities.get(tuple[place]);
      return value === undefined ? [] : [tuple.with(place, value)];
    });
    return { kind: 'table', tuples };
  }
  const matrix =
    place === ROWS
      ? pickRows(relation.matrix, origins)
      : transpose(pickRows(transpose(relation.matrix), origins));
  return { kind: 'matrix', matrix };
}

function changeDomain(
  problem: Problem,
  variable: number,
  domain: Omit<Variable, 'name'>,
  origins: readonly number[],
): Problem {
  const constraints = problem.constraints.map((constraint) => {
    const sizes = constraint.scope.map(
      (member) => (member === variable ? domain : problem.variables[member]).order.length,
    );
    if (sizes.length === 2) checkMatrixSize(sizes[0], sizes[1]);
    const place = constraint.scope.indexOf(variable);
    if (place < 0) return constraint;
    return { ...constraint, relation: renumber(constraint.relation, place, origins) };
  });
  return withinLimits(redefine({ ...problem, constraints }, variable, domain));
}

/** A new value is allowed with everything in a matrix, and is in no tuple of a table. */
export function insertValues(
  problem: Problem,
  variable: number,
  position: number,
  amount = 1,
): Problem {
  const { labels, order } = problem.variables[variable];
  checkLimit('values', labels.length + amount);
  const added = range(amount).map((index) => labels.length + index);
  const domain = {
    labels: [...labels, ...freshLabels(labels, amount)],
    order: [...order.slice(0, position), ...added, ...order.slice(position)],
  };
  const origins = [...range(labels.length), ...added.map(() => NONE)];
  return changeDomain(problem, variable, domain, origins);
}

/** Values are matched by label; the new ones are treated as by `insertValues`. */
export function setValues(problem: Problem, variable: number, labels: readonly string[]): Problem {
  const former = indicesOf(problem.variables[variable].labels);
  const origins = labels.map((label) => former.get(label) ?? NONE);
  return changeDomain(problem, variable, { labels, order: range(labels.length) }, origins);
}

export function deleteValues(
  problem: Problem,
  variable: number,
  positions: readonly number[],
): Problem {
  const { name, labels, order } = problem.variables[variable];
  const remaining = without(order, positions);
  if (!remaining.length) throw new InputError(`${name} needs at least one value.`);
  const origins = remaining.toSorted((one, other) => one - other);
  const identities = indicesOf(origins);
  const domain = {
    labels: origins.map((origin) => labels[origin]),
    order: remaining.map((origin) => identities.get(origin) ?? NONE),
  };
  return changeDomain(problem, variable, domain, origins);
}

/** `order` has, for each of the listed variables, its positions in their new order. */
export function applyOrder(
  problem: Problem,
  order: Values,
  variables?: readonly number[],
): Problem {
  if (variables)
    return variables.reduce(
      (next, variable, place) => permuteValues(next, variable, order[place]),
      problem,
    );
  return {
    ...problem,
    variables: problem.variables.map((variable, index) => ({
      ...variable,
      order: order[index].map((position) => variable.order[position]),
    })),
  };
}
