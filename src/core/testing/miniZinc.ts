import { between, seededRandom } from '../basics/random/random.ts';

/** A small MiniZinc model that mixes the operators, with results that are undefined here and there. */
export function randomMiniZinc(seed) {
  const random = seededRandom(seed);
  const pick = (...items) => items[between(0, items.length - 1, random)];
  const small = () => between(-2, 3, random);
  let locals = [];
  const within = (write) => {
    const name = `i${locals.length}`;
    locals = [...locals, name];
    const text = write(name);
    locals = locals.slice(0, -1);
    return text;
  };
  const over = (name, depth, body) =>
    within(
      (i) =>
        `${name}(${i} in ${pick('0..1', '1..2', '{-1, 2}')}${pick('', ` where ${condition(depth)}`)})(${body(depth)})`,
    );

  function number(depth) {
    if (!depth) return pick('x', 'y', 'a[0]', 'a[1]', String(small()), ...locals, ...locals);
    const part = () => number(between(0, depth - 1, random));
    return pick(
      () => `${part()} ${pick('+', '-', '*')} ${part()}`,
      () => `(${part()} ${pick('+', '-')} ${part()})`,
      () => `${part()} ${pick('div', 'mod')} ${pick('x', 'y', '2', '-2', '(x - y)')}`,
      () => `-(${part()})`,
      () => `abs(${part()})`,
      () => `${pick('min', 'max')}(${part()}, ${part()})`,
      () => `${pick('a', 'p')}[${part()}]`,
      () => `m[${part()}, ${pick('x', '2', 'y')}]`,
      () => `sum(m[${pick('1, ..', '.., 2')}])`,
      () => `weight[${pick('e', 'green')}]`,
      () => `twice(${part()})`,
      () => `bool2int(${condition(depth - 1)})`,
      () => `if ${condition(depth - 1)} then ${part()} else ${part()} endif`,
      () => over('sum', depth - 1, number),
    )();
  }

  function condition(depth) {
    const value = () => number(between(0, depth, random));
    const comparison = () => `${value()} ${pick('=', '!=', '<', '<=', '>', '>=')} ${value()}`;
    if (!depth)
      return pick(
        comparison,
        comparison,
        () => 'b',
        () => `e ${pick('=', '!=', '<')} ${pick('green', 'blue')}`,
      )();
    const [part, item] = [() => condition(depth - 1), () => number(depth - 1)];
    const link = () => pick('/\\', '\\/', '->', '<-', '<->', 'xor');
    return pick(
      comparison,
      comparison,
      () => `${part()} ${link()} ${part()}`,
      () => `${part()} ${link()} ${part()} ${link()} ${part()}`,
      () => `not (${part()})`,
      () => `${item()} in ${pick('0..2', '{-1, 1, 3}', '1..3 diff {2}')}`,
      () => over(pick('forall', 'exists'), depth - 1, condition),
      () => `if ${part()} then ${part()} else ${part()} endif`,
      () => `alldifferent([${item()}, ${item()}, y])`,
      () => `near(${item()}, ${item()})`,
      () => `(let { var int: t = ${item()} } in t > 0 \\/ b)`,
    )();
  }

  return `include "alldifferent.mzn";
enum Colour = {red, green, blue};
array[Colour] of int: weight = [2, 0, 1];
array[-1..1] of int: p = array1d(-1..1, [${small()}, ${small()}, ${small()}]);
array[1..2, 1..2] of int: m = [| ${small()}, ${small()} | ${small()}, ${small()} |];
var -2..2: x; var {-1, 0, 2}: y; var bool: b; var Colour: e;
array[0..1] of var 0..1: a;
predicate near(var int: u, var int: v) = abs(u - v) <= 1;
function var int: twice(var int: u) = 2 * u;
constraint ${condition(3)};
constraint ${condition(1)} \\/ ${condition(1)};
solve satisfy;
`;
}

/** A set whose members depend on how operators without brackets are grouped. */
export function randomGrouping(seed) {
  const random = seededRandom(seed);
  const pick = (...items) => items[between(0, items.length - 1, random)];
  const chain = (operand, ...operators) =>
    `${operand()} ${pick(...operators)} ${operand()} ${pick(...operators)} ${operand()}`;
  const digit = () => `${pick('', '', '-', '- -')}${between(1, 3, random)}`;
  const number = () => chain(digit, '+', '-', '*', 'div', 'mod', '^', '^');
  const set = () => pick('1..3', '{2, 4}', '2..2 + 2', '-1 ^ 2..1', '{2 ^ 2 `min` 1}');
  const truth = () => pick('true', 'false', 'not true', '1 < 2', '2 in 1..1', 'not false = false');
  return pick(
    () => `{${number()}}`,
    () => `{${number()}}`,
    () => `(${chain(set, 'union', 'diff', 'symdiff', 'intersect')}) union {9}`,
    () => `{bool2int(${chain(truth, '/\\', '\\/', '->', '<-', '<->', 'xor')})}`,
  )();
}
