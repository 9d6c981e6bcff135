import { readFileSync } from 'node:fs';
import temml from 'temml';
import { expect, test } from 'vitest';
import { GLOSSARY } from '../../../../components/text/glossary.ts';
import { guessIn, keysInCourse } from '../../../../core/teaching/homework/progress.ts';
import { nodesIn } from '../../../../core/teaching/lesson/prose.ts';
import { readLesson } from '../../../../core/teaching/lesson/readLesson.ts';
import { Network, networkOfGrid } from '../../../../core/problem/network/network.ts';
import { bestOrder } from '../../../../core/theory/nearest/bestOrder.ts';
import { leastRepair } from '../../../../core/theory/nearest/repair.ts';
import { orderedMatrix } from '../../../../core/problem/orderedMatrix.ts';
import { compareLevels } from '../../../../core/theory/propagation/comparison.ts';
import { selectAll, selectedSubdomain } from '../../../../core/problem/selection.ts';
import { blockOf, subdomainOf } from '../../../../core/basics/grid/subdomain.ts';
import { unpack, verdictOnMatrix } from '../../../../core/testing/matrices.ts';
import { COURSE } from './texts.ts';
import * as brute from '../../../../core/testing/bruteForce.ts';
import * as networks from '../../../../core/testing/bruteNetworks.ts';

const LESSONS = COURSE.map((text) => readLesson(text));
const sections = LESSONS.flatMap((lesson) => lesson.sections);
function figureOf(id) {
  const { problem, selection } = sections.find((section) => section.id === id).figure;
  return {
    problem,
    start: blockOf(selectedSubdomain(orderedMatrix(problem), selection ?? selectAll(problem))),
  };
}
const asTyped = (words) =>
  words.map(({ type, value }) => (type === 'inlineMath' ? `$${value}$` : value)).join('');
const matrixOf = (id, constraint = 0) =>
  unpack(orderedMatrix(figureOf(id).problem, constraint).grid);
const tableOf = (id) => new Network(figureOf(id).problem).arranged(0).table;
const flipped = (matrix, row, column) =>
  matrix.with(row, matrix[row].with(column, 1 - matrix[row][column]));
const singleFlips = (matrix) =>
  matrix.flatMap((cells, row) => cells.map((_, column) => flipped(matrix, row, column)));
const isEquivalentTable = ({ sizes, tuples }) =>
  !networks
    .everySubdomain(sizes.map(brute.indices))
    .some((domains) => networks.differ([{ scope: [0, 1, 2], tuples }], domains));

test('every formula is typeset, every term is defined, and no mark is left over', () => {
  expect(LESSONS.flatMap(({ remarks }) => remarks)).toEqual([]);
  const nodes = sections
    .flatMap(({ before, after, invitation, prediction }) => [
      ...before,
      ...after,
      ...invitation,
      ...(prediction?.question ?? []),
      ...(prediction?.choices.flat() ?? []),
    ])
    .flatMap((node) => [...nodesIn(node)]);
  for (const { type, value, url } of nodes) {
    if (/math/i.test(type))
      expect(temml.renderToString(value, { throwOnError: true })).toContain('<math');
    if (type === 'text') expect(value).not.toMatch(/[$*[\]\\]/);
    if (url?.startsWith('term:')) expect(GLOSSARY).toHaveProperty(url.slice('term:'.length));
  }
});

test('each last choice that a former release stored is still the last', () => {
  const stored = JSON.parse(readFileSync('src/core/testing/fixtures/stored-progress.json', 'utf8'));
  const counts = Object.values(stored).map(
    ({ facts }) =>
      sections.filter(
        ({ id, prediction }) =>
          prediction &&
          guessIn(facts[keysInCourse(id).answer], prediction) === prediction.choices.length - 1,
      ).length,
  );
  expect(counts).toEqual([26, 33]);
});

