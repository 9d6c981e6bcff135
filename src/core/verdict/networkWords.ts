import type { Problem } from '../problem/problem.ts';
import { isOrderUndecided, type SharedOrdering } from '../sharedOrder/sharedOrder.ts';
import { formatCount, plural } from '../wording/counts.ts';
import { marked, named, phrase, series, type Phrase } from '../wording/phrase.ts';
import type { NetworkVerdict } from './networkVerdict.ts';
import { missesUnsupported, type VerdictKind, type VerdictSummary } from './verdict.ts';
import { AC, BC } from './words.ts';

const SHARED_ORDER = marked('sharedOrder', 'shared order');

/** How many constraints are equivalent as written, and how many once each has its own order. */
export function countEquivalent(constraints: readonly VerdictSummary[]): [number, number] {
  const countOf = (wanted: VerdictKind): number =>
    constraints.filter(({ kind }) => kind === wanted).length;
  return [countOf('equivalent'), countOf('equivalent') + countOf('reorderable')];
}

export const countUndecided = (constraints: readonly VerdictSummary[]): number =>
  constraints.filter(({ kind }) => kind === 'undecided').length;

/** "4 of 6 constraints". */
function shareOf(some: number, total: number): string {
  if (total === 1) return `${some ? 'the one' : 'no'} constraint`;
  if (some === total)
    return total === 2 ? 'both constraints' : `all ${plural(total, 'constraint')}`;
  return `${some ? formatCount(some) : 'none'} of ${plural(total, 'constraint')}`;
}

/** "4 of 6 constraints as written, and on 5 once reordered". */
function tallyOf(constraints: readonly VerdictSummary[], hasSharedOrder: boolean): string {
  const total = constraints.length;
  const [asWritten, reordered] = countEquivalent(constraints);
  const later = reordered === total ? (total === 2 ? 'both' : 'all') : formatCount(reordered);
  const how = hasSharedOrder ? 'once reordered' : 'with an order for each';
  return `${shareOf(asWritten, total)} as written${reordered > asWritten ? `, and on ${later} ${how}` : ''}`;
}

/** "the 12 of 35 values that AC leaves", or null where AC removes none. */
function whatAcLeaves({ closure }: SharedOrdering, { variables }: Problem): Phrase | null {
  const left = closure.reduce((sum, { length }) => sum + length, 0);
  const all = variables.reduce((sum, { order }) => sum + order.length, 0);
  return left < all
    ? phrase`the ${formatCount(left)} of ${plural(all, 'value')} that ${AC} leaves`
    : null;
}

const namesOf = (indices: readonly number[], { constraints }: Problem): Phrase =>
  series(
    indices.slice(0, 3).map((index) => phrase`${constraints[index].name}`),
    indices.length,
  );

const indicesWhere = <Item>(items: readonly Item[], holds: (item: Item) => boolean): number[] =>
  items.flatMap((item, index) => (holds(item) ? [index] : []));

function describeOrdering(
  constraints: readonly VerdictSummary[],
  ordering: SharedOrdering,
  problem: Problem,
): Phrase {
  const { order, clash, unexamined, ranks } = ordering;
  if (order) {
    const left = whatAcLeaves(ordering, problem);
    const unsuited = indicesWhere(constraints, ({ kind }) => kind === 'impossible');
    // It is sought among the values that AC leaves, so it can suit a constraint that has no order alone.
    return left && unsuited.length
      ? phrase`No order suits ${namesOf(unsuited, problem)} on the whole domains. But only ${left} matter, and on those one ${SHARED_ORDER} suits every constraint.`
      : phrase`One ${SHARED_ORDER} of the values suits them all${left ? phrase`, on ${left}` : ''}.`;
  }
  if (isOrderUndecided(ordering))
    return phrase`A ${SHARED_ORDER} is undecided, with ${plural(unexamined.length, 'constraint')} too large to look for one.`;
  if (clash)
    return phrase`No ${SHARED_ORDER} of the values suits them all: ${namesOf(clash.constraints, problem)} ${marked('clash', 'clash')} on ${named(problem.variables[clash.variable].name)}.`;
  const isUnexamined = new Set(unexamined);
  const shapeless = indicesWhere(ranks, (own) => !own).filter((index) => !isUnexamined.has(index));
  const names = namesOf(shapeless, problem);
  // On a table BC can equal AC without the shape that Theorem 2 asks for.
  return shapeless.every((index) => constraints[index].kind === 'impossible')
    ? phrase`There is no ${SHARED_ORDER}: no order suits ${names}.`
    : phrase`There is no ${SHARED_ORDER}: no order gives ${names} the shape that guarantees this.`;
}

/** The main sentence, and a note that qualifies it and may be empty. */
export function describeNetwork(
  { kind, constraints, ordering }: NetworkVerdict,
  problem: Problem,
): [sentence: Phrase, note: Phrase] {
  const skipped = problem.skipped?.reduce((sum, { count }) => sum + count, 0);
  const partial = skipped
    ? marked(
        'warning',
        `All this is about the part that was read; ${formatCount(skipped)} skipped. `,
      )
    : [];
  if (!ordering) return [phrase`No solution: ${AC} leaves a variable without any value.`, partial];
  if (!constraints.length)
    return skipped
      ? [
          phrase`No constraint was read, so there is no verdict.`,
          marked('warning', `${formatCount(skipped)} skipped.`),
        ]
      : [phrase`There is no constraint yet.`, []];

  if (ordering.order && kind === 'equivalent') {
    const left = whatAcLeaves(ordering, problem);
    const [agreeing] = countEquivalent(constraints);
    const alone =
      agreeing === constraints.length
        ? 'They also agree on each constraint alone.'
        : `Judged alone, on whole domains, they agree on ${shareOf(agreeing, constraints.length)}.`;
    const basis = left ? phrase`It is a ${SHARED_ORDER} on ${left}. ` : '';

    return [
      phrase`${BC} prunes exactly like ${AC} on the whole network, in this order.`,
      phrase`${partial}${basis}${alone}`,
    ];
  }
  const missing = constraints.filter(missesUnsupported).length;
  const caveat = missing
    ? phrase`On ${formatCount(missing)} it still misses a value that has no ${marked('support', 'support')}. `
    : '';
  const undecided = countUndecided(constraints);
  const open = undecided
    ? `${formatCount(undecided)} ${undecided > 1 ? 'are' : 'is'} too large to decide. `
    : '';
  return [
    phrase`${BC} prunes like ${AC} on ${tallyOf(constraints, ordering.order !== null)}.`,
    phrase`${partial}${open}${caveat}${describeOrdering(constraints, ordering, problem)}`,
  ];
}
