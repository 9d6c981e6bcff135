import type { Expression } from '../../problem/formula/expression.ts';
import { remembered } from '../../basics/remembered.ts';
import {
  amendingErrors,
  onLine,
  quote,
  refusal,
  type InputError,
} from '../../problem/inputError.ts';
import { areDistinct, indicesOf } from '../../problem/labels.ts';
import { namesOf } from '../../problem/problem.ts';
import type { Tuple } from '../../basics/tuples/combinations.ts';
import { plural } from '../../basics/wording/counts.ts';
import { integer, variableAt } from '../model/expressions.ts';
import type { Model } from '../model/model.ts';
import type { Stated } from '../model/relations.ts';
import { parseFunctional } from '../xcsp3/expression.ts';
import { childOf, wordsOf, xmlError, type Element } from '../xcsp3/xml.ts';
import { abridged, integerOf, tuplesOf } from './notation.ts';

/** A word of an expression that is not an operator. */
const OPERAND = /(?<![^\s(),])[^\s(),]+(?=\s*(?:[,)]|$))/g;

const CONDITIONS = [
  'eq',
  'ne',
  'lt',
  'le',
  'gt',
  'ge',
  'not',
  'and',
  'or',
  'xor',
  'iff',
  'imp',
  'in',
];

function isCondition(expression: Expression): boolean {
  if (expression.kind !== 'call') return expression.kind === 'truth';
  const { operator, operands } = expression;
  if (operator === 'if') return operands.slice(1).every(isCondition);
  // An equality of three or more is parsed as the least of several.
  return operator === 'min' ? operands.every(isCondition) : CONDITIONS.includes(operator);
}

/** Some tools write costs as predicates. There 0 is best, so it must not be taken for false. */
const givesCosts = (): InputError =>
  refusal('unsupported', 'Its predicate gives a number, not true or false.');

const parametersOf = (element: Element): string => {
  const parameters = childOf(element, 'parameters');
  return parameters ? abridged(parameters).trim() : '';
};

function formalParameters(predicate: Element): string[] {
  const words = wordsOf(parametersOf(predicate));
  const names = words.filter((_, index) => index % 2);
  if (words.length % 2 || !areDistinct(names))
    throw xmlError(
      predicate,
      'the parameters need a type and a name of their own, as in “int X int Y”.',
    );
  const type = words.find((word, index) => index % 2 === 0 && word !== 'int');
  if (type) throw refusal('unsupported', `It has a parameter of the type ${quote(type)}.`);
  return names;
}

/** Reads <constraint> elements into a model whose variables are complete. */
export class ConstraintReader {
  private readonly indices: ReadonlyMap<string, number>;
  private readonly identities = new Map<readonly string[], ReadonlyMap<string, number>>();

  constructor(
    private readonly model: Model,
    /** The relations, predicates and cost functions, by name. */
    private readonly definitions: ReadonlyMap<string, Element>,
    private readonly skippedVariables: ReadonlySet<string>,
  ) {
    this.indices = indicesOf(namesOf(model.variables));
  }

  private variable(name: string, element: Element): number {
    const index = this.indices.get(name);
    if (index !== undefined) return index;
    if (this.skippedVariables.has(name))
      throw refusal('unsupported', 'It is on a variable that was skipped.');
    throw xmlError(element, `${quote(name)} is not a declared variable.`);
  }

  /** Tuples outside the domains are passed over, since one relation may serve many domains. */
  private *fittingTuples(relation: Element, scope: readonly number[]): Generator<Tuple> {
    const identities = scope.map((variable) => {
      const { labels } = this.model.variables[variable];
      return remembered(this.identities, labels, () => indicesOf(labels));
    });
    for (const labels of tuplesOf(relation, scope.length)) {
      const tuple = labels.map((label, place) => identities[place].get(label));
      if (tuple.every((value) => value !== undefined)) yield tuple;
    }
  }