// The keys are in students' links and storage, and the choices' places are in their storage.
test('the core gives the answers that the prose goes on to explain', () => {
  const answers = LESSONS.map((lesson) =>
    Object.fromEntries(
      lesson.sections
        .filter(({ prediction }) => prediction)
        .map(({ id, prediction }) => [
          id,
          `${prediction.answer}: ${asTyped(prediction.choices[prediction.answer])}`,
        ]),
    ),
  );
  expect(answers).toEqual([
    { supports: '2: $x = 5$ and $y = 1$', 'arc-consistency': '2: $x = c$ and $y = 4$' },
    {
      bounds: '0: Nothing',
      'fewer-tests': '1: 6',
      holes: '1: $x = 4$',
      'every-subdomain': '2: More than 20',
    },
    { median: '1: $(c, 4)$', connected: '1: No', 'lemma-1': '1: $x = b$' },
    { 'hidden-support': '0: Nothing', 'lemma-2': '1: No' },
    {
      'theorem-1': '0: Yes',
      partition: '2: $d_2$ and $e_2$',
      overlap: '1: No',
      'larger-domain': '1: No',
      unsupported: '0: Nothing',
    },
    {
      'order-matters': '0: Yes',
      graph: '1: Two',
      algorithm: '0: First or last',
      obstruction: '1: No',
      'all-orders': '2: 32',
      nearest: '1: Two',
    },
    { 'shared-order': '0: Yes', clash: '1: No', race: '1: Exactly as many' },
    { 'theorem-2': '0: Yes', 'example-1': '1: No', 'one-way': '0: Yes', projections: '1: No' },
    {
      'search-tree': '2: AC',
      'same-tree': '0: Less than half as many',
      'no-gain': '1: No',
      detection: '0: Yes',
    },
  ]);
});

test('what the prose says of its matrices is true by brute force', () => {
  expect(brute.isMedianClosed(matrixOf('median'))).toBe(true);
  expect(brute.isRowConvex(matrixOf('connected'), 1)).toBe(true);
  expect(brute.closure(matrixOf('lemma-1'), figureOf('lemma-1').start, 'bc')).toEqual(
    figureOf('lemma-1').start,
  );
  expect(brute.areEquivalent(matrixOf('hidden-support'), 'bc', 'rc')).toBe(true);
  const inColumn = matrixOf('lemma-2');
  expect(inColumn.some((row) => /01+0/.test(row.join('')))).toBe(false);
  expect(
    ['rc', 'ac'].map((level) =>
      brute
        .closure(
          inColumn,
          [
            [0, 2],
            [0, 1, 2, 3, 4],
          ],
          level,
        )[1]
        .includes(0),
    ),
  ).toEqual([true, false]);
  const everyMatrix = (id) =>
    figureOf(id).problem.constraints.flatMap(({ scope }, index) =>
      scope.length === 2 ? [matrixOf(id, index)] : [],
    );
  expect(everyMatrix('no-gain').some(brute.hasNestedComponents)).toBe(false);
  expect(
    everyMatrix('same-tree').every((matrix) =>
      matrix.flatMap((row) => row.join('')).every((row) => /^(0*1*|1*0*)$/.test(row)),
    ),
  ).toBe(true);
  expect(brute.components(matrixOf('obstruction'))).toHaveLength(2);
  const zeros = matrixOf('algorithm').map((row) => row.filter((cell) => !cell).length);
  const rowA = orderedMatrix(figureOf('algorithm').problem).labels[0].indexOf('a');
  expect(zeros.filter((count) => count >= zeros[rowA])).toHaveLength(1);
});

