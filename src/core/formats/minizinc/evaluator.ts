// Unrolls expressions: parameters become numbers, and what depends on variables becomes a term.
import { quote } from '../../problem/inputError.ts';
import { plural } from '../../basics/wording/counts.ts';
import { AGGREGATES, BUILTINS } from './builtins.ts';
import { access } from './collections.ts';
import { modelError, Unread, unreadChoice, unreadIf } from './errors.ts';
import { GLOBAL_CONSTRAINTS } from './globals.ts';
import { Guards } from './guards.ts';
import type { Condition, Declaration, Generator, Syntax, SyntaxOf } from './syntax.ts';
import {
  all,
  ALWAYS,
  apply,
  choice,
  fixed,
  implies,
  isFixed,
  some,
  truth,
  unreadTerm,
  type Term,
} from './terms.ts';
import { highestOf, listOf, rangeSet, type Value } from './values.ts';

/** The local names, innermost first. */
export type Locals = {
  readonly name: string;
  readonly value: Value;
  readonly outer: Locals;
} | null;

export abstract class Evaluator extends Guards {
  protected abstract lookUp(name: string): Value;
  /** Null if the model defines no such function. */
  protected abstract callDefined(node: SyntaxOf<'call'>, locals: Locals): Value | null;
  /** Holds a value to the type that was declared for it. */
  protected abstract conform(value: Value, declaration: Declaration, locals: Locals): Value;
  /** An array of which only the shape matters. That is defined, whatever the variables are. */
  protected abstract shapeOf(node: Syntax, locals: Locals): Value;

  /** What cannot be read becomes a term that says so, and costs only the conjunct that holds it. */
  condition(node: Syntax, locals: Locals): Term {
    try {
      return this.guarded(() => this.values.boolean(this.evaluate(node, locals)))[0];
    } catch (error) {
      if (!(error instanceof Unread)) throw error;
      this.values.spend(100);
      return unreadTerm(error);
    }
  }

  evaluate(node: Syntax, locals: Locals): Value {
    const { values, guards } = this;
    const [mark, outerLine] = [guards.length, values.line];
    values.spend(1);
    if ('line' in node) values.line = node.line;
    const value = values.nested(() => this.valueOf(node, locals));
    if (node.kind !== 'name') values.line = outerLine;
    if (guards.length > mark && value.kind === 'noElse') throw unreadIf();
    if (guards.length === mark || value.kind !== 'term' || value.type !== 'bool') return value;
    const joined = all([...guards.splice(mark), value]);
    const isOne =
      node.kind !== 'let' &&
      value.operator !== 'and' &&
      value.operator !== 'table' &&
      !isFixed(value);
    return isOne ? { ...joined, isWhole: true } : joined;
  }

  private valueOf(node: Syntax, locals: Locals): Value {
    switch (node.kind) {
      case 'number':
        return fixed(node.value);
      case 'truth':
        return truth(node.value === 1);
      case 'float':
        return { kind: 'float', value: node.value };
      case 'string':
        return node;
      case 'anonymous':
      case 'noElse':
        return { kind: node.kind };
      case 'absent':
        throw new Unread('opt', 'Optional values are not read.');
      case 'openRange':
        throw this.values.error('A range needs both of its ends here.');
      case 'name':
        for (let local = locals; local; local = local.outer) {
          if (local.name === node.name) return local.value;
          this.values.spend(1 / 16);
        }
        return this.lookUp(node.name);
      case 'array': {
        const { rows } = node;
        const cells = node.cells.map((cell) => this.evaluate(cell, locals));
        if (rows === undefined) return listOf(cells);
        return this.values.shaped(
          [rangeSet(1, rows), rangeSet(1, cells.length / rows || 0)],
          cells,
        );
      }
      case 'comprehension': {
        const cells: Value[] = [];
        this.generate(node.generators, locals, (inner, when) => {
          if (!isFixed(when))
            throw (
              when.unread ??
              new Unread(
                'where',
                'A “where” on variables is read only in forall, exists, sum, product and count.',
              )
            );
          cells.push(this.evaluate(node.body, inner));
        });
        return listOf(cells);
      }
      case 'access':
        return this.element(node, locals);
      case 'if':
        return this.conditional(node, locals);
      case 'let':
        return this.evaluate(
          node.body,
          node.items.reduce((inner, item) => this.bind(item, inner), locals),
        );
      case 'call':
        return (
          this.callDefined(node, locals) ?? this.lazyCall(node, locals) ?? this.call(node, locals)
        );
    }
  }

