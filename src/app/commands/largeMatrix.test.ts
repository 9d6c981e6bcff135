import { expect, test, vi } from 'vitest';
import { matrixFrom } from '../../core/basics/bits/bitMatrix.ts';
import { has } from '../../core/basics/bits/bitSet.ts';
import { matrixProblem } from '../../core/problem/problem.ts';
import { gesturesOn } from '../workspace/editing.ts';
import { analysisOf, storedMatrixOf } from '../workspace/matrix.ts';
import { createWorkspace, workOf } from '../workspace/workspace.ts';
import { COMMANDS } from './commands.ts';

// Two staircases, with their lines scrambled, too large to be arranged at once.
const [HEIGHT, WIDTH] = [1061, 1031];
const isAllowed = (row, column) => Math.abs(((row * 37) % HEIGHT) - ((column * 91) % WIDTH)) <= 600;
const problem = matrixProblem(matrixFrom(HEIGHT, WIDTH, isAllowed));
const steps = (workspace) => workspace.getState().history.past.length;

test('a large matrix is reordered once it is analysed, and Undo and Redo analyse nothing', async () => {
  const workspace = createWorkspace({ problem });
  const before = analysisOf(workspace.getState());
  COMMANDS.reorder.run(workspace);
  expect(analysisOf(workspace.getState())).toBe(before);
  await vi.waitFor(() => expect(steps(workspace)).toBe(1), 20_000);

  const after = analysisOf(workspace.getState());
  expect([before.verdict.equivalent, after.verdict.equivalent]).toEqual([false, true]);
  const { grid, values } = storedMatrixOf(workspace.getState());
  const isRight = values[0].every((row, i) =>
    values[1].every(
      (column, j) =>
        has(grid[0][i], j) === isAllowed(row, column) &&
        has(grid[1][j], i) === isAllowed(row, column),
    ),
  );
  expect(isRight).toBe(true);
  COMMANDS.undo.run(workspace);
  expect(analysisOf(workspace.getState())).toBe(before);
  COMMANDS.redo.run(workspace);
  expect(analysisOf(workspace.getState())).toBe(after);
});

test('an edit made while a new order is prepared is kept, and that order is dropped', async () => {
  const workspace = createWorkspace({ problem });
  vi.useFakeTimers();
  COMMANDS.reorder.run(workspace);
  gesturesOn(workspace).paint([[0, 0]], false);
  COMMANDS.reverseRows.run(workspace);
  await vi.runAllTimersAsync();
  vi.useRealTimers();
  expect(workOf(workspace.getState()).problem.variables[0].order[0]).toBe(HEIGHT - 1);
  expect(steps(workspace)).toBe(2);
  expect(has(analysisOf(workspace.getState()).ordered.grid[0][HEIGHT - 1], 0)).toBe(false);
});
