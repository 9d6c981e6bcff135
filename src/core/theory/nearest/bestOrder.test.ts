import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { closure } from '../propagation/matrixClosure.ts';
import { seededRandom, shuffled } from '../../basics/random/random.ts';
import { areSameClosure, subdomainOf } from '../../basics/grid/subdomain.ts';
import * as brute from '../../testing/bruteForce.ts';
import { forAll, matrices, mediumMatrices, toGrid, wideMatrices } from '../../testing/matrices.ts';
import { Batches } from './batch.ts';
import { bestOrder } from './bestOrder.ts';
import { isQuickToMeasure, lossOf } from './loss.ts';
import { searchOrders } from './orderSearch.ts';

const { flip, indices, parse, pick, supported } = brute;
const sized = (min, max) => matrices(fc.integer({ min, max }), fc.integer({ min, max }));
const table = (height, width, isOne) =>
  indices(height).map((row) => indices(width).map((column) => Number(isOne(row, column))));
const noise = (height, width, density, seed) => {
  const random = seededRandom(seed);
  return table(height, width, () => random() < density);
};
const reduced = (matrix) => pick(matrix, supported(matrix));
const identity = (matrix) => [indices(matrix.length), indices(matrix[0].length)];
const loss = (matrix) => lossOf(toGrid(matrix));
const bruteLoss = (matrix) =>
  brute.subdomains(supported(matrix)).filter((domains) => brute.differ(matrix, domains, 'bc', 'ac'))
    .length;
const bruteFaults = (matrix) =>
  [...matrix, ...flip(matrix)]
    .flatMap((line) =>
      line.flatMap(
        (middle, at) =>
          line.slice(0, at).filter((cell) => cell !== middle).length *
          line.slice(at).filter((cell) => cell !== middle).length,
      ),
    )
    .reduce((sum, faults) => sum + faults, 0);

/** The whole answer is checked against the matrix that its order gives. */
function checkedOrder(matrix, answer) {
  expect(answer.order.map((own) => own.toSorted((a, b) => a - b))).toEqual(identity(matrix));
  const moved = pick(matrix, answer.order);
  expect(answer.loss).toEqual(loss(moved));
  expect(answer.lossNow).toEqual(loss(matrix));
  expect(answer.loss.share).toBeLessThanOrEqual(answer.lossNow.share);
  expect([answer.faults, answer.faultsNow]).toEqual([moved, matrix].map(reduced).map(bruteFaults));
  for (const lines of supported(moved))
    expect(lines).toEqual(lines.map((_, index) => lines[0] + index));
  supported(matrix).forEach((lines, axis) => {
    const own = answer.order[axis].filter((line) => lines.includes(line));
    expect(brute.swaps([own])).toBeLessThanOrEqual(brute.swaps([own.toReversed()]));
  });
  return moved;
}

describe('the loss', () => {
  test('is counted as defined', () =>
    forAll(sized(1, 5), 40, (matrix) => {
      const differing = bruteLoss(matrix);
      const tried = brute.subdomains(supported(matrix)).length;
      const share = tried && differing / tried;
      expect(loss(matrix)).toEqual({
        share,
        differing,
        tried,
        isCounted: true,
        isMissedBySample: false,
      });
    }));

  test('is judged on each subdomain of a batch as by the closures, across words and in any order', () =>
    forAll(fc.tuple(fc.oneof(wideMatrices, mediumMatrices), fc.integer()), 60, ([whole, seed]) => {
      const matrix = reduced(whole);
      if (!matrix.length) return;
      const random = seededRandom(seed);
      const order = identity(matrix).map((lines) => shuffled(lines, random));
      const moved = toGrid(pick(matrix, order));
      const batches = new Batches(toGrid(matrix));
      const batch = batches.blank();
      // Small subdomains are pruned more often.
      const draw = () => (random() * 2 ** 32) & (random() * 2 ** 32);
      const words = indices(batches.values).map(draw);
      const feed = words.map((word) => (word >>> 0) / 2 ** 32);
      batches.draw(batch, () => feed.shift(), indices(batches.values));
      const differing = batches.differing(batch, order);
      for (const bit of indices(32)) {
        const kept = order.map((lines, axis) =>
          indices(lines.length).filter(
            (at) => (words[axis * matrix.length + lines[at]] >> bit) & 1,
          ),
        );
        const [bc, ac] = ['bc', 'ac'].map((level) =>
          closure(moved, subdomainOf(moved, kept), level),
        );
        expect((differing >> bit) & 1).toBe(Number(!areSameClosure(bc, ac)));
      }
    }));

  test('is estimated close to its true value', () => {
    const matrix = noise(11, 10, 0.45, 3);
    const batches = new Batches(toGrid(matrix));
    const batch = batches.blank();
    let differing = 0;
    for (let index = 0; index < batches.count; index++) {
      batches.enumerate(batch, index);
      for (let bits = batches.differing(batch, identity(matrix)); bits; bits &= bits - 1)
        differing++;
    }
    expect(loss(matrix).isCounted).toBe(false);
    expect(Math.abs(loss(matrix).share - differing / (2047 * 1023))).toBeLessThan(0.01);
  });

  test('keeps its estimate when a variable is reversed or an unsupported value is added', () =>
    forAll(sized(12, 16), 8, (matrix) => {
      const [rows, columns] = identity(matrix);
      const expected = loss(matrix);
      expect(loss(pick(matrix, [rows.toReversed(), columns]))).toEqual(expected);
      expect(loss(pick(matrix, [rows, columns.toReversed()]))).toEqual(expected);
      expect(loss(matrix.map((row) => row.toSpliced(3, 0, 0)))).toEqual(expected);
    }));

  test('is estimated on the same subdomains after a line has moved', () => {
    // So far from the ends, BC hardly ever reaches these rows.
    const matrix = noise(60, 20, 0.3, 1);
    expect(loss(matrix).differing).toBeGreaterThan(1000);
    expect(loss(matrix.with(29, matrix[30]).with(30, matrix[29]))).toEqual(loss(matrix));
  });

  test('tells a working order from a sample that shows nothing', () => {
    expect(loss(table(60, 60, (x, y) => x <= y))).toMatchObject({
      share: 0,
      isCounted: true,
      isMissedBySample: false,
    });
    expect(loss(table(60, 60, (x, y) => x !== y))).toMatchObject({
      share: 0,
      isCounted: false,
      isMissedBySample: true,
    });
  });

  test('is quick to measure only up to some size', () => {
    expect(isQuickToMeasure(toGrid(noise(53, 27, 0.5, 1)))).toBe(true);
    expect(isQuickToMeasure(toGrid(noise(300, 300, 0.5, 1)))).toBe(false);
  });
});

