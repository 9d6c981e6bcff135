// A seeded search for an order of each variable that meets all the demands of the most constraints.
import { remembered } from '../../basics/remembered.ts';
import type { Problem } from '../../problem/problem.ts';
import { between, type Random } from '../../basics/random/random.ts';
import { range } from '../../basics/numbers.ts';
import { forwardSurplus } from '../reordering/direction.ts';
import type { Ranks } from '../reordering/ranks.ts';
import type { Values } from '../../basics/tuples/table.ts';
import { changedOrder } from './orderMoves.ts';

/** What one or more constraints ask of a variable: that its order follows `ranks` either way. */
interface Demand {
  readonly variable: number;
  readonly ranks: Ranks;
  /** For each constraint that asks it, all the demands of that constraint. */
  readonly askers: (readonly Demand[])[];
  isMet: boolean;
  /** The askers whose other demands are all met. */
  worth: number;
}

/** 1 if the order follows the ranks forwards, −1 if backwards, and 0 if it does neither. */
export function directionOf(order: readonly number[], ranks: Ranks): number {
  let [direction, previous] = [0, -1];
  for (let at = 0; at < order.length; at++) {
    const rank = ranks[order[at]];
    if (rank < 0 || rank === previous) continue;
    if (previous >= 0) {
      // No class is empty, so an order that follows them passes each in turn.
      direction ||= rank > previous ? 1 : -1;
      if (rank - previous !== direction) return 0;
    }
    previous = rank;
  }
  return direction || 1;
}

/** Sorts the ranked values among their own places, and keeps the sequence of equal ones. */
function following(order: readonly number[], ranks: Ranks, direction: number): number[] {
  const sorted = order
    .filter((value) => ranks[value] >= 0)
    .sort((one, other) => direction * (ranks[one] - ranks[other]));
  let next = 0;
  return order.map((value) => (ranks[value] < 0 ? value : sorted[next++]));
}

/** The same for ranks and their reverse. */
function keyOf(ranks: Ranks): string {
  const top = ranks.reduce((most, rank) => Math.max(most, rank), 0);
  const [forwards, backwards] = [ranks, ranks.map((rank) => (rank < 0 ? rank : top - rank))].map(
    String,
  );
  return forwards < backwards ? forwards : backwards;
}

const STAGES = 30;

export class DemandSearch {
  /** How many constraints have all their demands met, of those that have any. */
  score = 0;
  /** The most that the score could be. */
  readonly askers: number;
  /** The work done so far, in about one unit for each value read. */
  private steps = 0;
  private readonly current: (readonly number[])[];
  private readonly demands: Demand[] = [];
  private readonly demandsOn: Demand[][];

  /** `ranks` has, for each constraint, those of each place, or null if no order serves it. */
  constructor({ variables, constraints }: Problem, ranks: readonly (readonly Ranks[] | null)[]) {
    this.current = variables.map(({ order }) => range(order.length));
    this.demandsOn = variables.map(() => []);
    const keys = new Map<Ranks, string>();
    const known = new Map<string, Demand>();
    const demandFor = (variable: number, own: Ranks): Demand =>
      remembered(known, `${variable} ${remembered(keys, own, () => keyOf(own))}`, () => {
        const demand = { variable, ranks: own, askers: [], isMet: false, worth: 0 };
        this.demands.push(demand);
        this.demandsOn[variable].push(demand);
        return demand;
      });
    // Any order of two values follows their ranks.
    const isBinding = (own: Ranks): boolean =>
      own.includes(1) && own.filter((rank) => rank >= 0).length > 2;
    const asked = constraints
      .map(({ scope }, constraint) =>
        (ranks[constraint] ?? []).flatMap((own, place) =>
          isBinding(own) ? demandFor(scope[place], own) : [],
        ),
      )
      .filter(({ length }) => length);
    for (const all of asked)
      for (const demand of all) {
        demand.askers.push(all);
        if (all.length === 1) demand.worth++;
      }
    this.askers = asked.length;
    this.reset(this.current);
  }

