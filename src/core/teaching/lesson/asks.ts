// Every question that a block can ask.
import { difference, members } from '../../basics/bits/bitSet.ts';
import { leastRepair } from '../../theory/nearest/repair.ts';
import { Network } from '../../problem/network/network.ts';
import { orderedMatrix } from '../../problem/orderedMatrix.ts';
import { weightOf } from '../../problem/problem.ts';
import { abbreviationOf, type Level } from '../../theory/propagation/levels.ts';
import { leftBy, traceOf, type Trace } from '../../theory/propagation/trace.ts';
import { AXES, type Axis } from '../../basics/grid/axes.ts';
import { countWorkingOrders } from '../../theory/reordering/orderCount.ts';
import type { Reordering } from '../../theory/reordering/reorder.ts';
import { planMatrixMap } from '../../theory/subdomains/matrixPlan.ts';
import { wholeMap } from '../../theory/subdomains/subdomainMap.ts';
import { planTableMap } from '../../theory/subdomains/tablePlan.ts';
import { medianOf } from '../../theory/table/median.ts';
import { isOrderUndecided } from '../../theory/sharedOrder/sharedOrder.ts';
import { matrixVerdict } from '../../theory/verdict/matrixVerdict.ts';
import { networkVerdict } from '../../theory/verdict/networkVerdict.ts';
import type { MatrixVerdict } from '../../theory/verdict/verdict.ts';
import { verdictOf } from '../../theory/verdict/verdictOf.ts';
import { startOf } from '../../views/view.ts';
import { ANY, unsure, type Ask, type Subject } from './ask.ts';
import type { AskName } from './lesson.ts';
import { SEARCH_ASKS } from './searchAsks.ts';
import { readValues, type ValueLists } from '../../problem/valueText.ts';

const MATRIX = ['matrix'] as const;
const SINGLE = ['matrix', 'table'] as const;
const MOST_WEIGHT_TO_REPAIR = 10_000;

const decided = (answer: boolean | null): boolean =>
  answer ?? unsure('that is undecided for this table');

const verdictOn = ({ problem }: Subject): MatrixVerdict =>
  matrixVerdict(orderedMatrix(problem).grid);

const reorderingOf = (subject: Subject): Reordering =>
  verdictOn(subject).reordering ?? unsure('no order works');

/** From positions, listed in the order of the one constraint's scope. */
function inScope(
  { problem: { variables, constraints } }: Subject,
  positions: ValueLists,
): ValueLists {
  const { scope } = constraints[0];
  return variables.map(({ order }, variable) =>
    positions[scope.indexOf(variable)].map((at) => order[at]).sort((one, other) => one - other),
  );
}

const levelOf = ({ options }: Subject): Level => options.level;
const levelName = (subject: Subject): string => abbreviationOf(levelOf(subject));

const runOf = (subject: Subject): Trace =>
  traceOf(new Network(subject.problem), startOf(subject), levelOf(subject));

/** At a wipe-out, every value that was kept. */
export function removedBy(subject: Subject): ValueLists {
  const run = runOf(subject);
  const left = leftBy(run);
  return subject.problem.variables.map(({ order }, variable) =>
    members(difference(run.start[variable], left[variable]))
      .map((at) => order[at])
      .sort((one, other) => one - other),
  );
}

function lineNamed({ problem, of }: Subject): { axis: Axis; position: number } {
  const lists = readValues(problem, of ?? '');
  const { variables, values } = orderedMatrix(problem);
  const [line, other] = AXES.flatMap((axis) =>
    (lists[variables[axis]] ?? []).map((value) => ({
      axis,
      position: values[axis].indexOf(value),
    })),
  );
  return line && !other ? line : unsure('it needs one value, as in of="x=a"');
}

/** The theorems speak of the supported values, which matters only where there are others. */
const onSupported =
  (question: string): Ask['question'] =>
  ({ problem }) =>
    verdictOf(problem).unsupported.flat().length
      ? `On the supported values, ${question.replace(/^./, (letter) => letter.toLowerCase())}`
      : question;

