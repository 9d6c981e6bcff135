import { expect, test } from 'vitest';
import { solve } from '../../index.ts';
import { analyze } from '../../library/report.ts';
import { forAll } from '../../testing/matrices.ts';
import { networks } from '../../testing/networks.ts';
import { summariseNetwork } from '../../theory/verdict/networkVerdict.ts';
import { describeNetwork } from '../../theory/verdict/networkWords.ts';
import { phraseText } from '../../basics/wording/phrase.ts';
import { convert } from '../write/convert.ts';
import { readXcsp3 } from './readXcsp3.ts';

const SQUARE = '<array id="x" size="[2][2]"> 0..2 </array>';
const read = (constraints, variables = SQUARE, more = '', type = 'CSP') =>
  readXcsp3(
    `<instance format="XCSP3" type="${type}"><variables>${variables}</variables><constraints>${constraints}</constraints>${more}</instance>`,
  );
const solutions = (problem) => solve(problem, { all: true }).solutions;
const skips = ({ skipped = [] }) => skipped.map(({ count, source }) => `${count} ${source}`);
const words = (problem) =>
  describeNetwork(summariseNetwork({ problem }), problem).map(phraseText).join(' ');

test.each([
  ['<array id="a" size="[1]"> 1 2 </array><var id="b" as="a"/>', 'a[0]=1,2 b=1,2'],
  ['<array id="a" size="[1]" as="b"/><var id="b"> 1 2 </var>', 'a[0]=1,2 b=1,2'],
  ['<array id="a" size="[1]"> 3 </array><array id="b" as="a"/>', 'a[0]=3 b[0]=3'],
  [
    '<var id="a" type="symbolic"> p q </var><array id="b" size="[2]"><domain for="b[0]" as="a"/><domain for="others" as="c"/></array><array id="c" size="[1]"> 7 </array>',
    'a=p,q b[0]=p,q b[1]=7 c[0]=7',
  ],
  [
    '<array id="a" size="[2]"><domain id="d" for="a[0]"> 4 </domain><domain for="a[1]"> 5 </domain></array><var id="b" as="d"/><array id="c" size="[1]" as="d"/><var id="e" as="a[1]"/>',
    'a[0]=4 a[1]=5 b=4 c[0]=4 e=5',
  ],
  [
    '<var id="r" type="real"> [0,1] </var><var id="s" as="r"/><var id="a"> 1..2 2..3 </var>',
    'a=1,2,3',
  ],
])('“as” in %s', (variables, expected) => {
  const spelt = read('', variables).variables.map(({ name, labels }) => `${name}=${labels}`);
  expect(spelt.join(' ')).toBe(expected);
});

test.each([
  ['<var id="a" as="b"/><var id="b" as="a"/>', 'circle'],
  ['<var id="a" as="b"/>', 'not declared'],
  ['<var id="a"> 1 </var><var id="b" as="a"> 2 </var>', 'both'],
  [
    '<array id="a" size="[1]"><domain for="a[0]"> 1 </domain></array><var id="b" as="a"/>',
    'one plain domain',
  ],
  [
    '<array id="a" size="[2]"><domain for="a[]"> 1 </domain><domain for="a[0]"> 2 </domain></array>',
    'two domains',
  ],
  ['<array id="a" size="[2]"><domain for="b[0]"> 1 </domain></array>', 'no part'],
  ['<var id="a"> 0 5..1 </var>', 'backwards'],
])('%s is refused', (variables, message) => {
  expect(() => read('', variables)).toThrow(message);
});

test.each([
  ['<allDifferent><matrix> (x[0][])(x[1][]) </matrix></allDifferent>', 18],
  ['<allDifferent><matrix> (x[0][0..1]) (x[1][0], x[1][1]) </matrix></allDifferent>', 18],
  ['<allDifferent><matrix> (add(x[0][0],0),x[0][1])(x[1][]) </matrix></allDifferent>', 18],
  [
    '<group><allDifferent><matrix> (%0,%1)(%...) </matrix></allDifferent><args> x[][] </args></group>',
    18,
  ],
  ['<group><allDifferent> %0 add(%...) </allDifferent><args> x[0][0] x[1][] </args></group>', 63],
  ['<allDifferent> x[0][0],x[0][1] </allDifferent>', 54],
  ['<allDifferent><list> x[0][] </list><except> 0..1 </except></allDifferent>', 72],
  ['<instantiation><list> x[][] </list><values> *x2 1..2 </values></instantiation>', 9],
  ['<extension><list> x[][] </list><supports> (0x3,*)(1x4) </supports></extension>', 4],
  ['<intension> in(add(x[0][0],1x2),3..9) </intension>', 54],
  ['<intension> notin(x[0][0],set(-5..0,2)) </intension>', 27],
])('%s has %i solutions', (constraints, expected) => {
  const problem = read(constraints);
  expect([solutions(problem), skips(problem)]).toEqual([expected, []]);
});

