// The least repair of a strip of lines, by branch and bound.
//
// Every submatrix of a matrix that has a working order has one too, even where it gains all-zero
// lines. So a repair of the whole repairs each part, and the least repairs of parts that share no
// cell add up to a lower bound. That both prunes the search and bounds what is too large for it.
import { NONE, type BitSet } from '../../basics/bits/bitSet.ts';
import { range } from '../../basics/numbers.ts';
import { across, byAxis, type Axis, type Pair } from '../../basics/grid/axes.ts';
import type { Chains, MergedGrid } from './repairChains.ts';

/** A line across a strip must fit the bits of one small integer. */
export const MOST_STRIP_LINES = 30;
/** So many lines are solved whatever the budget. */
const FEWEST_STRIP_LINES = 4;

export interface Strip {
  /** How many of the lines on offer, from the first, were solved. */
  readonly size: number;
  /** The least repair of those lines. */
  readonly flips: number;
  readonly chains: Chains;
  readonly steps: number;
}

/** The distinct lines across a strip. Bit i of a pattern is the cell in the strip's line i. */
interface Patterns {
  readonly bits: Int32Array;
  readonly weights: Int32Array;
  /** The pattern of each line across. */
  readonly indexOf: Int32Array;
}

function withLine(former: Patterns, line: BitSet, bit: number, weightOf: Int32Array): Patterns {
  const renamed = new Int32Array(2 * former.bits.length).fill(NONE);
  const [bits, weights] = [new Int32Array(renamed.length), new Int32Array(renamed.length)];
  const indexOf = new Int32Array(weightOf.length);
  let size = 0;
  for (let place = 0; place < indexOf.length; place++) {
    const cell = (line[place >>> 5] >>> place) & 1;
    const key = 2 * former.indexOf[place] + cell;
    if (renamed[key] === NONE) {
      bits[size] = former.bits[key >> 1] | (cell << bit);
      renamed[key] = size++;
    }
    weights[(indexOf[place] = renamed[key])] += weightOf[place];
  }
  return { bits: bits.subarray(0, size), weights: weights.subarray(0, size), indexOf };
}

/** Lines are numbered within the strip here. */
class StripSearch {
  steps = 0;
  /** The least repair of the first 0, 1, 2… lines. */
  readonly least = [0];
  best: Chains = [[], []];

  private patterns: Patterns;
  private readonly weights: number[] = [];
  private chains: Pair<number[]> = [[], []];
  private bestFlips = 0;
  private readonly runs = new Int32Array(MOST_STRIP_LINES + 2);
  private readonly leastBefore = new Int32Array(MOST_STRIP_LINES + 2);

  private readonly weightsAcross: Int32Array;
  private mostSteps = Infinity;

  private readonly onSteps?: (steps: number) => void;

  constructor(weightsAcross: Int32Array, onSteps?: (steps: number) => void) {
    this.onSteps = onSteps;
    this.weightsAcross = weightsAcross;
    const indexOf = new Int32Array(weightsAcross.length);
    this.patterns = { bits: new Int32Array(1), weights: new Int32Array(1), indexOf };
  }

  /** Solves the strip with one more line. False if the steps ran out, which ends the search. */
  extend(cells: BitSet, weight: number, mostSteps: number): boolean {
    const [line, former] = [this.weights.length, this.best];
    this.patterns = withLine(this.patterns, cells, line, this.weightsAcross);
    this.weights.push(weight);
    this.spend(this.weightsAcross.length);
    this.mostSteps = mostSteps;

    // The best place for the new line among the former ones is the answer to beat.
    this.chains = byAxis((side) => [...former[side]]);
    const savings = this.savingsByPlace(line);
    const place = savings.indexOf(Math.max(...savings));
    this.bestFlips = this.onesOf(range(line + 1)) - savings[place];
    this.at(place, line, () => this.keep());

    this.chains = [[], []];
    this.branch(
      line,
      0,
      range(line + 1).map((each) => this.onesOf([each])),
    );
    if (this.steps > mostSteps) {
      this.best = former;
      return false;
    }
    this.least.push(this.bestFlips);
    return true;
  }

  private spend(steps: number): void {
    this.steps += steps;
    this.onSteps?.(steps);
  }

