// The words of a verdict, for the command and the page alike.
import type { Problem, Variable } from '../../problem/problem.ts';
import type { Values } from '../../basics/tuples/table.ts';
import { marked, phrase, series, type Phrase } from '../../basics/wording/phrase.ts';
import {
  missesUnsupported,
  wasNoOrderSought,
  type VerdictKind,
  type VerdictSummary,
} from './verdict.ts';

export const VERDICT_LABELS: Readonly<Record<VerdictKind, string>> = {
  equivalent: 'equivalent',
  reorderable: 'reorderable',
  impossible: 'not reorderable',
  undecided: 'undecided',
  unsatisfiable: 'no solution',
};

export const BC = marked('bc', 'BC');
export const AC = marked('ac', 'AC');
export const THEOREM_2 = marked('tableClass', 'Theorem 2');
const ON_SUPPORTED = phrase`${BC} prunes like ${AC} on the ${marked('support', 'supported')} values`;

/** "x = b", "x = b and y = 2", or "x = b and 4 more". */
function firstOf(values: Values, scope: readonly Variable[]): Phrase {
  const total = values.flat().length;
  const first = scope.flatMap(({ name, labels, order }, place) =>
    values[place]
      .slice(0, 2)
      .map(
        (position) =>
          phrase`${marked('name', name)}\u00a0=\u00a0${marked('name', labels[order[position]])}`,
      ),
  );
  return series(first.slice(0, total > 2 ? 1 : 2), total);
}

/** The sentence for the verdict on a constraint of `problem`. */
export function describeVerdict(verdict: VerdictSummary, problem: Problem, constraint = 0): Phrase {
  const { kind, form, equivalent, medianClosed, complementRowConvex } = verdict;
  const scope = problem.constraints[constraint].scope.map((index) => problem.variables[index]);
  const [x, y] = scope.slice(0, 2).map(({ name }) => marked('name', name));
  if (kind === 'unsatisfiable')
    return phrase`No solution: every ${form === 'matrix' ? phrase`pair of ${x} and ${y}` : 'tuple'} is forbidden.`;
  if (equivalent === null) {
    if (wasNoOrderSought(verdict))
      return phrase`Undecided: the table is too large to test or to reorder, and no counterexample turned up.`;
    const remedy = kind === 'reorderable' ? ' Another order is sure to work.' : '';
    return phrase`Undecided: there are too many subdomains to try, and no counterexample turned up.${remedy}`;
  }
  if (!equivalent) {
    const weaker = phrase`${BC} can prune less than ${AC}`;
    if (kind === 'reorderable') return phrase`${weaker} in this order. Another order fixes it.`;
    if (kind === 'impossible')
      return phrase`${weaker}, and no order${form === 'matrix' ? phrase` of ${x} and ${y}` : ''} fixes it.`;
    return wasNoOrderSought(verdict)
      ? phrase`${weaker} in this order. Whether another works is undecided: the table is too large.`
      : phrase`${weaker} in this order. Whether another works is undecided: none brings it under ${THEOREM_2}.`;
  }
  if (!medianClosed || !complementRowConvex)
    return phrase`${ON_SUPPORTED}, though ${THEOREM_2} does not apply: every subdomain was tried.`;
  if (missesUnsupported(verdict))
    return phrase`${ON_SUPPORTED}, but misses ${firstOf(verdict.interiorUnsupported, scope)}, unsupported between them.`;
  const reason =
    form === 'matrix'
      ? phrase`on every ${marked('subdomain', 'subdomain')}`
      : phrase`by ${THEOREM_2}`;
  return phrase`${BC} prunes exactly like ${AC} in this order, ${reason}.`;
}

/** The verdict in a few words, for a note beside another verdict. */
export function describeBriefly(verdict: VerdictSummary): string {
  if (verdict.kind === 'unsatisfiable') return 'nothing is allowed.';
  if (verdict.equivalent === null) return 'undecided.';
  if (missesUnsupported(verdict)) return 'BC misses a value that has no support.';
  if (verdict.equivalent) return 'BC prunes like AC.';
  if (verdict.kind === 'reorderable') return 'BC needs another order.';
  return verdict.kind === 'impossible' ? 'no order suits BC.' : 'BC can prune less.';
}