  private extension(element: Element, scope: readonly number[], relation: Element): Stated {
    const { name = '', arity = scope.length, semantics } = relation.attributes;
    if (semantics === 'soft') throw refusal('unsupported', 'It has costs.');
    if (semantics !== 'supports' && semantics !== 'conflicts')
      throw xmlError(relation, 'a relation needs semantics="supports" or semantics="conflicts".');
    if (Number(arity) !== scope.length)
      throw xmlError(
        element,
        `the scope has ${plural(scope.length, 'variable')}, but ${quote(name)} has the arity ${arity}.`,
      );
    return this.model.relations.ofTuples(scope, this.fittingTuples(relation, scope), {
      listsConflicts: semantics === 'conflicts',
      key: name,
    });
  }

  private intension(element: Element, declared: readonly number[], predicate: Element): Stated {
    const functional = childOf(childOf(predicate, 'expression') ?? predicate, 'functional');
    if (!functional) throw refusal('unsupported', 'Its predicate is not in functional notation.');
    const [formal, given] = [formalParameters(predicate), wordsOf(parametersOf(element))];
    if (given.length !== formal.length)
      throw xmlError(
        element,
        `its predicate takes ${plural(formal.length, 'parameter')}, but gets ${given.length}.`,
      );
    // The scope comes first, so that it decides which variable has the rows.
    const places = indicesOf([...new Set(declared)]);
    const placeOf = (name: string): number =>
      remembered(places, this.variable(name, element), () => places.size);
    const values = new Map(
      given.map((word, index) => [formal[index], `${integerOf(word) ?? `$${placeOf(word)}`}`]),
    );
    const pattern = functional.text.trim().replace(OPERAND, (word) => {
      const value = values.get(word);
      if (value !== undefined || /^([+-]?\d|true$|false$)/.test(word)) return value ?? word;
      if (/^[+-]?infinity$/.test(word)) throw givesCosts();
      throw xmlError(functional, `${quote(word)} is not a parameter of this predicate.`);
    });
    return this.model.relations.ofPattern(pattern, [...places.keys()], () => {
      const expression = amendingErrors(
        () => parseFunctional(pattern),
        ({ message, place }) => (place?.span ? onLine(message, { line: functional.line }) : {}),
      );
      if (!isCondition(expression)) throw givesCosts();
      return expression;
    });
  }

  /** XCSP 2.0 gives only the scope. In 2.1 there is a list, which may hold integers too. */
  private allDifferent(element: Element, scope: readonly string[]): void {
    const parameters = parametersOf(element);
    const list = parameters.replace(/^\[(.*)\]$/s, '$1');
    if (/[[\]{}]/.test(list)) throw refusal('unsupported', 'Its parameters are not one list.');
    const items = (parameters ? wordsOf(list) : scope).map((word) => {
      const value = integerOf(word);
      return value === null ? variableAt(this.variable(word, element)) : integer(value);
    });
    this.model.addAllDifferent(items, { name: element.attributes.name || undefined });
  }

  read(element: Element): void {
    const { model } = this;
    const { name, reference } = element.attributes;
    const names = wordsOf(element.attributes.scope ?? '');
    if (!reference || !names.length)
      throw xmlError(element, 'a <constraint> needs a scope and a reference.');
    const [, global] = /^global:(.+)/i.exec(reference) ?? [];
    if (global?.toLowerCase() === 'alldifferent')
      return model.attempt('allDifferent', () => this.allDifferent(element, names));
    if (global) return model.skip(global, 'This kind of constraint is not read.');

    const definition = this.definitions.get(reference);
    if (!definition)
      throw xmlError(element, `${quote(reference)} is not a declared relation or predicate.`);
    if (definition.name === 'function') return model.skip('function', 'It has costs.');
    const source = definition.name === 'relation' ? 'extension' : 'intension';
    model.attempt(source, () => {
      const scope = names.map((word) => this.variable(word, element));
      model.add(source, [this[source](element, scope, definition)], { name: name || undefined });
    });
  }
}
