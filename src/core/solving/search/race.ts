// The same search by one to three methods. Times, trees and checks each come from runs of their own.
import { count } from '../../basics/bits/bitSet.ts';
import type { Progress } from '../../problem/progress.ts';
import { Engine } from '../engine/engine.ts';
import type { Method } from '../engine/methods.ts';
import { markAvoided, strongerThan } from './avoided.ts';
import { measureClassShares, NO_SHARES, type ClassShares } from './classShares.ts';
import { averager } from './coarseClock.ts';
import { Detector } from './detection.ts';
import { recordTree } from './replay.ts';
import type { SearchRules } from './search.ts';
import { watchShare } from './share.ts';
import { TimedSearch, type Clock, type Ending } from './timedSearch.ts';
import { blankTree, type SearchTree } from './tree.ts';

export interface RaceRules extends Omit<SearchRules, 'method'> {
  /** One to three. */
  readonly methods: readonly Method[];
}

export interface Racer extends ClassShares {
  readonly method: Method;
  readonly nodes: number;
  readonly solutions: number;
  /** Whether the whole tree was searched. */
  readonly isComplete: boolean;
  readonly ending: Ending;
  /** Null where counting would have taken too long. */
  readonly checks: number | null;
  /** The best of the race's runs, which neither record nor count. */
  readonly searchMs: number;
  readonly setUpMs: number;
  /** With `own-order`, the constraints on two or more variables that have a working order; else 0. */
  readonly qualifying: number;
  /** Those of them that ran by their bounds. */
  readonly boundConstraints: number;
  readonly tree: SearchTree;
  /** The first solutions, a position for each variable. */
  readonly found: readonly Int32Array[];
  /** 1 for each node of the tree that `avoidedBy` would not visit, given the same decisions. */
  readonly avoided: Uint8Array | null;
  /** For each node 0, FAILED_ABOVE, REFUTED or SETTLED, as `markAvoided` defines them. */
  readonly avoidedReasons: Uint8Array | null;
  /** The strongest stronger method of the race, or else AC. Null for AC and `own-order`. */
  readonly avoidedBy: Method | null;
}

export interface Race {
  /** In the order of the methods. Until the race is done, they hold figures and the first solutions only. */
  readonly racers: readonly Racer[];
  /** How many times each search was timed. */
  readonly runs: number;
  readonly stage: 'searching' | 'timing' | 'recording' | 'counting' | 'done';
  /** Whether the search started from less than the declared domains. */
  readonly isNarrowed: boolean;
}

type Time = 'searchMs' | 'setUpMs';

const MOST_FOUND = { solutions: 10_000, positions: 2_000_000 };
/** Each report of progress is copied, so it holds fewer. */
const MOST_REPORTED = { solutions: 1000, positions: 50_000 };
/** A short race is mostly the compiler warming up, so it is run again while that is cheap. */
const REPEATS = { runs: 25, setUps: 5, ms: 1000 };
/** Without a few runs a short search cannot be compared at all, so these may take longer. */
const FIRST_REPEATS = { runs: 5, ms: 4000 };
/** Counting is slow. It may take this long, and in a race also a multiple of the search's time. */
const COUNTING = { aloneMs: 200, racingMs: 2000, multiple: 10 };
/** The shares of the progress at which each stage begins and ends. */
const STAGES = {
  searching: [0, 0.6],
  timing: [0.6, 0.7],
  recording: [0.7, 0.85],
  counting: [0.85, 1],
  done: [1, 1],
};

function figuresOf({ search, ending, searchMs, setUpMs, found }: TimedSearch): Racer {
  return {
    method: search.rules.method,
    nodes: search.nodes,
    solutions: search.solutions,
    isComplete: search.isComplete,
    ending,
    checks: null,
    searchMs,
    setUpMs,
    qualifying: search.engine.qualifyingConstraints,
    boundConstraints: search.engine.boundConstraints,
    tree: blankTree(0),
    found: found.slice(
      0,
      Math.min(MOST_REPORTED.solutions, MOST_REPORTED.positions / search.rules.start.length + 1),
    ),
    avoided: null,
    avoidedReasons: null,
    avoidedBy: null,
    ...NO_SHARES,
  };
}

/** The searches take turns slice by slice, so that none is favoured by going last. */
function runInTurn(searches: readonly TimedSearch[], afterTurn: () => void): void {
  for (let running = searches; running.length; afterTurn())
    running = running.filter((timed) => timed.advance());
}

/** Gives up, with null, once the pace shows that the count will not end in time. */
function countChecks(
  counting: TimedSearch,
  nodes: number,
  allowedMs: number,
  onProgress: Progress,
): number | null {
  while (counting.advance()) {
    const share = counting.search.nodes / nodes;
    if (counting.searchMs > allowedMs * Math.max(share, 0.25)) return null;
    onProgress(share);
  }
  return counting.search.checks;
}

