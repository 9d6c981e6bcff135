import { areEqualMatrices, matrixOfPairs, type BitMatrix } from '../basics/bits/bitMatrix.ts';
import { range } from '../basics/numbers.ts';
import { byAxis, type Pair } from '../basics/grid/axes.ts';
import { formatCount, plural } from '../basics/wording/counts.ts';
import { checkLimit, checkMatrixSize } from './limits.ts';

/** A value's identity is its index in `labels`; its position is its index in `order`. */
export interface Variable {
  readonly name: string;
  /** Distinct and not empty. */
  readonly labels: readonly string[];
  readonly order: readonly number[];
}

/** Written in value identities, so that reordering never touches it. */
export type Relation =
  | { readonly kind: 'matrix'; readonly matrix: BitMatrix }
  | { readonly kind: 'table'; readonly tuples: readonly (readonly number[])[] };

export interface Constraint {
  readonly name: string;
  /** How it was stated, such as "matrix". */
  readonly source: string;
  /** Distinct indices into the problem's variables. */
  readonly scope: readonly number[];
  readonly relation: Relation;
  /** The text that gave the relation, for as long as no edit has made it untrue. */
  readonly formula?: string;
  /** Set on each of the pairs that stand for a global constraint. */
  readonly decomposed?: boolean;
}

/** Elements of a file that were not read. */
export interface Skipped {
  readonly source: string;
  readonly count: number;
  readonly reason: string;
}

/** A comment of a network as text. Without a variable or a constraint to go with, it comes last. */
export interface TextComment {
  /** With its opening mark. */
  readonly text: string;
  readonly variable?: string;
  readonly constraint?: string;
  /** Whether it ends its statement's line. Otherwise it has the line before. */
  readonly inline?: boolean;
}

export interface Problem {
  readonly comments?: readonly TextComment[];
  /** Where there are any, the problem is only the part of its file that was read. */
  readonly skipped?: readonly Skipped[];
  readonly variables: readonly Variable[];
  readonly constraints: readonly Constraint[];
}

export const numberedLabels = (size: number): string[] =>
  range(size).map((index) => String(index + 1));

export const newVariable = (name: string, labels: readonly string[]): Variable => ({
  name,
  labels,
  order: range(labels.length),
});

/** A matrix for two variables, whose sizes these are, and otherwise a table. */
export function relationOfTuples(
  sizes: readonly number[],
  tuples: readonly (readonly number[])[],
): Relation {
  if (sizes.length !== 2) return { kind: 'table', tuples };
  checkMatrixSize(sizes[0], sizes[1]);
  return { kind: 'matrix', matrix: matrixOfPairs(sizes[0], sizes[1], tuples) };
}

/** A lone matrix: two variables and one constraint. Values without labels count from 1. */
export function matrixProblem(
  matrix: BitMatrix,
  labels: Pair<readonly string[]> = [
    numberedLabels(matrix.rows.length),
    numberedLabels(matrix.width),
  ],
  names: Pair<string> = ['x', 'y'],
): Problem {
  return {
    variables: byAxis((axis) => newVariable(names[axis], labels[axis])),
    constraints: [
      { name: 'c1', source: 'matrix', scope: [0, 1], relation: { kind: 'matrix', matrix } },
    ],
  };
}

export const isLoneMatrix = ({ variables, constraints, skipped }: Problem): boolean =>
  !skipped?.length &&
  variables.length === 2 &&
  constraints.length === 1 &&
  constraints[0].relation.kind === 'matrix';

/** "18 × 14", or "5 variables, 6 constraints". */
export function describeSize(problem: Problem): string {
  const { variables, constraints } = problem;
  if (isLoneMatrix(problem))
    return constraints[0].scope
      .map((variable) => formatCount(variables[variable].labels.length))
      .join(' × ');
  return `${plural(variables.length, 'variable')}, ${plural(constraints.length, 'constraint')}`;
}

/** Roughly how much there is to go through, in cells. It decides what is left to a worker. */
export function weightOf({ variables, constraints }: Problem): number {
  let weight =
    200 * constraints.length + variables.reduce((sum, { order }) => sum + 20 * order.length, 0);
  for (const relation of new Set(constraints.map((constraint) => constraint.relation))) {
    weight +=
      relation.kind === 'matrix'
        ? relation.matrix.width * relation.matrix.rows.length
        : 20 * relation.tuples.length * (relation.tuples[0]?.length ?? 0);
  }
  return weight;
}

/** Refuses a problem whose parts, taken together, could not be read back. */
export function withinLimits(problem: Problem): Problem {
  const { variables, constraints } = problem;
  let [values, cells] = [0, 0];
  for (const { labels } of variables) values += labels.length;
  for (const relation of new Set(constraints.map((constraint) => constraint.relation)))
    if (relation.kind === 'matrix') cells += relation.matrix.width * relation.matrix.rows.length;
  checkLimit('allValues', values);
  checkLimit('networkCells', cells);
  return problem;
}

export const namesOf = (items: readonly { name: string }[]): string[] =>
  items.map(({ name }) => name);

export const orderedLabels = ({ labels, order }: Variable): string[] =>
  order.map((value) => labels[value]);

export function areSameList<T>(
  one: readonly T[],
  other: readonly T[],
  areSame: (one: T, other: T) => boolean = Object.is,
): boolean {
  if (one === other) return true;
  return one.length === other.length && one.every((item, index) => areSame(item, other[index]));
}

const areSameVariable = (one: Variable, other: Variable): boolean =>
  one.name === other.name &&
  areSameList(one.labels, other.labels) &&
  areSameList(one.order, other.order);

export function areSameRelation(one: Relation, other: Relation): boolean {
  if (one === other) return true;
  return one.kind === 'matrix'
    ? other.kind === 'matrix' && areEqualMatrices(one.matrix, other.matrix)
    : other.kind === 'table' && areSameList(one.tuples, other.tuples, areSameList);
}

const areSameConstraint = (one: Constraint, other: Constraint): boolean =>
  one.name === other.name &&
  one.formula === other.formula &&
  areSameList(one.scope, other.scope) &&
  areSameRelation(one.relation, other.relation);

export const areSameProblem = (one: Problem, other: Problem): boolean =>
  JSON.stringify(one.comments) === JSON.stringify(other.comments) &&
  areSameList(one.variables, other.variables, areSameVariable) &&
  areSameList(one.constraints, other.constraints, areSameConstraint);
