// A seeded search for an order with a small loss. Several orders are improved on a small sample, and
// the better half of them go on to a sample twice as large, until one is left.
import { bitCount } from '../../basics/bits/bitSet.ts';
import { between, shuffled, type Random } from '../../basics/random/random.ts';
import { range } from '../../basics/numbers.ts';
import { byAxis, type Block } from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { BATCH_SIZE, Batches, type Batch } from './batch.ts';
import { END_DEPTH, neighboursIn, type Neighbour } from './orderMoves.ts';
import { allPruned, somePruned } from './tuningSample.ts';

const FIRST_ORDERS = 16;
const FIRST_BATCHES = 16;
const FIRST_SLACK = 0.15;
/** The share of the steps that each round takes. */
const ROUNDS = [0.3, 0.2, 0.14, 0.1, 0.08, 0.06, 0.06, 0.06];
/** The share by which the loss may grow for the sake of a tidy middle. */
const TIDYING_COST = 0.002;

/** The steps of the whole search: more for more values, up to a limit. */
const stepsFor = (values: number): number => Math.min(4e8, 3e5 * values * values);

interface Search {
  readonly batches: Batches;
  readonly neighbourOf: Neighbour;
  readonly random: Random;
}

interface Scored {
  readonly order: Block;
  readonly differing: number;
}

/**
 * Takes each change that costs fewer subdomains than a random allowance, which falls from `slack`,
 * a share of those that differ, to nothing. A change that starts clearly worse is given up early.
 */
function improve(
  { batches, neighbourOf, random }: Search,
  sample: readonly Batch[],
  start: Block,
  steps: number,
  slack: number,
): Scored {
  let results = Int32Array.from(sample, (batch) => batches.differing(batch, start));
  let trial = new Int32Array(sample.length);
  let current = { order: start, differing: results.reduce((sum, bits) => sum + bitCount(bits), 0) };
  let best = current;
  const end = batches.steps + steps;
  while (batches.steps < end && best.differing) {
    const order = neighbourOf(current.order, sample);
    batches.steps += 100 + (batches.values >> 1);
    const scale = Math.min(current.differing, sample.length * BATCH_SIZE - current.differing);
    const allowance = (slack * scale * random() * (end - batches.steps)) / steps;
    const offset = between(0, sample.length - 1, random);
    let [added, changed, done] = [0, 0, 0];
    while (done < sample.length) {
      const index = (offset + done++) % sample.length;
      const bits = (trial[index] = batches.differing(sample[index], order));
      added += bitCount(bits) - bitCount(results[index]);
      changed += bitCount(bits ^ results[index]);
      const excess = added - (allowance * done) / sample.length;
      if (excess > 1 && excess * excess > 2 * changed) break;
      if (!changed && done > 4 + sample.length / 4) break;
    }
    if (done < sample.length || !changed || added >= allowance) continue;
    [results, trial] = [trial, results];
    current = { order, differing: current.differing + added };
    if (current.differing < best.differing) best = current;
  }
  return best;
}

/** Keeps the ends of `order`, and puts the lines between them in the sequence that they have in `model`. */
function withMiddleOf(model: readonly number[], order: readonly number[]): readonly number[] {
  const middle = new Set(order.slice(END_DEPTH, -END_DEPTH));
  const sorted = model.filter((line) => middle.has(line));
  const placeIn = (lines: readonly number[]): number =>
    lines.reduce((sum, line) => sum + model.indexOf(line), 0);
  if (placeIn(order.slice(0, END_DEPTH)) > placeIn(order.slice(-END_DEPTH))) sorted.reverse();
  return order.slice(0, END_DEPTH).concat(sorted, order.slice(END_DEPTH + sorted.length));
}

/**
 * The first of `starts` also lends its sequence to the middle of a long order. `onRound` hears the
 * share of the work that is done, and the leading order.
 */
export function searchOrders(
  part: Grid,
  starts: readonly Block[],
  random: Random,
  onRound: (share: number, leader: Block) => void,
): Block {
  const batches = new Batches(part);
  const most = Math.min(FIRST_BATCHES << (ROUNDS.length - 1), Math.ceil(2 ** 19 / batches.values));
  const pool =
    batches.count <= most
      ? shuffled(allPruned(batches), random)
      : somePruned(batches, most, 2 ** 22 / batches.values, random);
  if (!pool.length) return starts[0];
  const search = { batches, neighbourOf: neighboursIn(part, random), random };
  let orders = range(FIRST_ORDERS).map((index) => starts[index % starts.length]);
  let done = 0;
  for (const [round, share] of ROUNDS.entries()) {
    const sample = pool.slice(0, FIRST_BATCHES << round);
    const steps = (stepsFor(batches.values) * share) / orders.length;
    const slack = FIRST_SLACK / (1 << round);
    const tidied = (found: Scored): Scored => {
      const order = byAxis((axis) => withMiddleOf(starts[0][axis], found.order[axis]));
      const differing = sample.reduce(
        (sum, batch) => sum + bitCount(batches.differing(batch, order)),
        0,
      );
      return differing <= found.differing * (1 + TIDYING_COST) ? { order, differing } : found;
    };
    orders = orders
      .map((order) => tidied(improve(search, sample, order, steps, slack)))
      .sort((one, other) => one.differing - other.differing)
      .slice(0, Math.ceil(orders.length / 2))
      .map(({ order }) => order);
    done += share;
    if (round < ROUNDS.length - 1) onRound(done, orders[0]);
  }
  return orders[0];
}
