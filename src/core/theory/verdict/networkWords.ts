import type { Problem } from '../../problem/problem.ts';
import type { SharedOrdering } from '../sharedOrder/sharedOrder.ts';
import { formatCount, plural } from '../../basics/wording/counts.ts';
import { marked, named, phrase, series, type Phrase } from '../../basics/wording/phrase.ts';
import type { NetworkVerdict } from './networkVerdict.ts';
import { countSkipped, describeUnread } from './skipped.ts';
import { missesUnsupported, type VerdictKind, type VerdictSummary } from './verdict.ts';
import { AC, BC, describeVerdict, THEOREM_2 } from './words.ts';

const SHARED_ORDER = marked('sharedOrder', 'shared order');

/** How many constraints are equivalent as written, and how many once each has its own order. */
export function countEquivalent(constraints: readonly VerdictSummary[]): [number, number] {
  const countOf = (wanted: VerdictKind): number =>
    constraints.filter(({ kind }) => kind === wanted).length;
  return [countOf('equivalent'), countOf('equivalent') + countOf('reorderable')];
}

/** Those that may yet belong in one of the two counts above. */
export const countUndecided = (constraints: readonly VerdictSummary[]): number =>
  constraints.filter(({ kind, equivalent }) => kind === 'undecided' || equivalent === null).length;

/** A count that leaves out undecided constraints is only a count of what is known. */
export const prunesAmong = (constraints: readonly VerdictSummary[]): string =>
  countUndecided(constraints) ? 'is known to prune' : 'prunes';

/** "4 of 6 constraints". */
function shareOf(some: number, total: number): string {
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
    ? phrase`the ${formatCount(left)} of ${plural(all, 'value')} that AC leaves`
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
  const { order, clash, unexamined, unsuited, ranks } = ordering;
  if (order) {
    const left = whatAcLeaves(ordering, problem);
    const impossible = indicesWhere(constraints, ({ kind }) => kind === 'impossible');
    // It is sought among the values that AC leaves, so it can suit a constraint that has no order alone.
    return left && impossible.length
      ? phrase`No order suits ${namesOf(impossible, problem)} on the whole domains. But only ${left} matter, and on those one ${SHARED_ORDER} suits every constraint.`
      : phrase`One ${SHARED_ORDER} suits them all${left ? phrase`, on ${left}` : ''}.`;
  }
  const clashing =
    clash &&
    phrase`${namesOf(clash.constraints, problem)} ${marked('clash', 'clash')} on ${named(problem.variables[clash.variable].name)}`;
  if (clashing && clash.isProof)
    return phrase`No ${SHARED_ORDER} of the values suits them all: ${clashing}.`;
  if (unsuited.length)
    return phrase`There is no ${SHARED_ORDER}: no order suits ${namesOf(unsuited, problem)}.`;
  if (clashing) return phrase`A ${SHARED_ORDER} is undecided: under ${THEOREM_2}, ${clashing}.`;
  if (unexamined.length)
    return phrase`A ${SHARED_ORDER} is undecided, with ${plural(unexamined.length, 'constraint')} too large to look for one.`;
  const shapeless = indicesWhere(ranks, (own) => !own);
  return phrase`A ${SHARED_ORDER} is undecided: no order brings ${namesOf(shapeless, problem)} under ${THEOREM_2}.`;
}

function describeWhatWasRead(
  { kind, constraints, ordering }: NetworkVerdict,
  problem: Problem,
): [sentence: Phrase, note: Phrase] {
  if (!ordering) return [phrase`No solution: ${AC} leaves a variable without any value.`, []];
  if (!constraints.length) return [phrase`There is no constraint yet.`, []];

  // A lone constraint shares its order with nothing.
  const isLone = constraints.length === 1;
  if (ordering.order && kind === 'equivalent') {
    const sentence = phrase`${BC} prunes exactly like ${AC} on the ${problem.skipped?.length ? 'rest' : 'whole network'}, in this order.`;
    const left = whatAcLeaves(ordering, problem);
    if (isLone) return [sentence, left ? phrase`This order works on ${left}.` : []];
    const [agreeing] = countEquivalent(constraints);
    const alone =
      agreeing === constraints.length
        ? 'They also agree on each constraint alone.'
        : `Judged alone, on whole domains, they ${countUndecided(constraints) ? 'are known to agree' : 'agree'} on ${shareOf(agreeing, constraints.length)}.`;
    const basis = left ? phrase`It is a ${SHARED_ORDER} on ${left}. ` : '';
    return [sentence, phrase`${basis}${alone}`];
  }
  if (isLone) return [describeVerdict(constraints[0], problem), []];
  const missing = constraints.filter(missesUnsupported).length;
  const caveat = missing
    ? phrase`On ${formatCount(missing)} it still misses a value that has no ${marked('support', 'support')}. `
    : '';
  const undecided = countUndecided(constraints);
  const tally = constraints.every(
    ({ kind, equivalent }) => kind === 'undecided' && equivalent === null,
  )
    ? phrase`It is undecided whether ${BC} prunes like ${AC} on ${shareOf(undecided, undecided)}`
    : phrase`${BC} ${prunesAmong(constraints)} like ${AC} on ${tallyOf(constraints, ordering.order !== null)}${undecided ? `; ${formatCount(undecided)} ${undecided > 1 ? 'are' : 'is'} undecided` : ''}`;
  return [phrase`${tally}.`, phrase`${caveat}${describeOrdering(constraints, ordering, problem)}`];
}

/** The main sentence, and a note that qualifies it and may be empty. */
export function describeNetwork(
  verdict: NetworkVerdict,
  problem: Problem,
): [sentence: Phrase, note: Phrase] {
  const { skipped = [] } = problem;
  if (skipped.length && !verdict.constraints.length)
    return [
      phrase`No constraint was read, so there is no verdict.`,
      marked('warning', `${formatCount(countSkipped(skipped))} skipped.`),
    ];
  const [sentence, note] = describeWhatWasRead(verdict, problem);
  const unread = skipped.length ? marked('warning', `${describeUnread(skipped)} `) : '';
  return [phrase`${unread}${sentence}`, note];
}
