// A race in plain sentences, which say only what was measured. This file imports no engine.
import type { Problem } from '../../problem/problem.ts';
import { skippedIn } from '../../theory/verdict/skipped.ts';
import { formatCount, plural } from '../../basics/wording/counts.ts';
import type { Race, Racer } from './race.ts';
import type { Method } from './search.ts';
import { areSameTree } from './tree.ts';

/** Each can start a sentence or head a column. */
export const METHOD_NAMES: Readonly<Record<Method, string>> = {
  bt: 'Backtracking',
  fc: 'Forward checking',
  bc: 'BC',
  rc: 'RC',
  ac: 'AC',
  'own-order': 'Own-order BC',
};

/** What the solutions of a problem are worth, where something was skipped. */
export function describeSolved(problem: Problem): string[] {
  if (skippedIn(problem, true).length)
    return [
      'Some constraints were skipped, so a solution here solves only the part that was read.',
    ];
  return skippedIn(problem).length
    ? ['The objective was skipped, so no solution is known to be the best.']
    : [];
}

/** The others are compared with the first of these that races. */
const YARDSTICKS: readonly Method[] = ['ac', 'own-order', 'rc', 'bc', 'fc', 'bt'];
/** In milliseconds. Browsers blur their clocks, and a first run is mostly the compiler's. */
const SHORTEST_COMPARABLE = { once: 200, repeated: 1 };
const STEADY_RUNS = 5;
/** In milliseconds. A shorter time can be told from a longer one, but is too coarse to divide by. */
const SHORTEST_DIVISOR = 0.5;
/** Within this factor, two times count as the same. */
const NOISE = 1.15;
const WORD = 32;

export function formatDuration(ms: number): string {
  if (ms >= 1000) return `${(ms / 1000).toFixed(2)} s`;
  return ms < 0.05 ? 'under 0.1 ms' : `${ms.toFixed(ms < 100 ? 1 : 0)} ms`;
}

const formatRatio = (ratio: number): string =>
  ratio < 10 ? ratio.toFixed(1) : formatCount(Math.round(ratio));

const nameWithin = ({ method }: Racer): string =>
  METHOD_NAMES[method].replace(/^.(?=[a-z])/, (letter) => letter.toLowerCase());

/** What a search has shown about the solutions. `within` narrows the claim, and starts with a space. */
export function describeSolutions(solutions: number, isComplete: boolean, within = ''): string {
  if (!isComplete)
    return solutions
      ? `The search found ${plural(solutions, 'solution')}${within}, and there may be more.`
      : `The search found no solution${within} before it stopped, but there may be one.`;
  if (!solutions) return `There is no solution${within}.`;
  return `There ${solutions === 1 ? 'is' : 'are'} exactly ${plural(solutions, 'solution')}${within}.`;
}

/** What a race has shown about the solutions. */
export function describeFindings({ racers, isNarrowed }: Race, problem: Problem): string[] {
  const solutions = Math.max(...racers.map((racer) => racer.solutions));
  const isComplete = racers.some((racer) => racer.isComplete);
  const within = isNarrowed ? ' among the selected values' : '';
  return [
    describeSolutions(solutions, isComplete, within),
    ...(solutions ? describeSolved(problem) : []),
  ];
}

interface Match {
  readonly racer: Racer;
  readonly yardstick: Racer;
  /** How many times as fast the racer was; null where the times are too short to tell. */
  readonly speed: number | null;
}

function speedOf(racer: Racer, yardstick: Racer, runs: number): number | null {
  const shortest = runs < STEADY_RUNS ? SHORTEST_COMPARABLE.once : SHORTEST_COMPARABLE.repeated;
  const isShort = Math.max(racer.searchMs, yardstick.searchMs) < shortest;
  return isShort ? null : yardstick.searchMs / racer.searchMs;
}

const haveSameTree = (one: Racer, other: Racer): boolean =>
  one.nodes === other.nodes &&
  one.solutions === other.solutions &&
  areSameTree(one.tree, other.tree);

function compareTrees({ racer, yardstick }: Match): string {
  const [name, other] = [METHOD_NAMES[racer.method], nameWithin(yardstick)];
  const nodes = plural(racer.nodes, 'node');
  if (haveSameTree(racer, yardstick)) {
    if (racer.tree.size < racer.nodes)
      return `${name} visited ${nodes}, as ${other} did. The first ${formatCount(racer.tree.size)} were compared, and are the same.`;
    return racer.ending === 'node-limit'
      ? `${name} built the same tree as ${other}, up to the limit of ${nodes}.`
      : `${name} built the same tree as ${other}: ${nodes}.`;
  }
  return racer.nodes === yardstick.nodes
    ? `${name} built another tree than ${other}, but of the same size: ${nodes}.`
    : `${name} visited ${nodes}, where ${other} visited ${formatCount(yardstick.nodes)}.`;
}

function compareWork({ racer, yardstick, speed }: Match): string[] {
  const sentences: string[] = [];
  if (racer.checks !== null && yardstick.checks !== null)
    sentences.push(
      racer.checks === yardstick.checks
        ? `Both made ${plural(racer.checks, 'check')}.`
        : `It made ${plural(racer.checks, 'check')} against ${formatCount(yardstick.checks)}.`,
    );
  if (speed === null) return sentences;
  const times = `${formatDuration(racer.searchMs)} against ${formatDuration(yardstick.searchMs)}`;
  const subject = racer.checks === yardstick.checks ? METHOD_NAMES[racer.method] : 'It';
  if (Math.min(racer.searchMs, yardstick.searchMs) < SHORTEST_DIVISOR)
    sentences.push(`${subject} ${speed > 1 ? 'was faster' : 'took longer'}: ${times}.`);
  else if (speed > NOISE)
    sentences.push(`${subject} was ${formatRatio(speed)} times as fast: ${times}.`);
  else if (speed < 1 / NOISE)
    sentences.push(`${subject} took ${formatRatio(1 / speed)} times as long: ${times}.`);
  else sentences.push(`${subject} took about as long: ${times}.`);
  return sentences;
}

