import fc from 'fast-check';
import { expect, test } from 'vitest';
import { members } from '../../basics/bits/bitSet.ts';
import { orderedLabels } from '../../problem/problem.ts';
import { between, seededRandom } from '../../basics/random/random.ts';
import { indices } from '../../testing/bruteForce.ts';
import { product } from '../../testing/bruteNetworks.ts';
import { forAll } from '../../testing/matrices.ts';
import { networks } from '../../testing/networks.ts';
import { asShown, awkwardProblems } from '../../testing/problems.ts';
import { refusalOf } from '../../testing/refusals.ts';
import { readNetworkText, writeNetworkText } from '../networkText/networkText.ts';
import { readProblem } from '../readProblem.ts';
import { convert } from '../write/convert.ts';

const VARIABLES =
  '<array id="x" size="[4]"> 0..2 </array> <array id="m" size="[2][2]"> 0 1 </array> <var id="s" type="symbolic"> red sky-blue </var> <var id="t" as="s"/>';
const instance = (constraints, variables = VARIABLES) =>
  `<instance format="XCSP3" type="CSP">\n<variables>${variables}</variables>\n<constraints>${constraints}</constraints></instance>`;
const read = (...parts) => readProblem(instance(...parts)).problem;

/** Each constraint as "x y: 01 10". */
const spelt = ({ variables, constraints }) =>
  constraints.map(({ scope, relation }) => {
    const tuples =
      relation.tuples ??
      relation.matrix.rows.flatMap((bits, row) => members(bits).map((column) => [row, column]));
    const words = tuples.map((tuple) =>
      tuple.map((value, place) => variables[scope[place]].labels[value]).join(''),
    );
    return `${scope.map((variable) => variables[variable].name).join(' ')}: ${words.sort().join(' ')}`.trim();
  });
const scopes = (problem) => spelt(problem).map((text) => text.split(':')[0]);

test('arrays take per-cell domains and others, and leave undefined cells out', () => {
  const { variables } = read(
    '',
    `<array id="a" size="[2][2]"><domain for="a[0][] a[1][0]"> 3 +1..2 </domain></array>
     <array id="b" size="[2]"><domain for="b[1]"> -1 </domain><domain for="others"> 5 </domain></array><array id="c" size="[2]" as="b"/>`,
  );
  expect(variables.map(({ name, labels }) => `${name}=${labels}`).join(' ')).toBe(
    'a[0][0]=1,2,3 a[0][1]=1,2,3 a[1][0]=1,2,3 b[0]=5 b[1]=-1 c[0]=5 c[1]=-1',
  );
});

test.each([
  [
    '<extension><list> x[0..1] </list><supports> (0,*) (2, 1)(9,9) </supports></extension>',
    ['x[0] x[1]: 00 01 02 21'],
  ],
  [
    '<extension><list> m[][0] m[0][1] </list><conflicts> (0,*,*)(1,1,0) </conflicts></extension>',
    ['m[0][0] m[1][0] m[0][1]: 100 101 111'],
  ],
  ['<extension><list> x[0] </list><conflicts> 1..9 </conflicts></extension>', ['x[0]: 0']],
  [
    '<extension><list> m[0][] </list><supports/></extension><extension><list> m[0][] </list><conflicts/></extension>',
    ['m[0][0] m[0][1]:', 'm[0][0] m[0][1]: 00 01 10 11'],
  ],
  [
    '<extension><list> x[0] x[1] x[0] </list><supports> (0,1,0)(1,1,2)(*,2,2) </supports></extension>',
    ['x[0] x[1]: 01 22'],
  ],
  [
    '<intension><function> and(ne(s,t),eq(t,sky-blue)) </function></intension>',
    ['s t: redsky-blue'],
  ],
  ['<intension> gt(1,2) </intension>', [':']],
  [
    '<block><group><intension> eq(add(%...),%0) </intension><args> 2 m[1][] </args><args> mul(2, 0) m[0][0] 0x2 </args></group></block>',
    ['m[1][0] m[1][1]: 11', 'm[0][0]: 0'],
  ],
  [
    '<instantiation><list> x[1..3] </list><values> 2x2 0 </values></instantiation>',
    ['x[1]: 2', 'x[2]: 2', 'x[3]: 0'],
  ],
  [
    '<allDifferent><list> m[0][] </list><except> 0 </except></allDifferent>',
    ['m[0][0] m[0][1]: 00 01 10'],
  ],
  ['<allDifferent> x[0] add(x[1], 2) </allDifferent>', ['x[0] x[1]: 00 01 02 10 11 12 21 22']],
  [
    '<ordered><list> x[0..1] </list><lengths> 1 </lengths><operator> lt </operator></ordered>',
    ['x[0] x[1]: 02'],
  ],
  ['<allEqual> m[0][] m[1][1] </allEqual>', ['m[0][0] m[0][1]: 00 11', 'm[0][1] m[1][1]: 00 11']],
])('%s', (constraints, expected) => {
  expect(spelt(read(constraints))).toEqual(expected);
});

