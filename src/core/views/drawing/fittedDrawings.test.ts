import { expect, test } from 'vitest';
import { readNetworkText } from '../../formats/networkText/networkText.ts';
import { selectAll } from '../../problem/selection.ts';
import { runRace } from '../../solving/search/race.ts';
import { drawDomainList } from './boardDrawing.ts';
import { drawDetection } from './detectionDrawing.ts';
import { drawSolutions } from './solutionsDrawing.ts';
import { drawTree } from './treeDrawing.ts';
import { mostZoomIn, planTree, spacingIn } from './treePlan.ts';
import { drawnTree } from './treeScene.ts';

const problem = readNetworkText('var x, y, z: 1..5\nx < y\ny != z');
const start = selectAll(problem);
const rules = { variables: 'given', branching: 'values', mostNodes: 999, mostSolutions: 999 };
let time = 0;
const race = runRace({ problem, start, methods: ['fc'], ...rules }, () => (time += 3000));
const [racer] = race.racers;

const textsOf = ({ shapes }) =>
  shapes.flatMap(({ runs }) => runs?.map(({ text }) => text).join('') ?? []);

test('a tree fits its room, and at its most zoom writes every decision that is in view', () => {
  const [plan, room] = [planTree(drawnTree(problem, racer)), { width: 300, height: 200 }];
  expect(spacingIn(plan, room, 1).width).toBeCloseTo(room.width);
  const spacing = spacingIn(plan, room, mostZoomIn(plan, room));
  const written = (inView) => textsOf(drawTree(plan, spacing, Infinity, inView)(null));
  expect(written(() => true)).toHaveLength(racer.nodes - 1);
  expect(written(({ x }) => x < 100)).toEqual(['y = 2', 'z = 1', 'z = 3']);
});

test('the table of solutions is the page that holds the chosen one', () => {
  const texts = textsOf(drawSolutions(problem, racer, 9));
  expect(texts.slice(0, 8)).toEqual(['Solution', 'x', 'y', 'z', '9', '1', '4', '1']);
  expect(texts).toHaveLength(9 * 4);
});

test('the plot of detection has a tick for each depth, and no point without a place', () => {
  const plot = drawDetection(race);
  expect(textsOf(plot)).toEqual(expect.arrayContaining(['0%', '100%', '0', '1', '2']));
  expect(JSON.stringify(plot)).not.toContain('null');
});

test('a list of domains names what each has left and has just lost', () => {
  const kept = start.with(0, Uint32Array.of(0b00110));
  const { shapes } = drawDomainList({ problem, before: start, kept }, 200);
  expect(shapes[0].group.label).toBe('x: 2, 3; pruned 1, 4, 5');
});
