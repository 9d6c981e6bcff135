// The sentences of a run, for the player and for figures alike.
import { isEmpty, members, type BitSet } from '../../basics/bits/bitSet.ts';
import type { Network } from '../../problem/network/network.ts';
import type { Variable } from '../../problem/problem.ts';
import { areSameClosure, hullOf } from '../../basics/grid/subdomain.ts';
import { plural } from '../../basics/wording/counts.ts';
import {
  equation,
  marked,
  named,
  phrase,
  series,
  strong,
  type Phrase,
} from '../../basics/wording/phrase.ts';
import { causeOfExtraChecks, countValues, disputedValues, type Comparison } from './comparison.ts';
import {
  abbreviationOf,
  acceptsHoles,
  LEVELS,
  STRONGEST,
  testsOnlyBounds,
  WEAKEST,
  type Level,
} from './levels.ts';
import type { Frame, Step } from './trace.ts';

const MOST_NAMED = { supports: 3, values: 2 };
const [WEAK, STRONG] = [WEAKEST, STRONGEST].map(abbreviationOf);

export const assignmentOf = ({ name, labels, order }: Variable, position: number): Phrase =>
  equation(name, labels[order[position]]);

function reasonFor(network: Network, level: Level, { kept }: Frame, step: Step): Phrase {
  const { variables, constraints } = network.problem;
  const { constraint, variable } = network.arcs[step.arc];
  const { scope } = constraints[constraint];
  const others = scope.filter((other) => other !== variable);
  const { support } = step;
  if (!others.length)
    return support ? phrase`stays: it is allowed.` : phrase`is removed: it is forbidden.`;
  if (support) {
    const items = others
      .slice(0, MOST_NAMED.supports)
      .map((other) => assignmentOf(variables[other], support[scope.indexOf(other)]));
    const found = series(items, others.length);
    if (!step.inHole)
      return phrase`stays: ${found} ${others.length > 1 ? 'support' : 'supports'} it.`;
    const contrast = step.onlyInHoles ? ` ${STRONG} would not.` : '';
    return phrase`stays: its support ${found} lies in a ${marked('hull', 'hole')}, which ${abbreviationOf(level)} accepts.${contrast}`;
  }
  if (others.length > 1)
    return acceptsHoles(level)
      ? phrase`is removed: nothing in the other ${marked('hull', 'hulls')} supports it.`
      : phrase`is removed: no kept values support it.`;
  const { name, labels, order } = variables[others[0]];
  if (!acceptsHoles(level)) return phrase`is removed: no kept value of ${named(name)} supports it.`;
  const [from, to] = hullOf(kept[others[0]]).map((position) => labels[order[position]]);
  const span = from === to ? named(from) : phrase`${named(from)} to ${named(to)}`;
  return phrase`is removed: nothing in the ${marked('hull', 'hull')} of ${named(name)} (${span}) supports it.`;
}

/** Tells the test that a frame has just made. It names the constraint if there are several. */
export function describeStep(network: Network, level: Level, frame: Frame): Phrase {
  const { step } = frame;
  if (!step) return [];
  const { variables, constraints } = network.problem;
  const { constraint, variable } = network.arcs[step.arc];
  const place = constraints.length > 1 ? `On ${constraints[constraint].name}, ` : '';
  const tested = assignmentOf(variables[variable], step.position);
  const subject = testsOnlyBounds(level)
    ? phrase`${place ? 'the' : 'The'} ${step.bound ?? ''} value, ${tested},`
    : tested;
  return phrase`${place}${subject} ${reasonFor(network, level, frame, step)}`;
}

export interface Outcome {
  readonly network: Network;
  readonly runs: Comparison;
  /** How many levels are shown. A lone one is the strongest. */
  readonly levelCount: number;
  /** The sentence is about this level. */
  readonly level: Level;
  /** Whether the lanes are shown, with their counts of checks. */
  readonly hasLanes?: boolean;
  /** Whether the queue is shown. */
  readonly hasQueue?: boolean;
  /** Whether the reader has been told that the levels differ on some subdomain. */
  readonly differsSomewhere?: boolean;
}

const allOf = (levelCount: number): string => ['Both', 'All three'][levelCount - 2] ?? 'All';

export const closeAlike = (runs: Comparison, one: Level, other: Level): boolean =>
  areSameClosure(runs[one].closure, runs[other].closure);

/** `wanted` if it removes more than `level`, else the strongest if that does, else null. */
export const levelThatGoesOn = (runs: Comparison, level: Level, wanted = STRONGEST): Level | null =>
  [wanted, STRONGEST].find(
    (other) => LEVELS.indexOf(other) > LEVELS.indexOf(level) && !closeAlike(runs, level, other),
  ) ?? null;

/** Names the first few values of a set for each variable, and counts the rest. */
export function listValues(network: Network, sets: readonly BitSet[]): Phrase {
  const items = sets
    .flatMap((set, variable) =>
      members(set)
        .slice(0, MOST_NAMED.values)
        .map((position) => [variable, position]),
    )
    .slice(0, MOST_NAMED.values)
    .map(([variable, position]) => assignmentOf(network.problem.variables[variable], position));
  return series(items, countValues(sets));
}

