import { expect, test } from 'vitest';
import { readProblem } from '../../formats/readProblem.ts';
import { combinations } from '../../basics/tuples/combinations.ts';
import { parseDomain } from './declarations.ts';

test.each([
  [
    '1 2 3 4',
    [
      '1-4',
      '1–4',
      '1 - 4',
      '1:4',
      '1 to 4',
      'from 1 to 4',
      '1…4',
      '1...4',
      '{1-4}',
      '{1, ..., 4}',
      '{1,2,…,4}',
      '1, 2, ... 4',
      'range(1, 5)',
      'list(range(1,5))',
      '[1..4]',
      '[1, 5)',
      '⟦1, 4⟧',
      '(1, 2, 3, 4)',
      '1.0, 2.0, 3.00, 4',
      '1 to 3, 4',
      '{1, 2} ∪ {3, 4}',
      '{1,2,3,4}.',
      'integers between 1 and 4',
      '1, 2, 3 and 4',
      'D(x) = {1,2,3,4}',
      'dom(x) = 1..4',
      'D_x = 1..4',
      '1 ≤ x ≤ 4',
      '0 < x < 5',
      '$x \\in \\{1, \\dots, 4\\}$',
    ],
  ],
  ['0 1 2', ['range(3)', '0:2']],
  ['-2 -1 0 1', ['-2-1', '−2 to 1', '-2..1']],
  ['2 4 6 8', ['2, 4, ..., 8', 'range(2, 9, 2)', '2..8 step 2', '2 to 8 by 2']],
  ['3 2 1', ['3..1', 'range(3, 0, -1)', '3, 2, ..., 1']],
  ['a b c', ['a-c', 'a, ..., c', "['a', 'b', 'c']", '‘a’, “b”, "c"', 'a b c', 'a, b or c']],
  ['t1 t2 t3', ['t1..t3', 't1, ..., t3']],
  ['9-10 10-11', ['9-10, 10-11']],
  ['9:00 9:30', ['9:00, 9:30']],
  ['0.5 1.0', ['0.5, 1.0']],
  ['$5 $10', ['$5, $10']],
  ["o'clock '80s '90s", ["o'clock, '80s, '90s"]],
  ['< = >', ['<, =, >']],
])('the values %s', (values, texts) => {
  for (const text of texts) {
    const notes = [];
    expect([parseDomain(text, 'x', notes), notes], text).toEqual([
      { name: 'x', labels: values.split(' ') },
      [],
    ]);
  }
});

test.each([
  ['x ∈ [1, 4]', '1 2 3 4', '{1, 4}'],
  ['x: [1, 4]', '1 4', '1..4'],
  ['1-3, 7', '1 2 3 7', '"1-3", 7'],
  ['1-3, 5-7', '1-3 5-7', '1..3, 5..7'],
  ['sky blue, red', 'sky blue red', '"sky blue"'],
  ['bool', 'bool', '0, 1'],
])('“%s” has two readings, and says which was taken', (text, values, other) => {
  const notes = [];
  expect(parseDomain(text, 'x', notes).labels).toEqual(values.split(' '));
  expect(notes).toMatchObject([{ edits: [{ text: other }] }]);
});

test.each(['1, 3, ..., 8', '1..n', 'range(0)', '{(1, 2), (2, 3)}', '1, 2, ...'])(
  'the domain “%s” is refused',
  (text) => {
    expect(() => parseDomain(text, 'x')).toThrow(expect.objectContaining({ name: 'InputError' }));
  },
);

/** Every solution, as its labels in one word. */
function solutionsOf({ variables, constraints }) {
  const allows = ({ scope, relation }, values) => {
    const tuple = scope.map((variable) => values[variable]);
    return relation.kind === 'table'
      ? relation.tuples.some((other) => String(other) === String(tuple))
      : (relation.matrix.rows[tuple[0]][0] >> tuple[1]) & 1;
  };
  return Array.from(combinations(variables.map(({ labels }) => labels.length)), (values) => [
    ...values,
  ])
    .filter((values) => constraints.every((constraint) => allows(constraint, values)))
    .map((values) => values.map((value, index) => variables[index].labels[value]).join(''))
    .join(' ');
}

