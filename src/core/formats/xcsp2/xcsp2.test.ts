import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze } from '../../library/report.ts';
import {
  countByRules,
  countInText,
  fourDomains,
  listedRules,
  scopes,
} from '../../testing/models.ts';
import { refusalOf } from '../../testing/refusals.ts';
import { readProblem } from '../readProblem.ts';

/** The domains are on line 2, the definitions on line 4 and the constraints on line 5. */
const file = ({
  domains = ['1..3', '1..3'],
  relations = '',
  predicates = '',
  constraints = '',
  rest = '',
}) =>
  `<instance><presentation format="XCSP 2.1"/>
  <domains>${domains.map((text, at) => `<domain name="D${at}">${text}</domain>`).join('')}</domains>
  <variables>${domains.map((_, at) => `<variable name="V${at}" domain="D${at}"/>`).join('')}</variables>
  <relations>${relations}</relations><predicates>${predicates}</predicates>
  <constraints>${constraints}</constraints>${rest}</instance>`;
const relation = (name, semantics, text) =>
  `<relation name="${name}" semantics="${semantics}">${text}</relation>`;
const predicate = (name, text, parameters = 'int V1 int V0 int k') =>
  `<predicate name="${name}"><parameters>${parameters}</parameters><expression><functional>${text}</functional></expression></predicate>`;
const constraint = (reference, parameters = '', scope = 'V0 V1') =>
  `<constraint name="C" scope="${scope}" reference="${reference}"><parameters>${parameters}</parameters></constraint>`;
const named = (scope) => scope.map((at) => `V${at}`).join(' ');

// The parameters have the names of variables, and in another order, to catch a wrong substitution.
const PREDICATES = [
  ['and(ne(V1,V0), ne(abs(sub(V1,V0)),k))', (a, b, k) => a !== b && Math.abs(a - b) !== k],
  ['le(add(V1,k),\nV0)', (a, b, k) => a + k <= b],
  ['iff(lt(V1,k),ge(mod(V0,2),0))', (a, b, k) => a < k === b % 2 >= 0],
  ['gt(if(eq(V1,k),neg(V0),div(V0,2)),-1)', (a, b, k) => (a === k ? -b : Math.trunc(b / 2)) > -1],
];

const rules = fc.oneof(
  fc.tuple(listedRules(1, 3), fc.boolean()).map(([rule, isSupports]) => ({
    ...rule,
    semantics: isSupports ? 'supports' : 'conflicts',
    listed: (isSupports ? rule.tuples : rule.others).map((tuple) => tuple.join(' ')).join('|'),
  })),
  fc.tuple(scopes(2), fc.nat(3), fc.integer({ min: -2, max: 2 })).map(([scope, at, k]) => ({
    scope,
    holds: (a, b) => PREDICATES[at][1](a, b, k),
    written: constraint(`P${at}`, `${named(scope)} ${k}`, named(scope.toSorted())),
  })),
  fc
    .tuple(fc.shuffledSubarray([0, 1, 2, 3], { minLength: 2 }), fc.boolean())
    .map(([scope, hasList]) => ({
      scope,
      holds: (...values) =>
        new Set(values).size === values.length && !(hasList && values.includes(1)),
      written: constraint(
        'global:allDifferent',
        hasList ? `[${named(scope)} 1 ]` : '',
        named(scope),
      ),
    })),
);

test('any instance has the solutions that brute force finds', () => {
  fc.assert(
    fc.property(fourDomains, fc.array(rules, { maxLength: 4 }), (domains, drawn) => {
      const text = file({
        domains: domains.map((values) => values.join(' ')),
        relations: drawn
          .map(({ semantics, listed }, at) =>
            semantics ? relation(`R${at}`, semantics, listed) : '',
          )
          .join(''),
        predicates: PREDICATES.map(([expression], at) => predicate(`P${at}`, expression)).join(''),
        constraints: drawn
          .map(({ written, scope }, at) => written ?? constraint(`R${at}`, '', named(scope)))
          .join(''),
      });
      expect(countInText(text)).toBe(countByRules(domains, drawn));
    }),
    { seed: 12, numRuns: 100 },
  );
});

test('the scope decides which variable has the rows, and ranges may overlap', () => {
  const text = file({
    domains: ['7 1..3 2..4', '-1..0'],
    predicates: predicate('P', 'lt(V1,V0)'),
    constraints: constraint('P', 'V1 V0 0'),
  });
  expect(analyze(readProblem(text).problem)).toMatchObject({
    variables: [{ values: ['1', '2', '3', '4', '7'] }, { values: ['-1', '0'] }],
    constraints: [{ name: 'C', source: 'intension', scope: ['V0', 'V1'], allowed: 10 }],
  });
});

