import { expect, test } from 'vitest';
import { setOf } from '../../core/basics/bits/bitSet.ts';
import { exerciseAt } from '../../core/teaching/exercises/generate.ts';
import { readProblem } from '../../core/formats/readProblem.ts';
import { readLesson } from '../../core/teaching/lesson/readLesson.ts';
import { selectAll } from '../../core/problem/selection.ts';
import { figureOf } from '../workspace/figureSettings.ts';
import { USUAL_SEARCH } from '../workspace/searchState.ts';
import { createWorkspace, UNEXPLORED, UNPLAYED } from '../workspace/workspace.ts';
import { checkRoom, lookOf, sectionFor } from './addition.ts';

const MATRIX = 'x != y, x: 1..3, y: 1..3';
const TABLE = 'var x, y, z: 1..3\nx + y >= z';
const NETWORK = 'var x, y, z: 1..3\nx <= y\ny != z';
const playing = (change) => ({ playback: { ...UNPLAYED, ...change } });
const search = { ...USUAL_SEARCH, methods: ['fc', 'ac'], findsAll: false, time: 3 };
const split = {
  parent: -1,
  variable: 0,
  start: [[1], [0, 1, 2], [0, 1, 2]].map((kept) => setOf(3, kept)),
};

const sectionOf = (offer) => readLesson(sectionFor(offer, lookOf(offer), offer.title)).sections[0];

test.each([
  [MATRIX, {}, { view: 'matrix' }],
  [MATRIX, playing({ level: 'rc', time: 2 }), { view: 'pruning', level: 'rc', step: 2 }],
  [MATRIX, playing({ story: 'reordering', time: 1 }), { view: 'reordering', step: 1 }],
  [MATRIX, { showsMap: true }, { view: 'map' }],
  [MATRIX, { showsWhatIf: true }, { view: 'nearest' }],
  [TABLE, {}, { view: 'matrix', form: 'table' }],
  [TABLE, playing({ time: 2 }), { view: 'propagation', step: 2 }],
  [NETWORK, {}, { view: 'network' }],
  [
    NETWORK,
    { isIsolated: true, constraint: 1 },
    { form: 'matrix', problem: { variables: [{ name: 'y' }, { name: 'z' }] } },
  ],
  [NETWORK, { panel: 'order', variable: 2 }, { view: 'shared-order', variable: 2 }],
  [
    NETWORK,
    { panel: 'propagation', exploration: { ...UNEXPLORED, splits: [split], split: 0 } },
    { view: 'propagation', selection: split.start },
  ],
  [
    NETWORK,
    { panel: 'race', search },
    { view: 'search', step: 3, search: { methods: ['fc', 'ac'], findsAll: false } },
  ],
  [NETWORK, { panel: 'race', search: { ...search, view: 'detection' } }, { view: 'detection' }],
])('a view comes back from its section: %j, case %#', (text, start, expected) => {
  const figure = figureOf(createWorkspace(readProblem(text), start).getState());
  expect(sectionOf({ title: '*a* $b', figure })).toMatchObject({
    title: '*a* $b',
    figure: expected,
  });
});

test('a subdomain keeps its values when the order has changed', () => {
  const { problem } = readProblem(',p,q\na,0,1\nb,1,1\nc,1,0');
  const moved = {
    ...problem,
    variables: problem.variables.with(0, { ...problem.variables[0], order: [2, 0, 1] }),
  };
  const selection = selectAll(moved).with(0, setOf(3, [1, 2]));
  const figure = figureOf(createWorkspace({ problem: moved, selection }).getState());
  const read = sectionOf({ title: 'Moved', figure }).figure;
  expect(read.problem.variables[0].labels).toEqual(['c', 'a', 'b']);
  expect(read.selection[0]).toEqual(setOf(3, [0, 2]));
});

test('a generated exercise of each kind comes back as it was', () => {
  for (const kind of ['prune', 'counterexample', 'order', 'obstruction', 'repair'])
    for (const difficulty of [1, 3]) {
      const exercise = exerciseAt({ seed: 1, difficulty, kind }, 0);
      expect(sectionOf({ title: kind, exercise }).exercise).toEqual(exercise);
    }
});

test('a section is refused where it would pass a limit or land in an open block', () => {
  const section = '## New\n\n```staircase\n01\n11\n```\n';
  expect(() => checkRoom('## Old\n'.repeat(499), section)).not.toThrow();
  expect(() => checkRoom('## Old\n'.repeat(500), section)).toThrow('limit is 500');
  expect(() => checkRoom('# Title\n\n```staircase\n01\n', section)).toThrow('not closed');
});