/** Lists the values that the weaker level keeps and the stronger one removes. */
const disputed = ({ network, runs }: Outcome, weaker: Level, stronger: Level): Phrase =>
  listValues(network, disputedValues(runs, weaker, stronger));

const EXTRA_CHECKS = {
  'wipe-out': `${STRONG} gets to its wipe-out in fewer revisions`,
  revisions: 'it retests bounds as hulls shrink, and skips no hole',
  holes: `it reads holes and other values that ${STRONG} has dropped`,
};

/** Says why the cheaper level has cost more, where the lanes show that it has. */
export function describeExtraChecks({ runs, levelCount, hasLanes }: Outcome): string | null {
  const cause = hasLanes && levelCount > 1 && causeOfExtraChecks(runs);
  return cause ? `${WEAK} makes more checks: ${EXTRA_CHECKS[cause]}.` : null;
}

export interface Opening {
  /** What the words say, so that a page can add what to do next. */
  readonly kind: 'empty' | 'queue' | 'alone' | 'agree' | 'differ';
  readonly words: Phrase;
}

/** Says how a run starts and, if it `foretells`, how the levels compare. */
export function describeOpening(outcome: Outcome, foretells: boolean): Opening {
  const { network, runs, levelCount, level } = outcome;
  const { start, closure } = runs[STRONGEST];
  const empty = network.problem.variables.find((_, variable) => isEmpty(start[variable]));
  if (empty) return { kind: 'empty', words: phrase`No value of ${named(empty.name)} is selected.` };
  if (!foretells)
    return { kind: 'queue', words: phrase`Every ${marked('arc', 'arc')} starts in the queue.` };
  if (levelCount === 1) {
    const result = closure
      ? 'leaves the values that are not struck out'
      : 'wipes out this subdomain';
    return { kind: 'alone', words: phrase`${STRONG} ${result}.` };
  }
  const subdomain = marked('subdomain', 'subdomain');
  if (closeAlike(runs, WEAKEST, STRONGEST))
    return {
      kind: 'agree',
      words: phrase`${allOf(levelCount)} ${closure ? 'agree on' : 'wipe out'} this ${subdomain}${outcome.differsSomewhere ? ', but not on every one' : ''}.`,
    };
  const [weaker, stronger] = closeAlike(runs, level, STRONGEST)
    ? [WEAKEST, level]
    : [level, STRONGEST];
  return {
    kind: 'differ',
    words: phrase`On this ${subdomain} ${abbreviationOf(weaker)} keeps ${disputed(outcome, weaker, stronger)}, which ${abbreviationOf(stronger)} removes.`,
  };
}

function ending(outcome: Outcome): Phrase {
  const { network, runs, level, hasQueue } = outcome;
  const { closure, revisions } = runs[level];
  const { variables, skipped } = network.problem;
  const name = abbreviationOf(level);
  if (!closure) {
    const last = revisions.at(-1);
    if (!last) return phrase`${name} ends in a wipe-out before its first test.`;
    const emptied = variables[network.arcs[last.arc].variable];
    return phrase`${name} ends in a wipe-out: ${named(emptied.name)} has no value left.`;
  }
  if (hasQueue)
    return countValues(closure) > closure.length
      ? phrase`${name} stops: the queue is empty.`
      : phrase`Every variable has one value left: a solution${skipped?.length ? ' of the part that was read' : ''}.`;
  if (describeExtraChecks(outcome)) return phrase`${name} stops.`;
  const tested = testsOnlyBounds(level) ? 'first and last value' : 'value';
  return phrase`${name} stops: every ${tested} has a ${acceptsHoles(level) ? 'support in the hull' : 'kept support'}.`;
}

function contrast(outcome: Outcome, stronger: Level | null): Phrase {
  const { runs, level, levelCount } = outcome;
  if (stronger) {
    const result = runs[stronger].closure
      ? phrase`and removes ${disputed(outcome, level, stronger)}`
      : 'to a wipe-out';
    return phrase`${strong(phrase`${abbreviationOf(stronger)} goes on`)} ${result}.`;
  }
  return closeAlike(runs, WEAKEST, level)
    ? phrase`${allOf(levelCount)} levels agree${outcome.differsSomewhere ? ' here, but not on every subdomain' : ''}.`
    : phrase`${WEAK} would have kept ${disputed(outcome, WEAKEST, level)}.`;
}

/** Says why a run stopped, and whether `stronger` gets further. That is null if no level does. */
export const describeClosing = (outcome: Outcome, stronger: Level | null): Phrase =>
  outcome.levelCount > 1
    ? phrase`${ending(outcome)} ${contrast(outcome, stronger)}`
    : ending(outcome);

/** What a lane says where it has no room for the values. */
export function describeTally({ kept }: Frame, isOutcome: boolean): string {
  if (kept.some(isEmpty)) return 'wipes out';
  return `${isOutcome ? 'leaves' : 'has'} ${plural(countValues(kept), 'value')}`;
}
