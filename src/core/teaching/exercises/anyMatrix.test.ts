import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom, shuffled } from '../../basics/random/random.ts';
import * as brute from '../../testing/bruteForce.ts';
import { forAll, matrices, toGrid } from '../../testing/matrices.ts';
import { attemptOf, blankAnswer, isAnswerTo } from './answer.ts';
import { EXERCISE_KINDS } from './exercise.ts';
import { flawOf } from './flaw.ts';
import { isRight, mistakeIn } from './judge.ts';
import { solve } from './solve.ts';

const whole = (matrix) => [matrix.length, matrix[0].length].map(brute.indices);
const pairs = ([rows, columns]) => rows.flatMap((one) => columns.map((other) => [one, other]));
const parts = (block) => pairs(block.map((values) => [[], ...brute.subsets(values)]));
const flip = (matrix, [[row], [column]]) =>
  matrix.with(row, matrix[row].with(column, 1 - matrix[row][column]));

/** Each question with every answer to it, the rule for a right one, and whether it is solved already. */
function questionsOn(matrix, random) {
  const all = whole(matrix);
  const start = all.map((values) => values.filter(() => random() < 0.8));
  const pruning = (level) => {
    const left = JSON.stringify(brute.closure(matrix, start, level));
    const holds = (kept) =>
      JSON.stringify(kept.some(({ length }) => !length) ? null : kept) === left;
    return [{ kind: 'prune', level, start }, parts(start), holds, holds(start)];
  };
  const repair = (anyOrder, works) => [
    { kind: 'repair', anyOrder },
    pairs(all.map((values) => values.map((value) => [value]))),
    (cell) => works(flip(matrix, cell)),
    works(matrix),
  ];
  return [
    ...['bc', 'rc', 'ac'].map(pruning),
    [{ kind: 'counterexample' }, parts(all), (kept) => brute.differ(matrix, kept, 'bc', 'ac')],
    [
      { kind: 'order' },
      pairs(all.map(brute.permutations)),
      (order) => brute.isInClass(brute.pick(matrix, order)),
      brute.isInClass(matrix),
    ],
    [
      { kind: 'obstruction' },
      parts(all),
      (block) =>
        block.every(({ length }) => length === 3) &&
        !brute.workingOrders(brute.pick(matrix, block)).length,
    ],
    repair(false, brute.isInClass),
    repair(true, brute.hasNestedComponents),
  ];
}

test('on any matrix, an exercise is set exactly when it is open and has an answer, and is judged by the definitions', () => {
  const size = fc.constantFrom(1, 2, 3, 3, 4, 4);
  const random = seededRandom(14);
  const seen = new Set();
  const check = (matrix) => {
    for (const [question, answers, holds, isSolved] of questionsOn(matrix, random)) {
      const exercise = { ...question, grid: toGrid(matrix) };
      const isFit = !isSolved && answers.some(holds);
      expect(flawOf(exercise) === null).toBe(isFit);
      if (!isFit) continue;
      const solution = solve(exercise);
      expect(holds(solution)).toBe(true);
      expect(isRight(exercise, blankAnswer(exercise))).toBe(false);
      const tried = [solution, ...shuffled(answers, random).slice(0, 12)];
      expect(
        tried.map((answer) => [
          isAnswerTo(exercise, answer),
          isRight(exercise, answer),
          !mistakeIn(exercise, attemptOf(exercise, answer)),
        ]),
      ).toEqual(tried.map((answer) => [true, holds(answer), holds(answer)]));
      if (brute.hasEmptyLine(matrix)) seen.add(question.kind);
      if (matrix.length === 1) seen.add('one row');
      if (!solution[0].length) seen.add('wipe-out');
    }
  };
  forAll(matrices(size, size), 40, check);
  ['0110/0000/1010/1100', '011/110/000/111', '11/00/11', '101', '0/0']
    .map(brute.parse)
    .forEach(check);
  expect(seen).toEqual(new Set([...EXERCISE_KINDS, 'one row', 'wipe-out']));
});

test('a flaw says what is the matter', () => {
  const flaw = (picture, question) => flawOf({ ...question, grid: toGrid(brute.parse(picture)) });
  expect(flaw('011/101/110', { kind: 'order' })).toMatch(/no answer: no order works/);
  expect(flaw('01/11', { kind: 'order' })).toMatch(/solved as it stands/);
  expect(flaw('1'.repeat(25), { kind: 'order' })).toMatch(/at most 24 .* 1 × 25/);
});

test.each([
  [
    'order',
    [
      [0, 0, 1],
      [0, 1, 2],
    ],
  ],
  [
    'order',
    [
      [0, 1],
      [0, 1, 2],
    ],
  ],
  ['repair', [[0, 1], [0]]],
  ['repair', [[3], [0]]],
  ['prune', [[2], [0]]],
  [
    'obstruction',
    [
      [0, 0, 0],
      [0, 1, 2],
    ],
  ],
  ['counterexample', [['0'], [0.5]]],
  ['counterexample', [[0]]],
])('no gesture of a %s exercise gives %j', (kind, answer) => {
  const grid = toGrid(brute.parse('011/101/110'));
  expect(isAnswerTo({ kind, grid, start: [[0, 1], [0]] }, answer)).toBe(false);
});
