import fc from 'fast-check';
import { shuffleLines, transposeMatrix } from '../problem/matrixEdits.ts';
import { orderedMatrix } from '../problem/orderedMatrix.ts';
import { matrixProblem } from '../problem/problem.ts';
import { seededRandom } from '../basics/random/random.ts';
import { mediumMatrices, pack, unpack } from './matrices.ts';

const TRICKY = [
  '=1+1',
  '-3',
  "'-3",
  '+x',
  '@a',
  '0',
  '1',
  'x',
  'y',
  'T',
  'no',
  'NA',
  'a2',
  'α1',
  '007',
  '1;1;1',
  'a,b',
  '"',
  '<b>&amp;',
  '\\input{a}',
  '\\(1)',
  '%$#_^~',
  '--',
  '[1]',
  '|',
  '# note',
  'été',
  '中',
  '≠',
  '😀',
  'sep=;',
  '```',
  'x: 1',
];

/** Labels that mean something in one format or another. */
const awkwardLabels = fc
  .oneof(
    fc.constantFrom(...TRICKY),
    fc.constantFrom(...TRICKY),
    fc.string({ minLength: 1, maxLength: 6 }),
  )
  .map((label) => label.trim())
  .filter(Boolean);

const sevenLabels = fc.uniqueArray(awkwardLabels, { minLength: 7, maxLength: 7 });
const names = fc.oneof(
  fc.constant(['x', 'y']),
  fc.uniqueArray(
    awkwardLabels.filter((name) => !name.includes('\\')),
    { minLength: 2, maxLength: 2 },
  ),
);

export const awkwardProblems = fc
  .tuple(mediumMatrices, sevenLabels, sevenLabels, names, fc.integer())
  .map(([matrix, rows, columns, pair, seed]) => {
    const problem = matrixProblem(
      pack(matrix),
      [rows.slice(0, matrix.length), columns.slice(0, matrix[0].length)],
      pair,
    );
    const shuffled = shuffleLines(orderedMatrix(problem), seededRandom(seed));
    return seed % 2 ? transposeMatrix(orderedMatrix(shuffled)) : shuffled;
  });

/** A lone matrix as its user sees it. */
export function asShown(problem) {
  const { names, labels, grid } = orderedMatrix(problem);
  return { names, labels, cells: unpack(grid) };
}