  private bind(item: Declaration | Condition, locals: Locals): Locals {
    if (item.kind === 'constraint') {
      this.guard(this.condition(item.body, locals));
      return locals;
    }
    if (!item.value && item.type.isVariable)
      throw new Unread('let', 'It declares a variable of its own without a definition.');
    if (!item.value) throw modelError(item.line, `${quote(item.name)} needs a value in this let.`);
    const value = this.conform(this.evaluate(item.value, locals), item, locals);
    return { name: item.name, value, outer: locals };
  }

  /** `when` is what the "where"s still ask of the variables. */
  private generate(
    generators: readonly Generator[],
    locals: Locals,
    visit: (locals: Locals, when: Term) => void,
  ): void {
    const descend = (place: number, outer: Locals, when: Term): void => {
      if (place === generators.length) return visit(outer, when);
      const { name, source, isAssigned, where } = generators[place];
      const [whole, isDefined] = this.guarded(() => this.evaluate(source, outer));
      this.guard(implies(when, isDefined));
      for (const value of isAssigned ? [whole] : this.values.cells(whole)) {
        const inner = { name, value, outer };
        const holds = where ? all([when, this.condition(where, inner)]) : when;
        if (holds.highest) this.values.nested(() => descend(place + 1, inner, holds));
      }
    };
    descend(0, locals, ALWAYS);
  }

  /** With `read`, it gives what that makes of the cell, so that a variable may choose among sets. */
  private element(
    { array: node, indices }: SyntaxOf<'access'>,
    locals: Locals,
    read?: (cell: Value) => Value,
  ): Value {
    const { values } = this;
    const { line } = values;
    const array = values.array(this.evaluate(node, locals));
    const chosen = indices.map((index, dimension) => {
      if (index.kind !== 'openRange') {
        const value = this.evaluate(index, locals);
        return value.kind === 'set' ? value : values.term(value);
      }
      const whole = array.indices[dimension] ?? rangeSet(1, 0);
      const [from, to] = [index.from, index.to].map(
        (end) => end && values.integer(this.evaluate(end, locals)),
      );
      return rangeSet(from ?? whole.lowest, to ?? highestOf(whole), whole.type);
    });
    values.line = line;
    if (!read) return access(array, chosen, this);
    const isOne = chosen.every((index) => index.kind === 'term' && isFixed(index));
    if (isOne || array.cells[0]?.kind !== 'set') return read(access(array, chosen, this));
    return access({ ...array, cells: values.cells(array).map(read) }, chosen, this);
  }

  private conditional(node: SyntaxOf<'if'>, locals: Locals): Value {
    const condition = this.condition(node.condition, locals);
    if (isFixed(condition)) return this.evaluate(condition.lowest ? node.yes : node.no, locals);
    const [[yes, hasYes], [no, hasNo]] = [node.yes, node.no].map((branch) =>
      this.guarded(() => this.evaluate(branch, locals)),
    );
    const sides = [yes, no];
    if (sides.some(({ kind }) => kind === 'set' || kind === 'array' || kind === 'string'))
      throw condition.unread ?? unreadChoice('if');
    const isLogical = sides.some((side) => side.kind === 'term' && side.type === 'bool');
    const [one, other] = sides.map((side) =>
      isLogical && side.kind === 'noElse' ? ALWAYS : this.values.term(side),
    );
    this.guard(choice(condition, hasYes, hasNo));
    return choice(condition, one, other);
  }

