// Seeded binary networks of many shapes, for the search rows.
import { matrixFrom, type BitMatrix } from '../src/core/basics/bits/bitMatrix.ts';
import { roommates } from '../src/core/examples/networks.ts';
import { readNetworkText } from '../src/core/formats/networkText/networkText.ts';
import { newVariable, numberedLabels, type Problem } from '../src/core/problem/problem.ts';
import { between, seededRandom, shuffled, type Random } from '../src/core/basics/random/random.ts';
import { range } from '../src/core/basics/numbers.ts';
import { byAxis, type Pair } from '../src/core/basics/grid/axes.ts';
import { randomMatrix, randomStaircase } from '../src/core/theory/relation/generators.ts';
import { arrange, rowsOf } from '../src/core/basics/grid/grid.ts';
import { pairsOfPlaces } from '../src/core/basics/tuples/table.ts';

function networkOf(
  [variables, size, constraints]: readonly number[],
  matrixFor: (size: Pair<number>, random: Random) => BitMatrix,
): Problem {
  const random = seededRandom(variables + size);
  return {
    variables: range(variables).map((index) => newVariable(`x${index}`, numberedLabels(size))),
    constraints: shuffled(pairsOfPlaces(variables), random)
      .slice(0, constraints)
      .map((scope, index) => ({
        name: `c${index}`,
        source: 'matrix',
        scope,
        relation: { kind: 'matrix', matrix: matrixFor([size, size], random) },
      })),
  };
}

const scrambled = (size: Pair<number>, random: Random): BitMatrix =>
  rowsOf(
    arrange(
      randomStaircase(size, random),
      byAxis((axis) => shuffled(range(size[axis]), random)),
    ),
  );

/** Forbids a few cells of one row, so that AC can pass over it until a domain is small. */
function loose([height, width]: Pair<number>, random: Random): BitMatrix {
  const [row, columns] = [
    between(0, height - 1, random),
    shuffled(range(width), random).slice(0, 2),
  ];
  return matrixFrom(height, width, (one, other) => one !== row || !columns.includes(other));
}

const different = (size: Pair<number>): BitMatrix =>
  matrixFrom(...size, (one, other) => one !== other);

function queens(size: number): Problem {
  const names = range(size).map((row) => `q${row}`);
  const attacks = pairsOfPlaces(size).map(
    ([one, other]) => `q${one} != q${other} and |q${one} - q${other}| != ${other - one}`,
  );
  return readNetworkText([`var ${names.join(', ')}: 1..${size}`, ...attacks].join('\n'));
}

/** The numbers are those of variables, values and constraints. */
export const SHAPES: Readonly<Record<string, () => Problem>> = {
  '12 queens': () => queens(12),
  '40 queens': () => queens(40),
  'colouring 100, 5, 700': () => networkOf([100, 5, 700], different),
  'random 30, 20, 200': () =>
    networkOf([30, 20, 200], (size, random) => randomMatrix(size, 0.65, random)),
  'roommates 26': () => readNetworkText(roommates(26, 27)),
  'staircases 200, 3, 400': () => networkOf([200, 3, 400], scrambled),
  'staircases 100, 8, 500': () => networkOf([100, 8, 500], scrambled),
  'staircases 50, 30, 800': () => networkOf([50, 30, 800], scrambled),
  'staircases 100, 30, 150': () => networkOf([100, 30, 150], scrambled),
  'staircases 50, 64, 1,000': () => networkOf([50, 64, 1000], scrambled),
  'staircases 30, 200, 435': () => networkOf([30, 200, 435], scrambled),
  'staircases 60, 300, 90': () => networkOf([60, 300, 90], scrambled),
  'in order 40, 200, 400': () => networkOf([40, 200, 400], randomStaircase),
  'loose 100, 8, 4,000': () => networkOf([100, 8, 4000], loose),
  'loose 60, 100, 1,500': () => networkOf([60, 100, 1500], loose),
};
