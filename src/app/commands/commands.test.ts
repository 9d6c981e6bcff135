import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { blockBetween } from '../../components/matrix/block.ts';
import { EXAMPLES } from '../../core/examples/matrices.ts';
import { orderedMatrix } from '../../core/problem/orderedMatrix.ts';
import { matrixProblem } from '../../core/problem/problem.ts';
import { between, seededRandom } from '../../core/basics/random/random.ts';
import { randomStaircase } from '../../core/theory/relation/generators.ts';
import { unpack } from '../../core/testing/matrices.ts';
import { matrixVerdict } from '../../core/theory/verdict/matrixVerdict.ts';
import { usePage } from '../page/page.ts';
import { resultOf } from '../tasks/task.ts';
import { linesWith, markedBlockOf } from '../workspace/block.ts';
import { analysisTaskOf, shownMatrixOf, shownOf, stageOf } from '../workspace/matrix.ts';
import { playerIn } from '../workspace/playing.ts';
import { createWorkspace, workOf } from '../workspace/workspace.ts';
import { COMMANDS } from './commands.ts';
import { matrixEditorOf } from './matrixEditor.ts';
import { pasteAt } from './pasting.ts';
import * as brute from '../../core/testing/bruteForce.ts';

beforeEach(() => void vi.stubGlobal('addEventListener', () => undefined));
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  // The page's state outlives this file.
  usePage.setState({ notice: null });
});

// The others only open a dialog or the full screen.
// prettier-ignore
const NAMES = ['undo', 'undo', 'undo', 'redo', 'redo', 'reorder', 'makeMonotone', 'walkThrough', 'showCounterexample', 'watchPruning', 'shuffle', 'reverseRows', 'reverseColumns', 'transpose', 'complement', 'clear', 'fill', 'selectAll', 'selectNone', 'selectRandom', 'dismiss'];

function actions(workspace, random) {
  const { getState } = workspace;
  const matrixEditor = matrixEditorOf(workspace);
  const pick = (list) => list[between(0, list.length - 1, random)];
  const position = (axis) => between(0, shownMatrixOf(getState()).grid[axis].length - 1, random);
  const line = () => [pick([0, 1])].map((axis) => ({ axis, position: position(axis) }))[0];
  const paint = () => matrixEditor.paint([[position(0), position(1)]], random() < 0.6);
  const { blocks } = matrixEditor;
  const corner = () =>
    pick([
      [position(0), position(1)],
      [position(0), position(1)],
      [position(0), -1],
      [-1, position(1)],
    ]);
  const block = () => {
    blocks.mark(blockBetween(shownMatrixOf(getState()).grid, corner(), corner()));
    return markedBlockOf(getState()).lines;
  };
  const lineOfBlock = () =>
    [pick([0, 1])].map((axis) => ({ axis, position: pick(block()[axis]) }))[0];
  const all = [
    () => blocks.change(block(), pick(['fill', 'clear', 'invert'])),
    () => pasteAt(workspace, block(), blocks.textOf(block())),
    () => {
      pasteAt(workspace, block(), '0\t1\n1\t1\n1\t0');
      usePage
        .getState()
        .notice.actions.find(({ label }) => label === 'Grow to fit')
        ?.run();
    },
    () => [lineOfBlock()].forEach((moved) => matrixEditor.move(moved, position(moved.axis))),
    () => {
      const gone = lineOfBlock();
      // A matrix that dwindled would leave the other commands nothing to do.
      if (linesWith(getState(), gone).length <= 2) matrixEditor.domains.remove(gone);
    },
    ...NAMES.map((name) => () => COMMANDS[name].run(workspace)),
    ...Array(8).fill(paint),
    () => [line()].forEach((moved) => matrixEditor.move(moved, position(moved.axis))),
    () =>
      [line()].forEach(({ axis, position }) =>
        matrixEditor.select(axis, [position], random() < 0.5),
      ),
    () => matrixEditor.domains.insert(line()),
    () => matrixEditor.domains.remove(line()),
    () =>
      [matrixEditor.begin, paint, paint, pick([matrixEditor.end, matrixEditor.cancel])].forEach(
        (step) => step(),
      ),
    () => playerIn(workspace).seek(between(0, 8, random)),
    () => resultOf(analysisTaskOf(getState()).task),
  ];
  return () => pick(all)();
}

