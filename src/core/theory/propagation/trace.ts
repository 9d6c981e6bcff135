// A run can have millions of tests. Its trace keeps one record for each revision, and works the
// single tests out again when they are shown.
import { add, first, has, last, remove, type BitSet } from '../../basics/bits/bitSet.ts';
import type { Network } from '../../problem/network/network.ts';
import type { Tuple } from '../../basics/tuples/combinations.ts';
import { DomainStore } from './domainStore.ts';
import { STRONGEST, type Level } from './levels.ts';
import { NO_ARC, Propagator } from './propagator.ts';
import { reviserOf } from './revisers.ts';

export interface Revision {
  readonly arc: number;
  readonly removed: readonly number[];
  /** The totals before it. */
  readonly time: number;
  readonly checks: number;
}

export interface QueueEntry {
  readonly arc: number;
  /** The revision that put it there by pruning its variable; −1 for the start. */
  readonly addedBy: number;
  /** The revision that takes it out; Infinity if a wipe-out comes first. */
  takenBy: number;
}

export interface Trace {
  readonly level: Level;
  readonly start: readonly BitSet[];
  readonly revisions: readonly Revision[];
  readonly entries: readonly QueueEntry[];
  readonly closure: readonly BitSet[] | null;
  readonly checks: number;
  /** The time of the frame that shows the closure. Each time from 1 up to it is one test. */
  readonly end: number;
}

/** For some revisions, by their number, the arc to take instead of the first in the queue. */
export type Choices = ReadonlyMap<number, number>;

export function traceOf(
  network: Network,
  start: readonly BitSet[],
  level: Level,
  choices?: Choices,
): Trace {
  const propagator = new Propagator(network, start, level);
  const { domains } = propagator;
  const revisions: Revision[] = [];
  const entries: QueueEntry[] = [];
  const waiting = new Map<number, QueueEntry>();
  let current = -1;
  propagator.onEnqueue = (arc) =>
    waiting.set(arc, entries[entries.push({ arc, addedBy: current, takenBy: Infinity }) - 1]);

  let isAlive = propagator.start();
  while (isAlive) {
    const arc = propagator.take(choices?.get(current + 1));
    if (arc === NO_ARC) break;
    current++;
    const entry = waiting.get(arc);
    if (entry) entry.takenBy = current;
    waiting.delete(arc);
    const { tests: time, checks, removals } = domains;
    const before = removals.length;
    isAlive = propagator.revise(arc);
    const removed = removals.slice(before).filter((_, index) => index % 2);
    revisions.push({ arc, removed, time, checks });
  }
  const closure = isAlive ? domains.sets : null;
  const { checks, tests } = domains;
  return { level, start, revisions, entries, closure, checks, end: tests + 1 };
}

/** One test of one value. */
export interface Step {
  readonly arc: number;
  readonly position: number;
  /** Which end of its domain the value is, if any; a lone value is the first. */
  readonly bound: 'first' | 'last' | null;
  /** Positions along the constraint's scope. Null means that the value is removed. */
  readonly support: Tuple | null;
  readonly inHole: boolean;
  /** Every support has a hole in it, so AC would remove the value. */
  readonly onlyInHoles: boolean;
}

/** A run at one moment. */
export interface Frame {
  readonly kept: readonly BitSet[];
  /** The test just made; null before the first and once the run is over. */
  readonly step: Step | null;
  /** The revision under way: −1 before the first, and their number after the last. */
  readonly revision: number;
  readonly queue: readonly QueueEntry[];
  readonly checks: number;
}

const emptied = (set: BitSet): BitSet => new Uint32Array(set.length);

/** What a run leaves. After a wipe-out every domain is empty. */
export const leftBy = ({ closure, start }: Trace): readonly BitSet[] =>
  closure ?? start.map(emptied);

/** The time of the last test of a revision. */
export const endOfRevision = ({ revisions, end }: Trace, revision: number): number =>
  revision >= revisions.length ? end : (revisions[revision + 1]?.time ?? end - 1);

