// The order with the least loss, by trying them all on every subdomain.
import { bitCount } from '../../basics/bits/bitSet.ts';
import { range } from '../../basics/numbers.ts';
import type { Block } from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { BATCH_SIZE, Batches } from './batch.ts';
import { allPruned } from './tuningSample.ts';

/** In batches, if no order were given up early. It covers 5×5, 5×6, 4×7 and 3×8. */
const MOST_WORK = 2 ** 22;

const factorial = (size: number): number =>
  range(size).reduce((product, k) => product * (k + 1), 1);

export const canTryEveryOrder = ([rows, columns]: Grid): boolean =>
  (factorial(rows.length) * factorial(columns.length) * 2 ** (rows.length + columns.length)) /
    (4 * BATCH_SIZE) <=
  MOST_WORK;

/** One of each order and its reverse, with the pairs that the nearer of the two swaps. */
function ordersOf(size: number): { order: number[]; swaps: number }[] {
  let orders = [{ order: [] as number[], swaps: 0 }];
  for (let line = 0; line < size; line++)
    orders = orders.flatMap(({ order, swaps }) =>
      range(line + 1).map((passed) => ({
        order: order.toSpliced(line - passed, 0, line),
        swaps: swaps + passed,
      })),
    );
  const pairs = (size * (size - 1)) / 2;
  return orders
    .filter(({ order }) => order[0] < order[size - 1])
    .map(({ order, swaps }) => ({ order, swaps: Math.min(swaps, pairs - swaps) }));
}

/** Of the best orders, one that swaps the fewest pairs once each axis faces the nearer way. */
export function bestOfEveryOrder(part: Grid): Block {
  const batches = new Batches(part);
  const all = allPruned(batches);
  const [rowOrders, columnOrders] = part.map(({ length }) => ordersOf(length));
  let best = { order: [[], []] as Block, differing: Infinity, swaps: 0 };
  for (const rows of rowOrders)
    for (const columns of columnOrders) {
      const order: Block = [rows.order, columns.order];
      const swaps = rows.swaps + columns.swaps;
      const most = swaps < best.swaps ? best.differing : best.differing - 1;
      let differing = 0;
      for (let index = 0; index < all.length && differing <= most; index++)
        differing += bitCount(batches.differing(all[index], order));
      if (differing <= most) best = { order, differing, swaps };
    }
  return best.order;
}
