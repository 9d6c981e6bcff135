import { hash } from '../../basics/bits/bitSet.ts';
import type { Declared } from '../../problem/formula/names.ts';
import { ExpansionBudget } from '../../problem/formula/expansionBudget.ts';
import type { Expression } from '../../problem/formula/expression.ts';
import { relationOf } from '../../problem/formula/relationOf.ts';
import { remembered } from '../../basics/remembered.ts';
import { InputError, refusal } from '../../problem/inputError.ts';
import { BUDGETS, checkLimit } from '../../problem/limits.ts';
import { areSameRelation, type Constraint, type Relation } from '../../problem/problem.ts';
import type { Tuple } from '../../basics/tuples/combinations.ts';
import { shapeOf } from './expressions.ts';
import { listedRelation, onDistinctVariables } from './tuples.ts';

export type Stated = Pick<Constraint, 'scope' | 'relation' | 'formula'>;

/** In all the tables of a network, so that a small file cannot ask for all memory. */
const MOST_TABLE_VALUES = 2 ** 25;

const valuesOf = (relation: Relation): number =>
  relation.kind === 'table' ? relation.tuples.length * (relation.tuples[0]?.length ?? 0) : 0;

interface Built {
  readonly relation: Relation;
  readonly isExpanded: boolean;
}

/**
 * Builds the relations of one network, within one budget, and each distinct one only once: first by
 * how it is stated, then by its cells. Past a limit or the budget, a method throws an `InputError`
 * of the kind "limit", which should cost only that constraint.
 */
export class Relations {
  private readonly byStatement = new Map<string, Built | InputError>();
  private readonly byHash = new Map<number, Relation[]>();
  private readonly domainsByList = new Map<readonly string[], number>();
  private readonly domainsByText = new Map<string, number>();
  private readonly totals = { cells: 0, tableValues: 0 };
  private readonly budget = new ExpansionBudget();

  /** The list may grow between calls. */
  constructor(private readonly variables: readonly Declared[]) {}

  private shareTable(relation: Relation & { kind: 'table' }): Relation {
    const { tuples } = relation;
    let key = tuples.length;
    for (const tuple of tuples) for (const value of tuple) key = (Math.imul(key, 31) + value) | 0;
    const bucket = remembered(this.byHash, key, (): Relation[] => []);
    const twin = bucket.find((other) => areSameRelation(other, relation));
    if (twin) return twin;
    if (this.totals.tableValues + valuesOf(relation) > MOST_TABLE_VALUES)
      throw refusal('limit', 'All tables together would hold more than 2²⁵ values.');
    this.totals.tableValues += valuesOf(relation);
    bucket.push(relation);
    return relation;
  }

  private share(relation: Relation): Relation {
    if (relation.kind === 'table') return this.shareTable(relation);
    const { width, rows } = relation.matrix;
    const key = rows.reduce((mixed, row) => (Math.imul(mixed, 31) + hash(row)) | 0, width);
    const bucket = remembered(this.byHash, key, (): Relation[] => []);
    const twin = bucket.find((other) => areSameRelation(other, relation));
    if (twin) return twin;
    checkLimit('networkCells', this.totals.cells + width * rows.length);
    this.totals.cells += width * rows.length;
    bucket.push(relation);
    return relation;
  }

  private domainNumber(variable: number): number {
    const { labels } = this.variables[variable];
    return remembered(this.domainsByList, labels, () =>
      remembered(this.domainsByText, JSON.stringify(labels), () => this.domainsByText.size),
    );
  }

  /** A refusal is remembered too, since finding it may have taken long. */
  private build(statement: string | null, scope: readonly number[], make: () => Built): Stated {
    const attempt = (): Built | InputError => {
      try {
        const { relation, isExpanded } = make();
        return { relation: this.share(relation), isExpanded };
      } catch (error) {
        if (error instanceof InputError) return error;
        throw error;
      }
    };
    const domains = scope.map((variable) => this.domainNumber(variable));
    const built =
      statement === null
        ? attempt()
        : remembered(this.byStatement, `${statement} ${domains}`, attempt);
    if (built instanceof InputError) throw built;
    const { relation, isExpanded } = built;
    // A shared table is held once, but is propagated for each constraint.
    if (isExpanded) this.budget.take('uses', valuesOf(relation));
    return { scope, relation };
  }

  /**
   * Where a condition holds. Its variables come from `variableAt`, and a symbolic value is a node
   * of the kind "quoted". A number may stand for a condition, and a condition for 0 or 1.
   */
  ofExpression(condition: Expression): Stated {
    const { scope, root, key } = shapeOf(condition);
    return this.expand(key, scope, () => root);
  }

  /**
   * The same for a reader that can tell equal expressions by their text, `pattern`, and so need not
   * parse each. In what `parse` gives, a variable is named by its place in `scope`. Each distinct
   * expression that a file spells out adds to the budget, so that a long file may take longer.
   */
  ofPattern(pattern: string, scope: readonly number[], parse: () => Expression): Stated {
    return this.expand(pattern, scope, () => {
      this.budget.add('operations', BUDGETS.operationsPerExpression);
      return parse();
    });
  }

  private expand(pattern: string, scope: readonly number[], parse: () => Expression): Stated {
    return this.build(`expression ${pattern}`, scope, () => {
      const variables = scope.map((variable, place) => ({
        labels: this.variables[variable].labels,
        name: `$${place}`,
      }));
      return { relation: relationOf(parse(), variables, 'xcsp3', this.budget), isExpanded: true };
    });
  }

  /**
   * A table on `variables`, of which some may repeat. Its tuples hold value identities, or `ANY`.
   * With a `key` that names the written table, it is read only once for the same domains.
   */
  ofTuples(
    variables: readonly number[],
    tuples: Iterable<Tuple>,
    { listsConflicts = false, key }: { listsConflicts?: boolean; key?: string | number } = {},
  ): Stated {
    const placed = new Map<number, number>();
    const places = variables.map((variable) => remembered(placed, variable, () => placed.size));
    const scope = [...placed.keys()];
    const statement = key === undefined ? null : `table ${listsConflicts} ${key} ${places}`;
    return this.build(statement, scope, () =>
      listedRelation(
        scope.map((variable) => this.variables[variable].labels.length),
        onDistinctVariables(tuples, places, scope.length),
        listsConflicts,
        this.budget,
      ),
    );
  }
}
