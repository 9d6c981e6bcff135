import { expect, test } from 'vitest';
import { drawn } from '../../../core/examples/matrices.ts';
import { lossOf } from '../../../core/theory/nearest/loss.ts';
import { range } from '../../../core/basics/numbers.ts';
import { COMMANDS } from '../../commands/commands.ts';
import { findBestOrder, findRepair } from '../../../core/theory/nearest/found.ts';
import { analysisOf, recordOf, shownMatrixOf, storedMatrixOf } from '../../workspace/matrix.ts';
import { takeOrder, takeRepair } from '../../workspace/nearest.ts';
import { createWorkspace } from '../../workspace/workspace.ts';
import { remarkOn, shareWords, subdomainWords } from '../../../core/theory/nearest/lossWords.ts';

const problem = drawn('011/001/100', ['a b c', '1 2 3']);
const best = findBestOrder({ problem }, () => {});
const estimate = (differing) => ({
  share: differing / 10_000,
  isCounted: false,
  differing,
  tried: 10_000,
});

function searching(command) {
  const workspace = createWorkspace({ problem });
  command.run(workspace);
  return workspace;
}

test('an order so far is only previewed, and stopping keeps it as one step of undo', () => {
  const workspace = searching(COMMANDS.bestOrder);
  const soFar = { ...best, isProved: false };
  takeOrder(workspace, soFar, 'running');
  expect(lossOf(shownMatrixOf(workspace.getState()).grid).differing).toBe(1);
  expect(storedMatrixOf(workspace.getState()).problem).toBe(problem);
  takeOrder(workspace, soFar, 'cancelled');
  expect(lossOf(storedMatrixOf(workspace.getState()).grid).differing).toBe(1);
  expect(recordOf(workspace.getState()).standing).toBe('unfinished');
  expect(workspace.getState().history.past).toHaveLength(1);
});

test.each(['undo', 'dismiss', 'showCounterexample', 'walkThrough'])(
  'after %s, a preview is gone and a late answer changes nothing',
  (name) => {
    const workspace = searching(COMMANDS.bestOrder);
    takeOrder(workspace, best, 'running');
    COMMANDS[name].run(workspace);
    takeOrder(workspace, best, 'done');
    expect(workspace.getState().preview).toBeNull();
    expect(storedMatrixOf(workspace.getState()).problem).toBe(problem);
  },
);

test('a repair fits a matrix whose lines have been moved', () => {
  const workspace = searching(COMMANDS.reverseRows);
  COMMANDS.leastRepair.run(workspace);
  takeRepair(
    workspace,
    findRepair(storedMatrixOf(workspace.getState()), () => {}),
  );
  COMMANDS.applyRepair.run(workspace);
  const { verdict, ordered } = analysisOf(workspace.getState());
  expect(verdict.kind).toBe('equivalent');
  const before = problem.constraints[0].relation.matrix.rows;
  const changes = range(3).map((row) => (before[row][0] ^ ordered.matrix.rows[row][0]).toString(2));
  expect(changes.join('').replaceAll('0', '')).toBe('1');
});

test('a later answer may raise the bound of a repair, but never adds flips', () => {
  const workspace = searching(COMMANDS.leastRepair);
  const found = { ...findRepair({ problem }, () => {}), allowed: 5, forbidden: 0 };
  takeRepair(workspace, found);
  const { shown } = workspace.getState().preview;
  takeRepair(workspace, { ...found, allowed: 6, atLeast: 3 });
  expect(workspace.getState().preview.shown).toBe(shown);
  expect(workspace.getState().preview.repair.found).toMatchObject({ allowed: 5, atLeast: 3 });
});

test('an estimate is never rounded to none, or to the share of its rival', () => {
  expect(shareWords(estimate(5860))).toBe('about 59%');
  expect(shareWords(estimate(1))).toBe('about 0.01%');
  expect(shareWords(estimate(1612), estimate(1608))).toBe('about 16.12%');
  expect(subdomainWords(estimate(0))).toBe(
    'some subdomains, too rare to turn up in a sample of 10,000',
  );
});

test('only a smaller loss beats the search', () => {
  const record = { loss: estimate(1600), lossBefore: estimate(5900), standing: 'found' };
  expect([1599, 1600, 2100].map((differing) => remarkOn(estimate(differing), record))).toEqual([
    'You beat the search!',
    'Best found, down from about 59%.',
    'Best found: about 16%.',
  ]);
});