describe('the best order', () => {
  test.each([
    ['0111/1011/1101/1110', 12, 12],
    ['1000/0100/0010/0001', 24, 24],
    ['011/001/100', 2, 1],
    ['00/00', 0, 0],
  ])('of %s takes the loss from %i to %i', (picture, before, after) => {
    const { lossNow, loss, isProved, order } = bestOrder(toGrid(parse(picture)), 1);
    expect([lossNow.differing, loss.differing, isProved]).toEqual([before, after, true]);
    expect(brute.swaps(order) > 0).toBe(after < before);
  });

  test('has the least loss of all orders, and of those moves least', () => {
    const rough = fc
      .tuple(fc.integer({ min: 3, max: 4 }), fc.integer())
      .map(([width, seed]) => noise(3, width, 0.55, seed));
    forAll(rough, 8, (matrix) => {
      const answer = bestOrder(toGrid(matrix), 1);
      const moved = checkedOrder(matrix, answer);
      const all = brute.ordersWhere(matrix, supported(matrix), () => true);
      const losses = all.map((order) => bruteLoss(pick(matrix, order)));
      const least = Math.min(...losses);
      expect([answer.isProved, bruteLoss(moved)]).toEqual([true, least]);
      const kept = answer.order.map((own, axis) =>
        own.filter((line) => supported(matrix)[axis].includes(line)),
      );
      expect(brute.swaps(kept)).toBe(
        Math.min(...all.filter((_, at) => losses[at] === least).map(brute.swaps)),
      );
    });
  });

  test('is proved at 5×5, where the search finds the same loss', () => {
    const matrix = noise(5, 5, 0.55, 1).map((row, at) => row.with(at, 1));
    const grid = toGrid(matrix);
    const found = searchOrders(grid, [identity(matrix)], seededRandom(1), () => {});
    const answer = bestOrder(grid, 1);
    expect(answer.isProved).toBe(true);
    expect(bruteLoss(pick(matrix, found))).toBe(answer.loss.differing);
  });

  test('is a working one, proved, wherever there is one', () => {
    const random = seededRandom(1);
    const stairs = table(40, 35, (x, y) => x > y);
    const matrix = pick(
      stairs,
      identity(stairs).map((lines) => shuffled(lines, random)),
    );
    const answer = bestOrder(toGrid(matrix), 1);
    checkedOrder(matrix, answer);
    expect(answer).toMatchObject({ isProved: true, loss: { share: 0, isCounted: true } });
  });

  test('is never worse than the present one, so far or in the end, and follows from the seed', () => {
    const matrix = noise(6, 6, 0.5, 5).toSpliced(3, 0, Array(6).fill(0));
    const shares = [];
    const answer = bestOrder(toGrid(matrix), 7, (share, soFar) => {
      shares.push(share);
      checkedOrder(matrix, soFar);
    });
    expect(shares.length).toBeGreaterThan(3);
    expect(shares).toEqual(shares.toSorted());
    expect(answer.isProved).toBe(false);
    expect(answer.loss.share).toBeLessThan(answer.lossNow.share);
    expect(bestOrder(toGrid(matrix), 7)).toEqual(answer);
    checkedOrder(matrix, answer);
  });

  test('moves equal lines together', () => {
    const small = parse('011/001/100');
    const copies = indices(9).map((column) => column % 3);
    const matrix = pick(small, [indices(3), copies]);
    const grouped = brute
      .ordersWhere(small, identity(small), () => true)
      .map(([rows, kinds]) => pick(small, [rows, kinds.flatMap((kind) => Array(3).fill(kind))]));
    expect(bestOrder(toGrid(matrix), 1).loss.share).toBeLessThanOrEqual(
      Math.min(...grouped.map((each) => loss(each).share)),
    );
  });

  test('stays as it is where the search finds nothing better', () => {
    const matrix = table(6, 6, (x, y) => x !== y);
    const answer = bestOrder(toGrid(matrix), 1);
    expect(answer).toMatchObject({
      order: identity(matrix),
      loss: answer.lossNow,
      isProved: false,
    });
  });

  test('has few faults where the sample shows no difference', () => {
    const random = seededRandom(2);
    const planted = table(70, 70, (x, y) => x + y > 25 !== random() < 0.01);
    const matrix = pick(
      planted,
      identity(planted).map((lines) => shuffled(lines, random)),
    );
    const answer = bestOrder(toGrid(matrix), 1);
    checkedOrder(matrix, answer);
    expect(answer).toMatchObject({ isProved: false, loss: { isMissedBySample: true } });
    expect(answer.faults).toBeLessThanOrEqual(bruteFaults(planted));
  });
});