test.each([
  'x < y, x: 1-3, y: 1 to 3',
  'x < y, x ∈ 1..3, y ∈ {1, 2, 3}',
  'x < y, x, y ∈ {1, 2, 3}',
  'x < y where x, y in 1..3',
  'x < y for x in range(1, 4) and y in range(1, 4)',
  'x < y; x: 1..3; y: 1..3;',
  'x: 1..3, y: 1..3, x < y',
  'x, y: 1..3\nx < y',
  'x ≤ y, x ≠ y, D(x) = {1,2,3}, D(y) = {1,2,3}',
  'dom(x) = dom(y) = {1, 2, 3}\nx < y.',
  'x < y, 1 <= x <= 3, 1 <= y <= 3',
  'x < y, 1 ≤ x, y ≤ 3',
  'x < y /\\ (x = 1 \\/ x = 2), x: 1..3, y: 1..3',
  'x <= y and\nx != y\nx: 1..3\ny: 1..3',
  '$x_{1} \\lt x_{2}$, $x_1, x_2 \\in \\{1, \\ldots, 3\\}$',
  'x1 < x_2, x₁: 1..3, x₂: 1..3',
  '(x, y) in {(1, 2), (1, 3), (2, 3)}, x: 1..3, y: 1..3',
  'x <= y and alldiff(x, y), x: 1..3, y: 1..3',
  'x in {1, 2}, y > x, x: 1..3, y: 1..3',
])('%j is the matrix of x < y', (text) => {
  const { problem, description, warnings } = readProblem(text);
  expect([solutionsOf(problem), description, warnings]).toEqual([
    '12 13 23',
    '3 × 3, a formula',
    [],
  ]);
});

test.each([
  'var A, B, C in 1..3\nA < B; B != C; A != C;',
  'var A, B, C: 1-3; A < B; Alldiff(A, B, C)',
  'A, B, C ∈ {1, 2, 3}\nA < B\nall_different([A, B, C])',
  'A, B, C ∈ {1, 2, 3}, A < B, AllDifferent({A, B, C})',
  'A: 1..3\nB: 1..3\nC: 1..3\nA < B\nall-different(A, ..., C)',
  'A ∈ 1..3, B, C ∈ 1..3\nA < B\nA, B and C are all different',
  'Variables: A, B, C\nDomains: {1, 2, 3}\nConstraints: A < B, B ≠ C, A ≠ C',
  'Variables: A, B, C\nDomain: 1-3 for each variable\nConstraints:\n1. A < B\n2) B ≠ C\n(3) A ≠ C',
  '**Variables:** A, B, C\n**Domains:**\n- A: 1..3\n- B, C: 1..3\n**Constraints:**\n- A < B\n- alldiff A, B, C',
  '• Variables: {A, B, C}\n• Domains: Di = {1, 2, 3}\n• Constraints: C1: A < B, C2: B ≠ C, C3: A ≠ C',
  'Variables\nA, B, C\nDomains\nD_A = D_B = {1,2,3}\nD_C = {1,2,3}\nConstraints\nA < B\ndistinct(A, B, C)',
  'Variables: A, B, C ∈ {1, 2, 3}\nConstraints: A < B ∧ B ≠ C, A ≠ C',
  'X = {A, B, C}\nD = {1, 2, 3}\nC = {A < B, B ≠ C,\n  A ≠ C}',
  'X = {X1, ..., X3}, D1 = D2 = D3 = {1, 2, 3}, C = {⟨(X1, X2), X1 < X2⟩, Alldiff(X1, X2, X3)}',
  'dom(A) = {1,2,3}, dom(B) = {1,2,3}, dom(C) = {1,2,3}\nR(A, B) = {(1,2), (1,3), (2,3)}\nA ≠ C, B ≠ C',
  'X = {A, B, C}\nD = {{1, 2}, {2, 3}, {1, 2, 3}}\nC = {A < B, alldiff(A, B, C)}',
  'Variables A, B, C\nDomains Di = {1, 2, 3}\nConstraints A < B, alldiff(A, B, C)',
  '## Variables\nA, B, C\n## Domains\n1..3\n## Constraints\nA < B, A ≠ C, B ≠ C',
  'Variables: A, B, C; Domains: 1..3; Constraints: A < B, A ≠ C, B ≠ C.',
  'Let A, B, C ∈ {1, 2, 3}.\n{(A < B), (B ≠ C), (A ≠ C)}',
  'x1, x2, x3 ∈ 1..3\nR_{12} = {(1, 2), (1, 3), (2, 3)}\nx1 ≠ x3, x2 ≠ x3',
  'Digits = {1, 2, 3}\nA, B, C ∈ Digits\nA < B  # in order\nalldifferent(A, B, C)',
  'A = {1, 2, 3}\nB = {1, 2, 3}\nC = {1, 2, 3}\nA < B\nB != C\nA != C',
  "variables = ['A', 'B', 'C']\ndomains = {\n  'A': [1, 2, 3],\n  'B': [1, 2, 3],\n  'C': range(1, 4),\n}\nconstraints = [A < B, B != C, A != C]",
  '\\begin{itemize}\n\\item Variables: $X_1, \\dots, X_3$\n\\item Domains: $D_i = \\{1,2,3\\}$\n\\item Constraints: $X_1 < X_2$, $X_2 \\neq X_{3}$, $X_1 \\ne X_3$\n\\end{itemize}',
  'var X₁, …, X₃: 1..3\nX₁ < X₂, X2 ≠ X3, X_1 ≠ X_3',
  'A, B, C ∈ 1..3\nA ∈ {1, 2}\nA < B\nallDiff(A, B, C)',
  'var A, B, C: 1..3\ndomain: A < B\nconstraints: B != C\nvariables: A != C',
])('%j is the same network', (text) => {
  const { problem, warnings } = readProblem(text);
  expect([solutionsOf(problem), warnings]).toEqual(['123 132 231', []]);
});

