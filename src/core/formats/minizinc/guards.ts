import { whichLine } from './errors.ts';
import { all, isFixed, type Term } from './terms.ts';
import type { Value, Values } from './values.ts';

const MOST_WARNINGS = 5;

/**
 * MiniZinc's rule for undefined results: a division by zero, or an index outside its array, makes
 * the nearest condition around it false.
 */
export class Guards {
  readonly warnings = new Set<string>();
  /** What must hold for the results so far to be defined. The nearest condition takes them. */
  protected readonly guards: Term[] = [];
  /** Why the last result that is never defined is so. */
  protected fault = '';

  constructor(readonly values: Values) {}

  /** States where a result is defined. `fault` says what is wrong if it never is. */
  guard(condition: Term, fault?: string): void {
    if (!isFixed(condition) || !condition.lowest) this.guards.push(condition);
    if (!fault || !isFixed(condition) || condition.lowest) return;
    this.fault = fault;
    if (this.warnings.size < MOST_WARNINGS)
      this.warnings.add(
        `Line ${whichLine(this.values.line)}: ${fault}, so the condition around it is false, as in MiniZinc.`,
      );
  }

  /** A result, and apart from it the condition under which it is defined. */
  protected guarded<T>(run: () => T): [result: T, isDefined: Term] {
    const mark = this.guards.length;
    try {
      return [run(), all(this.guards.slice(mark))];
    } finally {
      this.guards.length = mark;
    }
  }
}

/** A function with its fewest and most arguments. */
export type Builtin = readonly [
  run: (given: Value[], context: Guards) => Value,
  fewest: number,
  most?: number,
];
