// Draws matrices until one makes a fair exercise. Class links depend on every draw made here.
import { countOnes, matrixFrom } from '../../basics/bits/bitMatrix.ts';
import { count } from '../../basics/bits/bitSet.ts';
import { closure } from '../../theory/propagation/matrixClosure.ts';
import { areSameClosure, blockOf, subdomainOf } from '../../basics/grid/subdomain.ts';
import { between, seededRandom, shuffled, type Random } from '../../basics/random/random.ts';
import { ascending, range } from '../../basics/numbers.ts';
import { AXES, byAxis, type Pair } from '../../basics/grid/axes.ts';
import { randomMatrix, randomSteps } from '../../theory/relation/generators.ts';
import { arrange, flipped, gridOf, rowsOf, type Grid } from '../../basics/grid/grid.ts';
import { movesAnything } from '../../theory/reordering/reorder.ts';
import { planMatrixMap } from '../../theory/subdomains/matrixPlan.ts';
import { wholeMap } from '../../theory/subdomains/subdomainMap.ts';
import { matrixVerdict } from '../../theory/verdict/matrixVerdict.ts';
import {
  EXERCISE_KINDS,
  type Difficulty,
  type Exercise,
  type ExerciseKind,
  type ExerciseSet,
} from './exercise.ts';
import { mistakeIn } from './judge.ts';
import { repairsOf } from './solve.ts';

/** Rows and columns, for each difficulty. */
// prettier-ignore
const SIZES: Record<ExerciseKind, readonly Pair<number>[]> = {
  prune: [[4, 4], [5, 5], [6, 7]],
  counterexample: [[3, 4], [5, 5], [6, 6]],
  order: [[4, 4], [6, 6], [8, 8]],
  obstruction: [[4, 4], [5, 5], [6, 6]],
  repair: [[4, 5], [6, 6], [6, 6]],
};

/** The largest share of blind guesses that may be right, for each difficulty. */
const LUCK = [0.2, 0.1, 0.05];

/** Two staircases that together cover a fair part of the matrix. */
function staircases([height, width]: Pair<number>, random: Random): Grid {
  for (;;) {
    const upper = byAxis((axis) => between(1, [height, width][axis] - 1, random));
    const lower = byAxis((axis) =>
      Math.max(1, [height, width][axis] - upper[axis] - between(0, 1, random)),
    );
    const [left, right] = [upper, lower].map((corner) => randomSteps(...corner, random));
    const matrix = matrixFrom(
      height,
      width,
      (row, column) =>
        column >= (left[row] ?? 0) && column < width - (right[height - 1 - row] ?? 0),
    );
    const isBalanced = [upper, lower].every(
      ([rows, columns]) => rows * columns >= (height * width) / 12,
    );
    if (isBalanced && countOnes(matrix.rows) <= 0.72 * height * width) return gridOf(matrix);
  }
}

const spoiled = (grid: Grid, random: Random): Grid =>
  flipped(
    grid,
    byAxis((axis) => between(0, grid[axis].length - 1, random)),
  );
const scrambled = (grid: Grid, random: Random): Grid =>
  arrange(
    rowsOf(grid),
    byAxis((axis) => shuffled(range(grid[axis].length), random)),
  );

/** Gives null when this draw is unfit. */
type Draw = (size: Pair<number>, difficulty: Difficulty, random: Random) => Exercise | null;

function drawPruning(level: 'bc' | 'ac'): Draw {
  return (size, difficulty, random) => {
    const grid = gridOf(randomMatrix(size, 0.4, random));
    const start = byAxis((axis) =>
      ascending(
        shuffled(range(size[axis]), random).slice(
          0,
          between(difficulty + 1, size[axis] - 1, random),
        ),
      ),
    );
    const [bc, ac] = (['bc', 'ac'] as const).map((own) =>
      closure(grid, subdomainOf(grid, start), own),
    );
    if (!bc || !ac) return null;
    const left = blockOf(level === 'bc' ? bc : ac);
    const removed = AXES.map((axis) => start[axis].length - left[axis].length);
    // Past the first level, mistaking one consistency for the other gives a wrong answer.
    const isTelling = difficulty === 1 || !areSameClosure(bc, ac);
    const isRich =
      removed[0] + removed[1] >= difficulty && (difficulty < 3 || !removed.includes(0));
    return isTelling && isRich ? { kind: 'prune', grid, level, start } : null;
  };
}