test.each([
  ['<slide><list collect="2"> x[] </list>', ['x[0] x[1]', 'x[1] x[2]', 'x[2] x[3]']],
  ['<slide circular="true"><list offset="2"> x[0..2] </list>', ['x[0] x[1]', 'x[2] x[0]']],
  ['<slide><list offset="2"> x[] </list><list> m[0][] </list>', ['x[0] m[0][0]', 'x[2] m[0][1]']],
])('%s', (opening, expected) => {
  expect(scopes(read(`${opening}<intension> lt(%0,%1) </intension></slide>`))).toEqual(expected);
});

test('a matrix of allDifferent gives marked pairs that share one relation', () => {
  const problem = read(
    '<allDifferent><matrix> m[][] </matrix></allDifferent><extension><list> m[0][] </list><supports> (0,1)(1,0) </supports></extension>',
  );
  expect(scopes(problem).slice(0, 4)).toEqual([
    'm[0][0] m[0][1]',
    'm[1][0] m[1][1]',
    'm[0][0] m[1][0]',
    'm[0][1] m[1][1]',
  ]);
  expect(problem.constraints.map(({ decomposed }) => decomposed)).toEqual([
    true,
    true,
    true,
    true,
    undefined,
  ]);
  expect(new Set(problem.constraints.map(({ relation }) => relation)).size).toBe(1);
});

test.each([
  ['eq(neg(a),sub(abs(b),mul(c,c,1)))', (a, b, c) => -a === Math.abs(b) - c * c],
  ['eq(div(a,b),mod(c,2))', (a, b, c) => b !== 0 && Math.trunc(a / b) === c % 2],
  ['le(sqr(a),add(pow(b,3),dist(b,c),1))', (a, b, c) => a * a <= b ** 3 + Math.abs(b - c) + 1],
  ['ge(min(a,b,c),max(c,-1))', (a, b, c) => Math.min(a, b, c) >= Math.max(c, -1)],
  ['or(eq(a,b,c),not(ne(a,b,c)),false)', (a, b, c) => new Set([a, b, c]).size < 3],
  ['xor(gt(a,0),lt(b,0),c)', (a, b, c) => ((a > 0) + (b < 0) + (c !== 0)) % 2 === 1],
  ['iff(gt(a,0),gt(b,0),gt(c,0))', (a, b, c) => a > 0 === b > 0 && b > 0 === c > 0],
  [
    'imp(in(a,set(-2,1)),notin(if(b,c,1),set(1,0)))',
    (a, b, c) => ![-2, 1].includes(a) || ![1, 0].includes(b ? c : 1),
  ],
])('the intension %s', (text, holds) => {
  const values = indices(5).map((index) => index - 2);
  const expected = product([values, values, values]).filter((tuple) => holds(...tuple));
  const problem = read(
    `<intension> ${text} </intension>`,
    '<var id="a"> -2..2 </var><var id="b" as="a"/><var id="c" as="a"/>',
  );
  expect(spelt(problem)).toEqual([
    `a b c: ${expected
      .map((tuple) => tuple.join(''))
      .sort()
      .join(' ')}`,
  ]);
});

