import type { Expression } from '../../problem/formula/expression.ts';
import { remembered } from '../../basics/remembered.ts';
import { InputError } from '../../problem/inputError.ts';
import { distinctLabels } from '../../problem/labels.ts';
import { checkLimit } from '../../problem/limits.ts';
import type { Constraint, Problem, Variable } from '../../problem/problem.ts';
import { differentPairs } from './expressions.ts';
import { Relations, type Stated } from './relations.ts';

/** Collects what a reader of a modelling language reads, and counts what it skips. */
export class Model {
  readonly constraints: Constraint[] = [];
  readonly relations: Relations;
  private readonly skipped = new Map<string, { source: string; count: number; reason: string }>();

  /** The reader may go on adding to `variables`. */
  constructor(readonly variables: readonly Variable[]) {
    this.relations = new Relations(variables);
  }

  skip(source: string, reason: string, count = 1): void {
    const key = `${source} ${reason}`;
    remembered(this.skipped, key, () => ({ source, count: 0, reason })).count += count;
  }

  /** A refusal that has a line refuses the file. Any other is counted as one skipped `source`. */
  attempt(source: string, read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof InputError) || error.place?.line) throw error;
      this.skip(source, error.message);
    }
  }

  /** Adds the parts of one statement. Several parts of "name" are "name.1", "name.2" and so on. */
  add(
    source: string,
    parts: readonly Stated[],
    { name, decomposed }: { name?: string; decomposed?: boolean } = {},
  ): void {
    checkLimit('constraints', this.constraints.length + parts.length);
    parts.forEach((part, index) => {
      const given = name !== undefined && parts.length > 1 ? `${name}.${index + 1}` : name;
      this.constraints.push({
        name: given ?? `c${this.constraints.length + 1}`,
        source,
        ...part,
        ...(decomposed && { decomposed }),
      });
    });
  }

  /** Adds a constraint for each pair of items, or none if one of them is past a limit. */
  addAllDifferent(
    items: readonly Expression[],
    { name, exceptions }: { name?: string; exceptions?: readonly Expression[] } = {},
  ): void {
    const pairs = differentPairs(items, exceptions).map((pair) =>
      this.relations.ofExpression(pair),
    );
    this.add('allDifferent', pairs, { name, decomposed: true });
  }

  finished(variables = this.variables): Problem {
    const names = distinctLabels(this.constraints.map(({ name }) => name));
    return {
      variables,
      constraints: this.constraints.map((constraint, index) => ({
        ...constraint,
        name: names[index],
      })),
      ...(this.skipped.size && { skipped: [...this.skipped.values()] }),
    };
  }
}
