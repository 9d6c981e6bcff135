// Gives a model's names their values. Items may come in any order, so each is worked out when it is
// first needed.
import { quote } from '../../problem/inputError.ts';
import { limitMessage, LIMITS } from '../../problem/limits.ts';
import { combinations, productOf } from '../../basics/tuples/combinations.ts';
import { modelError, Unread, unreadFile, unreadUnbounded } from './errors.ts';
import type { Locals } from './evaluator.ts';
import type { Declaration, Items, Line, Operation, SyntaxOf } from './syntax.ts';
import {
  all,
  ALWAYS,
  apply,
  fixed,
  isFixed,
  leaf,
  retyped,
  unreadTerm,
  variablesOf,
  type Term,
} from './terms.ts';
import { BOOLEANS, TypedEvaluator } from './typedEvaluator.ts';
import {
  highestOf,
  labelOf,
  rangeSet,
  type IntegerSet,
  type Value,
  type Values,
} from './values.ts';

export interface DeclaredVariable {
  readonly name: string;
  readonly domain: IntegerSet;
}

/** A variable that would make its definition wider than this is replaced by the definition. */
const WIDEST_DEFINITION = 2 ** 20;

/**
 * Whether a function only hands its one parameter on, as in "= t" or "= abs(t)". The compiler puts
 * the body in place of such a call, and so never holds the result to its declared domain.
 */
function isInlined({ parameters: [only, ...others], result, body }: Operation): boolean {
  if (!only || others.length) return false;
  const isCall = body?.kind === 'call' && /^\w+$/.test(body.name) && body.operands.length === 1;
  const passed = isCall ? body.operands[0] : body;
  if (passed?.kind !== 'name' || passed.name !== only.name) return false;
  return isCall ? !only.type.indices : result.isVariable && !only.type.domain;
}

export class Names extends TypedEvaluator {
  readonly variables: DeclaredVariable[] = [];
  /** What the definitions of variables ask for. */
  readonly definitions: { readonly term: Term; readonly line: Line }[] = [];
  /** The declared variables that stand for their definitions, and are not in the network. */
  readonly replaced: string[] = [];
  /** Null while it is being worked out. */
  private readonly known = new Map<string, Value | Unread | null>();
  private valueCount = 0;

  constructor(
    private readonly items: Items,
    values: Values,
  ) {
    super(values);
    for (const declaration of items.declarations.values())
      if (declaration.type.base === 'enum') this.enumerate(declaration);
  }

  private enumerate({ name, value, line }: Declaration): void {
    const [list] = value?.kind === 'call' && value.name === '{}' ? value.operands : [];
    if (list?.kind !== 'array') return;
    const names = list.cells.map((cell) => {
      if (cell.kind !== 'name')
        throw modelError(line, `The values of the enum ${quote(name)} must be names.`);
      return cell.name;
    });
    names.forEach((member, place) => {
      if (this.known.has(member) || this.items.declarations.has(member))
        throw modelError(line, `${quote(member)} is declared twice.`);
      this.known.set(member, fixed(place + 1, names));
    });
    this.known.set(name, rangeSet(1, names.length, names));
  }

  lookUp(name: string): Value {
    const { values, known } = this;
    if (!known.has(name)) {
      const declaration = this.items.declarations.get(name);
      if (!declaration) throw this.undeclared(name);
      const outerLine = values.line;
      known.set(name, null);
      values.line = declaration.line;
      try {
        known.set(
          name,
          declaration.type.isVariable ? this.decisions(declaration) : this.parameter(declaration),
        );
      } catch (error) {
        if (!(error instanceof Unread)) throw error;
        known.set(name, error);
      }
      values.line = outerLine;
    }
    const value = known.get(name);
    if (!value) throw values.error(`${quote(name)} is defined in terms of itself.`);
    if (value instanceof Unread) throw value;
    return value;
  }

  private undeclared(name: string): Error {
    if (name === 'infinity') return unreadUnbounded();
    // The file may be the one that declares it.
    if (this.items.missingFiles.length) return unreadFile(this.items.missingFiles[0]);
    const similar = [...this.items.declarations.keys(), ...this.known.keys()].find(
      (other) => other.toLowerCase() === name.toLowerCase(),
    );
    return this.values.error(
      `${quote(name)} is not declared.${similar ? ` Did you mean ${quote(similar)}?` : ''}`,
    );
  }

  private parameter(declaration: Declaration): Value {
    const { name, type, value: node } = declaration;
    const { values } = this;
    this.checkType(type);
    if (!node) throw values.error(`${quote(name)} has no value.`);
    if (type.base === 'enum') {
      if (node.kind === 'call' && ['anon_enum', '_'].includes(node.name))
        return this.evaluate({ ...node, name: 'anon_enum' }, null);
      throw values.error(
        'An enum is read only as a list of names, or as anon_enum.',
        'unsupported',
      );
    }
    const [value, isDefined] = this.guarded(() =>
      this.conform(this.evaluate(node, null), declaration, null),
    );
    if (isFixed(isDefined) && !isDefined.lowest)
      throw values.error(`${this.fault}, so ${quote(name)} has no value.`);
    this.definitions.push({ term: isDefined, line: declaration.line });
    return value;
  }

