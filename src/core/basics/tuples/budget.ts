/** An amount of work that may still be done. It is counted, not timed, so results are repeatable. */
export class Budget {
  constructor(public left: number) {}

  /** Takes the amount if that much is left, and says whether it did. */
  take(amount: number): boolean {
    if (amount > this.left) return false;
    this.left -= amount;
    return true;
  }

  /** For work that is done already. */
  spend(amount: number): void {
    this.left = Math.max(0, this.left - amount);
  }
}

export const unlimited = (): Budget => new Budget(Infinity);
