import { positionsBetween } from '../../components/matrix/block.ts';
import type { MatrixEditor } from '../../components/matrix/editor.ts';
import { clamp } from '../../core/basics/numbers.ts';
import { blockText } from '../../core/formats/write/blockText.ts';
import { changeBlock } from '../../core/problem/blockEdits.ts';
import { deleteValues, insertValues, moveValues } from '../../core/problem/domainEdits.ts';
import { areSameList } from '../../core/problem/problem.ts';
import { across, pairOn, type Block, type Line } from '../../core/basics/grid/axes.ts';
import { attempt, notify, showDialog } from '../page/page.ts';
import { linesWith, markBlock, markedBlockOf } from '../workspace/block.ts';
import { edit, gesturesOn, setHistory, type Editing } from '../workspace/editing.ts';
import { shownMatrixOf } from '../workspace/matrix.ts';
import type { Workspace, WorkspaceState } from '../workspace/workspace.ts';

/** The other lines of the block gather around the one that is held, and the block follows them. */
function moveLines(workspace: Workspace, line: Line, to: number): number {
  const { axis, position } = line;
  const state = workspace.getState();
  const [block, lines] = [markedBlockOf(state), linesWith(state, line)];
  const held = lines.indexOf(position);
  const start = clamp(to - held, 0, shownMatrixOf(state).values[axis].length - lines.length);
  edit(workspace, ({ problem, variables }) => moveValues(problem, variables[axis], lines, start));
  if (block?.lines[axis] === lines) {
    const moved = positionsBetween(start, start + lines.length - 1);
    const anchor = moved[Math.max(0, lines.indexOf(block.anchor[axis]))];
    markBlock(workspace, {
      lines: pairOn(axis, moved, block.lines[across(axis)]),
      anchor: pairOn(axis, anchor, block.anchor[across(axis)]),
    });
  }
  return start + held;
}

/** The code is fetched with the first paste, and the lines must stay where they are until it is in. */
async function paste(workspace: Workspace, lines: Block, text: string): Promise<void> {
  const before = shownMatrixOf(workspace.getState());
  const code = await import('./pasting.ts').catch(() => null);
  const { constraint, values } = shownMatrixOf(workspace.getState());
  if (!code) notify('refusal', 'Nothing was pasted. Check the network, or reload the page.');
  else if (constraint !== before.constraint || !areSameList(values, before.values))
    notify('refusal', 'Nothing was pasted, because the matrix changed meanwhile.');
  else attempt(() => code.pasteAt(workspace, lines, text));
}

/**
 * A click that only chooses where to paste flips a cell too. `takeBack` undoes the last gesture if
 * it was on one cell and nothing has happened since, not even a visit to another window.
 */
function watchClicks(
  workspace: Workspace,
): Record<'begin' | 'paint' | 'end' | 'takeBack', () => void> {
  let click: { before: WorkspaceState['history']; after?: unknown; cells: number } | null = null;
  const forget = (): void => void (click = null);
  return {
    begin: () => (click = { before: workspace.getState().history, cells: 0 }),
    paint: () => click && click.cells++,
    end() {
      if (click) click.after = workspace.getState().history;
      addEventListener('blur', forget, { once: true });
    },
    takeBack() {
      if (click?.cells === 1 && click.after === workspace.getState().history)
        setHistory(workspace, click.before);
    },
  };
}

/** Everything that the Workbench offers on a matrix. A refusal becomes a notice. */
export function matrixEditorOf(workspace: Workspace): Required<MatrixEditor> {
  const { getState } = workspace;
  const gestures = gesturesOn(workspace);
  const change = (apply: Editing): void => attempt(() => edit(workspace, apply));
  const clicks = watchClicks(workspace);
  return {
    ...gestures,
    begin: () => (clicks.begin(), gestures.begin()),
    end: () => (gestures.end(), clicks.end()),
    paint: (cells, allowed) => (clicks.paint(), attempt(() => gestures.paint(cells, allowed))),
    move: (line, to) => moveLines(workspace, line, to),
    blocks: {
      mark: (block) => markBlock(workspace, block),
      change: (lines, how) => change((shown) => changeBlock(shown, lines, how)),
      textOf: (lines) => blockText(shownMatrixOf(getState()).grid, lines),
      paste: (lines, text) => (clicks.takeBack(), void paste(workspace, lines, text)),
    },
    domains: {
      insert: ({ axis, position }) =>
        change(({ problem, variables }) => insertValues(problem, variables[axis], position)),
      remove: (line) =>
        change(({ problem, variables }) =>
          deleteValues(problem, variables[line.axis], linesWith(getState(), line)),
        ),
      rename: (line) => showDialog({ kind: 'rename-value', line }),
      renameVariable: (axis) => showDialog({ kind: 'rename-variable', axis }),
      openMenu: (line, at) => showDialog({ kind: 'line-menu', line, at }),
    },
  };
}