  private newVariable(name: string, domain: IntegerSet | null): Term {
    if (!domain) throw unreadUnbounded();
    if (domain.size > LIMITS.values) throw new Unread('var', limitMessage('values'));
    if (!domain.size)
      throw this.values.error(`${quote(name)} has no value in its domain.`, 'invalid');
    if (this.variables.length >= LIMITS.variables)
      throw this.values.error(limitMessage('variables'), 'limit');
    if ((this.valueCount += domain.size) > LIMITS.allValues)
      throw this.values.error(limitMessage('allValues'), 'limit');
    const variable = this.variables.push({ name, domain }) - 1;
    return { ...leaf('variable', domain.type, domain.lowest, highestOf(domain)), variable };
  }

  /** What stands for a variable that is declared equal to `cell`. */
  private defined(name: string, cell: Value, domain: IntegerSet | null, line: Line): Term {
    if (cell.kind === 'anonymous') return this.newVariable(name, domain);
    const term = this.values.term(cell);
    const isAlias = term.operator === 'variable';
    const sizes = variablesOf(term, this.values).map((index) => this.variables[index].domain.size);
    if (
      domain &&
      !isAlias &&
      domain.size <= LIMITS.values &&
      domain.size * productOf(sizes) <= WIDEST_DEFINITION
    ) {
      const variable = this.newVariable(name, domain);
      this.definitions.push({ term: apply('eq', [variable, term]), line });
      return variable;
    }
    if (domain) this.definitions.push({ term: this.values.isMember(term, domain), line });
    if (!isAlias && !isFixed(term)) this.replaced.push(name);
    return term.type === 'bool' && domain !== BOOLEANS ? retyped(term, 'int') : term;
  }

  /** The definition of a variable, or null. One that is not read leaves the variable free. */
  private definitionOf({ value: node, line }: Declaration, isBounded: boolean): Value | null {
    try {
      const [value, isDefined] = this.guarded(() => (node ? this.evaluate(node, null) : null));
      this.definitions.push({ term: isDefined, line });
      return value;
    } catch (error) {
      if (!(error instanceof Unread) || !isBounded) throw error;
      this.definitions.push({ term: unreadTerm(error), line });
      return null;
    }
  }

  private decisions(declaration: Declaration): Value {
    const { name, type, line } = declaration;
    const { values } = this;
    this.checkType(type);
    const [domain, isDefined] = this.guarded(() => this.domainOf(type, null));
    const [sets, areDefined] = this.guarded(
      () => type.indices?.map((node) => node && values.set(this.evaluate(node, null))) ?? [],
    );
    if (!all([isDefined, areDefined]).highest)
      throw values.error(`${this.fault}, so ${quote(name)} cannot be declared.`);
    const given = this.definitionOf(declaration, domain !== null && sets.every(Boolean));
    values.line = line;
    const written = given && this.checkShape(given, declaration, null);
    const indices = sets.map((set, place) => {
      if (!set && !given)
        throw values.error(`${quote(name)} needs index sets, as in “array[1..8]”.`);
      return set ?? values.array(given ?? ALWAYS).indices[place];
    });
    const sizes = indices.map(({ size }) => size);
    if (!given && productOf(sizes) > LIMITS.variables)
      throw values.error(limitMessage('variables'), 'limit');
    const cells: Term[] = [];
    for (const steps of indices.length ? combinations(sizes) : [[]]) {
      values.spend(1 + steps.length);
      const subscripts = indices.map(
        (set, place) => `[${labelOf(set.lowest + steps[place], set.type)}]`,
      );
      const cell = written?.[cells.length] ?? { kind: 'anonymous' };
      cells.push(this.defined(name + subscripts.join(''), cell, domain, line));
    }
    return type.indices ? values.shaped(indices, cells) : cells[0];
  }

  protected callDefined({ name, operands }: SyntaxOf<'call'>, locals: Locals): Value | null {
    const found = this.items.operations
      .get(name)
      ?.filter(({ parameters }) => parameters.length === operands.length);
    if (!found?.length) return null;
    const [{ parameters, result, body }] = found;
    if (found.length > 1) throw new Unread(name, 'It has several definitions.');
    if (!body) throw new Unread(name, 'It has no definition in the model.');
    const { line } = this.values;
    const inner = parameters.reduce<Locals>((outer, parameter, place) => {
      const value = this.conform(this.evaluate(operands[place], locals), parameter, outer);
      return { name: parameter.name, value, outer };
    }, null);
    if (result.base === 'bool' && !result.indices) return this.condition(body, inner);
    const type = isInlined(found[0]) ? { ...result, domain: undefined } : result;
    return this.conform(
      this.evaluate(body, inner),
      { kind: 'declaration', name, type, line },
      inner,
    );
  }
}
