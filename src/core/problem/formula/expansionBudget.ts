// What turning the expressions, conflicts and starred tuples of one network into relations may cost.
import { refusal } from '../inputError.ts';
import { BUDGETS } from '../limits.ts';

type Kind = 'operations' | 'values' | 'uses';

const MESSAGES: Record<Kind, string> = {
  operations: 'Expanding it would pass the budget of 2³⁰ operations for the whole network.',
  values: 'Its tuples would pass the budget of 2²² expanded values for the whole network.',
  uses: 'Its table would pass the budget of 2²⁵ expanded values in use by the whole network.',
};

export class ExpansionBudget {
  private readonly left: Record<Kind, number>;

  constructor(private readonly totals: Record<Kind, number> = BUDGETS.expansion) {
    this.left = { ...totals };
  }

  /**
   * The largest amount that `take` would grant. Within the last quarter of a budget that is a quarter
   * of what is left, so that large requests do not starve the small ones that follow.
   */
  available(kind: Kind): number {
    const [left, total] = [this.left[kind], this.totals[kind]];
    return total === Infinity ? total : Math.max(left - total / 4, left / 4, 0);
  }

  check(kind: Kind, amount: number): void {
    if (amount > this.available(kind)) throw refusal('limit', MESSAGES[kind]);
  }

  take(kind: Kind, amount: number): void {
    this.check(kind, amount);
    this.spend(kind, amount);
  }

  add(kind: Kind, amount: number): void {
    this.left[kind] += amount;
  }

  /** For work that is done already. */
  spend(kind: Kind, amount: number): void {
    this.left[kind] -= amount;
  }
}

export const withoutBudget = (): ExpansionBudget =>
  new ExpansionBudget({ operations: Infinity, values: Infinity, uses: Infinity });
