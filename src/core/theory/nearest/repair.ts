// The fewest cells to flip so that some order works.
import { countOnes } from '../../basics/bits/bitMatrix.ts';
import { isEmpty, members } from '../../basics/bits/bitSet.ts';
import { refusal, type InputError } from '../../problem/inputError.ts';
import { seededRandom, shuffled, type Random } from '../../basics/random/random.ts';
import { range } from '../../basics/numbers.ts';
import {
  across,
  byAxis,
  COLUMNS,
  ROWS,
  type Axis,
  type Block,
  type Cell,
} from '../../basics/grid/axes.ts';
import { findComponents } from '../relation/components.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { onSupportedValues, unsupportedLines, type SupportedGrid } from '../relation/support.ts';
import { findObstruction } from '../reordering/obstruction.ts';
import { reorder } from '../reordering/reorder.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import { chainsOf, fit, flipsOf, mergeEqualLines, type MergedGrid } from './repairChains.ts';
import { MOST_STRIP_LINES, solveStrip } from './repairExact.ts';
import { packObstructions } from './repairObstructions.ts';
import {
  anneal,
  randomHeat,
  randomLayout,
  startingLayout,
  type Candidate,
} from './repairSearch.ts';

/** Plain data, by position in the grid as given. */
export interface Repair {
  /** Row by row. */
  readonly flips: Cell[];
  /** Every line, in an order that works after the flips, the unsupported ones at an end. */
  readonly order: Block;
  /** Proved. It equals the number of flips exactly when they are known to be the least. */
  readonly atLeast: number;
  /** 3×3 obstructions that share no cell. Each needs a flip, but `atLeast` may be higher still. */
  readonly obstructions: Block[];
  /** The values that lose their last support through the repair. */
  readonly unsupported: Block;
}

export type RepairProgress = (share: number, soFar: Repair) => void;

/** With at most so many distinct supported lines on one side, the answer is always the least. */
export const MOST_EXACT_LINES = 8;
/** A longer list of cells would not fit in memory. */
export const MOST_FLIPS = 2_000_000;

/** Work is counted in steps, each about one look at a cell, so that no clock affects the answer. */
const STEPS = { search: 3e8, strips: 1e8, obstructions: 4e7 };
const STEPS_BETWEEN_REPORTS = 1e7;
/** What a turn of the search costs for each line, beside its cells. */
const STEPS_PER_LINE = 40;
const MOST_TURNS = 20_000;
const FEWEST_TURNS = 12;
const TURNS_PER_RUN = 150;

/** The share of the work that is done when each stage ends. */
const SHARES = { first: 0.02, quickProof: 0.03, search: 0.6, obstructions: 0.7, proof: 0.85 };

const tooFar = (flips: number): InputError =>
  refusal(
    'limit',
    `This matrix is far from any that has a working order: the first repair found has ${formatCount(flips)} flips, and the limit is ${formatCount(MOST_FLIPS)}.`,
  );

function applied(grid: Grid, changes: Grid): Pick<Repair, 'flips' | 'order' | 'unsupported'> {
  const repaired = onSupportedValues(
    byAxis((axis) =>
      grid[axis].map((line, at) => line.map((bits, word) => bits ^ changes[axis][at][word])),
    ),
  );
  return {
    flips: changes[ROWS].flatMap((line, row) => members(line).map((column): Cell => [row, column])),
    order: reorder(repaired, findComponents(repaired)).arrangement,
    unsupported: byAxis((axis) =>
      unsupportedLines(repaired, axis).filter((line) => !isEmpty(grid[axis][line])),
    ),
  };
}

/** The best repair and the best bound so far, and the stages that improve them. */
class RepairWork {
  private readonly grid: Grid;
  private readonly merged: MergedGrid;
  private readonly random: Random;
  private readonly onProgress?: RepairProgress;
  /** The axis with fewer distinct lines. */
  private readonly axis: Axis;
  private readonly stepsPerTurn: number;

  private best: Candidate;
  private obstructions: Block[];
  private atLeast = 1;
  private described?: { of: Candidate; parts: ReturnType<typeof applied> };
  private share = SHARES.first;
  private unreportedSteps = 0;

  constructor(grid: SupportedGrid, obstruction: Block, seed: number, onProgress?: RepairProgress) {
    this.grid = grid.ones;
    this.merged = mergeEqualLines(grid);
    this.random = seededRandom(seed);
    this.onProgress = onProgress;
    const [height, width] = this.merged.grid.map(({ length }) => length);
    this.axis = height <= width ? ROWS : COLUMNS;
    this.stepsPerTurn = height * width + (STEPS_PER_LINE * (height + width)) / 2;
    this.obstructions = [obstruction];
    this.best = { axis: ROWS, chains: [[], []], flips: countOnes(this.grid[ROWS]) };
  }

  run(): Repair {
    const lines = this.merged.grid[this.axis].length;
    this.descend();
    if (this.best.flips > MOST_FLIPS) throw tooFar(this.best.flips);
    this.onProgress?.(this.share, this.repair());
    if (lines <= MOST_EXACT_LINES) this.solveWhole(Infinity, SHARES.search);
    else this.solveWhole(STEPS.strips / 50, SHARES.quickProof);
    this.search();
    this.findObstructions();
    this.solveWhole(STEPS.strips, SHARES.proof);
    this.boundByStrips();
    this.keepSupports();
    return this.repair();
  }

  private get isProved(): boolean {
    return this.atLeast === this.best.flips;
  }

  private repair(): Repair {
    const { best, atLeast, obstructions } = this;
    if (this.described?.of !== best)
      this.described = {
        of: best,
        parts: applied(this.grid, flipsOf(this.merged, this.grid, best)),
      };
    return { ...this.described.parts, atLeast, obstructions };
  }