/** The domains as a revision finds them. */
function domainsBefore({ arcs }: Network, run: Trace, revision: number): DomainStore {
  const kept = run.start.map((set) => set.slice());
  for (const { arc, removed } of run.revisions.slice(0, revision)) {
    for (const position of removed) remove(kept[arcs[arc].variable], position);
  }
  return new DomainStore(kept);
}

/** Redoes a revision. `onTest` hears of each test before its value is removed. */
function redo(
  network: Network,
  run: Trace,
  revision: number,
  onTest: (time: number, position: number, support: Tuple | null, domains: DomainStore) => void,
): void {
  const { arc, time } = run.revisions[revision];
  const { constraint, place } = network.arcs[arc];
  const domains = domainsBefore(network, run, revision);
  reviserOf(network, constraint, run.level, domains).revise(place, (position, support) =>
    onTest(time + domains.tests, position, support, domains),
  );
}

function hasKeptSupport(
  network: Network,
  kept: readonly BitSet[],
  arc: number,
  position: number,
): boolean {
  const { constraint, place, variable } = network.arcs[arc];
  const alone = emptied(kept[variable]);
  add(alone, position);
  const domains = new DomainStore(kept.with(variable, alone));
  reviserOf(network, constraint, STRONGEST, domains).revise(place);
  return !domains.removals.length;
}

/** The run after `time` tests. */
export function frameAt(network: Network, run: Trace, time: number): Frame {
  const { revisions, entries, start } = run;
  if (time >= run.end) {
    const { checks } = run;
    return { kept: leftBy(run), step: null, revision: revisions.length, queue: [], checks };
  }
  const revision = revisions.findLastIndex((candidate) => candidate.time < time);
  const settled = time === endOfRevision(run, revision) ? revision : revision - 1;
  const queue = entries.filter(({ addedBy, takenBy }) => addedBy <= settled && takenBy > revision);
  let frame: Frame = { kept: start, step: null, revision, queue, checks: 0 };
  if (revision < 0) return frame;

  const { arc, checks } = revisions[revision];
  const { constraint, variable } = network.arcs[arc];
  const { scope } = network.problem.constraints[constraint];
  redo(network, run, revision, (now, position, support, domains) => {
    if (now !== time) return;
    const kept = domains.sets.with(variable, domains.sets[variable].slice());
    const own = kept[variable];
    const bound = position === first(own) ? 'first' : position === last(own) ? 'last' : null;
    const inHole = support?.some((value, at) => !has(kept[scope[at]], value)) ?? false;
    const onlyInHoles = inHole && !hasKeptSupport(network, kept, arc, position);
    if (!support) remove(own, position);
    const step = { arc, position, bound, support, inHole, onlyInHoles } as const;
    frame = { kept, step, revision, queue, checks: checks + domains.checks };
  });
  return frame;
}

/** The time at which a run first removes one of `values`, or null if it never does. */
export function firstRemoval(
  network: Network,
  run: Trace,
  values: readonly BitSet[],
): number | null {
  const isAmong = (arc: number, position: number): boolean =>
    has(values[network.arcs[arc].variable], position);
  const revision = run.revisions.findIndex(({ arc, removed }) =>
    removed.some((position) => isAmong(arc, position)),
  );
  let found: number | null = null;
  if (revision >= 0)
    redo(network, run, revision, (time, position, support) => {
      if (!support && isAmong(run.revisions[revision].arc, position)) found ??= time;
    });
  return found;
}

/** The times at which a revision removes its values. */
export function removalTimes(network: Network, run: Trace, revision: number): number[] {
  const times: number[] = [];
  redo(network, run, revision, (time, _, support) => void (support || times.push(time)));
  return times;
}

/** Every step of a short run. */
export const stepsOf = (network: Network, run: Trace): Step[] =>
  Array.from({ length: run.end }, (_, time) => frameAt(network, run, time).step ?? []).flat();
