import { remembered } from '../../basics/remembered.ts';
import type { OrderedMatrix } from '../orderedMatrix.ts';
import { matrixProblem, weightOf, type Problem, type Relation } from '../problem.ts';
import { arrange, rowsOf, type Grid } from '../../basics/grid/grid.ts';
import { arrangeTable, type Table, type Values } from '../../basics/tuples/table.ts';

/** A relation by position, in some order of its variables' values. */
export type Arranged =
  | { readonly kind: 'matrix'; readonly grid: Grid }
  | { readonly kind: 'table'; readonly table: Table };

/** A constraint, and the place in its scope of the variable to prune. */
export interface Arc {
  readonly constraint: number;
  readonly place: number;
  readonly variable: number;
}

/** A problem made ready to propagate. Equal constraints in equal orders share one arranged relation. */
export class Network {
  readonly arcs: Arc[] = [];
  /** For each constraint, the index of its first arc; the others follow. */
  readonly firstArcs: number[] = [];
  /** For each variable, the arcs that prune it. */
  readonly arcsOn: number[][];
  private readonly arrangements = new Map<string, Arranged>();
  private readonly inCurrentOrder: (Arranged | undefined)[] = [];
  private readonly numbers = new Map<Relation | string, number>();
  private readonly listNumbers = new Map<readonly number[], number>();

  /** `grid` is the first constraint in the current order, where that is known already. */
  constructor(
    readonly problem: Problem,
    grid?: Grid,
  ) {
    if (grid) this.inCurrentOrder[0] = { kind: 'matrix', grid };
    this.arcsOn = problem.variables.map(() => []);
    problem.constraints.forEach(({ scope }, constraint) => {
      this.firstArcs.push(this.arcs.length);
      scope.forEach((variable, place) =>
        this.arcsOn[variable].push(this.arcs.push({ constraint, place, variable }) - 1),
      );
    });
  }

  private numberOf(key: Relation | string): number {
    return remembered(this.numbers, key, () => this.numbers.size);
  }

  /** On the listed identities of each variable of its scope; by default all, in the current order. */
  arranged(constraint: number, values?: Values): Arranged {
    return values
      ? this.arrangedOn(constraint, values)
      : (this.inCurrentOrder[constraint] ??= this.arrangedOn(constraint));
  }

  private arrangedOn(constraint: number, values?: Values): Arranged {
    const { variables, constraints } = this.problem;
    const { scope, relation } = constraints[constraint];
    const order = values ?? scope.map((variable) => variables[variable].order);
    const lists = order.map((list) =>
      remembered(this.listNumbers, list, () => this.numberOf(list.join())),
    );
    return remembered(this.arrangements, `${this.numberOf(relation)} ${lists}`, (): Arranged => {
      if (relation.kind === 'matrix')
        return { kind: 'matrix', grid: arrange(relation.matrix, [order[0], order[1]]) };
      const sizes = scope.map((variable) => variables[variable].order.length);
      return { kind: 'table', table: arrangeTable({ sizes, tuples: relation.tuples }, order) };
    });
  }
}

/** One constraint with its variables, as a problem of its own. */
export function subproblem({ variables, constraints }: Problem, constraint: number): Problem {
  const { scope } = constraints[constraint];
  return {
    variables: scope.map((variable) => variables[variable]),
    constraints: [{ ...constraints[constraint], scope: scope.map((_, place) => place) }],
  };
}

/** A lone matrix is a network of one constraint. Its arcs and its variables are numbered as its axes. */
export const networkOfMatrix = ({ problem, constraint, grid }: OrderedMatrix): Network =>
  new Network(subproblem(problem, constraint), grid);

export const networkOfGrid = (grid: Grid): Network =>
  new Network(matrixProblem(rowsOf(grid)), grid);

/** The first of the variables with the most constraints. */
export const busiestVariable = ({ arcsOn }: Network): number =>
  arcsOn.reduce((best, arcs, index) => (arcs.length > arcsOn[best].length ? index : best), 0);

const QUICK_WEIGHT = 150_000;

export const isQuickToPropagate = (problem: Problem): boolean => weightOf(problem) <= QUICK_WEIGHT;
