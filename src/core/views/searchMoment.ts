// What a view's options and time say about a search.
import type { BitSet } from '../basics/bits/bitSet.ts';
import type { Problem } from '../problem/problem.ts';
import type { Race, RaceRules } from '../solving/search/race.ts';
import { endOfRace } from '../solving/search/tree.ts';
import type { ViewOptions } from './options.ts';
import type { Showing } from './view.ts';

export const raceRulesOf = (
  problem: Problem,
  start: readonly BitSet[],
  { methods, variables, branching, nodes, solutions }: ViewOptions,
): RaceRules => ({
  ...{ problem, start, methods, variables, branching },
  mostNodes: nodes,
  mostSolutions: solutions === 'all' ? Infinity : 1,
});

export const isGrowing = ({ time }: Showing, race: Race): boolean =>
  time > 0 && time < endOfRace(race);

/** The node that was pressed, else the one that has just grown. Null while the whole trees are shown. */
export function nodeIn(showing: Showing, race: Race, racer = showing.options.racer): number | null {
  const [{ node, racer: focus }, { size }] = [showing.options, race.racers[racer].tree];
  if (node !== null) return racer === focus && node < size ? node : null;
  return isGrowing(showing, race) ? Math.min(showing.time, size) - 1 : null;
}
