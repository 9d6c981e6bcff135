import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { refusalOf } from '../../testing/refusals.ts';
import { members, setOf } from '../../basics/bits/bitSet.ts';
import { matrixProblem } from '../../problem/problem.ts';
import { seededRandom } from '../../basics/random/random.ts';
import { randomMatrix } from '../../theory/relation/generators.ts';
import { forAll } from '../../testing/matrices.ts';
import { asShown, awkwardProblems } from '../../testing/problems.ts';
import { readProblem } from '../readProblem.ts';
import { writeFragment } from './link.ts';
import { writeDocument } from './writeDocument.ts';

// The fixtures are what users have stored. They never change.
const fixture = (name) =>
  readFileSync(new URL(`../../testing/fixtures/${name}`, import.meta.url), 'utf8');
const FILE = fixture('version-1.json');
const LINK = fixture('version-1.link.txt');

test('the frozen version-1 file opens whole', () => {
  const { title, problem, selection, view } = readProblem(FILE);
  const [plain, packed, triple] = problem.constraints;
  expect([title, view]).toEqual([
    'Frozen',
    { screen: 'workbench', name: 'pruning', options: { level: 'rc' }, step: 2 },
  ]);
  expect(problem.variables[0]).toEqual({ name: 'p', labels: ['a', 'b', 'c'], order: [2, 0, 1] });
  expect(selection.map(members)).toEqual([
    [0, 2],
    [0, 1, 2, 3, 4],
    [0, 1],
  ]);
  expect(plain.relation.matrix.rows.map(members)).toEqual([
    [2, 3, 4],
    [1, 2, 3, 4],
    [0, 1, 2, 3],
  ]);
  expect([packed.scope, packed.formula, packed.relation.matrix.rows.map(members)]).toEqual([
    [2, 1],
    'r = yes or q = 5',
    [[4], [0, 1, 2, 3, 4]],
  ]);
  expect(triple.relation.tuples).toEqual([
    [0, 4, 1],
    [2, 0, 0],
  ]);
  expect(readProblem(writeDocument({ problem })).problem).toEqual(problem);
});

test('the frozen version-1 link opens whole', () => {
  const { title, problem, selection, view } = readProblem(LINK);
  expect([title, view.options.level, view.step, selection.map(members)]).toEqual([
    'Frozen link',
    'ac',
    1,
    [
      [0, 1],
      [0, 2],
    ],
  ]);
  expect(asShown(problem)).toEqual({
    names: ['x', 'y'],
    labels: [
      ['é', 'a'],
      ['1', '2', '3'],
    ],
    cells: [
      [0, 1, 1],
      [1, 0, 1],
    ],
  });
});

test('files and links give back the same document', () => {
  forAll(
    fc.tuple(awkwardProblems, fc.string({ unit: 'grapheme' }), fc.nat()),
    300,
    ([problem, title, step]) => {
      const selection = problem.variables.map(({ order }) =>
        setOf(order.length, order.slice(step % 3)),
      );
      const document = {
        title,
        problem,
        selection,
        view: { screen: 'workbench', name: 'matrix', options: { level: 'ac' }, step },
      };
      expect(readProblem(writeDocument(document))).toMatchObject(document);
      expect(
        readProblem(`https://example.org/a/b/${writeFragment(document, step % 2 === 0)}`),
      ).toMatchObject(document);
    },
  );
});

test.each([257, 258, 259, 288])('a large matrix of width %i is packed and comes back', (width) => {
  const problem = matrixProblem(randomMatrix([260, width], 0.5, seededRandom(width)));
  const text = writeDocument({ problem });
  expect(text).toContain('hexRows');
  expect(readProblem(text).problem).toEqual(problem);
});

test.each([
  ['"version": 1', '"version": 2', 'version 2'],
  ['"title"', '"colour"', 'unknown field “colour”'],
  ['"00111"', '"00117"', 'relations[0].rows[0]'],
  ['"f8"', '"f"', 'relations[1].hexRows[1]'],
  ['[2, 0, 1]', '[2, 0, 0]', 'variables[0].order'],
  ['"b", "c"', '"b", "b"', '“b” occurs twice'],
  ['["r", "q"]', '["r", "z"]', 'no variable “z”'],
  ['[0, 4, 1]', '[0, 5, 1]', 'relations[2].tuples[0]'],
  ['"relation": 2', '"relation": "2"', 'constraints[2].relation'],
  ['"view"', '"view', 'line'],
])('a document with %s changed to %s is refused', (from, to, message) => {
  expect(() => readProblem(FILE.replace(from, to))).toThrow(message);
});

test('a link with any one letter changed, or cut anywhere, never opens as something else', () => {
  const link = LINK.trim();
  const whole = readProblem(link);
  for (let at = link.indexOf('d=') + 2; at < link.length; at++) {
    expect(() => readProblem(link.slice(0, at))).toThrow('damaged');
    const changed = link.slice(0, at) + (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1);
    const error = refusalOf(changed, (text) => expect(readProblem(text)).toEqual(whole));
    if (error) expect(error.kind).toBe('damaged');
  }
});
