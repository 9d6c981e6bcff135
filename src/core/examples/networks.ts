import { fullSet, setOf } from '../basics/bits/bitSet.ts';
import type { Problem } from '../problem/problem.ts';
import type { Selection } from '../problem/selection.ts';
import { seededRandom, shuffled } from '../basics/random/random.ts';
import { range } from '../basics/numbers.ts';
import { pairsOfPlaces } from '../basics/tuples/table.ts';
import type { OptionTexts } from '../views/optionRules.ts';
import type { ViewName } from '../views/viewNames.ts';
import { SCHEDULING_TEXT } from './scheduling.ts';

export interface NetworkExample {
  readonly title: string;
  readonly point: string;
  /** In the network's text form. */
  readonly text: string;
  /** Where its point shows. */
  readonly view?: ViewName;
  readonly options?: OptionTexts;
  /** These variables open with one value selected, named by its label. */
  readonly given?: Readonly<Record<string, string>>;
}

/** The selection with which an example opens. */
export const givenSelection = ({ variables }: Problem, given: NetworkExample['given']): Selection =>
  variables.map(({ name, labels }) =>
    given?.[name] ? setOf(labels.length, [labels.indexOf(given[name])]) : fullSet(labels.length),
  );

const lines = (...statements: string[]): string => statements.join('\n');

const EXAMPLE_3_VARIABLES = [
  'var x1: a1, b1, c1',
  'var x2: a2, b2, c2, d2, e2',
  'var x3: a3, b3, c3',
];

function queens(size: number): string {
  const attacks = pairsOfPlaces(size).map(
    ([one, other]) =>
      `q${one + 1} != q${other + 1} and |q${one + 1} - q${other + 1}| != ${other - one}`,
  );
  return lines(
    `var ${range(size)
      .map((row) => `q${row + 1}`)
      .join(', ')}: 1..${size}`,
    ...attacks,
  );
}

/** Person A's variable takes the value b when A shares with B. Preferences are drawn from the seed. */
export function roommates(size: number, seed: number): string {
  const random = seededRandom(seed);
  const people = range(size).map((person) => String.fromCharCode(97 + person));
  const others = (person: string): string[] => people.filter((other) => other !== person);
  const preferences = new Map(people.map((person) => [person, shuffled(others(person), random)]));
  const preferredTo = (person: string, other: string): string[] => {
    const liked = preferences.get(person) ?? [];
    return liked.slice(0, liked.indexOf(other));
  };
  const rules = people.flatMap((person) =>
    others(person).flatMap((other) => {
      const [mine, theirs] = [person.toUpperCase(), other.toUpperCase()];
      const isContent = `${mine} in {${[...preferredTo(person, other), other].join(', ')}}`;
      return [
        `${mine} = ${other} -> ${theirs} = ${person}`,
        `${isContent} or ${theirs} in {${preferredTo(other, person).join(', ')}}`,
      ];
    }),
  );
  return lines(
    ...people.map((person) => `var ${person.toUpperCase()}: ${others(person).join(', ')}`),
    ...rules,
  );
}

const HOUSEHOLDS = [
  'english, spanish, ukrainian, norwegian, japanese',
  'red, green, ivory, yellow, blue',
  'dog, snails, fox, horse, zebra',
  'coffee, tea, milk, juice, water',
  'painter, sculptor, diplomat, violinist, doctor',
];

const ZEBRA = lines(
  ...HOUSEHOLDS.map((names) => `var ${names}: 1..5`),
  ...HOUSEHOLDS.map((names) => `allDifferent(${names})`),
  ...'english = red; spanish = dog; coffee = green; ukrainian = tea; green = ivory + 1'.split('; '),
  ...'sculptor = snails; diplomat = yellow; milk = 3; norwegian = 1; violinist = juice'.split('; '),
  ...'japanese = painter; |doctor - fox| = 1; |diplomat - horse| = 1; |norwegian - blue| = 1'.split(
    '; ',
  ),
);

/** Its shared order suits each constraint alone too, so that the first press turns every mark green. */
const SCHEDULE = lines(
  'var coat: gloss, lacquer, oil, stain, varnish, wax',
  'var cut, sand, paint, pack: 1..8',
  'packLate: matrix(coat, pack) 00000011/00001111/00000001/00000111/00000111/11111111',
  'cutEarly: matrix(coat, cut) 10000000/11110000/10000000/11100000/11000000/11111111',
  'thenSand: cut < sand',
  'thenPaint: sand < paint',
  'thenPack: paint < pack',
);

const ONE_BENCH = lines(
  'var cut, drill, sand, paint, pack: 1..7',
  'cutFirst: cut + 1 <= drill',
  'thenSand: cut + 2 <= sand',
  'thenPaint: sand + 1 <= paint',
  'dry: paint + 2 <= pack',
  'sameShift: (drill + pack) mod 2 = 0',
  'oneBench: |drill - sand| >= 2',
);