test('a symbolic value may spell a truth value or a number', () => {
  const variables = '<var id="s" type="symbolic"> true 01 other </var>';
  expect(solutions(read('<intension> in(s,set(true,01)) </intension>', variables))).toBe(2);
});

test.each([
  ['<allDifferent restriction="symmetric"> x[][] </allDifferent>', 'allDifferent'],
  ['<allDifferent><set> x[0][] </set><set> x[1][] </set></allDifferent>', 'allDifferent'],
  ['<allEqual><matrix> x[][] </matrix></allEqual>', 'allEqual'],
  ['<block reifiedBy="x[0][0]"><intension> lt(x[0][]) </intension></block>', 'block'],
  ['<intension><function> lt(x[0][]) </function><cost> (le,1) </cost></intension>', 'intension'],
  ['<extension><list> x[0][] </list><supports> (0,c0+1) </supports></extension>', 'extension'],
  ['<extension><list> x[0][0] 1 </list><supports> (0,1) </supports></extension>', 'extension'],
  ['<intension> in(x[0][0],set(set(0,2))) </intension>', 'intension'],
])('%s is skipped, not misread', (constraints, source) => {
  const problem = read(constraints);
  expect([problem.constraints, skips(problem)]).toEqual([[], [`1 ${source}`]]);
});

test.each([
  ['<allDifferent> x </allDifferent>', 'not a declared'],
  ['<allDifferent><matrix> (x[0][])(x[1][0]) </matrix></allDifferent>', 'one length'],
  ['<extension><list> x[0][] </list><supports> (0,1.0) </supports></extension>', 'not an integer'],
  ['<extension><list> x[0][0] </list><supports> 0,1 </supports></extension>', 'not an integer'],
  [
    '<extension><list> x[0][0] </list><supports> 0 </supports><conflicts> 0 </conflicts></extension>',
    'needs',
  ],
  [
    '<group><intension> lt(%0,1) </intension><intension> gt(%0,1) </intension></group>',
    'more than one',
  ],
  ['lt(x[0][0],1)', 'out of place'],
])('%s is refused, not misread', (constraints, message) => {
  expect(() => read(constraints)).toThrow(message);
});

const LESS = '<intension> lt(x[0][]) </intension>';

test('annotations are passed over, but an objective and another kind of problem are said', () => {
  expect(
    skips(read(LESS, SQUARE, '<annotations><decision> x[][] </decision></annotations>')),
  ).toEqual([]);
  expect(
    skips(read(LESS, SQUARE, '<objectives><minimize> x[0][0] </minimize></objectives>', 'COP')),
  ).toEqual(['1 minimize']);
  expect(skips(read(LESS, SQUARE, '', 'MaxCSP'))).toEqual(['1 instance']);
});

test('a variable past the limit is skipped with its constraints, unless nothing else is left', () => {
  const variables = `${SQUARE}<array id="c" size="[3]"><domain for="c[0]"> 0 1 </domain><domain for="others"> 0..9223372036854775807 </domain></array>`;
  const onWide = '<allDifferent> c[] </allDifferent><intension> lt(c[0],c[1]) </intension>';
  const problem = read(LESS + onWide, variables);
  expect([problem.variables.length, problem.constraints.length]).toEqual([5, 1]);
  expect(skips(problem)).toEqual(['2 var', '1 allDifferent', '1 intension']);
  expect(() => read(onWide, variables)).toThrow('65,536');
});

test('without a constraint no order is claimed, and with one it holds after AC', () => {
  const none = read('<sum><list> x[][] </list><condition> (eq,1) </condition></sum>');
  expect(words(none)).toBe('No constraint was read, so there is no verdict. 1 skipped.');
  expect(summariseNetwork({ problem: none }).kind).toBe('undecided');
  expect(analyze(none).network.sharedOrder).toBeNull();
  expect(words(read(LESS))).toContain('order works on the 10 of 12 values that AC leaves');
});

const exported = (problem) => convert({ problem }, 'xcsp3');

function expectLoadable(problem) {
  const text = exported(problem);
  expect(text).not.toMatch(/<(supports|conflicts)>\s*<|<intension|<list>\s*</);
  for (const [, id] of text.matchAll(/<var id="(\w+)"/g))
    expect(text).toMatch(new RegExp(`<list>[^<]* ${id} `));
  expect(solutions(readXcsp3(text))).toBe(solutions(problem));
}

test('an export has no empty table, constant or unused variable, and keeps its solutions', () => {
  for (const condition of [
    'lt(1,2)',
    'gt(1,2)',
    'gt(x[0][0],5)',
    'gt(add(x[0][]),5)',
    'gt(add(x[][]),9)',
  ])
    expectLoadable(read(`<intension> ${condition} </intension>`));
  expectLoadable(
    read('<intension> lt(add(y[]),0) </intension>', '<array id="y" size="[3]"> 0..99 </array>'),
  );
  forAll(
    networks({ variables: 4, sizes: [1, 3], constraints: 3, arities: [1, 2, 3] }),
    100,
    ({ problem }) => expectLoadable(problem),
  );
});
