import { expect, test } from 'vitest';
import { between, seededRandom } from '../../basics/random/random.ts';
import { trueFormula } from '../networkText/redeclare.ts';
import { readProblem } from '../readProblem.ts';

const read = (expression, names = ['x', 'y']) =>
  readProblem(
    `<instance format="XCSP3" type="CSP"><variables>${names.map((name) => `<var id="${name}">-2..3</var>`).join('')}</variables><constraints><intension>${expression}</intension></constraints></instance>`,
  ).problem;

function draw(random, type, depth) {
  const pick = (list) => list[between(0, list.length - 1, random)];
  if (type === 'n' && depth <= 0) return pick(['x', 'y', 'x', 'y', '-2', '0', '1', '3']);
  const forms = {
    n: [
      'add nn',
      'add nnn',
      'sub nn',
      'mul nn',
      'div nn',
      'mod nn',
      'neg n',
      'abs n',
      'dist nn',
      'sqr n',
      'min nn',
      'max nnn',
      'if bnn',
      'add bb',
    ],
    b: [
      'eq nn',
      'ne nn',
      'lt nn',
      'ge nn',
      'eq nnn',
      'ne nnn',
      'in n',
      'notin n',
      ...(depth > 0
        ? ['and bb', 'or bbb', 'xor bb', 'xor bbb', 'imp bb', 'iff bb', 'not b', 'eq bb']
        : []),
    ],
  };
  const [operator, operands] = pick(forms[type]).split(' ');
  const parts = [...operands].map((kind) => draw(random, kind, depth - between(1, 2, random)));
  return `${operator}(${[...parts, ...(/^(not)?in$/.test(operator) ? ['set(-1,2)'] : [])]})`;
}

test('an expression keeps its formula', () => {
  expect(read('le(add(x,2),mul(y,sub(x,1)))').constraints[0].formula).toBe('x + 2 <= y * (x - 1)');
});

test('the formula that is kept gives the relation that was read', () => {
  const random = seededRandom(13);

  for (let round = 0; round < 400; round++) {
    const expression = `or(${draw(random, 'b', 3)},gt(add(x,y),5))`;
    const {
      variables,
      constraints: [constraint],
    } = read(expression);
    if (expression.length > 300) continue;
    expect(trueFormula(constraint, variables), expression).toBe(constraint.formula ?? '');
  }
});