  /** Gives what counts the steps of a stage, which is expected to take `total` of them. */
  private stage(total: number, finalShare: number): (steps: number) => void {
    const sharePerStep = (finalShare - this.share) / total;
    // A report costs a pass over the cells, and must not take most of the time.
    const cells = this.grid[ROWS].length * this.grid[COLUMNS].length;
    const interval = Math.max(STEPS_BETWEEN_REPORTS, cells);
    return (steps) => {
      this.share = Math.min(finalShare, this.share + steps * sharePerStep);
      if ((this.unreportedSteps += steps) < interval) return;
      this.unreportedSteps = 0;
      this.onProgress?.(this.share, this.repair());
    };
  }

  private offer(candidate: Candidate): void {
    if (candidate.flips < this.best.flips) this.best = candidate;
  }

  /** A quick first answer, from one staircase and from two. */
  private descend(): void {
    const { merged, axis, random } = this;
    const counts = merged.oneCounts[across(axis)];
    const sparsest = counts.indexOf(counts.reduce((one, other) => Math.min(one, other)));
    const turns = this.stepsPerTurn > STEPS_BETWEEN_REPORTS ? 2 : 4;
    for (const guide of [undefined, sparsest]) {
      const start = startingLayout(merged, axis, guide);
      for (const candidate of anneal(merged, start, { turns, heat: 0 }, random))
        this.offer(candidate);
    }
  }

  /** Runs from fresh starts, taking turns with runs that reheat the best layout. */
  private search(): void {
    const { merged, random, stepsPerTurn } = this;
    const total = Math.max(
      FEWEST_TURNS,
      Math.min(MOST_TURNS, Math.floor(STEPS.search / stepsPerTurn)),
    );
    const runs = Math.ceil(total / TURNS_PER_RUN);
    const turns = Math.floor(total / runs);
    const spend = this.stage(total * stepsPerTurn, SHARES.search);
    for (let run = runs - 1; run >= 0 && !this.isProved; run--) {
      const start = run % 3 ? randomLayout(merged, random) : this.best;
      for (const candidate of anneal(merged, start, { turns, heat: randomHeat(random) }, random)) {
        this.offer(candidate);
        spend(stepsPerTurn);
      }
    }
  }

  private findObstructions(): void {
    const { flips } = this.repair();
    const stepsPerTry = 40 + this.grid[ROWS][0].length;
    const tries = Math.floor(STEPS.obstructions / stepsPerTry);
    const attempts = Math.max(1, Math.min(40, Math.floor(tries / (200 * flips.length))));
    const spend = this.stage(STEPS.obstructions, SHARES.obstructions);
    for (
      let attempt = 1;
      attempt <= attempts && this.obstructions.length < flips.length;
      attempt++
    ) {
      const found = packObstructions(this.grid, flips, Math.floor(tries / attempts), this.random);
      if (found.length > this.obstructions.length) this.obstructions = found;
      this.atLeast = Math.max(this.atLeast, found.length);
      spend(STEPS.obstructions / attempts);
    }
  }

  /** The lines with most flips are taken in last, and so are branched on first, which prunes sooner. */
  private solveWhole(mostSteps: number, finalShare: number): void {
    const { merged, axis } = this;
    const classes = merged.classes[axis];
    if (this.isProved || classes.length > MOST_STRIP_LINES) return;
    const counts = new Int32Array(this.grid[axis].length);
    for (const cell of this.repair().flips) counts[cell[axis]]++;
    const flipsIn = classes.map((positions) => counts[positions[0]] * positions.length);
    const lines = range(classes.length).sort((one, other) => flipsIn[one] - flipsIn[other]);
    const spend = this.stage(STEPS.strips, finalShare);
    const { size, flips, chains } = solveStrip(merged, axis, lines, mostSteps, spend);
    this.atLeast = Math.max(this.atLeast, flips);
    if (size === lines.length) this.offer({ axis, chains, flips });
  }

  /** Cuts the matrix into strips, each as wide as its part of the budget can solve. */
  private boundByStrips(): void {
    const { merged, axis } = this;
    const lines = shuffled(range(merged.grid[axis].length), this.random);
    const spend = this.stage(STEPS.strips, 1);
    let [bound, steps] = [0, STEPS.strips];
    for (let done = 0; done < lines.length && !this.isProved;) {
      const allowed = steps / Math.ceil((lines.length - done) / MOST_EXACT_LINES);
      const strip = solveStrip(merged, axis, lines.slice(done), allowed, spend);
      done += strip.size;
      steps -= strip.steps;
      bound += strip.flips;
      this.atLeast = Math.max(this.atLeast, bound);
    }
  }

  /** Lets the other axis choose too, so that neither empties a line where that saves no flip. */
  private keepSupports(): void {
    const { merged, best, random } = this;
    const layout = { axis: across(best.axis), chains: chainsOf(fit(merged, best).shapes, random) };
    this.best = { ...layout, flips: fit(merged, layout).flips };
  }
}

/**
 * The least repair where that can be proved, and otherwise the best found. The same seed gives the
 * same answer everywhere. Throws InputError if the first repair found has more than MOST_FLIPS flips.
 */
export function leastRepair(grid: Grid, seed: number, onProgress?: RepairProgress): Repair {
  const supported = onSupportedValues(grid);
  const components = findComponents(supported);
  const obstruction = findObstruction(supported, components);
  if (obstruction) return new RepairWork(supported, obstruction.lines, seed, onProgress).run();
  const order = reorder(supported, components).arrangement;
  return { flips: [], order, atLeast: 0, obstructions: [], unsupported: [[], []] };
}
