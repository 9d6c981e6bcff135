// The order of a matrix in which BC loses least to AC.
import { seededRandom } from '../../basics/random/random.ts';
import { range } from '../../basics/numbers.ts';
import { byAxis, type Block } from '../../basics/grid/axes.ts';
import { findComponents } from '../relation/components.ts';
import { arrange, rowsOf, type Grid } from '../../basics/grid/grid.ts';
import { onSupportedValues, unsupportedLines, type SupportedGrid } from '../relation/support.ts';
import { forwardSurplus } from '../reordering/direction.ts';
import { findObstruction } from '../reordering/obstruction.ts';
import { reorder, withUnsupportedAtEnds } from '../reordering/reorder.ts';
import { supportedPart } from './batch.ts';
import { bestOfEveryOrder, canTryEveryOrder } from './everyOrder.ts';
import { faultsOf, orderWithFewFaults } from './fewFaults.ts';
import { lossOf, type Loss } from './loss.ts';
import { searchOrders } from './orderSearch.ts';

export interface BestOrder {
  /** For each axis, every position in its new order, the unsupported ones at an end. */
  readonly order: Block;
  /** What `lossOf` gives in that order. It is never above `lossNow`. */
  readonly loss: Loss;
  readonly lossNow: Loss;
  /** Whether no order has a smaller loss. */
  readonly isProved: boolean;
  /** The 1…0…1 and 0…1…0 in the lines. They decide between two orders whose estimates are equal. */
  readonly faults: number;
  readonly faultsNow: number;
}

/** How many cells each part of the first answer may read. */
const FIRST_ANSWER_CELLS = 2 ** 23;

/** An order of the supported part as one of the whole matrix, each axis facing the nearer way. */
const wholeOrder = (grid: SupportedGrid, lines: Block, order: Block): Block =>
  byAxis((axis) => {
    const own = order[axis].map((line) => lines[axis][line]);
    const surplus = forwardSurplus(
      own.map((line) => [line]),
      grid.ones[axis].length,
    );
    return withUnsupportedAtEnds(unsupportedLines(grid, axis), surplus > 0 ? own.reverse() : own);
  });

const isBetter = (one: BestOrder, other: BestOrder): boolean =>
  one.loss.share === other.loss.share
    ? !one.loss.isCounted && one.faults < other.faults
    : one.loss.share < other.loss.share;

/** Its work is counted in steps, so the same seed gives the same answer on any machine. */
export function bestOrder(
  grid: Grid,
  seed: number,
  onProgress?: (share: number, soFar: BestOrder) => void,
): BestOrder {
  const supported = onSupportedValues(grid);
  const { part, lines } = supportedPart(supported);
  const present = byAxis((axis) => range(part[axis].length));
  const now = { lossNow: lossOf(grid), faultsNow: faultsOf(part, present) };
  const measured = (order: Block, faults: number, isProved: boolean): BestOrder => ({
    order,
    loss: lossOf(arrange(rowsOf(grid), order)),
    isProved,
    faults,
    ...now,
  });
  const answerFor = (order: Block, isProved = false): BestOrder =>
    measured(wholeOrder(supported, lines, order), faultsOf(part, order), isProved);

  const components = findComponents(supported);
  if (!findObstruction(supported, components))
    return measured(reorder(supported, components).arrangement, 0, true);
  if (canTryEveryOrder(part)) return answerFor(bestOfEveryOrder(part), true);

  const unmoved: BestOrder = {
    order: wholeOrder(supported, lines, present),
    loss: now.lossNow,
    isProved: false,
    faults: now.faultsNow,
    ...now,
  };
  onProgress?.(0, unmoved);
  // The sample of `lossOf` only vetoes: it never chooses between two orders of the search.
  const vetted = (order: Block): BestOrder => {
    const answer = answerFor(order);
    return isBetter(answer, unmoved) ? answer : unmoved;
  };
  const tidy = orderWithFewFaults(part, FIRST_ANSWER_CELLS);
  onProgress?.(0.05, vetted(tidy));
  // The seed is mixed, so that no small one repeats the draws of `lossOf`.
  const random = seededRandom(seededRandom(seed)() * 2 ** 32 + 1);
  return vetted(
    searchOrders(part, [tidy, present], random, (share, leader) =>
      onProgress?.(share, vetted(leader)),
    ),
  );
}
