// A document may have been edited by hand. Its cells count, and a formula that denies them must go.
import { ExpansionBudget } from '../../problem/formula/expansionBudget.ts';
import { parseFormula } from '../../problem/formula/parse.ts';
import { relationOf } from '../../problem/formula/relationOf.ts';
import { remembered } from '../../basics/remembered.ts';
import { InputError, quote } from '../../problem/inputError.ts';
import { indicesOf } from '../../problem/labels.ts';
import {
  areSameRelation,
  namesOf,
  type Constraint,
  type Problem,
  type Relation,
  type Variable,
} from '../../problem/problem.ts';
import { distinctTuples } from '../../basics/tuples/combinations.ts';
import { plural } from '../../basics/wording/counts.ts';

/** The problem without the formulas that do not give their cells, and a warning if there were any. */
export function withoutFalseFormulas(problem: Problem): { problem: Problem; warnings: string[] } {
  const budget = new ExpansionBudget();
  const denies = (formula: string, variables: readonly Variable[], relation: Relation): boolean => {
    try {
      return !areSameRelation(
        relationOf(parseFormula(formula), variables, 'formula', budget),
        relation.kind === 'table'
          ? { ...relation, tuples: distinctTuples(relation.tuples) }
          : relation,
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // One that is too costly to evaluate has not been shown to be false.
      return error.kind !== 'limit';
    }
  };
  // A model states one formula on many scopes, and it is evaluated once.
  const [ids, known] = [new Map<unknown, number>(), new Map<string, boolean>()];
  const idOf = (thing: unknown): number => remembered(ids, thing, () => ids.size);
  const domains = problem.variables.map(({ labels }) => idOf(labels.join('\0')));
  const isFalse = ({ formula, scope, relation }: Constraint): boolean => {
    if (formula === undefined) return false;
    const variables = scope.map((variable) => problem.variables[variable]);
    const places = indicesOf(namesOf(variables));
    const shape = formula.replace(
      /"[^"]*"|[\w[\]]+/g,
      (word) => `#${places.get(word) ?? `#${word}`}`,
    );
    const key = `${idOf(relation)} ${scope.map((variable) => domains[variable])} ${shape}`;
    return remembered(known, key, () => denies(formula, variables, relation));
  };
  const untrue = new Set(problem.constraints.filter(isFalse));
  const [first] = untrue;
  if (!first) return { problem, warnings: [] };
  const constraints = problem.constraints.map((constraint) =>
    untrue.has(constraint) ? { ...constraint, formula: undefined } : constraint,
  );
  const more =
    untrue.size > 1 ? ` The same goes for ${plural(untrue.size - 1, 'other formula')}.` : '';
  const warning = `The formula ${quote(first.formula ?? '')} of ${quote(first.name)} does not give its cells, so the cells were kept and the formula was left out.`;
  return { problem: { ...problem, constraints }, warnings: [warning + more] };
}
