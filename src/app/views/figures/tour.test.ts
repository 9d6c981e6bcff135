import { describe, expect, test } from 'vitest';
import { readLesson } from '../../../core/teaching/lesson/readLesson.ts';
import { frameAt } from '../../../core/theory/propagation/trace.ts';
import { MOST_PRESSES } from '../../../core/views/record.ts';
import { hasAutomaticSelection } from '../../workspace/editing.ts';
import { analysisOf, shownOf } from '../../workspace/matrix.ts';
import { propagationOf, shownNetworkOf } from '../../workspace/network.ts';
import { networkVerdictTaskOf } from '../../workspace/verdicts.ts';
import { workOf } from '../../workspace/workspace.ts';
import { figureWorkspace } from './figureWorkspace.ts';
import { stepFigure } from './tour.ts';

const SCRAMBLED = '1 0 1\n1 1 1\n1 1 1';
const LONG = 'var x, y: 1..300\nx + 200 <= y';
const CHAIN = 'var x, y, z: 1..3\nx != 1 or y != 2\ny != 2 or z != 1';

/** Presses forward to the end, and then back. Gives the states on the way, from the first. */
function tour(options: string, content: string) {
  const { sections, remarks } = readLesson(`# T\n\`\`\`staircase ${options}\n${content}\n\`\`\``);
  const { figure } = sections[0];
  if (!figure) throw new Error(JSON.stringify(remarks));
  const workspace = figureWorkspace('T', figure);
  const walk = (step: 1 | -1) => {
    const states = [workspace.getState()];
    while (stepFigure(workspace, figure, step) && states.length < 100)
      states.push(workspace.getState());
    return states;
  };
  const [there, back] = [walk(1), walk(-1)];
  const seen = (state) => [workOf(state), state.time, state.seeking?.goal];
  expect(back.toReversed().map(seen)).toEqual(there.map(seen));
  return there;
}

const timesOf = (states) => states.map(({ time }) => time);

describe('a clicker goes through a figure, and back the same way', () => {
  test('a matrix: its counterexample, every test of BC on it, its reordering, and BC once more', () => {
    const played = tour('', SCRAMBLED).slice(1);
    expect(played.every(hasAutomaticSelection)).toBe(true);
    const runs = ['reorderable', 'equivalent'].map((kind) =>
      played.filter((state) => analysisOf(state).verdict.kind === kind),
    );
    expect(runs.flat()).toEqual(played);
    for (const run of runs)
      expect(timesOf(run)).toEqual([...Array(propagationOf(run[0]).trace.end + 1).keys()]);
  });

  test('a matrix with nothing to show takes no press', () =>
    expect(tour('', '1 1\n0 1')).toHaveLength(1));

  test('a long pruning halts only at its first test, at removals and at its end', () => {
    const states = tour('view=pruning level=ac', LONG);
    const { trace } = propagationOf(states[0]);
    const { network } = shownNetworkOf(states[0]);
    const times = timesOf(states);
    expect(trace.end).toBeGreaterThan(500);
    expect(times).toHaveLength(MOST_PRESSES + 1);
    expect([times[1], times.at(-1)]).toEqual([1, trace.end]);
    for (const time of times.slice(2, -1))
      expect(frameAt(network, trace, time).step.support).toBeNull();
  });

  test('a reordering starts at its step, which stops at the last stage', () => {
    expect(timesOf(tour('view=reordering step=3', SCRAMBLED))).toEqual([3, 4, 5]);
    const [last, ...more] = tour('view=reordering step=99', SCRAMBLED);
    expect(more).toEqual([]);
    expect(shownOf(last).verdict.kind).toBe('equivalent');
  });

  test('a shared order is merged once, and then applied', () => {
    const states = tour('view=shared-order variable=y', CHAIN);
    expect(timesOf(states)).toEqual([0, 1, 2, 2]);
    expect(networkVerdictTaskOf(states.at(-1)).read().value.kind).toBe('equivalent');
  });

  test('where no order works: the best order, and then the least repair', () =>
    expect(tour('view=nearest', '0 1 1\n1 0 1\n1 1 0').map(({ seeking }) => seeking?.goal)).toEqual(
      [undefined, 'order', 'repair'],
    ));
});
