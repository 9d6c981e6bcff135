// Turns each conjunct into one constraint on its own variables.
import { call, type Expression } from '../../problem/formula/expression.ts';
import { remembered } from '../../basics/remembered.ts';
import { amendingErrors } from '../../problem/inputError.ts';
import { indicesOf } from '../../problem/labels.ts';
import { limitMessage, LIMITS } from '../../problem/limits.ts';
import type { Constraint, Variable } from '../../problem/problem.ts';
import type { Tuple } from '../../basics/tuples/combinations.ts';
import { integer, variableAt } from '../model/expressions.ts';
import type { Model } from '../model/model.ts';
import type { Stated } from '../model/relations.ts';
import { whichLine, type Steps } from './errors.ts';
import { formulaOf } from './formulaText.ts';
import { spelledOut } from './globals.ts';
import type { Line } from './syntax.ts';
import { fixed, isFixed, total, type Term } from './terms.ts';

const COMPARISONS = ['eq', 'ne', 'lt', 'le', 'gt', 'ge'];

function conjunctsOf(root: Term, steps: Steps): Term[] {
  const found: Term[] = [];
  const visit = (term: Term): void => {
    steps.spend(1);
    if (term.operator === 'and' && !term.isWhole) term.operands.forEach(visit);
    else if (!isFixed(term) || !term.lowest) found.push(term);
  };
  visit(root);
  return found;
}

/** "x + 3" as x and 3. */
function withoutOffset(term: Term): [Term, number] {
  const [rest, offset, more] = term.operands;
  if ((term.operator !== 'add' && term.operator !== 'sub') || more || !isFixed(offset))
    return [term, 0];
  return [rest, term.operator === 'add' ? offset.lowest : -offset.lowest];
}

/** Makes one statement of "x + 1 < y + 2" and "x + 5 < y + 6", so that it is expanded only once. */
function withOneOffset(term: Term): Term {
  if (!COMPARISONS.includes(term.operator)) return term;
  const [[left, one], [right, other]] = term.operands.map(withoutOffset);
  if (!one || !other || !Number.isSafeInteger(other - one)) return term;
  return { ...term, operands: [left, total('add', [right, fixed(other - one)])] };
}

export class Conjuncts {
  private readonly tableNumbers = new Map<readonly Term[], number>();
  private readonly firstLines = new Map<string, Line>();
  private readonly identities = new Map<readonly string[], Map<string, number>>();

  /** The variables of `model` have numbers for labels, and those that are `shown` their names. */
  constructor(
    private readonly model: Model,
    private readonly shown: readonly Variable[],
    private readonly steps: Steps,
  ) {}

  private expressionOf(root: Term): Expression {
    const built = new Map<Term, Expression>();
    const build = (term: Term): Expression =>
      remembered(built, term, () => {
        const { operator, operands, variable = 0 } = term;
        // A long expression is seldom shared, so it also pays for being compiled.
        this.steps.spend((built.size > 32 ? 16 : 1) + operands.length / 4);
        if (operator === 'variable') return variableAt(variable);
        if (operator === 'constant' || operator === 'unread') return integer(term.lowest);
        if (operator === 'table') return build(spelledOut(term, this.steps));
        return call(operator, operands.map(build));
      });
    return build(root);
  }

  private *rowsOf({ operands, cells = [] }: Term): Iterable<Tuple> {
    this.steps.spend(cells.length / 4);
    const columns = operands.map(({ variable }) => {
      const labels = variable === undefined ? null : this.model.variables[variable].labels;
      return labels && remembered(this.identities, labels, () => indicesOf(labels));
    });
    for (let start = 0; start < cells.length; start += columns.length) {
      const tuple: number[] = [];
      const fits = columns.every((column, place) => {
        const value = cells[start + place].lowest;
        if (!column) return value === operands[place].lowest;
        const identity = column.get(String(value));
        return identity !== undefined && tuple.push(identity);
      });
      if (fits) yield tuple;
    }
  }

  private stated(term: Term): Stated & Pick<Constraint, 'formula'> {
    const { operands, cells } = term;
    const { relations } = this.model;
    if (cells && operands.every(({ depth }) => !depth)) {
      const number = remembered(this.tableNumbers, cells, () => this.tableNumbers.size);
      const key = `${number} ${operands.map((column) => (isFixed(column) ? column.lowest : '_'))}`;
      return relations.ofTuples(
        operands.flatMap(({ variable }) => variable ?? []),
        this.rowsOf(term),
        { key },
      );
    }
    const stated = relations.ofExpression(this.expressionOf(withOneOffset(term)));
    const formula = stated.scope.length ? formulaOf(term, this.shown) : undefined;
    return formula ? { ...stated, formula } : stated;
  }

  /** A formula has no name by which to find it, so the reason for skipping it gives a line. */
  private located(term: Term, line: Line): Stated {
    return amendingErrors(
      () => this.stated(term),
      ({ message, place }) => {
        if (place?.line) return {};
        this.steps.spend(100);
        return {
          message: `${message} The first is on line ${whichLine(remembered(this.firstLines, message, () => line))}.`,
        };
      },
    );
  }

  add(root: Term, line: Line, name?: string): void {
    const { model, steps } = this;
    steps.line = line;
    const terms = conjunctsOf(root, steps);
    if (model.constraints.length + terms.length > LIMITS.constraints)
      throw steps.error(limitMessage('constraints'), 'limit');
    terms.forEach((term, index) => {
      if (term.unread) return model.skip(term.unread.source, term.unread.message);
      const source = term.global ?? (term.operator === 'table' ? 'table' : 'formula');
      const own = name && (terms.length > 1 ? `${name}.${index + 1}` : name);
      model.attempt(source, () =>
        model.add(source, [this.located(term, line)], {
          name: own || undefined,
          decomposed: term.global !== undefined,
        }),
      );
    });
  }
}
