// One node of a search, worked out again from the decisions that lead to it.
import { areEqual, NONE, type BitSet } from '../../basics/bits/bitSet.ts';
import { Network } from '../../problem/network/network.ts';
import { areSameList, type Problem } from '../../problem/problem.ts';
import { selectAll } from '../../problem/selection.ts';
import { Engine } from '../engine/engine.ts';
import type { Method } from '../engine/methods.ts';
import { LEVELS, type Level } from '../../theory/propagation/levels.ts';
import { NO_ARC, Propagator } from '../../theory/propagation/propagator.ts';
import { range } from '../../basics/numbers.ts';
import { CLOSED, Detector, IN_CLASS } from './detection.ts';
import { decide } from './replay.ts';
import type { SearchRules } from './search.ts';
import type { Decision } from './tree.ts';

export interface NodeQuery extends Pick<SearchRules, 'problem' | 'start' | 'method'> {
  readonly path: readonly Decision[];
  readonly withSteps?: boolean;
}

/** A path that goes on below a failure is described as far as that failure. */
export interface NodeState {
  /** After the last decision, before propagation. */
  readonly before: BitSet[];
  /** After propagation. At a failure, as they stood when it failed. */
  readonly kept: BitSet[];
  /** No constraint is to blame for a domain that was empty already, and no variable for a false constant. */
  readonly failure: { readonly constraint: number | null; readonly variable: number | null } | null;
  /** With `withSteps`, the `before` of every node along the path, the root first. Otherwise empty. */
  readonly steps: BitSet[][];
  /** The constraints in the class on `kept`, as `Detector` defines it. A failure has none. */
  readonly inClass: number[];
  /** Those of `inClass` that are not in the class on the declared domains. */
  readonly newlyInClass: number[];
  /** Those of `inClass` that have at most one variable with several values, and so qualify trivially. */
  readonly triviallyInClass: number[];
}

interface SetUp {
  readonly detector: Detector;
  /** Each constraint's status on the declared domains. */
  readonly declared: readonly number[];
  /** For each method, the engine of the last start. */
  readonly engines: Map<Method, { readonly start: readonly BitSet[]; readonly engine: Engine }>;
}

const setUps = new WeakMap<Problem, SetUp>();

function setUpFor(problem: Problem): SetUp {
  const known = setUps.get(problem);
  if (known) return known;
  const detector = new Detector(new Network(problem));
  const whole = selectAll(problem);
  const declared = problem.constraints.map((_, at) => detector.statusOf(at, whole));
  const setUp = { detector, declared, engines: new Map() };
  setUps.set(problem, setUp);
  return setUp;
}

function engineAtRoot({ detector, engines }: SetUp, { start, method }: NodeQuery): Engine {
  const known = engines.get(method);
  if (known && areSameList(known.start, start, areEqual)) {
    known.engine.reset();
    return known.engine;
  }
  const engine = new Engine(detector.network, start, method);
  engines.set(method, { start: start.map((set) => set.slice()), engine });
  return engine;
}

/** Backtracking and forward checking have no level. Own-order BC prunes like AC. */
const levelOf = (method: Method): Level | undefined =>
  method === 'own-order' ? 'ac' : LEVELS.find((level) => level === method);

const orNull = (index: number): number | null => (index === NONE ? null : index);

export function describeNode(query: NodeQuery): NodeState {
  const { problem, path, withSteps = false } = query;
  const setUp = setUpFor(problem);
  const engine = engineAtRoot(setUp, query);
  const steps: BitSet[][] = [];
  for (let depth = 0; ; depth++) {
    const isLast = depth === path.length;
    if (withSteps || isLast) steps.push(engine.sets());
    const isAlive = engine.propagate();
    if (isLast || !isAlive) {
      // Only a copy of the domains from before the failure is missing.
      if (!isLast && !withSteps) return describeNode({ ...query, path: path.slice(0, depth) });
      const [before, level] = [steps[steps.length - 1], levelOf(query.method)];
      return {
        before,
        steps: withSteps ? steps : [],
        ...outcomeOf(engine, isAlive, setUp),
        ...(!isAlive && level && failureAsPlayed(setUp.detector.network, before, level)),
      };
    }
    decide(engine, path[depth]);
  }
}

/**
 * The engine takes arcs in another order than the propagation that a user can open, and so may empty
 * another domain first. A failure is therefore told as that propagation meets it.
 */
function failureAsPlayed(
  network: Network,
  before: readonly BitSet[],
  level: Level,
): Pick<NodeState, 'kept' | 'failure'> | null {
  const propagator = new Propagator(network, before, level);
  if (!propagator.start()) return null;
  for (let arc = propagator.take(); arc !== NO_ARC; arc = propagator.take()) {
    const { constraint, variable } = network.arcs[arc];
    if (!propagator.revise(arc))
      return { kept: propagator.domains.sets, failure: { constraint, variable } };
  }
  return null;
}

function outcomeOf(
  engine: Engine,
  isAlive: boolean,
  { detector, declared }: SetUp,
): Omit<NodeState, 'before' | 'steps'> {
  const kept = engine.sets();
  const statuses = isAlive ? declared.map((known, at) => detector.statusOf(at, kept, known)) : [];
  const inClass = range(statuses.length).filter((at) => statuses[at] >= IN_CLASS);
  return {
    kept,
    failure: isAlive
      ? null
      : { constraint: orNull(engine.failedConstraint), variable: orNull(engine.failedVariable) },
    inClass,
    newlyInClass: inClass.filter((at) => declared[at] < IN_CLASS),
    triviallyInClass: inClass.filter((at) => statuses[at] === CLOSED),
  };
}
