import { expect, test } from 'vitest';
import { setOf } from '../../core/basics/bits/bitSet.ts';
import { exerciseAt } from '../../core/teaching/exercises/generate.ts';
import { readProblem } from '../../core/formats/readProblem.ts';
import { readLesson } from '../../core/teaching/lesson/readLesson.ts';
import { selectAll } from '../../core/problem/selection.ts';
import { shownIn } from '../workspace/shown.ts';
import { createWorkspace } from '../workspace/workspace.ts';
import { checkRoom, lookOf, sectionFor } from './addition.ts';

const sectionOf = (offer) => readLesson(sectionFor(offer, lookOf(offer), offer.title)).sections[0];

test('a subdomain keeps its values when the order has changed', () => {
  const { problem } = readProblem(',p,q\na,0,1\nb,1,1\nc,1,0');
  const moved = {
    ...problem,
    variables: problem.variables.with(0, { ...problem.variables[0], order: [2, 0, 1] }),
  };
  const selection = selectAll(moved).with(0, setOf(3, [1, 2]));
  const figure = shownIn(createWorkspace({ problem: moved, selection }).getState());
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