export const ASKS: Readonly<Record<AskName, Ask>> = {
  equivalent: {
    forms: SINGLE,
    question: onSupported('Is BC equivalent to AC here?'),
    find: ({ problem }) => decided(verdictOf(problem).equivalent),
  },
  reorderable: {
    forms: MATRIX,
    question: () => 'Can some order make BC equivalent to AC?',
    find: (subject) => !verdictOn(subject).obstruction,
  },
  'median-closed': {
    forms: SINGLE,
    question: () => 'Is it median closed?',
    find: ({ problem }) => decided(verdictOf(problem).medianClosed),
  },
  'complement-row-convex': {
    forms: SINGLE,
    question: onSupported('Is its complement row convex?'),
    find: ({ problem }) => verdictOf(problem).complementRowConvex,
  },
  'shared-order': {
    forms: ANY,
    question: () => 'Does one order of each variable suit all the constraints?',
    find({ problem }) {
      const { ordering } = networkVerdict(problem);
      if (!ordering) unsure('AC leaves no value to order');
      return decided(isOrderUndecided(ordering) ? null : Boolean(ordering.order));
    },
  },
  'wipe-out': {
    forms: ANY,
    question: (subject) => `Does ${levelName(subject)} leave some variable without a value?`,
    find: (subject) => !runOf(subject).closure,
  },
  outermost: {
    forms: MATRIX,
    question(subject) {
      const { axis, position } = lineNamed(subject);
      const { names, labels } = orderedMatrix(subject.problem);
      return `Does reordering put ${names[axis]} = ${labels[axis][position]} first or last?`;
    },
    find(subject) {
      const { axis, position } = lineNamed(subject);
      const order = reorderingOf(subject).arrangement[axis];
      return order[0] === position || order.at(-1) === position;
    },
  },
  unsupported: {
    forms: SINGLE,
    question: () => 'Which values have no support?',
    find: (subject) => inScope(subject, verdictOf(subject.problem).unsupported),
  },
  removed: {
    forms: ANY,
    question: (subject) => `What does ${levelName(subject)} remove?`,
    find: removedBy,
  },
  median: {
    forms: MATRIX,
    question: () => 'What is the median of the three marked pairs?',
    find: (subject) =>
      inScope(
        subject,
        medianOf(subject.options.points ?? unsure('it needs view=median')).map((at) => [at]),
      ),
  },
  middle: {
    forms: MATRIX,
    question: () => 'Which values lie between the two staircases, in D⁼?',
    find: (subject) =>
      inScope(
        subject,
        reorderingOf(subject).partition.map(({ equal }) => equal),
      ),
  },
  tests: {
    forms: ANY,
    question: (subject) => `How many tests does ${levelName(subject)} make?`,
    find: (subject) => runOf(subject).end - 1,
  },
  checks: {
    forms: ANY,
    question: (subject) => `How many checks does ${levelName(subject)} make?`,
    find: (subject) => runOf(subject).checks,
  },
  counterexamples: {
    forms: SINGLE,
    question: onSupported('On how many subdomains do BC and AC differ?'),
    find(subject) {
      if (!verdictOf(subject.problem).allowed) return 0;
      const plan =
        subject.form === 'matrix'
          ? planMatrixMap(verdictOn(subject).grid)
          : planTableMap(subject.problem);
      if (!plan?.isExact) unsure('there are too many subdomains to count');
      return wholeMap(plan).kinds.reduce((sum, kind) => sum + Math.sign(kind), 0);
    },
  },
  components: {
    forms: MATRIX,
    question: onSupported('How many components does the graph of zeros have?'),
    find: (subject) => verdictOn(subject).components.length,
  },
  orders: {
    forms: MATRIX,
    question: onSupported('How many orders work?'),
    find(subject) {
      const orders = Number(countWorkingOrders(verdictOn(subject).reordering));
      return Number.isSafeInteger(16 * orders)
        ? orders
        : unsure('there are too many orders to choose among');
    },
  },
  flips: {
    forms: MATRIX,
    question: () => 'How many cells must flip so that some order works?',
    find({ problem }) {
      const repair =
        weightOf(problem) > MOST_WEIGHT_TO_REPAIR
          ? null
          : leastRepair(orderedMatrix(problem).grid, 1);
      return repair && repair.atLeast === repair.flips.length
        ? repair.atLeast
        : unsure('the least repair of this matrix is not proved');
    },
  },
  ...SEARCH_ASKS,
};
