import { expect, test } from 'vitest';
import { parseDomain } from '../problem/formula/declarations.ts';
import { insertValues, setValues } from '../problem/domainEdits.ts';
import { addVariables } from '../problem/networkEdits.ts';
import { newVariable, numberedLabels } from '../problem/problem.ts';
import { writeFragment } from './document/link.ts';
import { writeDocument } from './document/writeDocument.ts';
import { readableFile } from './readableFile.ts';
import { readText } from './readText.ts';

const valuesOf = (text) =>
  readText(text).problem.variables.map(({ name, labels }) => `${name}: ${labels.join(' ')}`);

test.each([
  ['p < q, p: 1 -1, q: -1 -2', ['p: 1 -1', 'q: -1 -2']],
  ['p < q, p: 1 - 3, q: -3--2', ['p: 1 2 3', 'q: -3 -2']],
  ['p != q, p: k=1, k=2, q: k<5, k>=5', ['p: k=1 k=2', 'q: k<5 k>=5']],
  ['p, q: k=1, k=2, p!=q', ['p: k=1 k=2', 'q: k=1 k=2']],
  ['p in {k=1, k=2}\nq: q=1, q=2\np != q', ['p: k=1 k=2', 'q: q=1 q=2']],
  ['p != q, p: low, k=1, q: k=1, low', ['p: low k=1', 'q: k=1 low']],
  ['p: r, g, q: r, g, q!=r', ['p: r g', 'q: r g']],
  ['2\n2, 3\n2, 3', ['x0: 2 3', 'x1: 2 3']],
])('%j has its values', (text, values) => expect(valuesOf(text)).toEqual(values));

test('values that could be meant otherwise are named', () => {
  expect(readText('p < q, p: 1 -5, q: 1 -1').warnings).toEqual([expect.stringContaining('1..5')]);
  expect(readText('p != q, p: low, k=1, q: low').warnings).toEqual([
    expect.stringContaining('k=1'),
  ]);
});

test('a field of values may start with a sign in its first', () => {
  expect(parseDomain('k=1, k=2', 'x')).toEqual({ name: 'x', labels: ['k=1', 'k=2'] });
  expect(parseDomain('k=1, 2', 'x')).toEqual({ name: 'k', labels: ['1', '2'] });
});

test.each([
  ['p: 1..3\nq: 1..3\nc: z<3\np<q', '“z”'],
  ['p<q, p: 1..3, q: 1..3, z<3', '“z”'],
  ['P: r, g, Q: r, g, p!=q', '“p”'],
  ['B\n\n0\n0\n', 'empty'],
  [`${'p<q or '.repeat(3000)}p=q, p: 1..2, q: 1..2`, '20,000 characters'],
])('mistake %# is refused', (text, cause) => expect(() => readText(text)).toThrow(cause));

/** 300 wide domains, no two alike. */
const wide = (write) => Array.from({ length: 300 }, (_, at) => write(at, at + 65_535)).join('\n');

test.each([
  'var v1, ..., v300: 1..65536',
  'Variables: v1, ..., v300\nDomains: 1..65536\nv1 < 3',
  wide((from, to) => `var v${from}: ${from}..${to}`),
  `300\n${wide((from, to) => `${from}, ${to}`)}\nc(0, 1)`,
  '<instance><variables><array id="v" size="[300]">1..65536</array></variables></instance>',
  `<instance><variables>${wide((from, to) => `<var id="v${from}">${from}..${to}</var>`)}</variables></instance>`,
  `<instance><domains>${wide((from, to) => `<domain name="d${from}">${from}..${to}</domain>`)}</domains><variables>${wide((at) => `<variable name="v${at}" domain="d${at}"/>`)}</variables></instance>`,
])('input %# has too many values in all', (text) => {
  expect(() => readText(text)).toThrow('16,777,216 for all variables together');
});

test('edits keep to the limit on all values', () => {
  const variable = newVariable('v', numberedLabels(65_536));
  const variables = Array.from({ length: 255 }, (_, at) => ({ ...variable, name: `v${at}` }));
  const halves = ['p', 'q'].map((name) => newVariable(name, numberedLabels(32_768)));
  const full = addVariables({ variables, constraints: [] }, halves);
  for (const edit of [
    () => addVariables(full, [newVariable('r', ['1'])]),
    () => insertValues(full, 255, 0),
    () => setValues(full, 255, variable.labels),
  ])
    expect(edit).toThrow('all variables together');
});

test('a range of names meets the limit on variables, and their matrices that on cells', () => {
  expect(readText('var v1, ..., v65537: 1').problem.variables).toHaveLength(65_537);
  expect(() => readText('var v1, ..., v100001: 1')).toThrow('variables: the limit is 100,000');
  expect(() => readText('var v1, ..., v20: 1..8000\nallDifferent(v1, ..., v20)')).toThrow(
    'all the matrices',
  );
});

test('a file that is too long to hold is refused by the limit on files', () => {
  expect(() => readableFile(() => 'a'.repeat(2 ** 30))).toThrow('256 MiB');
  expect(() => readableFile(() => 'a'.repeat(2 ** 28 + 1))).toThrow('256 MiB');
});

test.each(['x > y', 'x <', 'x < z'])('a document keeps its cells, and not %j', (formula) => {
  const { problem } = readText('x < y, x: 1..2, y: 1..2');
  const [constraint] = problem.constraints;
  const untrue = { problem: { ...problem, constraints: [{ ...constraint, formula }] } };
  for (const write of [writeDocument, writeFragment]) {
    expect(readText(write({ problem }))).toMatchObject({ problem, warnings: [] });
    expect(readText(write(untrue))).toMatchObject({
      problem: { constraints: [{ ...constraint, formula: undefined }] },
      warnings: [expect.stringContaining(formula)],
    });
  }
});

test('the order of a document’s tuples does not matter to its formula', () => {
  const json = JSON.parse(writeDocument(readText('var x, y, z: 1..3\nx + y = z')));
  json.relations[0].tuples.reverse();
  expect(readText(JSON.stringify(json)).warnings).toEqual([]);
});

test('the types of an AIspace file may be in any letter case', () => {
  const variable = (name) =>
    `<VARIABLE TYPE="INTEGER"><NAME>${name}</NAME><VALUE>1</VALUE></VARIABLE>`;
  const text = `<CSPIF><CSP>${variable('p')}${variable('q')}<CONSTRAINT TYPE="lessthan"><GIVEN>p</GIVEN><GIVEN>q</GIVEN></CONSTRAINT></CSP></CSPIF>`;
  expect(readText(text).description).toBe('1 × 1, AIspace');
});