/** The examples that the lessons use too. */
export const NETWORK_TEXTS = {
  fourQueens: queens(4),
  sixQueens: queens(6),
  exampleThree: lines(
    ...EXAMPLE_3_VARIABLES.with(1, 'var x2: c2, e2, a2, d2, b2'),
    'R12: matrix(x1, x2) 11010/10101/10101',
    'R32: matrix(x3, x2) 10101/11011/01010',
  ),
  clash: lines(
    'var x: a, b, c',
    'var u, v, w: 0, 1',
    'x = a -> u = 1',
    'x = b -> v = 1',
    'x = c -> w = 1',
  ),
  exampleOne: lines(
    'var x1, x2, x3: 0..2',
    'table(x1, x2, x3) (0, 0, 0) (0, 1, 0) (1, 0, 1) (2, 2, 2)',
  ),
  outsideTheClass: lines('var x1, x2, x3: 1..3', 'not (x1 = 3 and x2 = 3 and x3 >= 2)'),
  goodProjections: lines(
    ...EXAMPLE_3_VARIABLES,
    'joined: (x1 = a1 -> x2 in {c2, d2, e2}) and (x1 != a1 -> x2 in {a2, b2, c2}) and (x3 = a3 -> x2 in {a2, b2, c2}) and (x3 = b3 -> x2 != a2) and (x3 = c3 -> x2 in {d2, e2}) and not (x1 = b1 and x2 = b2 and x3 = b3)',
  ),
};

export const NETWORK_EXAMPLES: readonly NetworkExample[] = [
  {
    title: 'A small schedule',
    point:
      'A slow coat needs an early start and a late finish. Sorted by drying time, the coats suit BC.',
    text: SCHEDULE,
  },
  {
    title: 'A schedule with one bench',
    point: 'No order suits the bench alone, but one does on the few values that AC leaves.',
    text: ONE_BENCH,
  },
  {
    title: 'Example 3 of the paper',
    view: 'shared-order',
    point: 'Two constraints ask different things of x₂, and one order grants both.',
    text: NETWORK_TEXTS.exampleThree,
  },
  {
    title: 'A three-way clash',
    view: 'shared-order',
    point: 'Each constraint wants another value of x at an end, and an order has only two ends.',
    text: NETWORK_TEXTS.clash,
  },
  {
    title: 'Stable roommates',
    options: { methods: 'ac,bc,own-order' },
    view: 'search',
    point:
      'Every constraint has a working order of its own. Solve it to see the nodes and checks that saves.',
    text: roommates(16, 27),
  },
  {
    title: 'All-different, from the introduction',
    point: 'BC cannot see that b and c are taken until they stand at an end of x₃.',
    text: lines(
      'var x1, x2: b, c',
      'var x3: a, b, c, d',
      'different: x1 != x2 and x1 != x3 and x2 != x3',
    ),
  },
  {
    title: 'Example 1 of the paper',
    point: 'Four tuples, of which three have a median that is missing.',
    text: NETWORK_TEXTS.exampleOne,
  },
  {
    title: 'Equivalent without the shape',
    point:
      'From Section 7: a table that lacks the shape that Theorem 2 asks for, and on which BC still prunes like AC.',
    text: NETWORK_TEXTS.outsideTheClass,
  },
  {
    title: 'Good projections, bad relation',
    point:
      'From Section 7: the join of Example 3 without b₁b₂b₃. Each projection is a staircase; it is not.',
    text: NETWORK_TEXTS.goodProjections,
  },
  {
    title: 'Map colouring',
    view: 'propagation',
    options: { level: 'ac' },
    given: { WA: 'red', Q: 'green' },
    point:
      'Mainland Australia in three colours. WA is given red and Q green. Can the rest be coloured?',
    text: lines(
      'var WA, NT, SA, Q, NSW, V: red, green, blue',
      ...['WA NT', 'WA SA', 'NT SA', 'NT Q', 'SA Q', 'SA NSW', 'SA V', 'Q NSW', 'NSW V'].map(
        (border) => `${border.replace(' ', '_')}: ${border.replace(' ', ' != ')}`,
      ),
    ),
  },
  {
    title: 'Eight queens',
    options: { methods: 'ac,bc' },
    view: 'search',
    point: '92 solutions. BC prunes less than AC on every constraint, so its tree is larger.',
    text: queens(8),
  },
  {
    title: 'Four queens',
    view: 'search',
    options: { methods: 'fc,ac', variables: 'given', branching: 'values' },
    point: 'The textbook search. Step through its tree, and watch the domains on the board.',
    text: NETWORK_TEXTS.fourQueens,
  },
  {
    title: 'A railway timetable',
    view: 'search',
    options: { methods: 'ac,own-order' },
    point:
      'Thirty departures, each at one of 961 minutes. On such wide domains BC is many times as fast.',
    text: SCHEDULING_TEXT,
  },
  {
    title: 'Who owns the zebra?',
    view: 'solutions',
    point: 'Five houses in a row. Each variable is the number of the house where that thing is.',
    text: ZEBRA,
  },
];
