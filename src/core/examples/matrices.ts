import { matrixFrom } from '../basics/bits/bitMatrix.ts';
import { fullSet, setOf } from '../basics/bits/bitSet.ts';
import { rearrange } from '../problem/matrixEdits.ts';
import { orderedMatrix } from '../problem/orderedMatrix.ts';
import { matrixProblem, type Problem } from '../problem/problem.ts';
import type { Selection } from '../problem/selection.ts';
import type { Pair } from '../basics/grid/axes.ts';

export interface Example {
  readonly title: string;
  /** Why it is worth a look. */
  readonly point: string;
  readonly problem: Problem;
  /** The subdomain that it opens on. Without one, every value is selected. */
  readonly selection?: Selection;
}

/** A matrix from a picture such as "011/101", with labels parted by spaces. */
export function drawn(picture: string, labels?: Pair<string>, names?: Pair<string>): Problem {
  const rows = picture.split('/');
  const matrix = matrixFrom(
    rows.length,
    rows[0].length,
    (row, column) => rows[row][column] === '1',
  );
  return matrixProblem(matrix, labels && [labels[0].split(' '), labels[1].split(' ')], names);
}

/** What `stated` gives, without the interpreter, which the first screen does not load. */
function computed(
  size: number,
  formula: string,
  holds: (x: number, y: number) => boolean,
): Problem {
  const problem = matrixProblem(
    matrixFrom(size, size, (row, column) => holds(row + 1, column + 1)),
  );
  return { ...problem, constraints: [{ ...problem.constraints[0], formula }] };
}

export const exampleTwo = drawn(
  '000111/011111/111110/111110',
  ['a1 b1 c1 d1', 'a2 b2 c2 d2 e2 f2'],
  ['x1', 'x2'],
);

export const scrambledExampleTwo = rearrange(orderedMatrix(exampleTwo), [
  [1, 2, 0, 3],
  [1, 5, 0, 3, 2, 4],
]);

const twoStaircases = drawn(
  '00001111/00011111/00111111/01111111/11111111/11111110/11111100/11111000',
  ['a b c d e f g h', '1 2 3 4 5 6 7 8'],
);

const shifts = drawn(
  '111000/111100/111110/111111/011111/001111',
  ['baker clerk cook porter host guard', 'dawn early noon tea dusk night'],
  ['role', 'shift'],
);

/** With the shifts in the order of the day, and the roles from early to late, the staircases appear. */
export const FIRST_EXAMPLE: Example = {
  title: 'Who can take which shift',
  point: 'Put the shifts in the order of the day, and the quick check misses nothing.',
  problem: rearrange(orderedMatrix(shifts), [
    [2, 5, 0, 3, 4, 1],
    [2, 5, 0, 3, 1, 4],
  ]),
};

export const EXAMPLES: readonly Example[] = [
  FIRST_EXAMPLE,
  {
    title: 'Two hidden staircases',
    point: 'It looks like noise, yet one order of the values makes BC as strong as AC.',
    problem: rearrange(orderedMatrix(twoStaircases), [
      [2, 5, 0, 4, 7, 3, 1, 6],
      [3, 0, 6, 2, 7, 4, 1, 5],
    ]),
    // Row a has no support in the columns 1 to 4. BC sees that only once the row is at an end.
    selection: [fullSet(8), setOf(8, [0, 1, 2, 3])],
  },
  {
    title: 'Example 2 of the paper',
    point: 'The model case: two staircases of zeros that share no row and no column.',
    problem: exampleTwo,
  },
  {
    title: 'Example 2, scrambled',
    point: 'The same pairs are allowed, but in this order BC misses values that AC removes.',
    problem: scrambledExampleTwo,
  },
  {
    title: 'x < y',
    point: 'Monotone: a single staircase, and one value at an end of each domain without support.',
    problem: computed(5, 'x < y', (x, y) => x < y),
  },
  {
    title: 'x ≠ y',
    point: 'Three zeros in three components, with only two corners to go to: no order helps.',
    problem: computed(3, 'x ≠ y', (x, y) => x !== y),
  },
  {
    title: 'x = y',
    point: 'BC matches RC, but a hole in one domain goes unnoticed in the other.',
    problem: computed(4, 'x = y', (x, y) => x === y),
  },
  {
    title: 'x + y even',
    point: 'Fails both conditions, until the odd values are gathered on one side.',
    problem: computed(4, '(x + y) mod 2 = 0', (x, y) => (x + y) % 2 === 0),
  },
  {
    title: '|x − y| ≤ 1',
    point: 'The band is too narrow: its two staircases share a row and a column.',
    problem: computed(5, '|x − y| ≤ 1', (x, y) => Math.abs(x - y) <= 1),
  },
  {
    title: '|x − y| ≤ 2',
    point:
      'On up to 6 values the staircases lie apart and BC loses nothing. From 7 on, they overlap.',
    problem: computed(5, '|x − y| ≤ 2', (x, y) => Math.abs(x - y) <= 2),
  },
  {
    title: '|x − y| ≥ 2',
    point: 'RC matches AC, but BC never looks at the values in the middle.',
    problem: computed(5, '|x − y| ≥ 2', (x, y) => Math.abs(x - y) >= 2),
  },
  {
    title: 'Convex both ways',
    point: 'Ones and zeros are each unbroken in every line. That is not enough.',
    problem: drawn('011/001/100', ['a b c', '1 2 3']),
  },
  {
    title: 'Unsupported inside',
    point: 'The theorem holds on the supported values, yet BC never reaches the middle one.',
    problem: drawn('11/00/11', ['a b c', '1 2']),
  },
];
