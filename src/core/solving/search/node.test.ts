import { expect, test } from 'vitest';
import { phraseText } from '../../basics/wording/phrase.ts';
import { NETWORK_EXAMPLES } from '../../examples/networks.ts';
import { readNetworkText } from '../../formats/networkText/networkText.ts';
import { Network } from '../../problem/network/network.ts';
import { selectAll } from '../../problem/selection.ts';
import { frameAt, traceOf } from '../../theory/propagation/trace.ts';
import { describeNode } from './node.ts';
import { describeVisit } from './nodeWords.ts';
import { runRace } from './race.ts';
import { FAILURE, pathTo, SOLUTION } from './tree.ts';

const problem = readNetworkText(NETWORK_EXAMPLES.find(({ title }) => title === 'Four queens').text);
const start = selectAll(problem);

function nodesOf(method, outcome) {
  const rules = { variables: 'given', branching: 'values', mostNodes: 999, mostSolutions: 999 };
  let time = 0;
  const [racer] = runRace(
    { problem, start, methods: [method], ...rules },
    () => (time += 3000),
  ).racers;
  const nodes = [...racer.tree.outcomes.keys()].filter((at) => racer.tree.outcomes[at] === outcome);
  expect(nodes).not.toEqual([]);
  return nodes.map((node) => ({ racer, node }));
}

test.each([
  ['bc', 'bc'],
  ['rc', 'rc'],
  ['ac', 'ac'],
  ['own-order', 'ac'],
])('a failed node of %s blames what its propagation empties', (method, level) => {
  const network = new Network(problem);
  for (const { racer, node } of nodesOf(method, FAILURE)) {
    const state = describeNode({ problem, start, method, path: pathTo(racer.tree, node) });
    const trace = traceOf(network, state.before, level);
    const { step, kept } = frameAt(network, trace, trace.end - 1);
    expect(network.arcs[step.arc]).toMatchObject(state.failure);
    expect(state.kept).toEqual(kept);
  }
});

test('a solution is never said to be missed by a stronger method', () => {
  for (const { racer, node } of nodesOf('bt', SOLUTION))
    expect(phraseText(describeVisit(problem, racer, node, null))).toMatch(
      /a solution.* AC finds it too, without this decision\.$/,
    );
});