/** The stored problem in the order whose labels are on screen, read without the app's help. */
function matrixOnScreen({ variables, constraints: [{ scope, relation }] }, labels) {
  const [rows, columns] = scope.map((variable, axis) =>
    labels[axis].map((label) => variables[variable].labels.indexOf(label)),
  );
  return rows.map((row) =>
    columns.map((column) => (relation.matrix.rows[row][column >> 5] >>> column) & 1),
  );
}

/** By the definitions where that is affordable, and otherwise by a fresh verdict. */
function verdictOf(matrix, problem) {
  if (matrix.length > 20) return matrixVerdict(orderedMatrix(problem).grid).kind;
  if (!matrix.flat().includes(1)) return 'unsatisfiable';
  if (brute.isInClass(matrix)) return 'equivalent';
  return brute.hasNestedComponents(matrix) ? 'reorderable' : 'impossible';
}

const large = (seed) => matrixProblem(randomStaircase([260, 270], seededRandom(seed)));

test.each([
  ['small', 1, 4000, EXAMPLES.map(({ problem }) => problem)],
  ['large', 2, 200, [large(1), large(2)]],
])(
  'random commands on %s matrices never show a stale verdict or touch another workspace, and can all be undone',
  async (size, seed, count, problems) => {
    const random = seededRandom(seed);
    vi.spyOn(Math, 'random').mockImplementation(random);
    vi.stubGlobal('requestAnimationFrame', queueMicrotask);
    const workspaces = problems.map((problem) => createWorkspace({ problem }));
    const acts = workspaces.map((workspace) => actions(workspace, random));
    const seen = new Set();
    for (let step = 0; step < count; step++) {
      const index = between(0, problems.length - 1, random);
      const before = workspaces.map(({ getState }) => getState());
      await acts[index]();
      const state = workspaces[index].getState();
      expect(
        workspaces.every(({ getState }, other) => other === index || getState() === before[other]),
      ).toBe(true);
      const { problem } = state.history.present;
      const scene = shownMatrixOf(state);
      const matrix = matrixOnScreen(problem, scene.labels);
      expect(
        JSON.stringify(unpack(scene.grid)) === JSON.stringify(matrix),
        `cells at step ${step}`,
      ).toBe(true);
      expect(
        JSON.stringify(unpack(scene.grid.toReversed())) === JSON.stringify(brute.flip(matrix)),
        `columns at step ${step}`,
      ).toBe(true);
      // Only a preview of the algorithm may show another order than the stored one.
      if (!stageOf(state)) expect(String(scene.labels)).toBe(String(orderedMatrix(problem).labels));
      markedBlockOf(state)?.lines.forEach((lines, axis) =>
        expect(lines.at(-1), `block at step ${step}`).toBeLessThan(scene.labels[axis].length),
      );
      const stored = analysisTaskOf(state).task.read().value;
      const shown = stored ? shownOf(state, stored).verdict.kind : 'pending';
      seen.add(shown);
      if (shown !== 'pending')
        expect(shown, `verdict at step ${step}`).toBe(
          verdictOf(matrix, stageOf(state) ? shownOf(state).ordered.problem : problem),
        );
    }
    expect([...seen].sort()).toEqual([
      'equivalent',
      'impossible',
      ...(size === 'large' ? ['pending'] : []),
      'reorderable',
      'unsatisfiable',
    ]);

    workspaces.forEach((workspace, index) => {
      const toTheEnd = (command) => {
        while (command.isEnabled(workspace.getState())) command.run(workspace);
        return workOf(workspace.getState());
      };
      const end = toTheEnd(COMMANDS.redo);
      expect(workspace.getState().history.past.length).toBeGreaterThan(
        count / 10 / problems.length,
      );
      expect(toTheEnd(COMMANDS.undo).problem).toBe(problems[index]);
      expect(toTheEnd(COMMANDS.redo)).toEqual(end);
    });
  },
);