/** The part of a progress that belongs to one of several equal steps. */
const partOf =
  (onProgress: Progress, step: number, steps: number): Progress =>
  (share) =>
    onProgress((step + share) / steps);

/** Each racer's tree, with what a stronger method avoids of it and what comes into the class. */
function study(searches: readonly TimedSearch[], onProgress: Progress): Partial<Racer>[] {
  const engines = searches.map(({ search }) => search.engine);
  const methods = engines.map(({ method }) => method);
  const detector = new Detector(engines[0].network);
  return searches.map((timed, index) => {
    const step = (at: number): Progress => partOf(onProgress, 3 * index + at, 3 * searches.length);
    const { nodes, engine, rules } = timed.search;
    const tree = recordTree(timed, step(0));
    const shares = measureClassShares({ tree, nodes }, engine, detector, step(1));
    const avoidedBy = strongerThan(rules.method, methods);
    if (!avoidedBy) return { tree, ...shares };
    const stronger =
      engines[methods.indexOf(avoidedBy)] ?? new Engine(engine.network, rules.start, avoidedBy);
    const avoidedReasons = markAvoided(tree, stronger, step(2));
    return { tree, ...shares, avoidedBy, avoidedReasons, avoided: avoidedReasons.map(Math.sign) };
  });
}

/** A single method is timed once. `onProgress` hears often, of a share that never falls. */
export function runRace(
  { methods, ...rules }: RaceRules,
  now: Clock,
  onProgress?: (share: number, soFar: Race) => void,
): Race {
  const { problem, start } = rules;
  const isAlone = methods.length === 1;
  const isNarrowed = start.some((set, at) => count(set) < problem.variables[at].order.length);
  const mostFound = Math.min(MOST_FOUND.solutions, Math.ceil(MOST_FOUND.positions / start.length));
  const setUp = (): TimedSearch[] =>
    methods.map((method) => new TimedSearch({ ...rules, method }, now, { mostFound }));
  const searches = setUp();
  let racers = searches.map(figuresOf);
  let runs = 1;
  const reporter =
    (stage: Race['stage']): Progress =>
    (share) => {
      const [from, to] = STAGES[stage];
      onProgress?.(Math.min(to, from + share * (to - from)), { racers, runs, stage, isNarrowed });
    };

  const shares = onProgress ? searches.map((timed) => watchShare(timed, now)) : [];
  runInTurn(searches, () => {
    racers = searches.map(figuresOf);
    reporter('searching')(Math.min(...shares.map((share) => share())));
  });

  const average = averager(now);
  const measure = (timed: TimedSearch, time: Time): number =>
    average(timed[time], () => {
      if (time === 'setUpMs') return new TimedSearch(timed.search.rules, now).setUpMs;
      timed.restart();
      while (timed.advance());
      return timed.searchMs;
    });
  racers = racers.map((racer, at) => ({
    ...racer,
    searchMs: measure(searches[at], 'searchMs'),
    setUpMs: measure(searches[at], 'setUpMs'),
  }));

  /** Calls `run` up to `most` times, while its best time so far still fits in what is allowed. */
  const repeat = (time: Time, most: number, allowedMs: number, run: () => TimedSearch[]): void => {
    const deadline = now() + allowedMs;
    const bestMs = (): number => racers.reduce((sum, racer) => sum + racer[time], 0);
    for (let done = 0; !isAlone && done < most && now() + bestMs() < deadline; done++) {
      const again = run();
      racers = racers.map((best, at) => ({
        ...best,
        [time]: Math.min(best[time], measure(again[at], time)),
      }));
    }
  };
  const searchAgain = (): TimedSearch[] => {
    for (const timed of searches) timed.restart();
    runInTurn(searches, () => reporter('timing')(runs / REPEATS.runs));
    runs++;
    return searches;
  };
  repeat('searchMs', FIRST_REPEATS.runs - runs, FIRST_REPEATS.ms, searchAgain);
  repeat('searchMs', REPEATS.runs - runs, REPEATS.ms, searchAgain);
  repeat('setUpMs', REPEATS.setUps - 1, REPEATS.ms, () => {
    reporter('timing')(1);
    return setUp();
  });

  const studies = study(searches, reporter('recording'));
  racers = racers.map((racer, at) => {
    const { rules: own, engine } = searches[at].search;
    const allowedMs = isAlone
      ? COUNTING.aloneMs
      : COUNTING.racingMs + COUNTING.multiple * racer.searchMs;
    if (racer.searchMs > allowedMs) return racer;
    const counting = new TimedSearch(own, now, { network: engine.network, countsChecks: true });
    const onShare = partOf(reporter('counting'), at, methods.length);
    return { ...racer, checks: countChecks(counting, racer.nodes, allowedMs, onShare) };
  });
  return {
    racers: racers.map((racer, at) => ({ ...racer, ...studies[at], found: searches[at].found })),
    runs,
    stage: 'done',
    isNarrowed,
  };
}