test('each lemma is proved in both directions, and one flip gives the other', () => {
  const hasConvexZeros = (matrix) => brute.isRowConvex(matrix, 0);
  expect(
    ['lemma-1-enough', 'lemma-1-needed'].map((id) => brute.isMedianClosed(matrixOf(id))),
  ).toEqual([true, false]);
  expect(['lemma-2-enough', 'lemma-2-needed'].map((id) => hasConvexZeros(matrixOf(id)))).toEqual([
    true,
    false,
  ]);
  const { median } = verdictOnMatrix(matrixOf('lemma-1-needed')).medianFault;
  expect(brute.isMedianClosed(flipped(matrixOf('lemma-1-needed'), ...median))).toBe(true);
  expect(hasConvexZeros(flipped(matrixOf('lemma-2-needed'), 2, 0))).toBe(true);
  expect(brute.components(flipped(matrixOf('obstruction-proof'), 0, 1))).toHaveLength(3);
});

test('|x − y| ≤ 2 works on up to six values, and on more in no order', () => {
  const band = (size) =>
    brute.indices(size).map((x) => brute.indices(size).map((y) => Number(Math.abs(x - y) <= 2)));
  expect(matrixOf('larger-domain')).toEqual(band(7));
  expect([5, 6].map((size) => brute.isInClass(band(size)))).toEqual([true, true]);
  expect([7, 8, 9, 12].some((size) => brute.hasNestedComponents(band(size)))).toBe(false);
});

test('the matrix that no order fixes is as near to one as the prose says', () => {
  const { grid } = orderedMatrix(figureOf('nearest').problem);
  const { lossNow, loss } = bestOrder(grid, 1);
  expect([lossNow.differing, lossNow.tried]).toEqual([627, 3969]);
  expect(loss.differing).toBeLessThan(100);
  expect(leastRepair(grid, 1).obstructions).toHaveLength(2);
  const once = singleFlips(matrixOf('nearest'));
  expect(once.some(brute.hasNestedComponents)).toBe(false);
  expect(once.flatMap(singleFlips).some(brute.hasNestedComponents)).toBe(true);
});

test('BC saves the tests and checks that the prose counts', () => {
  const { problem, start } = figureOf('fewer-tests');
  const { grid } = orderedMatrix(problem);
  const { bc, ac } = compareLevels(networkOfGrid(grid), subdomainOf(grid, start));
  expect([bc.end - 1, bc.checks, ac.end - 1, ac.checks]).toEqual([6, 27, 18, 60]);
  for (const level of ['bc', 'ac'])
    expect(brute.closure(matrixOf('fewer-tests'), start, level)).toEqual([
      brute.indices(8),
      brute.indices(8),
    ]);
});

test('what the reader is invited to do can be done', () => {
  expect(singleFlips(matrixOf('supports')).some((matrix) => !brute.hasEmptyLine(matrix))).toBe(
    true,
  );
  expect(
    brute.isInClass(
      brute.pick(matrixOf('every-subdomain'), [
        [0, 2, 1, 3],
        [0, 2, 1, 3],
      ]),
    ),
  ).toBe(true);
  expect(brute.areEquivalent(flipped(matrixOf('lemma-1'), 1, 1), 'bc', 'rc')).toBe(true);
  expect(brute.areEquivalent(flipped(matrixOf('hidden-support'), 1, 0), 'rc', 'ac')).toBe(true);
  expect(singleFlips(matrixOf('lemma-2')).some((matrix) => brute.isRowConvex(matrix, 0))).toBe(
    true,
  );
  expect(
    brute.isRowConvex(
      brute.pick(matrixOf('lemma-2'), [
        [0, 2, 1, 3],
        [0, 1, 2, 3, 4],
      ]),
      0,
    ),
  ).toBe(true);
  expect(
    brute.isInClass(
      brute.pick(flipped(matrixOf('obstruction'), 1, 0), [[1, 0, 2, 3, 4], brute.indices(5)]),
    ),
  ).toBe(true);
  const joined = tableOf('projections');
  expect(
    [joined, { ...joined, tuples: [...joined.tuples, [1, 1, 1]] }].map(isEquivalentTable),
  ).toEqual([false, true]);
});