  private aggregate(name: string, operand: Syntax, locals: Locals): Term | null {
    const { values } = this;
    const [join, neutral] = AGGREGATES.get(name) ?? [];
    if (!join || !neutral) return null;
    const isLogical = neutral.type === 'bool';
    const termOf = (node: Syntax, inner: Locals): Term =>
      isLogical ? this.condition(node, inner) : values.term(this.evaluate(node, inner));
    if (operand.kind === 'array') return join(operand.cells.map((cell) => termOf(cell, locals)));
    if (operand.kind !== 'comprehension')
      return join(
        values.cells(this.evaluate(operand, locals)).map(isLogical ? values.boolean : values.term),
      );
    const terms: Term[] = [];
    this.generate(operand.generators, locals, (inner, when) => {
      const [term, isDefined] = this.guarded(() => termOf(operand.body, inner));
      this.guard(implies(when, isDefined));
      terms.push(name === 'forall' ? implies(when, term) : choice(when, term, neutral));
    });
    return join(terms);
  }

  /** A set that is written out may hold variables here. */
  private membership([subject, collection]: Syntax[], locals: Locals): Term {
    const { values } = this;
    const termOf = (node: Syntax): Term => values.term(this.evaluate(node, locals));
    const element = this.evaluate(subject, locals);
    const written = collection.kind === 'call' ? collection : undefined;
    if (written?.name === '..') {
      const [term, [from, to]] = [values.term(element), written.operands.map(termOf)];
      if (isFixed(from) && isFixed(to))
        return values.isMember(term, rangeSet(from.lowest, to.lowest, from.type));
      return all([apply('le', [from, term]), apply('le', [term, to])]);
    }
    const isIn = (whole: Value): Term => values.isAmong(values.term(element), whole);
    if (collection.kind === 'access') return values.term(this.element(collection, locals, isIn));
    return isIn(this.evaluate(written?.name === '{}' ? written.operands[0] : collection, locals));
  }

  /** The calls that need their operands as they are written. Null for any other. */
  private lazyCall({ name, operands }: SyntaxOf<'call'>, locals: Locals): Value | null {
    if (name === '/\\' || name === '\\/') {
      const terms: Term[] = [];
      for (const operand of operands) {
        const term = this.condition(operand, locals);
        if (isFixed(term) && term.lowest === Number(name === '\\/')) return term;
        terms.push(term);
      }
      return name === '/\\' ? all(terms) : some(terms);
    }
    if (name === '->' || name === '<-') {
      const [first, second] = name === '->' ? operands : operands.toReversed();
      const premise = this.condition(first, locals);
      return premise.highest ? implies(premise, this.condition(second, locals)) : ALWAYS;
    }
    if (name === 'in' && operands.length === 2) return this.membership(operands, locals);
    if (name === 'trace') return operands[1] ? this.evaluate(operands[1], locals) : ALWAYS;
    if (name === 'assert' && operands.length > 1) {
      const [claim, message, result] = operands;
      if (!this.values.integer(this.condition(claim, locals)))
        throw this.values.error(
          `An assertion fails${message.kind === 'string' ? `: ${quote(message.text)}` : ''}.`,
          'invalid',
        );
      return result ? this.evaluate(result, locals) : ALWAYS;
    }
    return operands.length === 1 ? this.aggregate(name, operands[0], locals) : null;
  }

  private call({ name, operands, line }: SyntaxOf<'call'>, locals: Locals): Value {
    const builtin = BUILTINS.get(name) ?? GLOBAL_CONSTRAINTS.get(name);
    if (!builtin) throw new Unread(name, 'This kind of constraint or function is not read.');
    const [run, fewest, most = fewest] = builtin;
    if (operands.length < fewest || operands.length > most)
      throw new Unread(name, `It is not read with ${plural(operands.length, 'argument')}.`);
    const given = operands.map((operand) =>
      /^(length|index_set)/.test(name)
        ? this.shapeOf(operand, locals)
        : this.evaluate(operand, locals),
    );
    this.values.line = line;
    return run(given, this);
  }
}
