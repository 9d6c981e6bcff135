// JavaScript can hand the library anything, so the types of its arguments are checked here.
import { wordsFor } from '../basics/bits/bitSet.ts';
import { InputError, quote, refusal, type InputErrorKind } from '../problem/inputError.ts';
import type { Problem } from '../problem/problem.ts';

/** A number stands for the label that spells it. */
export type Label = string | number;

type Fields = Readonly<Record<string, unknown>>;

/** Unlike `instanceof`, this holds for values from another frame or context too. */
export const classOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice('[object '.length, -1);

export const isObject = (value: unknown): value is Fields => classOf(value) === 'Object';

/** An array or a typed array. */
export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

/** A value of any type, fit to stand in a message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `the string ${quote(value)}`;
  if (typeof value === 'number') return `the number ${value}`;
  if (value === null || value === undefined || typeof value === 'boolean') return String(value);
  const name = classOf(value).replace(/^(Object|Array|Function|Symbol)$/, (word) =>
    word.toLowerCase(),
  );
  return `${/^[aeio]/i.test(name) ? 'an' : 'a'} ${name}`;
}

export const wrongType = (
  subject: string,
  wanted: string,
  given: unknown,
  kind: InputErrorKind = 'invalid',
): InputError => refusal(kind, `${subject} must be ${wanted}, not ${describeValue(given)}.`);

export function labelsFrom(given: unknown, subject: string, kind?: InputErrorKind): string[] {
  if (!isList(given)) throw wrongType(subject, 'an array', given, kind);
  return Array.from(given, (label) => {
    if (typeof label === 'string' || Number.isFinite(label)) return String(label);
    throw wrongType(subject, 'strings or numbers', label, kind);
  });
}

export function domainsFrom(keep: unknown): Record<string, string[]> {
  if (!isObject(keep)) throw wrongType('What to keep', 'an object such as { x: [1, 2] }', keep);
  return Object.fromEntries(
    Object.entries(keep).map(([name, labels]) => [
      name,
      labelsFrom(labels, `The values to keep of ${quote(name)}`),
    ]),
  );
}

/** For each option: the name of its type, its possible values, or null if its user checks it. */
type OptionTypes<T> = Record<keyof T, 'string' | 'number' | 'boolean' | readonly string[] | null>;

/** The options without those that are null or undefined. A name that `types` lacks is refused. */
export function checkedOptions<T extends object>(options: T, types: NoInfer<OptionTypes<T>>): T {
  if (!isObject(options)) throw wrongType('The options', 'an object', options, 'option');
  const given = Object.entries(options).filter(([, value]) => (value ?? null) !== null);
  for (const [name, value] of given) {
    if (!Object.hasOwn(types, name)) {
      const known = Object.keys(types).join(', ') || 'none';
      throw refusal('option', `There is no option ${quote(name)}. This function takes ${known}.`);
    }
    const type: OptionTypes<Fields>[string] = types[name as keyof T];
    const isNamed = typeof type === 'string';
    if (!type || (isNamed ? typeof value === type : type.includes(value as string))) continue;
    const wanted = isNamed ? `a ${type}` : `one of ${type.join(', ')}`;
    throw wrongType(`The option ${name}`, wanted, value, 'option');
  }
  return Object.fromEntries(given) as T;
}

/** Unlike `every`, this does not pass over the holes of a sparse array. */
const isArrayOf = (list: unknown, holds: (item: unknown, at: number) => boolean): boolean =>
  Array.isArray(list) && list.findIndex((item, at) => !holds(item, at)) < 0;

const isString = (value: unknown): boolean => typeof value === 'string';
const lengthOf = (list: unknown): number => (Array.isArray(list) ? list.length : -1);
const isIndex = (value: unknown, size: number): boolean =>
  typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < size;
const isBitSet = (bits: unknown, size: number): boolean =>
  classOf(bits) === 'Uint32Array' && (bits as Uint32Array).length === wordsFor(size);

function isVariable(variable: unknown): boolean {
  if (!isObject(variable)) return false;
  const { name, labels, order } = variable;
  const size = lengthOf(labels);
  if (!isString(name) || size < 1 || lengthOf(order) !== size) return false;
  return isArrayOf(labels, isString) && isArrayOf(order, (value) => isIndex(value, size));
}

function isRelation(relation: unknown, sizes: readonly number[]): boolean {
  if (!isObject(relation)) return false;
  const { kind, matrix, tuples } = relation;
  const isTuple = (tuple: unknown): boolean =>
    lengthOf(tuple) === sizes.length && isArrayOf(tuple, (value, at) => isIndex(value, sizes[at]));
  if (kind === 'table') return isArrayOf(tuples, isTuple);
  if (kind !== 'matrix' || !isObject(matrix)) return false;
  if (
    String([lengthOf(matrix.rows), Number.isInteger(matrix.width) && matrix.width]) !== `${sizes}`
  )
    return false;
  return isArrayOf(matrix.rows, (row) => isBitSet(row, sizes[1]));
}

function isProblem({ variables, constraints, skipped = [] }: Fields): boolean {
  if (lengthOf(variables) < 1 || !isArrayOf(variables, isVariable)) return false;
  const sizes = (variables as Problem['variables']).map(({ labels }) => labels.length);
  const isConstraint = (constraint: unknown): boolean => {
    if (!isObject(constraint) || !isString(constraint.name)) return false;
    const scope = constraint.scope as number[];
    if (!isArrayOf(scope, (variable) => isIndex(variable, sizes.length))) return false;
    return isRelation(
      constraint.relation,
      scope.map((variable) => sizes[variable]),
    );
  };
  return isArrayOf(constraints, isConstraint) && isArrayOf(skipped, isObject);
}

/** Problems never change, so each is gone through once at most. */
export const soundProblems = new WeakSet<object>();

export function checkedProblem(problem: unknown): Problem {
  if (!isObject(problem)) throw wrongType('The problem', 'readProblem(…).problem', problem);
  if (!soundProblems.has(problem) && !isProblem(problem)) {
    const advice =
      'problem' in problem
        ? 'Give its field “problem”.'
        : 'Give readProblem(…).problem. To store one, use convert(…, "json").';
    throw new InputError(`This object is not a problem. ${advice}`);
  }
  soundProblems.add(problem);
  return problem as unknown as Problem;
}

/** What `convert` takes. */
export function checkContent(content: unknown): void {
  if (!isObject(content) || !('problem' in content))
    throw new InputError('What is converted must be an object such as { problem, title }.');
  const { variables } = checkedProblem(content.problem);
  const { title, selection } = content;
  if (title !== undefined && !isString(title)) throw wrongType('The title', 'a string', title);
  const fits =
    lengthOf(selection) === variables.length &&
    isArrayOf(selection, (bits, at) => isBitSet(bits, variables[at].labels.length));
  if (selection !== undefined && !fits)
    throw new InputError('The selection is not one of this problem.');
}
