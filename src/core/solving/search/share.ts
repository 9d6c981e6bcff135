import { NONE } from '../../basics/bits/bitSet.ts';
import { Engine } from '../engine/engine.ts';
import type { Search } from './search.ts';
import type { Clock, TimedSearch } from './timedSearch.ts';

/** The estimate looks no deeper than this many decisions, nor into a subtree lighter than this. */
const [MOST_STEPS, LEAST_WEIGHT] = [1000, 1e-4];

/**
 * The share of the tree that lies to the left of a search's last node, if each value of a branching
 * variable weighs the same. The timed search keeps no record, so `scout`, a spare engine that prunes
 * alike, finds the way down again: the node's domains tell which child was taken each time.
 */
export function shareToTheLeft({ engine, rules }: Search, scout: Engine): number {
  let [share, weight] = [0, 1];
  scout.reset();
  for (let step = 0; step < MOST_STEPS && weight > LEAST_WEIGHT && scout.propagate(); step++) {
    const variable = scout.openVariable(rules.variables === 'smallest');
    const reached = variable === NONE ? NONE : engine.first(variable);
    if (reached === NONE) break;
    const each = weight / scout.size(variable);
    const isTwoWay = rules.branching === 'two-way';
    let position = scout.first(variable);
    if (isTwoWay && position !== reached) {
      scout.remove(variable, position);
      [share, weight] = [share + each, weight - each];
      continue;
    }
    for (; position !== reached; position = scout.first(variable, position + 1)) share += each;
    scout.assign(variable, reached);
    weight = each;
  }
  return share;
}

/** In milliseconds of search: the least wait for an estimate. It also waits 20 times its own cost. */
const INTERVAL = 100;

/** Gives a function that estimates how far a search is, by its tree and its limits. It never falls. */
export function watchShare(timed: TimedSearch, now: Clock): () => number {
  const { search } = timed;
  const { start, method, mostNodes, mostSolutions } = search.rules;
  let scout: Engine | undefined;
  let [byShape, due] = [0, INTERVAL];
  return () => {
    if (search.isFinished) return 1;
    if (timed.searchMs >= due) {
      scout ??= new Engine(search.engine.network, start, method === 'own-order' ? 'ac' : method);
      const begun = now();
      byShape = Math.max(byShape, shareToTheLeft(search, scout));
      due = timed.searchMs + Math.max(INTERVAL, 20 * (now() - begun));
    }
    return Math.max(byShape, search.nodes / mostNodes, search.solutions / mostSolutions);
  };
}
