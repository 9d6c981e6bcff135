import { describe, expect, test } from 'vitest';
import { between, seededRandom, shuffled } from '../../basics/random/random.ts';
import * as brute from '../../testing/bruteForce.ts';
import { toGrid, unpack } from '../../testing/matrices.ts';
import { DIFFICULTIES, EXERCISE_KINDS } from './exercise.ts';
import { exerciseAt } from './generate.ts';
import { mistakeIn } from './judge.ts';
import { solve } from './solve.ts';

const flip = (matrix, row, column) =>
  matrix.with(row, matrix[row].with(column, 1 - matrix[row][column]));
const whole = (matrix) => [brute.indices(matrix.length), brute.indices(matrix[0].length)];

const hasWorkingOrder = (matrix) =>
  matrix.length <= 3 ? brute.workingOrders(matrix).length > 0 : brute.hasNestedComponents(matrix);

/** For each kind: whether an answer, in the form that `solve` gives, is right; and a blind guess. */
const RULES = {
  prune: {
    isRight: (matrix, block, { start, level }) =>
      String(brute.closure(matrix, start, level).map(JSON.stringify)) ===
      String(block.map(JSON.stringify)),
    guess: (_, random, { start }) => start.map((values) => values.filter(() => random() < 0.75)),
  },
  counterexample: {
    isRight: (matrix, block) => brute.differ(matrix, block, 'bc', 'ac'),
    guess: (matrix, random) => whole(matrix).map((values) => values.filter(() => random() < 0.5)),
  },
  order: {
    isRight: (matrix, block) => brute.isInClass(brute.pick(matrix, block)),
    guess: (matrix, random) => whole(matrix).map((values) => shuffled(values, random)),
  },
  obstruction: {
    isRight: (matrix, block) => !hasWorkingOrder(brute.pick(matrix, block)),
    guess: (matrix, random) =>
      whole(matrix).map((values) => shuffled(values, random).slice(0, 3).sort()),
  },
  repair: {
    isRight: (matrix, [[row], [column]], { anyOrder }) =>
      (anyOrder ? hasWorkingOrder : brute.isInClass)(flip(matrix, row, column)),
    guess: (matrix, random) => whole(matrix).map(({ length }) => [between(0, length - 1, random)]),
  },
};

function attemptOf(kind, matrix, block) {
  const edited =
    kind === 'order'
      ? brute.pick(matrix, block)
      : kind === 'repair'
        ? flip(matrix, block[0][0], block[1][0])
        : matrix;
  return { grid: toGrid(edited), block };
}

describe.each(EXERCISE_KINDS)('%s exercises', (kind) => {
  test.each(DIFFICULTIES)(
    'at level %i are solvable, not trivial, varied and judged by the definitions',
    (difficulty) => {
      const random = seededRandom(difficulty);
      const seen = new Set();
      let lucky = 0;
      for (let index = 0; index < 30; index++) {
        const exercise = exerciseAt({ seed: 2009, difficulty, kind }, index);
        const matrix = unpack(exercise.grid);
        const { isRight, guess } = RULES[kind];
        seen.add(JSON.stringify([matrix, exercise.start]));
        expect(brute.hasEmptyLine(matrix)).toBe(false);
        expect(isRight(matrix, solve(exercise), exercise)).toBe(true);
        expect(mistakeIn(exercise, attemptOf(kind, matrix, solve(exercise)))).toBeNull();
        expect(
          mistakeIn(exercise, { grid: exercise.grid, block: exercise.start ?? whole(matrix) }),
        ).not.toBeNull();
        for (let round = 0; round < 20; round++) {
          const block = guess(matrix, random, exercise);
          const right = isRight(matrix, block, exercise);
          expect(mistakeIn(exercise, attemptOf(kind, matrix, block)) === null).toBe(right);
          lucky += Number(right);
        }
      }
      expect(seen.size).toBeGreaterThan(25);
      expect(lucky / 600).toBeLessThan([0.2, 0.1, 0.05][difficulty - 1]);
    },
  );
});

test('a mistake in pruning is shown at the test that decides it', () => {
  const grid = toGrid(brute.parse('011/101/110'));
  const exercise = { kind: 'prune', grid, level: 'bc', start: [[0, 1, 2], [1]] };
  expect(mistakeIn(exercise, { grid, block: [[0, 2], [1]] })).toEqual({
    kind: 'untested',
    line: { axis: 0, position: 1 },
  });
  expect(mistakeIn(exercise, { grid, block: [[0, 1], [1]] })).toEqual({ kind: 'step', time: 2 });
  expect(mistakeIn({ ...exercise, level: 'ac' }, { grid, block: exercise.start })).toEqual({
    kind: 'step',
    time: 2,
  });
});

test('a block that is no obstruction comes with its reason', () => {
  const matrix = brute.parse('1011/0001/1101/0111');
  const exercise = { kind: 'obstruction', grid: toGrid(matrix) };
  const judge = (...block) => mistakeIn(exercise, { grid: exercise.grid, block });
  expect(judge([0, 1, 2], [0, 1, 2])).toEqual({
    kind: 'empty-line',
    line: { axis: 0, position: 1 },
  });
  expect(brute.isInClass(brute.pick(matrix, judge([0, 2, 3], [1, 2, 3]).order))).toBe(true);
  expect(judge([0, 1], [0, 1, 2])).toEqual({ kind: 'not-three-by-three' });
});

// Links and printed sheets of a release name their exercises by seed. Never update this file.
test('a seed gives the exercises that it has always given', async () => {
  const lines = DIFFICULTIES.flatMap((difficulty) =>
    brute.indices(15).map((index) => {
      const { grid, ...task } = exerciseAt({ seed: 4711, difficulty, kind: 'mixed' }, index);
      return `${unpack(grid)
        .map((row) => row.join(''))
        .join('/')} ${JSON.stringify(task)}\n`;
    }),
  );
  await expect(lines.join('')).toMatchFileSnapshot('../../testing/fixtures/exercises-4711.txt');
});
