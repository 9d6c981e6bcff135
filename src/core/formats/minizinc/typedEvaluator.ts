import { quote } from '../../problem/inputError.ts';
import { productOf } from '../../basics/tuples/combinations.ts';
import { Unread } from './errors.ts';
import { Evaluator, type Locals } from './evaluator.ts';
import type { Declaration, Syntax, Type } from './syntax.ts';
import { isFixed, retyped } from './terms.ts';
import { listOf, rangeSet, writeRange, type IntegerSet, type Value } from './values.ts';

export const BOOLEANS = rangeSet(0, 1, 'bool');

const UNREAD_TYPES: Record<string, string | undefined> = {
  float: 'Only whole numbers are read.',
  opt: 'Optional values are not read.',
  set: 'Variables whose values are sets are not read.',
  ann: 'Annotations are not read.',
};

/** Holds values to the types, index sets and domains that are declared for them. */
export abstract class TypedEvaluator extends Evaluator {
  protected checkType({ base, isVariable }: Type): void {
    const reason = UNREAD_TYPES[base];
    if (reason && (isVariable || base !== 'set'))
      throw new Unread(isVariable ? `var ${base}` : base, reason);
  }

  protected domainOf({ base, domain }: Type, locals: Locals): IntegerSet | null {
    if (domain) return this.values.set(this.evaluate(domain, locals));
    return base === 'bool' ? BOOLEANS : null;
  }

  protected shapeOf(node: Syntax, locals: Locals): Value {
    // The compiler does not even look at the cells of a literal.
    if (node.kind === 'array')
      return this.evaluate(
        { ...node, cells: node.cells.map(() => ({ kind: 'anonymous' })) },
        locals,
      );
    const [array, isDefined] = this.guarded(() => this.evaluate(node, locals));
    if (isFixed(isDefined)) this.guard(isDefined);
    return array;
  }

  protected checkShape(
    value: Value,
    { name, type }: Declaration,
    locals: Locals,
  ): readonly Value[] {
    const { values } = this;
    if (!type.indices) return [value];
    const array = values.array(value);
    const wanted = type.indices.map((node) => node && values.set(this.evaluate(node, locals)));
    const fits = (set: IntegerSet | null, place: number): boolean =>
      !set ||
      (set.size === array.indices[place].size &&
        (!set.size || set.lowest === array.indices[place].lowest));
    if (!array.cells.length && wanted.some((set) => !set?.size)) return [];
    if (wanted.length === array.indices.length && wanted.every(fits)) return values.cells(array);
    const [declared, found] = [wanted, array.indices].map((sets) =>
      sets.map((set) => (set ? writeRange(set) : 'int')).join(', '),
    );
    const isSameSize = productOf(wanted.map((set) => set?.size ?? 0)) === array.cells.length;
    const hint = isSameSize ? ` Write array${wanted.length}d(${declared}, […]).` : '';
    throw values.error(
      `${quote(name)} is indexed by ${declared}, but its value by ${found}.${hint}`,
    );
  }

  protected conform(value: Value, declaration: Declaration, locals: Locals): Value {
    const { values } = this;
    const { name, type } = declaration;
    if (type.base === 'any') return value;
    if (type.base !== 'set') this.checkType(type);
    const given = type.indices && value.kind === 'set' ? listOf(values.cells(value)) : value;
    const cells = this.checkShape(given, declaration, locals);
    const domain = this.domainOf(type, locals);
    const fault = `A value is outside the domain of ${quote(name)}`;
    const held = cells.map((cell) => {
      if (type.base === 'string') return cell;
      const members =
        type.base !== 'set' ? [values.term(cell)] : domain ? values.terms(values.set(cell)) : [];
      if (domain) for (const member of members) this.guard(values.isMember(member, domain), fault);
      if (type.base === 'set') return values.set(cell);
      const [term] = members;
      if (!type.isVariable && !isFixed(term))
        throw (
          term.unread ??
          values.error(`${quote(name)} depends on a variable, so it must be declared with var.`)
        );
      return type.base === 'bool'
        ? values.boolean(term)
        : term.type === 'bool'
          ? retyped(term, 'int')
          : term;
    });
    if (given.kind !== 'array') return held[0];
    // The declared index sets may be enums, where those of a literal are numbers.
    const indices = given.indices.map((set, place) => {
      const node = type.indices?.[place];
      return node ? values.set(this.evaluate(node, locals)) : set;
    });
    return { kind: 'array', indices, cells: held };
  }
}