  private onesOf(lines: readonly number[]): number {
    const { bits, weights } = this.patterns;
    let ones = 0;
    for (const line of lines)
      for (let index = 0; index < bits.length; index++)
        ones += ((bits[index] >> line) & 1) * weights[index] * this.weights[line];
    return ones;
  }

  private keep(): void {
    this.best = byAxis((side) => [...this.chains[side]]);
  }

  /** Places are the gaps of the first chain, then those of the second, then none: emptied. */
  private at(place: number, line: number, visit: () => void): void {
    const [first, second] = this.chains;
    const [chain, gap] = place > first.length ? [second, place - first.length - 1] : [first, place];
    if (gap > chain.length) return visit();
    chain.splice(gap, 0, line);
    visit();
    chain.splice(gap, 1);
  }

  /** For each place of `line`: how many flips fewer than emptying all that is placed. */
  private savingsByPlace(line: number): number[] {
    const { runs, leastBefore, weights, chains } = this;
    const { bits, weights: counts } = this.patterns;
    const [split, gaps] = [chains[0].length + 1, chains[0].length + chains[1].length + 2];
    const savings = new Array<number>(gaps + 1).fill(0);
    for (let index = 0; index < bits.length; index++) {
      const pattern = bits[index];
      const count = counts[index];
      let emptying = 0;
      for (let side = 0, gap = 0; side < 2; side++, gap++) {
        const chain = chains[side];
        let run = 0;
        let least = 0;
        runs[gap] = leastBefore[gap] = 0;
        for (let at = 0; at < chain.length; at++) {
          run += (2 * ((pattern >> chain[at]) & 1) - 1) * weights[chain[at]];
          least = Math.min(least, run);
          runs[++gap] = run;
          leastBefore[gap] = least;
        }
        emptying += run;
      }
      const own = (2 * ((pattern >> line) & 1) - 1) * weights[line];
      const leastFirst = leastBefore[split - 1];
      const leastSecond = leastBefore[gaps - 1];
      savings[gaps] += count * Math.max(0, emptying - Math.min(leastFirst, leastSecond));
      emptying += own;
      for (let side = 0; side < 2; side++) {
        const elsewhere = Math.min(emptying, side ? leastFirst : leastSecond);
        const start = side ? split : 0;
        let gap = (side ? gaps : split) - 1;
        for (let leastAfter = runs[gap]; gap >= start; gap--) {
          leastAfter = Math.min(leastAfter, runs[gap]);
          const least = Math.min(elsewhere, leastBefore[gap], leastAfter + own);
          savings[gap] += count * (emptying - least);
        }
      }
    }
    this.spend((bits.length + 8) * (gaps + 1));
    return savings;
  }

  /** Places `line` and all before it. The later ones are placed, and hold `placedOnes` ones. */
  private branch(line: number, placedOnes: number, oneCounts: readonly number[]): void {
    if (this.steps > this.mostSteps) return;
    const ones = placedOnes + oneCounts[line];
    const savings = this.savingsByPlace(line);
    // While nothing is in a chain, the second chain only mirrors the first.
    const mirrored = savings.length === 3 ? 1 : NONE;
    for (let place = 0; place < savings.length; place++) {
      const flips = ones - savings[place];
      if (place === mirrored || flips + this.least[line] >= this.bestFlips) continue;
      this.at(place, line, () => {
        if (line > 0) return this.branch(line - 1, ones, oneCounts);
        this.bestFlips = flips;
        this.keep();
      });
    }
  }
}

/** Takes in one of `lines` after another, for as long as `mostSteps` are enough to solve them. */
export function solveStrip(
  merged: MergedGrid,
  axis: Axis,
  lines: readonly number[],
  mostSteps: number,
  onSteps?: (steps: number) => void,
): Strip {
  const search = new StripSearch(merged.weights[across(axis)], onSteps);
  for (const line of lines.slice(0, MOST_STRIP_LINES)) {
    const allowed = search.least.length > FEWEST_STRIP_LINES ? mostSteps : Infinity;
    if (search.steps > allowed) break;
    if (!search.extend(merged.grid[axis][line], merged.weights[axis][line], allowed)) break;
  }
  const size = search.least.length - 1;
  const chains = byAxis((side) => search.best[side].map((index) => lines[index]));
  return { size, flips: search.least[size], chains, steps: search.steps };
}
