// The questions that a search answers.
import type { Racer } from '../../solving/search/race.ts';
import { areSameTree } from '../../solving/search/tree.ts';
import { METHOD_NAMES } from '../../solving/search/words.ts';
import { skippedIn } from '../../theory/verdict/skipped.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import { USUAL_OPTIONS } from '../../views/options.ts';
import { PREPARATIONS } from '../../views/preparations.ts';
import { isAmong, SEARCH_VIEWS } from '../../views/viewNames.ts';
import { ANY, unsure, type Ask, type Subject } from './ask.ts';

const MOST_NODES = 10_000;

function racerOf(subject: Subject, place: 0 | -1): Racer {
  const { view, problem, options } = subject;
  if (!isAmong(SEARCH_VIEWS, view)) unsure('it needs view=search');
  if (skippedIn(problem, options.solutions === 'all').length)
    unsure('part of the model was not read');
  const methods = [options.methods.at(place) ?? 'ac'];
  const [racer] = PREPARATIONS.race({
    ...subject,
    options: { ...options, methods, nodes: MOST_NODES },
  }).racers;
  return racer.ending === 'node-limit'
    ? unsure(`the search takes more than ${formatCount(MOST_NODES)} nodes`)
    : racer;
}

/** The names of the first method and the last. */
function rivalsIn({ options: { methods } }: Subject): [string, string] {
  if (methods.length < 2) unsure('it needs view=search with two methods, such as methods=bc,ac');
  const [first, ...others] = methods.map((method) => METHOD_NAMES[method]);
  return [first, others[others.length - 1]];
}

const ratioOf = (what: 'nodes' | 'checks', verb: string): Ask => ({
  forms: ANY,
  scale: 'ratio',
  question(subject) {
    const [first, last] = rivalsIn(subject);
    return `Compared with ${first}, how many ${what} does ${last} ${verb}?`;
  },
  find(subject) {
    const [first, last] = [racerOf(subject, 0)[what] ?? NaN, racerOf(subject, -1)[what] ?? NaN];
    return first === last ? 1 : last / first;
  },
});

export const SEARCH_ASKS = {
  'same-tree': {
    forms: ANY,
    question: (subject) => `Do ${rivalsIn(subject).join(' and ')} build the same tree?`,
    find: (subject) => areSameTree(racerOf(subject, 0).tree, racerOf(subject, -1).tree),
  },
  solutions: {
    forms: ANY,
    question: () => 'How many solutions are there?',
    find: (subject) => racerOf({ ...subject, view: 'search', options: USUAL_OPTIONS }, 0).solutions,
  },
  'nodes-ratio': ratioOf('nodes', 'visit'),
  'checks-ratio': ratioOf('checks', 'make'),
  qualifying: {
    forms: ANY,
    scale: 'percent',
    question: () => 'At the deepest nodes, on what share of the constraints does BC prune like AC?',
    find(subject) {
      const { classShares, isSampled } = racerOf(subject, 0);
      if (isSampled) unsure('this search is only sampled');
      return 100 * (classShares.at(-1) ?? unsure('the search has no node to measure'));
    },
  },
} satisfies Record<string, Ask>;
