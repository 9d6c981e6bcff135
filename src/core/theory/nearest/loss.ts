// How often BC prunes less than AC, in the order that a matrix has.
import { bitCount, count, lowestBit, type BitSet } from '../../basics/bits/bitSet.ts';
import { seededRandom } from '../../basics/random/random.ts';
import { range } from '../../basics/numbers.ts';
import { across, AXES, byAxis, COLUMNS, ROWS, type Block } from '../../basics/grid/axes.ts';
import { findComplementFault, findMedianFault } from '../relation/convexity.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { onSupportedValues } from '../relation/support.ts';
import { Batches, supportedPart } from './batch.ts';

export interface Loss {
  /** Of the subdomains of the supported values, none with an empty domain. */
  readonly share: number;
  /** If not, the share is that of a sample. */
  readonly isCounted: boolean;
  readonly differing: number;
  /** 0 where there is no subdomain, or the order works and there are too many to write down. */
  readonly tried: number;
  /** Whether the sample shows no difference, although this order has a counterexample. */
  readonly isMissedBySample: boolean;
}

const MOST_COUNTED_VALUES = 20;

const MEASURING_SEED = 0;

/** A larger matrix gets a smaller sample. */
const sampleBatches = (values: number): number =>
  Math.max(128, Math.min(1024, Math.floor(2 ** 17 / values)));

function mix(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** For each line, a number made from the `keys` of its supports, whatever their order. */
function keysFrom(lines: readonly BitSet[], keys: readonly number[]): number[] {
  return lines.map((line) => {
    let sum = 1;
    for (let word = 0; word < line.length; word++)
      for (let bits = line[word] | 0; bits; bits &= bits - 1)
        sum = (sum + keys[word * 32 + lowestBit(bits)]) | 0;
    return mix(sum);
  });
}

/** One of the matrix's four mirror images, the same one for each of them, as an order. */
function standardDirections(part: Grid): Block {
  const directions = byAxis((axis) => [
    range(part[axis].length),
    range(part[axis].length).reverse(),
  ]);
  const images = directions[COLUMNS].flatMap((columns) => {
    const keys = keysFrom(
      part[ROWS],
      columns.map((position) => mix(position + 1)),
    );
    return directions[ROWS].map((rows) => ({
      order: [rows, columns] as const,
      key: rows.reduce((key, row) => mix(key + keys[row]), 0),
    }));
  });
  return images.reduce((least, image) => (image.key < least.key ? image : least)).order;
}

/**
 * The values in a sequence that follows from their supports, and from their positions only where
 * those do not tell them apart. A value that is moved thus takes its part of the sample along, so
 * that two orders are compared on the same subdomains.
 */
function turnsOf(part: Grid): number[] {
  let keys = byAxis((axis) => part[axis].map((line) => mix(count(line))));
  for (let round = 0; round < 2; round++)
    keys = byAxis((axis) => keysFrom(part[axis], keys[across(axis)]));
  const order = standardDirections(part);
  return AXES.flatMap((axis) =>
    order[axis]
      .toSorted((one, other) => keys[axis][one] - keys[axis][other])
      .map((line) => line + axis * part[ROWS].length),
  );
}

/** Exactly 0 for a working order. Reversing a variable changes nothing, not even an estimate. */
export function lossOf(grid: Grid): Loss {
  const supported = onSupportedValues(grid);
  if (!findComplementFault(supported) && !findMedianFault(supported)) {
    const [height, width] = supported.supported.map(count);
    const tried = height + width > 53 ? 0 : (2 ** height - 1) * (2 ** width - 1);
    return { share: 0, isCounted: true, differing: 0, tried, isMissedBySample: false };
  }
  const { part } = supportedPart(supported);
  const order = byAxis((axis) => range(part[axis].length));
  const batches = new Batches(part);
  const batch = batches.blank();
  const isCounted = batches.values <= MOST_COUNTED_VALUES;
  const turns = isCounted ? [] : turnsOf(part);
  const random = seededRandom(MEASURING_SEED);
  const total = isCounted ? batches.count : sampleBatches(batches.values);
  let [differing, tried] = [0, 0];
  for (let index = 0; index < total; index++) {
    tried += bitCount(
      isCounted ? batches.enumerate(batch, index) : batches.draw(batch, random, turns),
    );
    differing += bitCount(batches.differing(batch, order));
  }
  return { share: differing / tried, isCounted, differing, tried, isMissedBySample: !differing };
}

const QUICK = { values: 256, cells: 2 ** 14 };

/** Whether `lossOf` takes about a frame. */
export const isQuickToMeasure = ([rows, columns]: Grid): boolean =>
  rows.length + columns.length <= QUICK.values && rows.length * columns.length <= QUICK.cells;
