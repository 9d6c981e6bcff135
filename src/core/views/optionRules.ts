// Each option of a view as text. Lessons, links, reloads and the command all spell it this way.
import { members, setOf } from '../basics/bits/bitSet.ts';
import { byAxis, type Block, type Cell } from '../basics/grid/axes.ts';
import { clamp, range } from '../basics/numbers.ts';
import { refusal } from '../problem/inputError.ts';
import { orderedLabels, type Problem, type Variable } from '../problem/problem.ts';
import { indexNamed, labelsIn, writeWord } from '../problem/valueText.ts';
import { METHODS } from '../solving/engine/methods.ts';
import { PROOF_NAMES } from '../theory/proof/proofNames.ts';
import { LEVELS } from '../theory/propagation/levels.ts';
import { GRAPH_DETAILS } from '../theory/relation/zeroGraph.ts';
import { PARTS } from '../theory/reordering/reorder.ts';
import { CLAIMS, type Claim } from '../theory/verdict/counterexample.ts';
import {
  USUAL_OPTIONS,
  type Lit,
  type OptionName,
  type Split,
  type ViewOptions,
} from './options.ts';
import {
  indexBelow,
  json,
  number,
  unfitting,
  word,
  wordAmong,
  words,
  yesOrNo,
  type OptionRule,
} from './optionText.ts';

const CLAIM_NAMES = Object.keys(CLAIMS) as Claim[];

/** The variables of a lone matrix or table, in the order of its pictures. */
const scopeOf = ({ variables, constraints }: Problem): Variable[] =>
  constraints[0]?.scope.map((variable) => variables[variable]) ?? [];

const positionsIn = ({ order }: Variable, positions: readonly number[]): number[] =>
  positions.map((position) => indexBelow(order.length, position));

function checkedLit(lit: Lit, problem: Problem): Lit {
  const scope = scopeOf(problem);
  const block = (lines: Block): Block => byAxis((axis) => positionsIn(scope[axis], lines[axis]));
  const tuple = (positions: readonly number[]): number[] =>
    scope.map(({ order }, place) => indexBelow(order.length, positions[place]));
  switch (lit.kind) {
    case 'tuples':
      return { ...lit, tuples: lit.tuples.map(tuple), faulty: lit.faulty && tuple(lit.faulty) };
    case 'part':
      return {
        ...lit,
        axis: indexBelow(2, lit.axis) ? 1 : 0,
        part: wordAmong('', lit.part, PARTS),
      };
    case 'claim':
      return { ...lit, claim: wordAmong('', lit.claim, CLAIM_NAMES) };
    default:
      return { ...lit, lines: block(lit.lines ?? [[], []]) };
  }
}

const anyLit = json<Lit, Lit>('', (lit) => lit, checkedLit);

type SplitData = [number, number, number[][], Split['results']?];