test('what is not read, or is past a limit, is counted under skipped', () => {
  const { constraints, skipped } = read(
    `<group><sum><list> %... </list></sum><args> a </args><args> b </args></group>
     <intension reifiedBy="b"> lt(a,1) </intension><intension> eq(add(a,b),c) </intension><intension> lt(a,5) </intension>`,
    '<var id="a"> 0..999 </var><var id="b" as="a"/><var id="c" as="a"/>',
  );
  expect(constraints).toHaveLength(1);
  expect(skipped.map(({ source, count }) => `${count} ${source}`)).toEqual([
    '2 sum',
    '1 intension',
    '1 intension',
  ]);
  expect(skipped[2].reason).toContain('4,194,304');
});

test.each([
  [instance('<intension> lt(x[0],zed) </intension>'), 'Line 3: “zed”'],
  [instance('<intension> lt(x[0],x[4]) </intension>'), 'outside its array'],
  [instance('<intension> lt(x[0] </intension>'), 'ends too soon'],
  [instance(`<intension> ${'not('.repeat(300)}x[0]${')'.repeat(300)} </intension>`), 'nested'],
  [
    instance('<extension><list> x[0..1] </list><supports> (0,1,2) </supports></extension>'),
    'not a tuple of 2',
  ],
  [
    instance('<group><intension> lt(%0,%1) </intension><args> x[0] </args></group>'),
    '1 arguments for 2',
  ],
  [instance('<block>'.repeat(300)), 'nested'],
  [instance('', '<var id="a"> 0..infinity </var>'), '65,536'],
  [instance('', '<array id="a" size="[1000][1000]"> 0 </array>'), '100,000'],
  [instance('').slice(0, -12), 'Line 3'],
  ['<instance><presentation format="XCSP 2.1"/><domains/></instance>', 'XCSP 2'],
  ['<?xml version="1.0"?><CSPIF VERSION="0.01"><CSP/></CSPIF>', 'AIspace'],
])('bad instance %# is refused', (text, message) => {
  expect(() => readProblem(text)).toThrow(message);
});

test('our own XCSP3, JSON and text read back as the same network', () => {
  const inOrder = (problem) => [
    problem.variables.map((variable) => [variable.name, orderedLabels(variable)]),
    spelt(problem),
  ];
  const either = fc.oneof(
    awkwardProblems,
    networks({ variables: 4, sizes: [1, 4], constraints: 5, arities: [1, 2, 3] }).map(
      ({ problem }) => problem,
    ),
  );
  forAll(either, 400, (problem) => {
    for (const format of ['xcsp3', 'json'])
      expect(inOrder(readProblem(convert({ problem }, format)).problem)).toEqual(inOrder(problem));
    expect(inOrder(readNetworkText(writeNetworkText(problem)))).toEqual(inOrder(problem));
  });
  forAll(awkwardProblems, 100, (problem) => {
    expect(asShown(readProblem(convert({ problem }, 'xcsp3')).problem)).toEqual(asShown(problem));
  });
});

const SAMPLE = instance(
  '<slide><list collect="2"> x[] </list><extension><list> %0 %1 </list><supports> (0,*)(1,2) </supports></extension></slide><allDifferent> m[][] </allDifferent>',
);

test('seeded mutations of an instance end in a result or a clear refusal', () => {
  const random = seededRandom(3);
  const tokens = SAMPLE.match(/\w+|[^]/g);
  let refused = 0;
  for (let round = 0; round < 6000; round++) {
    const text = tokens
      .toSpliced(
        between(0, tokens.length, random),
        between(0, 2, random),
        tokens[between(0, tokens.length - 1, random)],
      )
      .join('');
    if (refusalOf(text, readProblem)) refused++;
  }
  expect(refused).toBeGreaterThan(100);
  expect(refused).toBeLessThan(5900);
});

test.each(['Зами', '€', '#'])('the undeclared %s is refused, not taken for a value', (word) => {
  for (const constraint of [
    `<intension> ne(x[0],${word}) </intension>`,
    `<allDifferent> x[0] ${word} </allDifferent>`,
  ])
    expect(() => read(constraint)).toThrow('is not a declared variable or value');
});

test('declared values may be in any script', () => {
  const variables = '<var id="c" type="symbolic"> синий 红 </var>';
  expect(
    read('<intension> ne(c,红) </intension>', variables).constraints[0].relation.tuples,
  ).toEqual([[0]]);
});