const drawCounterexample: Draw = (size, difficulty, random) => {
  const grid =
    difficulty === 1
      ? gridOf(randomMatrix(size, 0.6, random))
      : spoiled(staircases(size, random), random);
  const verdict = matrixVerdict(grid);
  if (!verdict.counterexample) return null;
  const { kinds } = wholeMap(planMatrixMap(verdict.grid));
  return kinds.filter(Boolean).length <= LUCK[difficulty - 1] * kinds.length
    ? { kind: 'counterexample', grid }
    : null;
};

const drawOrder: Draw = (size, difficulty, random) => {
  const grid = scrambled(staircases(size, random), random);
  const { reordering } = matrixVerdict(grid);
  const isWork = AXES.every(
    (axis) =>
      reordering &&
      movesAnything([reordering.arrangement[axis]]) &&
      reordering.classes[axis].length >= difficulty + 2,
  );
  return isWork ? { kind: 'order', grid } : null;
};

const triples = (size: number): number[][] =>
  range(size).flatMap((third) =>
    range(third).flatMap((second) => range(second).map((first) => [first, second, third])),
  );

const drawObstruction: Draw = (size, difficulty, random) => {
  const grid = scrambled(spoiled(staircases(size, random), random), random);
  if (!matrixVerdict(grid).obstruction) return null;
  const exercise = { kind: 'obstruction', grid } as const;
  const areRight = triples(size[0]).flatMap((rows) =>
    triples(size[1]).map((columns) => !mistakeIn(exercise, { grid, block: [rows, columns] })),
  );
  return !areRight[0] && areRight.filter(Boolean).length <= LUCK[difficulty - 1] * areRight.length
    ? exercise
    : null;
};

const drawRepair: Draw = (size, difficulty, random) => {
  const anyOrder = difficulty === 3;
  const broken = spoiled(staircases(size, random), random);
  const grid = anyOrder ? scrambled(broken, random) : broken;
  const { kind } = matrixVerdict(grid);
  // With two 1s in every line, no flip can leave a value without support.
  if (
    kind === 'equivalent' ||
    (anyOrder && kind !== 'impossible') ||
    grid.flat().some((line) => count(line) < 2)
  )
    return null;
  const exercise = { kind: 'repair', grid, anyOrder } as const;
  return repairsOf(exercise).length <= LUCK[difficulty - 1] * size[0] * size[1] ? exercise : null;
};

/** `index` counts from 0. */
export function exerciseAt(
  { seed, difficulty, kind: wanted }: ExerciseSet,
  index: number,
): Exercise {
  const kind = wanted === 'mixed' ? EXERCISE_KINDS[index % EXERCISE_KINDS.length] : wanted;
  const mixed = [difficulty, EXERCISE_KINDS.indexOf(kind), index].reduce(
    (state, part) => seededRandom(state + part)() * 2 ** 32,
    seededRandom(seed)() * 2 ** 32,
  );
  const random = seededRandom(mixed);
  const draw = {
    prune: drawPruning(index % 2 ? 'bc' : 'ac'),
    counterexample: drawCounterexample,
    order: drawOrder,
    obstruction: drawObstruction,
    repair: drawRepair,
  }[kind];
  for (;;) {
    const exercise = draw(SIZES[kind][difficulty - 1], difficulty, random);
    if (exercise?.grid.flat().every((line) => count(line) > 0)) return exercise;
  }
}
