// Why BC does or does not match AC on one subdomain, in the problem's own names.
import { difference, first, last, members } from '../../basics/bits/bitSet.ts';
import { nameSeries, named, phrase, strong, type Phrase } from '../../basics/wording/phrase.ts';
import type { Network } from '../../problem/network/network.ts';
import { disputedValues, type Comparison } from './comparison.ts';
import { firstRemoval, frameAt, leftBy } from './trace.ts';
import { assignmentOf, listValues } from './words.ts';

/**
 * Tells of the first value that AC removes and BC keeps; null if there is none. Until then AC has
 * kept all of BC's closure, so the value has no support there: it is no bound, or its support is a hole.
 */
export function describeMiss(network: Network, runs: Comparison): Phrase | null {
  const time = firstRemoval(network, runs.ac, disputedValues(runs));
  const { step, kept } = frameAt(network, runs.ac, time ?? 0);
  if (!step) return null;
  const { variables, constraints } = network.problem;
  const { constraint, variable } = network.arcs[step.arc];
  const [other, ...more] = constraints[constraint].scope.filter((one) => one !== variable);
  const { name, labels, order } = variables[other];
  const left = nameSeries(members(kept[other]).map((position) => labels[order[position]]));
  const lack = more.length
    ? 'is in no allowed tuple that is left'
    : phrase`fits no ${named(name)} that is left (${left})`;
  const closure = leftBy(runs.bc)[variable];
  const cause = [first(closure), last(closure)].includes(step.position)
    ? 'it accepts a partner that is ruled out, if that lies between the ends'
    : 'it tests only the first and the last value';
  const value = strong(assignmentOf(variables[variable], step.position));
  return phrase`${value} ${lack}, so AC removes it. BC keeps it: ${cause}.`;
}

/** Names what BC removes, in an order in which it prunes like AC; null if that is nothing. */
export function describeCatch(network: Network, { bc }: Comparison): Phrase | null {
  if (!bc.closure) return phrase`In this order BC leaves no value either.`;
  const removed = bc.closure.map((left, variable) => difference(bc.start[variable], left));
  const values = listValues(network, removed);
  return values.length ? phrase`In this order BC removes ${strong(values)} too.` : null;
}