  get order(): Values {
    return [...this.current];
  }

  private reset(order: Values): void {
    order.forEach((own, variable) => this.take(variable, own));
  }

  /** Whether giving the variable that order would lower the score by `allowance` at most. */
  private isAffordable(variable: number, order: readonly number[], allowance: number): boolean {
    const demands = this.demandsOn[variable];
    let left = allowance;
    this.steps += demands.length + 12 * (order.length + 4);
    // The gains are summed first, so that the losses can end the test early.
    for (const wasMet of [false, true])
      for (const { worth, isMet, ranks } of demands) {
        if (!worth || isMet !== wasMet) continue;
        this.steps += order.length + 4;
        left += worth * (Math.abs(directionOf(order, ranks)) - Number(isMet));
        if (wasMet && left < 0) return false;
      }
    return left >= 0;
  }

  private take(variable: number, order: readonly number[]): void {
    this.current[variable] = order;
    this.steps += this.demandsOn[variable].length * order.length;
    for (const demand of this.demandsOn[variable]) {
      if (demand.isMet === (directionOf(order, demand.ranks) !== 0)) continue;
      demand.isMet = !demand.isMet;
      const change = demand.isMet ? 1 : -1;
      this.score += change * demand.worth;
      this.steps += 4 * demand.askers.length;
      for (const all of demand.askers) {
        let unmet = 0;
        for (const other of all) if (other !== demand && !other.isMet) unmet++;
        for (const other of all)
          if (other !== demand && unmet === Number(!other.isMet)) other.worth += change;
      }
    }
  }

  /** About the steps that trying each demand once takes. */
  get stepsOfSweep(): number {
    return this.demands.reduce((sum, { ranks }) => sum + 20 * (ranks.length + 4), 0);
  }

  /** Most changes make a variable meet one more demand. The rest are blind. */
  private tryChange(temperature: number, random: Random): void {
    const { variable, isMet, ranks } = this.demands[between(0, this.demands.length - 1, random)];
    this.steps += 4;
    if (isMet && random() < 0.9) return;
    // Each further leading zero is half as likely, which stands in for a logarithm.
    const allowance = temperature * (Math.clz32(random() * 2 ** 32) + random());
    const own = this.current[variable];
    const place = (): number => between(0, own.length - 1, random);
    const order = isMet
      ? changedOrder(own, place(), place(), random)
      : following(own, ranks, random() < 0.5 ? 1 : -1);
    if (this.isAffordable(variable, order, allowance)) this.take(variable, order);
  }

  /**
   * Annealing, which ends in the best order that it saw between two stages. `heat` is about how many
   * constraints a change may lose at first.
   */
  anneal(steps: number, heat: number, random: Random): void {
    let best = { order: this.order, score: this.score };
    for (let stage = STAGES - 1; stage >= 0; stage--) {
      const temperature = heat * (stage / STAGES) * (stage / STAGES);
      const end = this.steps + steps / STAGES;
      while (this.steps < end && this.score < this.askers) this.tryChange(temperature, random);
      if (this.score > best.score) best = { order: this.order, score: this.score };
    }
    this.reset(best.order);
  }

  /** Takes each variable back towards its present order, where that loses no constraint. */
  moveLess(): void {
    this.current.forEach((found, variable) => {
      const size = found.length;
      const facing =
        forwardSurplus(
          found.map((value) => [value]),
          size,
        ) > 0
          ? found.toReversed()
          : found;
      const sorted = this.demandsOn[variable]
        .filter(({ isMet, worth }) => isMet && worth)
        .reduce(
          (order, { ranks }) =>
            directionOf(order, ranks) ? order : following(order, ranks, directionOf(facing, ranks)),
          range(size),
        );
      const fitting = [range(size), sorted].find((order) => this.isAffordable(variable, order, 0));
      this.take(variable, fitting ?? facing);
    });
  }
}