export const OPTION_RULES: { readonly [Name in OptionName]-?: OptionRule<ViewOptions[Name]> } = {
  level: word('The level that prunes.', LEVELS),
  stronger: word('The level to contrast with when the run is over.', LEVELS),
  lanes: {
    ...words('The levels that are compared.', 'bc,ac', LEVELS),
    read(...given) {
      const lanes = words('', '', LEVELS).read(...given);
      return LEVELS.filter((level) => lanes.includes(level));
    },
  },
  arcs: json(
    'The arcs that were chosen by hand, each after the number of its revision.',
    (arcs) => [...arcs],
    (pairs, { constraints }) => {
      const count = constraints.reduce((sum, { scope }) => sum + scope.length, 0);
      return new Map(pairs.map(([at, arc]) => [indexBelow(Infinity, at), indexBelow(count, arc)]));
    },
  ),
  splits: json<readonly Split[], SplitData[]>(
    'The domains that were split by hand.',
    (splits) =>
      splits.map(({ parent, variable, start, results }) => [
        parent,
        variable,
        start.map((set) => members(set)),
        results,
      ]),
    (splits, { variables }) =>
      splits.map(([parent, variable, start, results], index) => ({
        parent: indexBelow(index, parent, -1),
        variable: indexBelow(variables.length, variable),
        start: variables.map((one, at) => setOf(one.order.length, positionsIn(one, start[at]))),
        results: results ?? undefined,
      })),
  ),
  split: number('The split in focus, from 0.', '0'),

  lit: {
    meaning: 'Lights the cells that break a condition, or the obstruction.',
    example: 'bc-ac',
    read(text, problem, name) {
      if (text.startsWith('{')) return anyLit.read(text, problem, name);
      const what = wordAmong(name, text, [...CLAIM_NAMES, 'obstruction']);
      return what === 'obstruction' ? { kind: what } : { kind: 'claim', claim: what };
    },
    write(lit, problem) {
      if (lit.kind === 'claim') return lit.claim;
      return lit.kind === 'obstruction' && !lit.lines ? lit.kind : anyLit.write(lit, problem);
    },
  },
  slice: {
    meaning: 'The values of a table’s third and further variables.',
    example: '2',
    read(text, problem, name) {
      const [labels, further] = [labelsIn(text), scopeOf(problem).slice(2)];
      const slice = further.map((variable, at) => orderedLabels(variable).indexOf(labels[at]));
      if (labels.length !== further.length || slice.includes(-1)) throw unfitting(name);
      return slice;
    },
    write: (slice, problem) =>
      scopeOf(problem)
        .slice(2)
        .map(({ labels, order }, at) =>
          writeWord(labels[order[Math.min(slice[at] ?? 0, order.length - 1)]]),
        )
        .join(),
  },
  links: yesOrNo('Draws the graph of zeros on the matrix.'),
  beside: word('What the Workbench shows beside the matrix.', ['graph', 'why', 'map']),
  detail: word('What a node of the graph of zeros stands for.', GRAPH_DETAILS),
  before: {
    meaning: 'The order before reordering: the labels of the rows, then of the columns.',
    example: 'b,a,2,1',
    read: labelsIn,
    write: (labels) => labels.map(writeWord).join(),
  },
  compare: word('Shows only the condition for this pair of levels.', CLAIM_NAMES),
  points: {
    meaning: 'The three cells whose median is shown.',
    example: '(a,4) (c,1) (d,6)',
    read(text, problem) {
      const [given, labels] = [labelsIn(text), scopeOf(problem).map(orderedLabels)];
      const points = range(3).map((point): Cell =>
        byAxis((axis) => labels[axis]?.indexOf(given[2 * point + axis]) ?? -1),
      );
      if (given.length === 6 && !points.flat().includes(-1)) return points;
      throw refusal(
        'option',
        `points takes three cells, each as a row’s label and a column’s, such as (${labels.map(([first]) => first)}).`,
      );
    },
    write(points, problem) {
      const labels = scopeOf(problem).map(orderedLabels);
      return points
        .map((cell) => `(${byAxis((axis) => writeWord(labels[axis][cell[axis]]))})`)
        .join(' ');
    },
  },
  proves: word('What is proved on the matrix.', PROOF_NAMES),

  variable: {
    meaning: 'The variable in focus, whose orders are merged.',
    example: 'x',
    read: (text, { variables }) => indexNamed(variables, text, 'variable'),
    write: (index, { variables }) => variables[Math.min(index, variables.length - 1)].name,
  },
  dragged: json(
    'Where variables were dragged to, as shares of the graph’s box.',
    (places) =>
      [...places].map(([name, { x, y }]): [string, number, number] => [
        name,
        +x.toFixed(4),
        +y.toFixed(4),
      ]),
    (places) =>
      new Map(
        places.map(([name, x, y]) => [name, { x: clamp(+x || 0, 0, 1), y: clamp(+y || 0, 0, 1) }]),
      ),
  ),

  methods: words(`Up to three of ${METHODS.join(', ')}.`, 'fc,ac', METHODS),
  variables: word('Which variable a search takes next.', ['smallest', 'given']),
  branching: word('How a search branches.', ['two-way', 'values']),
  solutions: word('Whether a search stops at the first solution.', ['all', 'first']),
  nodes: number('The most nodes that a search visits.', '1000'),
  started: yesOrNo('Whether the search runs. In a lesson it always does.'),
  racer: number('The method in focus, from 0.', '1'),
  node: number('The node in focus, from 0.', '3'),
  solution: number('The solution in focus, from 0.', '2'),
};

export const OPTION_NAMES = Object.keys(OPTION_RULES) as OptionName[];

export type OptionTexts = Readonly<Partial<Record<OptionName, string>>>;

const ruleOf = (name: OptionName): OptionRule<unknown> => OPTION_RULES[name];

/** What the texts leave out is as usual. Throws InputError. */
export function readViewOptions(texts: OptionTexts, problem: Problem): ViewOptions {
  const read = OPTION_NAMES.flatMap((name) =>
    texts[name] === undefined ? [] : [[name, ruleOf(name).read(texts[name], problem, name)]],
  );
  const options: ViewOptions = { ...USUAL_OPTIONS, ...Object.fromEntries(read) };
  if (options.racer >= options.methods.length) throw unfitting('racer');
  if (options.split >= options.splits.length) throw unfitting('split');
  if (!options.nodes) throw unfitting('nodes');
  return options;
}

/** Those of `names` that are not as usual. */
export function writeViewOptions(
  options: ViewOptions,
  problem: Problem,
  names: readonly OptionName[] = OPTION_NAMES,
): OptionTexts {
  const written = (value: unknown, name: OptionName): string =>
    value === null || value === undefined ? '' : ruleOf(name).write(value as object, problem);
  return Object.fromEntries(
    names.flatMap((name) => {
      const text = written(options[name], name);
      return text && text !== written(USUAL_OPTIONS[name], name) ? [[name, text]] : [];
    }),
  );
}
