import { count, members, type BitSet } from '../basics/bits/bitSet.ts';
import { formatCount, plural } from '../basics/wording/counts.ts';
import { equation, joined, named, phrase, series, type Phrase } from '../basics/wording/phrase.ts';
import type { Problem, Variable } from './problem.ts';

const MOST = { variables: 3, values: 3 };

function describeOne({ name, labels, order }: Variable, selected: BitSet): Phrase {
  const size = count(selected);
  if (!size) return phrase`no value for ${named(name)}`;
  if (size > MOST.values)
    return phrase`${formatCount(size)} of ${plural(order.length, 'value')} for ${named(name)}`;
  const kept = members(selected).map((position) => labels[order[position]]);
  return size === 1
    ? equation(name, kept[0])
    : phrase`${named(name)}\u00a0∈\u00a0{${joined(kept.map(named), ', ')}}`;
}

/** "WA = red and Q = green": what a selection, by position, narrows. Null if it leaves all values. */
export function describeGiven({ variables }: Problem, selected: readonly BitSet[]): Phrase | null {
  const narrowed = variables.flatMap(({ order }, index) =>
    selected[index] && count(selected[index]) < order.length ? [index] : [],
  );
  if (!narrowed.length) return null;
  const first = narrowed.slice(0, MOST.variables);
  return series(
    first.map((index) => describeOne(variables[index], selected[index])),
    narrowed.length,
  );
}