test.each([
  ['x + y is even', '11 13 22 31 33'],
  ['x - y is not odd', '11 13 22 31 33'],
  ['x + 1 is even and odd(y)', '11 13 31 33'],
  ['x ≡ y (mod 2)', '11 13 22 31 33'],
  ['x \\equiv y \\pmod{2}', '11 13 22 31 33'],
  ['x divides y and x is not 1', '22 33'],
  ['x + y is a multiple of 3', '12 21 33'],
  ['x in range(2) and y in 2 to 3', '12 13'],
  ['x = 1.0 and y in {1, ..., 2}', '11 12'],
  ['x in 2-3 and y in (1, 3)', '21 23 31 33'],
])('“%s” allows %s', (formula, solutions) => {
  for (const text of [`${formula}, x: 1..3, y: 1..3`, `var x, y: 1..3\n${formula}`]) {
    const { problem, warnings } = readProblem(text);
    expect([solutionsOf(problem), warnings], text).toEqual([solutions, []]);
  }
});

test.each([
  ['A, B, C ∈ 1..3\n- A < B\n- B < C', '123', 'a bullet'],
  ['A puzzle\nVariables: A\nDomains: 1..2\nConstraints: A > 1', '2', 'title'],
  ['A: 1..2\nExercise: easy\nB: 1\nA > B', '2easy1', 'as a variable'],
  ['var A: 1..2\n- A < -1', '2', 'a minus'],
  ['var A, B: 1..3\nA in [1, 3] and B = 1', '11 31', 'the two values'],
])('%j says how it was read', (text, solutions, warning) => {
  const { problem, warnings } = readProblem(text);
  expect([solutionsOf(problem), warnings]).toEqual([solutions, [expect.stringContaining(warning)]]);
});

test.each([
  ['Variables: A, B\nDomains: A: 1..3\nConstraints: A < B', '“B” has no domain'],

  ['Variables: A, B, C\nDomains: {1, 2}, {3, 4}\nConstraints: A < B', 'whose'],
  ['Variables: A, B\nDomains: 1..3\nConstraints: adjacent regions differ', 'Line 3'],
  ['x < y', 'needs the values'],
  ['Variables: X1, ..., Xn\nDomains: 1..3\nConstraints: X1 < Xn', 'numbered name'],
  ['x + y, x: 1..3, y: 1..3', 'a condition is needed'],
  ['var x, y: 1..3\nX in {1, 2}', 'Did you mean “x”?'],
  ['var x, y: 1..3\nsum: x + y', 'a condition is needed'],
  ['var x, y: 1..3\nalldiff(x, Y)', 'Did you mean “y”?'],
])('%j is refused', (text, message) => {
  expect(() => readProblem(text)).toThrow(message);
});

test('a lone slot is no range beside a list of slots', () => {
  expect(solutionsOf(readProblem('x != y, x: 9-10, y: 9-10, 10-11').problem)).toBe('9-1010-11');
});
