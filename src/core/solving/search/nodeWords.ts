// One node of a search in words, for the player and for figures alike. This file imports no engine.
import { count } from '../../basics/bits/bitSet.ts';
import type { Problem } from '../../problem/problem.ts';
import { plural } from '../../basics/wording/counts.ts';
import {
  joined,
  marked,
  named,
  nameSeries,
  phrase,
  strong,
  type Phrase,
} from '../../basics/wording/phrase.ts';
import type { NodeState } from './node.ts';
import type { Racer } from './race.ts';
import { FAILURE, pathTo, SETTLED, SOLUTION } from './tree.ts';
import { METHOD_NAMES } from './words.ts';

const MOST_DECISIONS_NAMED = 4;
const LONGEST_FORMULA = 40;

function describeFailure(problem: Problem, state: NodeState | null): Phrase {
  if (!state) return [];
  const { constraint = null, variable = null } = state.failure ?? {};
  if (constraint === null) return phrase`A domain is empty.`;
  const { name, formula, scope } = problem.constraints[constraint];
  const stated =
    formula && formula.length <= LONGEST_FORMULA
      ? marked('formula', formula)
      : phrase`on ${nameSeries(scope.map((index) => problem.variables[index].name))}`;
  // Backtracking prunes nothing, so there a constraint is simply broken.
  return variable !== null && count(state.before[variable]) > 1
    ? phrase`Constraint ${name}, ${stated}, leaves no value of ${named(problem.variables[variable].name)}.`
    : phrase`Constraint ${name}, ${stated}, is broken.`;
}

function describeResult(
  problem: Problem,
  { tree, method }: Racer,
  node: number,
  state: NodeState | null,
): Phrase {
  if (tree.outcomes[node] === SOLUTION)
    return phrase`a solution. Every variable has one value, and every constraint holds.`;
  if (tree.outcomes[node] === FAILURE)
    return joined([phrase`a dead end.`, describeFailure(problem, state)]);
  const pruned = state?.before.reduce(
    (sum, set, index) => sum + count(set) - count(state.kept[index]),
    0,
  );
  const pruning = pruned
    ? phrase`${METHOD_NAMES[method]} prunes ${plural(pruned, 'value')}.`
    : phrase`nothing is pruned.`;
  const next = tree.parents[node + 1] === node && problem.variables[tree.variables[node + 1]];
  return joined([
    state ? pruning : [],
    next ? phrase`The search branches on ${named(next.name)}.` : [],
  ]);
}

/** A stronger method never loses a solution: it only reaches one with fewer decisions. */
function describeAvoiding({ tree, avoidedBy, avoidedReasons }: Racer, node: number): Phrase {
  if (!avoidedBy || !avoidedReasons?.[node]) return [];
  const name = METHOD_NAMES[avoidedBy];
  if (avoidedReasons[node] !== SETTLED) return phrase`${name} would not come here.`;
  return tree.outcomes[node] === SOLUTION
    ? phrase`${name} finds it too, without this decision.`
    : phrase`${name} needs no decision here: its pruning has made it already.`;
}

/** The decisions that lead to a node and, where `state` is known, what its propagation makes of them. */
export function describeVisit(
  problem: Problem,
  racer: Racer,
  node: number,
  state: NodeState | null,
): Phrase {
  const path = pathTo(racer.tree, node);
  const decisions = path
    .slice(-MOST_DECISIONS_NAMED)
    .map(({ variable, position, isRefutation }) => {
      const { name, labels, order } = problem.variables[variable];
      return phrase`${named(name)} ${isRefutation ? '≠' : '='} ${named(labels[order[position]])}`;
    });
  const earlier = path.length > MOST_DECISIONS_NAMED ? '…, ' : '';
  return joined([
    strong(phrase`${earlier}${node ? joined(decisions, ', ') : 'The root'}:`),
    describeResult(problem, racer, node, state),
    describeAvoiding(racer, node),
  ]);
}
