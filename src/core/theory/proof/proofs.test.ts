import fc from 'fast-check';
import { expect, test } from 'vitest';
import { orderedMatrix } from '../../problem/orderedMatrix.ts';
import { matrixProblem } from '../../problem/problem.ts';
import * as brute from '../../testing/bruteForce.ts';
import { forAll, matrices, pack, verdictOnMatrix } from '../../testing/matrices.ts';
import { phraseText } from '../../basics/wording/phrase.ts';
import { proofOf } from './proofs.ts';

const side = fc.integer({ min: 1, max: 6 });
const proof = (name, matrix) =>
  proofOf(name, orderedMatrix(matrixProblem(pack(matrix))), verdictOnMatrix(matrix));
const at =
  (matrix) =>
  ([row, column]) =>
    matrix[row][column];
const medianOf = (points) =>
  [0, 1].map((axis) => brute.median(...points.map((point) => point[axis])));
const isIn = (lists, cell) => cell.every((line, axis) => lists[axis].includes(line));

function forMatrices(check) {
  const seen = new Set();
  for (const matrix of brute.allMatrices(3, 3)) seen.add(check(matrix));
  forAll(matrices(side, side), 400, (matrix) => void seen.add(check(matrix)));
  return [...seen].sort();
}

test.each([
  ['lemma-1', 'bc', 'rc', (matrix) => brute.isMedianClosed(matrix)],
  [
    'lemma-2',
    'rc',
    'ac',
    (matrix) => brute.isRowConvex(brute.pick(matrix, brute.supported(matrix)), 0),
  ],
])(
  'the pictures of %s show what their sentences say, in both directions',
  (name, weaker, stronger, holds) => {
    const seen = forMatrices((matrix) => {
      const steps = proof(name, matrix);
      const supported = brute.supported(matrix);
      if (steps.length === 1) {
        expect(supported.every(({ length }) => length < 3)).toBe(true);
        return 'trivial';
      }
      const { kept, removed, cells } = steps.at(-1);
      expect(
        kept.every((lines, axis) => lines.every((line) => supported[axis].includes(line))),
      ).toBe(true);
      expect(brute.closure(matrix, kept, weaker)).toEqual(kept);
      expect(!removed).toBe(holds(matrix));
      for (const { points } of steps.filter((step) => step.points)) {
        expect(points.map(at(matrix))).toEqual([1, 1, 1]);
        expect(at(matrix)(medianOf(points))).toBe(removed ? 0 : 1);
      }
      for (const { words, points } of steps) {
        const text = phraseText(words);
        const [, noun, ...places] =
          /Its (\w+) is the middle one of (\d), (\d) and (\d)/.exec(text) ?? [];
        if (noun) {
          const axis = Number(noun === 'column');
          expect(places.map((label) => label - 1)).toEqual(
            points.map((point) => point[axis]).sort(),
          );
          expect([points[0], points[2]].every((point) => isIn(kept, point))).toBe(true);
        }
        const [, variable, ...ends] = /Here (\w) keeps only (\d) and (\d)/.exec(text) ?? [];
        if (variable)
          expect(ends.map((label) => label - 1)).toEqual(kept[Number(variable === 'y')]);
      }
      if (!removed)
        expect(steps.map(({ words }) => phraseText(words)).join()).toMatch(
          /middle one of \d|keeps only \d/,
        );
      const left = brute.closure(matrix, kept, stronger);
      expect(cells.map(at(matrix))).toEqual(cells.map(() => (removed ? 0 : 1)));
      if (removed)
        expect(left[removed.axis]).toEqual(
          kept[removed.axis].filter((line) => line !== removed.position),
        );
      else
        expect([left, isIn(stronger === 'ac' ? kept : kept.map(brute.hull), cells[0])]).toEqual([
          kept,
          true,
        ]);
      return removed ? 'necessary' : 'enough';
    });
    expect(seen).toEqual(['enough', 'necessary', 'trivial']);
  },
);

test('the cases of an obstruction cover every order, and each shows a true fault', () => {
  const seen = forMatrices((matrix) => {
    const steps = proof('obstruction', matrix);
    expect(steps.length > 1).toBe(!brute.hasNestedComponents(matrix));
    if (steps.length === 1) return 0;
    const { lines } = steps.at(-1);
    expect(brute.hasEmptyLine(brute.pick(matrix, lines))).toBe(false);
    expect(steps[1].cells.map(at(matrix))).toEqual(steps[1].cells.map(() => 0));
    const cases = steps.filter(({ piece, cells, points }) => piece && (cells || points));
    // A case that fixes one line alone says so, and the plan tells whether any fixes two.
    const texts = cases.map(({ words }) => phraseText(words));
    for (const text of texts)
      expect(text.includes('whatever the order')).toBe(!text.includes(' and '));
    const plan = phraseText(steps[3].words);
    expect(plan).toContain(`each ${/^With (\w+)/.exec(texts[0])[1]} in the middle`);
    expect(plan.includes('if need be')).toBe(cases.length > 3);
    for (const rows of brute.permutations(lines[0]))
      for (const columns of brute.permutations(lines[1])) {
        const middles = [`row\u00a0${rows[1] + 1}`, `column\u00a0${columns[1] + 1}`];
        const { cells, points, words } = cases.find((step) =>
          /^With (.*) in the middle/
            .exec(phraseText(step.words))[1]
            .split(' and ')
            .every((line) => middles.includes(line)),
        );
        const placed = (cell) => [rows.indexOf(cell[0]), columns.indexOf(cell[1])];
        const piece = brute.pick(matrix, [rows, columns]);
        if (points)
          expect([...points.map(placed), medianOf(points.map(placed))].map(at(piece))).toEqual([
            1, 1, 1, 0,
          ]);
        else
          expect(cells.map(placed).sort().map(at(piece)).join('')).toBe(
            phraseText(words).includes('a 1 between') ? '010' : '101',
          );
      }
    return cases.length;
  });
  expect(seen).toEqual([0, 3, 5]);
});
