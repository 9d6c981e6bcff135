import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renameValue } from '../../problem/domainEdits.ts';
import { addVariables, deleteConstraint, deleteVariable } from '../../problem/networkEdits.ts';
import { newVariable } from '../../problem/problem.ts';
import { analyze, propagate } from '../../library/report.ts';
import { forAll } from '../../testing/matrices.ts';
import { readDocument } from '../document/readDocument.ts';
import { writeDocument } from '../document/writeDocument.ts';
import { readNetworkText, writeNetworkText } from './networkText.ts';
import { redeclare, restateFormulas } from './redeclare.ts';
import { readDeclaration } from './statements.ts';

const read = (...lines) => readNetworkText(lines.join('\n'));
const linesOf = (problem) => writeNetworkText(problem).split('\n').filter(Boolean);

const problem = read(
  '# A comment',
  'var x, y: 1..3',
  'var "the shift": early, "very late"',
  'before: x < y',
  'matrix("the shift", x) 110/011',
  'table(x, y, "the shift") (1, 2, early) (2, 3, "very late")',
);

test('each kind of statement means what it says', () => {
  expect(analyze(problem).constraints.map(({ allowed }) => allowed)).toEqual([3, 4, 2]);
  expect(propagate(problem, 'ac', { 'the shift': ['very late'] })).toEqual({
    x: ['2'],
    y: ['3'],
    'the shift': ['very late'],
  });
});

test('deleting a variable takes its constraints, and leaves the others on their own variables', () => {
  const longer = read('var w, x, y: 1..3', 'w < x', 'x < y');
  expect(analyze(deleteVariable(longer, 0)).constraints).toMatchObject([
    { name: 'c2', scope: ['x', 'y'] },
  ]);
  expect(deleteConstraint(problem, 1).constraints.map(({ name }) => name)).toEqual([
    'before',
    'c2',
  ]);
  expect(() => deleteVariable(read('var x: 1..2'), 0)).toThrow('at least one variable');
  expect(() => addVariables(problem, readDeclaration('x: 1..2'))).toThrow('already called');
});

test('redeclaring evaluates formulas again, and keeps the cells of the values that stay', () => {
  const changed = redeclare(problem, 0, readDeclaration('start: 2, 1')[0]);
  expect(linesOf(changed).slice(4)).toEqual([
    'before: start < y',
    'c1: matrix("the shift", start) 11/10',
    'c2: table(start, y, "the shift") (1, 2, early) (2, 3, "very late")',
  ]);
  const wider = redeclare(problem, 1, readDeclaration('y: 1..5')[0]);
  expect(analyze(wider).constraints[0].allowed).toBe(4 + 3 + 2);
});

const meaningOf = (network) => network.constraints.map(({ scope, relation }) => [scope, relation]);
const symbolic = read('var x: a, b, c', 'var u: 0..1', 'x = a -> u = 1', 'u + 1 > 1');

test.each(['a', '2', 'u+1', 'and', 'w'])(
  'renaming a variable to “%s” changes no relation',
  (name) => {
    const renamed = redeclare(symbolic, 1, { ...symbolic.variables[1], name });
    expect(meaningOf(renamed)).toEqual(meaningOf(symbolic));
    expect(meaningOf(read(...linesOf(renamed)))).toEqual(meaningOf(symbolic));
  },
);

test('the text of a network means the network, whatever its formulas have come to say', () => {
  const shadowed = addVariables(symbolic, readDeclaration('a: 1..2'));
  expect(linesOf(shadowed)).toContain('c1: x = "a" -> u = 1');
  const [first, second] = symbolic.constraints;
  const lying = { ...symbolic, constraints: [{ ...first, formula: 'x = b or u = 0' }, second] };
  for (const network of [shadowed, lying])
    expect(meaningOf(read(...linesOf(network)))).toEqual(meaningOf(symbolic));
});

test('renaming a value keeps every cell, and only the formulas that still hold', () => {
  const before = read('var x, y: 1..3', 'x < y', 'x != y or x = 1');
  const after = restateFormulas(before, renameValue(before, 1, 2, '9'));
  expect(meaningOf(after)).toEqual(meaningOf(before));
  expect(after.constraints.map(({ formula }) => formula)).toEqual([undefined, undefined]);
  const unary = read('var x: 1..3', 'x > 1');
  expect(restateFormulas(unary, renameValue(unary, 0, 2, '9')).constraints[0].formula).toBe(
    'x > 1',
  );
});

test.each([
  ['x < w', 'Line 2, column 5'],
  ['var x: 1..2', 'Line 2: There is a variable “x” already.'],
  ['matrix(x, y) 01/10', 'needs 3 rows of 3 digits'],
  ['table(x, y) (1, 4)', 'y has no value “4”'],
  ['table(x, x) (1, 1)', 'listed twice'],
])('“%s” is refused', (statement, message) => {
  expect(() => read('var x, y: 1..3', statement)).toThrow(message);
});

test('comments stay with their statements through text and documents, and outlive them', () => {
  const lines = [
    '# Two tasks',
    'var x: 1..3  # hours',
    'var y: 1..3',
    '// In order',
    'c1: x < y  # strictly',
    '# The end',
  ];
  const stored = readDocument(writeDocument({ problem: read(...lines) })).problem;
  expect(linesOf(stored)).toEqual(lines);
  expect(linesOf(deleteConstraint(stored, 0)).slice(3)).toEqual([
    '// In order',
    '# strictly',
    '# The end',
  ]);
  const stray = { ...stored, comments: [{ text: 'x = 1\ny = 1' }] };
  expect(meaningOf(read(...linesOf(stray)))).toEqual(meaningOf(stored));
});

test('names and values that look like notation read back from the text', () => {
  const word = fc.constantFrom(
    ..."1 2 1.0 1-4 a and or to for in is even var D X dom range ... x_1 x₁ x_{1} $x$ \\le # % // a;b a=1 (a ] 'a' Domains alldiff".split(
      ' ',
    ),
    'x: 1',
    'a # b',
    'all different',
    'a, b',
    'say "a"',
  );
  const words = (minLength, maxLength) => fc.uniqueArray(word, { minLength, maxLength });
  forAll(fc.tuple(words(3, 3), words(1, 4), word), 1500, ([names, labels, name]) => {
    const variables = names.map((own) => newVariable(own, labels));
    const relation = { kind: 'table', tuples: [[0, labels.length - 1, 0]] };
    const network = {
      variables,
      constraints: [{ name, source: 'table', scope: [2, 0, 1], relation }],
    };
    expect(readNetworkText(writeNetworkText(network))).toEqual(network);
  });
});