test('the tagged notation reads as the abridged one', () => {
  const tagged = file({
    domains: ['<interval min="1" max="2"/><i>3</i>', '1..3'],
    relations: relation(
      'R',
      'conflicts',
      '<tuple><i>1</i><i>2</i></tuple><tuple><i>3</i><i>1</i></tuple>',
    ),
    predicates: predicate(
      'P',
      'lt(a,b)',
      '<parameter name="a" type="int"/><parameter name="b" type="int"/>',
    ),
    constraints:
      constraint('R') +
      constraint('P', '<i>1</i><var name="V1"/>') +
      constraint('global:alldifferent', '<list><var name="V0"/><i>2</i></list>'),
  });
  const abridged = file({
    relations: relation('R', 'conflicts', '1 2|3 1'),
    predicates: predicate('P', 'lt(a,b)', 'int a int b'),
    constraints:
      constraint('R') + constraint('P', '1 V1') + constraint('global:allDifferent', '[V0 2]'),
  });
  expect(readProblem(tagged)).toEqual(readProblem(abridged));
  expect(countInText(tagged)).toBe(3);
});

test.each([
  [{ constraints: constraint('global:weightedSum', '[{1 V0}] <eq/> 2') }, ['weightedSum']],
  [{ relations: relation('R', 'soft', '5: 1 1'), constraints: constraint('R') }, ['extension']],
  [
    { predicates: predicate('P', 'near(V0,V1)'), constraints: constraint('P', 'V0 V1 1') },
    ['intension'],
  ],
  [
    {
      predicates: '<predicate name="P"><expression><postfix/></expression></predicate>',
      constraints: constraint('P'),
    },
    ['intension'],
  ],
  [
    {
      rest: '<functions><function name="F"/></functions><minimize/>',
      constraints: constraint('F'),
    },
    ['function', 'minimize'],
  ],
  [
    { domains: ['1', '0..1000000000'], constraints: constraint('global:allDifferent') },
    ['variable', 'allDifferent'],
  ],
  ...['if(ne(V0,V1),0,5)', 'if(ne(V0,V1),0,infinity)'].map((cost) => [
    { predicates: predicate('P', cost), constraints: constraint('P', 'V0 V1 1') },
    ['intension'],
  ]),
])('what is not read is skipped by name: %j', (parts, sources) => {
  const { constraints, skipped } = readProblem(file(parts)).problem;
  expect(constraints).toEqual([]);
  expect(skipped.map(({ source }) => source)).toEqual(sources);
});

test.each([
  [{ domains: ['red green'] }, 2, 'neither an integer nor a range'],
  [{ domains: ['3..1'] }, 2, 'neither an integer nor a range'],
  [{ domains: ['0..65536'] }, 1, '65,536'],
  [{ constraints: constraint('R') }, 5, 'not a declared relation'],
  [{ constraints: constraint('global:allDifferent', '', 'V0 W') }, 5, 'not a declared variable'],
  [
    { relations: relation('R', 'supports', '1 2|2 3 1'), constraints: constraint('R') },
    4,
    'not a tuple of 2',
  ],
  [
    { relations: relation('R', 'conflicts', '1 b'), constraints: constraint('R') },
    4,
    'not a tuple of 2',
  ],
  [{ relations: relation('R', 'allowed', '1 2'), constraints: constraint('R') }, 4, 'semantics'],
  [
    { relations: relation('P', 'supports', ''), predicates: predicate('P', 'true') },
    4,
    'declared twice',
  ],
  [
    { predicates: predicate('P', 'ne(V0,V1)'), constraints: constraint('P', 'V0 V1') },
    5,
    'takes 3 parameters',
  ],
  [
    { predicates: predicate('P', 'ne(V0,Z)'), constraints: constraint('P', 'V0 V1 1') },
    4,
    'not a parameter',
  ],
  [
    { predicates: predicate('P', 'ne(V0,V1'), constraints: constraint('P', 'V0 V1 1') },
    4,
    'ends too soon',
  ],
  [{ rest: '<quantification/>' }, 1, 'quantifiers'],
])('%j is refused on line %i', (parts, line, words) => {
  expect(refusalOf(file(parts), readProblem)).toMatchObject({
    place: { line },
    message: expect.stringContaining(words),
  });
});

test('a stated count that is wrong is warned of', () => {
  const relations = '<relation name="R" nbTuples="3" semantics="supports">1 2|2 3</relation>';
  expect(readProblem(file({ relations, constraints: constraint('R') })).warnings).toEqual([
    'Line 4: nbTuples is “3”, but the file lists 2. What it lists was read.',
  ]);
});
