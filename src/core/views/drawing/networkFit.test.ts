import { expect, test } from 'vitest';
import { NETWORK_EXAMPLES } from '../../examples/networks.ts';
import { readNetworkText } from '../../formats/networkText/networkText.ts';
import { busiestVariable, Network } from '../../problem/network/network.ts';
import { orderedMatrix } from '../../problem/orderedMatrix.ts';
import { setOf } from '../../basics/bits/bitSet.ts';
import { ARROW_RADIUS, arrowOn, fitGraph, withDragged } from './networkFit.ts';
import { domainNote, subgraphOf } from './networkScene.ts';
import { sampleScene } from './sample.ts';
import { asPlain, sceneOf } from './scene.ts';
import { textWidth } from './textWidth.ts';

const networks = new Map(
  NETWORK_EXAMPLES.map(({ title, text }) => [title, new Network(readNetworkText(text))]),
);

/** In rem, as the Network screen has them beside a propagation. A search leaves less width. */
const ROOMS = {
  phone: { width: 23, height: 26 },
  '1024 × 768': { width: 38, height: 38 },
  'any wide screen': { width: 43, height: 30 },
  'presenting at 4:3': { width: 24.5, height: 24, leastType: 0.9 },
  'presenting at 16:9': { width: 34, height: 24, leastType: 0.9 },
};

const fitted = (title, purpose, room) => {
  const network = networks.get(title);
  return fitGraph(network, { purpose, centre: busiestVariable(network) }, room);
};

/** Found by walking along each edge, which shares no code with the layout. */
function faultsIn({ subgraph, variables, constraints, room, detail }) {
  const cards = [...variables, ...constraints].filter(({ width }) => width);
  const covers = (card, { x, y, width = 0, height = 0 }) =>
    Math.abs(card.x - x) < (card.width + width) / 2 - 1e-6 &&
    Math.abs(card.y - y) < (card.height + height) / 2 - 1e-6;
  const faults = [];
  for (const card of cards) {
    const { x, y, width, height } = card;
    if (x < width / 2 || x > room.width - width / 2) faults.push('a card is cut');
    if (y < height / 2 || y > room.height - height / 2) faults.push('a card is cut');
    if (cards.some((other) => other !== card && covers(card, other))) faults.push('cards overlap');
  }
  subgraph.constraints.forEach(({ name, scope }, at) => {
    for (const [from, to] of scope.map((end) => [constraints[at], variables[end]])) {
      const others = cards.filter((card) => card !== from && card !== to);
      for (let share = 0; share < 1; share += 0.02) {
        const point = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
        if (others.some((card) => covers(card, point))) faults.push(`${name} runs under a card`);
      }
      const arrow = { ...arrowOn(from, to), width: 2 * ARROW_RADIUS, height: 2 * ARROW_RADIUS };
      if (['thumbnail', 'name'].includes(detail) && cards.some((card) => covers(card, arrow)))
        faults.push(`an arrow of ${name} is on a card`);
    }
  });
  return faults;
}

test('in every example and room, no card covers another, an edge or an arrow', () => {
  for (const title of networks.keys())
    for (const [size, room] of Object.entries(ROOMS)) {
      const narrow = { ...room, width: Math.max(21, 0.62 * room.width) };
      for (const [purpose, own] of [
        ['verdicts', room],
        ['propagation', room],
        ['search', narrow],
      ]) {
        const graph = fitted(title, purpose, own);
        expect(faultsIn(graph), `${title}, ${size}, ${purpose}`).toEqual([]);
        if (purpose === 'propagation') expect(['thumbnail', 'name']).toContain(graph.detail);
        // The examples that are small enough to follow by eye are never cut down to a part.
        if (networks.get(title).problem.constraints.length <= 9)
          expect(graph.subgraph.centre, `${title}, ${size}, ${purpose}`).toBeNull();
      }
    }
});

test('a dragged variable stays where it is put, and the constraints make way', () => {
  const graph = fitted('A small schedule', 'verdicts', ROOMS['1024 × 768']);
  const moved = withDragged(graph, new Map([['coat', { x: 0.5, y: 0.5 }]]));
  expect(moved.variables[0]).toMatchObject({ x: 19, y: 19 });
  expect(moved.variables.slice(1)).toEqual(graph.variables.slice(1));
  expect(faultsIn(moved)).toEqual([]);
});

test('a variable’s card has room for whatever is left of its values', () => {
  for (const values of [
    '1..7',
    'red, green, blue',
    'a, b',
    'unaccountably_long_name, b',
    '-3..3',
  ]) {
    const network = new Network(readNetworkText(`var x: ${values}`));
    const [variable] = network.problem.variables;
    const graph = fitGraph(network, { purpose: 'search', centre: 0 }, ROOMS.phone);
    for (let mask = 0; mask < 2 ** variable.order.length; mask++) {
      const kept = variable.order.filter((position) => (mask >> position) & 1);
      const note = domainNote(variable, setOf(variable.order.length, kept));
      expect(textWidth(note) * graph.type.note).toBeLessThan(graph.variables[0].width);
    }
  }
});

test('long names that differ only at their end have different labels, in whatever part is drawn', () => {
  const names = ['1', '2', '11', '21', '111'].map(
    (end) => `start_of_the_night_shift_in_ward_${end}`,
  );
  const network = new Network(readNetworkText(`var ${names.join(', ')}: 1..3`));
  const labels = names.map(
    (_, centre) =>
      subgraphOf(network, { centre, most: 1, wanted: [] }, 'verdicts').variables[0].label,
  );
  expect(new Set(labels).size).toBe(names.length);
});

test('zeros are grey where the values are colours, and only there', () => {
  const huesOf = (values) => {
    const problem = readNetworkText(`var x, y: ${values}\nx != y`);
    const scenes = [sceneOf(orderedMatrix(problem)), sampleScene(problem, 0)];
    return [...scenes, ...scenes.map(asPlain)].flatMap(({ axes, outlines }) => [
      ...axes.flatMap(({ hues }) => hues),
      ...outlines.map(({ hue }) => hue),
    ]);
  };
  for (const values of ['red, green, blue', 'R, G, B', '"Dark red", sky_blue'])
    expect(new Set(huesOf(values))).toEqual(new Set([null]));
  for (const values of ['a, b, c', 'apple, orange, pear'])
    expect(huesOf(values)).not.toContain(null);
});
