import { expect, test } from 'vitest';
import { InputError, nearest, readProblem } from '../index.ts';
import { differ, isInClass, parse, pick, subdomains } from '../testing/bruteForce.ts';
import { withFlips } from '../testing/bruteRepair.ts';

const matrix = parse('011/001/100');
const labels = [[...'abc'], [...'pqr']];
const { problem } = readProblem(matrix, { labels });
const positions = (lists) =>
  lists.map((list, axis) => list.map((label) => labels[axis].indexOf(label)));

test('nearest answers by label, whatever the present order', () => {
  const [x, y] = problem.variables;
  const reversed = { ...problem, variables: [{ ...x, order: [2, 1, 0] }, y] };
  for (const given of [problem, reversed]) {
    const { repair, bestOrder } = nearest(given);
    const cells = repair.flips.map((cell) => positions(cell.map((label) => [label])).flat());
    expect([cells.length, repair.atLeast, repair.obstructions.length]).toEqual([1, 1, 1]);
    expect(isInClass(pick(withFlips(matrix, cells), positions(repair.order)))).toBe(true);

    const arranged = pick(matrix, positions(bestOrder.order));
    const losses = subdomains(positions(labels)).filter((kept) =>
      differ(arranged, kept, 'bc', 'ac'),
    );
    expect(losses).toHaveLength(1);
    expect(bestOrder).toMatchObject({ loss: 1 / 49, lossNow: 2 / 49, counted: true, proved: true });
  }
});

test('nearest takes a whole number as its seed, and no other option', () => {
  expect(nearest(problem, { seed: null })).toEqual(nearest(problem, { seed: 1 }));
  for (const options of [
    ...[-1, 1.5, NaN, 2 ** 32, '1', 1n].map((seed) => ({ seed })),
    { sead: 1 },
  ])
    expect(() => nearest(problem, options)).toThrow(expect.objectContaining({ kind: 'option' }));
});

test('nearest refuses anything but a lone matrix', () => {
  for (const text of ['x, y, z: 1..3\nx < y\ny < z', 'x, y, z: 1..3\nx + y = z']) {
    const network = readProblem(text).problem;
    expect(() => nearest(network)).toThrow(InputError);
  }
});