/** The paper's argument: the orders are found once, and every search gains. */
function payback({ racer, yardstick }: Match): string {
  const extra = racer.setUpMs - yardstick.setUpMs;
  if (extra <= 0) return 'Its set-up took no longer than AC’s, so it pays from the first run.';
  const runs = Math.ceil(extra / (yardstick.searchMs - racer.searchMs));
  const when = runs === 1 ? 'within the first run' : `after ${plural(runs, 'run')} of this search`;
  return `Finding the orders added ${formatDuration(extra)} of set-up, which has paid for itself ${when}.`;
}

function reasonsAgainst(
  { racer, yardstick }: Match,
  { variables, constraints }: Problem,
): string[] {
  const reasons: string[] = [];
  const candidates = constraints.filter(({ scope }) => scope.length > 1).length;
  if (racer.method === 'own-order' && 2 * racer.qualifying < candidates)
    reasons.push(
      `Only ${formatCount(racer.qualifying)} of ${plural(candidates, 'constraint')} ${racer.qualifying === 1 ? 'has' : 'have'} a working order, and the others run AC.`,
    );
  if (racer.nodes > yardstick.nodes)
    reasons.push('It prunes less in this order, so its tree is larger.');
  const widest = variables.reduce((most, { order }) => Math.max(most, order.length), 0);
  if (widest <= WORD)
    reasons.push('Each domain fits in one machine word, so AC tests all its values at once.');
  else if (widest <= 4 * WORD && !reasons.length)
    reasons.push(
      `No domain has more than ${widest} values, and AC tests ${WORD} of them at once, so there is little to save.`,
    );
  return reasons;
}

/** BC's work against AC's, and whether it paid. */
function judgeBounds(match: Match, problem: Problem): string[] {
  const { racer, speed } = match;
  const isOwnOrder = racer.method === 'own-order';
  const verdict = `${METHOD_NAMES[racer.method]} does not pay here.`;
  // Any difference in time between two runs of AC is noise, so it is not put into words.
  if (isOwnOrder && !racer.qualifying)
    return [verdict, 'No constraint has a working order, so it ran AC throughout.'];
  const work = compareWork(match);
  if (speed === null) return work;
  if (speed > NOISE) return isOwnOrder ? [...work, payback(match)] : work;
  return [...work, verdict, ...reasonsAgainst(match, problem)];
}

/** Two searches that a limit cut off at different places did not do the same job. */
function unevenLimit({ racer, yardstick }: Match): string | null {
  const [cut, whole] = racer.ending === 'node-limit' ? [racer, yardstick] : [yardstick, racer];
  if (cut.ending !== 'node-limit' || haveSameTree(cut, whole)) return null;
  const limit = `the limit of ${plural(cut.nodes, 'node')}`;
  return whole.ending === 'node-limit'
    ? `${METHOD_NAMES[cut.method]} and ${nameWithin(whole)} both met ${limit}, in different trees, so their work cannot be compared.`
    : `${METHOD_NAMES[cut.method]} met ${limit}, where ${nameWithin(whole)} finished in ${formatCount(whole.nodes)}.`;
}

function describeMatch(match: Match, problem: Problem): string {
  const uneven = unevenLimit(match);
  if (uneven) return uneven;
  const isBoundsAgainstAc =
    match.yardstick.method === 'ac' && ['bc', 'own-order'].includes(match.racer.method);
  return [
    compareTrees(match),
    ...(isBoundsAgainstAc ? judgeBounds(match, problem) : compareWork(match)),
  ].join(' ');
}

function describeAlone({ method, nodes, searchMs, ending }: Racer): string {
  const what = ending === 'node-limit' ? 'met the limit of' : 'visited';
  return `${METHOD_NAMES[method]} ${what} ${plural(nodes, 'node')} in ${formatDuration(searchMs)}.`;
}

function describeTiming(matches: readonly Match[], runs: number): string[] {
  const compared = matches.filter((match) => !unevenLimit(match));
  if (!compared.length) return [];
  const untimed = compared.filter(({ speed }) => speed === null);
  if (untimed.length === compared.length)
    return ['These searches are too short to time, so no method can be called faster.'];
  return [
    [
      runs > 1 ? `Search times are the best of ${runs} runs.` : 'Times are from one run.',
      ...untimed.map(
        ({ racer, yardstick }) =>
          `${METHOD_NAMES[racer.method]} and ${nameWithin(yardstick)} are too quick to compare.`,
      ),
    ].join(' '),
  ];
}

/**
 * Short paragraphs on a finished race: the solutions, then each method against the strongest, then
 * how the times were taken. A race that is still running has none.
 */
export function describeRace(race: Race, problem: Problem): string[] {
  const { racers, runs } = race;
  if (race.stage !== 'done') return [];
  const [yardstick] = YARDSTICKS.flatMap((method) =>
    racers.filter((racer) => racer.method === method),
  );
  const matches = racers
    .filter((racer) => racer !== yardstick)
    .map((racer) => ({ racer, yardstick, speed: speedOf(racer, yardstick, runs) }));
  return [
    describeFindings(race, problem).join(' '),
    ...(matches.length ? [] : [describeAlone(yardstick)]),
    ...matches.map((match) => describeMatch(match, problem)),
    ...describeTiming(matches, runs),
  ];
}
